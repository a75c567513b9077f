//! Where inputs, examples and answers are kept. These paths are a stored format.

use super::date::Date;
use std::path::{Path, PathBuf};
use std::{env, fs};

pub(super) const ANSWERS_ENDING: &str = ".answers.txt";

#[derive(Clone)]
pub(crate) enum Place {
    /// Sunzi's checkout, or wherever else the `sunzi` binary runs: the current folder.
    Checkout,
    /// A repository from `sunzi init`, with its root.
    Own(PathBuf),
}

impl Place {
    /// The repository that `cargo run` has built, or else the current folder.
    pub(super) fn of_this_package() -> Self {
        let root = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
        let is_here = |root: &Path| fs::canonicalize(root).ok() == fs::canonicalize(".").ok();
        Self::Own(root.filter(|root| !is_here(root)).unwrap_or_default())
    }

    /// The same, unless `sunzi` was started in a repository of one's own. There it can still add days
    /// and bring inputs, as it must while that repository does not compile.
    pub(super) fn or_own_repository(&self) -> Self {
        let lists_days = |text: String| text.lines().any(|line| line.starts_with("sunzi::days!"));
        match self {
            Self::Checkout if fs::read_to_string("src/lib.rs").is_ok_and(lists_days) => {
                Self::Own(PathBuf::new())
            }
            place => place.clone(),
        }
    }

    pub(super) fn file(&self, path: impl AsRef<Path>) -> PathBuf {
        match self {
            Self::Checkout => path.as_ref().to_owned(),
            Self::Own(root) => root.join(path),
        }
    }

    /// The real inputs and their answers are here, in a folder for each year.
    pub(super) fn inputs(&self) -> PathBuf {
        self.file(match self {
            Self::Checkout => "inputs/personal",
            Self::Own(_) => "input",
        })
    }

    pub(super) fn input(&self, Date { year, day }: Date) -> PathBuf {
        self.inputs().join(format!("{year}/day{day}.txt"))
    }

    pub(super) fn answers(&self, Date { year, day }: Date) -> PathBuf {
        self.inputs().join(format!("{year}/day{day}{ANSWERS_ENDING}"))
    }

    pub(super) fn example(&self, Date { year, day }: Date) -> PathBuf {
        self.file(match self {
            Self::Checkout => format!("inputs/examples/{year}-{day}.txt"),
            Self::Own(_) => format!("input/{year}/day{day}.example.txt"),
        })
    }
}

/// Whether anything has this name, even a link that leads nowhere.
pub(crate) fn is_taken(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}
