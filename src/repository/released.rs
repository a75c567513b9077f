//! The adapter for a repository that pins a Sunzi from before the exchange, 721834d or 2bb183a. It
//! turns what their `list` and `run --json` print into replies.

use super::binary::{self, Binary, Output, Patience};
use crate::day::Description;
use crate::day::exchange::{self, Cause, Fault, Reply, Task};
use crate::terminal::Failure;
use serde_json::Value;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

/// How a report starts on standard output, and how the binary's own lines do on standard error.
const REPORT: [&str; 2] = ["{\n  \"year\": ", "{\n  \"status\": "];
const REMARKS: [&str; 4] = ["note: parsing ", "error: ", "no solution: ", "limit reached: "];

pub(super) fn describe(binary: &Binary) -> Result<Vec<Description>, Failure> {
    let output = binary.command(Output::Shown).arg("list").stderr(Stdio::inherit()).output();
    let output = output.map_err(|error| Failure::cannot("start", &binary.path, &error))?;
    if !output.status.success() {
        return Err(Failure::error("the repository's binary does not answer; see its src/main.rs"));
    }
    let mut days = Vec::new();
    for row in String::from_utf8_lossy(&output.stdout).lines() {
        read_row(row.trim(), &mut days);
    }
    Ok(days)
}

/// The list does not tell a day's parts. Asking for one that is missing gets the right reply.
fn read_row(row: &str, days: &mut Vec<Description>) -> Option<()> {
    match row.split_once(' ')? {
        ("--method", _) => days.last_mut()?.takes_method = true,
        ("--set", constants) => {
            for (name, value) in constants.split(", ").filter_map(|it| it.split_once('=')) {
                days.last_mut()?.constants.push((name.to_owned(), value.to_owned()));
            }
        }
        (year, rest) => {
            let (day, title) = rest.trim().split_once("  ").unwrap_or((rest.trim(), ""));
            let (year, day, title) = (year.parse().ok()?, day.parse().ok()?, title.to_owned());
            days.push(Description { year, day, title, parts: vec![1, 2], ..Default::default() });
        }
    }
    Some(())
}

/// All the replies come at the end, as the report does.
pub(super) fn solve(
    binary: &Binary,
    task: &Task,
    output: Output,
    patience: &Patience,
) -> Result<Vec<Reply>, Failure> {
    let folder = binary.scratch()?;
    let file = folder.path.join(exchange::TEXT);
    fs::write(&file, &task.text).map_err(|error| Failure::cannot("write", &file, &error))?;
    let mut command = binary.command(output);
    command.args(arguments(task)).arg(&file);
    let (ending, mut held, mut remarks) = run(command, output, patience)
        .map_err(|error| Failure::cannot("run", &binary.path, &error))?;

    let start = REPORT.iter().filter_map(|start| held.rfind(start)).max().unwrap_or(held.len());
    let report = serde_json::Deserializer::from_str(&held[start..]).into_iter::<Value>().next();
    let mut replies = Vec::new();
    if let Some(Ok(report)) = report {
        held.truncate(start);
        replies = replies_in(&report, &format!("{}: ", file.display()), &mut remarks);
    }
    // What is left is the day's own.
    let _ = shown(io::stdout(), output).write_all(held.as_bytes());
    let _ = shown(io::stderr(), output).write_all(remarks.as_bytes());
    if replies.is_empty() {
        // The first answer may have been lost with the process.
        if let [first, _, ..] = task.parts[..] {
            replies = solve(
                binary,
                &Task { parts: vec![first], ..task.clone() },
                Output::Hidden,
                patience,
            )?;
            replies.retain(|reply| !matches!(reply, Reply::Stopped(_)));
        }
        replies.push(Reply::Stopped(ending));
    }
    Ok(replies)
}

fn arguments(task: &Task) -> Vec<String> {
    let mut words = ["run", &task.year.to_string(), &task.day.to_string(), "--json", "--time"]
        .map(String::from)
        .to_vec();
    match task.parts[..] {
        [] => words.push("--part=1".into()),
        [part] => words.push(format!("--part={part}")),
        _ => {}
    }
    words.extend(
        task.settings.constants.iter().map(|(name, value)| format!("--set={name}={value}")),
    );
    words.extend(task.settings.method.map(|method| format!("--method={method}")));
    words.extend(task.explain.then(|| "--explain".into()));
    words.extend(task.guard.time.map(|time| format!("--timeout={}", time.as_secs_f64())));
    words.extend(task.guard.megabytes.map(|megabytes| format!("--memory={megabytes}")));
    words.push("--".into());
    words
}

