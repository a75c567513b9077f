//! A date as it was typed, and filling in what was left out.

use crate::date::{self, Date};
use crate::host::Here;
use crate::record::Record;
use crate::repository::Repository;
use crate::terminal::{self, Failure};
use std::ffi::{OsStr, OsString};
use std::{path::Path, str::FromStr, time::SystemTime};

/// The first two words of a command. Since the year may be left out, clap cannot tell what each
/// word is. [`When::read`] decides that.
#[derive(clap::Args)]
#[group(id = "when")]
#[command(about = None, long_about = None)]
pub(super) struct Args {
    /// The puzzle's year; `2025/1` gives the day too
    year: Option<OsString>,
    /// The puzzle's day
    day: Option<OsString>,
}

/// What was typed of a date.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct When {
    pub(super) year: Option<u16>,
    pub(super) day: Option<u8>,
}

impl Args {
    /// The words, with the `third` that clap has taken for the command's own.
    pub(super) fn words(&self, third: Option<&OsString>) -> Vec<OsString> {
        self.year.iter().chain(&self.day).chain(third).cloned().collect()
    }

    /// The date, for a command that takes nothing after it.
    pub(super) fn alone(&self) -> Result<When, Failure> {
        match When::read(self.words(None))? {
            (when, None) => Ok(when),
            (When { year: None, day: Some(day) }, Some(word)) if number::<u8>(&word).is_some() => {
                Err(short_year(day))
            }
            (_, Some(word)) => Err(unexpected(&word)),
        }
    }
}

/// A day has at most two digits, which tells it from a year.
pub(super) fn is_a_year(word: &OsStr) -> bool {
    number::<u16>(word).is_some_and(|number| number >= 100)
}

pub(super) fn starts_with_a_year(word: &OsStr) -> bool {
    is_a_year(word) || with_a_slash(word).is_some()
}

/// The two words of a date such as `2016/13`, unless a file has that name.
fn with_a_slash(word: &OsStr) -> Option<[OsString; 2]> {
    let words @ [year, day] =
        &<[&str; 2]>::from(word.to_str()?.split_once('/')?).map(OsString::from);
    (is_a_year(year) && number::<u8>(day).is_some() && !Path::new(word).exists())
        .then(|| words.clone())
}

pub(super) fn number<T: FromStr>(word: &OsStr) -> Option<T> {
    word.to_str()?.parse().ok()
}

fn unexpected(word: &OsStr) -> Failure {
    Failure::error(format!(
        "{word:?} is not expected here; a date is a year and a day, as in `2025 1`, or a day alone"
    ))
}

fn short_year(year: u8) -> Failure {
    Failure::error(format!("{year} is not a year; a year has four digits, as in `2025 1`"))
}

impl When {
    /// The date that the words start with, and the one word that may follow it.
    pub(super) fn read(mut words: Vec<OsString>) -> Result<(Self, Option<OsString>), Failure> {
        if let Some(date) = words.first().and_then(|word| with_a_slash(word)) {
            words.splice(..1, date);
        }
        let mut words = words.into_iter().peekable();
        let year = words.next_if(|word| is_a_year(word)).and_then(|word| number(&word));
        let day = words.next_if(|word| number::<u8>(word).is_some()).and_then(|word| number(&word));
        // What follows a day alone may be a part or a file, but no other number.
        let is_a_day = |word: &OsString| {
            number::<u8>(word).is_some_and(|it| it > 2) && !Path::new(word).exists()
        };
        if let (None, Some(short)) = (year, day)
            && words.peek().is_some_and(is_a_day)
        {
            return Err(short_year(short));
        }
        match (words.next(), words.next()) {
            (Some(word), _) if year.is_some() && day.is_none() => Err(unexpected(&word)),
            (Some(word), Some(_)) => Err(unexpected(&word)),
            (rest, _) => Ok((Self { year, day }, rest)),
        }
    }

    /// Those of the dates that are meant: one day, one year, or all of them.
    pub(super) fn select(self, here: &Here, mut dates: Vec<Date>) -> Result<Vec<Date>, Failure> {
        self.year.map_or(Ok(()), date::need_a_year)?;
        if self.day.is_some() {
            let date = self.or_edited_last(here.repository.as_ref())?;
            return date.need_a_puzzle().map(|()| vec![date]);
        }
        dates.retain(|date| self.year.is_none_or(|year| year == date.year));
        Ok(dates)
    }

    /// The day to work on. What is left out comes from the day edited last.
    pub(super) fn or_edited_last(self, repository: Option<&Repository>) -> Result<Date, Failure> {
        self.fill(repository, |repository| {
            let date = repository.edited_last(self.year).ok_or_else(|| {
                let year = self.year.map_or(String::new(), |year| format!(" of {year}"));
                Failure::error(format!("there is no day{year} yet; add one with `sunzi new`"))
            })?;
            Ok((date, "which you edited last"))
        })
    }

