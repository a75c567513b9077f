//! Reading a file or standard input, within the size limit.

use crate::parse::{ParseError, decode, escape};
use crate::terminal::{self, Failure, Kind};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

const MAX_MIB: u64 = 64;

/// A text, and what to call it in messages.
pub(crate) struct Input {
    pub(crate) name: String,
    pub(crate) text: String,
}

impl Input {
    pub(crate) fn given(name: &str, text: String) -> Self {
        Self { name: name.to_owned(), text }
    }

    /// The failure for bad text in this input.
    pub(crate) fn refuse(&self, error: &ParseError) -> Failure {
        bad_text(&self.name, error)
    }

    /// Reads the file, or standard input if the path is `-`.
    pub(crate) fn read(path: &Path) -> Result<Self, Failure> {
        Self::decode(name_of(path), &read_bytes(path)?)
    }

    pub(crate) fn decode(name: String, bytes: &[u8]) -> Result<Self, Failure> {
        let text = decode::exact(bytes).map_err(|error| bad_text(&name, &error))?;
        Ok(Self { name, text })
    }
}

pub(crate) fn name_of(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { escape(&path.to_string_lossy()) }
}

/// As [`Input::read`], before any decoding.
pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>, Failure> {
    let (name, mut bytes, limit) = (name_of(path), Vec::new(), MAX_MIB << 20);
    let read = if path == Path::new("-") {
        if io::stdin().is_terminal() {
            terminal::note("reading standard input; end it with Ctrl-D (Ctrl-Z on Windows)");
        }
        io::stdin().lock().take(limit + 1).read_to_end(&mut bytes)
    } else if let Some(failure) = Failure::broken_link(path) {
        return Err(failure);
    } else if path.is_dir() {
        return Err(Failure::error(format!("{name}: this is a directory, not a file")));
    } else {
        File::open(path).and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
    };
    read.map_err(|error| Failure::error(format!("cannot read {name}: {error}")))?;
    if bytes.len() as u64 > limit {
        return Err(Failure::new(Kind::Limit, format!("{name} is larger than {MAX_MIB} MiB")));
    }
    Ok(bytes)
}

pub(crate) fn bad_text(name: &str, error: &ParseError) -> Failure {
    placed(name, error.position(), &error.to_string())
}

/// As [`bad_text`], given the error's line and column, and its whole message.
pub(crate) fn placed(name: &str, place: Option<(usize, usize)>, message: &str) -> Failure {
    let failure = Failure::error(format!("{name}: {message}"));
    match place {
        Some((line, column)) => failure.with("line", line).with("column", column),
        None => failure,
    }
}
