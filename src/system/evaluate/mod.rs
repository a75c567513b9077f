//! From a clause to the condition that it means, with its arithmetic worked out.
//!
//! `constant` works out a tree without the variable, in integers or modulo m, and `terms` one with it.
//! That needs the modulus first, as `7^-1` and `7^7^7^7` show.

mod constant;
mod late_start;
mod size;
mod terms;

pub(super) use constant::{NUMBER_ONLY, as_modulus, exact};

use super::condition::{Condition, Equation};
use super::refusal::{Read, meaningless};
use super::tree::{Clause, Comparison, Relation, Tree};
use super::value::{Term, Value};
use crate::big::{Attempt, Brief, IBig, UBig, reduce};
use itertools::Itertools;
use terms::Algebra;

pub(super) fn condition<'a>(clause: &Clause<'a>, attempt: &mut Attempt) -> Read<'a, Condition> {
    match clause {
        Clause::Equation(left, relation) => {
            equation(left, relation, attempt).map(Condition::Equation)
        }
        Clause::Bounds(first, links) => bounds(first, links, attempt).map(Condition::Bounds),
    }
}

/// Moves the variable's terms to the left side, and the numbers to the right.
fn equation<'a>(
    left: &Tree<'a>,
    relation: &Relation<'a>,
    attempt: &mut Attempt,
) -> Read<'a, Equation> {
    let Relation { is_negated, rights, modulus, is_a_remainder } = relation;
    let modulus = modulus.as_ref().map(|m| constant::modulus(m, attempt)).transpose()?;
    let m = modulus.as_ref();
    if let Some(m) = m.filter(|_| *is_a_remainder && left.has_variable) {
        need_remainders(rights, m, attempt)?;
    }
    let (mut terms, mut targets) = gathered(left, rights, Algebra { m, attempt })?;
    if terms.is_constant() {
        return meaningless(left.at, no_variable(terms.constant, targets.remove(0), m));
    }
    need_a_known_kind(left.at, &terms, m)?;
    let constant = std::mem::take(&mut terms.constant);
    targets.iter_mut().for_each(|target| *target -= &constant);
    if let Some(m) = m {
        late_start::cancel(&mut terms, m, |wider| {
            let rights = rights.iter().filter_map(Tree::without_numbers).collect_vec();
            let left = left.without_numbers().unwrap_or(Tree::number(left.at, 0_u8));
            Ok(gathered(&left, &rights, Algebra { m: Some(wider), attempt })?.0)
        })?;
    }
    Ok(Equation { terms, targets, modulus, is_negated: *is_negated })
}

fn need_remainders<'a>(rights: &[Tree<'a>], m: &UBig, attempt: &mut Attempt) -> Read<'a, ()> {
    for right in rights {
        let remainder = exact(right, attempt)?;
        if remainder < IBig::ZERO || remainder >= *m.as_ibig() {
            let why = "a remainder lies from 0 to m - 1; for a congruence, write `x = r (mod m)`";
            return meaningless(rights[0].at, why);
        }
    }
    Ok(())
}

/// Returns the left side minus the right side's terms in x, and the numbers that stay on the right.
fn gathered<'a>(
    left: &Tree<'a>,
    rights: &[Tree<'a>],
    mut algebra: Algebra<'_, '_>,
) -> Read<'a, (Value, Vec<IBig>)> {
    let (mut terms, mut targets) = (algebra.value(left)?, Vec::with_capacity(rights.len()));
    for right in rights {
        let mut value = algebra.value(right)?;
        if !value.is_constant() {
            terms = terms.plus(std::mem::take(&mut value).negated());
        }
        targets.push(value.constant);
    }
    Ok((terms, targets))
}

fn need_a_known_kind<'a>(at: &'a str, terms: &Value, modulus: Option<&UBig>) -> Read<'a, ()> {
    let is_exponential = |term: &(Term, IBig)| matches!(term.0, Term::Exponential { .. });
    if terms.terms.len() > 1 && terms.terms.iter().any(is_exponential) {
        meaningless(
            at,
            "the variable may be an exponent only as in `2^x = 3`, with no other term in it",
        )
    } else if modulus.is_none() && terms.slope().is_none() {
        meaningless(at, "an equation with a power of the variable, or to it, needs `(mod m)`")
    } else {
        Ok(())
    }
}

/// Somebody who checks a congruence by hand wants both remainders.
fn no_variable(left: IBig, right: IBig, modulus: Option<&UBig>) -> String {
    let Some(m) = modulus else { return "this equation has no variable".into() };
    let (left, right) = (reduce(left, m), reduce(right, m));
    let sides = if left == right {
        format!("both sides are {}", Brief(&left))
    } else {
        format!("the left side is {} and the right side is {}", Brief(&left), Brief(&right))
    };
    format!("this congruence has no variable; modulo {}, {sides}", Brief(m))
}

/// Turns each comparison of a chain into the form a·x ≥ b, and returns each (a, b).
fn bounds<'a>(
    first: &Tree<'a>,
    links: &[(Comparison, Tree<'a>)],
    attempt: &mut Attempt,
) -> Read<'a, Vec<(IBig, IBig)>> {
    let mut algebra = Algebra { m: None, attempt };
    let (mut left, mut bounds) = (algebra.value(first)?, Vec::new());
    for (comparison, right) in links {
        let right = algebra.value(right)?;
        let difference = left.plus(right.clone().negated());
        let (gap, least) = match comparison {
            Comparison::Above => (difference, 1_u8),
            Comparison::AtLeast => (difference, 0),
            Comparison::Below => (difference.negated(), 1),
            Comparison::AtMost => (difference.negated(), 0),
        };
        let Some(a) = gap.slope() else {
            let why =
                "a bound compares a multiple of the variable with a number, as `x > 100` does";
            return meaningless(first.at, why);
        };
        bounds.push((a.clone(), least - &gap.constant));
        left = right;
    }
    Ok(bounds)
}
