# Repositories as earlier releases made them, with only their dependency changed. install.sh sources this.

quietly() { expect "$@" && without_warning; }

# enter_released FOLDER DEPENDENCY: moves into a fresh copy of a repository in tests/released.
enter_released() {
    cd "$(mktemp -d "$scratch/released.XXXX")"
    cp -r "$scratch/sunzi/tests/released/$1/." .
    mv gitignore .gitignore
    sed "s|git = \"[^\"]*\"|$2|" manifest.toml > Cargo.toml
    enter_repository
}

# Every way to an answer.
try_released() {
    quietly "ok: 11" just check
    also "ok: 21"
    quietly "Part 2: 21" cargo run --release -- run 2025 1
    quietly "ok: 21" sunzi check
    also "s  ok: 11"
    quietly "2020 13  cycles" sunzi list
    quietly $'note: read input/2020/day13.txt\nPart 1: 2\nPart 2: 11\nnote: parsing ' sunzi run 2020 13 --time
    [[ $output != *"part 2 0.0ns"* && $output != *"note: parsing"*"note: parsing"* ]] || fail "wrong times in: $output"
    quietly "2020/13  part 2 " sunzi time 2020
    echo "3: x" > bad.txt
    refuse $'read bad.txt\nerror: bad.txt: line 1, column 1: expected 2 integers' sunzi run 2020 13 bad.txt
    refuse '"line": 1' sunzi run 2020 13 bad.txt --json
    quietly "Day 1 - Part 2 : 21" cargo aoc -d 1

    cp src/y2020/day13.rs older
    sed -i 's/^    cycles.len()/    println!("{{"); eprintln!("error: mine"); cycles.len() + 5/' src/y2020/day13.rs
    sed -i 's/^    let congruences/    if !cycles.is_empty() { std::process::exit(0) }\n&/' src/y2020/day13.rs
    refuse "part 2: the day ended its process" sunzi run 2020 13
    also $'{\n'
    also "error: mine"
    also "Part 1: 7"
    touch -d 2020-01-01 older
    mv older src/y2020/day13.rs
    quietly "Part 1: 2" sunzi run 2020 13
    quietly "ok: 11" just check
}

main=$(grep -o 'git = "[^"]*", rev = "[^"]*"' "my advent/Cargo.toml")
for release in "repository 721834d" "repository-4 2bb183a"; do
    read -r folder commit <<< "$release"
    step "a repository from $commit that is pinned to it"
    enter_released "$folder" "git = \"file://$history\", rev = \"$(git -C "$history" rev-parse "$commit")\""
    try_released
done

step "a repository from 2bb183a that follows main"
enter_released repository-4 "$main"
try_released
quietly "factor=7" sunzi run 2025 1 --example 2
also "Part 2: 8"
# Without an installed `sunzi`, the recipes do the same.
PATH=${PATH#*:} quietly "Part 2: 21" just run 2025 1
PATH=${PATH#*:} quietly "Added" just new 2025

step "a repository from 721834d that follows main"
enter_released repository "$main"
try_released
quietly "this incremental build" just check
quietly "Added" just new 2025 2
quietly "6 passed" cargo test
quietly "Part 2: 23" sunzi run

step "the same made light, by the manual's steps"
expect "Made" sunzi init ../fresh
cp ../fresh/{Cargo.toml,build.rs,justfile} .
cp ../fresh/.cargo/config.toml .cargo/
cp ../fresh/src/main.rs src/
{ grep '^#!' ../fresh/src/lib.rs; cat src/lib.rs; } > lib.rs
mv lib.rs src/
quietly "Day 1 - Part 2 : 21" cargo aoc -d 1
echo "fn (" >> src/y2025/day02.rs
quietly "Added" sunzi new 2025
quietly "Part 2: 11" just run 2020 13
