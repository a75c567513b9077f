//! Which puzzle is meant.

use super::failure::Failure;
use std::fmt;
use std::ops::RangeInclusive;

pub(crate) const YEARS: RangeInclusive<u16> = 2015..=2099;

#[derive(clap::Args, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[command(about = None, long_about = None)]
pub(crate) struct Date {
    /// The puzzle's year
    pub(super) year: u16,
    /// The puzzle's day
    pub(super) day: u8,
}

impl Date {
    /// Fails unless Advent of Code has a puzzle on this date.
    pub(super) fn need_a_puzzle(self) -> Result<(), Failure> {
        let Self { year, day } = self;
        if !YEARS.contains(&year) {
            let (first, last) = YEARS.into_inner();
            return Err(Failure::error(format!("the year must be from {first} to {last}")));
        }
        let last = if year < 2025 { 25 } else { 12 };
        if !(1..=last).contains(&day) {
            return Err(Failure::error(format!("the day must be from 1 to {last} in {year}")));
        }
        Ok(())
    }
}

/// As it is typed in a command.
impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.year, self.day)
    }
}
