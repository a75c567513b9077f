//! `sunzi list`.

use super::modules::{GROUPS, Module};
use crate::terminal::{self, Failure};
use crate::{commands::list, repository::Here};

/// List the puzzles, with their methods and constants, and the copyable modules
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  sunzi list")]
pub(super) struct Args {}

pub(super) fn main(here: &Here) -> Result<(), Failure> {
    if !here.dates_to_build().is_empty() {
        terminal::print(&format!("Your days:\n{}\n", list::built_days(here)))?;
    }
    let mut text = format!("Puzzles, for `sunzi run YEAR DAY`:\n{}", list::compiled_days(here));
    text += "\nModules, for `sunzi snippet MODULE`:\n";
    for (title, names) in GROUPS {
        text += &format!("  {title}\n");
        for module in names.iter().filter_map(|name| Module::find(name)) {
            text += &format!("    {:<15} {}\n", module.name, module.summary());
        }
    }
    terminal::print(&text)
}
