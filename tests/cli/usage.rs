//! `list`, `completions`, help, and what is shown only on a terminal.

use crate::sunzi;
use rstest::rstest;

#[rstest]
fn every_help_has_examples(
    #[values(
        "",
        "init",
        "new",
        "download",
        "read",
        "example",
        "run",
        "test",
        "check",
        "time",
        "submit",
        "solve",
        "list",
        "upgrade",
        "snippet",
        "bundle",
        "completions"
    )]
    command: &str,
) {
    assert!(
        sunzi(&format!("{command} --help"), "")
            .answer()
            .contains(&format!("Examples:\n  sunzi {command}"))
    );
}

#[test]
fn the_version_is_the_crates_and_has_the_commit() {
    let head = std::process::Command::new("git").args(["rev-parse", "HEAD"]).output();
    let commit = head
        .ok()
        .and_then(|head| Some(format!(" ({}", str::from_utf8(head.stdout.get(..7)?).ok()?)));
    let version = format!("sunzi {}{}", env!("CARGO_PKG_VERSION"), commit.unwrap_or_default());
    assert!(sunzi("--version", "").answer().starts_with(&version), "{version}");
}

#[rstest]
fn completions_know_the_options(#[values("bash", "zsh", "fish", "powershell")] shell: &str) {
    assert!(sunzi(&format!("completions {shell}"), "").answer().contains("explain"));
}

#[test]
fn the_list_has_puzzles_methods_constants_and_modules() {
    let list = sunzi("list", "").answer();
    for entry in [
        "2020 13  bus schedule",
        "sieve|gauss",
        "width=101",
        "Eratosthenes, see `primes`",
        "  Time\n    window  ",
    ] {
        assert!(list.contains(entry), "{list}");
    }
    assert!(!list.contains("hashing"));
}

#[test]
#[cfg(target_os = "linux")]
fn colour_needs_a_terminal_and_honours_no_color() {
    let shown = |script| crate::on_a_terminal(script).out;
    let is_coloured = |text: String| text.contains("error") && text.contains('\u{1b}');
    assert!(is_coloured(shown("sunzi solve nonsense")));
    assert!(shown("NO_COLOR=1 sunzi solve nonsense").starts_with("error: "));
    assert!(shown("sunzi solve nonsense 2>&1 | cat").starts_with("error: "));
}

#[cfg(target_os = "linux")]
#[test]
fn help_that_cannot_be_written_is_an_error() {
    crate::shell("sunzi --help > /dev/full").says(2, "cannot write");
}
