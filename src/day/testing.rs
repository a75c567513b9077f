//! A day in its tests.

use super::exchange::{self, Cause, Fault, Reply, Task};
use super::{Days, Puzzle, PuzzleError, call, judge, puzzle, solving, stack};
use crate::parse::decode;
use itertools::Itertools;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{self, Command, Stdio};
use std::{env, panic, thread};

/// Set in the process that solves an example for a test. It names a folder like that of an exchange.
const TRIAL: &str = "SUNZI_TRIAL";
/// Tests are not optimised.
const SECONDS: u32 = 120;

/// Solves one part of a day on an example, for the day's tests.
///
/// `day` is the `DAY` that [`register!`](crate::register) defines. The example is solved with the
/// constants that `in_examples` gives. The answer comes as text, so a test does not change when the
/// types of `parse` and the parts do.
///
/// # Errors
///
/// Whatever `parse` or the part fails with. It also fails if a thread without a name has panicked
/// meanwhile, as those of `thread::spawn` have none.
#[inline]
pub fn solve_example(
    day: fn() -> Box<dyn Puzzle>,
    example: &str,
    part: u8,
) -> Result<String, PuzzleError> {
    let solve = || {
        let puzzle = day();
        let settings = puzzle.description().for_an_example();
        // An empty file is an accident, but an empty string in a test is meant.
        let text = if example.is_empty() { "" } else { decode::for_a_day(example)? };
        puzzle.load(text, &settings)?.part(part)
    };
    let panics = call::panics_of_unnamed_threads();
    let answer =
        thread::scope(|scope| match stack::start(|thread| thread.spawn_scoped(scope, solve)) {
            Some(thread) => thread.join().unwrap_or_else(|panic| panic::resume_unwind(panic)),
            None => solve(),
        })?;
    if call::panics_of_unnamed_threads() > panics {
        return Err(format!("the answer {answer} may be wrong, as a thread panicked").into());
    }
    Ok(answer)
}

/// The test that [`example_tests!`](crate::example_tests) writes. `day` is a list of one, `root` is the
/// repository, and `test` is the test's path.
#[inline]
pub fn test_examples(day: Days, parts: &[u8], root: &str, test: &str) {
    if let Some(folder) = env::var_os(TRIAL) {
        return solve_for_the_test(day, Path::new(&folder)).expect("the test's folder can be used");
    }
    let description = puzzle::puzzles(day).next().expect("there is a day").description().clone();
    let (year, day) = (description.year, description.day);
    let folder = Path::new(root).join(format!("input/{year}"));
    let solve = |task: Task| solve_apart(&task, test).expect("the test can start itself again");
    let findings = parts
        .iter()
        .flat_map(|&part| judge::judge(&folder, &description, part, solve))
        .collect_vec();
    assert!(
        !findings.is_empty(),
        "nothing was checked, as no example has an answer; give one with `sunzi example`"
    );
    for part in parts.iter().filter(|&&part| findings.iter().all(|it| it.part != part)) {
        // Unlike `eprintln!`, this is shown though the test passes.
        let _ = writeln!(
            io::stderr(),
            "note: no example has an answer to part {part}; give one with `sunzi example {year} {day}`"
        );
    }
    let failures = findings
        .iter()
        .filter(|it| !it.agrees)
        .map(|it| format!("✗ part {}: {}", it.part, it.words))
        .join("\n");
    assert!(failures.is_empty(), "{failures}");
}

/// Runs the test again in a process of its own, which the day may end or hang.
#[inline]
fn solve_apart(task: &Task, test: &str) -> io::Result<Vec<Reply>> {
    let program = env::current_exe()?;
    let folder: PathBuf =
        program.with_extension(format!("{}-{}-{}", process::id(), task.year, task.day));
    fs::create_dir_all(&folder)?;
    for (name, text) in [
        (exchange::REQUEST, &*task.to_lines()),
        (exchange::TEXT, &task.text),
        (exchange::REPLIES, ""),
    ] {
        fs::write(folder.join(name), text)?;
    }
    let is_shown = env::args_os().any(|word| word == "--nocapture" || word == "--no-capture");
    let stream = || if is_shown { Stdio::inherit() } else { Stdio::null() };
    let name = test.split_once("::").map_or(test, |(_crate, name)| name);
    let mut command = Command::new(program);
    command
        .args([name, "--exact", "--include-ignored", "--nocapture", "--quiet"])
        .env(TRIAL, &folder);
    let status = command.stdin(Stdio::null()).stdout(stream()).stderr(stream()).status()?;
    let lines = fs::read_to_string(folder.join(exchange::REPLIES))?;
    fs::remove_dir_all(folder)?;
    let mut replies = lines.lines().filter_map(Reply::read).collect_vec();
    if !lines.ends_with(exchange::END) {
        replies.push(Reply::Stopped(Fault::ended(status)));
    }
    Ok(replies)
}

/// The other side of [`solve_apart`]. It ends the process, since the day's thread cannot be stopped.
#[inline]
fn solve_for_the_test(day: Days, folder: &Path) -> io::Result<()> {
    let read = |name| fs::read_to_string(folder.join(name));
    let task =
        Task::read(&read(exchange::REQUEST)?, read(exchange::TEXT)?).expect("the test wrote it");
    let replies = &File::options().append(true).open(folder.join(exchange::REPLIES))?;
    let end = |lines: String| {
        process::exit({ replies }.write_all((lines + exchange::END).as_bytes()).is_err().into())
    };
    thread::scope(|scope| {
        scope.spawn(|| {
            thread::sleep(judge::patience(SECONDS));
            end(Reply::Stopped(Fault::new(Cause::Limit, judge::TOO_SLOW.into())).to_line())
        });
        end(solving::solve(day, task).map(|reply| reply.to_line()).collect())
    })
}
