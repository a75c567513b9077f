//! The session cookie, from where aoc-cli and aocd keep it.

use crate::files::{input::Input, is_taken};
use crate::{process::COOKIE_VARIABLES, terminal::Failure};
use std::env;
use std::path::PathBuf;

const HOW_TO_COPY: &str = "Log in to the site, and copy the value of the cookie `session` from your \
    browser's developer tools";

/// It has no `Debug` and no `Display`, so that it cannot be printed by accident.
pub(super) struct Cookie {
    value: String,
    /// The variable or the file that it came from.
    source: String,
}

impl Cookie {
    pub(super) fn find() -> Result<Self, Failure> {
        let home = env::home_dir().unwrap_or_default();
        let aocd =
            folder("AOCD_CONFIG_DIR").or(folder("AOCD_DIR")).unwrap_or(home.join(".config/aocd"));
        let configuration = if cfg!(windows) {
            folder("APPDATA").unwrap_or_default()
        } else if cfg!(target_os = "macos") {
            home.join("Library/Application Support")
        } else {
            folder("XDG_CONFIG_HOME").unwrap_or(home.join(".config"))
        };
        let found = Self::in_variable(COOKIE_VARIABLES[0])
            .or_else(|| Self::in_file(home.join(".adventofcode.session")))
            .or_else(|| Self::in_file(configuration.join("adventofcode.session")))
            .or_else(|| Self::in_variable(COOKIE_VARIABLES[1]))
            .or_else(|| Self::in_file(aocd.join("token")));
        found.unwrap_or_else(|| {
            Err(Failure::error(format!(
                "there is no session cookie\n{HOW_TO_COPY}. Save it in ~/.adventofcode.session, or in the variable ADVENT_OF_CODE_SESSION."
            )))
        })
    }

    fn in_variable(name: &str) -> Option<Result<Self, Failure>> {
        Self::of(&env::var_os(name)?.to_string_lossy(), name.to_owned())
    }

    fn in_file(path: PathBuf) -> Option<Result<Self, Failure>> {
        match Input::read(&path) {
            Ok(input) => Self::of(&input.text, input.name),
            Err(_) if !is_taken(&path) => None,
            // The usual message would quote the file.
            Err(_) => Some(Err(Failure::error(format!("cannot read {} as text", path.display())))),
        }
    }

    /// The first word, which may have been copied with its name or its quotes. A blank text has none.
    fn of(text: &str, source: String) -> Option<Result<Self, Failure>> {
        let word = text.split_whitespace().next()?;
        let value = word.trim_start_matches("session=").trim_start_matches("session:");
        let value = value.trim_matches(['"', '\'', ';']).to_owned();
        let is_plain = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
        if value.is_empty() || value.len() > 1000 || !value.chars().all(is_plain) {
            let why = format!("{source} does not hold a session cookie\n{HOW_TO_COPY}.");
            return Some(Err(Failure::error(why)));
        }
        Some(Ok(Self { value, source }))
    }

    pub(super) fn header(&self) -> String {
        format!("Cookie: session={}", self.value)
    }

    pub(super) fn refused(&self) -> Failure {
        Failure::error(format!(
            "the site does not take your session cookie, which may have expired\n{HOW_TO_COPY}. Save it in {}.",
            self.source
        ))
    }
}

fn folder(variable: &str) -> Option<PathBuf> {
    env::var_os(variable).filter(|folder| !folder.is_empty()).map(PathBuf::from)
}
