//! aoc-cli, the program that talks to the site and holds the session cookie.

use crate::{date::Date, terminal::Failure};
use itertools::Itertools;
use std::io;
use std::path::Path;
use std::process::{Command, Stdio};

/// The site's judgement of an answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Verdict {
    Right,
    Wrong,
    TooHigh,
    TooLow,
    /// The part had its star already, so the site did not look at the answer.
    SolvedBefore,
}

impl Verdict {
    pub(crate) fn means_a_star(self) -> bool {
        matches!(self, Self::Right | Self::SolvedBefore)
    }
}

/// What the site made of an answer. aoc-cli exits 0 whatever that is, so only the words tell.
pub(crate) enum Reply {
    Judged(Verdict),
    /// The part is solved already, or is not open yet.
    OtherLevel,
    /// Anything else, such as a request to wait.
    NotJudged,
}

/// Whether the site would get this very answer. aoc-cli puts it into a form without encoding it.
pub(crate) fn can_send(answer: &str) -> bool {
    let arrives = |c: char| c.is_ascii_graphic() && !matches!(c, '&' | '+' | '%');
    !answer.is_empty() && answer.chars().all(arrives)
}

pub(crate) fn download(date: Date, to: &Path) -> Result<(), Failure> {
    let mut command = Command::new("aoc");
    command.args(["download", "--input-only"]).args(options(date)).arg("--input-file").arg(to);
    finish(&mut command, &format!("download {}", date.in_words())).map(drop)
}

/// The reply, and its words on one line.
pub(crate) fn submit(date: Date, part: u8, answer: &str) -> Result<(Reply, String), Failure> {
    let mut command = Command::new("aoc");
    command.arg("submit").args(options(date)).args(["--", &part.to_string(), answer]);
    // It wraps the reply to the terminal's width, perhaps in the middle of the verdict.
    let words = finish(&mut command, "send the answer")?.split_whitespace().join(" ");
    let is_wrong = words.contains("not the right answer");
    let reply = if words.contains("That's the right answer") {
        Reply::Judged(Verdict::Right)
    } else if is_wrong && words.contains("too high") {
        Reply::Judged(Verdict::TooHigh)
    } else if is_wrong && words.contains("too low") {
        Reply::Judged(Verdict::TooLow)
    } else if is_wrong {
        Reply::Judged(Verdict::Wrong)
    } else if words.contains("solving the right level") {
        Reply::OtherLevel
    } else {
        Reply::NotJudged
    };
    Ok((reply, words))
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
