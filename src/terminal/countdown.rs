//! Waiting for a moment, with the time that is left on the terminal.

use std::io::{self, Write};
use std::time::{Duration, SystemTime};

/// `event` is what happens then, such as "2025 day 1 unlocks".
pub(crate) fn wait_until(end: SystemTime, event: &str) {
    // The clock is asked each time, since the machine may sleep in between.
    let left = || end.duration_since(SystemTime::now()).ok();
    let Some(whole) = left() else { return };
    super::note(&format!("{event} in {}", in_words(whole)));
    let show = |text: &str| {
        if super::is_watched() {
            let _ = write!(io::stderr(), "\r{text:20}\r");
        }
    };
    while let Some(left) = left() {
        show(&in_words(left));
        std::thread::sleep(left.min(Duration::from_millis(250)));
    }
    show("");
}

/// As in `1h 0m 5s`, rounded up.
pub(crate) fn in_words(time: Duration) -> String {
    let seconds = time.as_secs().saturating_add((time.subsec_nanos() > 0).into());
    match (seconds / 86_400, seconds / 3600 % 24, seconds / 60 % 60, seconds % 60) {
        (0, 0, 0, seconds) => format!("{seconds}s"),
        (0, 0, minutes, seconds) => format!("{minutes}m {seconds}s"),
        (0, hours, minutes, seconds) => format!("{hours}h {minutes}m {seconds}s"),
        (days, hours, minutes, _) => format!("{days}d {hours}h {minutes}m"),
    }
}
