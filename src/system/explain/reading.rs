//! `--explain`: how each written condition was read, and what it became.

use crate::big::Attempt;
use crate::system::{read::System, solve, wording::Wording};
use itertools::Itertools;

/// Nothing, for a system of bare pairs.
pub(super) fn explain(system: &System<'_>, attempt: &mut Attempt) -> Option<String> {
    let (first, count) = &system.written;
    let mut text = "Each condition as it was read, and what it says of x:\n".to_owned();
    for (span, condition) in first {
        let rules = solve::rules(condition, attempt);
        let meaning = if rules.is_empty() { "every x".into() } else { rules.iter().join(", ") };
        let condition = Wording { x: 'x', times: "*" }.condition(condition);
        text += &format!("  line {}: {condition}  ->  {meaning}\n", system.source(*span).line);
    }
    if *count > first.len() {
        text += &format!("  ... and {} more\n", count - first.len());
    }
    (*count > 0).then_some(text)
}
