//! The text of `sunzi solve --explain`: how each condition was read, and the method's steps.

mod reading;
mod steps;

use super::{read::System, solve::Unsolved};
use crate::big::{Attempt, BigCongruence, Method, auto};

/// The explanation, if there is anything to tell. `class` is what came of the linear congruences.
pub(crate) fn steps(
    system: &System<'_>,
    method: Method,
    class: &Result<BigCongruence, Unsolved>,
    attempt: &mut Attempt,
) -> Option<String> {
    let (mut text, congruences) = (reading::explain(system, attempt), &system.congruences[..]);
    if matches!(class, Ok(_) | Err(Unsolved::Clash { .. })) && !congruences.is_empty() {
        let method = if method == Method::Auto { auto::choice(congruences) } else { method };
        *text.get_or_insert_default() += &steps::explain(method, congruences, class.as_ref().ok());
    }
    text
}
