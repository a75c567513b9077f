//! Solving one part in another process, by its `run --json`, which every release has.

use crate::runner::repository::{self, Build};
use crate::runner::{date::Date, failure::Failure, place::Place};
use serde_json::Value;
use std::process::Output;
use std::time::Duration;

/// A part's answer. The times are missing if the repository pins a Sunzi that does not give them.
pub(super) struct Solved {
    pub(super) answer: String,
    parsing: Option<Duration>,
    solving: Option<Duration>,
}

impl Solved {
    pub(super) fn time(&self, counts_parsing: bool) -> Option<Duration> {
        let parsing = if counts_parsing { self.parsing? } else { Duration::ZERO };
        self.solving?.checked_add(parsing)
    }
}

/// Solves a part on the user's own input, with no limit on time or memory.
pub(super) fn solve(build: &Build, place: &Place, date: Date, part: u8) -> Result<Solved, Failure> {
    place.need_input(date, "`check`")?;
    let no_limits = format!("--timeout inf --memory {}", u64::MAX);
    let words = format!("run {date} --part {part} --json --time {no_limits}");
    let mut arguments: Vec<_> = words.split(' ').map(Into::into).collect();
    arguments.extend(["--".into(), place.input(date).into_os_string()]);
    let output = build.output(&arguments)?;
    let report = report_in(&output).ok_or_else(|| aborted(&output))?;

    // If it did not get as far as the part, the whole report is the failure.
    let key = format!("part{part}");
    let outcome = report.get(&key).unwrap_or(&report);
    let answer = outcome["answer"].as_str().ok_or_else(|| Failure::from_json(outcome))?;
    let time = |key: &str| Duration::try_from_secs_f64(report["seconds"][key].as_f64()?).ok();
    Ok(Solved { answer: answer.to_owned(), parsing: time("parsing"), solving: time(&key) })
}

/// The report follows whatever the day has printed. No object within it has a key so little indented.
fn report_in(output: &Output) -> Option<Value> {
    let text = String::from_utf8_lossy(&output.stdout);
    serde_json::from_str(&text[text.rfind("{\n  \"")?..]).ok()
}

/// Rust's runtime says why it aborts, as at a stack overflow or when memory runs out.
fn aborted(output: &Output) -> Failure {
    let mut failure = repository::aborted(output.status);
    let errors = String::from_utf8_lossy(&output.stderr);
    let is_the_cause = |line: &&str| line.starts_with("fatal ") || line.starts_with("memory alloc");
    if let Some(cause) = errors.lines().rfind(is_the_cause) {
        failure.message += &format!(": {cause}");
    }
    failure
}
