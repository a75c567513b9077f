#!/usr/bin/env bash
# Times the first answer, and the answer after an edit, as ratios to a bare aoc-runner crate. It prints
# Markdown, and exits 1 if a first build misses its target. All of it happens in a scratch folder.
# Usage: build-times.sh [COMMIT]   It times the last commit, and COMMIT beside it.
set -euo pipefail
unset AOC_YEAR CARGO_TARGET_DIR CDPATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git clone --quiet "$(dirname "$0")/.." "$scratch/sunzi"
export TIMEFORMAT=%3R XDG_CONFIG_HOME=$scratch/config
mkdir -p "$XDG_CONFIG_HOME" "$scratch"/bare/{src,input/2020}
commits=("$(git -C "$scratch/sunzi" rev-parse --short HEAD)" "$@")

seconds() { { time "$@" > "$scratch/log" 2>&1; } 2>&1 || { cat "$scratch/log" >&2; exit 1; }; }
median() { sort -n "$1" | awk '{ times[NR] = $1 } END { print times[int((NR + 1) / 2)] }'; }

# inside FOLDER COMMAND...: runs it there, with the `sunzi` of the commit that the folder is named for.
inside() ( cd "$scratch/$1" && PATH=$scratch/${1%%-*}/bin:$PATH && "${@:2}" )

# first COMMAND...: its time with nothing built, and with every crate downloaded.
first() {
    rm -rf target
    cargo fetch --quiet
    seconds "$@"
}

# edit FILE COMMAND...: its time after a change to the file's answer.
edit() {
    sed -i.old -E "s/\.len\(\)( \+ [0-9]+)?$/.len() + $RANDOM/" "$1"
    seconds "${@:2}"
}

# row TITLE TARGET ROUNDS YARDSTICK FOLDER COMMAND...: the commits and the bare crate take turns.
row() {
    local round commit time ratio
    rm -f "$scratch"/*.times
    for ((round = 0; round < $3; round++)); do
        inside bare $4 >> "$scratch/bare.times"
        for commit in "${commits[@]}"; do
            inside "$commit-$5" "${@:6}" >> "$scratch/$commit.times"
        done
    done
    printf '| %s | %s | %.2f s |' "$1" "$2" "$(median "$scratch/bare.times")"
    for commit in "${commits[@]}"; do
        time=$(median "$scratch/$commit.times")
        ratio=$(awk "BEGIN { print $time / $(median "$scratch/bare.times") }")
        printf ' %.2f s | %.2f |' "$time" "$ratio"
        if [[ $2 && $commit == "${commits[0]}" ]] && awk "BEGIN { exit !($ratio > $2) }"; then missed=yes; fi
    done
    echo
}

# write_day TEMPLATE YEAR DAY
write_day() { sed "s/__YEAR__/$2/; s/__DAY__/$3/" "$1" > "$(printf 'src/y%d/day%02d.rs' "$2" "$3")"; }

# The first of these days does what the bare crate does. The second parses, and solves congruences.
plain_day=$scratch/plain.rs
solving_day=$scratch/sunzi/tests/released/repository-3/templates/day.rs
cat > "$plain_day" << END
use sunzi::prelude::*;
fn parse(text: &str) -> Result<String, ParseError> { Ok(text.into()) }
fn part1(text: &str) -> usize {
    text.len()
}
register!("__YEAR__", day__DAY__, "length", [part1]);
END

# add_days COUNT
add_days() {
    for ((index = $1 - 1; index >= 0; index--)); do
        local year=$((2015 + index / 25)) day=$((1 + index % 25))
        sunzi new $year $day > /dev/null
        write_day "$solving_day" $year $day
        echo "3: 2" > input/$year/day$day.txt
    done
    write_day "$plain_day" 2015 1
}

cd "$scratch/bare"
printf '[package]\nname = "bare"\nedition = "2021"\n[dependencies]\naoc-runner = "0.3"\naoc-runner-derive = "0.3"\n' > Cargo.toml
printf '#[aoc_runner_derive::aoc(day1, part1)]\nfn one(text: &str) -> usize {\ntext.len()\n}\naoc_runner_derive::aoc_lib! { year = 2020 }\n' > src/lib.rs
echo 1 > input/2020/day1.txt
heading="| Work | Target | Bare crate |" rule="| --- | --- | --- |"
for commit in "${commits[@]}"; do
    git clone --quiet "$scratch/sunzi" "$scratch/$commit-clone"
    git -C "$scratch/$commit-clone" checkout --quiet "$commit"
    inside "$commit-clone" cargo fetch --quiet
    installing=$(seconds cargo install --locked --root "$scratch/$commit" --git "file://$scratch/sunzi" --rev "$commit" sunzi)
    echo "\`cargo install\` of $commit takes $installing s."
    for days in 1 250; do
        "$scratch/$commit/bin/sunzi" init "$scratch/$commit-$days" > /dev/null
        inside "$commit-$days" add_days $days
    done
    heading+=" $commit | Ratio |" rule+=" --- | --- |"
done

printf '\n%s\n%s\n' "$heading" "$rule"
cold="first cargo aoc" warm="edit src/lib.rs cargo aoc" day=src/y2015/day01.rs
row 'the first `sunzi run`' 0.6 7 "$cold" 1 first sunzi run
megabytes=$(($(du -sk "$scratch/${commits[0]}-1/target" | cut -f 1) * 1024 / 1000000))
row 'the first `sunzi test` after that' 1.2 1 "$cold" 1 seconds sunzi test
row 'an edit, by `sunzi run`' "" 15 "$warm" 1 edit $day sunzi run
row 'the first `cargo aoc`' 1.8 3 "$cold" 1 first cargo aoc
row 'an edit, by `cargo aoc`' "" 15 "$warm" 1 edit $day cargo aoc
row 'the first `sunzi run` among 250 days' "" 1 "$cold" 250 first sunzi run 2015 1
row 'an edit among 250 days' "" 15 "$warm" 250 edit $day sunzi run 2015 1
row 'the same, on a day that parses and solves congruences' "" 15 "$warm" 250 edit src/y2015/day02.rs sunzi run 2015 2
row 'the first `cargo run` in a clone of Sunzi' "" 1 "$cold" clone first cargo run -- run 2020 13
row 'the first `cargo aoc` in a clone of Sunzi' 4.5 1 "$cold" clone first cargo aoc
printf '\nThe first `sunzi run` leaves %d MB, where the target is 60.\n' "$megabytes"
[[ ! ${missed:-} ]] && ((megabytes <= 60))
