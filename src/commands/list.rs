//! `list`.

use super::page;
use crate::contest::modules::{GROUPS, Module};
use crate::day::puzzle::listed;
use crate::host::{Here, built_in_days};
use crate::repository::Repository;
use crate::terminal::{self, Failure};
use crate::{date::Date, day::Description, method::Method, record::Record};
use itertools::Itertools;

/// List your days; or the built-in days and the copyable modules
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  sunzi list\n  sunzi list --all")]
pub(super) struct Args {
    /// In a repository, also list the built-in days and the modules
    #[arg(long)]
    all: bool,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    let mut text = String::new();
    if let Some(repository) = &here.repository {
        text = format!("Your days:\n{}\n", own_days(here, repository));
        if !args.all {
            return terminal::print(
                &(text + "`sunzi list --all` adds the built-in days and the copyable modules.\n"),
            );
        }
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

/// A day is built only if it has options, since only its code knows their values.
fn own_days(here: &Here, repository: &Repository) -> String {
    let needs_a_build = |&date: &Date| {
        repository.registration(date).is_none_or(|it| it.has_options || it.date != date)
    };
    let mut built =
        here.days(&repository.dates().iter().copied().filter(needs_a_build).collect_vec());
    let mut text = String::new();
    for &date @ Date { year, day } in repository.dates() {
        let own_title = repository.registration(date).and_then(|it| it.title);
        let title =
            own_title.or_else(|| page::saved(&here.place, date)?.title()).unwrap_or_default();
        text += &match built.remove(&date).transpose() {
            Ok(built) => rows(
                here,
                &Description {
                    year,
                    day,
                    title,
                    ..built.map(|it| it.description).unwrap_or_default()
                },
            ),
            Err(failure) => format!("{}({})\n", label(date), failure.first_line()),
        };
    }
    text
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
