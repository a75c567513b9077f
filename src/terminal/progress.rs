//! A sign of life on the terminal while long work runs.

use super::watcher;
use indicatif::{ProgressBar, ProgressStyle};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

/// Work that ends sooner than this shows nothing.
const QUIET: Duration = Duration::from_millis(400);

/// Runs the work, showing its `label` and the time so far, and a bar if it counts toward `total`.
pub(crate) fn show<T>(label: &str, total: usize, work: impl FnOnce(&AtomicUsize) -> T) -> T {
    let progress = &AtomicUsize::default();
    if !super::is_watched() {
        return work(progress);
    }
    let draw = move |work: watcher::Work| {
        let bar = ProgressBar::new(total as u64);
        let mut wait = QUIET;
        while work.runs_after(wait) {
            let done = progress.load(Ordering::Relaxed);
            let count = if done > 0 { " [{bar:30}] {human_pos}/{human_len}" } else { "" };
            let template = format!("{{spinner}} {label}{count} {{elapsed}}");
            if let Ok(style) = ProgressStyle::with_template(&template) {
                bar.set_style(style.progress_chars("=> "));
            }
            bar.set_position(done as u64);
            wait = QUIET / 4;
        }
        bar.finish_and_clear();
    };
    watcher::beside(draw, || work(progress))
}
