#!/usr/bin/env bash
# Adds a puzzle day from templates/day.rs and registers it: `just new YEAR DAY`.
# Every file is prepared aside first, and whatever was put in place is taken back on a failure.
set -euo pipefail
export LC_ALL=C
cd "$(dirname "$0")/.."

source tools/date.sh
read_date "$@"
need_a_puzzle
module=$(printf 'day%02d' "$day")
source=src/puzzles/y$year/$module.rs list=src/puzzles/y$year/mod.rs sample=inputs/$year/day$day.txt

exists() { [[ -e $1 || -L $1 ]]; }
! exists "$source" || fail "$source already exists"
! exists "$sample" || fail "$sample already exists; if it is your own input, move it to inputs/personal/$year/"

stage=$(mktemp -d)
installed=() created=()
finish() {
    local status=$? path
    if ((status != 0)); then
        for path in ${installed[@]+"${installed[@]}"}; do
            if [[ -e $stage/old/$path ]]; then cp "$stage/old/$path" "$path"; else rm -f "$path"; fi || true
        done
        for path in ${created[@]+"${created[@]}"}; do rmdir "$path" || true; done
    fi
    rm -rf "$stage"
}
trap finish EXIT
trap 'exit 130' INT TERM
mkdir -p "$stage"/{old,new}/{src/puzzles/y"$year",inputs/"$year"}

# insert FILE PREFIX LINE: stages FILE with LINE in order among its lines that start with PREFIX.
insert() {
    awk -v prefix="$2" -v line="$3" '
        { listed = index($0, prefix) == 1 }
        $0 == line { done = 1 }
        !done && (listed ? $0 > line : seen) { print line; done = 1 }
        { seen = seen || listed; print }
        END { if (!seen) exit 1; if (!done) print line }
    ' "$1" > "$stage/new/$1" || fail "$1 has no line starting with '$2' to add to"
}

sed "s/__YEAR__/$year/g; s/__DAY__/$day/g" templates/day.rs > "$stage/new/$source"
cp templates/day.txt "$stage/new/$sample"
if exists "$list"; then
    insert "$list" "pub mod day" "pub mod $module;"
else
    printf '//! Advent of Code %s.\n\npub mod %s;\n' "$year" "$module" > "$stage/new/$list"
fi
insert src/puzzles/mod.rs "pub mod y" "pub mod y$year;"
insert src/puzzles/registry.rs "    &super::" "    &super::y$year::$module::DAY,"
insert .gitignore "!/inputs/2" "!/$sample"

for path in "$source" "$sample" "$list" src/puzzles/{mod,registry}.rs .gitignore; do
    folder=$(dirname "$path")
    [[ -d $folder ]] || { mkdir "$folder"; created+=("$folder"); }
    [[ ! -e $path ]] || cp "$path" "$stage/old/$path"
    installed+=("$path")
    cp "$stage/new/$path" "$path"
done

echo "Added $source, with a sample in $sample."
echo "Git tracks the sample, so bring your own input with: just input $year $day FILE"
echo "Run it with: just run $year $day"
