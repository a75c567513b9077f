//! Reading a file or standard input, within the size limit.

use super::failure::{Failure, Kind};
use super::terminal;
use crate::parse::{
    ParseError,
    decode::{Decoded, Guess, decode},
    escape,
};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

const MAX_MIB: u64 = 64;

/// A text, and what to call it in messages.
pub(super) struct Input {
    pub(super) name: String,
    pub(super) text: String,
    pub(super) guess: Option<Guess>,
}

impl Input {
    pub(super) fn given(name: &str, text: String) -> Self {
        Self { name: name.to_owned(), text, guess: None }
    }

    /// The failure for bad text in this input.
    pub(super) fn refuse(&self, error: &ParseError) -> Failure {
        let mut failure = bad_text(&self.name, error);
        if let Some(Guess { name: encoding, .. }) =
            self.guess.as_ref().filter(|_| !error.to_string().is_ascii())
        {
            failure.message += &format!(
                "\nThe encoding may be the cause: the file is not UTF-8, and was read as {encoding}. Save it as UTF-8."
            );
        }
        failure
    }

    /// Reads the file, or standard input if the path is `-`.
    pub(super) fn read(path: &Path) -> Result<Self, Failure> {
        if path == Path::new("-") {
            if io::stdin().is_terminal() {
                terminal::note("reading standard input; end it with Ctrl-D (Ctrl-Z on Windows)");
            }
            return Self::drain("standard input".to_owned(), Ok(io::stdin().lock()));
        }
        let name = escape(&path.to_string_lossy());
        if path.is_dir() {
            return Err(Failure::error(format!("{name}: this is a directory, not a file")));
        }
        Self::drain(name, File::open(path))
    }

    fn drain(name: String, source: io::Result<impl Read>) -> Result<Self, Failure> {
        let (mut bytes, limit) = (Vec::new(), MAX_MIB << 20);
        if let Err(error) = source.and_then(|source| source.take(limit + 1).read_to_end(&mut bytes))
        {
            return Err(Failure::error(format!("cannot read {name}: {error}")));
        }
        if bytes.len() as u64 > limit {
            return Err(Failure::new(Kind::Limit, format!("{name} is larger than {MAX_MIB} MiB")));
        }
        let Decoded { text, guess } = decode(bytes).map_err(|error| bad_text(&name, &error))?;
        Ok(Self { name, text, guess })
    }
}

pub(super) fn bad_text(name: &str, error: &ParseError) -> Failure {
    let failure = Failure::error(format!("{name}: {error}"));
    match error.position() {
        Some((line, column)) => failure.with("line", line).with("column", column),
        None => failure,
    }
}
