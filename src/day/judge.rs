//! The one judge of examples, for `run`, `submit` and the tests.
//!
//! Every answer is enforced, whether the user wrote it or it was taken from the page. Only agreement
//! passes: an error, a panic, an ended process, a time-out and a file that cannot be read all fail.

use super::examples::{self, Example};
use super::exchange::{Reply, Task};
use super::{Description, guard::Guard, kept, letters};
use std::path::{Path, PathBuf};
use std::{env, time::Duration};

/// An example that runs away must not take the machine's memory with it.
const GUARD: Guard = Guard { time: None, megabytes: Some(2000) };

pub(crate) const TOO_SLOW: &str =
    "it takes too long; the variable SUNZI_EXAMPLE_SECONDS allows more";

/// How long an example may take, unless the user has said.
#[inline]
pub(crate) fn patience(usual_seconds: u32) -> Duration {
    let seconds = env::var("SUNZI_EXAMPLE_SECONDS").ok().and_then(|it| it.trim().parse().ok());
    Duration::from_secs(seconds.unwrap_or(usual_seconds).into())
}

/// How a part has fared on an example.
#[derive(Clone)]
pub(crate) struct Finding {
    pub(crate) example: PathBuf,
    pub(crate) part: u8,
    pub(crate) agrees: bool,
    /// The expected answer, if that is a guess from the page.
    pub(crate) guess: Option<String>,
    /// Such as `gives 17`.
    pub(crate) outcome: String,
    /// All of it in words, with what to do about it.
    pub(crate) words: String,
}

/// Judges a part on each example in the year's `folder` that has an answer to it. `solve` must do so in
/// a process of its own, and end with `Stopped` if that ends early or takes too long.
pub(crate) fn judge(
    folder: &Path,
    day: &Description,
    part: u8,
    mut solve: impl FnMut(Task) -> Vec<Reply>,
) -> Vec<Finding> {
    let mut findings = Vec::new();
    for (number, file) in examples::numbered(folder, day.day, examples::ENDING) {
        match Example::read(number, &file) {
            Ok(example) if example.answers.get(part).is_none() => {}
            Ok(example) => {
                let (text, settings) = (example.text.clone(), example.settings(day));
                let task = Task {
                    year: day.year,
                    day: day.day,
                    text,
                    parts: vec![part],
                    settings,
                    guard: GUARD,
                    ..Task::default()
                };
                findings.extend(weigh(day, &example, part, outcome_of(&solve(task))));
            }
            Err(words) => findings.push(Finding {
                example: file,
                part,
                agrees: false,
                guess: None,
                outcome: String::new(),
                words,
            }),
        }
    }
    findings
}

/// An answer does not count if a fault follows it.
fn outcome_of(replies: &[Reply]) -> Result<&str, &str> {
    let mut outcome = Err("the day gave no answer");
    for reply in replies {
        match reply {
            Reply::Part { answer: Ok(answer), .. } => outcome = Ok(&**answer),
            Reply::Part { answer: Err(fault), .. } | Reply::Stopped(fault) => {
                return Err(&fault.message);
            }
            Reply::Note(_) | Reply::Explanation(_) | Reply::Ready(_) => {}
        }
    }
    outcome
}

/// Gives `None` if the example has no answer to the part.
#[inline]
pub(crate) fn weigh(
    day: &Description,
    example: &Example,
    part: u8,
    outcome: Result<&str, &str>,
) -> Option<Finding> {
    let expected = example.answers.get(part)?;
    let letters = outcome.ok().and_then(letters::read);
    let agrees = outcome.is_ok_and(|answer| expected.is(answer))
        || letters.as_ref().is_some_and(|it| expected.is(it));
    let (gives, why) = match outcome {
        Ok(answer) => {
            (kept::on_one_line(letters.as_deref().unwrap_or(kept::plain(answer))), String::new())
        }
        Err(why) => ("no answer".into(), format!(": {}", why.lines().next().unwrap_or(""))),
    };
    let (name, wanted) = (example.file.file_name()?.display(), expected.shown());
    let command =
        format!("sunzi example {} {} --number {} --part {part}", day.year, day.day, example.number);
    let words = match (agrees, expected.is_a_guess()) {
        (true, _) => format!("{name} gives {wanted}"),
        (false, false) => format!("{name} gives {gives}, and should give {wanted}{why}"),
        (false, true) => format!(
            "{name} gives {gives}, and the page says {wanted}{why}\n  That is a guess. If your code is right, run `{command}` with `--answer TEXT` or `--drop`."
        ),
    };
    let guess = expected.is_a_guess().then_some(wanted);
    Some(Finding {
        example: example.file.clone(),
        part,
        agrees,
        guess,
        outcome: format!("gives {gives}{why}"),
        words,
    })
}
