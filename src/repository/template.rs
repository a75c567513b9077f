//! The templates of a new day, which the user may have edited.

use super::place::Place;
use crate::date::Date;
use crate::files::input::Input;
use crate::terminal::Failure;

pub(crate) fn example(place: &Place) -> Result<String, Failure> {
    Ok(Input::read(&place.file("templates/day.txt"))?.text)
}

/// The day's code. The last day of a year has one part.
pub(super) fn day(place: &Place, date: Date) -> Result<String, Failure> {
    let code = Input::read(&place.file("templates/day.rs"))?.text;
    let code =
        code.replace("__YEAR__", &date.year.to_string()).replace("__DAY__", &date.day.to_string());
    Ok(if date.is_the_last() { with_one_part(&code) } else { code })
}

/// Takes out the function `part2`, and the test cases that are named for it. Code that names it in any
/// other way is left whole, so that it still compiles.
fn with_one_part(code: &str) -> String {
    let listed = code.replace("[part1, part2]", "[part1]");
    let mut lines: Vec<_> = listed.split_inclusive('\n').collect();
    if let Some(function) = second_part_in(&lines) {
        lines.drain(function);
    }
    lines.retain(|line| !(line.trim().starts_with("#[case::part2") && line.trim().ends_with(']')));
    let shorter = lines.concat();
    if shorter.contains("part2") { code.to_owned() } else { shorter }
}

/// The lines of `fn part2`, with its comments and the blank line after it.
fn second_part_in(lines: &[&str]) -> Option<std::ops::Range<usize>> {
    let first =
        lines.iter().position(|line| line.trim_start_matches("pub ").starts_with("fn part2("))?;
    let ends_it = |line: &&str| !line.starts_with([' ', '\t']) && line.trim_end().ends_with('}');
    let last = first + lines[first..].iter().position(ends_it)?;
    let is_a_heading = |line: &&&str| line.starts_with("//") || line.starts_with("#[");
    let headings = lines[..first].iter().rev().take_while(is_a_heading).count();
    let blanks = lines[last + 1..].iter().take_while(|line| line.trim().is_empty()).count();
    Some(first - headings..last + 1 + blanks)
}
