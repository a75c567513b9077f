//! The one guard on time and memory.
//!
//! Another thread than the one that works asks the guard whether a limit is reached. So the work does
//! not have to check a clock, and cannot mistake a limit for "no solution". It is processor time that
//! counts, so a busy machine or a slow pipe changes nothing.

use std::{fmt, sync::OnceLock, time::Duration};

pub(crate) const LOOK_EVERY: Duration = Duration::from_millis(10);

/// How much processor time the process may have used, and how much memory it may hold.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Guard {
    pub(crate) time: Option<Duration>,
    pub(crate) megabytes: Option<u64>,
}

/// The limit that was reached.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Reached {
    Time(Duration),
    Memory { megabytes: u64 },
}

impl Guard {
    pub(crate) const NONE: Self = Self { time: None, megabytes: None };

    pub(crate) fn reached(self) -> Option<Reached> {
        let time = self.time.filter(|&time| time_used() > time);
        let memory = self.megabytes.filter(|&megabytes| megabytes_held() > megabytes);
        time.map(Reached::Time).or(memory.map(|megabytes| Reached::Memory { megabytes }))
    }
}

impl fmt::Display for Reached {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Time(time) => {
                write!(
                    f,
                    "gave up after {time:?} of processor time; `--timeout SECONDS` allows more"
                )
            }
            Self::Memory { megabytes } => {
                write!(f, "gave up at {megabytes} MB of memory; `--memory MB` allows more")
            }
        }
    }
}

/// On all threads together, since this was first asked. If the system cannot tell, this and the
/// memory count as 0.
pub(crate) fn time_used() -> Duration {
    // The process may have been another program before, whose time is not ours.
    static START: OnceLock<Duration> = OnceLock::new();
    #[cfg(any(unix, windows))]
    if let Ok(now) = cpu_time::ProcessTime::try_now() {
        return now.as_duration().saturating_sub(*START.get_or_init(|| now.as_duration()));
    }
    Duration::ZERO
}

fn megabytes_held() -> u64 {
    #[cfg(any(unix, windows))]
    if let Some(memory) = memory_stats::memory_stats() {
        return memory.physical_mem as u64 / 1_000_000;
    }
    0
}
