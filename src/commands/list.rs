//! `list`.

use super::page;
use crate::contest::modules::{GROUPS, Module};
use crate::day::puzzle::listed;
use crate::host::{Here, built_in_days};
use crate::terminal::{self, Failure};
use crate::{date::Date, day::Description, method::Method, record::Record};
use itertools::Itertools;

/// List the puzzles, with their methods and constants, and the copyable modules
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  sunzi list")]
pub(super) struct Args {}

pub(super) fn main(here: &Here) -> Result<(), Failure> {
    let mut text = String::new();
    if let Some(repository) = here.repository.as_ref().filter(|it| !it.dates().is_empty()) {
        text += "Your days:\n";
        for (date, day) in here.days(repository.dates()) {
            text += &match day {
                Ok(day) => {
                    let of_the_page = || page::saved(&here.place, date)?.title();
                    let title = repository.registration(date).and_then(|it| it.title);
                    let title = title.or_else(of_the_page).unwrap_or_default();
                    rows(here, &Description { title, ..day.description })
                }
                Err(failure) => format!("{}({})\n", label(date), failure.first_line()),
            };
        }
        text += "\n";
    }
    text += "Puzzles, for `sunzi run YEAR DAY`:\n";
    text.extend(built_in_days().iter().map(|day| rows(here, day)));
    text += "\nModules, for `sunzi snippet MODULE`:\n";
    for (title, names) in GROUPS {
        text += &format!("  {title}\n");
        for module in names.iter().filter_map(|name| Module::find(name)) {
            text += &format!("    {:<15} {}\n", module.name, module.summary());
        }
    }
    terminal::print(&text)
}

fn rows(here: &Here, day: &Description) -> String {
    let stars = match Record::read(&here.place, Date::of(day)) {
        Ok(record) if record.has_another_input() => {
            "  (the input has changed since its answers were kept)".into()
        }
        Ok(record) if record.stars() > 0 => format!("  {}", "*".repeat(record.stars())),
        Ok(_) => String::new(),
        Err(failure) => format!("  ({})", failure.first_line()),
    };
    let mut text = format!("{}{}{stars}\n", label(Date::of(day)), day.title);
    if day.takes_method {
        text += &format!("           --method {}\n", Method::ALL.iter().join("|"));
    }
    if !day.constants.is_empty() {
        text += &format!("           --set {}\n", listed(&day.constants));
    }
    text
}

fn label(Date { year, day }: Date) -> String {
    format!("  {year} {day:>2}  ")
}
