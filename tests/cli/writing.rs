//! What a day's author sees of variants, constants and errors.

use crate::home::Home;

fn with_a_day(code: &str) -> Home {
    let home = Home::with_days(&[""]);
    home.write("src/y2019/day01.rs", &format!("use sunzi::prelude::*;\n{code}"));
    home
}

#[test]
fn an_error_in_a_line_has_the_files_place() {
    let home = with_a_day(
        r#"fn part1(text: &str) -> Result<u32, ParseError> {
            text.lines().map(|line| read(&line[2..], integer_array).map(|[a, b]: [u32; 2]| a + b)).sum()
        }
        register!("2019", day1, "lines", [part1]);"#,
    );
    home.write("input/2019/day1.txt", &("a 1 2\r\n".repeat(99) + "a 3\r\n"));
    let outcome = home.sunzi("run --json");
    outcome.says(2, "part 1: input/2019/day1.txt: line 100, column 3: expected 2 integers");
    assert_eq!(outcome.json()["part1"]["line"], 100);
}

#[test]
fn run_prints_the_parts_and_not_their_variants() {
    let home = with_a_day(
        r#"fn part1(_: &str) -> u8 { 1 } fn part1_fast(_: &str) -> u8 { 9 }
        fn part2(_: &str) -> u8 { 2 } fn part3(_: &str) -> u8 { 3 }
        register!("2019", day1, "three", [part1, part1_fast, part2, part3]);"#,
    );
    assert_eq!(home.sunzi("run --accept").answer(), "Part 1: 1\nPart 2: 2\nPart 3: 3\n");
    assert_eq!(home.sunzi("run --part 3").answer(), "3\n");
    home.sunzi("run --part 4").says(2, "there is no part 4; this day has 3 parts");
    home.sunzi("check").answer();
}

#[test]
fn constants_have_any_integer_type_and_are_listed_as_they_can_be_typed() {
    let home = with_a_day(
        r#"#[derive(Default)] struct Map { x: usize, y: i8 }
        fn parse(_: &str) -> Map { Map::default() }
        fn part1(map: &Map) -> String { format!("{} {}", map.x, map.y) }
        register!("2019", day1, "sizes", [part1], constants: [x = 71, y = -1], in_examples: [y = 3]);"#,
    );
    home.write("input/2019/day1-2.example.txt", "small");
    assert!(home.sunzi("list").answer().contains("sizes\n           --set x=71,y=-1\n"));
    for (words, answer) in [
        ("", "71 -1"),
        (" --set x=7,y=-4", "7 -4"),
        (" 2019 --example=2", "71 3"),
        (" 2019/1", "71 -1"),
    ] {
        assert_eq!(home.sunzi(&format!("run -p 1{words}")).answer().trim(), answer);
    }
    home.sunzi("run --set y=200")
        .says(2, "`y` must be an integer that fits `i8`, and 200 does not");
}

#[test]
fn a_file_whose_name_looks_like_a_date_is_read() {
    let home = Home::with_days(&["text.len()"]);
    home.write("2016/13", "abcde");
    assert_eq!(home.sunzi("run 2016/13").answer(), "Part 1: 5\n");
}
