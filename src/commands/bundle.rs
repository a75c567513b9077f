//! `bundle`.

use super::snippet;
use crate::terminal::{self, Failure};
use crate::{contest::bundle::bundle, files::input::Input};
use std::path::PathBuf;

/// Print a solution and the modules it uses as one file
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi bundle examples/abc193e.rs > submit.rs")]
pub(super) struct Args {
    /// A solution written against `sunzi::…`, or `-` for standard input; it is never changed
    file: PathBuf,
}

pub(super) fn main(args: &Args) -> Result<(), Failure> {
    let input = Input::read(&args.file)?;
    let bundled = bundle(&input.text).map_err(|error| input.refuse(&error))?;
    snippet::warn_of_the_size(bundled.len());
    terminal::print(&bundled)
}