    /// As [`Self::or_edited_last`], but fails if the last command worked on another day that lacks a star.
    /// A formatter or git may have touched a file, and a wrong guess would cost a wait.
    pub(super) fn or_the_one_in_hand(self, here: &Here) -> Result<Date, Failure> {
        let edited = self.or_edited_last(here.repository.as_ref())?;
        let could_be_meant = |used: &Date| {
            self.day.is_none_or(|day| day == used.day)
                && self.year.is_none_or(|year| year == used.year)
        };
        let is_open = |&used: &Date| {
            here.dates().contains(&used)
                && !Record::read(&here.place, used).is_ok_and(|record| record.stars() == 2)
        };
        match here.place.last_used().filter(could_be_meant).filter(is_open) {
            Some(used) if used != edited => Err(Failure::error(format!(
                "your last command was for {}, but {} was edited last; give the date, as `sunzi submit {used}` or `sunzi submit {edited}`",
                used.in_words(),
                edited.in_words()
            ))),
            _ => Ok(edited),
        }
    }

    /// The day to add: today's puzzle if there is one, and otherwise the one after your latest day. But if
    /// that latest day `is_unfinished`, it is taken again.
    pub(super) fn or_next(
        self,
        repository: Option<&Repository>,
        now: SystemTime,
        is_unfinished: impl Fn(Date) -> bool,
    ) -> Result<Date, Failure> {
        self.fill(repository, |repository| {
            let today = Date::today_at(now);
            if let Some(date) = today.filter(|date| self.year.is_none_or(|year| year == date.year))
            {
                return Ok((date, "which is today's puzzle"));
            }
            let first = self.year.unwrap_or_else(|| repository.current_year(now));
            date::need_a_year(first)?;
            let latest = repository.dates().iter().rfind(|date| date.year == first);
            if let Some(&date) = latest.filter(|&&date| is_unfinished(date)) {
                return Ok((date, "which has no input yet"));
            }
            let last = self.year.unwrap_or(*date::YEARS.end());
            let next = (first..=last).find_map(|year| repository.day_after_the_last(year));
            let is_full = || Failure::error(format!("the last day of {last} is there already"));
            Ok((next.ok_or_else(is_full)?, "which comes next"))
        })
    }

    /// Says which day it chose, unless all of the date was typed. `choose` gives a day, and why.
    fn fill(
        self,
        repository: Option<&Repository>,
        choose: impl FnOnce(&Repository) -> Result<(Date, &'static str), Failure>,
    ) -> Result<Date, Failure> {
        let (date, why) = match (self.year, self.day, repository) {
            (Some(year), Some(day), _) => return Ok(Date { year, day }),
            (_, _, None) => {
                return Err(Failure::error(
                    "give a year and a day, as in `2020 13`; they can be left out only in a repository from `sunzi init`",
                ));
            }
            (_, Some(day), Some(repository)) => {
                let year = repository.current_year(SystemTime::now());
                (Date { year, day }, "in the year that you are working on")
            }
            (_, None, Some(repository)) => choose(repository)?,
        };
        terminal::note(&format!("chose {}, {why}", date.in_words()));
        Ok(date)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[rstest::rstest]
    #[case::nothing("", Some((None, None, None)))]
    #[case::a_day("09", Some((None, Some(9), None)))]
    #[case::a_year("2024", Some((Some(2024), None, None)))]
    #[case::a_slash("2016/13 a.txt", Some((Some(2016), Some(13), Some("a.txt"))))]
    #[case::a_file("a.txt", Some((None, None, Some("a.txt"))))]
    #[case::a_day_and_a_part("5 2", Some((None, Some(5), Some("2"))))]
    #[case::all_three("2024 5 7", Some((Some(2024), Some(5), Some("7"))))]
    #[case::no_day_after_the_year("2024 a.txt", None)]
    #[case::too_large_a_day("2024 300", None)]
    #[case::a_short_year("24 5 1", None)]
    fn which_word_is_which(
        #[case] typed: &str,
        #[case] meant: Option<(Option<u16>, Option<u8>, Option<&str>)>,
    ) {
        let read = When::read(typed.split_whitespace().map(OsString::from).collect()).ok();
        let meant = meant.map(|(year, day, rest)| (When { year, day }, rest.map(OsString::from)));
        assert_eq!(read, meant);
    }

    #[rstest::rstest]
    #[case::while_one_is_out(None, 1_733_029_200, (2024, 1))]
    #[case::but_not_for_another_year(Some(2019), 1_733_029_200, (2019, 4))]
    #[case::in_november(None, 1_733_029_199, (2019, 4))]
    fn the_next_day(#[case] year: Option<u16>, #[case] seconds: u64, #[case] date: (u16, u8)) {
        let folder = tempfile::tempdir().unwrap();
        let list = "sunzi::days! { cargo_aoc = 2019; 2019: y2019::day03 }";
        std::fs::create_dir(folder.path().join("src")).unwrap();
        std::fs::write(folder.path().join("src/lib.rs"), list).unwrap();
        let now = SystemTime::UNIX_EPOCH + std::time::Duration::from_secs(seconds);
        let next =
            When { year, day: None }.or_next(Some(&Repository::at(folder.path())), now, |_| false);
        assert_eq!(next.unwrap(), Date { year: date.0, day: date.1 });
    }
}
