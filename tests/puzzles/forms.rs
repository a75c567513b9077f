//! The forms that a day may take. `.ci/signatures.sh` has those that must not compile.

use rstest::rstest;
use sunzi::day::Puzzle;
use sunzi::solve_example;

type Day = fn() -> Box<dyn Puzzle>;

/// A module that holds these items, and registers them as a day.
macro_rules! day {
    ($name:ident $parts:tt { $($items:item)* } $($options:tt)*) => {
        mod $name {
            use sunzi::prelude::*;
            $($items)*
            register!("2024", day1, "a form", $parts, $($options)*);
        }
    };
}

day!(plain [part1] {
    fn parse(text: &str) -> Vec<u8> { text.bytes().collect() }
    fn part1(bytes: &[u8]) -> usize { bytes.len() }
});
day!(optional [part1] {
    fn parse(text: &str) -> Option<(&str, &str)> { text.split_once('-') }
    fn part1<'a>(&(_, right): &(&str, &'a str)) -> &'a str { right }
});
day!(question_marks [part1] {
    fn parse(text: &str) -> Result<u32, ParseError> {
        Ok(text.strip_prefix('#').ok_or("there is no mark")?.trim().parse()?)
    }
    fn part1(number: &u32) -> u32 { number + 1 }
});
day!(any_error [part1] {
    fn parse(text: &str) -> Result<std::net::Ipv4Addr, std::net::AddrParseError> { text.parse() }
    fn part1(address: &std::net::Ipv4Addr) -> std::io::Result<u32> { Ok(address.to_bits()) }
});
day!(borrowing [part1] {
    fn parse(text: &str) -> Vec<&str> { text.split("\n\n").collect() }
    fn part1(blocks: &[&str]) -> String { format!("{blocks:?}") }
});
day!(no_parse [part2] {
    fn part2(text: &str) -> usize { text.len() }
});
day!(named [part2, part1] {
    fn part1(_: &str) -> &'static str { "one" }
    fn part2(_: &str) -> &'static str { "two" }
});
day!(generic [part1, part2] {
    fn parse(text: &str) -> Result<[char; 1], PuzzleError> { Ok([text.parse()?]) }
    fn part1<T: ToString>(items: &[T]) -> String { items[0].to_string() }
    fn part2(item: &dyn std::fmt::Debug) -> String { format!("{item:?}") }
});
day!(by_iterator [part1, part2] {
    fn parse(text: &str) -> Result<Vec<u32>, ParseError> { read(text, integers) }
    fn part1<'a>(numbers: impl IntoIterator<Item = &'a u32>) -> u32 { numbers.into_iter().sum() }
    fn part2(numbers: &impl AsRef<[u32]>) -> usize { numbers.as_ref().len() }
});
day!(sized [part1] {
    struct Map { size: u64 }
    fn parse(_: &str) -> Map { Map { size: 0 } }
    fn part1(map: &Map) -> u64 { map.size }
} constants: [size = 71], in_examples: [size = 7]);
day!(field [part1] {
    struct Map { size: i128 }
    fn parse(_: &str) -> Map { Map { size: 0 } }
    fn part1(map: &Map) -> i128 { map.size }
} constants: [size = -1 << 100]);
day!(variants [part1_fast, part1, part2, part2_dp] {
    fn part1_fast(_: &str) -> u8 { 3 }
    fn part1(_: &str) -> u8 { 1 }
    fn part2(_: &str) -> u8 { 2 }
    fn part2_dp(_: &str) -> u8 { 4 }
});
day!(by_line [part1] {
    fn part1(text: &str) -> Result<u8, ParseError> {
        text.lines().map(|line| read(line, preceded(exact("x "), integer::<u8>))).sum()
    }
});
day!(no_budget [part1] {
    fn part1(_: &str) -> Result<u64, PuzzleError> { Err(budget::OutOfBudget { budget: 5 })? }
});
day!(flood_fill [part1] {
    use sunzi::grid::{Grid, Point};
    fn fill(seen: &mut Grid<bool>, here: Point) -> usize {
        if std::mem::replace(&mut seen[here], true) {
            return 0;
        }
        let mut count = 1;
        for next in seen.neighbours(here) {
            count += fill(seen, next);
        }
        count
    }
    fn part1(text: &str) -> Result<usize, PuzzleError> {
        let side = text.parse()?;
        Ok(fill(&mut Grid::filled(side, side, false), Point::default()))
    }
});

