//! A folder of a test's own, for the commands that write files, and a site of its own.

use crate::stand_in::{COOKIE, Puzzle, StandIn};
use crate::{BINARY, Outcome, finish};
use std::path::{Path, PathBuf};
use std::{fs, process::Command};

pub(crate) struct Home {
    folder: tempfile::TempDir,
    pub(crate) site: StandIn,
}

impl Home {
    pub(crate) fn empty() -> Self {
        Self { folder: tempfile::tempdir().unwrap(), site: StandIn::start() }
    }

    /// As `sunzi init` leaves it.
    pub(crate) fn repository() -> Self {
        let home = Self::empty();
        home.sunzi("init . --year 2019 --git https://example.org/sunzi").answer();
        home
    }

    /// A repository that depends on this checkout's `sunzi-day`, with these days of 2019. Each is the code
    /// of a `part1`, which gets the text `ab` as `text`. Day 1 was edited last.
    pub(crate) fn with_days(days: &[&str]) -> Self {
        let home = Self::empty();
        let mut init = home.command("", "init . --year 2019 --path");
        assert!(init.arg(env!("CARGO_MANIFEST_DIR")).output().unwrap().status.success());
        fs::copy("Cargo.lock", home.path("Cargo.lock")).unwrap();
        for (index, code) in days.iter().enumerate().rev() {
            home.sunzi(&format!("new 2019 {}", index + 1)).answer();
            home.write_day(index + 1, code);
            home.write(&format!("input/2019/day{}.txt", index + 1), "ab");
        }
        home
    }

    pub(crate) fn write_day(&self, day: usize, code: &str) {
        let part =
            format!("pub fn part1(text: &str) -> impl ToString + use<> {{ let _ = text; {code} }}");
        let register = format!(r#"sunzi::register!("2019", day{day}, "a day", [part1]);"#);
        self.write(&format!("src/y2019/day{day:02}.rs"), &format!("{part}\n{register}\n"));
    }

    /// With a personal input to 2020/13.
    pub(crate) fn with_input(text: &str) -> Self {
        let home = Self::empty();
        home.write("inputs/personal/2020/day13.txt", text);
        home
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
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

    /// Puts a puzzle on the site.
    pub(crate) fn publish(&self, date: (u16, u8), parts: [&str; 2], input: &str, answers: &[&str]) {
        let (parts, answers) =
            (parts.map(String::from), answers.iter().map(|&it| it.into()).collect());
        self.site
            .state()
            .puzzles
            .insert(date, Puzzle { parts, input: input.into(), answers, stars: 0 });
    }

    /// As if the stars had been won in the browser.
    pub(crate) fn give_stars(&self, stars: usize) {
        self.site.state().puzzles.values_mut().for_each(|puzzle| puzzle.stars = stars);
    }

    /// Lets the wait pass that this file of state names.
    pub(crate) fn let_time_pass(&self, state: &str) {
        let text = self.read(state);
        let (before, after) = text.split_once("Wait until: ").unwrap();
        self.write(
            state,
            &format!("{before}Wait until: 1{}", after.trim_start_matches(char::is_numeric)),
        );
    }

    pub(crate) fn sunzi(&self, words: &str) -> Outcome {
        self.sunzi_in("", words)
    }

    pub(crate) fn sunzi_in(&self, folder: &str, words: &str) -> Outcome {
        finish(&mut assert_cmd::Command::from_std(self.command(folder, words)), "")
    }

    /// All homes share one target folder, so that `sunzi-day` is built once, and unoptimised.
    pub(crate) fn command(&self, folder: &str, words: &str) -> Command {
        let mut command = Command::new(BINARY);
        command.args(words.split(' ')).current_dir(self.path(folder));
        command.env("SUNZI_SITE", &self.site.address).env("ADVENT_OF_CODE_SESSION", COOKIE);
        command.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("days"));
        command.env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0").env("CARGO_NET_OFFLINE", "true");
        command.env_remove("RUST_BACKTRACE").env("SUNZI_EXAMPLE_SECONDS", "5");
        command
    }
}
