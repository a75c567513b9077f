//! `--explain`: how each written condition was read, and what it became.

use crate::system::work::{Limit, Work};
use crate::system::{read::System, solve, wording::Wording};
use itertools::Itertools;

/// Nothing, for a system of bare pairs.
pub(super) fn explain(system: &System<'_>, work: &Work) -> Option<String> {
    let ((first, count), work) = (&system.written, &mut work.renewed());
    let mut text = "Each condition as it was read, and what it says of x:\n".to_owned();
    for (span, condition) in first {
        let meaning = match solve::rules(condition, work) {
            Ok(rules) if rules.is_empty() => "every x".to_owned(),
            Ok(rules) => rules.iter().join(", "),
            Err(Limit(why)) => why,
        };
        let condition = Wording { x: 'x', times: "*" }.condition(condition);
        text += &format!("  line {}: {condition}  ->  {meaning}\n", system.source(*span).line);
    }
    if *count > first.len() {
        text += &format!("  ... and {} more\n", count - first.len());
    }
    (*count > 0).then_some(text)
}
