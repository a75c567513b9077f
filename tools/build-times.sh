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

# edit FILE COMMAND...: the command's time after a change to the file's answer.
edit() {
    sed -i.old -E "s/\.len\(\)( \+ [0-9]+)?$/.len() + $RANDOM/" "$1"
    seconds "${@:2}"
}

median() { sort -n "$1" | sed -n 5p; }

# edits FILE COMMAND...: two cells of the table, from nine edits that take turns with the bare crate's.
edits() {
    rm -f "$scratch"/{our,bare}-edits
    for _ in {1..9}; do
        edit "$@" >> "$scratch/our-edits"
        (cd "$scratch/bare" && edit src/lib.rs cargo aoc) >> "$scratch/bare-edits"
    done
    cells "$(median "$scratch/our-edits")" "$(median "$scratch/bare-edits")"
}

cells() { awk "BEGIN { printf \" %.2f s | %.1f |\", $1, $1 / $2 }"; }

# row TITLE FILE COMMAND...: from nothing built, and with every crate downloaded.
row() {
    rm -rf target
    cargo fetch --quiet
    local first
    first=$(seconds "${@:3}")
    : "${bare_first:=$first}"
    echo "| $1 |$(cells "$first" "$bare_first")$(edits "${@:2}")"
}

# write_day TEMPLATE YEAR DAY
write_day() { sed "s/__YEAR__/$2/; s/__DAY__/$3/" "$1" > "$(printf 'src/y%d/day%02d.rs' "$2" "$3")"; }

# The first of these days does what the bare crate does. The second parses, and solves congruences.
plain_day=$scratch/plain.rs
solving_day=$scratch/sunzi/tests/released/repository/templates/day.rs
cat > "$plain_day" << END
use sunzi::prelude::*;
fn parse(text: &str) -> Result<String, ParseError> { Ok(text.into()) }
fn part1(text: &str) -> usize {
    text.len()
}
register!("__YEAR__", day__DAY__, "length", [part1]);
END

# repository COMMIT DAYS: installs that commit's `sunzi`, and enters a repository with so many days.
repository() {
    [[ -d $scratch/$1 ]] || cargo install --quiet --locked --root "$scratch/$1" --git "file://$scratch/sunzi" --rev "$1"
    PATH=$scratch/$1/bin:$PATH
    sunzi init "$scratch/$1-$2" > /dev/null
    cd "$scratch/$1-$2"
    for ((index = $2 - 1; index >= 0; index--)); do
        local year=$((2015 + index / 25)) day=$((1 + index % 25))
        sunzi new $year $day > /dev/null
        write_day "$solving_day" $year $day
        echo "3: 2" > input/$year/day$day.txt
    done
    write_day "$plain_day" 2015 1
}

printf '| Command | First answer | Ratio to the bare crate | After an edit | Ratio to the bare crate |\n'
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
solving=$(edits src/y2015/day02.rs sunzi run 2015 2)
echo "| the same, on a day that parses and solves congruences | | |$solving"
printf '\n`sunzi new` takes %s s among 250 days that were never built.\n' "$new"