#[rstest]
#[case::a_plain_value(plain::DAY, "abc", 1, "3")]
#[case::an_option_that_borrows(optional::DAY, "a-b", 1, "b")]
#[case::question_marks(question_marks::DAY, "#41\n", 1, "42")]
#[case::an_error_of_any_type(any_error::DAY, "0.0.1.2", 1, "258")]
#[case::saved_on_windows(borrowing::DAY, "\u{FEFF}a\r\nb\r\n\r\nc\r\n", 1, r#"["a\nb", "c\n"]"#)]
#[case::other_characters_stay(borrowing::DAY, " − ", 1, r#"[" − "]"#)]
#[case::no_parse(no_parse::DAY, "abc", 2, "3")]
#[case::a_part_by_its_name(named::DAY, "a", 2, "two")]
#[case::a_generic_slice(generic::DAY, "a", 1, "a")]
#[case::a_trait_object(generic::DAY, "a", 2, "['a']")]
#[case::any_iterator(by_iterator::DAY, "2 3", 1, "5")]
#[case::any_reference(by_iterator::DAY, "2 3", 2, "2")]
#[case::a_constant_for_examples(sized::DAY, "a", 1, "7")]
#[case::a_constant_of_any_type(field::DAY, "a", 1, "-1267650600228229401496703205376")]
#[case::a_variant_first(variants::DAY, "a", 1, "1")]
#[case::a_variant_last(variants::DAY, "a", 2, "2")]
#[case::the_empty_string(plain::DAY, "", 1, "0")]
#[case::a_deep_recursion(flood_fill::DAY, "250", 1, "62500")]
#[case::a_million_frames(flood_fill::DAY, "1000", 1, "1000000")]
fn a_day_answers(#[case] day: Day, #[case] text: &str, #[case] part: u8, #[case] answer: &str) {
    assert_eq!(solve_example(day, text, part).unwrap(), answer);
}

#[rstest]
#[case::none(optional::DAY, "ab", "`parse` returned `None`")]
#[case::a_message(question_marks::DAY, "41", "there is no mark")]
#[case::a_number(question_marks::DAY, "#x", "invalid digit")]
#[case::an_error_of_any_type(any_error::DAY, "x", "invalid IPv4 address")]
#[case::no_such_part(no_parse::DAY, "a", "there is no part 1")]
#[case::a_later_line(
    by_line::DAY,
    "x 1\nx 2\nx y\n",
    "line 3, column 3: expected an integer, found `y`\n  3 | x y"
)]
#[case::after_an_odd_blank(by_line::DAY, "x 1\nx\u{A0}\u{A0}y\n", "line 2, column 4")]
#[case::an_empty_line(
    by_line::DAY,
    "x 1\n\nx 2",
    "line 2, column 1: expected `x `, found the end of the line"
)]
#[case::empty(plain::DAY, " \n", "the input is empty")]
#[case::not_logged_in(plain::DAY, "Sorry. Please log in first.", "\"please log in\" reply")]
#[case::too_early(plain::DAY, "Not before it unlocks!", "a day that is not open")]
#[case::not_found(plain::DAY, "404 Not Found\n", "a day that is not open")]
#[case::a_server_error(plain::DAY, "500 Internal Server Error\n", "an error message from the site")]
#[case::a_page(plain::DAY, "\u{FEFF}<!DOCTYPE html>\n<p>500</p>", "an HTML page")]
fn a_day_says_why_not(#[case] day: Day, #[case] text: &str, #[case] message: &str) {
    crate::check_error(solve_example(day, text, 1), message);
}

#[test]
fn a_day_without_the_constant_gets_no_advice_to_set_a_budget() {
    let error = solve_example(no_budget::DAY, "a", 1).unwrap_err();
    assert_eq!(error.to_string(), "limit reached: gave up at the work budget of 5 steps");
}

#[test]
fn cargo_aoc_gets_the_same_text_and_the_constants_of_an_example() {
    let root = tempfile::tempdir().unwrap();
    std::fs::create_dir_all(root.path().join("input/2024")).unwrap();
    std::fs::write(root.path().join("input/2024/day1-2.example.txt"), "small\r\n").unwrap();
    let part1 = |day: Day, text: &str| {
        let parts = sunzi::day::load_for_cargo_aoc(day(), text, root.path().to_str().unwrap());
        parts.unwrap()(1).unwrap()
    };
    assert_eq!([part1(sized::DAY, "small"), part1(sized::DAY, "large")], ["7", "71"]);
    assert_eq!(part1(optional::DAY, "-#..#\r\n####"), "\n#..#\n####");
}
