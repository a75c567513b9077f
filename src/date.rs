//! A puzzle's date, and the calendar of Advent of Code.

use crate::day::Description;
use crate::terminal::{Failure, countdown};
use std::fmt;
use std::ops::RangeInclusive;
use std::time::{Duration, SystemTime};

pub(crate) const YEARS: RangeInclusive<u16> = 2015..=2099;

pub(crate) const HOUR: Duration = Duration::from_secs(60 * 60);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Date {
    pub(crate) year: u16,
    pub(crate) day: u8,
}

/// Fails unless Advent of Code has, or will have, puzzles in this year.
pub(crate) fn need_a_year(year: u16) -> Result<(), Failure> {
    if !YEARS.contains(&year) {
        let (first, last) = YEARS.into_inner();
        return Err(Failure::error(format!("the year must be from {first} to {last}")));
    }
    Ok(())
}

pub(crate) fn last_day(year: u16) -> u8 {
    if year < 2025 { 25 } else { 12 }
}

impl Date {
    pub(crate) fn of(&Description { year, day, .. }: &Description) -> Self {
        Self { year, day }
    }

    /// Fails unless Advent of Code has a puzzle on this date.
    pub(crate) fn need_a_puzzle(self) -> Result<(), Failure> {
        let (Self { year, day }, last) = (self, last_day(self.year));
        need_a_year(year)?;
        if !(1..=last).contains(&day) {
            return Err(Failure::error(format!("the day must be from 1 to {last} in {year}")));
        }
        Ok(())
    }

    /// The newest puzzle that is out at this time, or else the first of all.
    pub(crate) fn newest_at(time: SystemTime) -> Self {
        let all = YEARS.flat_map(|year| (1..=last_day(year)).map(move |day| Self { year, day }));
        let out = all.take_while(|date| date.appears() <= time);
        out.last().unwrap_or(Self { year: *YEARS.start(), day: 1 })
    }

    /// The puzzle that appeared in the 24 hours before this time.
    pub(crate) fn today_at(time: SystemTime) -> Option<Self> {
        let newest = Self::newest_at(time);
        time.duration_since(newest.appears()).is_ok_and(|age| age < 24 * HOUR).then_some(newest)
    }

    /// Whether it is a year's last, which has no second puzzle.
    pub(crate) fn is_the_last(self) -> bool {
        self.day == last_day(self.year)
    }

    /// Needs a date that has a puzzle.
    pub(crate) fn need_unlocked(self, now: SystemTime) -> Result<(), Failure> {
        match self.appears().duration_since(now) {
            Ok(left) if !left.is_zero() => Err(Failure::error(format!(
                "{} unlocks at 05:00 UTC on {} December, in {}; `sunzi download {self} --wait` counts down to it",
                self.in_words(),
                self.day,
                countdown::in_words(left)
            ))),
            _ => Ok(()),
        }
    }

    /// A puzzle appears at 05:00 UTC on its day of December. The year must be one of `YEARS`.
    pub(crate) fn appears(self) -> SystemTime {
        const DAYS_BEFORE_DECEMBER: u32 = 334;
        let year = u32::from(self.year);
        // Every fourth year from 1972 to 2096 is a leap year.
        let leap_days = (year - 1968) / 4;
        let days = 365 * (year - 1970) + leap_days + DAYS_BEFORE_DECEMBER + u32::from(self.day) - 1;
        SystemTime::UNIX_EPOCH + (24 * days + 5) * HOUR
    }

    /// As it stands in a sentence.
    pub(crate) fn in_words(self) -> String {
        format!("{} day {}", self.year, self.day)
    }

    /// Reads what [`Self::with_a_slash`] writes.
    pub(crate) fn from_a_slash(text: &str) -> Option<Self> {
        let (year, day) = text.split_once('/')?;
        Some(Self { year: year.parse().ok()?, day: day.parse().ok()? })
    }

    /// As it stands in a table, and in `SUNZI_DAY`.
    pub(crate) fn with_a_slash(self) -> String {
        format!("{}/{}", self.year, self.day)
    }
}

/// As it is typed in a command.
impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.year, self.day)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The times are those of `date -u -d '2024-12-01 05:00' +%s`, and so on.
    #[rstest::rstest]
    #[case::a_second_too_early(1_733_029_199, None)]
    #[case::the_first_of_a_leap_year(1_733_029_200, Some((2024, 1)))]
    #[case::the_next_night(1_733_115_599, Some((2024, 1)))]
    #[case::christmas(1_703_480_400, Some((2023, 25)))]
    #[case::the_last_of_twelve(1_765_515_600, Some((2025, 12)))]
    #[case::the_day_after_it(1_765_602_000, None)]
    #[case::a_clock_that_was_never_set(0, None)]
    fn todays_puzzle(#[case] seconds: u64, #[case] date: Option<(u16, u8)>) {
        let time = SystemTime::UNIX_EPOCH + Duration::from_secs(seconds);
        assert_eq!(Date::today_at(time), date.map(|(year, day)| Date { year, day }));
    }
}
