//! `test`.

use super::repository::cannot_start_cargo;
use super::{days::Runner, failure::Failure, when};
use std::ffi::OsString;

/// Run the tests of one day in your repository
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi test
  sunzi test 2025 1 -- --nocapture")]
pub(crate) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// Options for the tests, as `cargo test` takes them after `--`
    #[arg(last = true)]
    options: Vec<OsString>,
}

pub(super) fn main(runner: &Runner, args: &Args) -> Result<(), Failure> {
    let repository = runner.repository.as_ref().ok_or_else(|| {
        Failure::error(
            "`test` works in a repository from `sunzi init`; elsewhere, use `cargo test`",
        )
    })?;
    let date = args.when.alone()?.or_edited_last(Some(repository))?;
    date.need_a_puzzle()?;
    let day = date.in_words();
    let module = repository.module_of(date).ok_or_else(|| {
        Failure::error(format!("your repository has no {day}; add it with: sunzi new {date}"))
    })?;
    let mut cargo = repository.cargo(&[date]);
    cargo.args(["test", "--lib", "--", &format!("{module}::")]).args(&args.options);
    if !cargo.status().map_err(|error| cannot_start_cargo(&error))?.success() {
        return Err(Failure::error(format!("the tests of {day} did not pass")));
    }
    Ok(())
}
