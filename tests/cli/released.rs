//! Command lines with the standard output and status that a release gave them, which must stay.
//!
//! An entry of `tests/released/*.txt` is `$ ` and a line of bash, then its output, then `status N`. Take a
//! new one from a released binary, never from this one. `tests/released/inputs.sh` makes the long inputs.
#![cfg(target_os = "linux")]

use crate::shell;
use rstest::rstest;

fn replay(file: &str) {
    let corpus = std::fs::read_to_string(format!("tests/released/{file}.txt")).unwrap();
    let entries: Vec<_> = corpus.split("\n$ ").skip(1).collect();
    assert!(!entries.is_empty());
    let (first, second) = entries.split_at(entries.len() / 2);
    std::thread::scope(|scope| {
        scope.spawn(|| first.iter().copied().for_each(replay_one));
        second.iter().copied().for_each(replay_one);
    });
}

fn replay_one(entry: &str) {
    let (command, released) = entry.split_once('\n').unwrap();
    let outcome = shell(&format!("source tests/released/inputs.sh; {command}"));
    let now = format!("{}status {}", outcome.out, outcome.status);
    assert_eq!(now, released.trim_end(), "{command}\n{}", outcome.err);
}

#[rstest]
fn what_was_released_still_holds(#[values("commands", "spellings", "generated")] file: &str) {
    replay(file);
}

#[rstest]
#[ignore = "slow unless optimised"]
fn what_took_a_release_long_still_holds(
    #[values("slow-solve", "slow-methods", "slow-days")] file: &str,
) {
    replay(file);
}
