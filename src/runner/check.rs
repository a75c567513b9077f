//! `check`. Each part runs in a process of its own, so that a day that aborts ends nothing else.

mod solved;

use super::answers::Answers;
use super::date::{self, Date};
use super::failure::{Failure, Kind};
use super::repository::{Build, Speed};
use super::{days::Runner, place::Place, terminal};
use crate::{day::labelled, parse::escape};
use itertools::Itertools;
use solved::solve;
use std::collections::BTreeMap;
use std::time::Duration;

/// Solve again every day whose answers were kept, and compare
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  sunzi check\n  sunzi check 2024")]
pub(crate) struct Args {
    /// Check this year alone
    year: Option<u16>,
}

pub(super) fn main(runner: &Runner, &Args { year }: &Args) -> Result<(), Failure> {
    year.map_or(Ok(()), date::need_a_year)?;
    let mut dates = Answers::dates(&runner.place)?;
    dates.retain(|date| year.is_none_or(|year| year == date.year));
    if dates.is_empty() {
        let folder =
            runner.place.inputs().join(year.map_or(String::new(), |year| year.to_string()));
        let cure = "keep some with `sunzi submit` or `sunzi run --accept`";
        terminal::note(&format!("{} has no answers yet; {cure}", folder.display()));
        return Ok(());
    }
    let to_build = dates.iter().copied().filter(|&date| runner.builder_of(date).is_some());
    let (to_build, mut table) = (to_build.collect_vec(), Table::new(runner, &dates));
    if let Some(repository) = runner.builder() {
        repository.build_what_compiles(&to_build, Speed::Full, &mut |dates, build| {
            dates.iter().try_for_each(|&date| table.add_days_up_to(date, &build))
        })?;
    }
    table.conclude()
}

struct Table<'a> {
    runner: &'a Runner,
    /// The days that have no row yet, in order.
    waiting: &'a [Date],
    has_heading: bool,
    times: BTreeMap<Date, Duration>,
    faults: Vec<Kind>,
}

impl<'a> Table<'a> {
    fn new(runner: &'a Runner, waiting: &'a [Date]) -> Self {
        Self { runner, waiting, has_heading: false, times: BTreeMap::new(), faults: Vec::new() }
    }

    /// Checks a day of the repository with its build, after the days of this binary that precede it.
    fn add_days_up_to(
        &mut self,
        date: Date,
        build: &Result<Build, Failure>,
    ) -> Result<(), Failure> {
        while self.waiting.first().is_some_and(|&next| next < date) {
            self.add_a_compiled_day()?;
        }
        self.add_day(build)
    }

    fn add_a_compiled_day(&mut self) -> Result<(), Failure> {
        let date = self.waiting[0];
        let build = self.runner.find(date).and_then(|_| Build::this_one());
        if let Some(remark) = self.runner.whose_day(date).filter(|_| build.is_ok()) {
            terminal::note(&remark);
        }
        self.add_day(&build)
    }

    /// Checks the first day that is waiting.
    fn add_day(&mut self, build: &Result<Build, Failure>) -> Result<(), Failure> {
        let date = self.waiting[0];
        self.waiting = &self.waiting[1..];
        let answers = match kept_answers(&self.runner.place, date) {
            Ok(answers) => answers,
            Err(failure) => return self.add_row(date, "", None, Err(failure)),
        };
        for (part, kept) in (1..=2).filter_map(|part| Some((part, answers.get(part)?))) {
            let build = build.as_ref().map_err(Failure::clone);
            let solved = build.and_then(|build| solve(build, &self.runner.place, date, part));
            // The parsing counts once for a day, in its first row.
            let counts_parsing = !self.times.contains_key(&date);
            let time = solved.as_ref().ok().and_then(|solved| solved.time(counts_parsing));
            let result =
                solved.and_then(|solved| kept.compare(&solved.answer).map(|()| solved.answer));
            self.add_row(date, &part.to_string(), time, result)?;
        }
        Ok(())
    }

    fn add_row(
        &mut self,
        date: Date,
        part: &str,
        time: Option<Duration>,
        result: Result<String, Failure>,
    ) -> Result<(), Failure> {
        // The heading waits for the first row, so that what cargo prints stands above it.
        if !std::mem::replace(&mut self.has_heading, true) {
            terminal::print("Day      Part        Time  Result\n")?;
        }
        self.faults.extend(result.as_ref().err().map(|failure| failure.kind));
        if let Some(time) = time {
            let total = self.times.entry(date).or_default();
            *total = total.saturating_add(time);
        }
        let (day, time) = (date.with_a_slash(), time.map_or(String::new(), |t| format!("{t:.1?}")));
        terminal::print(&format!("{day:<7}  {part:>4}  {time:>10}  {}\n", verdict(result)))
    }

    fn conclude(mut self) -> Result<(), Failure> {
        while !self.waiting.is_empty() {
            self.add_a_compiled_day()?;
        }
        if let Some((slowest, time)) = self.times.iter().max_by_key(|(_, time)| **time) {
            let total = self.times.values().copied().fold(Duration::ZERO, Duration::saturating_add);
            let (total, slowest) = (format!("{total:.1?}"), slowest.with_a_slash());
            terminal::print(&format!(
                "Total          {total:>10}  The slowest day is {slowest}, with {time:.1?}.\n"
            ))?;
            self.runner.doubt_about_times().inspect(|doubt| terminal::note(doubt));
        }
        let summary = format!("{} of the kept answers did not come out again", self.faults.len());
        self.faults.into_iter().max().map_or(Ok(()), |kind| Err(Failure::new(kind, summary)))
    }
}

fn verdict(result: Result<String, Failure>) -> String {
    match result {
        Ok(answer) => labelled("ok:", &answer.lines().map(escape).join("\n")),
        Err(Failure { kind, message, .. }) => {
            let label = if kind == Kind::Differs { "DIFFERS" } else { "FAILED" };
            format!("{label}: {}", message.lines().next().unwrap_or(""))
        }
    }
}

/// The day's answers, of which there is at least one.
fn kept_answers(place: &Place, date: Date) -> Result<Answers, Failure> {
    let answers = Answers::read(place, date)?;
    if answers.get(1).or(answers.get(2)).is_none() {
        return Err(Failure::error(format!("{} has no answer", answers.path.display())));
    }
    Ok(answers)
}
