//! The days, as `list` shows them.

use super::repository::Speed;
use super::{date::Date, days::Runner, failure::Failure, terminal};
use crate::big::Method;
use itertools::Itertools;

/// The days of this binary, with their methods and constants.
pub(crate) fn compiled_days(runner: &Runner) -> String {
    let mut text = String::new();
    for puzzle in runner.puzzles() {
        text += &format!("{}{}\n", label(Date::of(&*puzzle)), puzzle.about().title);
        if puzzle.takes_method() {
            text += &format!("           --method {}\n", Method::ALL.iter().join("|"));
        }
        let constants =
            puzzle.constants().iter().map(|(name, value)| format!("{name}={value}")).join(", ");
        if !constants.is_empty() {
            text += &format!("           --set {constants}\n");
        }
    }
    text
}

/// Has the repository's own build list its days, since only their code knows their constants.
pub(crate) fn print_days_to_build(runner: &Runner) -> Result<(), Failure> {
    let Some(repository) = runner.builder() else { return Ok(()) };
    repository.build_what_compiles(repository.dates(), Speed::Any, &mut |dates, build| {
        let listed = build.and_then(|build| build.output(&["list".into()]));
        terminal::print(&match listed {
            Ok(output) => rows_of(dates, &String::from_utf8_lossy(&output.stdout)),
            Err(Failure { message, .. }) => {
                dates.iter().map(|&date| format!("{}({message})\n", label(date))).join("")
            }
        })
    })
}

fn label(Date { year, day }: Date) -> String {
    format!("  {year} {day:>2}  ")
}

/// A build may hold more days than it was asked for. The rows under a day are indented further.
fn rows_of(dates: &[Date], list: &str) -> String {
    let mut is_wanted = false;
    let rows = list.split_inclusive('\n').filter(|row| {
        if !row.starts_with("   ") {
            is_wanted = dates.iter().any(|&date| row.starts_with(&label(date)));
        }
        is_wanted
    });
    rows.collect()
}
