//! A second thread that looks on for as long as some work runs.

use super::{Failure, Kind};
use crate::day::guard::{self, Guard, LOOK_EVERY};
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::{process, thread, time::Duration};

/// The watcher's view of the work.
pub(super) struct Work(Receiver<()>);

impl Work {
    /// Waits so long, or until the work ends if that is sooner.
    pub(super) fn runs_after(&self, wait: Duration) -> bool {
        self.0.recv_timeout(wait) == Err(RecvTimeoutError::Timeout)
    }
}

/// Runs the work on this thread and the watcher on another, and returns once both have ended.
pub(super) fn beside<T>(watcher: impl FnOnce(Work) + Send, work: impl FnOnce() -> T) -> T {
    let (running, ended) = mpsc::channel();
    thread::scope(|scope| {
        // Where no thread can start, the work goes on unwatched.
        let _ = thread::Builder::new().spawn_scoped(scope, move || watcher(Work(ended)));
        // Dropped when the work ends, which is how the watcher learns of it.
        let _running = running;
        work()
    })
}

/// Runs the work, which must leave standard output alone. At a limit, it gives `last_words` the failure,
/// and ends the process as if the command had returned what that does.
pub(crate) fn guarded<T>(
    guard: Guard,
    last_words: impl FnOnce(Failure) -> Result<(), Failure> + Send,
    work: impl FnOnce() -> T,
) -> T {
    if guard == Guard::NONE {
        return work();
    }
    // The first call starts the clock.
    guard::time_used();
    let enforce = move |work: Work| {
        while work.runs_after(LOOK_EVERY) {
            if let Some(limit) = guard.reached() {
                // While this is held, no spinner can be drawn again.
                let mut errors = io::stderr().lock();
                if errors.is_terminal() {
                    let _ = write!(errors, "\r{:79}\r", "");
                }
                let outcome = last_words(Failure::new(Kind::Limit, limit.to_string()));
                process::exit(super::status(outcome).into());
            }
        }
    };
    // This waits for the watcher, so the caller cannot go on to print while that ends the process.
    beside(enforce, work)
}
