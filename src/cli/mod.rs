//! The command line, with one file for each subcommand. Those for days are in `commands`.
//!
//! This is the binary's code, and no part of the API.

mod block;
mod bundle;
mod completions;
#[cfg(any(test, fuzzing))]
pub mod exercise;
mod init;
mod list;
mod modules;
mod origin;
mod snippet;
mod solve;

use crate::puzzles::registry::PUZZLES;
use crate::{commands::DayCommand, day::serve, repository::Here, terminal};
use clap::Parser;
use std::ffi::OsString;
use std::process::ExitCode;

/// When do these cycles line up? The exact answer, or the exact reason there is none.
#[derive(Parser)]
#[command(name = "sunzi", version, propagate_version = true)]
#[command(after_help = "\
Examples:
  sunzi init my-advent
  sunzi run 2020 13 my-input.txt
  sunzi solve '2 mod 3' '3 mod 5' '2 mod 7'
  sunzi snippet crt

Exit status: 0 answered; 1 no solution, or a wrong answer; 2 bad input, bad usage or a limit reached.")]
enum Command {
    Init(init::Args),
    #[command(flatten)]
    Day(DayCommand),
    Solve(solve::Args),
    List(list::Args),
    Snippet(snippet::Args),
    Bundle(bundle::Args),
    Completions(completions::Args),
}

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    if let Some(status) = serve::if_sunzi_asks(PUZZLES) {
        return status;
    }
    let here = || Here::installed(PUZZLES);
    let command = match Command::try_parse_from(arguments()) {
        Ok(command) => command,
        Err(usage) => return terminal::conclude_usage(&usage),
    };
    terminal::conclude(match command {
        Command::Init(args) => init::main(&args),
        Command::Day(command) => command.main(&here()),
        Command::Solve(args) => solve::main(&args),
        Command::List(_) => list::main(&here()),
        Command::Snippet(args) => snippet::main(&args),
        Command::Bundle(args) => bundle::main(&args),
        Command::Completions(args) => completions::main(&args),
    })
}

/// The arguments. A congruence such as `-1 mod 3` gets a space in front, or it would be an option.
fn arguments() -> Vec<OsString> {
    let mut arguments: Vec<_> = std::env::args_os().collect();
    if arguments.get(1).is_some_and(|command| command == "solve") {
        for argument in &mut arguments {
            let Some(rest) = argument.to_str().and_then(|text| text.strip_prefix('-')) else {
                continue;
            };
            let is_equation = rest.contains(['=', '≡', '\\', '<', '>', '≤', '≥', '≠', '≢'])
                && !rest.starts_with(['-', 'f', 'm']);
            if is_equation || rest.starts_with(|c: char| c.is_ascii_digit() || c == ' ') {
                *argument = format!(" -{rest}").into();
            }
        }
    }
    arguments
}
