#!/usr/bin/env bash
# Times the first answer, and the answer after an edit, in a bare aoc-runner crate and in repositories
# from `sunzi init`, as Markdown. All of it happens in a scratch folder.
# Usage: build-times.sh [COMMIT]   It times the last commit, and the first answer of COMMIT beside it.
set -euo pipefail
unset AOC_YEAR CARGO_TARGET_DIR CDPATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git clone --quiet "$(dirname "$0")/.." "$scratch/sunzi"
export TIMEFORMAT=%3R XDG_CONFIG_HOME=$scratch/config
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

# repository COMMIT DAYS: installs that commit's `sunzi`, and enters a repository with so many days.
repository() {
    [[ -d $scratch/$1 ]] || cargo install --quiet --locked --root "$scratch/$1" --git "file://$scratch/sunzi" --rev "$1"
    PATH=$scratch/$1/bin:$PATH
    sunzi init "$scratch/$1-$2" > /dev/null
    cd "$scratch/$1-$2"
    for ((index = $2 - 1; index >= 0; index--)); do
        local year=$((2015 + index / 25)) day=$((1 + index % 25))
        sunzi new $year $day > /dev/null
        sed -e "s/__YEAR__/$year/; s/__DAY__/$day/" "$scratch/sunzi/tests/released/repository/templates/day.rs" > "$(printf 'src/y%d/day%02d.rs' $year $day)"
        echo "3: 2" > input/$year/day$day.txt
    done
}

printf '| Command | First answer | Times the bare crate | After an edit | Times the bare crate |\n'
printf '| --- | --- | --- | --- | --- |\n'
cd "$scratch/bare"
printf '[package]\nname = "bare"\nedition = "2021"\n[dependencies]\naoc-runner = "0.3"\naoc-runner-derive = "0.3"\n' > Cargo.toml
printf '#[aoc_runner_derive::aoc(day1, part1)]\nfn one(text: &str) -> usize {\ntext.len()\n}\naoc_runner_derive::aoc_lib! { year = 2020 }\n' > src/lib.rs
echo 1 > input/2020/day1.txt
row '`cargo aoc` in a bare crate' src/lib.rs cargo aoc

day=src/y2015/day01.rs
if [[ ${1:-} ]]; then
    repository "$1" 1
    row "\`just run\` at $1, one day" $day just run 2015 1
fi
commit=$(git -C "$scratch/sunzi" rev-parse HEAD)
repository "$commit" 1
row '`sunzi run`, one day' $day sunzi run
row '`cargo aoc`, one day' $day cargo aoc
repository "$commit" 250
new=$(seconds sunzi new 2025 1)
row '`sunzi run`, 250 days' $day sunzi run 2015 1
printf '\n`sunzi new` takes %s s among 250 days that were never built.\n' "$new"
