# The daily loop in a repository from `sunzi init`. install.sh sources this in one.

enter_repository

# The workflow's own commands, but for the one that installs Rust.
workflow() {
    local command all=
    while read -r command; do
        expect "" $command
        without_warning
        all+=$output
    done < <(sed -n 's/^ *- run: cargo/cargo/p' .github/workflows/check.yml)
    output=$all
    also "test result: ok"
}

workflow
expect "no answers yet" sunzi check
expect "Added" sunzi new 2020 13
workflow
refuse "there is no input yet; save it as input/2020/day13.txt" sunzi run
without_warning
expect "0 passed; 0 failed; 1 ignored" sunzi test
also "nothing was checked"
without_warning
cp "$released/src/y2020/day13.rs" src/y2020/
cp "$released/templates/day.txt" input/2020/day13.example.txt
expect "Part 2: 23" sunzi run
also "day13.example.txt, as you have no input yet"
printf '4: 3\n6: 5\n' > input/2020/day13.txt
expect "Part 2: 11" just run 2020 13 --accept --time
expect '"answer": "23"' sunzi run 13 --example --json --part 2
(cd input/2020 && expect "Part 2: 23" just run 2020 13 day13.example.txt)
expect "Day 13 - Part 2 : 11" cargo aoc
expect "Day13 - Part2/(default)" unmeasured cargo aoc bench --part 2
expect "sunzi-day" cargo tree --edges normal,build --no-default-features
[[ ! $output =~ proc-macro2|clap|serde|dashu ]] || fail "it builds ${BASH_REMATCH[0]}"
expect "Part 2: 11" cargo run -- 2020 13
without_warning
expect "Part 2: 23" cargo run --no-default-features -- 2020 13 input/2020/day13.example.txt
refuse 'use `sunzi`' cargo run -- check

step "big integers, after the change to one line that the note gives"
cp Cargo.toml "$scratch/light.toml"
sed -i 's/-> Result<i64, PuzzleError>/-> Result<UBig, PuzzleError>/; s/\.least()?)/.residue().into())/' src/y2020/day13.rs
refuse "change its line in Cargo.toml" sunzi test
refuse "change its line in Cargo.toml" sunzi run
sed -i "s|^sunzi = .*|$(grep '^sunzi = ' <<< "$output")|" Cargo.toml
expect "Part 2: 11" sunzi run
without_warning
cp "$scratch/light.toml" Cargo.toml
cp "$released/src/y2020/day13.rs" src/y2020/

expect "Added" sunzi new 2020 25
expect "Added" sunzi new 2020 24

step "a second year, from an edited template"
cp "$scratch/sunzi/.ci/unfinished-day.rs" templates/day.rs
expect "Added" sunzi new 2025 1
echo "1 2 3" > input/2025/day1.txt
refuse "part 2: panicked at src/y2025/day01.rs" sunzi run 2025 1 --accept
also "Part 1: 6"
refuse "Day 1 - Part 1 : 6" cargo aoc
expect "Day1 - Part1/(default)" unmeasured cargo aoc bench --part 1
refuse "attempt to multiply with overflow" just run 2025 1 --part 1 --set factor=18446744073709551615
echo "18446744073709551615 1" > large.txt
refuse "attempt to add with overflow" cargo aoc --input large.txt
sed -i 's/cargo_aoc = 2025/cargo_aoc = 2020/' src/lib.rs
expect "Day 13 - Part 2 : 11" cargo aoc -d 13
expect "ok: 6" just check
also "ok: 11"

step "days that do not compile, abort, or use each other's code block nothing"
git add --all
echo "pub(crate) fn twice(n: usize) -> usize { 2 * n }" > src/util.rs
echo "mod util;" >> src/lib.rs
day() {
    expect "Added" sunzi new 2021 "$1"
    cat > "src/y2021/day0$1.rs" << END
use sunzi::prelude::*;
fn parse(text: &str) -> Result<usize, ParseError> { Ok(text.len()) }
pub fn part1(n: &usize) -> usize { $2 }
register!("2021", day$1, "a day", [part1], ${3:-});
END
    echo ab > "input/2021/day$1.txt"
    echo "Part 1: 6" > "input/2021/day$1.answers.txt"
}
day 1 "fn ("
day 2 "let _ = n; std::process::abort()"
day 3 "crate::util::twice(*n)"
day 4 "super::day03::part1(n)"
day 5 "*n" 'note: |_| panic!("in the note")'
expect "Part 1: 6" sunzi run 4
refuse "in the note" sunzi run --json
also '"status": "error"'
expect "Part 2: 11" sunzi run 2020 13
without_warning
expect "2 passed" sunzi test 2020 13
refuse "2021/1      1              FAILED: the code does not compile" sunzi check
also "2021/2      1              FAILED: the day ended its process"
also "3 of the kept answers"
also "The slowest day is"
expect "2021  3  a day" just list
expect "Usage" just check --help
source "$scratch/sunzi/.ci/signatures.sh"

step "the template's tests read the examples' answers"
cp "$scratch/sunzi/templates/repository/day.rs" templates/
expect "Added" sunzi new 2021 9
sed -i '0,/None/s//Some(_lines.len() as u64)/' src/y2021/day09.rs
printf 'a\nb\n' > input/2021/day9.example.txt
echo "Part 1: 2" > input/2021/day9.example.answers.txt
expect "1 passed; 0 failed; 0 ignored" sunzi test
expect "Part 1: 7" just example --text c --answer 7
refuse "day9-2.example.txt gives 1, and should give 7" sunzi test
git checkout --quiet src
git clean --quiet --force -x -d src input/2021
expect "Day 13 - Part 2 : 11" cargo aoc -d 13

step "a fresh clone has no input, and passes its tests"
commit
git clone --quiet . "../a clone"
cd "../a clone"
[[ $(echo input/*/*) == $(echo input/2020/day{13,24,25}.example.txt input/2025/day1.example.txt) ]] || fail "git tracks $(echo input/*/*)"
echo 'pub fn lint(v: &[u8]) -> bool { v.len() >= 0 && v.len() == 0 }' > src/lint.rs
cp src/lib.rs "$scratch/lib.rs"
echo "pub mod lint;" >> src/lib.rs
expect "warning" $(sed -n 's/^ *- run: cargo clippy/cargo clippy/p' .github/workflows/check.yml)
cp "$scratch/lib.rs" src/lib.rs
workflow
also "2 passed; 0 failed; 2 ignored"
