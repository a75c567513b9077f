//! What `sunzi` and a day say to each other, and how that is written in files.
//!
//! Repositories pin their Sunzi, so this format is kept for good. docs/architecture.md states it.

use super::guard::Guard;
use super::{Description, PuzzleError, Settings};
use crate::method::Method;
use itertools::Itertools;
use std::fmt::Display;
use std::process::ExitStatus;
use std::time::{Duration, Instant};

/// The option that gives a binary the folder of an exchange.
pub(crate) const OPTION: &str = "--exchange";

// The files in that folder.
pub(crate) const REQUEST: &str = "request";
pub(crate) const TEXT: &str = "text";
pub(crate) const REPLIES: &str = "replies";
pub(crate) const LOCK: &str = "lock";

// Whole lines: a request, the first reply and the last.
pub(crate) const DESCRIBE: &str = "describe\n";
pub(crate) const GREETING: &str = "sunzi\t1\n";
pub(crate) const END: &str = "end\n";

/// The request to solve some parts of a text.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Task {
    pub(crate) year: u16,
    pub(crate) day: u8,
    pub(crate) text: String,
    pub(crate) parts: Vec<u8>,
    pub(crate) settings: Settings,
    pub(crate) explain: bool,
    pub(crate) guard: Guard,
    /// The function that solves the parts in place of their own.
    pub(crate) variant: Option<String>,
    /// How many more times each part is solved, or the text is parsed if there is no part. Its time is
    /// then the mean.
    pub(crate) repeats: u32,
}

