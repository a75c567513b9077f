//! `new`: a day from the template, and its lines in the lists.

use super::lines::Lines;
use super::place::{self, Place, REGISTRY, is_taken};
use super::{changes::Changes, date::Date, failure::Failure, replace, terminal};
use std::fs;

/// Add a day, from templates/day.rs
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  sunzi new 2025 1")]
pub(crate) struct Args {
    #[command(flatten)]
    date: Date,
}

pub(super) fn main(place: &Place, &Args { date }: &Args) -> Result<(), Failure> {
    date.need_a_puzzle()?;
    let _turn = replace::hold(&place.file("Cargo.toml"));
    let mut changes = Changes::default();
    let report = match place {
        Place::Own(_) => in_own_repository(&mut changes, place, date)?,
        Place::Checkout(_) => in_checkout(&mut changes, place, date)?,
    };
    changes.keep();
    terminal::print(&format!("{report}\nRun it with: just run {date}\n"))
}

fn in_own_repository(changes: &mut Changes, place: &Place, date: Date) -> Result<String, Failure> {
    let Date { year, day } = date;
    let source = add_source(changes, place, "src", date)?;
    let example = place.example(date);
    if !is_taken(&example) {
        changes.create(&example, &template(place, "day.txt")?)?;
    }
    changes.edit(&place.file("src/lib.rs"), |text| {
        let mut lines = Lines::of(text);
        let chosen = lines.position("cargo_aoc =")?;
        lines.set_statement(chosen, &format!("    cargo_aoc = {year};"));
        lines.add(&format!("    {year}: y{year}::day{day:02},"), "20", chosen + 1);
        lines.add(&format!("pub mod y{year};"), "pub mod y20", lines.end());
        Ok(lines.text())
    })?;
    Ok(format!(
        "Added {source}, with an example in {}. `cargo aoc` is set to {year}.\n\
         Save your input as {}, or get it with: just download {date}",
        example.display(),
        place.input(date).display()
    ))
}

fn in_checkout(changes: &mut Changes, place: &Place, date: Date) -> Result<String, Failure> {
    let Date { year, day } = date;
    if !place.file(REGISTRY).exists() {
        let why =
            "this folder is no repository of days; go to one, or make one with `sunzi init DIR`";
        return Err(Failure::error(why));
    }
    let source = add_source(changes, place, "src/puzzles", date)?;
    let sample = place::sample(date);
    if is_taken(&place.example(date)) {
        return Err(Failure::error(format!(
            "{sample} already exists; if it is your own input, move it to inputs/personal/{year}/"
        )));
    }
    changes.create(&place.example(date), &template(place, "day.txt")?)?;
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
        "Added {source}, with a sample in {sample}.\n\
         Git tracks the sample, so bring your own input with: just input {date} FILE"
    ))
}

/// Writes the day's file in its year's module under `folder`, and returns its name.
fn add_source(
    changes: &mut Changes,
    place: &Place,
    folder: &str,
    Date { year, day }: Date,
) -> Result<String, Failure> {
    let source = place.file(format!("{folder}/y{year}/day{day:02}.rs"));
    let code = template(place, "day.rs")?;
    let code = code.replace("__YEAR__", &year.to_string()).replace("__DAY__", &day.to_string());
    changes.create(&source, &code)?;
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

fn template(place: &Place, name: &str) -> Result<String, Failure> {
    let path = place.file("templates").join(name);
    fs::read_to_string(&path).map_err(|error| Failure::cannot("read", &path, &error))
}
