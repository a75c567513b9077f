//! The command's time and memory, as Markdown, from a tenth of the size limit to near it.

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
    println!("| Input to `solve` | 6.4 MB | 64 MB |\n| --- | --- | --- |");
    for &(what, line) in GROWING {
        let [small, large] = [6_400_000, 64_000_000].map(|bytes| {
            let (rng, mut text) = (&mut Rng::with_seed(1), String::new());
            while text.len() < bytes {
                text += &line(rng, bytes);
            }
            measure(&text)
        });
        println!("| {what} | {small} | {large} |");
    }
}

/// The time and the memory, by GNU time, whose line is the last on standard error.
fn measure(text: &str) -> String {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, text).unwrap();
    let mut time = Command::new("time");
    time.args(["-f", "%e %M", env!("CARGO_BIN_EXE_sunzi"), "solve"]);
    let output = time.stdin(file.reopen().unwrap()).stdout(Stdio::null()).output().unwrap();
    let errors = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{errors}");
    let figures = errors.lines().last().unwrap().split_once(' ').unwrap();
    let [seconds, kibibytes] = [figures.0, figures.1].map(|text| text.parse::<f64>().unwrap());
    format!("{seconds:.1} s, {:.0} MB", kibibytes * 1024.0 / 1e6)
}
