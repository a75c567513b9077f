//! Trying a day on its examples, before its real input.

use crate::day::exchange::{Reply, Task};
use crate::day::{examples, guard::Guard};
use crate::files::input::Input;
use crate::host::{Day, Output};
use crate::record::{Answers, letters};
use crate::repository::Place;
use crate::terminal::{self, Failure};
use std::path::Path;
use std::time::{Duration, Instant};

/// An example that runs away must not take the machine's memory with it.
const MEGABYTES: u64 = 2000;

/// Remarks on every example that has an answer to one of these parts. Each gets so much time, and what
/// it prints is not shown. Returns whether one gives another answer than the user has written.
pub(super) fn any_contradicts(place: &Place, day: &Day, parts: &[u8], patience: Duration) -> bool {
    let mut contradicts = false;
    for file in place.examples(day.date).into_values() {
        match try_one(day, parts, patience, &file) {
            Ok(found) => contradicts |= found,
            Err(failure) => terminal::note(&failure.message),
        }
    }
    contradicts
}

fn try_one(day: &Day, parts: &[u8], patience: Duration, file: &Path) -> Result<bool, Failure> {
    let expected = Answers::read(examples::answers_of(file))?;
    let mut unsolved = parts.to_vec();
    unsolved.retain(|&part| expected.get(part).is_some());
    if unsolved.is_empty() {
        return Ok(false);
    }
    let task = Task {
        settings: day.description.for_an_example(),
        guard: Guard { time: None, megabytes: Some(MEGABYTES) },
        ..day.task(&Input::read(file)?, unsolved.clone())?
    };
    let (mut day, mut contradicts) = (day.clone(), false);
    day.patience.deadline = Some(Instant::now() + patience);
    for reply in day.solve(task, Output::Hidden)?.take_while(|_| !day.patience.is_outdated()) {
        let (parts, outcome) = match reply {
            Reply::Part { part, answer, .. } => (vec![part], answer),
            Reply::Stopped(fault) => (unsolved.clone(), Err(fault)),
            _ => continue,
        };
        unsolved.retain(|part| !parts.contains(part));
        let outcome =
            outcome.as_deref().map_err(|fault| fault.message.lines().next().unwrap_or(""));
        for part in parts {
            contradicts |= remark(&expected, file, part, outcome);
        }
    }
    Ok(contradicts)
}

/// Remarks on these answers to an input, if that is one of the day's examples.
pub(super) fn compare(place: &Place, day: &Day, input: &Input, answers: &[(u8, String)]) {
    let is_the_input =
        |file: &Path| Input::read(file).is_ok_and(|it| examples::is_a_copy(&it.text, &input.text));
    for file in place.examples(day.date).into_values().filter(|file| is_the_input(file)) {
        match Answers::read(examples::answers_of(&file)) {
            Ok(expected) => {
                for (part, answer) in answers {
                    remark(&expected, &file, *part, Ok(answer));
                }
            }
            Err(failure) => terminal::note(&failure.message),
        }
    }
}

/// Returns whether there is an answer, and it is not the one that the user has written.
fn remark(expected: &Answers, file: &Path, part: u8, outcome: Result<&str, &str>) -> bool {
    let Some(expected) = expected.get(part) else { return false };
    let letters = outcome.ok().filter(|picture| !expected.is(picture)).and_then(letters::read);
    let (finding, words) = examples::weigh(file, expected, letters.as_deref().map_or(outcome, Ok));
    terminal::note(&format!("part {part}: {words}"));
    finding == examples::Finding::Contradicts
}
