//! The table of stars and times in a repository's README.
//!
//! It is one block between two comments, with a section for each year. Every other byte stays as it is.
//! If the block is not as Sunzi wrote it, the README is not changed at all.

use crate::files::{input, is_taken, paths_in, replace};
use crate::terminal::{self, Failure};
use crate::{date::Date, host::Here, record::Record, site};
use itertools::Itertools;
use std::{collections::BTreeMap, ops::Range, time::Duration};

const START: &str = "<!-- sunzi time: start -->";
const END: &str = "<!-- sunzi time: end -->";
const COLUMNS: [&str; 6] = ["Puzzle", "Code", "Stars", "Parse", "Part 1", "Part 2"];
const RULE: &str = "| --- | --- | --- | ---: | ---: | ---: |";
const STAR: &str = "⭐";

pub(super) struct Row {
    pub(super) date: Date,
    /// Of the parsing, part 1 and part 2.
    pub(super) times: [Option<Duration>; 3],
}

/// Each day's cells, one for each of the columns.
type Table = BTreeMap<Date, Vec<String>>;

pub(super) fn update(here: &Here, rows: &[Row]) -> Result<(), Failure> {
    let _turn = here.place.hold("edit");
    let names = paths_in(&here.place.file(".")).filter_map(|it| Some(it.file_name()?.to_owned()));
    let name = names.sorted().find(|name| name.eq_ignore_ascii_case("README.md"));
    let path = here.place.file(name.unwrap_or("README.md".into()));
    let before = if is_taken(&path) { input::read_bytes(&path)? } else { Vec::new() };
    let after = match String::from_utf8(before) {
        Ok(text) if !text.contains('\0') => with_rows(here, text, rows),
        _ => Err("is not UTF-8"),
    };
    let refusal =
        |why| Failure::error(format!("{} {why}, so it was left as it is", path.display()));
    replace::whole(&path, after.map_err(refusal)?)?;
    terminal::note(&format!("wrote the table in {}", path.display()));
    Ok(())
}

fn with_rows(here: &Here, mut text: String, rows: &[Row]) -> Result<String, &'static str> {
    let ending = if text.contains("\r\n") { "\r\n" } else { "\n" };
    if !text.contains(START) && !text.contains(END) {
        let gap = if text.is_empty() { 0 } else { 2 - usize::from(text.ends_with('\n')) };
        text += &format!("{}{START}{ending}{END}{ending}", ending.repeat(gap));
    }
    let lines = text.split_inclusive('\n').collect_vec();
    let position = |mark| lines.iter().position(|line| line.trim().ends_with(mark));
    let inside = position(START).zip(position(END)).filter(|(start, end)| start < end);
    let (start, end) = inside.ok_or("has only one of the two comments around its table")?;
    let (found, mut table) = read_block(&lines[..end], start + 1)?;
    for row in rows {
        // A star stays, since this machine may not have the file that shows it.
        let stars = table.get(&row.date).map_or(0, |old| old[2].matches(STAR).count());
        table.insert(row.date, cells_for(here, row, stars));
    }
    let (place, block) = match found {
        Some(place) => (place, block_of(&table)),
        None => (start + 1..start + 1, format!("\n{}\n", block_of(&table))),
    };
    Ok(lines[..place.start].concat() + &block.replace('\n', ending) + &lines[place.end..].concat())
}

/// The lines that Sunzi's block has, from `at` on, and its rows. A formatter may have padded the cells.
fn read_block(
    lines: &[&str],
    mut at: usize,
) -> Result<(Option<Range<usize>>, Table), &'static str> {
    let (mut block, mut table) = (None::<Range<usize>>, Table::new());
    while at < lines.len() {
        let rows = lines[at..].iter().map_while(|line| cells_in(line)).collect_vec();
        let end = at + rows.len().max(1);
        if rows
            .first()
            .is_some_and(|head| COLUMNS.iter().all(|&it| head.iter().any(|cell| cell == it)))
        {
            let heading = at
                .checked_sub(2)
                .filter(|&line| is_a_heading(lines[line]) && lines[line + 1].trim().is_empty());
            let is_apart = |block: &Range<usize>| {
                heading.is_none_or(|line| !lines[block.end..line].concat().trim().is_empty())
            };
            if rows.iter().any(|cells| cells.len() != COLUMNS.len()) || rows[0] != COLUMNS {
                return Err("has a column of your own in Sunzi's table");
            } else if block.as_ref().is_some_and(is_apart) {
                return Err("has Sunzi's table in two pieces");
            }
            for cells in rows.into_iter().skip(2) {
                let date = date_in(&cells[0]).filter(|date| !table.contains_key(date));
                table.insert(date.ok_or("has a row of your own in Sunzi's table")?, cells);
            }
            block = Some(block.map_or(heading.unwrap_or(at), |block| block.start)..end);
        }
        at = end;
    }
    Ok((block, table))
}

fn cells_in(line: &str) -> Option<Vec<String>> {
    let inside = line.trim().strip_prefix('|')?;
    Some(
        inside
            .strip_suffix('|')
            .unwrap_or(inside)
            .split('|')
            .map(|it| it.trim().to_owned())
            .collect(),
    )
}

/// A row starts with a link such as `[2025/1](…)`.
fn date_in(cell: &str) -> Option<Date> {
    Date::from_a_slash(cell.strip_prefix('[')?.split_once(']')?.0)
}

fn is_a_heading(line: &str) -> bool {
    matches!(line.split_whitespace().collect_vec()[..], ["###", _, _, "⭐,", _, "in", "all"])
}

fn cells_for(here: &Here, &Row { date, times }: &Row, stars: usize) -> Vec<String> {
    let code = here.repository.as_ref().and_then(|repository| repository.link_to(date));
    let mut cells = vec![
        format!("[{}]({})", date.with_a_slash(), site::address_of(date)),
        code.map_or(String::new(), |path| format!("[day{:02}.rs]({path})", date.day)),
        STAR.repeat(Record::read(&here.place, date).map_or(0, |it| it.stars()).max(stars)),
    ];
    cells.extend(times.map(|time| time.map_or(String::new(), |time| format!("{time:.1?}"))));
    cells
}

fn block_of(table: &Table) -> String {
    let mut sections = Vec::new();
    for (year, rows) in &table.iter().chunk_by(|(date, _)| date.year) {
        let rows = rows.map(|(_, cells)| cells).collect_vec();
        let stars: usize = rows.iter().map(|cells| cells[2].matches(STAR).count()).sum();
        let seconds =
            rows.iter().flat_map(|cells| &cells[3..]).filter_map(|it| seconds_in(it)).sum();
        let total = Duration::try_from_secs_f64(seconds).unwrap_or_default();
        let rows = rows.iter().map(|cells| format!("| {} |\n", cells.join(" | "))).join("");
        let head = format!("| {} |\n{RULE}", COLUMNS.join(" | "));
        sections.push(format!("### {year}: {stars} {STAR}, {total:.1?} in all\n\n{head}\n{rows}"));
    }
    sections.join("\n")
}

/// Reads a time such as `1.5ms`. The README is the only place where the times of other days are kept.
fn seconds_in(cell: &str) -> Option<f64> {
    let units = [("ns", 1e-9), ("µs", 1e-6), ("ms", 1e-3), ("s", 1.0)];
    units.iter().find_map(|(unit, size)| Some(cell.strip_suffix(unit)?.parse::<f64>().ok()? * size))
}
