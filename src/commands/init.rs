//! `init`.

use super::origin;
use crate::date::{Date, YEARS};
use crate::files::{changes::Changes, is_taken};
use crate::process;
use crate::repository::starter::{IGNORE, LIBRARY, MAIN, MANIFEST, TEXTS, TOOLS};
use crate::terminal::{self, Failure};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

/// How the names start of the files that a new git repository may have already.
const KEPT: [&str; 5] = ["readme", "license", "licence", "unlicense", "copying"];

/// Make an Advent of Code repository of your own
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sunzi init advent
  sunzi init advent --year 2019 --path ~/sunzi")]
pub(super) struct Args {
    /// A folder that is new, or has only hidden files, a README and a licence
    #[arg(default_value = ".")]
    dir: PathBuf,
    /// The year to start with [default: the latest]
    #[arg(long, value_parser = clap::value_parser!(u16).range(i64::from(*YEARS.start())..=i64::from(*YEARS.end())))]
    year: Option<u16>,
    #[command(flatten)]
    origin: origin::Args,
}

pub(super) fn main(args: &Args) -> Result<(), Failure> {
    let names = visible_names(&args.dir)?;
    let has_a_readme = names.iter().any(|name| name.starts_with("readme"));
    if !names.iter().all(|name| KEPT.iter().any(|start| name.starts_with(start))) {
        return Err(Failure::error(format!("{} has files in it", args.dir.display())));
    }
    let dependency = args.origin.dependency()?.small.to_string();
    let year = args.year.unwrap_or_else(latest_year);
    let mut changes = Changes::default();
    for file in [MANIFEST, IGNORE, LIBRARY, MAIN].iter().chain(&TOOLS).chain(&TEXTS) {
        let (path, text) =
            (args.dir.join(file.name), file.text(year).replace("{ __SUNZI__ }", &dependency));
        match file.name {
            "README.md" if has_a_readme => {}
            ".github/workflows/check.yml" if is_taken(&path) => {}
            ".gitignore" if is_taken(&path) => {
                changes.edit(&path, |old| Ok(format!("{old}\n{text}")))?
            }
            _ => changes.create(&path, &text)?,
        }
    }
    changes.keep();
    start_git(&args.dir);
    terminal::print(&format!(
        "Made {}, which depends on Sunzi as {dependency}.\nAdd a day there with: sunzi new {year} 1\n",
        args.dir.display()
    ))
}

/// In lower case. A folder that is not there has none.
fn visible_names(dir: &Path) -> Result<Vec<String>, Failure> {
    if !is_taken(dir) {
        return Ok(Vec::new());
    }
    let entries = dir.read_dir().map_err(|error| Failure::cannot("use", dir, &error))?;
    let names = entries.flatten().map(|entry| entry.file_name().to_string_lossy().to_lowercase());
    Ok(names.filter(|name| !name.starts_with('.')).collect())
}

/// The year of the latest Advent.
fn latest_year() -> u16 {
    // A week early, for those who get ready.
    let soon = SystemTime::now() + Duration::from_secs(7 * 24 * 60 * 60);
    Date::newest_at(soon).year
}

/// Runs `git init`, unless the folder is in a git repository already. It is no error if git is missing.
fn start_git(dir: &Path) {
    let git = |word| process::command("git").arg(word).current_dir(dir).output();
    if git("rev-parse").is_ok_and(|output| !output.status.success()) {
        let _ = git("init");
    }
}
