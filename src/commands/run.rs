//! `run`.

mod args;
mod report;

use super::examples;
use crate::date::Date;
use crate::day::exchange::{Reply, Task};
use crate::day::{Settings, guard::Guard, puzzle::Setting};
use crate::files::{input::Input, is_taken};
use crate::host::{Day, Here, Output, Patience, Saves};
use crate::repository::Place;
use crate::terminal::{self, Failure};
pub(crate) use args::Args;
use args::Source;
use itertools::Itertools;
use report::Report;
use std::{rc::Rc, time::Duration};

/// How long an example may keep the user from the real answer.
const PATIENCE: Duration = Duration::from_secs(3);

pub(super) fn main(args: &Args) -> Result<(), Failure> {
    let chosen = Here::find().and_then(|here| {
        let (when, source) = args.date_and_source(&here)?;
        Ok((when.or_edited_last(here.repository.as_ref())?, source, here))
    });
    let (date, source, here) = chosen.or_else(|failure| fail(args, failure))?;
    if args.watch {
        return watch(&here, args, date, &source);
    }
    let report = start(&here, args, date, &source, Patience::default());
    report.or_else(|failure| fail(args, failure))?.conclude(&here)
}

/// Ends only at a fault in the arguments, or with Ctrl-C.
fn watch(here: &Here, args: &Args, date: Date, source: &Source) -> Result<(), Failure> {
    date.need_a_puzzle()?;
    let named = match source {
        Source::File(file) if file.as_os_str() == "-" => {
            return Err(Failure::error("--watch cannot read standard input again; name a file"));
        }
        Source::File(file) => Some(here.place.named_file(file)),
        _ => None,
    };
    loop {
        let saves = Rc::new(Saves::from_now_on(Here::at(&here.place), date, named.clone()));
        let (here, seen) = (&Here::at(&here.place), saves.clone());
        let patience = Patience { deadline: None, is_outdated: Some(Rc::new(move || seen.any())) };
        let report = start(here, args, date, source, patience);
        if !saves.any() {
            terminal::conclude(report.map_or_else(|it| fail(args, it), |it| it.conclude(here)));
            terminal::note("waiting for a save; Ctrl-C ends this");
        }
        saves.wait_for_one();
        terminal::note(&format!("a file was saved, so {} runs again", date.in_words()));
    }
}

/// Where the parts were not reached, the one failure is all of the JSON.
fn fail<T>(args: &Args, failure: Failure) -> Result<T, Failure> {
    if args.json {
        terminal::print_json(&failure.to_json())?;
    }
    Err(failure)
}

fn start<'a>(
    here: &Here,
    args: &'a Args,
    date: Date,
    source: &Source,
    patience: Patience,
) -> Result<Report<'a>, Failure> {
    let (place, mut day) = (&here.place, here.day(date)?);
    day.patience = patience;
    place.note_the_use_of(date);
    if args.accept {
        place.need_input(date, "--accept")?;
    }
    let is_own = *source == Source::Own && is_taken(&place.input(date));
    let (input, is_as_usual) = (input(place, &day, source)?, args.settings.is_empty());
    let parts = args.part.map_or_else(|| day.description.parts_in_order(), |part| vec![part]);
    if is_own && is_as_usual {
        examples::any_contradicts(place, &day, &parts, PATIENCE);
    }
    let report = solve(place, args, &input, &day, parts)?;
    if is_own && is_as_usual {
        report.compare_with_the_record(place);
    } else if is_as_usual {
        examples::compare(place, &day, &input, &report.answers);
    }
    Ok(report)
}

fn solve<'a>(
    place: &Place,
    args: &'a Args,
    input: &Input,
    day: &Day,
    mut unsolved: Vec<u8>,
) -> Result<Report<'a>, Failure> {
    let task = day.task(input, unsolved.clone())?;
    let settings = Settings { method: args.method, constants: constants(place, args, day, input) };
    let task = Task { settings, explain: args.explain, guard: guard(args, day, input), ..task };
    let (mut report, mut is_ready) = (Report::new(args, day.date, input), false);
    for reply in day.solve(task, Output::Shown)?.take_while(|_| !day.patience.is_outdated()) {
        match reply {
            Reply::Note(note) => terminal::note(&note),
            Reply::Explanation(explanation) => report.add_explanation(explanation)?,
            Reply::Ready(time) => {
                is_ready = true;
                report.add_time(None, time);
            }
            Reply::Part { part, time, answer } => {
                unsolved.retain(|&other| other != part);
                report.add_time(Some(part), time);
                report.add_part(part, answer.map_err(|fault| input.blame(fault)))?;
            }
            Reply::Stopped(fault) if !is_ready => return Err(input.blame(fault)),
            Reply::Stopped(fault) if unsolved.is_empty() => report.failures.push(fault.into()),
            Reply::Stopped(fault) => {
                for &part in &unsolved {
                    report.add_part(part, Err(fault.clone().into()))?;
                }
            }
        }
    }
    Ok(report)
}

/// The day's values for examples, if the input is one, and after them those of `--set`, which win.
fn constants(place: &Place, args: &Args, day: &Day, input: &Input) -> Vec<Setting> {
    let mut constants = day.description.in_examples.clone();
    constants
        .retain(|(name, _)| !args.settings.iter().any(|(set, _)| set.eq_ignore_ascii_case(name)));
    if constants.is_empty() || !day.is_an_example(place, input) {
        return args.settings.clone();
    }
    let values = constants.iter().map(|(name, value)| format!("{name}={value}")).join(", ");
    terminal::note(&format!("this is an example, so it is solved with {values}"));
    [constants, args.settings.clone()].concat()
}

fn guard(args: &Args, day: &Day, input: &Input) -> Guard {
    if !day.description.is_built_in() {
        return Guard::NONE.with(&args.guard);
    }
    let setting = args.settings.iter().rfind(|(name, _)| name.eq_ignore_ascii_case("budget"));
    let budget = setting.and_then(|(_, steps)| steps.parse().ok());
    Guard::usual(args.method.unwrap_or_default(), input.text.len(), budget).with(&args.guard)
}

/// Always says what it read, so that nobody takes an example's answer for their own.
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
    terminal::note(&format!("read {}{advice}", input.name));
    Ok(input)
}
