//! The command line, with one file for each subcommand. Those join the other modules, and print.
//!
//! This is the binary's code, and no part of the API.

mod bundle;
mod check;
mod completions;
mod download;
mod example;
#[cfg(any(test, fuzzing))]
pub mod exercise;
mod init;
mod limits;
mod list;
mod new;
mod origin;
mod page;
mod read;
mod run;
mod snippet;
mod solve;
mod submit;
mod test;
mod time;
mod trial;
mod upgrade;
mod when;

use crate::puzzles::registry::PUZZLES;
use crate::terminal::{self, Failure};
use crate::{day::serve, host::Here};
use clap::{CommandFactory, Parser};
use std::{ffi::OsString, process::ExitCode};

/// Your Advent of Code runner, and a solver of congruences: the exact answer, or the exact reason there is none.
#[derive(Parser)]
#[command(name = "sunzi", version = env!("SUNZI_VERSION"), propagate_version = true)]
#[command(after_help = "\
Examples:
  sunzi init my-advent
  sunzi run 2020 13 my-input.txt
  sunzi solve '2 mod 3' '3 mod 5' '2 mod 7'
  sunzi snippet crt

Exit status: 0 answered; 1 no solution, or a wrong answer; 2 bad input, bad usage or a limit reached.")]
enum Command {
    Init(init::Args),
    New(new::Args),
    Download(download::Args),
    Read(read::Args),
    Example(example::Args),
    Run(run::Args),
    Test(test::Args),
    Submit(submit::Args),
    Check(check::Args),
    Time(time::Args),
    List(list::Args),
    Upgrade(upgrade::Args),
    Solve(solve::Args),
    Snippet(snippet::Args),
    Bundle(bundle::Args),
    Completions(completions::Args),
}

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    if let Some(status) = serve::if_sunzi_asks(PUZZLES) {
        return status;
    }
    ExitCode::from(match Command::try_parse_from(arguments()) {
        Ok(command) => terminal::conclude(command.main()),
        Err(usage) => terminal::conclude_usage(&usage),
    })
}

impl Command {
    fn main(&self) -> Result<(), Failure> {
        match self {
            Self::Init(args) => init::main(args),
            Self::New(args) => new::main(&Here::find()?, args),
            Self::Download(args) => download::main(&Here::find()?, args),
            Self::Read(args) => read::main(&Here::find()?, args),
            Self::Example(args) => example::main(&Here::find()?, args),
            Self::Run(args) => run::main(args),
            Self::Test(args) => test::main(&Here::find()?, args),
            Self::Submit(args) => submit::main(&Here::find()?, args),
            Self::Check(args) => check::main(&Here::find()?, args),
            Self::Time(args) => time::main(&Here::find()?, args),
            Self::List(args) => list::main(&Here::find()?, args),
            Self::Upgrade(args) => upgrade::main(args),
            Self::Solve(args) => solve::main(args),
            Self::Snippet(args) => snippet::main(args),
            Self::Bundle(args) => bundle::main(args),
            Self::Completions(args) => completions::main(args, Self::command()),
        }
    }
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
