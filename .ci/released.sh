# Repositories as earlier releases made them, and their upgrade. install.sh sources this.

quietly() { expect "$@" && without_warning; }
stored() { cksum input/*/*.txt src/y*/day*.rs; }

# enter_released FORMAT: moves into a fresh copy of a repository in tests/released.
enter_released() {
    cd "$(mktemp -d "$scratch/released.XXXX")"
    cp -r "$scratch/sunzi/tests/released/repository-$1/." .
    mv gitignore .gitignore
    mv manifest.toml Cargo.toml
    enter_repository
}

# Every way to an answer.
try_released() {
    quietly "ok: 11" just check
    also "ok: 21"
    quietly "Part 2: 21" cargo run -- 2025 1
    quietly "test result: ok" cargo test
    analyzed
    quietly "Day 1 - Part 2 : 21" cargo aoc -d 1
}

main=$(grep -o 'git = "[^"]*", rev = "[^"]*"' "my advent/Cargo.toml")
step 'a repository of format 5 whose `rev` alone was changed'
enter_released 5
sed -i "s|git = \"[^\"]*\", rev = \"[^\"]*\"|$main|" Cargo.toml
try_released

for trial in "3 git" "4 package" "5 git"; do
    read -r format origin <<< "$trial"
    step "a repository of format $format, upgraded by the sunzi from the $origin"
    enter_released "$format"
    before=$(stored)
    expect "up to date" "$scratch/from-$origin/bin/sunzi" upgrade
    [[ $(stored) == "$before" ]] || fail "the upgrade changed a stored file"
    # The changelog's step for constants.
    sed -i 's/&\[Constant("factor", 10, .*/[factor = 10],/; s/&\[("factor", 7)\]/[factor = 7]/' src/y2025/day01.rs
    try_released
    quietly "Added" sunzi new 2025 2
    echo "fn (" >> src/y2025/day02.rs
    quietly "Part 2: 11" sunzi run 2020 13
done
