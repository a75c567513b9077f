//! `run`.

use super::answers::{self, Existing};
use super::days::{self, Runner};
use super::failure::{Failure, Kind};
use super::place::{Place, is_taken};
use super::{date::Date, input::Input, terminal};
use crate::big::Method;
use crate::day::{Loaded, Puzzle, Settings};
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

/// A day under way. Its text is printed as it comes, and its JSON at the end.
struct Run<'a> {
    args: &'a Args,
    day: Box<dyn Loaded>,
    parts: Vec<u8>,
    json: Value,
    times: Vec<String>,
    answers: Vec<(u8, String)>,
    failures: Vec<Failure>,
}

pub(super) fn main(runner: &Runner, args: &Args) -> Result<(), Failure> {
    let started = Run::start(runner, args);
    if let (Err(failure), true) = (&started, args.json) {
        terminal::print_json(&failure.to_json())?;
    }
    let mut run = started?;
    for part in run.parts.clone() {
        run.solve(part)?;
    }
    if args.time {
        terminal::note(&run.times.join(", "));
    }
    if args.json {
        terminal::print_json(&run.json)?;
    }
    if args.accept && !run.answers.is_empty() {
        let existing = if args.replace { Existing::Replace } else { Existing::Keep };
        let accepted = answers::accept(&runner.place, args.date, &run.answers, existing);
        run.failures.extend(accepted.err());
    }
    run.conclude()
}

impl<'a> Run<'a> {
    /// Does all that comes before the parts.
    fn start(runner: &Runner, args: &'a Args) -> Result<Self, Failure> {
        let puzzle = runner.find(args.date)?;
        let input = input(runner, args, &*puzzle)?;
        let parts: Vec<u8> = args.part.map_or((1..=puzzle.parts()).collect(), |part| vec![part]);
        parts.iter().try_for_each(|&part| days::need_part(&*puzzle, part))?;
        let settings = Settings { method: args.method, constants: &args.settings };
        let (day, parse_time) = days::load(puzzle, &input, &settings);
        let run = Self {
            args,
            day: day?,
            parts,
            json: json!({ "year": args.date.year, "day": args.date.day, "input": input.name }),
            times: vec![format!("parsing {parse_time:.1?}")],
            answers: Vec::new(),
            failures: Vec::new(),
        };
        run.day.note().inspect(|note| terminal::note(note));
        if args.explain { run.explained() } else { Ok(run) }
    }

    fn explained(mut self) -> Result<Self, Failure> {
        let explanation = days::call(|| Ok(self.day.explanation())).0?;
        self.print(&format!("{explanation}\n"))?;
        self.json["explanation"] = explanation.into();
        Ok(self)
    }

    fn print(&self, text: &str) -> Result<(), Failure> {
        if self.args.json { Ok(()) } else { terminal::print(text) }
    }

    fn solve(&mut self, part: u8) -> Result<(), Failure> {
        let (answer, time) = days::call(|| Ok(self.day.part(part)?));
        self.times.push(format!("part {part} {time:.1?}"));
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

    /// Reports the failures, and returns the gravest. A part that the input does not ask about is no
    /// failure as long as the other part has a verdict.
    fn conclude(mut self) -> Result<(), Failure> {
        let is_not_asked = |failure: &Failure| failure.kind == Kind::NotAsked;
        if !(self.answers.is_empty() && self.failures.iter().all(is_not_asked)) {
            for skipped in self.failures.extract_if(.., |failure| is_not_asked(failure)) {
                terminal::note(&format!("skipped {}", skipped.message));
            }
        }
        self.failures.iter_mut().for_each(terminal::report);
        self.failures.into_iter().max_by_key(|failure| failure.kind).map_or(Ok(()), Err)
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
            let stand_in = match runner.place {
                Place::Checkout => Input::sample(puzzle.about().sample),
                Place::Own(_) => runner.example(args.date, puzzle)?,
            };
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
