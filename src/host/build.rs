//! Having cargo build some of a repository's days.

use super::binary::{Binary, Output};
use super::diagnosis::Messages;
use super::package::{Package, cannot_start_cargo};
use super::stale::{self, Stamp};
use crate::terminal::{self, Failure, progress};
use crate::{date::Date, files::replace, repository::Repository};
use itertools::Itertools;
use std::{collections::BTreeSet, fs::File, path::PathBuf, process::Command};

/// Some days, and their binary or the reason why there is none.
pub(super) type Built<'a> = (&'a [Date], Result<Binary, Failure>);

pub(super) struct Builder<'a> {
    repository: &'a Repository,
    package: Package,
}

pub(super) struct Compiled {
    program: PathBuf,
    sources: Vec<PathBuf>,
    pub(super) messages: Messages,
    /// Every build has the same path, so no other may start while this is held.
    _turn: Option<File>,
}

impl Repository {
    /// Days that do not compile together are halved until the ones at fault stand alone.
    pub(super) fn build<'a>(&self, dates: &'a [Date]) -> Vec<Built<'a>> {
        let builder = match Builder::of(self) {
            Ok(builder) => builder,
            Err(failure) => return vec![(dates, Err(failure))],
        };
        let binary = builder.build(dates, Output::Shown);
        if binary.is_ok() || dates.len() == 1 || builder.build(&[], Output::Hidden).is_err() {
            return vec![(dates, binary)];
        }
        builder.build_halves(dates)
    }
}

impl<'r> Builder<'r> {
    pub(super) fn of(repository: &'r Repository) -> Result<Self, Failure> {
        Ok(Self { repository, package: repository.package()? })
    }

    fn build_halves<'a>(&self, dates: &'a [Date]) -> Vec<Built<'a>> {
        let (first, second) = dates.split_at(dates.len() / 2);
        let build = |half: &'a [Date]| match self.build(half, Output::Hidden) {
            Err(_) if half.len() > 1 => self.build_halves(half),
            binary => vec![(half, binary)],
        };
        [first, second].into_iter().flat_map(build).collect()
    }

    fn build(&self, dates: &[Date], output: Output) -> Result<Binary, Failure> {
        let (days, package) = (self.repository.days_needed_for(dates), &self.package);
        let mut cargo = self.cargo(&["build", "--release", "--bin", &package.binary], &days);
        // An incremental build is done sooner, but its code can run several times as slowly.
        cargo.env("CARGO_INCREMENTAL", "0");
        let compiled = self.compile(cargo, &days, output)?;
        Binary::copy_of(&compiled.program, package, compiled.sources)
    }

    pub(super) fn cargo(&self, words: &[&str], days: &BTreeSet<Date>) -> Command {
        let mut cargo = self.repository.cargo(&days.iter().map(|it| it.with_a_slash()).join(","));
        cargo.args(words).args(&self.package.features);
        cargo
    }

    pub(super) fn compile(
        &self,
        mut cargo: Command,
        days: &BTreeSet<Date>,
        output: Output,
    ) -> Result<Compiled, Failure> {
        let package @ Package { target, root, workspace, .. } = &self.package;
        let _turn = replace::hold(&target.join("sunzi"), "build");
        let stamp = Stamp::check(target, root);
        cargo.args(["--quiet", "--message-format=json-diagnostic-rendered-ansi"]);
        let ended = progress::show("building", 0, |_| cargo.output());
        let messages = Messages::of(&ended.map_err(|error| cannot_start_cargo(&error))?);
        let program = messages.executable();
        let sources = program.iter().flat_map(|it| stale::sources_of(it, workspace)).collect_vec();
        stamp.write(target, sources.iter().chain(&program));
        if output == Output::Shown {
            terminal::pass_on(&messages.rendered());
            self.repository
                .hints(package, days, &messages)
                .iter()
                .for_each(|it| terminal::note(it));
        }
        let program = program.ok_or_else(|| messages.failure(package))?;
        Ok(Compiled { program, sources, messages, _turn })
    }
}
