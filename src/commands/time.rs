//! `time`.

mod measure;
mod readme;

use super::{limits, when};
use crate::date::Date;
use crate::day::{
    exchange::Task,
    guard::Guard,
    kept::{on_one_line, plain},
};
use crate::files::{input::Input, is_taken};
use crate::host::{Day, Here};
use crate::terminal::{self, Failure, Kind};
use measure::{Measured, measure};
use readme::Row;
use std::time::Duration;

/// Time the parsing, the parts and their variants
#[derive(clap::Args)]
#[command(after_help = "\
Without a date, it times every day.

Examples:
  sunzi time 2025 1
  sunzi time 2025
  sunzi time --readme")]
pub(super) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// Keep a table of stars and times in the repository's README.md
    #[arg(long)]
    readme: bool,
    #[command(flatten)]
    limits: limits::Args,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    if args.readme {
        here.need_a_repository("--readme")?;
    }
    let when = args.when.alone()?;
    let mut dates = when.select(here, here.dates())?;
    if when.day.is_none() && here.repository.is_some() {
        for date in dates.extract_if(.., |date| !is_taken(&here.place.input(*date))) {
            terminal::note(&format!("skipped {}, which has no input", date.in_words()));
        }
    }
    if dates.is_empty() {
        let cure =
            here.repository.as_ref().map_or("", |_| "; `sunzi download --all` fetches inputs");
        return Err(Failure::error(format!("there is no day to time{cure}")));
    }
    let days = here.days(&dates);
    terminal::print(&format!("{:<7}  {:<14}  {:>10}  {:>6}\n", "Day", "Step", "Time", "Runs"))?;
    let mut table =
        Table { guard: Guard::NONE.with(&args.limits), rows: Vec::new(), faults: Vec::new() };
    for (date, day) in days {
        match day.and_then(|day| Ok((input_of(here, &day)?, day))) {
            Ok((input, day)) => table.add_day(&day, &input)?,
            Err(failure) => drop(table.add_step(date, "", || Err(failure))?),
        }
    }
    let total: Duration = table.rows.iter().flat_map(|row| row.times).flatten().sum();
    terminal::print(&format!("{:<7}  {:<14}  {total:>10.1?}\n", "Total", ""))?;
    if args.readme {
        readme::update(here, &table.rows)?;
    }
    let summary = format!("{} of the steps failed or gave another answer", table.faults.len());
    // A part that is not written yet must not hide a variant that is wrong.
    let kind = if table.faults.contains(&Kind::Differs) { Kind::Differs } else { Kind::Error };
    if table.faults.is_empty() { Ok(()) } else { Err(Failure::new(kind, summary)) }
}

/// A day that carries a sample is timed on that until the user's input is there.
fn input_of(here: &Here, day: &Day) -> Result<Input, Failure> {
    if day.description.sample.is_some() && !is_taken(&here.place.input(day.date)) {
        terminal::note(&format!("{} is timed on its sample", day.date.in_words()));
        return day.sample(&here.place);
    }
    here.place.need_input(day.date, "`time`")?;
    Input::read(&here.place.input(day.date))
}

struct Table {
    guard: Guard,
    rows: Vec<Row>,
    faults: Vec<Kind>,
}

impl Table {
    fn add_day(&mut self, day: &Day, input: &Input) -> Result<(), Failure> {
        let (date, guard) = (day.date, self.guard);
        let time = |parts: Vec<u8>, variant: Option<String>| {
            measure(day, input, Task { guard, variant, ..day.task(input, parts)? })
        };
        let Some(parsing) = self.add_step(date, "parse", || time(Vec::new(), None))? else {
            return Ok(());
        };
        let mut row = Row { date, times: [Some(parsing.time), None, None] };
        for part in day.description.parts_in_order() {
            let usual = self.add_step(date, &format!("part {part}"), || time(vec![part], None))?;
            if let Some(cell) = row.times.get_mut(usize::from(part)) {
                *cell = usual.as_ref().map(|usual| usual.time);
            }
            for (_, name) in day.description.variants.iter().filter(|(number, _)| *number == part) {
                self.add_step(date, name, || {
                    agreeing(time(vec![part], Some(name.clone()))?, usual.as_ref())
                })?;
            }
        }
        self.rows.push(row);
        Ok(())
    }

    /// The row's start is printed first, so that it shows what is being timed.
    fn add_step(
        &mut self,
        date: Date,
        step: &str,
        time: impl FnOnce() -> Result<Measured, Failure>,
    ) -> Result<Option<Measured>, Failure> {
        terminal::print(&format!("{:<7}  {step:<14}  ", date.with_a_slash()))?;
        let measured = time();
        terminal::print(&match &measured {
            Ok(Measured { time, runs, .. }) => format!("{time:>10.1?}  {runs:>6}\n"),
            Err(failure) if failure.kind == Kind::NotAsked => format!("{}\n", failure.first_line()),
            Err(failure) => {
                self.faults.push(failure.kind);
                format!("{}\n", failure.as_a_cell())
            }
        })?;
        Ok(measured.ok())
    }
}

fn agreeing(variant: Measured, usual: Option<&Measured>) -> Result<Measured, Failure> {
    match usual {
        Some(usual) if plain(&usual.answer) != plain(&variant.answer) => {
            let [one, other] = [&variant, usual].map(|it| on_one_line(&it.answer));
            Err(Failure::new(Kind::Differs, format!("it gives {one}, but the part gives {other}")))
        }
        _ => Ok(variant),
    }
}
