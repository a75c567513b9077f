//! Where a command runs, and the days that it can reach from there.

use super::binary::{Binary, Patience};
use super::build::{self, Speed};
use super::day::{Day, Host};
use super::place::Place;
use super::released;
use super::sources::Repository;
use crate::date::Date;
use crate::day::{Days, Description, puzzle};
use crate::terminal::{self, Failure};
use itertools::Itertools;
use std::collections::BTreeMap;
use std::rc::Rc;

pub(crate) struct Here {
    pub(crate) place: Place,
    pub(crate) repository: Option<Repository>,
    /// The days of this binary.
    compiled: Days,
    /// Whether the repository's days are not among those, and have to be built.
    builds: bool,
}

impl Here {
    /// For the `sunzi` binary, whose days are the built-in ones.
    #[cfg(feature = "cli")]
    pub(crate) fn installed(compiled: Days) -> Self {
        Self::new(compiled, Place::around_here(), true)
    }

    /// For an older repository's own binary. One that was built with no day stands in for `sunzi`.
    pub(crate) fn of_a_repository(compiled: Days) -> Self {
        Self::new(compiled, Place::of_this_package(), build::is_built_with_no_day())
    }

    fn new(compiled: Days, place: Place, builds: bool) -> Self {
        Self { repository: place.repository(), place, compiled, builds }
    }

    /// The same place, with its days as they are on disk now.
    pub(crate) fn afresh(&self) -> Self {
        Self::new(self.compiled, self.place.clone(), true)
    }

    /// The repository, if its days have to be built.
    fn builder(&self) -> Option<&Repository> {
        self.repository.as_ref().filter(|_| self.builds)
    }

    pub(crate) fn dates_to_build(&self) -> &[Date] {
        self.builder().map_or(&[], Repository::dates)
    }

    /// The dates of the repository's days, or else of this binary's.
    pub(crate) fn dates(&self) -> Vec<Date> {
        match &self.repository {
            Some(repository) => repository.dates().to_vec(),
            None => self.compiled_days().iter().map(Date::of).collect(),
        }
    }

    pub(crate) fn compiled_days(&self) -> Vec<Description> {
        puzzle::puzzles(self.compiled).map(|puzzle| puzzle.description().clone()).collect()
    }

    /// After its first line, the failure says what to do.
    pub(crate) fn day(&self, date: Date, speed: Speed) -> Result<Day, Failure> {
        self.days(&[date], speed).remove(&date).unwrap_or_else(|| Err(self.no_solver(date)))
    }

    /// Builds those that need it. A day that the repository lacks may be a built-in one.
    pub(crate) fn days(
        &self,
        dates: &[Date],
        speed: Speed,
    ) -> BTreeMap<Date, Result<Day, Failure>> {
        let (own, others): (Vec<_>, Vec<_>) =
            dates.iter().partition(|date| self.dates_to_build().contains(date));
        let mut days = BTreeMap::new();
        let mut add = |dates: &[Date], found: Result<(Host, Vec<Description>), Failure>| {
            for &date in dates {
                let found = found.as_ref().map_err(Failure::clone);
                days.insert(date, found.and_then(|(host, all)| self.pick(date, host, all)));
            }
        };
        if let Some(repository) = self.builder().filter(|_| !own.is_empty()) {
            for (dates, binary) in repository.build(&own, speed) {
                add(dates, binary.and_then(described));
            }
        }
        if !others.is_empty() {
            add(
                &others,
                Ok((
                    Host::Here(self.compiled, Binary::this_one().map(Rc::new)),
                    self.compiled_days(),
                )),
            );
        }
        for date in others.iter().filter(|date| self.builder().is_some() && days[*date].is_ok()) {
            let day = date.in_words();
            terminal::note(&format!(
                "your repository has no {day}, so Sunzi's built-in solver answers"
            ));
        }
        days
    }

    fn pick(&self, date: Date, host: &Host, all: &[Description]) -> Result<Day, Failure> {
        let found = all.iter().filter(|day| Date::of(day) == date).collect_vec();
        if let Some(repository) = &self.repository {
            // If two days claim the date, any file may be the one with the wrong `register!`.
            let suspects = if found.len() > 1 { repository.dates() } else { &[date] };
            suspects.iter().try_for_each(|&date| repository.need_true_date(date))?;
        }
        let description = (*found.first().ok_or_else(|| self.no_solver(date))?).clone();
        Ok(Day { date, description, patience: Patience::default(), host: host.clone() })
    }

    fn no_solver(&self, date: Date) -> Failure {
        let advice = match (&self.repository, date.need_a_puzzle()) {
            (_, Err(no_puzzle)) => format!("Advent of Code has none: {}.", no_puzzle.message),
            (Some(repository), _) if repository.has(date) => {
                "src/lib.rs lists it, but it was not compiled; see its lines in its year's mod.rs."
                    .to_owned()
            }
            (Some(_), _) => format!("Add it with: sunzi new {date}"),
            (None, _) => format!(
                "The days are {}. For days of your own, make a repository with `sunzi init DIR`.",
                self.compiled_days().iter().map(Date::of).join(", ")
            ),
        };
        Failure::error(format!("there is no solver for {}\n{advice}", date.in_words()))
    }

    /// Call this after printing times. It remarks on them if they are those of a slow build.
    pub(crate) fn doubt_the_times(&self) {
        let repository = self.repository.as_ref().filter(|_| !self.builds);
        if let Some(doubt) = repository.and_then(Repository::doubt_about_times) {
            terminal::note(doubt);
        }
    }
}

fn described(binary: Binary) -> Result<(Host, Vec<Description>), Failure> {
    let binary = Rc::new(binary);
    Ok(match binary.describe()? {
        Some(days) => (Host::Built(binary), days),
        None => (Host::Released(binary.clone()), released::describe(&binary)?),
    })
}
