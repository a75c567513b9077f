//! The command's time and memory, as Markdown: on the worst small inputs known, with one thread; and
//! from a tenth of the size limit to near it. An argument picks one table: `worst` or `growth`.

#[path = "../tests/support/worst.rs"]
mod worst;

use fastrand::Rng;
use std::{fs, process::Command, process::Stdio};

/// What an input is, and its next line, for an input of so many bytes.
type Growing = (&'static str, fn(&mut Rng, usize) -> String);

const GROWING: &[Growing] = &[
    ("`1 2` on every line", |_, _| "1 2\n".into()),
    ("random moduli below 10⁹", |rng, _| format!("-1 {}\n", rng.u64(1..10_u64.pow(9)))),
    ("random moduli below 10¹⁸", |rng, _| format!("-1 {}\n", rng.u64(1..10_u64.pow(18)))),
    ("two moduli that fill the file", |rng, bytes| {
        format!("-1 1{}\n", (0..bytes / 2).map(|_| rng.digit(10)).collect::<String>())
    }),
];

fn main() {
    let chosen = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    if chosen.as_deref() != Some("growth") {
        println!("| Input | Bytes | Time | Memory | Outcome |\n| --- | --- | --- | --- | --- |");
        for (command, what, text) in worst::INPUTS {
            let text = text(&mut Rng::with_seed(1));
            let (seconds, megabytes, outcome) = measure(command, &text, "1");
            let bytes = text.len();
            println!(
                "| `{command}`: {what} | {bytes} | {seconds:.1} s | {megabytes:.0} MB | {outcome} |"
            );
        }
        println!();
    }
    if chosen.as_deref() != Some("worst") {
        println!(
            "| Input to `solve` | 6.4 MB | 64 MB | Times as long |\n| --- | --- | --- | --- |"
        );
        for &(what, line) in GROWING {
            let [small, large] = [6_400_000, 64_000_000].map(|bytes| {
                let (rng, mut text) = (&mut Rng::with_seed(1), String::new());
                while text.len() < bytes {
                    text += &line(rng, bytes);
                }
                measure("solve", &text, "0")
            });
            let ratio = large.0 / small.0;
            let [small, large] =
                [small, large].map(|run| format!("{:.1} s, {:.0} MB", run.0, run.1));
            println!("| {what} | {small} | {large} | {ratio:.0} |");
        }
    }
}

/// The seconds, the megabytes and the outcome, by GNU time, whose line is the last on standard error.
/// For rayon, 0 threads means all.
fn measure(command: &str, text: &str, threads: &str) -> (f64, f64, &'static str) {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, text).unwrap();
    let mut time = Command::new("time");
    time.args(["-f", "%e %M", env!("CARGO_BIN_EXE_sunzi")]).args(command.split(' ')).arg("-");
    time.env("RAYON_NUM_THREADS", threads).stdin(file.reopen().unwrap()).stdout(Stdio::null());
    let errors = String::from_utf8(time.output().unwrap().stderr).unwrap();
    assert!(!errors.contains("error:") && !errors.contains("panicked"), "{errors}");
    let (seconds, kibibytes) = errors.lines().last().unwrap().split_once(' ').unwrap();
    let outcome = if errors.contains("limit reached") { "a limit" } else { "answered" };
    (seconds.parse().unwrap(), kibibytes.parse::<f64>().unwrap() * 1024.0 / 1e6, outcome)
}
