//! From a condition to its rules, with the toolkit.

use super::equation::Test;
use super::exponents;
use super::roots::{self, Roots};
use super::rule::Rule;
use crate::big::{Attempt, IBig, UBig, Wheel};
use crate::system::condition::{Condition, Equation};
use crate::system::value::Term;
use dashu_int::ops::DivEuclid;
use itertools::Itertools;

/// The rules that together say what the condition does.
pub(crate) fn rules(condition: &Condition, attempt: &mut Attempt) -> Vec<Rule> {
    match condition {
        Condition::Bounds(bounds) => bounds.iter().filter_map(|(a, b)| bound(a, b)).collect(),
        Condition::Equation(equation @ Equation { modulus: None, .. }) => exact(equation),
        Condition::Equation(equation @ Equation { modulus: Some(m), .. }) => {
            congruence(Test::new(equation, m.clone()), attempt)
        }
    }
}

/// The rule for a·x ≥ b. There is none if every x satisfies it.
fn bound(a: &IBig, b: &IBig) -> Option<Rule> {
    match a.cmp(&IBig::ZERO) {
        std::cmp::Ordering::Greater => Some(Rule::AtLeast(-(-b).div_euclid(a))),
        std::cmp::Ordering::Less => Some(Rule::AtMost((-b).div_euclid(-a))),
        std::cmp::Ordering::Equal => (*b > IBig::ZERO).then(|| Rule::OneOf(Vec::new())),
    }
}

/// a·x = b, in integers.
fn exact(Equation { terms, targets, is_negated, .. }: &Equation) -> Vec<Rule> {
    let Some(a) = terms.slope().filter(|a| !a.is_zero()) else {
        let is_false = targets.contains(&IBig::ZERO) == *is_negated;
        return is_false.then(|| Rule::OneOf(Vec::new())).into_iter().collect();
    };
    let points =
        targets.iter().filter(|&b| (b % a).is_zero()).map(|b| b / a).sorted().dedup().collect();
    vec![if *is_negated { Rule::NoneOf(points) } else { Rule::OneOf(points) }]
}

/// The solutions where they can be listed, and else the test itself.
fn congruence(test: Test, attempt: &mut Attempt) -> Vec<Rule> {
    let (listed, start) = match &test.terms[..] {
        [] => return linear(&test, &UBig::ZERO),
        [(Term::Power(1), a)] => return linear(&test, a),
        [(Term::Exponential { base, from }, c)] => {
            (exponents::rules(&test, base, from, c), Some(Rule::AtLeast(from.clone().into())))
        }
        _ => match roots::find(&test, attempt) {
            Ok(Roots::Listed(wheel)) => (Ok(vec![Rule::Residues(wheel)]), None),
            Ok(Roots::InParts(parts)) => {
                return parts.into_iter().flat_map(|part| congruence(part, attempt)).collect();
            }
            Err(limit) => (Err(limit), None),
        },
    };
    listed.unwrap_or_else(|why| start.into_iter().chain([Rule::Test(test, why)]).collect())
}

fn linear(test: &Test, a: &UBig) -> Vec<Rule> {
    let values = test.solutions(Wheel::allowed(test.targets.clone(), test.modulus.clone()));
    let x = if a.is_one() { values } else { values.in_steps(&UBig::ZERO, a) };
    vec![Rule::Residues(x.shortened())]
}
