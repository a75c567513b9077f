//! `check`.

use super::days::Runner;
use super::failure::{Failure, Kind};
use super::{answers::Answers, date::Date, place::Place, terminal};

/// Solve again every day whose answers were kept with `run --accept`, and compare
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  sunzi check")]
pub(crate) struct Args {}

pub(super) fn main(runner: &Runner) -> Result<(), Failure> {
    let dates = Answers::dates(&runner.place)?;
    runner.point_to_own_days(&dates);
    if dates.is_empty() {
        let folder = runner.place.inputs();
        let cure = "keep some with `run YEAR DAY --accept`";
        terminal::note(&format!("{} has no answers yet; {cure}", folder.display()));
        return Ok(());
    }
    check_all(runner, &dates)
}

fn check_all(runner: &Runner, dates: &[Date]) -> Result<(), Failure> {
    terminal::print("Day      Part        Time  Result\n")?;
    let mut faults = Vec::new();
    for &date in dates {
        let mut row = |part: &str, time: &str, result: Result<String, Failure>| {
            faults.extend(result.as_ref().err().map(|failure| failure.kind));
            let (Date { year, day }, result) = (date, verdict(result));
            terminal::print(&format!("{year}/{day:<2}  {part:>4}  {time:>10}  {result}\n"))
        };
        let answers = match accepted(&runner.place, date) {
            Ok(answers) => answers,
            Err(failure) => {
                row("", "", Err(failure))?;
                continue;
            }
        };
        for (part, kept) in (1..=2).filter_map(|part| Some((part, answers.get(part)?))) {
            let (time, result) = match runner.solve_part(date, part) {
                Ok((answer, time)) => (format!("{time:.1?}"), kept.compare(&answer)),
                Err(failure) => (String::new(), Err(failure)),
            };
            row(&part.to_string(), &time, result)?;
        }
    }
    let summary = format!("{} of the kept answers did not come out again", faults.len());
    faults.into_iter().max().map_or(Ok(()), |kind| Err(Failure::new(kind, summary)))
}

fn verdict(result: Result<String, Failure>) -> String {
    match result {
        Ok(answer) => format!("ok: {answer}"),
        Err(Failure { kind, message, .. }) => {
            let label = if kind == Kind::Differs { "DIFFERS" } else { "FAILED" };
            format!("{label}: {}", message.lines().next().unwrap_or(""))
        }
    }
}

/// The day's answers, of which there is at least one.
fn accepted(place: &Place, date: Date) -> Result<Answers, Failure> {
    let answers = Answers::read(place, date)?;
    if answers.get(1).or(answers.get(2)).is_none() {
        return Err(Failure::error(format!("{} has no answer", answers.path.display())));
    }
    Ok(answers)
}
