//! Compiles and runs one file as a judge does: bare `rustc`, no crates, and here no warnings.
//! `SUNZI_RUSTC` chooses the compiler. `SUNZI_EDITION` lists editions, such as `2021,2018`: the
//! program is built in the first, and only checked in the others, which takes a quarter of the time.

use crate::finish;
use assert_cmd::Command;
use std::{env, fs};
use tempfile::TempDir;

pub struct Program(TempDir);

#[track_caller]
pub fn compile(source: &str, flags: &[&str]) -> Program {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("main.rs"), source).unwrap();
    let editions = env::var("SUNZI_EDITION").unwrap_or("2024".into());
    for (place, edition) in editions.split(',').enumerate() {
        let mut rustc = Command::new(env::var("SUNZI_RUSTC").unwrap_or("rustc".into()));
        rustc.args(["main.rs", "-D", "warnings", "--edition", edition]);
        rustc.args(if place == 0 { flags } else { &["--emit=metadata"] });
        let outcome = finish(rustc.current_dir(&folder), "");
        assert!(outcome.status == 0, "in edition {edition}: {}", outcome.err);
    }
    Program(folder)
}

impl Program {
    pub fn path(&self) -> std::path::PathBuf {
        self.0.path().join("main")
    }

    #[track_caller]
    pub fn run(&self, input: &str) -> String {
        finish(&mut Command::new(self.path()), input).answer()
    }
}
