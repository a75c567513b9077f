//! A system's solutions, or the few of its conditions that are to blame for having none.

use super::join::{self, Scope};
use super::{rule::Rule, set::Set, translate};
use crate::big::work::Effort;
use crate::big::{self, Attempt, BigCongruence, BigError, Method, Pair, UBig, culprits};
use crate::limit::Limit;
use crate::system::read::{Span, System};
use itertools::Itertools;

/// Why there is no set.
pub(crate) enum Unsolved {
    /// The factor divides a and m in a·x ≡ b (mod m), but not b.
    NotDivisible {
        span: Span,
        factor: UBig,
    },
    /// Two congruences need different residues modulo a factor of both moduli.
    Clash {
        spans: [Span; 2],
        factor: UBig,
        residues: [UBig; 2],
    },
    /// The method needs coprime moduli, and these two share the factor.
    NotCoprime {
        spans: [Span; 2],
        factor: UBig,
    },
    /// The conditions never hold together. These are the rules of those that are not linear.
    Contradiction(Vec<Vec<Rule>>),
    Limit(Limit),
}

/// The solutions of the linear congruences alone.
pub(crate) fn linear(
    system: &System<'_>,
    method: Method,
    effort: Effort<'_>,
) -> Result<BigCongruence, Unsolved> {
    if let Some((span, factor)) = system.impossible.clone() {
        return Err(Unsolved::NotDivisible { span, factor });
    }
    let spans = |first: usize, second: usize| [system.spans[first], system.spans[second]];
    method.solve_within(&system.congruences, effort).map_err(|error| match error {
        BigError::NoSolution(Pair { first, second, factor }) => {
            let residues =
                [first, second].map(|index| big::rem(system.congruences[index].residue(), &factor));
            Unsolved::Clash { spans: spans(first, second), factor, residues }
        }
        BigError::NotCoprime(Pair { first, second, factor }) => {
            Unsolved::NotCoprime { spans: spans(first, second), factor }
        }
        _ => Unsolved::Limit(Limit::Method(method)),
    })
}

/// Those solutions of the linear congruences, the `class`, that satisfy the other conditions too.
pub(crate) fn whole(
    system: &System<'_>,
    class: &BigCongruence,
    attempt: &mut Attempt,
    scope: Scope,
) -> Result<Set, Unsolved> {
    let rules = system.others.iter().map(|other| translate::rules(&other.1, attempt)).collect_vec();
    let set = join::solve(class, rules.iter().flatten(), scope).map_err(Unsolved::Limit)?;
    set.ok_or(Unsolved::Contradiction(rules))
}

/// Reports the conditions of a [`Unsolved::Contradiction`] that already have no solution:
/// fewer each time.
pub(crate) fn blame(system: &System<'_>, rules: &[Vec<Rule>], mut report: impl FnMut(Vec<Span>)) {
    // The linear congruences are numbered first.
    let count = system.congruences.len();
    let span = |&index: &usize| match index.checked_sub(count) {
        Some(other) => system.others[other].0,
        None => system.spans[index],
    };
    culprits::few(count + rules.len(), |kept| {
        let (linear, others) = kept.split_at(kept.partition_point(|&index| index < count));
        let linear = linear.iter().map(|&index| system.congruences[index].clone()).collect_vec();
        let class = big::solve(&linear).expect("all the linear congruences have solutions");
        let others = others.iter().flat_map(|index| &rules[index - count]);
        let has_none = join::solve(&class, others, Scope::Trial) == Ok(None);
        if has_none {
            report(kept.iter().map(span).sorted().collect());
        }
        Some(has_none)
    });
}
