//! The answers that a day's examples should give.

use super::answers::Answers;
use crate::day::kept::{GUESS, Kept};
use crate::repository::place::Place;
use crate::{date::Date, terminal::Failure};
use std::path::Path;

pub(crate) struct Expected(Answers);

impl Expected {
    pub(crate) fn of(place: &Place, date: Date, example: &Path) -> Result<Self, Failure> {
        Answers::read(place.example_answers(date, example)).map(Self)
    }

    pub(crate) fn path(&self) -> &Path {
        &self.0.path
    }

    pub(crate) fn get(&self, part: u8) -> Option<Kept<'_>> {
        self.0.get(part)
    }

    /// Writes the guess, unless the file has a line for this part. Returns whether it did.
    pub(crate) fn guess(&mut self, part: u8, answer: &str) -> Result<bool, Failure> {
        if self.0.line_of(part).is_some() {
            return Ok(false);
        }
        self.0.set(part, answer, &format!(" {GUESS}"));
        self.0.write().map(|()| true)
    }
}
