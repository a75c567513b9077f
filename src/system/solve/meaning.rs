//! From a condition to its rules, with the toolkit.

use super::equation::Test;
use super::rule::Rule;
use super::wheel::Wheel;
use super::{exponents, roots};
use crate::big::{IBig, UBig, work::product_cost};
use crate::system::condition::{Condition, Equation};
use crate::system::value::Term;
use crate::system::work::{Limit, Work};
use dashu_int::ops::{BitTest, DivEuclid};
use itertools::Itertools;

/// The rules that together say what the condition does.
pub(crate) fn rules(condition: &Condition, work: &mut Work) -> Result<Vec<Rule>, Limit> {
    match condition {
        Condition::Bounds(bounds) => {
            bounds.iter().try_for_each(|(a, b)| pay_for_dividing(b, a, work))?;
            Ok(bounds.iter().filter_map(|(a, b)| bound(a, b)).collect())
        }
        Condition::Equation(equation @ Equation { modulus: None, .. }) => exact(equation, work),
        Condition::Equation(equation @ Equation { modulus: Some(m), .. }) => {
            congruence(Test::new(equation, m.clone(), work)?, work)
        }
    }
}

fn pay_for_dividing(b: &IBig, a: &IBig, work: &mut Work) -> Result<(), Limit> {
    let [b, a] = [b, a].map(|n| n.bit_len().div_ceil(64));
    Ok(work.spend(8 * product_cost(b.saturating_sub(a), a.min(b)))?)
}

/// a·x ≥ b, unless every x will do.
fn bound(a: &IBig, b: &IBig) -> Option<Rule> {
    match a.cmp(&IBig::ZERO) {
        std::cmp::Ordering::Greater => Some(Rule::AtLeast(-(-b).div_euclid(a))),
        std::cmp::Ordering::Less => Some(Rule::AtMost((-b).div_euclid(-a))),
        std::cmp::Ordering::Equal => (*b > IBig::ZERO).then(|| Rule::OneOf(Vec::new())),
    }
}

/// a·x = b, in integers.
fn exact(
    Equation { terms, targets, is_negated, .. }: &Equation,
    work: &mut Work,
) -> Result<Vec<Rule>, Limit> {
    let Some(a) = terms.slope().filter(|a| !a.is_zero()) else {
        let is_false = targets.contains(&IBig::ZERO) == *is_negated;
        return Ok(is_false.then(|| Rule::OneOf(Vec::new())).into_iter().collect());
    };
    targets.iter().try_for_each(|b| pay_for_dividing(b, a, work))?;
    let points =
        targets.iter().filter(|&b| (b % a).is_zero()).map(|b| b / a).sorted().dedup().collect();
    Ok(vec![if *is_negated { Rule::NoneOf(points) } else { Rule::OneOf(points) }])
}

/// The solutions where they can be listed, and else the test itself.
fn congruence(test: Test, work: &mut Work) -> Result<Vec<Rule>, Limit> {
    let (listed, start) = match &test.terms[..] {
        [] => return linear(&test, &UBig::ZERO, work),
        [(Term::Power(1), a)] => return linear(&test, a, work),
        [(Term::Exponential { base, from }, c)] => (
            exponents::rules(&test, base, from, c, work)?,
            Some(Rule::AtLeast(from.clone().into())),
        ),
        _ => match roots::rules(&test, work)? {
            roots::Found::Listed(listed) => (listed, None),
            roots::Found::Parts(parts) => {
                return parts.into_iter().map(|part| congruence(part, work)).flatten_ok().collect();
            }
        },
    };
    Ok(listed.unwrap_or_else(|why| start.into_iter().chain([Rule::Test(test, why)]).collect()))
}

fn linear(test: &Test, a: &UBig, work: &mut Work) -> Result<Vec<Rule>, Limit> {
    let values = Wheel::new(test.targets.clone(), test.modulus.clone(), test.is_negated);
    let x = if a.is_one() { values } else { values.in_steps(&UBig::ZERO, a, work)? };
    Ok(vec![Rule::Residues(x.shortened())])
}
