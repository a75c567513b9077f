//! The options of `run`.

use crate::commands::limits;
use crate::commands::when::{self, When};
use crate::date::Date;
use crate::terminal::{self, Failure};
use crate::{
    day::puzzle::{Setting, setting},
    host::Here,
    method::Method,
};
use std::{ffi::OsString, path::PathBuf};

/// Solve a puzzle day
#[derive(clap::Args)]
#[command(after_help = "\
Without a date, it solves the day of your repository that you edited last.

Examples:
  sunzi run --watch
  sunzi run --example
  sunzi run 2020 13 my-input.txt
  sunzi run 2020 13 --part 2 --method sieve --time
  sunzi run 2024 14 --example --set width=11,height=7 --part 1
  sunzi run 2023 8 --explain
  sunzi run 2023 8 --accept

This runs one day. `sunzi time` times many days, and `sunzi check` compares
many days with their kept answers.")]
pub(crate) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// The input, or `-` for standard input [default: your own input if it is there, else a sample]
    file: Option<OsString>,
    /// Read the day's example, or its N-th one, such as day1-2.example.txt for 2
    #[arg(long, value_name = "N", num_args = 0..=1, conflicts_with = "file")]
    example: Option<Option<OsString>>,
    /// Print this part's answer alone
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..))]
    pub(super) part: Option<u8>,
    /// How to solve the congruences, on the days that `list` shows methods for
    #[arg(short, long, ignore_case = true)]
    pub(super) method: Option<Method>,
    /// Override some of the constants that `list` shows, as in `x=7,y=4`
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = setting, value_delimiter = ',')]
    pub(super) settings: Vec<Setting>,
    /// Show how the puzzle reduces to congruences or periods
    #[arg(long)]
    pub(super) explain: bool,
    /// Show how long parsing and each part took
    #[arg(long)]
    pub(super) time: bool,
    /// Print the outcome as JSON
    #[arg(long)]
    pub(super) json: bool,
    #[command(flatten)]
    pub(super) guard: limits::Args,
    /// Run again whenever the code, the input or an example is saved
    #[arg(long, conflicts_with = "accept")]
    pub(super) watch: bool,
    /// Keep the answers beside your own input, for `check`
    #[arg(long, conflicts_with_all = ["file", "settings", "example"])]
    pub(super) accept: bool,
    /// With --accept, replace answers that were kept before
    #[arg(long, requires = "accept", conflicts_with_all = ["file", "settings", "example"])]
    pub(super) replace: bool,
}

/// Which text to solve.
#[derive(Debug, PartialEq)]
pub(super) enum Source {
    /// The user's own input, if it is there.
    Own,
    File(PathBuf),
    /// The first example has the number 1.
    Example(u16),
}

impl Args {
    pub(super) fn date_and_source(&self, here: &Here) -> Result<(When, Source), Failure> {
        let mut words = self.when.words(self.file.as_ref());
        let mut number = self.example.clone().flatten();
        // What follows the option belongs to the date in `--example 2020 13`. So it does in
        // `2020 --example 13` outside a repository, where a year alone is no date.
        if let Some(year) = number.take_if(|word| when::starts_with_a_year(word)) {
            words.insert(0, year);
        } else if here.repository.is_none() && matches!(&words[..], [only] if when::is_a_year(only))
        {
            words.extend(number.take());
        }
        let (when, file) = When::read(words)?;
        if let (Some(year), None, Some(n)) =
            (when.year, when.day, number.as_deref().and_then(when::number))
            && here.has(Date { year, day: n })
        {
            terminal::note(&format!(
                "took {n} for the example's number; for day {n}, write `sunzi run {year} {n} --example`"
            ));
        }
        let source = match (file, self.example.is_some(), number) {
            (None, false, _) => Source::Own,
            (None, true, None) => Source::Example(1),
            (None, true, Some(word)) => Source::Example(when::number(&word).ok_or_else(|| {
                Failure::error(format!("--example takes a number, such as 2, and not {word:?}"))
            })?),
            (Some(file), false, _) if !self.accept => Source::File(file.into()),
            (Some(file), ..) => {
                let why = "cannot be used with --example or --accept";
                return Err(Failure::error(format!("the file {file:?} {why}")));
            }
        };
        Ok((when, source))
    }
}
