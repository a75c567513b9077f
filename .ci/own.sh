# The daily loop in a repository from `sunzi init`. install.sh sources this in one.

# cargo-aoc finds no token, so it can download nothing.
export XDG_CONFIG_HOME=$scratch/config
unset AOC_YEAR CARGO_INCREMENTAL
unset -f just
cp "$scratch/sunzi/Cargo.lock" .
lock_for_cargo_aoc Cargo.lock

expect "no answers yet" just check
expect "Added" just new 2020 13
expect "Part 2: 23" just run 2020 13
also "day13.example.txt; for your own answers"
printf '4: 3\n6: 5\n' > input/2020/day13.txt
expect "Part 2: 11" just run 2020 13 --accept --time
expect '"answer": "23"' just run 2020 13 --example --json --part 2
expect "Day 13 - Part 2 : 11" cargo aoc
expect "Day13 - Part2/(default)" unmeasured cargo aoc bench --part 2
expect "sunzi" cargo tree --edges normal,no-proc-macro
[[ ! $output =~ proc-macro2|clap_complete ]] || fail "it builds ${BASH_REMATCH[0]}, which only the binary needs"

step "a second year, from an edited template, with no shell"
cp "$scratch/sunzi/.ci/unfinished-day.rs" templates/day.rs
expect "Added" cargo run --release -- new 2025 1
echo "1 2 3" > input/2025/day1.txt
refuse "part 2: panicked at src/y2025/day01.rs" cargo run --release -- run 2025 1 --accept
also "Part 1: 6"
refuse "Day 1 - Part 1 : 6" cargo aoc
refuse "attempt to multiply with overflow" just run 2025 1 --part 1 --set factor=18446744073709551615
echo "18446744073709551615 1" > large.txt
refuse "attempt to add with overflow" cargo aoc --input large.txt
sed -i 's/cargo_aoc = 2025/cargo_aoc = 2020/' src/lib.rs
expect "Day 13 - Part 2 : 11" cargo aoc
expect "ok: 6" just check
also "ok: 11"

step "a fresh clone has no input, and passes its tests"
commit
git clone --quiet . "../a clone"
cd "../a clone"
[[ $(echo input/*/*) == "input/2020/day13.example.txt input/2025/day1.example.txt" ]] || fail "git tracks $(echo input/*/*)"
cargo fmt --check
expect "2 passed" env RUSTC_WORKSPACE_WRAPPER="$(command -v clippy-driver)" cargo test --lib
[[ $output != *warning* ]] || fail "$output"
