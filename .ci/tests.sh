#!/usr/bin/env bash
# The tests, as in a checkout that somebody has moved into: with days of their own,
# and with personal inputs that no test may read.
set -euo pipefail
unset CDPATH
cd "$(dirname "$0")/.."
source .ci/lib.sh
enter_scratch_copy

expect "Added" just new 2020 9
expect "Added" just new 2024 25
new_day_from "$released/templates/day.rs" 2020 8
new_day_from .ci/careless-day.rs 2020 24
new_day_from .ci/careless-day.rs 2020 1
for sample in inputs/20*/day*.txt; do
    personal=inputs/personal/${sample#inputs/}
    mkdir -p "${personal%/*}"
    printf '\0' > "$personal"
done
before=$(find inputs/personal -type f -exec cksum {} + | sort)

# Nothing is edited from here on.
export CARGO_INCREMENTAL=0

step "format, lints and docs"
just lint

step "lints and docs without the default features, as docs.rs builds them"
cargo clippy --locked --all-targets --no-default-features -- -D warnings
RUSTDOCFLAGS="-D warnings" cargo doc --no-deps --no-default-features

step "lints and docs of sunzi-day"
cp Cargo.lock day/
cargo fmt --check --manifest-path day/Cargo.toml
cargo clippy --manifest-path day/Cargo.toml -- -D warnings
RUSTDOCFLAGS="-D warnings" cargo doc --no-deps --manifest-path day/Cargo.toml

step "tests, with snippets and bundles on this compiler in edition 2024"
cargo test

step "snippets and bundles on rustc 1.63 in editions 2021 and 2018"
SUNZI_RUSTC=/usr/bin/rustc SUNZI_EDITION=2021,2018 cargo test --test cli -- snippet:: bundle::
[[ $(find inputs/personal -type f -exec cksum {} + | sort) == "$before" ]] || fail "a test changed inputs/personal"

step "a day that panics is one row of the check"
sunzi=$built/debug/sunzi
refuse "part 2: all 3 lines have keys" "$sunzi" run 2020 24 inputs/2020/day24.txt
also "Part 1: 15"
echo 5 > inputs/personal/2020/day1.txt
cp inputs/2020/day24.txt inputs/personal/2020/
echo "Part 1: 15" | tee inputs/personal/2020/day{1,24}.answers.txt
refuse "FAILED: panicked at src/puzzles/y2020/day01.rs" "$sunzi" check
also "ok: 15"
"$sunzi" check > /dev/null 2>&1 || (($? == 2)) || fail "the status is not 2"

step "the tests that are slow unless optimised"
just test-slow
