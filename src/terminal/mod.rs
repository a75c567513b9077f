//! Printing and failing. Printing never panics, and has colour only where it is wanted.

pub(crate) mod countdown;
mod failure;
pub(crate) mod progress;
pub(crate) mod watcher;

use clap::builder::styling::{AnsiColor, Style};
pub(crate) use failure::{Failure, Kind};
use std::io::{self, IsTerminal, Write};

/// Prints to standard output. A closed pipe is no error, since its reader wanted no more.
pub(crate) fn print(text: &str) -> Result<(), Failure> {
    write(&mut io::stdout().lock(), text)
}

/// As `print`, for a text with styles, which are dropped where they are not wanted.
pub(crate) fn print_styled(text: &str) -> Result<(), Failure> {
    write(&mut anstream::stdout().lock(), text)
}

fn write(out: &mut dyn Write, text: &str) -> Result<(), Failure> {
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::error(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

pub(crate) fn print_json(value: &serde_json::Value) -> Result<(), Failure> {
    print(&format!("{value:#}\n"))
}

pub(crate) fn note(message: &str) {
    remark("note", AnsiColor::Cyan.on_default(), message);
}

/// Whether somebody sees standard error as it is printed.
pub(crate) fn is_watched() -> bool {
    io::stderr().is_terminal()
}

/// Scrolls what the terminal shows out of sight, so that it stays in the scrollback.
pub(crate) fn clear() {
    if let Some((rows, _)) = console::Term::stderr().size_checked() {
        let _ = write!(io::stderr(), "{}\x1b[H", "\n".repeat(rows.into()));
    }
}

/// Prints `✓ message` in green, or `✗ message` in red.
pub(crate) fn verdict(is_good: bool, message: &str) {
    let (mark, color) = if is_good { ('✓', AnsiColor::Green) } else { ('✗', AnsiColor::Red) };
    pass_on(&format!("{style}{mark} {message}{style:#}\n", style = color.on_default()));
}

/// Asks on a terminal. Anything but a yes is a no, and so is the lack of a terminal.
pub(crate) fn confirms(question: &str) -> bool {
    if !(io::stdin().is_terminal() && is_watched()) {
        return false;
    }
    pass_on(&format!("{question} [y/N] "));
    let reply = io::stdin().lines().next().and_then(Result::ok).unwrap_or_default();
    matches!(&*reply.trim().to_lowercase(), "y" | "yes")
}

/// Prints to standard error, with its colours only where they are wanted.
pub(crate) fn pass_on(text: &str) {
    // If standard error is gone, there is nowhere left to say so.
    let _ = anstream::stderr().write_all(text.as_bytes());
}

/// Prints `label: message` to standard error.
fn remark(label: &str, style: Style, message: &str) {
    let style = style.bold();
    pass_on(&format!("{style}{label}:{style:#} {message}\n"));
}

/// Prints the failure's message, unless that has been done.
pub(crate) fn report(failure: &mut Failure) {
    let (label, color) = match failure.kind {
        Kind::NoSolution => ("no solution", AnsiColor::Yellow),
        Kind::Limit => ("limit reached", AnsiColor::Red),
        Kind::Differs | Kind::NotAsked | Kind::Error => ("error", AnsiColor::Red),
    };
    if !std::mem::replace(&mut failure.is_reported, true) {
        remark(label, color.on_default(), &failure.message);
    }
}

/// Shows the help, or a fault in the arguments, and gives the exit status. Clap's own way says nothing
/// if the help cannot be written.
pub(crate) fn conclude_usage(usage: &clap::Error) -> u8 {
    if usage.use_stderr() {
        usage.exit();
    }
    conclude(print_styled(&usage.render().ansi().to_string()))
}

/// Reports how a command ended, and gives its exit status.
pub(crate) fn conclude(outcome: Result<(), Failure>) -> u8 {
    let Err(mut failure) = outcome else { return 0 };
    report(&mut failure);
    match failure.kind {
        Kind::NoSolution | Kind::Differs => 1,
        Kind::NotAsked | Kind::Limit | Kind::Error => 2,
    }
}
