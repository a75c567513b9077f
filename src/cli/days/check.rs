//! `sunzi check`.

use super::answers::{Answers, Kept, on_one_line};
use super::{PERSONAL, find, personal_input, solve};
use crate::cli::failure::{Failure, Kind};
use crate::cli::{input::Input, terminal};
use crate::parse::escape;
use crate::puzzles::solver::Request;
use std::{panic, sync::mpsc, time::Duration};

/// Solve again every day whose answers were kept with `run --accept`, and compare
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  sunzi check")]
pub(in crate::cli) struct Args {}

pub(in crate::cli) fn main() -> Result<(), Failure> {
    let dates = Answers::dates()?;
    if dates.is_empty() {
        terminal::note(&format!(
            "{PERSONAL} under this folder has no answers yet; keep some with `sunzi run YEAR DAY --accept`"
        ));
        return Ok(());
    }
    terminal::print("Day      Part        Time  Result\n")?;
    let mut faults = Vec::new();
    for (year, day) in dates {
        let mut row = |part: &str, time: String, result: Result<String, Failure>| {
            let result = result.map_or_else(
                |failure| {
                    faults.push(failure.kind);
                    let label = if failure.kind == Kind::Differs { "DIFFERS" } else { "FAILED" };
                    format!("{label}: {}", failure.message.lines().next().unwrap_or(""))
                },
                |answer| format!("ok: {answer}"),
            );
            terminal::print(&format!("{year}/{day:<2}  {part:>4}  {time:>10}  {result}\n"))
        };
        let answers = match accepted(year, day) {
            Ok(answers) => answers,
            Err(failure) => {
                row("", String::new(), Err(failure))?;
                continue;
            }
        };
        for (part, kept) in (1..=2).filter_map(|part| Some((part, answers.get(part)?))) {
            let (time, result) = match surviving_a_panic(|| rerun(year, day, part)) {
                Ok((answer, time)) => (format!("{time:.1?}"), compare(&answer, kept)),
                Err(failure) => (String::new(), Err(failure)),
            };
            row(&part.to_string(), time, result)?;
        }
    }
    match faults.iter().max() {
        Some(&kind) => Err(Failure::new(
            kind,
            format!("{} of the kept answers did not come out again", faults.len()),
        )),
        None => Ok(()),
    }
}

/// The day's answers, of which there is at least one.
fn accepted(year: u16, day: u8) -> Result<Answers, Failure> {
    let answers = Answers::read(year, day)?;
    if answers.get(1).or(answers.get(2)).is_none() {
        return Err(Failure::error(format!("{} has no answer", answers.path.display())));
    }
    Ok(answers)
}

/// A part's answer, and the time from the text to it.
fn rerun(year: u16, day: u8, part: u8) -> Result<(String, Duration), Failure> {
    let (puzzle, input) = (find(year, day)?, Input::read(&personal_input(year, day))?);
    let mut report = solve(&*puzzle, &input, &Request { part: Some(part), ..Request::default() })?;
    let part = report.parts.remove(0);
    Ok((part.answer?, report.parse_time + part.time))
}

/// A day of the user's own may panic, and that is no reason to leave the others unchecked.
fn surviving_a_panic<T>(
    job: impl FnOnce() -> Result<T, Failure> + panic::UnwindSafe,
) -> Result<T, Failure> {
    let ((report, reports), usual) = (mpsc::channel(), panic::take_hook());
    panic::set_hook(Box::new(move |info| drop(report.send(info.to_string()))));
    let outcome = panic::catch_unwind(job);
    panic::set_hook(usual);
    let message = || escape(&reports.try_recv().unwrap_or("panicked".into()).replace('\n', " "));
    outcome.unwrap_or_else(|_| Err(Failure::error(message())))
}

fn compare(answer: &str, kept: Kept<'_>) -> Result<String, Failure> {
    let (line, old) = (on_one_line(answer), escape(kept.split().0));
    if kept.is(answer) {
        return Ok(line);
    }
    Err(Failure::new(Kind::Differs, format!("now {line}, but {old} was accepted")))
}
