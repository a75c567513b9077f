//! `check`. Each part is solved apart, so that a day that ends its process stops no other.

use super::{limits, when};
use crate::date::Date;
use crate::day::{exchange::Task, guard::Guard, labelled, letters};
use crate::host::{Day, Here, Output};
use crate::record::{Answers, Judgement, Record};
use crate::repository::Place;
use crate::terminal::{self, Failure, Kind};
use crate::{files::input::Input, parse::escape};
use itertools::Itertools;
use std::collections::BTreeMap;
use std::time::Duration;

/// Solve again every day whose answers were kept, and compare
#[derive(clap::Args)]
#[command(
    after_help = "Without a date, it checks every day.\n\nExamples:\n  sunzi check\n  sunzi check 2022 15\n  sunzi check 2024 --timeout 10"
)]
pub(super) struct Args {
    #[command(flatten)]
    when: when::Args,
    #[command(flatten)]
    limits: limits::Args,
}

pub(super) fn main(here: &Here, Args { when, limits }: &Args) -> Result<(), Failure> {
    let when = when.alone()?;
    let mut dates = when.select(here, Answers::dates(&here.place)?)?;
    // A star counts though its answer was not kept, as when `submit` was killed.
    let others = when.select(here, here.dates())?.into_iter().filter(|date| !dates.contains(date));
    let (starred, unknown): (Vec<_>, Vec<_>) = others.partition(|&date| {
        !Record::read(&here.place, date).is_ok_and(|it| it.known_parts().is_empty())
    });
    dates.extend(starred);
    let count_the_rest = || {
        if here.repository.is_some() && !unknown.is_empty() {
            terminal::note(&format!(
                "{} of your days could not be checked, for want of an answer; `sunzi download --all` fetches those of your stars",
                unknown.len()
            ));
        }
    };
    if dates.is_empty() {
        let folder =
            here.place.inputs().join(when.year.map_or(String::new(), |year| year.to_string()));
        let cure = "keep some with `sunzi submit` or `sunzi run --accept`";
        terminal::note(&format!("{} has no answers yet; {cure}", folder.display()));
        count_the_rest();
        return Ok(());
    }
    let days = here.days(&dates);
    terminal::print("Day      Part        Time  Result\n")?;
    let mut table = Table::default();
    for (date, day) in days {
        table.add_day(&here.place, date, &day, Guard::NONE.with(limits))?;
    }
    let outcome = table.conclude();
    count_the_rest();
    outcome
}

#[derive(Default)]
struct Table {
    times: BTreeMap<Date, Duration>,
    faults: Vec<Kind>,
}

impl Table {
    fn add_day(
        &mut self,
        place: &Place,
        date: Date,
        day: &Result<Day, Failure>,
        guard: Guard,
    ) -> Result<(), Failure> {
        // A row's start is printed first, so that it shows which part is being solved.
        let start_row =
            |part: &str| terminal::print(&format!("{:<7}  {part:>4}  ", date.with_a_slash()));
        let record = match record_of(place, date) {
            Ok(record) => record,
            Err(failure) => {
                return start_row("").and_then(|()| self.end_row(date, None, Err(failure)));
            }
        };
        for part in record.known_parts() {
            start_row(&part.to_string())?;
            let solved = day.as_ref().map_err(Failure::clone).and_then(|day| {
                place.need_input(date, "`check`")?;
                let input = Input::read(&place.input(date))?;
                day.solve_one(
                    &input,
                    Task { guard, ..day.task(&input, vec![part])? },
                    Output::Hidden,
                )
            });
            // The parsing counts once for a day, in its first row.
            let time = match &solved {
                Ok(solved) if self.times.contains_key(&date) => Some(solved.solving),
                Ok(solved) => Some(solved.parsing.saturating_add(solved.solving)),
                Err(_) => None,
            };
            let result = solved.and_then(|solved| match record.judge(part, &solved.answer) {
                Judgement::Confirmed | Judgement::Kept => {
                    Ok(letters::read(&solved.answer).unwrap_or(solved.answer))
                }
                Judgement::Against(why) => Err(Failure::new(Kind::Differs, why)),
                Judgement::Unknown => {
                    let now = escape(&solved.answer);
                    Err(Failure::new(
                        Kind::Differs,
                        format!("now {now}, and the site has rejected the kept answer"),
                    ))
                }
            });
            self.end_row(date, time, result)?;
        }
        Ok(())
    }

    fn end_row(
        &mut self,
        date: Date,
        time: Option<Duration>,
        result: Result<String, Failure>,
    ) -> Result<(), Failure> {
        if let Some(time) = time {
            let total = self.times.entry(date).or_default();
            *total = total.saturating_add(time);
        }
        let verdict = match result {
            Ok(answer) => labelled("ok:", &answer.lines().map(escape).join("\n")),
            Err(failure) => {
                self.faults.push(failure.kind);
                failure.as_a_cell()
            }
        };
        let time = time.map_or(String::new(), |time| format!("{time:.1?}"));
        terminal::print(&format!("{time:>10}  {verdict}\n"))
    }

    fn conclude(self) -> Result<(), Failure> {
        if let Some((slowest, time)) = self.times.iter().max_by_key(|(_, time)| **time) {
            let total = self.times.values().copied().fold(Duration::ZERO, Duration::saturating_add);
            let (total, slowest) = (format!("{total:.1?}"), slowest.with_a_slash());
            terminal::print(&format!(
                "Total          {total:>10}  The slowest day is {slowest}, with {time:.1?}.\n"
            ))?;
        }
        let summary = format!("{} of the kept answers did not come out again", self.faults.len());
        self.faults.into_iter().max().map_or(Ok(()), |kind| Err(Failure::new(kind, summary)))
    }
}

/// The day's record, which knows at least one answer.
fn record_of(place: &Place, date: Date) -> Result<Record<'_>, Failure> {
    let record = Record::read(place, date)?;
    if record.known_parts().is_empty() {
        return Err(Failure::error(format!("{} has no answer", place.answers(date).display())));
    }
    Ok(record)
}
