//! What is known about a day besides its answers and verdicts. It has a file of its own, so that every
//! release can still read those two.

use crate::files::{input::Input, is_taken, replace};
use crate::parse::text::with_line_feeds;
use crate::terminal::Failure;
use std::time::{Duration, SystemTime};
use std::{fs, path::PathBuf};

#[derive(Default)]
pub(super) struct State {
    path: PathBuf,
    /// The fingerprint of the input that the answers and the verdicts belong to.
    pub(super) input: Option<u64>,
    /// The site takes no answer before this.
    pub(super) wait_until: Option<SystemTime>,
    /// A part and an answer that may have gone out, and have no verdict.
    pub(super) going_out: Option<(u8, String)>,
    /// Whether the second star of a year's last day is won, which has no answer.
    pub(super) has_the_last_star: bool,
    /// The lines that another release has written.
    unknown: String,
}

impl State {
    pub(super) fn read(path: PathBuf) -> Result<Self, Failure> {
        let mut state = Self { path, ..Self::default() };
        if is_taken(&state.path) {
            for line in with_line_feeds(&Input::read(&state.path)?.text).lines() {
                if state.take_in(line.trim()).is_none() && !line.trim().is_empty() {
                    state.unknown += &format!("{line}\n");
                }
            }
        }
        Ok(state)
    }

    fn take_in(&mut self, line: &str) -> Option<()> {
        match line.split_once(": ")? {
            ("Input", hash) => self.input = Some(u64::from_str_radix(hash, 16).ok()?),
            ("Wait until", seconds) => {
                self.wait_until = Some(
                    SystemTime::UNIX_EPOCH
                        .checked_add(Duration::from_secs(seconds.parse().ok()?))?,
                );
            }
            ("Last star", "won") => self.has_the_last_star = true,
            (label, answer) => {
                let part = label.strip_prefix("Sent for part ")?.parse().ok()?;
                self.going_out = Some((part, answer.to_owned()));
            }
        }
        Some(())
    }

    /// Removes the file if there is nothing to say.
    pub(super) fn write(&self) -> Result<(), Failure> {
        let wait_until =
            self.wait_until.and_then(|time| time.duration_since(SystemTime::UNIX_EPOCH).ok());
        let lines = [
            self.input.map(|hash| format!("Input: {hash:016x}\n")),
            wait_until.map(|time| format!("Wait until: {}\n", time.as_secs_f64().ceil())),
            self.going_out
                .as_ref()
                .map(|(part, answer)| format!("Sent for part {part}: {answer}\n")),
            self.has_the_last_star.then(|| "Last star: won\n".to_owned()),
        ];
        match lines.into_iter().flatten().collect::<String>() + &self.unknown {
            text if !text.is_empty() => replace::whole(&self.path, text),
            _ if !is_taken(&self.path) => Ok(()),
            _ => fs::remove_file(&self.path)
                .map_err(|error| Failure::cannot("remove", &self.path, &error)),
        }
    }
}
