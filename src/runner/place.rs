//! Where inputs, examples and answers are kept. These paths are a stored format.

use super::date::Date;
use std::path::{Path, PathBuf};
use std::{env, fs};

pub(super) const ANSWERS_ENDING: &str = ".answers.txt";

pub(super) const REGISTRY: &str = "src/puzzles/registry.rs";

/// Each has its root.
#[derive(Clone)]
pub(crate) enum Place {
    /// Sunzi's checkout, or wherever else the `sunzi` binary runs.
    Checkout(PathBuf),
    /// A repository from `sunzi init`.
    Own(PathBuf),
}

impl Place {
    /// The repository that `cargo run` has built, or else the current folder.
    pub(super) fn of_this_package() -> Self {
        let root = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
        Self::Own(root.map(shortened).unwrap_or_default())
    }

    /// For the `sunzi` binary, the repository or the checkout that it was started in, if any. So it can
    /// add days and bring inputs while that does not compile, and puts no input where git would add it.
    pub(super) fn or_enclosing(&self) -> Self {
        let lists_days = |text: String| text.lines().any(|line| line.starts_with("sunzi::days!"));
        let at = |root: &Path| match fs::read_to_string(root.join("src/lib.rs")).map(lists_days) {
            Ok(true) => Some(Self::Own(shortened(root.into()))),
            _ => root.join(REGISTRY).exists().then(|| Self::Checkout(shortened(root.into()))),
        };
        let here = env::current_dir().ok().filter(|_| matches!(self, Self::Checkout(_)));
        here.and_then(|here| here.ancestors().find_map(at)).unwrap_or_else(|| self.clone())
    }

    pub(super) fn file(&self, path: impl AsRef<Path>) -> PathBuf {
        let (Self::Checkout(root) | Self::Own(root)) = self;
        root.join(path)
    }

    /// The real inputs and their answers are here, in a folder for each year.
    pub(super) fn inputs(&self) -> PathBuf {
        self.file(match self {
            Self::Checkout(_) => "inputs/personal",
            Self::Own(_) => "input",
        })
    }

    pub(super) fn input(&self, Date { year, day }: Date) -> PathBuf {
        self.inputs().join(format!("{year}/day{day}.txt"))
    }

    pub(super) fn answers(&self, Date { year, day }: Date) -> PathBuf {
        self.inputs().join(format!("{year}/day{day}{ANSWERS_ENDING}"))
    }

    /// The tracked input, which in the checkout is the sample.
    pub(super) fn example(&self, date: Date) -> PathBuf {
        self.file(match self {
            Self::Checkout(_) => sample(date),
            Self::Own(_) => format!("input/{}/day{}.example.txt", date.year, date.day),
        })
    }
}

/// A day's sample from the checkout's root, as git spells it on every system.
pub(super) fn sample(Date { year, day }: Date) -> String {
    format!("inputs/{year}/day{day}.txt")
}

/// Nothing, for the current folder, so that messages show short paths.
fn shortened(root: PathBuf) -> PathBuf {
    if fs::canonicalize(&root).ok() == fs::canonicalize(".").ok() { PathBuf::new() } else { root }
}

/// Whether anything has this name, even a link that leads nowhere.
pub(crate) fn is_taken(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}
