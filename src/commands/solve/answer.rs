//! A system's solutions, or why it has none in terms of the user's lines.

use crate::big::brief::first_few;
use crate::big::work::Effort;
use crate::big::{Attempt, Brief, Method};
use crate::system::solve::{self, Scope, Unsolved};
use crate::system::{Set, Source, Span, System, explain};
use crate::terminal::{Failure, Kind, progress};
use itertools::Itertools;
use std::sync::OnceLock;

/// How many conditions a message quotes.
const QUOTED: usize = 10;

/// Solves the system, and leaves the steps in `explanation` if there is one.
pub(in crate::commands) fn find(
    system: &System<'_>,
    method: Method,
    budget: u64,
    scope: Scope,
    explanation: Option<&OnceLock<String>>,
) -> Result<Set, Unsolved> {
    let class = progress::show("solving", system.congruences.len(), |done| {
        let mut effort = Effort::of(budget);
        effort.progress = Some(done);
        solve::linear(system, method, effort)
    });
    let attempt = || Attempt::new(budget / 2);
    if let Some(explanation) = explanation
        && let Some(steps) = progress::show("explaining", 0, |_| {
            explain::steps(system, method, &class, &mut attempt())
        })
    {
        explanation.get_or_init(|| steps);
    }
    progress::show("solving", 0, |_| solve::whole(system, &class?, &mut attempt(), scope))
}

pub(in crate::commands) fn failure(
    system: &System<'_>,
    method: Method,
    unsolved: Unsolved,
) -> Failure {
    match unsolved {
        Unsolved::Limit(limit) => limit.into(),
        Unsolved::NotDivisible { span, factor } => {
            let failure = about(system, &[span], Kind::NoSolution, |place, quotes| {
                format!(
                    "{place} is never true\n{quotes}\n\
                     {} divides the modulus and the variable's coefficient, but not the constant",
                    Brief(&factor)
                )
            });
            failure.with("factor", factor.to_string())
        }
        Unsolved::Clash { spans, factor, residues: [x, y] } => {
            let [shared, x, y] = [&factor, &x, &y].map(Brief);
            let failure = about(system, &spans, Kind::NoSolution, |places, quotes| {
                format!(
                    "{places} clash\n{quotes}\n\
                     modulo their common factor {shared}, one needs x = {x} and the other x = {y}"
                )
            });
            failure.with("factor", factor.to_string())
        }
        Unsolved::NotCoprime { spans, factor } => {
            let failure = about(system, &spans, Kind::Error, |places, quotes| {
                format!(
                    "`{method}` needs coprime moduli, but {places} share the factor {}\n{quotes}\n\
                     the methods `auto`, `fold` and `tree` take such systems",
                    Brief(&factor)
                )
            });
            failure.with("factor", factor.to_string())
        }
        Unsolved::Contradiction(_) => contradiction(system, &system.all_spans()),
    }
}

pub(super) fn contradiction(system: &System<'_>, spans: &[Span]) -> Failure {
    let verb = if spans.len() == 1 { "is never true" } else { "never hold together" };
    about(system, spans, Kind::NoSolution, |places, quotes| format!("{places} {verb}\n{quotes}"))
}

/// A failure whose `message` is made of where the conditions stand, and of their text.
fn about(
    system: &System<'_>,
    spans: &[Span],
    kind: Kind,
    message: impl Fn(String, String) -> String,
) -> Failure {
    let sources = spans.iter().take(QUOTED).map(|&span| system.source(span)).collect_vec();
    let by_column = sources.iter().any(|source| source.shares_its_line);
    let place = |Source { line, column, .. }: &Source| {
        if by_column { format!("{line}:{column}") } else { line.to_string() }
    };
    let mut places = first_few(sources.iter().map(place), spans.len()).collect_vec();
    let last = places.pop().unwrap_or_default();
    let places = match (by_column, places.is_empty()) {
        (false, true) => format!("line {last}"),
        (false, false) => format!("lines {} and {last}", places.join(", ")),
        (true, true) => format!("the condition at {last}"),
        (true, false) => format!("the conditions at {} and {last}", places.join(", ")),
    };
    let quotes =
        sources.iter().map(|source| format!("  {} | {}", place(source), source.text)).join("\n");
    let failure = Failure::new(kind, message(places, quotes))
        .with("lines", sources.iter().map(|source| source.line).collect_vec());
    if by_column {
        failure.with("columns", sources.iter().map(|source| source.column).collect_vec())
    } else {
        failure
    }
}
