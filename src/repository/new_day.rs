//! Adding a day: its file from the template, and its lines in the lists.
//!
//! Each step is skipped if it has been done, so a second try finishes one that was interrupted.

use super::lines::Lines;
use super::listing::Listing;
use super::place::{self, Place, REGISTRY};
use super::sources::{LIBRARY, Registration, Repository, text_of};
use super::template;
use crate::files::rust_source::{code_only, declared};
use crate::files::{changes::Changes, is_taken};
use crate::{date::Date, day::examples, terminal::Failure};
use std::path::{Path, PathBuf};

/// Returns the words that say what was added. It changes all of the files, or none.
pub(crate) fn add_day(place: &Place, date: Date) -> Result<String, Failure> {
    let _turn = place.hold("edit");
    let mut changes = Changes::default();
    let report = match &place.repository() {
        Some(repository) => in_repository(&mut changes, place, repository, date)?,
        None => in_checkout(&mut changes, place, date)?,
    };
    changes.keep();
    Ok(report)
}

/// Whether [`add_day`] has added it.
pub(crate) fn has_the_day(place: &Place, date: Date) -> bool {
    match place.repository() {
        Some(repository) => repository.has(date),
        None => text_of(&place.file(REGISTRY)).contains(&in_the_registry(date)),
    }
}

fn in_the_registry(Date { year, day }: Date) -> String {
    format!("    &super::y{year}::day{day:02}::DAY,")
}

fn in_repository(
    changes: &mut Changes,
    place: &Place,
    repository: &Repository,
    date: Date,
) -> Result<String, Failure> {
    let (Date { year, day }, src) = (date, place.file("src"));
    let year_module = module_file(&src, &format!("y{year}"), true);
    let source = module_file(&src.join(format!("y{year}")), &format!("day{day:02}"), false);
    let library = code_only(&text_of(&place.file(LIBRARY)));
    if library.split_whitespace().collect::<String>().contains(&format!("mody{year}{{")) {
        return Err(Failure::error(format!(
            "src/lib.rs holds the module y{year}; move its code to {}",
            year_module.display()
        )));
    }
    match text_of(&source) {
        _ if !is_taken(&source) => changes.create(&source, &template::day(place, date)?)?,
        code if code.is_empty() => {
            let code = template::day(place, date)?;
            changes.edit(&source, |_| Ok(code))?;
        }
        code if repository.has(date)
            || Registration::of(&code).is_none_or(|it| it.date != date) =>
        {
            return Err(Failure::exists(&source));
        }
        _ => {}
    }
    let example = place.example(date);
    if !is_taken(&example) {
        changes.create(&example, &template::example(place)?)?;
    }
    declare_day(changes, &year_module, date)?;
    changes.edit(&year_module, |text| Ok(made_optional(text, date)))?;
    // The list comes last, since it is what makes the day count.
    changes.edit(&place.file(LIBRARY), |text| {
        Ok(with_module(&Listing::with_day(text, date)?, &format!("y{year}"), "pub mod y20"))
    })?;
    Ok(format!(
        "Added {}, and {} for its example. `cargo aoc` is set to {year}.\n",
        source.display(),
        example.display()
    ))
}

/// Of `NAME.rs` and `NAME/mod.rs`, the one that is there, or else the usual one.
pub(super) fn module_file(folder: &Path, name: &str, is_usually_nested: bool) -> PathBuf {
    let (flat, nested) = (folder.join(format!("{name}.rs")), folder.join(name).join("mod.rs"));
    if is_taken(&nested) || is_usually_nested && !is_taken(&flat) { nested } else { flat }
}

/// Gives the day's module the attribute that lets a build leave it out, unless it has a `cfg` already.
pub(super) fn made_optional(year_module: &str, date: Date) -> String {
    let mut lines = Lines::of(year_module);
    let attribute = format!(r#"#[cfg(any(day = "all", day = "{}"))]"#, date.with_a_slash());
    lines.add_attribute(&format!("pub mod day{:02};", date.day), &attribute, "#[cfg(");
    lines.text()
}

fn in_checkout(changes: &mut Changes, place: &Place, date: Date) -> Result<String, Failure> {
    let Date { year, day } = date;
    let sample = place::sample(date);
    // The template's tests read the example from where a repository keeps it.
    let example = format!("input/{}", place::name_of(date, examples::ENDING));
    let code = template::day(place, date)?.replace(&example, &format!("../{sample}"));
    let source = place.file(format!("src/puzzles/y{year}/day{day:02}.rs"));
    changes.create(&source, &code)?;
    declare_day(changes, &source.with_file_name("mod.rs"), date)?;
    if is_taken(&place.example(date)) {
        return Err(Failure::error(format!(
            "{sample} already exists; if it is your own input, move it to inputs/personal/{year}/"
        )));
    }
    changes.create(&place.example(date), &template::example(place)?)?;
    let lists = [
        ("src/puzzles/mod.rs", "pub mod y", format!("pub mod y{year};")),
        (REGISTRY, "&super::", in_the_registry(date)),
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
        "Added {}, with a sample in {sample}, which git tracks.\nRun it with: just run {date}\n",
        source.display()
    ))
}

fn declare_day(
    changes: &mut Changes,
    year_module: &Path,
    Date { year, day }: Date,
) -> Result<(), Failure> {
    if !is_taken(year_module) {
        changes.create(year_module, &format!("//! Advent of Code {year}.\n\n"))?;
    }
    changes.edit(year_module, |text| Ok(with_module(text, &format!("day{day:02}"), "pub mod day")))
}

/// The code with `pub mod NAME;` among the lines that start with `kind`, unless it has that module.
fn with_module(text: &str, name: &str, kind: &str) -> String {
    let mut lines = Lines::of(text);
    if !declared(&code_only(text), &["mod"]).contains(&name) {
        if lines.position(kind).is_err() && text.trim_end().ends_with('}') {
            lines.end_with_a_blank_one();
        }
        lines.add(&format!("pub mod {name};"), kind, lines.end());
    }
    lines.text()
}
