//! `test`.

use super::when;
use crate::{host::Here, terminal::Failure};
use std::ffi::OsString;

/// Run the tests of one day in your repository
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi test
  sunzi test 2025 1 -- --nocapture")]
pub(super) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// Options for the tests, as `cargo test` takes them after `--`
    #[arg(last = true)]
    options: Vec<OsString>,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    let repository = here.need_a_repository("`test`")?;
    let date = args.when.alone()?.or_edited_last(Some(repository))?;
    date.need_a_puzzle()?;
    here.place.note_the_use_of(date);
    repository.test(date, &args.options)
}
