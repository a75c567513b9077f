//! Asking a binary that has days. This is `sunzi`'s side of the exchange.

use super::{package::Package, saves::Saves, scratch::Scratch};
use crate::day::exchange::{self, Cause, Fault, Reply, Task};
use crate::day::solving::Replies;
use crate::day::{Description, judge};
use crate::{process, terminal::Failure};
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Stdio};
use std::{env, rc::Rc, time::Instant};

/// Whether a process has the user's standard input, output and error, or none at all.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Output {
    Shown,
    Hidden,
}

/// When `sunzi` stops waiting for a day, and ends its process.
#[derive(Clone, Default)]
pub(crate) struct Patience {
    pub(crate) deadline: Option<Instant>,
    /// If the day's files are being watched, a save ends the wait.
    pub(crate) saves: Option<Rc<Saves>>,
}

impl Patience {
    pub(crate) fn is_outdated(&self) -> bool {
        self.saves.as_ref().is_some_and(|saves| saves.any())
    }

    /// Sleeps before another look at a process, unless it has had its time.
    fn pause(&self, waiting_since: Instant) -> Result<(), Fault> {
        if self.deadline.is_some_and(|deadline| deadline < Instant::now()) || self.is_outdated() {
            return Err(Fault::new(Cause::Limit, judge::TOO_SLOW.into()));
        }
        exchange::pause(waiting_since);
        Ok(())
    }
}

pub(super) struct Binary {
    path: PathBuf,
    /// For a copy of a repository's binary: the folder that it lies in, and the repository.
    home: Option<(Scratch, PathBuf)>,
    /// Every file that the compiler read for it.
    pub(super) sources: Vec<PathBuf>,
}

impl Binary {
    /// The binary that is running.
    pub(super) fn this_one() -> Result<Self, Failure> {
        let path = env::current_exe()
            .map_err(|error| Failure::error(format!("cannot find this program: {error}")))?;
        Ok(Self { path, home: None, sources: Vec::new() })
    }

    /// Cargo may replace the original while the copy runs.
    pub(super) fn copy_of(
        original: &Path,
        package: &Package,
        sources: Vec<PathBuf>,
    ) -> Result<Self, Failure> {
        let home = Scratch::within(&package.target.join("sunzi"))?;
        let path = home.path().join(original.file_name().unwrap_or_default());
        fs::copy(original, &path).map_err(|error| Failure::cannot("write", &path, &error))?;
        Ok(Self { path, home: Some((home, package.root.clone())), sources })
    }

    pub(super) fn describe(&self) -> Result<Vec<Description>, Failure> {
        let mut exchange = self.ask(exchange::DESCRIBE, "", Output::Hidden)?;
        let greeting = exchange.next_line().map_err(|_| {
            Failure::error(
                "the repository's binary does not answer; its `main` must call `sunzi::serve`",
            )
        })?;
        if greeting != exchange::GREETING {
            let why = "the repository's Sunzi is too new for this `sunzi`; install a newer one";
            return Err(Failure::error(why));
        }
        let mut days = Vec::new();
        loop {
            let line = exchange.next_line().map_err(|fault| Failure::error(fault.message))?;
            match Reply::read(&line) {
                Some(Reply::Stopped(fault)) => return Err(Failure::error(fault.message)),
                _ if line == exchange::END => return Ok(days),
                _ => Description::read(&line, &mut days),
            };
        }
    }

    pub(super) fn solve(
        &self,
        task: &Task,
        output: Output,
        patience: &Patience,
    ) -> Result<Replies, Failure> {
        let mut exchange = self.ask(&task.to_lines(), &task.text, output)?;
        exchange.patience = patience.clone();
        Ok(Box::new(exchange))
    }

    fn ask(&self, request: &str, text: &str, output: Output) -> Result<Exchange, Failure> {
        let folder = Scratch::within(
            &self.home.as_ref().map_or_else(env::temp_dir, |(home, _)| home.path().to_owned()),
        )?;
        let file = |name: &str, text: &str| {
            let path = folder.path().join(name);
            let file = fs::write(&path, text)
                .and_then(|()| File::options().read(true).append(true).open(&path));
            file.map_err(|error| Failure::cannot("write", &path, &error))
        };
        file(exchange::TEXT, text)?;
        let (request, replies) = (file(exchange::REQUEST, request)?, file(exchange::REPLIES, "")?);
        let mut command = process::command(&self.path);
        command.arg(exchange::OPTION).arg(folder.path());
        // The binary runs where the command was typed, and is told where the repository is.
        command.envs(self.home.iter().map(|(_, root)| ("CARGO_MANIFEST_DIR", root)));
        if output == Output::Hidden {
            command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        }
        let child =
            command.spawn().map_err(|error| Failure::cannot("start", &self.path, &error))?;
        let (replies, state) = (BufReader::new(replies), State::Started);
        Ok(Exchange {
            child,
            request,
            replies,
            state,
            patience: Patience::default(),
            _folder: folder,
        })
    }
}

/// One request under way. Dropping it ends the process.
struct Exchange {
    child: Child,
    request: File,
    replies: BufReader<File>,
    state: State,
    patience: Patience,
    _folder: Scratch,
}

#[derive(PartialEq)]
enum State {
    Started,
    /// The day waits until it is told that its last reply has been dealt with.
    Replied,
    Ended,
}

impl Exchange {
    fn next_line(&mut self) -> Result<String, Fault> {
        let (mut line, start) = (Vec::new(), Instant::now());
        loop {
            let status = self.child.try_wait().map_err(broken)?;
            self.replies.read_until(b'\n', &mut line).map_err(broken)?;
            match status {
                _ if line.ends_with(b"\n") => {
                    return Ok(String::from_utf8_lossy(&line).into_owned());
                }
                Some(status) => return Err(Fault::ended(status)),
                None => self.patience.pause(start)?,
            }
        }
    }

    fn next_reply(&mut self) -> Result<Option<Reply>, Fault> {
        while self.state != State::Ended {
            if self.state == State::Replied {
                self.request.write_all(b"\n").map_err(broken)?;
            }
            let line = self.next_line()?;
            if line == exchange::END {
                self.state = State::Ended;
                // The user's `main` may have more to do.
                self.child.wait().map_err(broken)?;
            } else if line != exchange::GREETING {
                self.state = State::Replied;
                if let Some(reply) = Reply::read(&line) {
                    return Ok(Some(reply));
                }
            }
        }
        Ok(None)
    }
}

impl Iterator for Exchange {
    type Item = Reply;

    fn next(&mut self) -> Option<Reply> {
        self.next_reply().unwrap_or_else(|fault| {
            self.state = State::Ended;
            Some(Reply::Stopped(fault))
        })
    }
}

impl Drop for Exchange {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

fn broken(error: io::Error) -> Fault {
    Fault::new(Cause::Error, format!("cannot hear from the day: {error}"))
}
