//! The `main` of a repository's binary, which only solves.

use super::call::call;
use super::exchange::{self, Cause, Fault, Reply, Task};
use super::{Days, examples, labelled, puzzle, solving};
use crate::parse::decode;
use itertools::Itertools;
use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{self, ExitCode};
use std::{env, thread, time::Instant};

const USAGE: &str = "this binary solves one day, as in `cargo run -- 2025 1 [FILE]`; for anything else, use `sunzi`";

/// Is the `main` of a repository from `sunzi init`, given the `DAYS` that [`days!`](crate::days) lists.
///
/// It answers the requests of the `sunzi` command. Run by hand, as under a debugger, it solves one
/// day: `cargo run -- YEAR DAY [FILE]`.
pub fn serve(days: Days) -> ExitCode {
    let solve_by_hand = || {
        let mut words = env::args_os().skip(1);
        let (year, day, file) = (number(&words.next()?)?, number(&words.next()?)?, words.next());
        words.next().is_none().then(|| conclude(by_hand(days, year, day, file.map(Into::into))))
    };
    if_sunzi_asks(days).or_else(solve_by_hand).unwrap_or_else(|| fail(USAGE))
}

/// Gives `None` unless the arguments are a request.
pub(crate) fn if_sunzi_asks(days: Days) -> Option<ExitCode> {
    let (option, folder) = env::args_os().skip(1).collect_tuple()?;
    (option == exchange::OPTION).then(|| conclude(answer(days, Path::new(&folder))))
}

fn conclude(outcome: io::Result<ExitCode>) -> ExitCode {
    outcome.unwrap_or_else(|error| fail(&error.to_string()))
}

fn number<T: std::str::FromStr>(word: &OsStr) -> Option<T> {
    word.to_str()?.parse().ok()
}

fn fail(message: &str) -> ExitCode {
    // If standard error is gone, there is nowhere left to say so.
    let _ = writeln!(io::stderr(), "error: {message}");
    ExitCode::from(2)
}

fn answer(days: Days, folder: &Path) -> io::Result<ExitCode> {
    let mut replies = File::options().append(true).open(folder.join(exchange::REPLIES))?;
    let mut say = |lines: &str| replies.write_all(lines.as_bytes());
    say(exchange::GREETING)?;
    end_with_sunzi(File::open(folder.join(exchange::LOCK))?);

    let mut request = File::open(folder.join(exchange::REQUEST))?;
    let lines = io::read_to_string(&request)?;
    if lines == exchange::DESCRIBE {
        let lines = || Ok(puzzle::puzzles(days).map(|day| day.description().to_lines()).collect());
        say(&call(lines, |_| None).0.unwrap_or_else(|fault| Reply::Stopped(fault).to_line()))?;
    } else if let Some(task) = Task::read(&lines, fs::read_to_string(folder.join(exchange::TEXT))?)
    {
        for reply in solving::solve(days, task) {
            say(&reply.to_line())?;
            // `sunzi` adds a byte to the request once it has dealt with the reply.
            let start = Instant::now();
            while request.read(&mut [0])? == 0 {
                exchange::pause(start);
            }
        }
    } else {
        let why = "the Sunzi that Cargo.toml names is too old for this; run `sunzi upgrade`";
        say(&Reply::Stopped(Fault::new(Cause::Error, why.into())).to_line())?;
    }
    say(exchange::END)?;
    Ok(ExitCode::SUCCESS)
}

/// `sunzi` holds the lock for as long as it lives, so getting the lock means that it is gone.
fn end_with_sunzi(lock: File) {
    let watch = move || {
        if lock.lock_shared().is_ok() {
            process::exit(2);
        }
    };
    // Where no thread can start, the day goes on unwatched.
    let _ = thread::Builder::new().spawn(watch);
}

fn by_hand(days: Days, year: u16, day: u8, file: Option<PathBuf>) -> io::Result<ExitCode> {
    let mut task = Task { year, day, ..Task::default() };
    let description = solving::find(days, &task).map_err(io::Error::other)?.1.description().clone();
    let root = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let file = file.unwrap_or_else(|| root.join(format!("input/{year}/day{day}.txt")));
    task.text = decode::file(&file).map_err(io::Error::other)?;
    task.settings =
        examples::settings_for(&description, &task.text, &root).map_err(io::Error::other)?;
    task.parts = description.parts_in_order();

    let mut status = ExitCode::SUCCESS;
    for reply in solving::solve(days, task) {
        match reply {
            Reply::Part { part, answer: Ok(answer), .. } => {
                writeln!(io::stdout(), "{}", labelled(&format!("Part {part}:"), &answer))?;
            }
            Reply::Part { part, answer: Err(fault), .. } => {
                status = fail(&format!("part {part}: {}", fault.message));
            }
            Reply::Stopped(fault) => {
                status = fail(&format!("{}: {}", file.display(), fault.message))
            }
            Reply::Note(note) => writeln!(io::stderr(), "note: {note}")?,
            Reply::Explanation(_) | Reply::Ready(_) => {}
        }
    }
    Ok(status)
}
