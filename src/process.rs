//! Starting other programs.

use std::{ffi::OsStr, process::Command};

/// The variables that may hold the session cookie: that of aoc-cli, and that of aocd.
pub(crate) const COOKIE_VARIABLES: [&str; 2] = ["ADVENT_OF_CODE_SESSION", "AOC_SESSION"];

/// No program inherits the cookie. Cargo would pass it on to every build script.
pub(crate) fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command.env_remove(COOKIE_VARIABLES[0]).env_remove(COOKIE_VARIABLES[1]);
    command
}
