//! Where a command runs, and the days that it can reach from there.

use super::binary::{Binary, Patience};
use super::day::Day;
use crate::date::Date;
use crate::day::{Description, puzzle};
use crate::puzzles::registry::PUZZLES;
use crate::repository::{Place, Repository, upgrade};
use crate::terminal::{self, Failure};
use itertools::Itertools;
use std::collections::BTreeMap;
use std::rc::Rc;

pub(crate) struct Here {
    pub(crate) place: Place,
    pub(crate) repository: Option<Repository>,
}

pub(crate) fn built_in_days() -> Vec<Description> {
    puzzle::puzzles(PUZZLES).map(|puzzle| puzzle.description().clone()).collect()
}

impl Here {
    /// The place around the current folder, unless that is a repository which needs the upgrade.
    pub(crate) fn find() -> Result<Self, Failure> {
        let here = Self::at(&Place::around_here());
        if here.repository.is_some() && upgrade::is_needed(&here.place) {
            return Err(Failure::error(
                "this repository was made by an earlier Sunzi; run `sunzi upgrade`",
            ));
        }
        Ok(here)
    }

    /// The place, with its days as they are on disk now.
    pub(crate) fn at(place: &Place) -> Self {
        Self { repository: place.repository(), place: place.clone() }
    }

    /// The dates of the repository's days, or else of the built-in ones.
    pub(crate) fn dates(&self) -> Vec<Date> {
        match &self.repository {
            Some(repository) => repository.dates().to_vec(),
            None => built_in_days().iter().map(Date::of).collect(),
        }
    }

    /// `what` is the command or the option that needs one.
    pub(crate) fn need_a_repository(&self, what: &str) -> Result<&Repository, Failure> {
        self.repository.as_ref().ok_or_else(|| {
            Failure::error(format!("{what} works in a repository from `sunzi init`"))
        })
    }

    /// Whether the repository has this day.
    pub(crate) fn has(&self, date: Date) -> bool {
        self.repository.as_ref().is_some_and(|repository| repository.has(date))
    }

    /// After its first line, the failure says what to do.
    pub(crate) fn day(&self, date: Date) -> Result<Day, Failure> {
        self.days(&[date]).remove(&date).unwrap_or_else(|| Err(self.no_solver(date)))
    }

    /// Builds those that need it. A day that the repository lacks may be a built-in one.
    pub(crate) fn days(&self, dates: &[Date]) -> BTreeMap<Date, Result<Day, Failure>> {
        let (own, others): (Vec<_>, Vec<_>) = dates.iter().partition(|&&date| self.has(date));
        let mut days = BTreeMap::new();
        for (dates, built) in
            self.repository.iter().filter(|_| !own.is_empty()).flat_map(|it| it.build(&own))
        {
            let described = built.and_then(|binary| Ok((binary.describe()?, Rc::new(binary))));
            for &date in dates {
                let described = described.as_ref().map_err(Failure::clone);
                days.insert(
                    date,
                    described.and_then(|(all, binary)| self.pick(date, all, Some(binary.clone()))),
                );
            }
        }
        for date in others {
            let day = self.pick(date, &built_in_days(), None);
            if self.repository.is_some() && day.is_ok() {
                terminal::note(&format!(
                    "your repository has no {}, so Sunzi's built-in solver answers",
                    date.in_words()
                ));
            }
            days.insert(date, day);
        }
        days
    }

    fn pick(
        &self,
        date: Date,
        all: &[Description],
        binary: Option<Rc<Binary>>,
    ) -> Result<Day, Failure> {
        let found = all.iter().filter(|day| Date::of(day) == date).collect_vec();
        if let Some(repository) = &self.repository {
            // If two days claim the date, any file may be the one with the wrong `register!`.
            let suspects = if found.len() > 1 { repository.dates() } else { &[date] };
            suspects.iter().try_for_each(|&date| repository.need_true_date(date))?;
        }
        let description = (*found.first().ok_or_else(|| self.no_solver(date))?).clone();
        if let Some((part, name)) =
            description.variants.iter().find(|it| !description.parts.contains(&it.0))
        {
            return Err(Failure::error(format!("`{name}` is a variant, and needs a `part{part}`")));
        }
        Ok(Day { date, description, patience: Patience::default(), binary })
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
                built_in_days().iter().map(Date::of).join(", ")
            ),
        };
        Failure::error(format!("there is no solver for {}\n{advice}", date.in_words()))
    }
}
