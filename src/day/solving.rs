//! A day at work on a task, as a series of replies.
//!
//! The day runs on a thread of its own. The thread that takes the replies is its guard, and the day
//! waits after each reply until the next is asked for. So an answer is printed before the next part
//! prints anything.

use super::call::call;
use super::exchange::{Cause, Fault, Reply, Task};
use super::guard::{self, LOOK_EVERY};
use super::{Days, Puzzle, PuzzleError, Registered, stack};
use crate::parse::{decode, escape};
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::{iter, time::Duration};

pub(crate) type Replies = Box<dyn Iterator<Item = Reply>>;

/// At a limit the day's thread cannot be stopped, so the process must end soon after.
pub(crate) fn solve(days: Days, task: Task) -> Replies {
    let (task, (sender, receiver)) = (Arc::new(task), mpsc::sync_channel(0));
    // The first call starts the clock.
    guard::time_used();
    let started = stack::start(|thread| {
        let (task, sender) = (task.clone(), sender.clone());
        // The second message blocks until the next reply is asked for.
        let reply = move |reply| drop(sender.send(Some(reply)).and_then(|()| sender.send(None)));
        thread.spawn(move || work(days, &task, reply))
    });
    if started.is_none() {
        let mut replies = Vec::new();
        work(days, &task, |reply| replies.push(reply));
        return Box::new(replies.into_iter());
    }
    let mut receiver = Some(receiver);
    Box::new(iter::from_fn(move || {
        loop {
            match receiver.as_ref()?.recv_timeout(LOOK_EVERY) {
                Ok(Some(reply)) => return Some(reply),
                Err(RecvTimeoutError::Disconnected) => return None,
                Ok(None) => {}
                Err(RecvTimeoutError::Timeout) => {
                    if let Some(limit) = task.guard.reached() {
                        receiver = None;
                        return Some(Reply::Stopped(Fault::new(Cause::Limit, limit.to_string())));
                    }
                }
            }
        }
    }))
}

fn work(days: Days, task: &Task, mut reply: impl FnMut(Reply)) {
    if let Err(fault) = steps(days, task, &mut reply) {
        reply(Reply::Stopped(fault));
    }
}

fn steps(days: Days, task: &Task, reply: &mut dyn FnMut(Reply)) -> Result<(), Fault> {
    let found = call(|| Ok((find(days, task)?, decode::for_a_day(&task.text)?)), |_| None);
    let ((day, puzzle), text) = found.0?;
    let load = |puzzle: Box<dyn Puzzle>| {
        call(|| puzzle.load(text, &task.settings), |_| Some("the parsed input".into()))
    };
    let (loaded, mut parsing) = load(puzzle);
    if task.parts.is_empty() && loaded.is_ok() {
        parsing = mean(parsing, task.repeats, &mut || {
            day.puzzle().map_or(Duration::ZERO, |it| load(it).1)
        });
    }
    let loaded = loaded?;
    if let Some(note) = call(|| Ok(loaded.note()), |_| None).0? {
        reply(Reply::Note(note));
    }
    if task.explain {
        reply(Reply::Explanation(call(|| Ok(loaded.explanation()), |_| None).0?));
    }
    reply(Reply::Ready(parsing));
    for &part in &task.parts {
        let solve = || match &task.variant {
            Some(name) => loaded.function(name),
            None => loaded.part(part),
        };
        let solve = || {
            call(
                || solve().map_err(about_the_input),
                |answer| Some(format!("the answer {}", escape(answer))),
            )
        };
        let (answer, first) = solve();
        let time = mean(first, if answer.is_ok() { task.repeats } else { 0 }, &mut || solve().1);
        reply(Reply::Part { part, time, answer });
    }
    // Dropping the parsed input is the last of the day's code that may panic.
    let drop_it = || {
        drop(loaded);
        Ok(())
    };
    call(drop_it, |()| None).0
}

fn mean(first: Duration, repeats: u32, again: &mut dyn FnMut() -> Duration) -> Duration {
    (0..repeats).fold(first, |sum, _| sum.saturating_add(again())) / repeats.saturating_add(1)
}

/// A part may also read a text of its own making, whose lines are not the file's.
fn about_the_input(error: PuzzleError) -> PuzzleError {
    match error {
        PuzzleError::Parse(error) if !error.is_in_the_input() => {
            PuzzleError::Invalid(error.to_string())
        }
        error => error,
    }
}

pub(super) fn find(
    days: Days,
    &Task { year, day, .. }: &Task,
) -> Result<(&'static dyn Registered, Box<dyn Puzzle>), PuzzleError> {
    let mut all = days.iter().filter_map(|&listed| Some((listed, listed.puzzle()?)));
    let found = all.find(|(_, it)| (it.description().year, it.description().day) == (year, day));
    found.ok_or_else(|| PuzzleError::Invalid(format!("this binary has no {year} day {day}")))
}
