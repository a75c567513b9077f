//! `run`.

use super::answers::{self, Existing};
use super::days::{self, Runner};
use super::failure::{Failure, Kind};
use super::guard::{self, Guard};
use super::place::{Place, is_taken};
use super::{date::Date, input::Input, terminal};
use crate::big::Method;
use crate::day::{Loaded, Puzzle, Settings};
use crate::limit::Limit;
use serde_json::{Value, json};
use std::path::PathBuf;

/// Solve a puzzle day
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi run 2020 13 my-input.txt
  sunzi run 2020 13 --part 2 --method sieve --time
  sunzi run 2024 14 --example --set width=11 --set height=7 --part 1
  sunzi run 2023 8 --explain
  sunzi run 2023 8 --accept")]
pub(crate) struct Args {
    #[command(flatten)]
    date: Date,
    /// The input, or `-` for standard input [default: your own input if it is there, else a stand-in]
    file: Option<PathBuf>,
    /// Read the day's example, though your own input is there
    #[arg(long, conflicts_with = "file")]
    example: bool,
    /// Print this part's answer alone
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=2))]
    part: Option<u8>,
    /// How to solve the congruences, on the days that `list` shows methods for
    #[arg(short, long, ignore_case = true)]
    method: Option<Method>,
    /// Override one of the constants that `list` shows
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = setting)]
    settings: Vec<(String, u64)>,
    /// Show how the puzzle reduces to congruences or periods
    #[arg(long)]
    explain: bool,
    /// Show how long parsing and each part took
    #[arg(long)]
    time: bool,
    /// Print the outcome as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    guard: guard::Args,
    /// Keep the answers beside your own input, for `check`
    #[arg(long, conflicts_with_all = ["file", "settings", "example"])]
    accept: bool,
    /// With --accept, replace answers that were kept before
    #[arg(long, requires = "accept", conflicts_with_all = ["file", "settings", "example"])]
    replace: bool,
}

fn setting(text: &str) -> Result<(String, u64), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    let value =
        value.trim().parse().map_err(|_| "the value must be an integer from 0 to 2^64 - 1")?;
    Ok((name.trim().to_owned(), value))
}

/// What has come of a day so far. Its text is printed as it comes, and its JSON at the end.
#[derive(Clone)]
struct Report<'a> {
    args: &'a Args,
    json: Value,
    times: Vec<String>,
    answers: Vec<(u8, String)>,
    failures: Vec<Failure>,
}

/// A day whose parts are ready to run.
struct Started<'a> {
    day: Box<dyn Loaded>,
    parts: Vec<u8>,
    guard: Guard,
    report: Report<'a>,
}

pub(super) fn main(runner: &Runner, args: &Args) -> Result<(), Failure> {
    let Started { day, parts, guard, mut report } = match start(runner, args) {
        Ok(started) => started,
        Err(failure) => return fail_early(args, failure),
    };
    for (index, &part) in parts.iter().enumerate() {
        let at_a_limit = |limit: Limit| {
            let mut report = report.clone();
            for &unsolved in &parts[index..] {
                report.add(unsolved, Err(limit.clone().into()))?;
            }
            report.conclude(&runner.place)
        };
        let (answer, time) = guard.watch(at_a_limit, || days::call(|| Ok(day.part(part)?)));
        report.times.push(format!("part {part} {time:.1?}"));
        report.add(part, answer)?;
    }
    report.conclude(&runner.place)
}

/// Before the parts, the one failure is all of the JSON.
fn fail_early(args: &Args, failure: Failure) -> Result<(), Failure> {
    if args.json {
        terminal::print_json(&failure.to_json())?;
    }
    Err(failure)
}

