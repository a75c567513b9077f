//! A second thread that looks on for as long as some work runs.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::{thread, time::Duration};

/// The watcher's view of the work.
pub(crate) struct Work(Receiver<()>);

impl Work {
    /// Waits so long, or until the work ends if that is sooner.
    pub(crate) fn runs_after(&self, wait: Duration) -> bool {
        self.0.recv_timeout(wait) == Err(RecvTimeoutError::Timeout)
    }
}

/// Runs the work on this thread and the watcher on another, and returns once both have ended.
pub(crate) fn beside<T>(watcher: impl FnOnce(Work) + Send, work: impl FnOnce() -> T) -> T {
    let (running, ended) = mpsc::channel();
    thread::scope(|scope| {
        // Where no thread can start, the work goes on unwatched.
        let _ = thread::Builder::new().spawn_scoped(scope, move || watcher(Work(ended)));
        // Dropped when the work ends, which is how the watcher learns of it.
        let _running = running;
        work()
    })
}
