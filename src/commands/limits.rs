//! The limits on time and memory: the usual ones, those of the options, and ending a command at one.

use crate::day::guard::{self, Guard, LOOK_EVERY};
use crate::method::Method;
use crate::terminal::{self, Failure, Kind, watcher};
use std::io::{self, IsTerminal, Write};
use std::{process, time::Duration};

/// The limits for an input of up to a megabyte.
const USUAL_SECONDS: f64 = 20.0;
const USUAL_MEGABYTES: f64 = 1000.0;
/// The time and memory allowed for each step of a budget. No step has been seen to take as much.
const SECONDS_A_STEP: f64 = 1e-7;
const MEGABYTES_A_STEP: f64 = 5e-6;
/// An unoptimised build is up to this many times as slow.
const SLOWNESS: f64 = if cfg!(debug_assertions) { 50.0 } else { 1.0 };

#[derive(clap::Args)]
#[group(id = "guard")]
#[command(about = None, long_about = None)]
pub(super) struct Args {
    /// Give up after this much processor time [default for `solve`, and for `run` on a built-in day: 20,
    /// and more for an input above 1 MB; none with a `--method` other than `auto`]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Give up at this much memory [default for `solve`, and for `run` on a built-in day: 1000, and more
    /// for an input above 1 MB; none with a `--method` other than `auto`]
    #[arg(long, value_name = "MB", value_parser = clap::value_parser!(u64).range(1..))]
    memory: Option<u64>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds: &f64| *seconds > 0.0);
    seconds.map(duration).ok_or("expected a number of seconds above 0")
}

fn duration(seconds: f64) -> Duration {
    Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)
}

/// How many of the usual allowances an input gets: one for each megabyte, and at least one.
pub(crate) fn allowances(bytes: usize) -> f64 {
    (bytes as f64 / 1e6).max(1.0)
}

impl Guard {
    /// The default limits for an input of this many bytes, raised to fit the user's `budget` of steps.
    /// A method that the user has named gets no such limits, and ends at its own budget.
    pub(crate) fn usual(method: Method, bytes: usize, budget: Option<u64>) -> Self {
        if method != Method::Auto {
            return Self::NONE;
        }
        let (size, steps) = (allowances(bytes), budget.unwrap_or(0) as f64);
        let seconds = (USUAL_SECONDS * size).max(SECONDS_A_STEP * steps);
        let megabytes = (USUAL_MEGABYTES * size).max(MEGABYTES_A_STEP * steps);
        Self {
            time: Some(duration((SLOWNESS * seconds).ceil())),
            megabytes: Some(megabytes as u64),
        }
    }

    /// Replaces the limits with those that the user gave.
    pub(super) fn with(self, args: &Args) -> Self {
        Self { time: args.timeout.or(self.time), megabytes: args.memory.or(self.megabytes) }
    }

    /// Allows at most this many more seconds, for work that only improves the answer.
    pub(crate) fn hurried(self, seconds: f64) -> Self {
        let soon = guard::time_used().saturating_add(duration(SLOWNESS * seconds));
        Self { time: Some(self.time.map_or(soon, |time| time.min(soon))), ..self }
    }
}

/// Runs the work, which must leave standard output alone. At a limit, it gives `last_words` the failure,
/// and ends the process as if the command had returned what that does.
pub(super) fn guarded<T>(
    guard: Guard,
    last_words: impl FnOnce(Failure) -> Result<(), Failure> + Send,
    work: impl FnOnce() -> T,
) -> T {
    if guard == Guard::NONE {
        return work();
    }
    // The first call starts the clock.
    guard::time_used();
    let enforce = move |work: watcher::Work| {
        while work.runs_after(LOOK_EVERY) {
            if let Some(limit) = guard.reached() {
                // While this is held, no spinner can be drawn again.
                let mut errors = io::stderr().lock();
                if errors.is_terminal() {
                    let _ = write!(errors, "\r{:79}\r", "");
                }
                let outcome = last_words(Failure::new(Kind::Limit, limit.to_string()));
                process::exit(terminal::conclude(outcome).into());
            }
        }
    };
    // This waits for the watcher, so the caller cannot go on to print while that ends the process.
    watcher::beside(enforce, work)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[rstest::rstest]
    #[case::a_small_input(999_999, None, 20, 1000)]
    #[case::in_step_with_a_large_one(64_000_000, None, 1280, 64_000)]
    #[case::a_small_budget_takes_nothing_away(10, Some(1), 20, 1000)]
    #[case::a_large_budget_allows_more(10, Some(20_000_000_000), 2000, 100_000)]
    fn the_usual_limits(
        #[case] bytes: usize,
        #[case] budget: Option<u64>,
        #[case] seconds: u64,
        #[case] megabytes: u64,
    ) {
        let time = Duration::from_secs(seconds * SLOWNESS as u64);
        assert_eq!(
            Guard::usual(Method::Auto, bytes, budget),
            Guard { time: Some(time), megabytes: Some(megabytes) }
        );
    }

    #[test]
    fn a_named_method_has_no_usual_limit() {
        assert_eq!(Guard::usual(Method::Gauss, 10, None), Guard::NONE);
    }
}
