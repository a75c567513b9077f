//! Having cargo build or test some of a repository's days.

use super::binary::{Binary, Output};
use super::diagnosis::Messages;
use super::package::{Package, cannot_start_cargo};
use super::sources::{DAY_VARIABLE, Repository, text_of};
use crate::terminal::{self, Failure};
use crate::{date::Date, files::replace};
use itertools::Itertools;
use std::collections::BTreeSet;
use std::ffi::OsString;
use std::process::{Command, Stdio};
use std::{env, path::Path};

const NO_DAY: &str = "none";

pub(super) fn is_built_with_no_day() -> bool {
    env::var_os(DAY_VARIABLE).is_some_and(|days| days == NO_DAY)
}

/// How fast the code must be. An incremental build is done sooner, but its code can run several
/// times as slowly. So it is used only where every day has to be compiled and no time is printed.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Speed {
    Full,
    Any,
}

/// Some days, and their binary or the reason why there is none.
pub(super) type Built<'a> = (&'a [Date], Result<Binary, Failure>);

struct Builder<'a> {
    repository: &'a Repository,
    package: Package,
    speed: Speed,
}

impl Repository {
    /// Days that do not compile together are halved until the ones at fault stand alone.
    pub(super) fn build<'a>(&self, dates: &'a [Date], speed: Speed) -> Vec<Built<'a>> {
        let builder = match self.package() {
            Ok(package) => Builder { repository: self, package, speed },
            Err(failure) => return vec![(dates, Err(failure))],
        };
        let binary = builder.build(dates, Output::Shown);
        let is_a_day_at_fault =
            || self.leaves_days_out() && builder.build(&[], Output::Hidden).is_ok();
        if binary.is_ok() || dates.len() == 1 || !is_a_day_at_fault() {
            return vec![(dates, binary)];
        }
        builder.build_halves(dates)
    }

    /// Runs a day's tests, and gives them the options.
    pub(crate) fn test(&self, date: Date, options: &[OsString]) -> Result<(), Failure> {
        let day = date.in_words();
        let entry =
            self.listing.entries.iter().find(|entry| entry.date == date).ok_or_else(|| {
                Failure::error(format!(
                    "your repository has no {day}; add it with: sunzi new {date}"
                ))
            })?;
        let builder = Builder { repository: self, package: self.package()?, speed: Speed::Any };
        let days = self.days_needed_for(&[date]);
        let turn = replace::hold(&builder.package.target.join("sunzi"), "build");
        let _stamp = self.stamp(&builder.package);
        // The tests may run for long, and no other command is to wait for them.
        drop(turn);
        let mut cargo = builder.cargo(&["test", "--lib"], &days);
        cargo.args(["--", &format!("{}::{}::", entry.year_module, entry.day_module)]).args(options);
        if cargo.status().map_err(|error| cannot_start_cargo(&error))?.success() {
            return Ok(());
        }
        let messages =
            compile(builder.cargo(&["test", "--lib", "--no-run"], &days), Output::Hidden)?;
        if messages.succeeded {
            return Err(Failure::error(format!("the tests of {day} did not pass")));
        }
        Err(builder.explain(&days, &messages))
    }

    /// A remark for a binary of this repository that prints times, if it was built incrementally.
    pub(super) fn doubt_about_times(&self) -> Option<&'static str> {
        let is_incremental = match env::var_os("CARGO_INCREMENTAL") {
            Some(value) => value == "1",
            None => {
                let config = text_of(&self.root.join(".cargo/config.toml"));
                config.lines().any(|line| line.trim() == "incremental = true")
            }
        };
        is_incremental.then_some(
            "this incremental build can be several times too slow; `sunzi` gives the true times",
        )
    }
}

impl Builder<'_> {
    fn build_halves<'a>(&self, dates: &'a [Date]) -> Vec<Built<'a>> {
        let (first, second) = dates.split_at(dates.len() / 2);
        let build = |half: &'a [Date]| match self.build(half, Output::Hidden) {
            Err(_) if half.len() > 1 => self.build_halves(half),
            binary => vec![(half, binary)],
        };
        [first, second].into_iter().flat_map(build).collect()
    }

    fn build(&self, dates: &[Date], output: Output) -> Result<Binary, Failure> {
        let Self { repository, package, speed } = self;
        let (days, folder) = (repository.days_needed_for(dates), package.target.join("sunzi"));
        // Every build has the same path, so no other may start until this one is copied.
        let _turn = replace::hold(&folder, "build");
        let _stamp = repository.stamp(package);
        let cargo = || {
            let mut cargo = self.cargo(&["build", "--release", "--bin", &package.binary], &days);
            if *speed == Speed::Full || repository.leaves_days_out() {
                cargo.env("CARGO_INCREMENTAL", "0");
            }
            cargo
        };
        let mut messages = compile(cargo(), output)?;
        if !messages.succeeded && messages.got_to_compile() && output == Output::Shown {
            // Cargo either prints the errors or gives them as data, so it is asked again.
            messages = compile(cargo(), Output::Hidden)?;
        }
        let built = match messages.executable() {
            Some(built) if messages.succeeded => Path::new(built),
            _ if output == Output::Shown => return Err(self.explain(&days, &messages)),
            _ => return Err(messages.failure(package)),
        };
        // The binary runs where the command was typed, and is told where the repository is. An
        // older one would doubt its times without the last variable.
        let root =
            std::path::absolute(repository.root.join(".")).unwrap_or(repository.root.clone());
        let variables = vec![
            ("CARGO_MANIFEST_DIR", root.into()),
            (DAY_VARIABLE, day_list(&days).into()),
            ("CARGO_INCREMENTAL", "0".into()),
        ];
        Binary::copy_of(built, &folder, variables)
    }

    fn cargo(&self, words: &[&str], days: &BTreeSet<Date>) -> Command {
        let mut cargo = self.repository.cargo(&day_list(days));
        cargo.args(words).args(&self.package.features);
        cargo
    }

    fn explain(&self, days: &BTreeSet<Date>, messages: &Messages) -> Failure {
        for hint in self.repository.hints(&self.package, days, messages) {
            terminal::note(&hint);
        }
        messages.failure(&self.package)
    }
}

fn day_list(days: &BTreeSet<Date>) -> String {
    if days.is_empty() {
        NO_DAY.into()
    } else {
        days.iter().map(|date| date.with_a_slash()).join(",")
    }
}

fn compile(mut cargo: Command, output: Output) -> Result<Messages, Failure> {
    match output {
        Output::Shown => {
            cargo.arg("--message-format=json-render-diagnostics").stderr(Stdio::inherit())
        }
        Output::Hidden => cargo.args(["--message-format=json", "--color=never"]),
    };
    Ok(Messages::of(&cargo.output().map_err(|error| cannot_start_cargo(&error))?))
}
