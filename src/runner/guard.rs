//! The one guard on time and memory.
//!
//! A second thread watches the process while the work runs, and ends it at a limit. So the work
//! does not have to check a clock, and cannot mistake a limit for "no solution". It is processor
//! time that counts, so a busy machine or a slow pipe changes nothing. The work must leave standard
//! output alone.

use super::{failure::Failure, terminal, watcher};
use crate::big::Method;
use crate::limit::Limit;
use cpu_time::ProcessTime;
use std::{sync::OnceLock, time::Duration};

/// The limits for an input of up to a megabyte.
const USUAL_SECONDS: f64 = 20.0;
const USUAL_MEGABYTES: f64 = 1000.0;
/// The time and memory allowed for each step of a budget. No step has been seen to take as much.
const SECONDS_A_STEP: f64 = 1e-7;
const MEGABYTES_A_STEP: f64 = 5e-6;
/// An unoptimised build is up to this many times as slow.
const SLOWNESS: f64 = if cfg!(debug_assertions) { 50.0 } else { 1.0 };
const LOOK_EVERY: Duration = Duration::from_millis(10);

#[derive(clap::Args)]
#[group(id = "guard")]
#[command(about = None, long_about = None)]
pub(crate) struct Args {
    /// Give up after this much processor time [default for `solve` and the built-in days: 20, and more
    /// for an input above 1 MB; none with a `--method` other than `auto`]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Give up at this much memory [default for `solve` and the built-in days: 1000, and more for an
    /// input above 1 MB; none with a `--method` other than `auto`]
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

/// How much processor time the process may have used, and how much memory it may hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Guard {
    time: Option<Duration>,
    megabytes: Option<u64>,
}

impl Guard {
    pub(crate) const NONE: Self = Self { time: None, megabytes: None };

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
    pub(crate) fn with(self, args: &Args) -> Self {
        Self { time: args.timeout.or(self.time), megabytes: args.memory.or(self.megabytes) }
    }

    /// Allows at most this many more seconds, for work that only improves the answer.
    #[cfg(feature = "cli")]
    pub(crate) fn hurried(self, seconds: f64) -> Self {
        let soon = time_used().saturating_add(duration(SLOWNESS * seconds));
        Self { time: Some(self.time.map_or(soon, |time| time.min(soon))), ..self }
    }

    /// Runs the work. At a limit, it calls `last_words` and ends the process with that outcome.
    pub(crate) fn watch<T>(
        self,
        last_words: impl FnOnce(Limit) -> Result<(), Failure> + Send,
        work: impl FnOnce() -> T,
    ) -> T {
        if self == Self::NONE {
            return work();
        }
        // The first call starts the clock.
        time_used();
        let enforce = move |work: watcher::Work| {
            while work.runs_after(LOOK_EVERY) {
                if let Some(limit) = self.reached() {
                    terminal::exit(|| last_words(limit));
                }
            }
        };
        // This waits for the watcher, so the caller cannot go on to print while that ends the process.
        watcher::beside(enforce, work)
    }

    fn reached(self) -> Option<Limit> {
        let time = self.time.filter(|&time| time_used() > time);
        let memory = self.megabytes.filter(|&megabytes| megabytes_held() > megabytes);
        time.map(Limit::Time).or(memory.map(|megabytes| Limit::Memory { megabytes }))
    }
}

/// On all threads together, since this was first asked. If the system cannot tell, this and the
/// memory count as 0.
fn time_used() -> Duration {
    // The process may have been another program before, whose time is not ours.
    static START: OnceLock<Duration> = OnceLock::new();
    let now = ProcessTime::try_now().map_or(Duration::ZERO, |time| time.as_duration());
    now.saturating_sub(*START.get_or_init(|| now))
}

fn megabytes_held() -> u64 {
    memory_stats::memory_stats().map_or(0, |memory| memory.physical_mem as u64 / 1_000_000)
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
