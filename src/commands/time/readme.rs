//! The table of stars and times in a repository's README. It stands between two comments, and every
//! byte outside them stays as it is.

use crate::files::{input, is_taken, paths_in, replace};
use crate::terminal::{self, Failure};
use crate::{date::Date, host::Here, record::Record, site};
use itertools::Itertools;
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::Duration;

const START: &str = "<!-- sunzi time: start -->";
const END: &str = "<!-- sunzi time: end -->";
const HEADING: [&str; 2] = [
    "| Puzzle | Code | Stars | Parse | Part 1 | Part 2 |",
    "| --- | --- | --- | ---: | ---: | ---: |",
];

pub(super) struct Row {
    pub(super) date: Date,
    /// Of the parsing, part 1 and part 2.
    pub(super) times: [Option<Duration>; 3],
}

pub(super) fn update(here: &Here, rows: &[Row]) -> Result<(), Failure> {
    let (_turn, path) = (here.place.hold("edit"), readme_in(here));
    let before = if is_taken(&path) { input::read_bytes(&path)? } else { Vec::new() };
    let lines = rows.iter().map(|row| (row.date, line_for(here, row)));
    let after = with_rows(&before, lines).map_err(|why| {
        Failure::error(format!("{} {why}, so it was left as it is", path.display()))
    })?;
    replace::whole(&path, after)?;
    terminal::note(&format!("wrote the table in {}", path.display()));
    Ok(())
}

/// Its name may be in any letter case.
fn readme_in(here: &Here) -> PathBuf {
    let names = paths_in(&here.place.file(".")).filter_map(|it| Some(it.file_name()?.to_owned()));
    let name = names.sorted().find(|name| name.eq_ignore_ascii_case("README.md"));
    here.place.file(name.unwrap_or("README.md".into()))
}

fn line_for(here: &Here, &Row { date, times }: &Row) -> String {
    let code = here.repository.as_ref().and_then(|repository| repository.link_to(date));
    let code = code.map_or(String::new(), |path| format!("[day{:02}.rs]({path})", date.day));
    let stars = "⭐".repeat(Record::read(&here.place, date).map_or(0, |record| record.stars()));
    let times =
        times.map(|time| time.map_or(String::new(), |time| format!("{time:.1?}"))).join(" | ");
    format!(
        "| [{}]({}) | {code} | {stars} | {times} |",
        date.with_a_slash(),
        site::address_of(date)
    )
}

/// Rows of other days stay, and so does any other text between the comments.
fn with_rows(
    file: &[u8],
    new: impl Iterator<Item = (Date, String)>,
) -> Result<Vec<u8>, &'static str> {
    if file.contains(&0) {
        return Err("is not UTF-8");
    }
    let ending = if file.windows(2).any(|pair| pair == b"\r\n") { "\r\n" } else { "\n" };
    let mut lines = file.split_inclusive(|&byte| byte == b'\n').map(<[u8]>::to_vec).collect_vec();
    let line = |text: &str| format!("{text}{ending}").into_bytes();
    let position =
        |mark: &str| lines.iter().position(|line| line.trim_ascii().ends_with(mark.as_bytes()));
    let inside = match (position(START), position(END)) {
        (Some(start), Some(end)) if start < end => start + 1..end,
        (None, None) => {
            let gap = if file.is_empty() {
                0
            } else if file.ends_with(b"\n") {
                1
            } else {
                2
            };
            lines.extend([line(&(ending.repeat(gap) + START)), line(END)]);
            lines.len() - 1..lines.len() - 1
        }
        _ => return Err("has only one of the two comments around its table"),
    };
    let is_of_the_table = |line: &[u8]| date_in(line).is_some() || is_a_heading(line);
    let old = lines[inside.clone()].iter();
    let mut rows: BTreeMap<_, _> =
        old.clone().filter_map(|row| Some((date_in(row)?, row.clone()))).collect();
    rows.extend(new.map(|(date, row)| (date, line(&row))));
    let mut table = HEADING.map(line).into_iter().chain(rows.into_values()).collect_vec();
    let place = old.clone().position(|line| is_of_the_table(line));
    if place.is_none() {
        table = [vec![line("")], table, vec![line("")]].concat();
    }
    let mut kept = old.filter(|line| !is_of_the_table(line)).cloned().collect_vec();
    let place = place.unwrap_or(0);
    kept.splice(place..place, table);
    lines.splice(inside, kept);
    Ok(lines.concat())
}

/// A formatter may have padded the cells.
fn is_a_heading(line: &[u8]) -> bool {
    let letters = |line: &[u8]| {
        line.iter()
            .copied()
            .filter(|byte| byte.is_ascii_alphanumeric() || *byte == b'|')
            .collect_vec()
    };
    HEADING.iter().any(|heading| letters(heading.as_bytes()) == letters(line))
}

/// A row starts as `| [2025/1](…`.
fn date_in(line: &[u8]) -> Option<Date> {
    let line = String::from_utf8_lossy(line);
    let link = line.trim_start().strip_prefix('|')?.trim_start().strip_prefix('[')?;
    Date::from_a_slash(link.split_once(']')?.0)
}
