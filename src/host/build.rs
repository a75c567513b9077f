//! Having cargo build or test some of a repository's days.

use super::binary::{Binary, Output};
use super::diagnosis::Messages;
use super::package::{Package, cannot_start_cargo};
use crate::repository::{Repository, upgrade};
use crate::terminal::{self, Failure, progress};
use crate::{date::Date, files::replace};
use itertools::Itertools;
use std::collections::BTreeSet;
use std::ffi::OsString;
use std::io::{self, BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// Some days, and their binary or the reason why there is none.
pub(super) type Built<'a> = (&'a [Date], Result<Binary, Failure>);

struct Builder<'a> {
    repository: &'a Repository,
    package: Package,
}

impl Repository {
    /// Days that do not compile together are halved until the ones at fault stand alone.
    pub(super) fn build<'a>(&self, dates: &'a [Date]) -> Vec<Built<'a>> {
        let builder = match self.package() {
            Ok(package) => Builder { repository: self, package },
            Err(failure) => return vec![(dates, Err(failure))],
        };
        let binary = builder.build(dates, Output::Shown);
        let is_a_day_at_fault = || builder.build(&[], Output::Hidden).is_ok();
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
        let builder = Builder { repository: self, package: self.package()? };
        let days = self.days_needed_for(&[date]);
        let turn = replace::hold(&builder.package.target.join("sunzi"), "build");
        let _stamp = self.stamp(&builder.package);
        // The tests may run for long, and no other command is to wait for them.
        drop(turn);
        let build = builder.cargo(&["test", "--lib", "--no-run"], &days);
        let (_, messages) = builder.compile(build, &days, Output::Shown)?;
        if upgrade::has_weaker_tests(&self.root, messages.version_of_sunzi()) {
            terminal::note(
                "this repository has an older Sunzi, whose tests may pass wrong code; run `sunzi upgrade`",
            );
        }
        let mut cargo = builder.cargo(&["test", "--lib"], &days);
        cargo.args(["--", &format!("{}::{}::", entry.year_module, entry.day_module)]).args(options);
        match run_tests(cargo).map_err(|error| cannot_start_cargo(&error))? {
            Some(why) => Err(Failure::error(format!("the tests of {day} {why}"))),
            None => Ok(()),
        }
    }
}

/// Says what is wrong, if anything is. The status alone cannot tell, since a day may call `exit(0)`.
fn run_tests(mut cargo: Command) -> io::Result<Option<&'static str>> {
    let mut tests = cargo.stdout(Stdio::piped()).spawn()?;
    let mut is_running = false;
    for line in tests.stdout.take().into_iter().flat_map(|out| BufReader::new(out).split(b'\n')) {
        let line = String::from_utf8_lossy(&line?).into_owned();
        is_running =
            (is_running || line.starts_with("running ")) && !line.contains("test result: ");
        let _ = terminal::print(&(line + "\n"));
    }
    Ok(match tests.wait()?.success() {
        true => is_running.then_some("ended their process early"),
        false => Some("did not pass"),
    })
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
        let Self { repository, package } = self;
        let (days, folder) = (repository.days_needed_for(dates), package.target.join("sunzi"));
        // Every build has the same path, so no other may start until this one is copied.
        let _turn = replace::hold(&folder, "build");
        let _stamp = repository.stamp(package);
        let mut cargo = self.cargo(&["build", "--release", "--bin", &package.binary], &days);
        // An incremental build is done sooner, but its code can run several times as slowly.
        cargo.env("CARGO_INCREMENTAL", "0");
        let (built, _) = self.compile(cargo, &days, output)?;
        Binary::copy_of(&built, &folder, &repository.root)
    }

    fn cargo(&self, words: &[&str], days: &BTreeSet<Date>) -> Command {
        let mut cargo =
            self.repository.cargo(&days.iter().map(|date| date.with_a_slash()).join(","));
        cargo.args(words).args(&self.package.features);
        cargo
    }

    /// Returns the path of the program that cargo has built, and what cargo has said.
    fn compile(
        &self,
        mut cargo: Command,
        days: &BTreeSet<Date>,
        output: Output,
    ) -> Result<(PathBuf, Messages), Failure> {
        cargo.args(["--quiet", "--message-format=json-diagnostic-rendered-ansi"]);
        let ended = progress::show("building", 0, |_| cargo.output());
        let messages = Messages::of(&ended.map_err(|error| cannot_start_cargo(&error))?);
        if output == Output::Shown {
            terminal::pass_on(&messages.rendered());
            self.repository
                .hints(&self.package, days, &messages)
                .iter()
                .for_each(|hint| terminal::note(hint));
        }
        Ok((messages.executable().ok_or_else(|| messages.failure(&self.package))?, messages))
    }
}
