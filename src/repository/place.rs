//! Where a command runs, and where it keeps inputs, examples and answers. These paths are a stored
//! format.

use super::sources::Repository;
use crate::{date::Date, day::examples, files::is_taken, terminal::Failure};
use std::path::{Path, PathBuf};
use std::{env, fs, iter};

pub(crate) const ANSWERS_ENDING: &str = ".answers.txt";

/// The list of days in Sunzi's checkout.
pub(crate) const REGISTRY: &str = "src/puzzles/registry.rs";

/// Outside a repository, the inputs are kept here.
const PERSONAL: &str = "inputs/personal";

pub(crate) struct Place {
    /// The way from the current folder, so that messages show short paths.
    root: PathBuf,
    /// Whether `sunzi init` made it. Otherwise it is Sunzi's checkout, or any other folder.
    is_repository: bool,
}

impl Place {
    /// The nearest repository or checkout that holds the current folder, or else that folder.
    pub(crate) fn around_here() -> Self {
        let at = |root: PathBuf| {
            let is_repository = Repository::is_at(&root);
            (is_repository || root.join(REGISTRY).exists()).then_some(Self { root, is_repository })
        };
        upward().find_map(at).unwrap_or(Self { root: PathBuf::new(), is_repository: false })
    }

    /// The repository that cargo has built this binary from.
    pub(crate) fn of_this_package() -> Self {
        let root = match env::var_os("CARGO_MANIFEST_DIR") {
            Some(root) => shortened(root.into()),
            None => Self::around_here().root,
        };
        Self { root, is_repository: true }
    }

    pub(crate) fn repository(&self) -> Option<Repository> {
        self.is_repository.then(|| Repository::at(&self.root))
    }

    pub(crate) fn file(&self, path: impl AsRef<Path>) -> PathBuf {
        self.root.join(path)
    }

    /// A file that the user has named. It is looked for in the current folder, and then at the root.
    pub(crate) fn named_file(&self, path: &Path) -> PathBuf {
        let is_at_the_root =
            path != Path::new("-") && !is_taken(path) && is_taken(&self.file(path));
        if is_at_the_root { self.file(path) } else { path.to_owned() }
    }

    /// New inputs and their answers go here, in a folder for each year.
    pub(crate) fn inputs(&self) -> PathBuf {
        self.file(if self.is_repository { "input" } else { PERSONAL })
    }

    /// Every folder that may hold inputs. Earlier releases kept those of the built-in days under the
    /// current folder, wherever that was.
    pub(crate) fn input_folders(&self) -> [PathBuf; 3] {
        [self.inputs(), self.file(PERSONAL), PERSONAL.into()]
    }

    pub(crate) fn input(&self, date: Date) -> PathBuf {
        self.folder_of(date).join(name_of(date, ".txt"))
    }

    pub(crate) fn answers(&self, date: Date) -> PathBuf {
        self.folder_of(date).join(name_of(date, ANSWERS_ENDING))
    }

    /// What the site has said of the answers that were sent.
    pub(crate) fn verdicts(&self, date: Date) -> PathBuf {
        self.folder_of(date).join(name_of(date, ".verdicts.txt"))
    }

    /// The first folder that has the day's input or its answers. The two stay together.
    fn folder_of(&self, date: Date) -> PathBuf {
        let has_the_day = |folder: &PathBuf| {
            [".txt", ANSWERS_ENDING].iter().any(|end| is_taken(&folder.join(name_of(date, end))))
        };
        self.input_folders().into_iter().find(has_the_day).unwrap_or_else(|| self.inputs())
    }

    /// The input that git tracks, which in the checkout is the sample.
    pub(crate) fn example(&self, date: Date) -> PathBuf {
        if self.is_repository {
            self.inputs().join(name_of(date, examples::ENDING))
        } else {
            self.file(sample(date))
        }
    }

    /// An example after the first, such as `day1-2.example.txt`.
    pub(crate) fn further_example(&self, date: Date, number: u16) -> PathBuf {
        self.example(date).with_file_name(format!("day{}-{number}{}", date.day, examples::ENDING))
    }

    /// Fails unless the user's own input is there, which `what` needs.
    pub(crate) fn need_input(&self, date: Date, what: &str) -> Result<(), Failure> {
        if is_taken(&self.input(date)) {
            return Ok(());
        }
        Err(Failure::error(format!(
            "{what} needs your own input, and there is {}",
            self.no_input_yet(date)
        )))
    }

    /// Says that the user's own input is missing, and how to get it.
    pub(crate) fn no_input_yet(&self, date: Date) -> String {
        let path = self.input(date);
        format!(
            "no input yet; save it as {}, or get it with `sunzi download {date}`",
            path.display()
        )
    }
}

/// A day's file, from the folder of inputs.
pub(crate) fn name_of(Date { year, day }: Date, ending: &str) -> String {
    format!("{year}/day{day}{ending}")
}

/// A day's sample from the checkout's root, as git spells it on every system.
pub(crate) fn sample(date: Date) -> String {
    format!("inputs/{}", name_of(date, ".txt"))
}

/// The current folder and each one above it: the empty path, `..`, `../..` and so on.
fn upward() -> impl Iterator<Item = PathBuf> {
    let depth = env::current_dir().map_or(1, |here| here.ancestors().count());
    iter::successors(Some(PathBuf::new()), |folder| Some(folder.join(".."))).take(depth)
}

/// The way up to the root, if the current folder is in it.
fn shortened(root: PathBuf) -> PathBuf {
    let real = |folder: &Path| fs::canonicalize(folder.join(".")).ok();
    upward().find(|folder| real(folder) == real(&root)).unwrap_or(root)
}
