//! The subcommands that need the puzzle days.

mod answers;
pub(super) mod check;
mod replace;
pub(super) mod run;

use super::failure::{Failure, Kind};
use super::input::Input;
use crate::big::Method;
use crate::puzzles::solver::{About, Puzzle, Report, Request};
use crate::puzzles::{PuzzleError, registry};
use itertools::Itertools;
use std::path::PathBuf;

/// Where personal inputs and their answers are, in a folder for each year.
const PERSONAL: &str = "inputs/personal";

fn personal_input(year: u16, day: u8) -> PathBuf {
    format!("{PERSONAL}/{year}/day{day}.txt").into()
}

fn find(year: u16, day: u8) -> Result<Box<dyn Puzzle>, Failure> {
    let date = |about: About| (about.year, about.day);
    registry::all().find(|puzzle| date(puzzle.about()) == (year, day)).ok_or_else(|| {
        let known =
            registry::all().map(|puzzle| date(puzzle.about())).map(|(y, d)| format!("{y} {d}"));
        Failure::error(format!(
            "there is no solver for {year} day {day}; the days are {}",
            known.format(", ")
        ))
    })
}

fn solve(puzzle: &dyn Puzzle, input: &Input, request: &Request<'_>) -> Result<Report, Failure> {
    super::progress::show("solving", 0, |_| puzzle.run(&input.text, request)).map_err(|error| {
        match error {
            PuzzleError::Parse(error) => input.refuse(&error),
            error => error.into(),
        }
    })
}

/// The days' part of `sunzi list`.
pub(super) fn list() -> String {
    let mut text = "Puzzles, for `sunzi run YEAR DAY`:\n".to_owned();
    for puzzle in registry::all() {
        let About { year, day, title, .. } = puzzle.about();
        text += &format!("  {year} {day:>2}  {title}\n");
        if puzzle.takes_method() {
            text += &format!("           --method {}\n", Method::ALL.iter().join("|"));
        }
        let constants =
            puzzle.constants().iter().map(|(name, value)| format!("{name}={value}")).join(", ");
        if !constants.is_empty() {
            text += &format!("           --set {constants}\n");
        }
    }
    text
}

impl From<PuzzleError> for Failure {
    fn from(error: PuzzleError) -> Self {
        match error {
            PuzzleError::Parse(error) => Self::error(error.to_string()),
            PuzzleError::Invalid(why) => Self::error(why),
            PuzzleError::NotAsked(why) => Self::new(Kind::NotAsked, why),
            PuzzleError::NoSolution(why) => Self::new(Kind::NoSolution, why),
            PuzzleError::Limit(why) => Self::new(Kind::Limit, why),
        }
    }
}
