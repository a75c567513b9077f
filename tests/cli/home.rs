//! A folder of a test's own, for the commands that write files.

use crate::{BINARY, Outcome, finish};
use std::{fs, path::PathBuf};

pub(crate) struct Home(tempfile::TempDir);

impl Home {
    pub(crate) fn empty() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// As `sunzi init` leaves it.
    pub(crate) fn repository() -> Self {
        let home = Self::empty();
        home.sunzi("init . --year 2019 --git https://example.org/sunzi").answer();
        home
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

    /// Puts a shell script in a program's place.
    #[cfg(unix)]
    pub(crate) fn install(&self, program: &str, script: &str) {
        use std::os::unix::fs::PermissionsExt;
        let path = format!("bin/{program}");
        self.write(&path, &format!("#!/bin/sh\n{script}\n"));
        fs::set_permissions(self.path(&path), fs::Permissions::from_mode(0o755)).unwrap();
    }

    pub(crate) fn sunzi(&self, words: &str) -> Outcome {
        self.sunzi_in("", words)
    }

    /// The only programs that it finds are those in this home's `bin`, so never the real aoc-cli.
    pub(crate) fn sunzi_in(&self, folder: &str, words: &str) -> Outcome {
        let mut command = assert_cmd::Command::new(BINARY);
        command.args(words.split(' ')).current_dir(self.path(folder));
        finish(command.env("PATH", self.path("bin")).env_remove("CARGO"), "")
    }
}