/// Passes on what the day prints. Returns the fault to report if there is no report, and the standard
/// output and error that may not be the day's.
fn run(
    mut command: Command,
    output: Output,
    patience: &Patience,
) -> io::Result<(Fault, String, String)> {
    let ((printed, stdout), (errors, stderr)) = (io::pipe()?, io::pipe()?);
    let mut child = command.stdout(stdout).stderr(stderr).spawn()?;
    // The pipes end only when the command's copies of them are closed too.
    drop(command);
    let remarks = thread::Builder::new().spawn(move || {
        let (mut errors, mut first) = (BufReader::new(errors), Vec::new());
        errors.read_until(b'\n', &mut first)?;
        let first = if first.starts_with(b"note: read ") { &[][..] } else { &first };
        pass_on_until(&REMARKS, first.chain(errors), shown(io::stderr(), output))
    })?;
    let held = thread::Builder::new().spawn(move || {
        pass_on_until(&REPORT, BufReader::new(printed), shown(io::stdout(), output))
    })?;
    let start = Instant::now();
    let ending = loop {
        if let Some(status) = child.try_wait()? {
            break binary::ended(status);
        }
        if let Err(too_long) = patience.pause(start) {
            child.kill().and_then(|()| child.wait())?;
            break too_long;
        }
    };
    let [held, remarks] = [held, remarks].map(|thread| thread.join().unwrap_or(Ok(String::new())));
    Ok((ending, held?, remarks?))
}

fn shown(stream: impl Write + 'static, output: Output) -> Box<dyn Write> {
    if output == Output::Shown { Box::new(stream) } else { Box::new(io::sink()) }
}

/// Copies what comes before the first of the marks, and returns the rest, up to 256 MiB.
fn pass_on_until(marks: &[&str], mut from: impl BufRead, mut to: impl Write) -> io::Result<String> {
    let mut held = Vec::new();
    while !marks.iter().any(|mark| held.starts_with(mark.as_bytes()))
        && !from.fill_buf()?.is_empty()
    {
        let count = held.write(from.fill_buf()?)?;
        from.consume(count);
        let may_start_one = |at: &usize| {
            marks.iter().any(|mark| mark.bytes().zip(&held[*at..]).all(|(a, &b)| a == b))
        };
        let end = (0..held.len()).find(may_start_one).unwrap_or(held.len());
        // A closed pipe must not stop the day.
        let _ = to.write_all(held.drain(..end).as_slice()).and_then(|()| to.flush());
    }
    (&mut from).take(1 << 28).read_to_end(&mut held)?;
    io::copy(&mut from, &mut io::sink())?;
    Ok(String::from_utf8_lossy(&held).into_owned())
}

/// Takes out of the `remarks` what the replies say too. `file` starts a message about the text.
fn replies_in(report: &Value, file: &str, remarks: &mut String) -> Vec<Reply> {
    let times = remarks.lines().rfind(|line| line.contains(REMARKS[0])).unwrap_or("");
    let times = times.rfind(REMARKS[0]).map_or(String::new(), |at| format!("{}\n", &times[at..]));
    *remarks = remarks.replace(&times, "");
    let time = |step: &str| {
        let exact = report["seconds"][step.replace(' ', "")].as_f64();
        let seconds = exact.or_else(|| seconds_in(times.split_once(step)?.1));
        Duration::try_from_secs_f64(seconds.unwrap_or(0.0)).unwrap_or_default()
    };
    let mut fault = |outcome: &Value, step: &str| {
        let message = outcome["message"].as_str().unwrap_or("the day gave no answer");
        for label in &REMARKS[1..] {
            *remarks = remarks.replacen(&format!("{label}{step}{message}\n"), "", 1);
        }
        let number = |key: &str| usize::try_from(outcome[key].as_u64()?).ok();
        match message.strip_prefix(file) {
            Some(message) => {
                Fault::new(Cause::Text(number("line").zip(number("column"))), message.into())
            }
            None => {
                Fault::new(Cause::named(outcome["status"].as_str().unwrap_or("")), message.into())
            }
        }
    };
    if report["status"].is_string() {
        return vec![Reply::Stopped(fault(report, ""))];
    }
    let mut replies =
        Vec::from_iter(report["explanation"].as_str().map(|text| Reply::Explanation(text.into())));
    replies.push(Reply::Ready(time("parsing")));
    for part in 1..=u8::MAX {
        let Some(outcome) = report.get(format!("part{part}")) else { continue };
        let answer = outcome["answer"].as_str().map(String::from);
        let answer = answer.ok_or_else(|| fault(outcome, &format!("part {part}: ")));
        replies.push(Reply::Part { part, time: time(&format!("part {part}")), answer });
    }
    replies
}

/// Reads the time that starts the text, such as `1.5ms`. 721834d has no times in its report.
fn seconds_in(text: &str) -> Option<f64> {
    let time = text.split(',').next()?.trim();
    let units = [("ns", 1e-9), ("µs", 1e-6), ("ms", 1e-3), ("s", 1.0)];
    units
        .iter()
        .find_map(|(unit, seconds)| Some(time.strip_suffix(unit)?.parse::<f64>().ok()? * seconds))
}
