//! Running PARI/GP, and other programs.

use std::{io::Write, process::Command};
use tempfile::NamedTempFile;

pub fn file(text: String) -> NamedTempFile {
    let mut file = NamedTempFile::new().unwrap();
    file.write_all(text.as_bytes()).unwrap();
    file
}

/// Standard output and standard error.
pub fn output(command: &mut Command) -> [String; 2] {
    let output = command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    assert!(output.status.success(), "{command:?} failed");
    [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap())
}

/// The command that runs the script.
pub fn command(script: &NamedTempFile) -> Command {
    let mut gp = Command::new("gp");
    gp.args(["-q", "-f", "-s", "2G"]).arg(script.path());
    gp
}

/// What the script prints.
pub fn gp(script: &NamedTempFile) -> String {
    let [printed, _] = output(&mut command(script));
    printed
}
