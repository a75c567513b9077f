//! Where a command runs, and where it keeps inputs, examples and answers. These paths are a stored
//! format.

use super::sources::{Repository, text_of};
use crate::{
    date::Date,
    day::examples,
    files::{is_taken, replace},
    terminal::Failure,
};
use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::{env, fs, iter, time::SystemTime};

pub(crate) const ANSWERS_ENDING: &str = ".answers.txt";

/// The list of days in Sunzi's checkout.
pub(crate) const REGISTRY: &str = "src/puzzles/registry.rs";

/// Outside a repository, the inputs are kept here.
const PERSONAL: &str = "inputs/personal";

const LAST_USED: &str = "last-day";

#[derive(Clone)]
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

    /// Sunzi's own locks and copies go here.
    pub(crate) fn own_folder(&self) -> PathBuf {
        self.file(replace::OWN_FOLDER)
    }

    /// Waits until no other command here holds this lock, and holds it while the result lives.
    pub(crate) fn hold(&self, name: &str) -> Option<File> {
        let (turn, ignore) =
            (replace::hold(&self.own_folder(), name)?, self.own_folder().join(".gitignore"));
        if !is_taken(&ignore) {
            let _ = fs::write(ignore, "*\n");
        }
        Some(turn)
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

    /// The rest of what is known about the day's answers.
    pub(crate) fn state(&self, date: Date) -> PathBuf {
        self.folder_of(date).join(name_of(date, ".state.txt"))
    }

    /// This folder tells git to ignore it, whatever the user's .gitignore says.
    pub(crate) fn pages(&self) -> PathBuf {
        self.inputs().join("pages")
    }

    pub(crate) fn page(&self, date: Date) -> PathBuf {
        self.pages().join(name_of(date, ".html"))
    }

    pub(crate) fn folder_of_examples(&self, date: Date) -> PathBuf {
        self.example(date).with_file_name("")
    }

    /// The day's example files, by their numbers.
    pub(crate) fn examples(&self, date: Date) -> BTreeMap<u16, PathBuf> {
        examples::numbered(&self.folder_of_examples(date), date.day, examples::ENDING)
    }

    /// The day that the last command worked on.
    pub(crate) fn last_used(&self) -> Option<Date> {
        Date::from_a_slash(text_of(&self.own_folder().join(LAST_USED)).trim())
    }

    pub(crate) fn note_the_use_of(&self, date: Date) {
        if self.is_repository && self.last_used() != Some(date) {
            let _turn = self.hold(LAST_USED);
            // This only lets `submit` ask for a date, so a failure is worth no word.
            let _ = fs::write(self.own_folder().join(LAST_USED), date.with_a_slash());
        }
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

    /// The first example has the number 1. The second is such as `day1-2.example.txt`.
    pub(crate) fn nth_example(&self, date: Date, number: u16) -> PathBuf {
        if number == 1 {
            return self.example(date);
        }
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
        if let Err(locked) =
            date.need_a_puzzle().and_then(|()| date.need_unlocked(SystemTime::now()))
        {
            return format!("no input yet in {}; {}", path.display(), locked.message);
        }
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
