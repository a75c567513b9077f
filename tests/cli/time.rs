//! `time`. No test looks at how long anything took.

use crate::home::Home;
use rstest::rstest;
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
    let (before, after) = (&b"# Mine \xc3\xa9\r\n\r\nText"[..], &b"More\n"[..]);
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
fn a_built_in_day_is_timed_on_its_sample() {
    Home::empty().sunzi("time 2020/13").says(0, "is timed on its sample");
}

#[test]
fn a_step_without_a_solution_has_failed() {
    let home = Home::empty();
    home.write("inputs/personal/2020/day13.txt", "1\n2,x,x,4\n");
    home.sunzi("time 2020/13").says(2, "error: 1 of the steps failed");
}

const HEAD: &str = "| Puzzle | Code | Stars | Parse | Part 1 | Part 2 |\n| --- | --- | --- | ---: | ---: | ---: |\n";
const ROW: &str = "| [2020/5](x) | [day05.rs](y) | ⭐⭐ | 1.0ms | 500.0µs |  |\n";

fn between(text: &str) -> String {
    format!("<!-- sunzi time: start -->\n{text}<!-- sunzi time: end -->\n")
}

#[test]
fn an_older_table_is_taken_over_with_its_stars_and_the_users_own_stays() {
    let home = Home::with_days(&["1"]);
    let (above, below) = (
        "One.\n\n| Puzzle | Mood |\n|-|-|\n| [2020/5](x) | glad |\n\n",
        "\n| [2019/1](x) | mine |\n",
    );
    home.write(
        "README.md",
        &between(&format!("{above}{HEAD}{}{ROW}{below}", ROW.replace("2020/5", "2019/1"))),
    );
    for _ in 0..2 {
        home.sunzi("time --readme").answer();
        let text = home.read("README.md");
        let (start, rest) = text.split_once("### 2019: 2 ⭐, ").unwrap();
        let (first, second) = rest.split_once("\n### ").unwrap();
        assert_eq!(start, format!("<!-- sunzi time: start -->\n{above}"));
        assert!(
            first.contains("[day01.rs](src/y2019/day01.rs) | ⭐⭐ |") && first.lines().count() == 5,
            "{text}"
        );
        assert_eq!(
            second,
            format!("2020: 2 ⭐, 1.5ms in all\n\n{HEAD}{ROW}{below}<!-- sunzi time: end -->\n")
        );
    }
}

#[rstest]
#[case::half_a_table(b"<!-- sunzi time: start -->\nMine.".into(), "only one of the two comments")]
#[case::windows_1252(b"# Caf\xe9\n".into(), "is not UTF-8")]
#[case::another_column(between(&format!("{HEAD}{ROW}").replace(" |\n", " | mine |\n")).into(), "a column of your own")]
#[case::another_row(between(&format!("{HEAD}{ROW}| Sum | | | | | |\n")).into(), "a row of your own")]
#[case::a_copy_of_the_table(between(&format!("{HEAD}{ROW}\n{HEAD}")).into(), "in two pieces")]
fn a_readme_is_left_alone_with_the_reason(#[case] bytes: Vec<u8>, #[case] why: &str) {
    let home = Home::with_days(&["1"]);
    fs::write(home.path("README.md"), &bytes).unwrap();
    home.sunzi("time --readme").says(2, why);
    assert_eq!(fs::read(home.path("README.md")).unwrap(), bytes);
}
