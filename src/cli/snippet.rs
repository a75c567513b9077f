//! `sunzi snippet`.

use super::modules::{self, MODULES, Module};
use crate::runner::{failure::Failure, terminal};
use clap::builder::{PossibleValue, PossibleValuesParser};
use itertools::Itertools;

/// Print modules, with those they need, ready to paste below `main`
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi snippet crt >> main.rs
  sunzi snippet periodic cycle --docs")]
pub(super) struct Args {
    /// The modules
    #[arg(required = true, value_name = "MODULE", value_parser = names())]
    modules: Vec<String>,
    /// Keep the doc comments
    #[arg(long)]
    docs: bool,
}

fn names() -> PossibleValuesParser {
    PossibleValuesParser::new(MODULES.iter().map(|module| {
        PossibleValue::new(module.name).help(module.summary()).hide(!module.is_listed())
    }))
}

pub(super) fn main(args: &Args) -> Result<(), Failure> {
    let hints = args
        .modules
        .iter()
        .unique()
        .filter_map(|name| Module::find(name))
        .map(|module| module.hint)
        .join("; ");
    let code = modules::render("sunzi", &modules::with_dependencies(&args.modules), args.docs);
    terminal::print(&format!("// Usage: {hints}\n{code}"))
}
