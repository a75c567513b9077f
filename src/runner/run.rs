//! `run`.

mod args;
mod report;

use super::call::{self, call};
use super::days::{Day, Runner};
use super::failure::Failure;
use super::guard::Guard;
use super::place::{Place, is_taken};
use super::repository::Speed;
use super::{input::Input, terminal};
use crate::day::{Settings, examples};
use crate::limit::Limit;
pub(crate) use args::Args;
use args::Source;
use itertools::Itertools;
use report::Report;

pub(super) fn main(runner: &Runner, args: &Args) -> Result<(), Failure> {
    match start(runner, args) {
        Ok(Some(report)) => report.conclude(runner),
        Ok(None) => Ok(()),
        Err(failure) => fail_early(args, failure),
    }
}

/// Where the parts were not reached, the one failure is all of the JSON.
fn fail_early(args: &Args, failure: Failure) -> Result<(), Failure> {
    if args.json && !failure.is_reported {
        terminal::print_json(&failure.to_json())?;
    }
    Err(failure)
}

/// Solves the day. There is no report if the repository's own build has done that.
fn start<'a>(runner: &Runner, args: &'a Args) -> Result<Option<Report<'a>>, Failure> {
    let (when, source) = args.date_and_source()?;
    let date = when.or_edited_last(runner.repository.as_ref())?;
    if let Some(repository) = runner.builder_of(date) {
        let build = repository.build(date, if args.time { Speed::Full } else { Speed::Any })?;
        return build.hand_over(&when.completed_arguments(date)).map(|()| None);
    }
    let day = runner.find(date)?;
    runner.whose_day(date).inspect(|remark| terminal::note(remark));
    if args.accept {
        runner.place.need_input(date, "--accept")?;
    }
    let is_as_sent = source == Source::Own && args.settings.is_empty();
    let is_as_sent = is_as_sent && is_taken(&runner.place.input(date));
    let report = solve(runner, args, &input(&runner.place, &day, source)?, day)?;
    if is_as_sent {
        report.compare_with_what_is_known(&runner.place);
    }
    Ok(Some(report))
}

fn solve<'a>(
    runner: &Runner,
    args: &'a Args,
    input: &Input,
    day: Day,
) -> Result<Report<'a>, Failure> {
    let parts: Vec<u8> = match args.part {
        Some(part) => vec![part],
        None => day.puzzle.parts().iter().copied().sorted().collect(),
    };
    parts.iter().try_for_each(|&part| day.need_part(part))?;
    let (guard, mut report) = (guard(args, &day, input), Report::new(args, day.date, input));
    let before_the_parts = |limit: Limit| fail_early(args, limit.into());

    let constants = constants(&runner.place, args, &day, input);
    let settings = Settings { method: args.method, constants: &constants };
    let (loaded, time) = guard.watch(before_the_parts, || call::load(day.puzzle, input, &settings));
    let loaded = loaded?;
    report.add_time(None, time);
    let note = guard.watch(before_the_parts, || call(|| Ok(loaded.note()))).0?;
    note.inspect(|note| terminal::note(note));
    if args.explain {
        let explanation = guard.watch(before_the_parts, || call(|| Ok(loaded.explanation()))).0?;
        report.add_explanation(explanation)?;
    }
    for (index, &part) in parts.iter().enumerate() {
        let at_a_limit = |limit: Limit| {
            let mut report = report.clone();
            for &unsolved in &parts[index..] {
                report.add_part(unsolved, Err(limit.clone().into()))?;
            }
            report.conclude(runner)
        };
        let (answer, time) = guard.watch(at_a_limit, || call(|| Ok(loaded.part(part)?)));
        report.add_time(Some(part), time);
        report.add_part(part, answer)?;
    }
    // Dropping the parsed input is the last of the day's code that may panic.
    let (dropped, _) = call(|| {
        drop(loaded);
        Ok(())
    });
    report.failures.extend(dropped.err());
    Ok(report)
}

/// The day's values for examples, if the input is one, and after them those of `--set`, which win.
fn constants(place: &Place, args: &Args, day: &Day, input: &Input) -> Vec<(String, u64)> {
    let mut constants = examples::settings_of(&*day.puzzle);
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
    if !day.puzzle.has_limits() {
        return Guard::NONE.with(&args.guard);
    }
    let setting = args.settings.iter().rfind(|(name, _)| name.eq_ignore_ascii_case("budget"));
    let budget = setting.map(|&(_, steps)| steps);
    Guard::usual(args.method.unwrap_or_default(), input.text.len(), budget).with(&args.guard)
}

/// Always says what it read, so that nobody takes an example's answer for their own.
fn input(place: &Place, day: &Day, source: Source) -> Result<Input, Failure> {
    let own = place.input(day.date);
    let (input, advice) = match source {
        Source::File(file) => (Input::read(&place.named_file(&file))?, String::new()),
        Source::Example(number) => (day.example(place, number)?, String::new()),
        Source::Own if is_taken(&own) => (Input::read(&own)?, String::new()),
        Source::Own => {
            let advice = place.no_input_yet(day.date);
            match day.sample(place).ok().filter(|sample| !sample.text.trim().is_empty()) {
                Some(sample) => (sample, format!(", as you have {advice}")),
                None => return Err(Failure::error(format!("there is {advice}"))),
            }
        }
    };
    let guess =
        input.guess.as_ref().map(|guess| format!(", which is not UTF-8, as {}", guess.name));
    terminal::note(&format!("read {}{}{advice}", input.name, guess.unwrap_or_default()));
    Ok(input)
}
