//! The `main` of an older repository, which has the commands for days in its own binary.
//!
//! A repository from today's `sunzi init` calls [`serve`](crate::serve) instead, and builds far sooner.

use crate::commands::{DayCommand, list};
use crate::day::{Days, serve};
use crate::{repository::Here, terminal};
use clap::Parser;
use std::process::ExitCode;

/// Your Advent of Code days
#[derive(Parser)]
#[command(name = "advent")]
enum Command {
    #[command(flatten)]
    Day(DayCommand),
    /// List the days, with their constants
    List,
}

/// Runs the command that the process was given, on the days that [`days!`](crate::days) lists. It also
/// does all that [`serve`](crate::serve) does.
pub fn main(days: Days) -> ExitCode {
    serve::if_asked(days).unwrap_or_else(|| {
        let (command, here) = match Command::try_parse() {
            Ok(command) => (command, Here::of_a_repository(days)),
            Err(usage) => return terminal::conclude_usage(&usage),
        };
        terminal::conclude(match command {
            Command::Day(command) => command.main(&here),
            Command::List => {
                terminal::print(&(list::built_days(&here) + &list::compiled_days(&here)))
            }
        })
    })
}
