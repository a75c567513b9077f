//! `sunzi list`.

use super::modules::{GROUPS, Module};
use crate::runner::{Runner, failure::Failure, list, terminal};

/// List the puzzles, with their methods and constants, and the copyable modules
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  sunzi list")]
pub(super) struct Args {}

pub(super) fn main(runner: &Runner) -> Result<(), Failure> {
    if runner.has_days_to_build() {
        terminal::print("Your days:\n")?;
        list::print_days_to_build(runner)?;
        terminal::print("\n")?;
    }
    let mut text = format!("Puzzles, for `sunzi run YEAR DAY`:\n{}", list::compiled_days(runner));
    text += "\nModules, for `sunzi snippet MODULE`:\n";
    for (title, names) in GROUPS {
        text += &format!("  {title}\n");
        for module in names.iter().filter_map(|name| Module::find(name)) {
            text += &format!("    {:<12} {}\n", module.name, module.summary());
        }
    }
    terminal::print(&text)
}
