//! The days that a binary has: finding one, choosing its input, and running its code.

use super::date::Date;
use super::failure::{Failure, Kind};
use super::place::{Place, is_taken};
use super::{input::Input, terminal};
use crate::big::Method;
use crate::day::{About, Days, Loaded, Puzzle, PuzzleError, Settings};
use crate::parse::escape;
use itertools::Itertools;
use std::backtrace::{Backtrace, BacktraceStatus};
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc;
use std::time::{Duration, Instant};

/// One of Sunzi's thirteen days, and no day of the user's.
pub(crate) struct BuiltIn {
    pub(crate) year: u16,
    pub(crate) day: u8,
    pub(crate) example: &'static str,
}

pub(crate) struct Runner {
    pub(crate) days: Days,
    pub(crate) built_in: &'static [BuiltIn],
    pub(crate) place: Place,
}

impl Runner {
    fn puzzles(&self) -> impl Iterator<Item = Box<dyn Puzzle>> {
        self.days.iter().map(|day| day.puzzle())
    }

    /// After its first line, the failure says what to do.
    pub(super) fn find(&self, date: Date) -> Result<Box<dyn Puzzle>, Failure> {
        let date_of = |About { year, day, .. }| Date { year, day };
        self.puzzles().find(|puzzle| date_of(puzzle.about()) == date).ok_or_else(|| {
            let advice = match self.place {
                Place::Checkout(_) => {
                    let known = self.puzzles().map(|puzzle| date_of(puzzle.about())).join(", ");
                    format!("The days are {known}.")
                }
                Place::Own(_) => format!("Add it with: just new {date}"),
            };
            let Date { year, day } = date;
            Failure::error(format!("there is no solver for {year} day {day}\n{advice}"))
        })
    }

    /// Tells those who may have meant a day of their own that the `sunzi` binary has none.
    pub(super) fn point_to_own_days(&self, asked: &[Date]) {
        let is_unknown = |date: &Date| self.find(*date).is_err();
        let is_in_a_repository = || matches!(self.place.or_enclosing(), Place::Own(_));
        if matches!(self.place, Place::Checkout(_))
            && (asked.iter().any(is_unknown) || is_in_a_repository())
        {
            terminal::note(
                "your own days are not in this `sunzi`; use `just run` and `just check` in their repository, which `sunzi init DIR` makes",
            );
        }
    }

    pub(super) fn built_in(&self, date: Date) -> Option<&BuiltIn> {
        self.built_in.iter().find(|ours| Date { year: ours.year, day: ours.day } == date)
    }

    pub(super) fn example(&self, date: Date, puzzle: &dyn Puzzle) -> Result<Input, Failure> {
        match self.built_in(date) {
            Some(ours) => Ok(Input::given("the built-in example", ours.example.to_owned())),
            None => self.stand_in(date, puzzle),
        }
    }

    /// What is read where the real input is missing.
    pub(super) fn stand_in(&self, date: Date, puzzle: &dyn Puzzle) -> Result<Input, Failure> {
        match self.place {
            Place::Checkout(_) => {
                Ok(Input::given("the built-in sample", puzzle.about().sample.to_owned()))
            }
            Place::Own(_) => Input::read(&self.place.example(date)),
        }
    }

    /// Fails unless the user's real input is there, which `what` needs.
    pub(super) fn need_input(&self, date: Date, what: &str) -> Result<(), Failure> {
        let path = self.place.input(date);
        if is_taken(&path) {
            return Ok(());
        }
        Err(Failure::error(format!(
            "{what} needs your own input as {}; save it there, or use `just download {date}`",
            path.display()
        )))
    }

    /// A part's answer to the real input, and the time from the text to it.
    pub(super) fn solve_part(&self, date: Date, part: u8) -> Result<(String, Duration), Failure> {
        let puzzle = self.find(date)?;
        need_part(&*puzzle, part)?;
        let input = Input::read(&self.place.input(date))?;
        let (loaded, parse_time) = load(puzzle, &input, &Settings::default());
        let loaded = loaded?;
        let (answer, time) = call(|| Ok(loaded.part(part)?));
        Ok((answer?, parse_time + time))
    }

    pub(crate) fn list(&self) -> String {
        let mut text = String::new();
        for puzzle in self.puzzles() {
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
}

pub(super) fn need_part(puzzle: &dyn Puzzle, part: u8) -> Result<(), Failure> {
    if part > puzzle.parts() {
        return Err(Failure::new(Kind::NotAsked, "this day has one part"));
    }
    Ok(())
}

/// What a day's code gave, and how long it took.
pub(super) type Timed<T> = (Result<T, Failure>, Duration);

pub(super) fn load(
    puzzle: Box<dyn Puzzle>,
    input: &Input,
    settings: &Settings<'_>,
) -> Timed<Box<dyn Loaded>> {
    call(|| {
        puzzle.load(&input.text, settings).map_err(|error| match error {
            PuzzleError::Parse(error) => input.refuse(&error),
            error => error.into(),
        })
    })
}

/// Calls a day's code. A day of the user's own may panic, as at a `todo!()`, and that is one failure
/// among others: no reason to lose another part's answer, or to leave other days unchecked.
pub(super) fn call<T>(code: impl FnOnce() -> Result<T, Failure>) -> Timed<T> {
    let ((report, reports), usual_hook) = (mpsc::channel(), panic::take_hook());
    panic::set_hook(Box::new(move |info| drop(report.send(describe(info)))));
    let timed = || {
        let start = Instant::now();
        (panic::catch_unwind(AssertUnwindSafe(code)), start.elapsed())
    };
    // In a repository of one's own, a spinner would garble what the day prints.
    #[cfg(feature = "cli")]
    let timed = || super::progress::show("solving", 0, |_| timed());
    let (outcome, time) = timed();
    panic::set_hook(usual_hook);
    let panicked = |_| Err(Failure::error(reports.try_recv().unwrap_or("panicked".into())));
    (outcome.unwrap_or_else(panicked), time)
}

/// One line, and the backtrace if `RUST_BACKTRACE` asks for it.
fn describe(info: &panic::PanicHookInfo<'_>) -> String {
    let (line, backtrace) = (escape(&info.to_string().replace('\n', " ")), Backtrace::capture());
    match backtrace.status() {
        BacktraceStatus::Captured => format!("{line}\n{backtrace}"),
        _ => line,
    }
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
