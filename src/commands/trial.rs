//! Trying a day on its examples, and showing an answer with the verdicts on it.

use crate::day::exchange::{Cause, Fault, Reply};
use crate::day::judge::{self, Finding};
use crate::day::{labelled, letters};
use crate::host::{Day, Output};
use crate::record::Answers;
use crate::repository::Place;
use crate::terminal::{self, Failure};
use clap::builder::styling::Style;
use std::time::{Duration, Instant};

/// How long an example may take where its verdict has consequences.
pub(super) const SECONDS: u32 = 10;

/// What the examples print is not shown.
pub(super) fn findings(place: &Place, day: &Day, part: u8, seconds: u32) -> Vec<Finding> {
    judge::judge(&place.folder_of_examples(day.date), &day.description, part, |task| {
        let mut day = day.clone();
        day.patience.deadline = Some(Instant::now() + judge::patience(seconds));
        match day.solve(task, Output::Hidden) {
            Ok(replies) => replies.collect(),
            Err(failure) => vec![Reply::Stopped(Fault::new(Cause::Error, failure.message))],
        }
    })
}

/// Prints an answer, with its label if it has one. On a terminal, its time stands beside it.
pub(super) fn show_answer(label: Option<u8>, answer: &str, time: Duration) -> Result<(), Failure> {
    let text = label.map_or(answer.to_owned(), |part| labelled(&format!("Part {part}:"), answer));
    let show_time = |ending| {
        if terminal::is_watched() {
            terminal::pass_on(&format!(
                "{dim}  ({time:.1?}){dim:#}{ending}",
                dim = Style::new().dimmed()
            ));
        }
    };
    if text.contains('\n') || !std::io::IsTerminal::is_terminal(&std::io::stdout()) {
        terminal::print(&format!("{text}\n"))?;
        show_time("\n");
        return Ok(());
    }
    terminal::print(&text)?;
    show_time("");
    terminal::print("\n")
}

/// Returns a picture's letters, which it also notes.
pub(super) fn letters_of(part: u8, answer: &str) -> Option<String> {
    letters::read(answer)
        .inspect(|letters| terminal::note(&format!("part {part}: the picture reads {letters}")))
}

pub(super) fn note_that_none_checks(part: u8) {
    terminal::note(&format!("no example has checked part {part}; give one with `sunzi example`"));
}

pub(super) fn show(findings: &[Finding]) {
    findings.iter().for_each(|finding| terminal::verdict(finding.agrees, &finding.words));
}

/// Call this once the code has given the answer that the site accepted. Returns the findings that stand.
pub(super) fn settle(place: &Place, mut findings: Vec<Finding>) -> Vec<Finding> {
    findings.retain(|finding| match Answers::settle(place, finding) {
        Ok(true) if !finding.agrees => {
            let (guess, example) =
                (finding.guess.as_deref().unwrap_or(""), finding.example.display());
            terminal::note(&format!(
                "retired the guess {guess}, as the site has accepted code for which {example} {}; \
                 if the example has other constants, give them with `sunzi example --set`",
                finding.outcome
            ));
            false
        }
        Ok(_) => true,
        Err(failure) => {
            terminal::note(&failure.message);
            true
        }
    });
    findings
}