fn start<'a>(runner: &Runner, args: &'a Args) -> Result<Started<'a>, Failure> {
    runner.point_to_own_days(&[args.date]);
    let puzzle = runner.find(args.date)?;
    let input = input(runner, args, &*puzzle)?;
    let parts: Vec<u8> = args.part.map_or((1..=puzzle.parts()).collect(), |part| vec![part]);
    parts.iter().try_for_each(|&part| days::need_part(&*puzzle, part))?;
    let guard = guard(runner, args, &input);
    let at_a_limit = |limit: Limit| fail_early(args, limit.into());

    let settings = Settings { method: args.method, constants: &args.settings };
    let (day, parse_time) = guard.watch(at_a_limit, || days::load(puzzle, &input, &settings));
    let day = day?;
    day.note().inspect(|note| terminal::note(note));
    let mut report = Report {
        args,
        json: json!({ "year": args.date.year, "day": args.date.day, "input": input.name }),
        times: vec![format!("parsing {parse_time:.1?}")],
        answers: Vec::new(),
        failures: Vec::new(),
    };
    if args.explain {
        let explanation = guard.watch(at_a_limit, || days::call(|| Ok(day.explanation()))).0?;
        report.print(&format!("{explanation}\n"))?;
        report.json["explanation"] = explanation.into();
    }
    Ok(Started { day, parts, guard, report })
}

fn guard(runner: &Runner, args: &Args, input: &Input) -> Guard {
    if runner.built_in(args.date).is_none() {
        return Guard::NONE.with(&args.guard);
    }
    let setting = args.settings.iter().rfind(|(name, _)| name.eq_ignore_ascii_case("budget"));
    let budget = setting.map(|&(_, steps)| steps);
    Guard::usual(args.method.unwrap_or_default(), input.text.len(), budget).with(&args.guard)
}

impl Report<'_> {
    fn print(&self, text: &str) -> Result<(), Failure> {
        if self.args.json { Ok(()) } else { terminal::print(text) }
    }

    fn add(&mut self, part: u8, answer: Result<String, Failure>) -> Result<(), Failure> {
        let key = format!("part{part}");
        match answer {
            Ok(answer) => {
                self.print(&match self.args.part {
                    Some(_) => format!("{answer}\n"),
                    None => format!("Part {part}: {answer}\n"),
                })?;
                self.json[key] = json!({ "status": "solved", "answer": answer });
                self.answers.push((part, answer));
            }
            Err(mut failure) => {
                self.json[key] = failure.to_json();
                failure.message = format!("part {part}: {}", failure.message);
                // Whether a part that is not asked is a failure depends on the other.
                if failure.kind != Kind::NotAsked {
                    terminal::report(&mut failure);
                }
                self.failures.push(failure);
            }
        }
        Ok(())
    }

    fn conclude(mut self, place: &Place) -> Result<(), Failure> {
        if self.args.time {
            terminal::note(&self.times.join(", "));
        }
        if self.args.json {
            terminal::print_json(&self.json)?;
        }
        if self.args.accept && !self.answers.is_empty() {
            let existing = if self.args.replace { Existing::Replace } else { Existing::Keep };
            let accepted = answers::accept(place, self.args.date, &self.answers, existing);
            self.failures.extend(accepted.err());
        }
        self.gravest_failure().map_or(Ok(()), Err)
    }

    /// Reports them all. A part that the input does not ask about is no failure as long as the other
    /// part has a verdict.
    fn gravest_failure(mut self) -> Option<Failure> {
        let is_not_asked = |failure: &Failure| failure.kind == Kind::NotAsked;
        if !(self.answers.is_empty() && self.failures.iter().all(is_not_asked)) {
            for skipped in self.failures.extract_if(.., |failure| is_not_asked(failure)) {
                terminal::note(&format!("skipped {}", skipped.message));
            }
        }
        self.failures.iter_mut().for_each(terminal::report);
        self.failures.into_iter().max_by_key(|failure| failure.kind)
    }
}

/// Always says what it read, so that nobody takes an example's answer for their own.
fn input(runner: &Runner, args: &Args, puzzle: &dyn Puzzle) -> Result<Input, Failure> {
    if args.accept {
        runner.need_input(args.date, "--accept")?;
    }
    let own = runner.place.input(args.date);
    let (input, advice) = match &args.file {
        Some(file) => (Input::read(file)?, String::new()),
        None if args.example => (runner.example(args.date, puzzle)?, String::new()),
        None if is_taken(&own) => (Input::read(&own)?, String::new()),
        None => {
            let stand_in = runner.stand_in(args.date, puzzle)?;
            (
                stand_in,
                format!("; for your own answers, give a FILE or save it as {}", own.display()),
            )
        }
    };
    let guess =
        input.guess.as_ref().map(|guess| format!(", which is not UTF-8, as {}", guess.name));
    terminal::note(&format!("read {}{}{advice}", input.name, guess.unwrap_or_default()));
    Ok(input)
}
