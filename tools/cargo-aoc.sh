#!/usr/bin/env bash
# Runs `cargo aoc` for any year, on the personal input if there is one, and says which file it read.
# Usage, in the checkout's root: cargo-aoc.sh SUBCOMMAND YEAR DAY [OPTION]...   (the subcommand is `bench` or empty)
set -euo pipefail

fail() { echo "error: $*" >&2; exit 2; }
[[ $2 =~ ^[0-9]{4}$ && $3 =~ ^[0-9]{1,2}$ ]] || fail "give a year and a day, such as 2020 13"
subcommand=$1 year=$2 day=$((10#$3))
shift 3
command -v cargo-aoc > /dev/null || fail "cargo-aoc is not installed; run: just setup"
# Without this file, cargo-aoc would try to download it.
[[ -f inputs/$year/day$day.txt ]] || fail "there is no solver for $year day $day; add one with: just new $year $day"

input=()
if [[ " $*" =~ \ (-i|--input) ]]; then
    echo "note: reading the file given in: $*" >&2
elif [[ -f inputs/personal/$year/day$day.txt ]]; then
    input=(--input "inputs/personal/$year/day$day.txt")
    echo "note: reading ${input[1]}" >&2
else
    echo "note: reading the sample inputs/$year/day$day.txt; for your own answers: just input $year $day FILE" >&2
fi

# If cargo-aoc's list of days is missing or is another year's, have it written again: see build.rs.
grep -qs "\"year\": $year" target/aoc/completed.json || rm -rf target/aoc/built-for
AOC_YEAR=$year exec cargo aoc ${subcommand:+"$subcommand"} --day "$day" ${input[@]+"${input[@]}"} "$@"
