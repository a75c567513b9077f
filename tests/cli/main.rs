//! The binary, as a user runs it.

mod answers;
mod arithmetic;
mod bundle;
mod conditions;
mod examples;
mod files;
#[cfg(unix)]
mod gate;
mod guard;
mod home;
mod init;
mod judge;
#[path = "../support/known.rs"]
mod known;
mod limits;
mod manual;
#[cfg(unix)]
mod morning;
#[cfg(unix)]
mod process;
mod readings;
mod released;
#[cfg(unix)]
mod repository;
mod run;
mod sending;
mod site;
mod snippet;
mod solve;
mod spellings;
#[path = "../support/stand_in.rs"]
mod stand_in;
#[path = "../support/systems.rs"]
#[allow(dead_code)]
mod systems;
mod time;
mod upgrade;
mod usage;
mod watch;
mod writing;

use std::time::Duration;

const BINARY: &str = env!("CARGO_BIN_EXE_sunzi");

/// What a process printed, and its exit status.
#[derive(Debug, PartialEq)]
struct Outcome {
    status: i32,
    out: String,
    err: String,
}

/// Runs a command to its end. The time limit only turns a hang into a failure.
fn finish(command: &mut assert_cmd::Command, input: impl Into<Vec<u8>>) -> Outcome {
    // The tests read the same text whatever colours the developer's own terminal asks for.
    command.env_remove("NO_COLOR").env_remove("CLICOLOR").env_remove("CLICOLOR_FORCE");
    if command.get_envs().all(|(name, _)| name != "SUNZI_SITE") {
        // No test may reach the real site, and this is no address at all.
        command.env("SUNZI_SITE", "none");
    }
    let output = command.write_stdin(input).timeout(Duration::from_secs(300)).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code().expect("no signal ended it"), out, err }
}

/// Runs `sunzi` with the words as arguments, and the input on standard input. Unless they name a file
/// of the checkout, it runs outside it, where there is no personal input to fall back on.
fn sunzi(words: &str, input: impl Into<Vec<u8>>) -> Outcome {
    let names_a_file = words.split_whitespace().any(|word| std::path::Path::new(word).exists());
    let folder = if names_a_file { ".".into() } else { std::env::temp_dir() };
    finish(
        assert_cmd::Command::new(BINARY).args(words.split_whitespace()).current_dir(folder),
        input,
    )
}

/// Runs a shell script in which `sunzi` is the binary.
#[cfg(unix)]
fn shell(script: &str) -> Outcome {
    run_script(assert_cmd::Command::new("bash").args(["-c", r#"eval "$SCRIPT""#]), script)
}

/// As `shell`, on a terminal, which util-linux's `script` provides. All that it shows is `out`.
#[cfg(target_os = "linux")]
fn on_a_terminal(script: &str) -> Outcome {
    let mut terminal = assert_cmd::Command::new("script");
    // Left to choose, it takes the developer's own shell, or `sh` where none is set.
    terminal.env("SHELL", "/bin/sh").env("TERM", "xterm");
    run_script(terminal.args(["-qec", r#"bash -c "$SCRIPT""#, "/dev/null"]), script)
}

/// Runs a command that hands `$SCRIPT` to bash.
#[cfg(unix)]
fn run_script(command: &mut assert_cmd::Command, script: &str) -> Outcome {
    let script = format!(r#"sunzi() {{ "$BINARY" "$@"; }}; {script}"#);
    finish(command.env("SCRIPT", script).env("BINARY", BINARY), "")
}

impl Outcome {
    /// Standard output, of a command that must have succeeded.
    #[track_caller]
    fn answer(self) -> String {
        assert_eq!(self.status, 0, "{self:?}");
        self.out
    }

    /// Checks the status, and that standard error has the message.
    #[track_caller]
    fn says(&self, status: i32, message: &str) {
        assert!(self.status == status && self.err.contains(message), "{self:?}");
    }

    fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap()
    }
}
