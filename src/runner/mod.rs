//! The commands for days: `new`, `download`, `run`, `test`, `submit`, `check` and `list`.
//!
//! They are the same in the `sunzi` binary and in a repository from `sunzi init`, whose `main` is one
//! call of [`main`]. The `sunzi` binary does not have a repository's days. It works out which day is
//! meant, builds that day with cargo, and hands the command over to that build.

mod answers;
mod aoc_cli;
mod call;
pub(crate) mod changes;
mod check;
pub(crate) mod date;
mod days;
mod download;
pub(crate) mod failure;
pub(crate) mod guard;
pub(crate) mod input;
mod lines;
pub(crate) mod list;
mod new;
pub(crate) mod place;
#[cfg(feature = "cli")]
pub(crate) mod progress;
pub(crate) mod replace;
mod repository;
mod run;
pub(crate) mod rust_source;
mod submit;
mod template;
pub(crate) mod terminal;
mod test;
mod verdicts;
mod watcher;
mod when;

use crate::day::{Days, stack};
use clap::Parser;
pub(crate) use days::Runner;
use failure::Failure;
use std::process::ExitCode;

#[derive(clap::Subcommand)]
pub(crate) enum DayCommand {
    New(new::Args),
    Download(download::Args),
    Run(run::Args),
    Test(test::Args),
    Submit(submit::Args),
    Check(check::Args),
}

impl DayCommand {
    pub(crate) fn main(&self, runner: &Runner) -> Result<(), Failure> {
        match self {
            Self::New(args) => new::main(runner, args),
            Self::Download(args) => download::main(runner, args),
            Self::Run(args) => stack::deep(|| run::main(runner, args)),
            Self::Test(args) => test::main(runner, args),
            Self::Submit(args) => stack::deep(|| submit::main(runner, args)),
            Self::Check(args) => check::main(runner, args),
        }
    }
}

/// Your Advent of Code days
#[derive(Parser)]
#[command(name = "advent")]
enum Command {
    #[command(flatten)]
    Day(DayCommand),
    /// List the days, with their constants
    List,
}

/// Runs the command that the process was given, on the days that [`days!`](crate::days) lists.
pub fn main(days: Days) -> ExitCode {
    let (command, runner) = (Command::parse(), Runner::of_a_repository(days));
    terminal::conclude(match command {
        Command::Day(command) => command.main(&runner),
        Command::List => list::print_days_to_build(&runner)
            .and_then(|()| terminal::print(&list::compiled_days(&runner))),
    })
}
