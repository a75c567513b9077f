//! Building some of a repository's days with cargo, and running that build.

use super::{Repository, text_of};
use crate::runner::failure::{Failure, Kind};
use crate::runner::{date::Date, replace};
use itertools::Itertools;
use serde_json::Value;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Output, Stdio};
use std::{env, fs::File, io};

/// The repository's build script reads the days to compile from this variable.
pub(super) const DAY_VARIABLE: &str = "SUNZI_DAY";
const NO_DAY: &str = "none";

pub(in crate::runner) fn is_built_with_no_day() -> bool {
    env::var_os(DAY_VARIABLE).is_some_and(|days| days == NO_DAY)
}

/// How fast the code must be. An incremental build is done sooner, but its code can run several
/// times as slowly. So it is used only where every day has to be compiled and no time is printed.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::runner) enum Speed {
    Full,
    Any,
}

/// Whether the user sees what cargo prints.
#[derive(Clone, Copy, PartialEq)]
enum Log {
    Shown,
    Hidden,
}

/// A binary that has the days that were asked for.
pub(in crate::runner) struct Build {
    binary: PathBuf,
    variables: Vec<(&'static str, OsString)>,
    /// Every build has the same path, so no other may be made while this one is still to be started.
    _turn: Option<File>,
}

/// What to do with some days, given their build or the reason why there is none.
type Visit<'a> = dyn FnMut(&[Date], Result<Build, Failure>) -> Result<(), Failure> + 'a;

impl Repository {
    pub(in crate::runner) fn build(&self, date: Date, speed: Speed) -> Result<Build, Failure> {
        self.compile(&[date], speed, Log::Shown)
    }

    /// Visits every date once, in order. Days that do not compile together are halved until the
    /// ones at fault stand alone.
    pub(in crate::runner) fn build_what_compiles(
        &self,
        dates: &[Date],
        speed: Speed,
        visit: &mut Visit<'_>,
    ) -> Result<(), Failure> {
        if dates.is_empty() {
            return Ok(());
        }
        let build = self.compile(dates, speed, Log::Shown);
        let is_a_day_at_fault =
            || self.leaves_days_out() && self.compile(&[], speed, Log::Hidden).is_ok();
        if build.is_ok() || dates.len() == 1 || !is_a_day_at_fault() {
            return visit(dates, build);
        }
        self.build_halves(dates, speed, visit)
    }

    fn build_halves(
        &self,
        dates: &[Date],
        speed: Speed,
        visit: &mut Visit<'_>,
    ) -> Result<(), Failure> {
        let (first, second) = dates.split_at(dates.len() / 2);
        for half in [first, second] {
            match self.compile(half, speed, Log::Hidden) {
                Err(_) if half.len() > 1 => self.build_halves(half, speed, visit)?,
                build => visit(half, build)?,
            }
        }
        Ok(())
    }

    /// A command of cargo's at the root, which sees only the days that these need.
    pub(in crate::runner) fn cargo(&self, dates: &[Date]) -> Command {
        self.cargo_for(&self.day_list(dates))
    }

    fn cargo_for(&self, day_list: &str) -> Command {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.current_dir(self.root.join(".")).env(DAY_VARIABLE, day_list);
        cargo
    }

    fn day_list(&self, dates: &[Date]) -> String {
        let list = self.days_needed_for(dates).into_iter().map(Date::with_a_slash).join(",");
        if list.is_empty() { NO_DAY.into() } else { list }
    }

    fn compile(&self, dates: &[Date], speed: Speed, log: Log) -> Result<Build, Failure> {
        let turn = replace::hold(&self.root.join("input"), "build");
        let day_list = self.day_list(dates);
        let mut cargo = self.cargo_for(&day_list);
        cargo.args(["build", "--release", "--message-format", "json-render-diagnostics"]);
        if speed == Speed::Full || self.leaves_days_out() {
            cargo.env("CARGO_INCREMENTAL", "0");
        }
        let errors = if log == Log::Shown { Stdio::inherit() } else { Stdio::null() };
        let output = cargo.stderr(errors).output().map_err(|error| cannot_start_cargo(&error))?;
        if !output.status.success() {
            return Err(Failure::error("the code does not compile"));
        }
        let binary = binary_in(&String::from_utf8_lossy(&output.stdout))
            .ok_or_else(|| Failure::error("cargo has built no binary from src/main.rs"))?;
        // The binary runs where the command was typed, and sees what it would under `cargo run`.
        let root = std::path::absolute(self.root.join(".")).unwrap_or(self.root.clone());
        let mut variables =
            vec![("CARGO_MANIFEST_DIR", root.into()), (DAY_VARIABLE, day_list.into())];
        variables.extend((speed == Speed::Full).then(|| ("CARGO_INCREMENTAL", "0".into())));
        Ok(Build { binary, variables, _turn: turn })
    }

    /// A remark for a binary of this repository that prints times, if it was built incrementally.
    pub(in crate::runner) fn doubt_about_times(&self) -> Option<&'static str> {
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

pub(in crate::runner) fn cannot_start_cargo(error: &io::Error) -> Failure {
    Failure::error(format!("cannot start cargo, which builds your days: {error}"))
}

/// Finds the binary among cargo's messages, which are a line of JSON each.
fn binary_in(messages: &str) -> Option<PathBuf> {
    messages.lines().rev().find_map(|line| {
        let message: Value = serde_json::from_str(line).ok()?;
        let source = Path::new(message["target"]["src_path"].as_str()?);
        message["executable"].as_str().filter(|_| source.ends_with("src/main.rs")).map(Into::into)
    })
}

impl Build {
    /// The binary that is running.
    pub(in crate::runner) fn this_one() -> Result<Self, Failure> {
        let binary = env::current_exe()
            .map_err(|error| Failure::error(format!("cannot find this program: {error}")))?;
        Ok(Self { binary, variables: Vec::new(), _turn: None })
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.binary);
        command.envs(self.variables.iter().cloned());
        command
    }

    /// Runs it to its end, and returns all that it printed.
    pub(in crate::runner) fn output(&self, arguments: &[OsString]) -> Result<Output, Failure> {
        let output = self.command().args(arguments).output();
        output.map_err(|error| Failure::cannot("start", &self.binary, &error))
    }

    /// Lets it carry out a command in this process's place. A failure that it has reported itself
    /// comes back marked as reported.
    pub(in crate::runner) fn hand_over(self, arguments: &[OsString]) -> Result<(), Failure> {
        let (started, binary) = (self.command().args(arguments).spawn(), self.binary.clone());
        drop(self);
        let status = started.and_then(|mut child| child.wait());
        let status = status.map_err(|error| Failure::cannot("start", &binary, &error))?;
        match status.code() {
            Some(0) => Ok(()),
            Some(1) => Err(Failure::reported(Kind::NoSolution)),
            Some(2) => Err(Failure::reported(Kind::Error)),
            _ => Err(aborted(status)),
        }
    }
}

/// For a day that ended its process, as by a stack overflow or a call of `exit`.
pub(in crate::runner) fn aborted(status: ExitStatus) -> Failure {
    Failure::error(format!("the day aborted ({status})"))
}
