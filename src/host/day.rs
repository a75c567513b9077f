//! A day that is ready to solve, wherever its code is.

use super::binary::{Binary, Output, Patience};
use super::saves::Saves;
use crate::date::Date;
use crate::day::exchange::{Cause, Fault, Reply, Task};
use crate::day::solving::{self, Replies};
use crate::day::{Description, examples, guard::Guard};
use crate::files::input::{self, Input};
use crate::puzzles::registry::PUZZLES;
use crate::repository::Place;
use crate::terminal::{Failure, Kind};
use std::{rc::Rc, time::Duration};

#[derive(Clone)]
pub(crate) struct Day {
    pub(crate) date: Date,
    pub(crate) description: Description,
    pub(crate) patience: Patience,
    /// The repository's binary. A day without one is in this binary.
    pub(super) binary: Option<Rc<Binary>>,
}

/// A part's answer, and the times that it took.
pub(crate) struct Solved {
    pub(crate) answer: String,
    pub(crate) parsing: Duration,
    pub(crate) solving: Duration,
}

impl Day {
    /// From now on, a save of any file that the compiler read for it ends the day.
    pub(crate) fn watch(&mut self, saves: &Rc<Saves>) {
        saves.code_is(self.binary.iter().flat_map(|binary| binary.sources.clone()).collect());
        self.patience.saves = Some(saves.clone());
    }

    /// The task of solving these parts with the day's usual constants, and with no limit.
    pub(crate) fn task(&self, input: &Input, parts: Vec<u8>) -> Result<Task, Failure> {
        for &part in &parts {
            self.description.need_part(part).map_err(Fault::from)?;
        }
        let Date { year, day } = self.date;
        Ok(Task { year, day, text: input.text.clone(), parts, ..Task::default() })
    }

    pub(crate) fn solve(&self, task: Task, output: Output) -> Result<Replies, Failure> {
        // A built-in day prints nothing and never ends its process. But its thread cannot be stopped,
        // so it needs a process of its own if it may be given up while the command goes on.
        let may_be_given_up = self.patience.deadline.is_some()
            || self.patience.saves.is_some()
            || output == Output::Hidden && task.guard != Guard::NONE;
        match &self.binary {
            Some(binary) => binary.solve(&task, output, &self.patience),
            None if self.description.is_built_in() && !may_be_given_up => {
                Ok(with_a_spinner(solving::solve(PUZZLES, task), output))
            }
            None => Binary::this_one()?.solve(&task, output, &self.patience),
        }
    }

    /// For a task with one part. With none, the answer is empty and its time is zero.
    pub(crate) fn solve_one(
        &self,
        input: &Input,
        task: Task,
        output: Output,
    ) -> Result<Solved, Failure> {
        let (wanted, mut parsing, mut solved) = (task.parts.first().copied(), Duration::ZERO, None);
        for reply in self.solve(task, output)? {
            match reply {
                Reply::Ready(time) => parsing = time,
                Reply::Part { part, time, answer } if Some(part) == wanted => {
                    solved = Some((answer.map_err(|fault| input.blame(fault))?, time));
                }
                Reply::Note(_) | Reply::Explanation(_) | Reply::Part { .. } => {}
                Reply::Stopped(fault) => return Err(input.blame(fault)),
            }
        }
        if wanted.is_some() && solved.is_none() {
            return Err(Failure::error("the day gave no answer"));
        }
        let (answer, solving) = solved.unwrap_or_default();
        Ok(Solved { answer, parsing, solving })
    }

    /// The day's first example has the number 1.
    pub(crate) fn example(&self, place: &Place, number: u16) -> Result<Input, Failure> {
        let example = match (number, self.description.example) {
            (1, Some(text)) => Input::given("the built-in example", text.to_owned()),
            (1, None) => self.sample(place)?,
            _ => Input::read(&place.nth_example(self.date, number))?,
        };
        if example.text.trim().is_empty() {
            return Err(Failure::error(format!(
                "{} is empty; add an example with `sunzi example`",
                example.name
            )));
        }
        Ok(example)
    }

    /// What is read where the user's input is missing: the day's sample, or else its example file.
    pub(crate) fn sample(&self, place: &Place) -> Result<Input, Failure> {
        match self.description.sample {
            Some(text) => Ok(Input::given("the built-in sample", text.to_owned())),
            None => Input::read(&place.example(self.date)),
        }
    }

    /// Whether the input is a copy of one of the day's examples, or of any example file of its year.
    pub(crate) fn is_an_example(&self, place: &Place, input: &Input) -> bool {
        let is_the_input = |text: &str| examples::is_a_copy(&input.text, text);
        let folder = place.folder_of_examples(self.date);
        self.description.example.is_some_and(is_the_input)
            || self.description.sample.is_some_and(is_the_input)
            || examples::files_in(&folder, examples::ENDING)
                .any(|file| examples::has_the_text(&file, &input.text))
    }
}

/// Only a built-in day gets one, since it would garble what another day prints.
fn with_a_spinner(mut replies: Replies, output: Output) -> Replies {
    Box::new(std::iter::from_fn(move || match output {
        Output::Shown => crate::terminal::progress::show("solving", 0, |_| replies.next()),
        _ => replies.next(),
    }))
}

impl Input {
    /// The failure for a day's fault, which names this input if the text is the cause.
    pub(crate) fn blame(&self, fault: Fault) -> Failure {
        match fault.cause {
            Cause::Text(place) => input::placed(&self.name, place, &fault.message),
            _ => fault.into(),
        }
    }
}

impl From<Fault> for Failure {
    fn from(Fault { cause, message }: Fault) -> Self {
        let kind = match cause {
            Cause::NotAsked => Kind::NotAsked,
            Cause::NoSolution => Kind::NoSolution,
            Cause::Limit => Kind::Limit,
            Cause::Text(_) | Cause::Error => Kind::Error,
        };
        Self::new(kind, message)
    }
}
