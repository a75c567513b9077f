//! `sunzi run`.

use super::{answers::Answers, find, personal_input, replace};
use crate::big::Method;
use crate::cli::failure::{Failure, Kind};
use crate::cli::{input::Input, terminal};
use crate::puzzles::solver::{About, PartReport, Report, Request};
use itertools::Itertools;
use serde_json::json;
use std::path::PathBuf;

/// Solve a puzzle day
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi run 2020 13 my-input.txt
  sunzi run 2020 13 --part 2 --method sieve --time
  sunzi run 2024 14 example.txt --set width=11 --set height=7 --part 1
  sunzi run 2023 8 --explain
  sunzi run 2023 8 --accept")]
pub(in crate::cli) struct Args {
    /// The puzzle's year
    year: u16,
    /// The puzzle's day
    day: u8,
    /// The input, or `-` for standard input [default: inputs/personal/YEAR/dayDAY.txt if it exists,
    /// else the built-in sample]
    file: Option<PathBuf>,
    /// Print this part's answer alone
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=2))]
    part: Option<u8>,
    /// How to solve the congruences, on the days that `sunzi list` shows methods for
    #[arg(short, long, ignore_case = true)]
    method: Option<Method>,
    /// Override one of the constants that `sunzi list` shows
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
    /// Keep the answers beside your personal input, for `sunzi check`
    #[arg(long, conflicts_with_all = ["file", "settings"])]
    accept: bool,
    /// With --accept, replace answers that were kept before
    #[arg(long, requires = "accept", conflicts_with_all = ["file", "settings"])]
    replace: bool,
}

fn setting(text: &str) -> Result<(String, u64), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    let value =
        value.trim().parse().map_err(|_| "the value must be an integer from 0 to 2^64 - 1")?;
    Ok((name.trim().to_owned(), value))
}

pub(in crate::cli) fn main(args: &Args) -> Result<(), Failure> {
    let solved = solve(args);
    if let (Err(failure), true) = (&solved, args.json) {
        terminal::print_json(&failure.to_json())?;
    }
    let (name, report) = solved?;
    let mut json = json!({ "year": args.year, "day": args.day, "input": name });
    let mut text = String::new();
    if let Some(explanation) = &report.explanation {
        json["explanation"] = explanation.as_str().into();
        text = format!("{explanation}\n");
    }
    if args.time {
        let parts =
            report.parts.iter().map(|part| format!("part {} {:.1?}", part.number, part.time));
        terminal::note(&format!("parsing {:.1?}, {}", report.parse_time, parts.format(", ")));
    }
    let answers = report
        .parts
        .iter()
        .filter_map(|part| Some((part.number, part.answer.clone().ok()?)))
        .collect_vec();
    let mut failures = Vec::new();
    for PartReport { number, answer, .. } in report.parts {
        json[format!("part{number}")] = match answer.map_err(Failure::from) {
            Ok(answer) => {
                let label =
                    if args.part.is_some() { String::new() } else { format!("Part {number}: ") };
                text += &format!("{label}{answer}\n");
                json!({ "status": "solved", "answer": answer })
            }
            Err(mut failure) => {
                let json = failure.to_json();
                failure.message = format!("part {number}: {}", failure.message);
                failures.push(failure);
                json
            }
        };
    }
    if args.json { terminal::print_json(&json) } else { terminal::print(&text) }?;
    if args.accept && !answers.is_empty() {
        failures.extend(accept(args, &answers).err());
    }
    conclude(failures, !answers.is_empty())
}

/// Keeps all the answers or, if one would replace another unasked, none.
fn accept(args: &Args, answers: &[(u8, String)]) -> Result<(), Failure> {
    // The file of answers is about to be replaced, so it is the input that takes the lock.
    let _turn = replace::hold(&personal_input(args.year, args.day));
    let mut kept = Answers::read(args.year, args.day)?;
    for (part, answer) in answers {
        if let Some(old) = kept.set(*part, answer).filter(|_| !args.replace) {
            return Err(Failure::error(format!(
                "{} has another answer to part {part}, {old}; nothing was changed, unless you add --replace",
                kept.path.display()
            )));
        }
    }
    kept.write()?;
    terminal::note(&format!("kept the answers in {}", kept.path.display()));
    Ok(())
}

/// Reports all but the gravest failure, and returns that. A part that the input does not ask about
/// is no failure as long as the other part has a verdict.
fn conclude(mut failures: Vec<Failure>, answered: bool) -> Result<(), Failure> {
    if answered || failures.iter().any(|failure| failure.kind != Kind::NotAsked) {
        for skipped in failures.extract_if(.., |failure| failure.kind == Kind::NotAsked) {
            terminal::note(&format!("skipped {}", skipped.message));
        }
    }
    failures.sort_by_key(|failure| failure.kind);
    let gravest = failures.pop();
    for failure in failures {
        terminal::report(&failure);
    }
    gravest.map_or(Ok(()), Err)
}

/// The input's name, and what came of it.
fn solve(args: &Args) -> Result<(String, Report), Failure> {
    let puzzle = find(args.year, args.day)?;
    let input = input(args, &puzzle.about())?;
    let request = Request {
        part: args.part,
        method: args.method,
        settings: &args.settings,
        explain: args.explain,
    };
    let report = super::solve(&*puzzle, &input, &request)?;
    report.note.iter().for_each(|note| terminal::note(note));
    Ok((input.name, report))
}

/// Always says what it read, so that nobody takes the sample's answer for their own.
fn input(args: &Args, about: &About) -> Result<Input, Failure> {
    let personal = personal_input(about.year, about.day);
    let exists = args.file.is_none() && personal.symlink_metadata().is_ok();
    if args.accept && !exists {
        let (year, day, path) = (about.year, about.day, personal.display());
        let cure = format!("bring it with `just input {year} {day} FILE`");
        return Err(Failure::error(format!("--accept needs your own input as {path}; {cure}")));
    }
    let Some(path) = args.file.as_ref().or(exists.then_some(&personal)) else {
        terminal::note(&format!(
            "read the built-in sample; for your own answers, give a FILE or save it as {}",
            personal.display()
        ));
        return Ok(Input::given("the built-in sample", about.sample.to_owned()));
    };
    let input = Input::read(path)?;
    let guess =
        input.guess.as_ref().map(|guess| format!(", which is not UTF-8, as {}", guess.name));
    terminal::note(&format!("read {}{}", input.name, guess.unwrap_or_default()));
    Ok(input)
}
