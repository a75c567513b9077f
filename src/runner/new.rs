//! `new`: a day from the template, and its lines in the lists.

use super::lines::Lines;
use super::place::{self, Place, REGISTRY, is_taken};
use super::repository::{LIBRARY, Listing, Repository};
use super::{changes::Changes, date::Date, days::Runner, failure::Failure};
use super::{download, replace, template, terminal, when};
use crate::day::examples;
use itertools::Itertools;
use std::time::SystemTime;

/// Add a day, from templates/day.rs
#[derive(clap::Args)]
#[command(after_help = "\
Without a date, it adds today's puzzle. If there is none today, it adds your next day.

Examples:
  sunzi new --download
  sunzi new 2025 1")]
pub(crate) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// Also download your input
    #[arg(long)]
    download: bool,
}

pub(super) fn main(runner: &Runner, args: &Args) -> Result<(), Failure> {
    let (place, repository) = (&runner.place, runner.repository.as_ref());
    if repository.is_none() && !place.file(REGISTRY).exists() {
        return Err(Failure::error(
            "this folder is no repository of days; go to one, or make one with `sunzi init DIR`",
        ));
    }
    let date = args.when.alone()?.or_next(repository, SystemTime::now())?;
    date.need_a_puzzle()?;
    add(place, repository, date)?;
    let input = place.input(date);
    match (download::is_in_use(&input), args.download) {
        (true, _) => terminal::print(&format!("Your input is there, as {}.\n", input.display())),
        (false, true) => download::save(place, date, None),
        (false, false) => terminal::print(&format!(
            "Save your input as {}, or get it with: sunzi download {date}\n",
            input.display()
        )),
    }
}

fn add(place: &Place, repository: Option<&Repository>, date: Date) -> Result<(), Failure> {
    let _turn = replace::hold(&place.inputs(), "edit");
    let mut changes = Changes::default();
    let report = match repository {
        Some(repository) => in_repository(&mut changes, place, repository, date)?,
        None => in_checkout(&mut changes, place, date)?,
    };
    changes.keep();
    terminal::print(&report)
}

fn in_repository(
    changes: &mut Changes,
    place: &Place,
    repository: &Repository,
    date: Date,
) -> Result<String, Failure> {
    let code = template::day(place, date)?;
    let (source, year) = (add_source(changes, place, "src", date, &code)?, date.year);
    let example = place.example(date);
    if !is_taken(&example) {
        changes.create(&example, &template::example(place)?)?;
    }
    changes.edit(&place.file(LIBRARY), |text| {
        let mut lines = Lines::of(&Listing::with_day(text, date)?);
        lines.add(&format!("pub mod y{year};"), "pub mod y20", lines.end());
        Ok(lines.text())
    })?;
    if repository.leaves_days_out() {
        let dates = repository.dates().iter().copied().chain([date]);
        for (year, dates) in dates.into_group_map_by(|date| date.year) {
            make_optional(changes, place, year, &dates)?;
        }
    }
    Ok(format!(
        "Added {source}, and {} for its example. `cargo aoc` is set to {year}.\n",
        example.display()
    ))
}

/// Gives each of these days the attribute that lets a build leave it out, unless it has a `cfg`.
fn make_optional(
    changes: &mut Changes,
    place: &Place,
    year: u16,
    dates: &[Date],
) -> Result<(), Failure> {
    let module = place.file(format!("src/y{year}/mod.rs"));
    if !is_taken(&module) {
        return Ok(());
    }
    changes.edit(&module, |text| {
        let mut lines = Lines::of(text);
        for date in dates {
            let attribute = format!(r#"#[cfg(any(day = "all", day = "{}"))]"#, date.with_a_slash());
            lines.add_attribute(&format!("pub mod day{:02};", date.day), &attribute, "#[cfg(");
        }
        Ok(lines.text())
    })
}

fn in_checkout(changes: &mut Changes, place: &Place, date: Date) -> Result<String, Failure> {
    let Date { year, day } = date;
    let sample = place::sample(date);
    // The template's tests read the example from where a repository keeps it.
    let example = format!("input/{}", place::name_of(date, examples::ENDING));
    let code = template::day(place, date)?.replace(&example, &format!("../{sample}"));
    let source = add_source(changes, place, "src/puzzles", date, &code)?;
    if is_taken(&place.example(date)) {
        return Err(Failure::error(format!(
            "{sample} already exists; if it is your own input, move it to inputs/personal/{year}/"
        )));
    }
    changes.create(&place.example(date), &template::example(place)?)?;
    let lists = [
        ("src/puzzles/mod.rs", "pub mod y", format!("pub mod y{year};")),
        (REGISTRY, "&super::", format!("    &super::y{year}::day{day:02}::DAY,")),
        (".gitignore", "!/inputs/2", format!("!/{sample}")),
    ];
    for (path, kind, line) in lists {
        changes.edit(&place.file(path), |text| {
            let mut lines = Lines::of(text);
            lines.add(&line, kind, lines.position(kind)?);
            Ok(lines.text())
        })?;
    }
    Ok(format!(
        "Added {source}, with a sample in {sample}, which git tracks.\n\
         Run it with: just run {date}\n"
    ))
}

/// Writes the day's file in its year's module under `folder`, and returns its name.
fn add_source(
    changes: &mut Changes,
    place: &Place,
    folder: &str,
    Date { year, day }: Date,
    code: &str,
) -> Result<String, Failure> {
    let source = place.file(format!("{folder}/y{year}/day{day:02}.rs"));
    changes.create(&source, code)?;
    let module = source.with_file_name("mod.rs");
    if !is_taken(&module) {
        changes.create(&module, &format!("//! Advent of Code {year}.\n\n"))?;
    }
    changes.edit(&module, |text| {
        let mut lines = Lines::of(text);
        lines.add(&format!("pub mod day{day:02};"), "pub mod day", lines.end());
        Ok(lines.text())
    })?;
    Ok(source.display().to_string())
}
