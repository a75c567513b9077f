//! Calling a day's code: timing it, and catching its panics.

use super::failure::{Failure, Kind};
use super::input::Input;
use crate::day::{Loaded, Puzzle, PuzzleError, Settings};
use crate::parse::{escape, text};
use std::backtrace::{Backtrace, BacktraceStatus};
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc;
use std::time::{Duration, Instant};

/// What a day's code gave, and how long it took.
pub(super) type Timed<T> = (Result<T, Failure>, Duration);

pub(super) fn load(
    puzzle: Box<dyn Puzzle>,
    input: &Input,
    settings: &Settings<'_>,
) -> Timed<Box<dyn Loaded>> {
    let text = match text::for_a_day(&input.text) {
        Ok(text) => text,
        Err(accident) => return (Err(input.refuse(&accident)), Duration::ZERO),
    };
    call(|| {
        puzzle.load(text, settings).map_err(|error| match error {
            PuzzleError::Parse(error) => input.refuse(&error),
            error => error.into(),
        })
    })
}

/// Calls a day's code. A day of the user's own may panic, as at a `todo!()`, and that becomes an
/// ordinary failure, so that the other part still runs.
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
