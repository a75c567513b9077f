//! aoc-cli, the program that talks to the site and holds the session cookie.

use super::{date::Date, failure::Failure};
use itertools::Itertools;
use std::io;
use std::path::Path;
use std::process::{Command, Stdio};

/// What the site made of an answer. aoc-cli exits 0 whatever that is, so only the words tell.
pub(super) enum Verdict {
    Right,
    Wrong,
    /// Such as a wait, or a part that is solved already or not yet open.
    NotJudged,
}

pub(super) fn download(date: Date, to: &Path) -> Result<(), Failure> {
    let mut command = Command::new("aoc");
    command.args(["download", "--input-only"]).args(options(date)).arg("--input-file").arg(to);
    finish(&mut command, &format!("download {}", date.in_words())).map(drop)
}

/// The verdict, and the site's reply on one line.
pub(super) fn submit(date: Date, part: u8, answer: &str) -> Result<(Verdict, String), Failure> {
    let mut command = Command::new("aoc");
    command.arg("submit").args(options(date)).args(["--", &part.to_string(), answer]);
    // It wraps the reply to the terminal's width, perhaps in the middle of the verdict.
    let reply = finish(&mut command, "send the answer")?.split_whitespace().join(" ");
    let verdict = if reply.contains("That's the right answer") {
        Verdict::Right
    } else if reply.contains("That's not the right answer") {
        Verdict::Wrong
    } else {
        Verdict::NotJudged
    };
    Ok((verdict, reply))
}

fn options(Date { year, day }: Date) -> [String; 4] {
    ["--year".into(), year.to_string(), "--day".into(), day.to_string()]
}

/// Returns its standard output. Its own errors go straight to the user.
fn finish(command: &mut Command, task: &str) -> Result<String, Failure> {
    match command.stderr(Stdio::inherit()).output() {
        Ok(output) if output.status.success() => Ok(String::from_utf8_lossy(&output.stdout).into()),
        Ok(_) => Err(Failure::error(format!("aoc-cli could not {task}"))),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Err(Failure::error(
            "aoc-cli is not installed; run `cargo install aoc-cli`, and put your session cookie in ~/.adventofcode.session",
        )),
        Err(error) => Err(Failure::error(format!("cannot start aoc-cli: {error}"))),
    }
}
