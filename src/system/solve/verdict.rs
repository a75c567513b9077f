//! A system's solutions, or the few of its conditions that are to blame for having none.

use super::{join, meaning, rule::Rule, set::Set};
use crate::big::work::{Effort, Progress, printing_cost, system_cost};
use crate::big::{self, BigCongruence, BigError, Method, Pair, UBig, culprits};
use crate::system::read::{Span, System};
use crate::system::work::{Limit, Work};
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
    /// These conditions never hold together.
    Contradiction(Vec<Span>),
    Limit(Limit),
}

impl From<Limit> for Unsolved {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

/// The solutions of the linear congruences alone.
pub(crate) fn linear(
    system: &System<'_>,
    method: Method,
    work: &mut Work,
    progress: &Progress,
) -> Result<BigCongruence, Unsolved> {
    if let Some((span, factor)) = system.impossible.clone() {
        return Err(Unsolved::NotDivisible { span, factor });
    }
    let spans = |first: usize, second: usize| [system.spans[first], system.spans[second]];
    let too_long = |error| Limit(format!("the moduli are too long to join: {error}"));
    work.spend(system_cost(&system.congruences)).map_err(too_long)?;
    let mut effort = Effort::of(work.budget());
    effort.progress = Some(progress);
    method.solve_within(&system.congruences, effort).map_err(|error| match error {
        BigError::NoSolution(Pair { first, second, factor }) => {
            let residues =
                [first, second].map(|index| big::rem(system.congruences[index].residue(), &factor));
            Unsolved::Clash { spans: spans(first, second), factor, residues }
        }
        BigError::NotCoprime(Pair { first, second, factor }) => {
            Unsolved::NotCoprime { spans: spans(first, second), factor }
        }
        error => Limit(error.to_string()).into(),
    })
}

/// Those solutions of the linear congruences, the `class`, that satisfy the other conditions too.
pub(crate) fn whole(
    system: &System<'_>,
    class: &BigCongruence,
    work: &mut Work,
) -> Result<Set, Unsolved> {
    let rules = system.others.iter().map(|(_, condition)| meaning::rules(condition, work));
    let rules: Vec<_> = rules.collect::<Result<_, _>>()?;
    let set = join::solve(class, rules.iter().flatten(), work)?;
    let set =
        set.ok_or_else(|| Unsolved::Contradiction(contradiction(system, &rules, work.budget())))?;
    let too_long = |error| Limit(format!("the answer is too long to print: {error}"));
    work.spend(set.lengths().map(printing_cost).sum()).map_err(too_long)?;
    Ok(set)
}

/// A few conditions that have no solution, of a system that has none but whose linear part has.
fn contradiction(system: &System<'_>, rules: &[Vec<Rule>], budget: u64) -> Vec<Span> {
    // The linear congruences are numbered first.
    let count = system.congruences.len();
    let work = &mut Work::new(budget / 2);
    let few = culprits::few(count + rules.len(), |kept| {
        let (linear, others) = kept.split_at(kept.partition_point(|&index| index < count));
        let linear = linear.iter().map(|&index| system.congruences[index].clone()).collect_vec();
        work.spend(system_cost(&linear) + 20 * kept.len() as u64).ok()?;
        let others = others.iter().flat_map(|index| &rules[index - count]);
        let allowed = work.left().min(10_000_000 + 1000 * kept.len() as u64);
        let trial = &mut Work::new(allowed);
        let verdict = join::solve(&big::solve(&linear).ok()?, others, trial);
        work.spend(allowed - trial.left()).ok()?;
        Some(verdict == Ok(None))
    });
    let span = |index: usize| {
        system.spans.get(index).copied().unwrap_or_else(|| system.others[index - count].0)
    };
    few.into_iter().map(span).sorted().collect()
}
