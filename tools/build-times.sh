#!/usr/bin/env bash
# Times the first answer, and the answer after an edit, in a repository from `sunzi init` with nine
# days and in a bare aoc-runner crate, as Markdown. All of it happens in a scratch folder, on the last commit.
set -euo pipefail
unset AOC_YEAR CARGO_TARGET_DIR CDPATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git clone --quiet "$(dirname "$0")/.." "$scratch/sunzi"
export TIMEFORMAT=%2R XDG_CONFIG_HOME=$scratch/config
mkdir -p "$XDG_CONFIG_HOME" "$scratch"/bare/{src,input/2020}

seconds() { { time "$@" > "$scratch/log" 2>&1; } 2>&1 || { cat "$scratch/log" >&2; exit 1; }; }

# rerun FILE COMMAND...: the median of five, each after a change to the file's answer.
rerun() {
    for _ in 1 2 3 4 5; do
        sed -i.old -E "s/\.len\(\)( \+ [0-9]+)?$/.len() + $RANDOM/" "$1"
        seconds "${@:2}"
    done | sort -n | sed -n 3p
}

# row TITLE FILE COMMAND...: from nothing built, and with every crate downloaded.
row() {
    rm -rf target
    cargo fetch --quiet
    local first edit
    first=$(seconds "${@:3}")
    edit=$(rerun "${@:2}")
    : "${bare_first:=$first}" "${bare_edit:=$edit}"
    awk -v title="$1" "BEGIN { printf \"| %s | %.1f s | %.1f | %.2f s | %.1f |\\n\",
        title, $first, $first / $bare_first, $edit, $edit / $bare_edit }"
}

printf '| Command | First answer | Times the bare crate | After an edit | Times the bare crate |\n'
printf '| --- | --- | --- | --- | --- |\n'
cd "$scratch/bare"
printf '[package]\nname = "bare"\nedition = "2021"\n[dependencies]\naoc-runner = "0.3"\naoc-runner-derive = "0.3"\n' > Cargo.toml
printf '#[aoc_runner_derive::aoc(day1, part1)]\nfn one(text: &str) -> usize {\ntext.len()\n}\naoc_runner_derive::aoc_lib! { year = 2020 }\n' > src/lib.rs
echo 1 > input/2020/day1.txt
row '`cargo aoc` in a bare crate' src/lib.rs cargo aoc

cd "$scratch/sunzi"
seconds just init ../own --git "file://$scratch/sunzi" > /dev/null
cd ../own
for day in 1 2 3 4 5 6 7 8 9; do
    "$scratch/sunzi/target/tool/debug/sunzi" new 2020 $day > /dev/null
    cp input/2020/day$day{.example,}.txt
done
row '`just run`' src/y2020/day09.rs just run 2020 9
row '`cargo aoc`' src/y2020/day09.rs cargo aoc
