//! The commands for days: `new`, `download`, `run`, `check` and `submit`.
//!
//! They are the same in the `sunzi` binary and in a repository from `sunzi init`, whose `main` is one
//! call of [`main`].

mod answers;
mod aoc_cli;
pub(crate) mod changes;
mod check;
pub(crate) mod date;
mod days;
mod download;
pub(crate) mod failure;
pub(crate) mod guard;
pub(crate) mod input;
mod lines;
mod new;
pub(crate) mod place;
#[cfg(feature = "cli")]
pub(crate) mod progress;
pub(crate) mod replace;
mod run;
mod submit;
pub(crate) mod terminal;
mod watcher;

use crate::day::Days;
use clap::{CommandFactory, FromArgMatches};
#[cfg(feature = "cli")]
pub(crate) use days::BuiltIn;
pub(crate) use days::Runner;
use failure::Failure;
use place::Place;
use std::process::ExitCode;

#[derive(clap::Subcommand)]
pub(crate) enum DayCommand {
    Run(run::Args),
    Check(check::Args),
    New(new::Args),
    Download(download::Args),
    Submit(submit::Args),
}

impl DayCommand {
    pub(crate) fn main(&self, runner: &Runner) -> Result<(), Failure> {
        match self {
            Self::Run(args) => run::main(runner, args),
            Self::Check(_) => check::main(runner),
            Self::New(args) => new::main(&runner.place.or_enclosing(), args),
            Self::Download(args) => download::main(&runner.place.or_enclosing(), args),
            Self::Submit(args) => submit::main(runner, args),
        }
    }
}

/// Your Advent of Code days
#[derive(clap::Parser)]
#[command(name = "advent")]
enum Command {
    #[command(flatten)]
    Day(DayCommand),
    /// List the days, with their constants
    List,
}

/// Runs the command that the process was given, on the days that [`days!`](crate::days) lists.
pub fn main(days: Days) -> ExitCode {
    let command = Command::command().mut_subcommands(|command| {
        let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
        command.after_help(examples.replace("  sunzi ", "  just "))
    });
    let command = Command::from_arg_matches(&command.get_matches());
    let runner = Runner { days, built_in: &[], place: Place::of_this_package() };
    terminal::conclude(match command.unwrap_or_else(|error| error.exit()) {
        Command::Day(command) => command.main(&runner),
        Command::List => terminal::print(&runner.list()),
    })
}
