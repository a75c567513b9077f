#!/usr/bin/env bash
# The real `cargo aoc` and the recipes, in a scratch copy.
set -euo pipefail
unset CDPATH
cd "$(dirname "$0")/.."
source .ci/lib.sh
enter_scratch_copy
lock_for_cargo_aoc Cargo.lock
# cargo-aoc finds no token here, so it can download nothing.
export XDG_CONFIG_HOME=$scratch/config
unset AOC_YEAR
mkdir "$XDG_CONFIG_HOME"

unchanged() { [[ -z $(git status --porcelain) ]] || fail "the tree changed: $(git status --porcelain)"; }

step "cargo aoc"
expect "Day 13 - Part 1 : 51" cargo aoc
also "Day 13 - Part 2 : 6931972034647"
also "this is the sample"
also "Day 13 - Part 2 - Sieve : 6931972034647"
printf '\xef\xbb\xbf939\r\n7,13,X,x,59,x,31,19\r\n' > "$scratch/windows.txt"
expect "Part 1 : 295" cargo aoc -i "$scratch/windows.txt"
also "Part 2 : 1068781"
printf '939\n7,13,y\n' > "$scratch/malformed.txt"
expect $'line 2, column 6: expected a bus id or `x`, found `y`\n  2 | 7,13,y' cargo aoc -i "$scratch/malformed.txt"
expect "Day13 - Part2/Sieve" unmeasured cargo aoc bench
also "Day13 - Part2/(default)"

step "without flags of the user's own, the commands' dependencies are left out"
expect "clap" cargo tree --manifest-path target/aoc/aoc-autobuild/Cargo.toml
(
    unset CARGO_BUILD_RUSTFLAGS
    expect "Part 2 : 6931972034647" cargo aoc
    cd target/aoc/aoc-autobuild
    expect "dashu-int" cargo tree --edges features
    [[ ! $output =~ clap|toml_edit|x86-v4 ]] || fail "it builds ${BASH_REMATCH[0]}"
)

step "every year, one after the other"
expect "Part 2 : 1508478" env AOC_YEAR=2016 cargo aoc -d 15
expect "Part 1 : 9747903" just aoc 2015 25
expect "Part 2 : jmcdebghikfalnop" just aoc 2017 16
expect "Part 2 : 3971545" env AOC_YEAR=2017 cargo aoc -d 13
expect "Part 2 : 147668728703440" just aoc 2019 12
also "reading the sample"
expect "Part 2 : 117168010968014" just aoc 2019 22
expect "Part 2 : 27215100864" just aoc 2022 11
expect "Part 2 : 79456" just aoc 2023 14
expect "Part 2 : 211156587888899" just aoc 2023 20
expect "Part 2 : 11983813607153" just aoc 2023 8
expect "Part 2 : 62489759139140" just aoc 2024 13
expect "Part 2 : 9497" just aoc 2024 14
expect "the robots fit 11 by 7" just aoc 2024 14 -i inputs/examples/2024-14.txt
refuse "no such year" env AOC_YEAR=1999 cargo aoc
refuse "no solver for 1999" just aoc 1999 13

step "cargo aoc -g breaks nothing"
expect "src/day13.rs, from \`cargo aoc -g\`, is not built" cargo aoc -g
also "Part 2 : 6931972034647"
rm src/day13.rs
unchanged

step "a stale or missing list of days, and a link that is a text file"
cargo check --quiet
AOC_YEAR=2016 cargo check --quiet
expect "Part 2 : 6931972034647" cargo aoc
find target/aoc -mindepth 1 -maxdepth 1 ! -name aoc-autobuild -exec rm -r {} +
expect "Part 2 : 6931972034647" cargo aoc
rm target/aoc/completed.json input
printf inputs > input
expect "Part 2 : 6931972034647" just aoc

step "a personal input"
expect "Saved" just input 2020 13 "$scratch/windows.txt"
refuse "already exists" just input 2020 13 "$scratch/malformed.txt"
expect "Part 2 : 1068781" just aoc 2020 13
also "inputs/personal/2020/day13.txt"
expect "Part 2: 1068781" just run 2020 13
expect "kept the answers" just run 2020 13 --accept
expect "ok: 1068781" just check
(cd inputs/examples && expect "Part 1: 295" just run 2020 13 2020-13.txt)
sed -i s/1068781/7/ inputs/personal/2020/day13.answers.txt
refuse "DIFFERS" just check

step "a download stays in the checkout, whatever CDPATH says"
echo whole > "$scratch/whole"
CDPATH=. expect "Saved" just download 2016 15 --from "$scratch/whole"
expect "whole" cat inputs/personal/2016/day15.txt
echo secret > inputs/2020/day1.txt
unchanged

step "a new day"
refuse "already exists" just new 2020 13
refuse "already exists" just new 2020 1
refuse "SUNZI_SITE must name" just new 2017 13 --download
refuse "from 1 to 25" just new 2020 26
refuse "from 1 to 12" just new 2025 13
# A failure halfway through: the year's folder of inputs cannot be made.
touch inputs/2018
refuse "inputs/2018" just new 2018 3
rm inputs/2018
unchanged
[[ ! -e src/puzzles/y2018 ]] || fail "a folder was left behind"
new_day_from "$released/templates/day.rs" 2020 09
new_day_from "$released/templates/day.rs" 2021 7
for date in "2021 7" "2020 09"; do
    expect "Part 2 : 23" just aoc $date
    expect "Part 2: 23" just run $date
done
git ls-files --others --exclude-standard | grep -qx inputs/2021/day7.txt || fail "git ignores the new sample"

step "an overflow in a new day stops cargo aoc"
day=src/puzzles/y2020/day09.rs
sed -i 's/\.len()$/.len() \/ 3 * 4294967311 * 4294967357/' $day
refuse "attempt to multiply with overflow" just aoc 2020 9

step "a new contest solution"
expect "Added" just contest trial
refuse "already exists" just contest trial
just bundle trial > "$scratch/trial.rs"
rustc --edition 2021 -D warnings --out-dir "$scratch" "$scratch/trial.rs"
expect "23" "$scratch/trial" <<< "3  2 3  3 5  2 7"
