//! The days that a command can reach: those in this binary, and those that cargo can build for it.

use super::date::Date;
use super::failure::Failure;
use super::input::Input;
use super::place::Place;
use super::repository::{self, Repository};
use crate::day::{Days, Puzzle, examples, index_of_part};
use itertools::Itertools;

/// What a command knows from its start.
pub(crate) struct Runner {
    compiled: Days,
    pub(super) place: Place,
    pub(super) repository: Option<Repository>,
    /// Whether the repository's days are not in this binary, and have to be built.
    hands_over: bool,
}

impl Runner {
    /// For the `sunzi` binary, whose days are the built-in ones.
    #[cfg(feature = "cli")]
    pub(crate) fn installed(compiled: Days) -> Self {
        Self::new(compiled, Place::around_here(), true)
    }

    /// For a repository's own binary. One that was built with no day stands in for `sunzi`.
    pub(super) fn of_a_repository(compiled: Days) -> Self {
        Self::new(compiled, Place::of_this_package(), repository::is_built_with_no_day())
    }

    fn new(compiled: Days, place: Place, hands_over: bool) -> Self {
        Self { compiled, repository: place.repository(), place, hands_over }
    }

    /// The repository, if its days have to be built.
    pub(super) fn builder(&self) -> Option<&Repository> {
        self.repository.as_ref().filter(|_| self.hands_over)
    }

    /// The repository, if this day is one of its days and has to be built.
    pub(super) fn builder_of(&self, date: Date) -> Option<&Repository> {
        self.builder().filter(|repository| repository.has(date))
    }

    #[cfg(feature = "cli")]
    pub(crate) fn has_days_to_build(&self) -> bool {
        self.builder().is_some_and(|repository| !repository.dates().is_empty())
    }

    pub(super) fn puzzles(&self) -> impl Iterator<Item = Box<dyn Puzzle>> {
        self.compiled.iter().filter_map(|day| day.puzzle())
    }

    /// Finds a day of this binary. After its first line, the failure says what to do.
    pub(super) fn find(&self, date: Date) -> Result<Day, Failure> {
        if let Some(puzzle) = self.puzzles().find(|puzzle| Date::of(&**puzzle) == date) {
            return Ok(Day { date, puzzle });
        }
        let advice = match (&self.repository, date.need_a_puzzle()) {
            (_, Err(no_puzzle)) => format!("Advent of Code has none: {}.", no_puzzle.message),
            (Some(repository), _) if repository.has(date) => {
                "src/lib.rs lists it, but it was not compiled; see its lines in its year's mod.rs."
                    .to_owned()
            }
            (Some(_), _) => format!("Add it with: sunzi new {date}"),
            (None, _) => format!(
                "The days are {}. For days of your own, make a repository with `sunzi init DIR`.",
                self.puzzles().map(|puzzle| Date::of(&*puzzle)).join(", ")
            ),
        };
        Err(Failure::error(format!("there is no solver for {}\n{advice}", date.in_words())))
    }

    /// A remark for when the days of this binary were timed, if it is a slow build of a repository.
    pub(super) fn doubt_about_times(&self) -> Option<&'static str> {
        self.repository.as_ref().filter(|_| !self.hands_over)?.doubt_about_times()
    }

    /// Where a repository lacks a day of this binary, the words that tell the user whose day runs.
    pub(super) fn whose_day(&self, date: Date) -> Option<String> {
        self.builder().map(|_| {
            let day = date.in_words();
            format!("your repository has no {day}, so Sunzi's built-in solver answers")
        })
    }
}

/// A day of this binary.
pub(super) struct Day {
    pub(super) date: Date,
    pub(super) puzzle: Box<dyn Puzzle>,
}

impl Day {
    /// The day's first example has the number 1.
    pub(super) fn example(&self, place: &Place, number: u16) -> Result<Input, Failure> {
        let example = match (number, self.puzzle.example()) {
            (1, Some(text)) => Input::given("the built-in example", text.to_owned()),
            (1, None) => self.sample(place)?,
            _ => Input::read(&place.further_example(self.date, number))?,
        };
        if example.text.trim().is_empty() {
            return Err(Failure::error(format!(
                "{} is empty; paste the example there",
                example.name
            )));
        }
        Ok(example)
    }

    /// What is read where the user's input is missing: the day's sample, or else its example file.
    pub(super) fn sample(&self, place: &Place) -> Result<Input, Failure> {
        match self.puzzle.about().sample {
            "" => Input::read(&place.example(self.date)),
            text => Ok(Input::given("the built-in sample", text.to_owned())),
        }
    }

    /// Whether the input is a copy of one of the day's examples, or of any example file of its year.
    pub(super) fn is_an_example(&self, place: &Place, input: &Input) -> bool {
        let is_the_input = |text: &str| examples::is_a_copy(&input.text, text);
        let folder = place.example(self.date).with_file_name("");
        // An example that cannot be read is not what the input was copied from.
        let mut files = examples::files_in(&folder).filter_map(|file| Input::read(&file).ok());
        self.puzzle.example().is_some_and(is_the_input)
            || is_the_input(self.puzzle.about().sample)
            || files.any(|example| is_the_input(&example.text))
    }

    pub(super) fn need_part(&self, part: u8) -> Result<(), Failure> {
        index_of_part(self.puzzle.parts(), part)?;
        Ok(())
    }
}
