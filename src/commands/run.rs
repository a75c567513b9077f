//! `run`.

mod args;
mod report;
mod watch;

use super::trial;
use crate::date::Date;
use crate::day::exchange::{Reply, Task};
use crate::day::puzzle::{Setting, latest, listed};
use crate::day::{Settings, examples::Example, guard::Guard};
use crate::files::{input::Input, is_taken};
use crate::host::{Day, Here, Output, Saves};
use crate::record::Record;
use crate::repository::Place;
use crate::terminal::{self, Failure, watcher};
pub(crate) use args::Args;
use args::Source;
use itertools::Itertools;
use report::Report;
use std::{rc::Rc, time::Duration};

/// How long an example may keep the user from the real answer.
const SECONDS: u32 = 3;
/// After this long without an answer, the examples that fail are shown without it.
const LONG: Duration = Duration::from_secs(2);

pub(super) fn main(args: &Args) -> Result<(), Failure> {
    let here = Here::find().or_else(|failure| fail(args, failure))?;
    let (when, source) = args.date_and_source(&here).or_else(|failure| fail(args, failure))?;
    if args.watch {
        return watch::main(here, args, when, &source);
    }
    let date = when.or_edited_last(here.repository.as_ref());
    let report = date.and_then(|date| start(&here, args, date, &source, None));
    report.or_else(|failure| fail(args, failure))?.conclude()
}

/// Where the parts were not reached, the one failure is all of the JSON.
fn fail<T>(args: &Args, failure: Failure) -> Result<T, Failure> {
    if args.json {
        terminal::print_json(&failure.to_json())?;
    }
    Err(failure)
}

fn start<'a>(
    here: &'a Here,
    args: &'a Args,
    date: Date,
    source: &Source,
    saves: Option<&Rc<Saves>>,
) -> Result<Report<'a>, Failure> {
    let (place, mut day) = (&here.place, here.day(date)?);
    if let Some(saves) = saves {
        day.watch(saves);
    }
    place.note_the_use_of(date);
    if args.accept {
        place.need_input(date, "--accept")?;
    }
    let input = input(place, &day, source)?;
    let parts = args.part.map_or_else(|| day.description.parts_in_order(), |part| vec![part]);
    let example = match source {
        Source::Example(number) if place.examples(date).contains_key(number) => {
            Example::read(*number, &place.nth_example(date, *number)).map(Some)
        }
        _ => Example::with_text(&place.folder_of_examples(date), date.day, &input.text),
    };
    let example = example.map_err(Failure::error)?;
    let settings = Settings {
        method: args.method,
        constants: constants(place, args, &day, &input, example.as_ref()),
    };
    let task = Task {
        settings,
        explain: args.explain,
        guard: guard(args, &day, &input),
        ..day.task(&input, parts)?
    };

    let mut report = Report::new(args, place, day.description.clone(), &input);
    if args.settings.is_empty() && *source == Source::Own {
        if is_taken(&place.input(date)) {
            report.record =
                Record::read(place, date).inspect_err(|it| terminal::note(&it.message)).ok();
        }
        for &part in &task.parts {
            // A star may settle a guess, so a slow example then gets more time.
            let has_a_star = report.record.as_ref().is_some_and(|record| record.has_a_star(part));
            let seconds = if has_a_star { trial::SECONDS } else { SECONDS };
            let findings = trial::findings(place, &day, part, seconds);
            let is_open =
                report.record.as_ref().and_then(Record::first_without_a_star) == Some(part);
            if findings.is_empty() && is_open && here.has(date) && terminal::is_watched() {
                trial::note_that_none_checks(part);
            }
            report.findings.extend(findings);
        }
    } else if args.settings.is_empty() {
        report.example = example;
    }
    solve(&day, &input, task, report)
}

fn solve<'a>(
    day: &Day,
    input: &Input,
    task: Task,
    mut report: Report<'a>,
) -> Result<Report<'a>, Failure> {
    let (mut unsolved, mut is_ready) = (task.parts.clone(), false);
    let mut replies = day.solve(task, Output::Shown)?;
    loop {
        let failed =
            report.findings.iter().filter(|it| !it.agrees && unsolved.first() == Some(&it.part));
        let failed = failed.cloned().collect_vec();
        let show_early = |work: watcher::Work| {
            if work.runs_after(LONG) {
                trial::show(&failed);
            }
        };
        match watcher::beside(show_early, || replies.next()).filter(|_| !day.patience.is_outdated())
        {
            None => return Ok(report),
            Some(Reply::Note(note)) => terminal::note(&note),
            Some(Reply::Explanation(explanation)) => report.add_explanation(explanation)?,
            Some(Reply::Ready(time)) => {
                is_ready = true;
                report.add_time(None, time);
            }
            Some(Reply::Part { part, time, answer }) => {
                unsolved.retain(|&other| other != part);
                report.add_time(Some(part), time);
                report.add_part(part, time, answer.map_err(|fault| input.blame(fault)))?;
            }
            Some(Reply::Stopped(fault)) if !is_ready => {
                trial::show(&report.findings);
                return Err(input.blame(fault));
            }
            Some(Reply::Stopped(fault)) if unsolved.is_empty() => {
                report.failures.push(fault.into())
            }
            Some(Reply::Stopped(fault)) => {
                for &part in &unsolved {
                    report.add_part(part, Duration::ZERO, Err(fault.clone().into()))?;
                }
            }
        }
    }
}

/// The values for an example, if the input is one, and after them those of `--set`, which win.
fn constants(
    place: &Place,
    args: &Args,
    day: &Day,
    input: &Input,
    example: Option<&Example>,
) -> Vec<Setting> {
    let usual = match example {
        Some(example) => example.settings(&day.description).constants,
        None if day.is_an_example(place, input) => day.description.in_examples.clone(),
        None => Vec::new(),
    };
    let constants = latest(usual.iter().chain(&args.settings));
    if constants.iter().any(|constant| !args.settings.contains(constant)) {
        terminal::note(&format!("this is an example, so it is solved with {}", listed(&constants)));
    }
    constants
}

fn guard(args: &Args, day: &Day, input: &Input) -> Guard {
    if !day.description.is_built_in() {
        return Guard::NONE.with(&args.guard);
    }
    let setting = args.settings.iter().rfind(|(name, _)| name.eq_ignore_ascii_case("budget"));
    let budget = setting.and_then(|(_, steps)| steps.parse().ok());
    Guard::usual(args.method.unwrap_or_default(), input.text.len(), budget).with(&args.guard)
}

/// Says what it read, so that nobody takes an example's answer for their own. On a terminal, the user's
/// own input goes without saying.
fn input(place: &Place, day: &Day, source: &Source) -> Result<Input, Failure> {
    let own = place.input(day.date);
    let (input, advice) = match source {
        Source::File(file) => (Input::read(&place.named_file(file))?, String::new()),
        Source::Example(number) => (day.example(place, *number)?, String::new()),
        Source::Own if is_taken(&own) => (Input::read(&own)?, String::new()),
        Source::Own => {
            let advice = place.no_input_yet(day.date);
            match day.sample(place).ok().filter(|sample| !sample.text.trim().is_empty()) {
                Some(sample) => (sample, format!(", as you have {advice}")),
                None => return Err(Failure::error(format!("there is {advice}"))),
            }
        }
    };
    if !(terminal::is_watched() && *source == Source::Own && advice.is_empty()) {
        terminal::note(&format!("read {}{advice}", input.name));
    }
    Ok(input)
}
