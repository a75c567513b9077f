# Where a day's signatures do not fit, the compiler's first error is in our words. own.sh sources this.

step "signatures that do not fit"
# misfit MESSAGE CODE
misfit() {
    printf '%s\n' "$2" 'sunzi::register!("2021", day5, "a misfit", [part1]);' > src/y2021/day05.rs
    refuse "does not compile" sunzi run 2021 5
    output=$(grep --max-count 1 '^error' <<< "$output")
    also "$1"
}
misfit "\`parse\` must take the input's text" 'fn parse(t: String) -> String { t } fn part1(_: &str) -> u8 { 1 }'
misfit "\`parse\` must take the input's text" 'fn parse() -> u8 { 1 } fn part1(_: &u8) -> u8 { 1 }'
misfit 'a part takes `&[u32]`, but this day'"'"'s input is `Vec<u8>`' 'fn parse(t: &str) -> Vec<u8> { t.into() } fn part1(_: &[u32]) -> u8 { 1 }'
misfit 'a part takes `&[u8]`, but this day'"'"'s input is `&str`' 'fn part1(_: &[u8]) -> u8 { 1 }'
misfit 'one shared reference to its input, but this one takes `(u8,)`' 'fn parse(_: &str) -> u8 { 1 } fn part1(n: u8) -> u8 { n }'
misfit 'but this one takes `(&mut u8,)`' 'fn parse(_: &str) -> u8 { 1 } fn part1(n: &mut u8) -> u8 { *n }'
misfit 'but this one takes `(&str, u8)`' 'fn part1(_: &str, n: u8) -> u8 { n }'
misfit 'rename it' 'fn parse(line: &str) -> u8 { line.len() as u8 } fn part1(text: &str) -> u8 { parse(text) }'
misfit 'rename it' 'fn parse(c: char) -> u8 { c as u8 } fn part1(_: &str) -> u8 { parse(1 as char) }'
printf '%s\n' 'fn part_one(_: &str) -> u8 { 1 }' 'sunzi::register!("2021", day5, "a misfit", [part_one]);' > src/y2021/day05.rs
refuse 'name a part `part1` or `part2`' sunzi run 2021 5
misfit 'must be printable, and `Vec<u8>` is not' 'fn part1(t: &str) -> Option<Vec<u8>> { Some(t.into()) }'
misfit 'must be printable, and `()` is not' 'fn parse(_: &str) -> Result<u8, ()> { Ok(1) } fn part1(n: &u8) -> u8 { *n }'
