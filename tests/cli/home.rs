//! A folder of a test's own, for the commands that write files.

use crate::{BINARY, Outcome, finish};
use std::{fs, path::PathBuf};

pub(crate) struct Home(tempfile::TempDir);

impl Home {
    pub(crate) fn empty() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With a personal input to 2020/13.
    pub(crate) fn with_input(text: &str) -> Self {
        let home = Self::empty();
        home.write("inputs/personal/2020/day13.txt", text);
        home
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// A file among the personal ones of 2020.
    pub(crate) fn file(&self, name: &str) -> PathBuf {
        self.path("inputs/personal/2020").join(name)
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    pub(crate) fn kept(&self) -> String {
        self.read("inputs/personal/2020/day13.answers.txt")
    }

    /// The only programs that it finds are those in this folder's `bin`, so never the real aoc-cli.
    pub(crate) fn sunzi(&self, words: &str) -> Outcome {
        let mut command = assert_cmd::Command::new(BINARY);
        finish(
            command.args(words.split(' ')).current_dir(&self.0).env("PATH", self.path("bin")),
            "",
        )
    }
}
