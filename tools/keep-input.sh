#!/usr/bin/env bash
# Brings a personal input to inputs/personal/: keep-input.sh YEAR DAY [FILE]. Without a file, aoc-cli
# downloads it. It is written beside its place and then renamed, so that a failure, even on a full
# disk, leaves nothing that would pass for an input.
set -euo pipefail
tools=${BASH_SOURCE[0]%/*}
source "$tools/date.sh"
read_date "$@"

if (($# > 2)); then
    [[ -r $3 && ! -d $3 ]] || fail "cannot read the file $3"
else
    need_a_puzzle
    command -v aoc > /dev/null ||
        fail "aoc-cli is not installed; run \`cargo install aoc-cli\`, and put your session cookie in ~/.adventofcode.session"
fi
folder=$(cd "$tools/.." && pwd)/inputs/personal/$year
copy=$folder/day$day.txt
refuse_to_overwrite() { [[ ! -e $copy && ! -L $copy ]] || fail "$copy already exists"; }
refuse_to_overwrite

[[ -d $folder ]] && made= || made=$folder
mkdir -p "$folder"
part=$copy.$$.part
trap 'rm -f "$part"; [[ -z $made ]] || rmdir "$made" 2> /dev/null || true' EXIT
trap 'exit 130' INT TERM
if (($# > 2)); then
    cp -- "$3" "$part" || fail "could not write $copy"
else
    aoc download --input-only --year "$year" --day "$day" --input-file "$part" ||
        fail "aoc-cli could not download $year day $day"
    [[ -s $part ]] || fail "aoc-cli saved nothing for $year day $day"
fi
sync "$part" || fail "could not write $copy"
# A link never replaces a file that has appeared meanwhile. Some file systems have none.
ln "$part" "$copy" 2> /dev/null || { refuse_to_overwrite; mv "$part" "$copy"; }
echo "Saved $copy"