/// The replies to a task come in this order.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reply {
    Note(String),
    Explanation(String),
    /// The parts are next. The parsing took this long.
    Ready(Duration),
    Part {
        part: u8,
        time: Duration,
        answer: Result<String, Fault>,
    },
    /// This may come at any point, and is the last reply.
    Stopped(Fault),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fault {
    pub(crate) cause: Cause,
    pub(crate) message: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cause {
    /// The text is bad: at this line and column, or as a whole.
    Text(Option<(usize, usize)>),
    NotAsked,
    NoSolution,
    Limit,
    Error,
}

impl From<PuzzleError> for Fault {
    fn from(error: PuzzleError) -> Self {
        match error {
            PuzzleError::Parse(error) => {
                Self::new(Cause::Text(error.position()), error.to_string())
            }
            PuzzleError::Invalid(why) => Self::new(Cause::Error, why),
            PuzzleError::NotAsked(why) => Self::new(Cause::NotAsked, why),
            PuzzleError::NoSolution(why) => Self::new(Cause::NoSolution, why),
            PuzzleError::Limit(why) | PuzzleError::OutOfBudget(why) => Self::new(Cause::Limit, why),
        }
    }
}

impl Fault {
    pub(crate) fn new(cause: Cause, message: String) -> Self {
        Self { cause, message }
    }

    /// For a missing reply, as after a stack overflow or a call of `exit`.
    pub(crate) fn ended(status: ExitStatus) -> Self {
        Self::new(Cause::Error, format!("the day ended its process ({status})"))
    }

    fn to_line(&self, start: &str) -> String {
        let (cause, (row, column)) = match self.cause {
            Cause::Text(place) => ("text", place.unwrap_or_default()),
            Cause::NotAsked => ("not_asked", (0, 0)),
            Cause::NoSolution => ("no_solution", (0, 0)),
            Cause::Limit => ("limit", (0, 0)),
            Cause::Error => ("error", (0, 0)),
        };
        format!("{start}\t{}", line(&[&cause, &row, &column, &self.message]))
    }

    #[inline]
    fn read(fields: &[&str]) -> Option<Self> {
        let &[cause, row, column, message, ..] = fields else { return None };
        let cause = match cause {
            "text" if row == "0" => Cause::Text(None),
            "text" => Cause::Text(Some((row.parse().ok()?, column.parse().ok()?))),
            "not_asked" => Cause::NotAsked,
            "no_solution" => Cause::NoSolution,
            "limit" => Cause::Limit,
            _ => Cause::Error,
        };
        Some(Self::new(cause, unescaped(message)))
    }
}

impl Task {
    /// All but the text, which has a file of its own.
    #[inline]
    pub(crate) fn to_lines(&self) -> String {
        let mut lines = vec![line(&[&"solve", &self.year, &self.day])];
        lines.extend(self.parts.iter().map(|part| line(&[&"part", part])));
        lines.extend(
            self.settings.constants.iter().map(|(name, value)| line(&[&"set", name, value])),
        );
        lines.extend(self.settings.method.map(|method| line(&[&"method", &method])));
        lines.extend(self.variant.iter().map(|name| line(&[&"variant", name])));
        lines.extend((self.repeats > 0).then(|| line(&[&"repeat", &self.repeats])));
        lines.extend(self.explain.then(|| line(&[&"explain"])));
        lines.extend(self.guard.time.map(|time| line(&[&"timeout", &nanoseconds(time)])));
        lines.extend(self.guard.megabytes.map(|megabytes| line(&[&"memory", &megabytes])));
        lines.concat()
    }

    /// Gives `None` if a line is not understood, since the answer might depend on it.
    pub(super) fn read(lines: &str, text: String) -> Option<Self> {
        let mut task = Self { text, ..Self::default() };
        for line in lines.split_terminator('\n') {
            match fields(line)[..] {
                ["solve", year, day] => {
                    (task.year, task.day) = (year.parse().ok()?, day.parse().ok()?)
                }
                ["part", part] => task.parts.push(part.parse().ok()?),
                ["set", name, value] => {
                    task.settings.constants.push((unescaped(name), unescaped(value)))
                }
                ["method", name] => {
                    task.settings.method =
                        Some(*Method::ALL.iter().find(|it| it.to_string() == name)?);
                }
                ["variant", name] => task.variant = Some(unescaped(name)),
                ["repeat", count] => task.repeats = count.parse().ok()?,
                ["explain"] => task.explain = true,
                ["timeout", time] => task.guard.time = Some(duration(time)?),
                ["memory", megabytes] => task.guard.megabytes = Some(megabytes.parse().ok()?),
                _ => return None,
            }
        }
        Some(task)
    }
}

impl Reply {
    pub(super) fn to_line(&self) -> String {
        match self {
            Self::Note(note) => line(&[&"note", note]),
            Self::Explanation(text) => line(&[&"explanation", text]),
            Self::Ready(time) => line(&[&"ready", &nanoseconds(*time)]),
            Self::Part { part, time, answer: Ok(answer) } => {
                line(&[&"answer", part, &nanoseconds(*time), answer])
            }
            Self::Part { part, time, answer: Err(fault) } => {
                fault.to_line(&format!("failed\t{part}\t{}", nanoseconds(*time)))
            }
            Self::Stopped(fault) => fault.to_line("stopped"),
        }
    }

    /// Gives `None` for a line that is not understood, which a later Sunzi may have added.
    #[inline]
    pub(crate) fn read(line: &str) -> Option<Self> {
        let of_part = |part: &str, time, answer| {
            Some(Self::Part { part: part.parse().ok()?, time: duration(time)?, answer })
        };
        match fields(line)[..] {
            ["note", note, ..] => Some(Self::Note(unescaped(note))),
            ["explanation", text, ..] => Some(Self::Explanation(unescaped(text))),
            ["ready", time, ..] => duration(time).map(Self::Ready),
            ["answer", part, time, answer, ..] => of_part(part, time, Ok(unescaped(answer))),
            ["failed", part, time, ref fault @ ..] => of_part(part, time, Err(Fault::read(fault)?)),
            ["stopped", ref fault @ ..] => Fault::read(fault).map(Self::Stopped),
            _ => None,
        }
    }
}

impl Description {
    pub(super) fn to_lines(&self) -> String {
        let mut lines = vec![line(&[&"day", &self.year, &self.day, &self.title])];
        lines.extend(self.parts.iter().map(|part| line(&[&"part", part])));
        lines.extend(self.constants.iter().map(|(name, value)| line(&[&"constant", name, value])));
        lines.extend(self.in_examples.iter().map(|(name, value)| line(&[&"example", name, value])));
        lines.extend(self.variants.iter().map(|(part, name)| line(&[&"variant", part, name])));
        lines.extend(self.takes_method.then(|| line(&[&"method"])));
        lines.concat()
    }

    /// Adds what a line says to the days so far.
    #[inline]
    pub(crate) fn read(line: &str, days: &mut Vec<Self>) -> Option<()> {
        let setting = |name, value| (unescaped(name), unescaped(value));
        match fields(line)[..] {
            ["day", year, day, title, ..] => {
                let (year, day) = (year.parse().ok()?, day.parse().ok()?);
                days.push(Self { year, day, title: unescaped(title), ..Self::default() });
            }
            ["part", part, ..] => days.last_mut()?.parts.push(part.parse().ok()?),
            ["constant", name, value, ..] => days.last_mut()?.constants.push(setting(name, value)),
            ["example", name, value, ..] => days.last_mut()?.in_examples.push(setting(name, value)),
            ["variant", part, name, ..] => {
                days.last_mut()?.variants.push((part.parse().ok()?, unescaped(name)))
            }
            ["method", ..] => days.last_mut()?.takes_method = true,
            _ => return None,
        }
        Some(())
    }
}

/// Sleeps before another look at a file. The longer the wait has been, the longer it sleeps.
pub(crate) fn pause(waiting_since: Instant) {
    let time = waiting_since.elapsed() / 16;
    std::thread::sleep(time.clamp(Duration::from_micros(50), Duration::from_millis(10)));
}

fn line(fields: &[&dyn Display]) -> String {
    let escaped =
        |field: String| field.replace('\\', "\\\\").replace('\t', "\\t").replace('\n', "\\n");
    fields.iter().map(|field| escaped(field.to_string())).join("\t") + "\n"
}

fn fields(line: &str) -> Vec<&str> {
    line.trim_end_matches('\n').split('\t').collect()
}

fn unescaped(field: &str) -> String {
    field.split("\\\\").map(|piece| piece.replace("\\t", "\t").replace("\\n", "\n")).join("\\")
}

fn nanoseconds(time: Duration) -> u64 {
    time.as_nanos().try_into().unwrap_or(u64::MAX)
}

fn duration(nanoseconds: &str) -> Option<Duration> {
    nanoseconds.parse().ok().map(Duration::from_nanos)
}
