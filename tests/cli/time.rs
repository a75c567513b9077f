//! `time`. No test looks at how long anything took.

use crate::home::Home;
use std::fs;

#[test]
fn each_step_has_a_row_and_a_variant_that_differs_fails() {
    let home = Home::with_days(&[""]);
    let code = r#"fn part1(_: &str) -> u8 { 1 } fn part1_fast(_: &str) -> u8 { 1 }
        fn part2(_: &str) -> u8 { 2 } fn part2_dp(_: &str) -> u8 { 5 }
        sunzi::register!("2019", day1, "ways", [part1_fast, part1, part2, part2_dp]);"#;
    home.write("src/y2019/day01.rs", code);
    let outcome = home.sunzi("time 2019 1");
    outcome.says(1, "1 of the steps");
    let steps: Vec<_> = outcome.out.lines().map(|row| row[9..23].trim()).collect();
    assert_eq!(steps, ["Step", "parse", "part 1", "part1_fast", "part 2", "part2_dp", ""]);
    assert!(outcome.out.contains("DIFFERS: it gives 5, but the part gives 2"), "{outcome:?}");
}

#[test]
fn a_step_is_run_as_often_as_its_row_says_and_once_before() {
    let count = r#"use std::io::Write;
        std::fs::File::options().create(true).append(true).open("runs").unwrap().write(b".").unwrap()"#;
    let home = Home::with_days(&[count]);
    let table = home.sunzi("time").answer();
    let runs: usize = table.lines().nth(2).unwrap().rsplit(' ').next().unwrap().parse().unwrap();
    assert_eq!(home.read("runs").len(), runs + 1);
}

#[test]
fn the_readme_keeps_the_users_text_and_the_rows_of_other_days() {
    let home = Home::with_days(&["424242", "2"]);
    home.write("input/2019/day1.verdicts.txt", "Part 1: 424242 is right");
    let (before, after) = (&b"# Mine \xe9\r\n\r\nText"[..], &b"More\n"[..]);
    fs::write(home.path("README.md"), before).unwrap();
    home.sunzi("time 2019 2 --readme").answer();
    let first = fs::read(home.path("README.md")).unwrap();
    fs::write(home.path("README.md"), [&first, after].concat()).unwrap();
    home.sunzi("time 2019 1 --readme").answer();

    let bytes = fs::read(home.path("README.md")).unwrap();
    let table =
        str::from_utf8(bytes.strip_prefix(before).unwrap().strip_suffix(after).unwrap()).unwrap();
    let rows: Vec<_> = table.split("\r\n").filter(|line| line.starts_with('|')).collect();
    let start =
        "| [2019/1](https://adventofcode.com/2019/day/1) | [day01.rs](src/y2019/day01.rs) | ⭐ | ";
    assert!(rows.len() == 4 && rows[2].starts_with(start), "{table}");
    assert!(String::from_utf8_lossy(&first).contains(rows[3]) && !table.contains("424242"));
}

#[test]
fn a_readme_with_half_a_table_is_left_alone() {
    let home = Home::with_days(&["1"]);
    home.write("README.md", "<!-- sunzi time: start -->\nMine.");
    home.sunzi("time --readme").says(2, "only one of the two comments");
    assert_eq!(home.read("README.md"), "<!-- sunzi time: start -->\nMine.");
}

#[test]
fn a_built_in_day_is_timed_on_its_sample() {
    Home::empty().sunzi("time 2020/13").says(0, "is timed on its sample");
}

#[test]
fn text_between_the_comments_stays_where_it_is() {
    let home = Home::with_days(&["1"]);
    let (above, below) =
        ("<!-- sunzi time: start -->\nOne.\n\nTwo.\n\n", "\nThree.\n\n<!-- sunzi time: end -->\n");
    home.write("README.md", &format!("{above}| [2019/1](old) |\n{below}"));
    home.sunzi("time --readme").answer();
    let text = home.read("README.md");
    let table = text.strip_prefix(above).unwrap().strip_suffix(below).unwrap();
    assert!(table.lines().count() == 3 && !table.contains("(old)"), "{text}");
}

#[test]
fn a_step_without_a_solution_has_failed() {
    let home = Home::empty();
    home.write("inputs/personal/2020/day13.txt", "1\n2,x,x,4\n");
    home.sunzi("time 2020/13").says(2, "error: 1 of the steps failed");
}
