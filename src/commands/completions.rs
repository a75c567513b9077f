//! `completions`.

use crate::terminal::{self, Failure};

/// Print shell completions
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi completions bash > ~/.local/share/bash-completion/completions/sunzi
  sunzi completions fish > ~/.config/fish/completions/sunzi.fish")]
pub(super) struct Args {
    /// The shell to complete in
    shell: clap_complete::Shell,
}

pub(super) fn main(args: &Args, mut sunzi: clap::Command) -> Result<(), Failure> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut sunzi, "sunzi", &mut script);
    terminal::print(&String::from_utf8_lossy(&script))
}
