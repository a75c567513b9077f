#!/usr/bin/env bash
# Times the first build and the rerun after an edit, here and in a bare aoc-runner crate, as Markdown.
# All of it happens in a scratch folder, on the last commit.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git clone --quiet "$(dirname "$0")/.." "$scratch/sunzi"
export TIMEFORMAT=%1R XDG_CONFIG_HOME=$scratch/config
unset AOC_YEAR CARGO_TARGET_DIR
mkdir -p "$XDG_CONFIG_HOME" "$scratch"/bare/{src,input/2020}

seconds() { { time "$@" > "$scratch/log" 2>&1; } 2>&1 || { cat "$scratch/log" >&2; exit 1; }; }

# rerun FILE COMMAND...: the best of three, each after a change to the file's answer.
rerun() {
    for _ in 1 2 3; do
        sed -i.old -E "s/\.len\(\)( \+ [0-9]+)?$/.len() + $RANDOM/" "$1"
        seconds "${@:2}"
    done | sort -n | head -n 1
}

printf '| Command | First build | After an edit |\n| --- | --- | --- |\n'
cd "$scratch/bare"
printf '[package]\nname = "bare"\nedition = "2021"\n[dependencies]\naoc-runner = "0.3"\naoc-runner-derive = "0.3"\n' > Cargo.toml
printf '#[aoc_runner_derive::aoc(day1, part1)]\nfn one(text: &str) -> usize {\ntext.len()\n}\naoc_runner_derive::aoc_lib! { year = 2020 }\n' > src/lib.rs
echo 1 > input/2020/day1.txt
echo "| \`cargo aoc\` in a bare crate | $(seconds cargo aoc) s | $(rerun src/lib.rs cargo aoc) s |"

cd "$scratch/sunzi"
echo "| the README's \`cargo run\` | $(seconds cargo run -q -- run 2020 13 inputs/examples/2020-13.txt) s | |"
echo "| \`cargo test\` after it | $(seconds cargo test) s | |"
rm -r target
just new 2020 5 > /dev/null
for recipe in aoc run; do
    echo "| \`just $recipe\` | $(seconds just $recipe 2020 5) s | $(rerun src/puzzles/y2020/day05.rs just $recipe 2020 5) s |"
done
