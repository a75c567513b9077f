//! The rules of c·aˣ ≡ b, from the toolkit's logarithms.

use super::equation::{Test, word};
use super::rule::{Listed, Rule};
use crate::big::{IBig, UBig, Wheel};
use crate::limit::Limit;
use crate::logarithm::{Exponents, LogError, Table};
use dashu_int::ops::UnsignedAbs;
use itertools::Itertools;

/// From this exponent on, the powers repeat, for any modulus of 64 bits.
const PAST_THE_TAIL: u64 = 64;

/// The test's one term is c·base^(x − from).
pub(super) fn rules(test: &Test, base: &IBig, from: &UBig, c: &UBig) -> Listed {
    if u64::try_from(&test.modulus).is_err() {
        return Err(Limit::LongLogarithm);
    }
    let targets = test.targets.iter().filter_map(|target| test.divided(target, c)).collect_vec();
    let m = targets.first().map_or(1, |target| target.1);
    let table =
        Table::new(word(&base.unsigned_abs()), m, targets.len()).map_err(Limit::Logarithm)?;
    let mut found = Vec::new();
    for (b, _) in targets {
        match table.log(b) {
            Ok(exponents) => found.push(exponents),
            Err(LogError::NoSolution) => {}
            Err(error) => return Err(Limit::Logarithm(error)),
        }
    }
    as_rules(test, &found, from)
}

/// The rules for x, where x − from is one of the exponents that were found; or none of them.
fn as_rules(test: &Test, found: &[Exponents], from: &UBig) -> Listed {
    let pattern = test.solutions(pattern_past_the_tail(found, from));
    let holds = |e: &u64| found.iter().any(|found| reaches(found, *e)) != test.is_negated;
    let fits = |e: &u64| pattern.contains(&(from + *e));
    let as_x =
        |exponents: Vec<u64>| exponents.into_iter().map(|e| IBig::from(from + e)).collect_vec();
    let (solutions, others): (Vec<_>, Vec<_>) = (0..PAST_THE_TAIL).partition(holds);
    if pattern.period.is_one() && !fits(&0) {
        return Ok(vec![Rule::OneOf(as_x(solutions))]);
    } else if !solutions.iter().all(fits) {
        return Err(Limit::NoPattern);
    }
    let holes = as_x(others.into_iter().filter(fits).collect());
    let holes = (!holes.is_empty()).then_some(Rule::NoneOf(holes));
    Ok([Rule::Residues(pattern), Rule::AtLeast(from.clone().into())]
        .into_iter()
        .chain(holes)
        .collect())
}

/// The residues of the large x whose exponents were found. All exponents that recur have one period.
fn pattern_past_the_tail(found: &[Exponents], from: &UBig) -> Wheel {
    let period = found.iter().find_map(|e| e.period).unwrap_or(1);
    let residues = found.iter().filter_map(|e| Some(UBig::from((from + e.least) % e.period?)));
    Wheel::allowed(residues, period.into()).shortened()
}

fn reaches(found: &Exponents, exponent: u64) -> bool {
    let gap = exponent.checked_sub(found.least);
    gap.is_some_and(|gap| gap.is_multiple_of(found.period.unwrap_or(0)))
}
