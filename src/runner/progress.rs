//! A sign of life on the terminal while long work runs.

use crate::big::work::Progress;
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{self, IsTerminal};
use std::sync::atomic::Ordering;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::{thread, time::Duration};

/// Work that ends sooner than this shows nothing.
const QUIET: Duration = Duration::from_millis(400);

/// Runs the work, showing its `label` and the time so far, and a bar if it counts toward `total`.
pub(crate) fn show<T>(label: &str, total: usize, work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    if !io::stderr().is_terminal() {
        return work(progress);
    }
    let (running, ended) = mpsc::channel::<()>();
    thread::scope(|scope| {
        // Where no thread can start, the work goes on unwatched.
        let _ = thread::Builder::new().spawn_scoped(scope, move || {
            let bar = ProgressBar::new(total as u64);
            let mut wait = QUIET;
            while ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                let done = progress.0.load(Ordering::Relaxed);
                let count = if done > 0 { " [{bar:30}] {human_pos}/{human_len}" } else { "" };
                let template = format!("{{spinner}} {label}{count} {{elapsed}}");
                if let Ok(style) = ProgressStyle::with_template(&template) {
                    bar.set_style(style.progress_chars("=> "));
                }
                bar.set_position(done as u64);
                wait = QUIET / 4;
            }
            bar.finish_and_clear();
        });
        // Dropped when the work ends, which ends the loop above.
        let _running = running;
        work(progress)
    })
}
