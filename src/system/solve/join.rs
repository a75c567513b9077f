//! From the linear congruences' class and the other rules to the set of solutions.

use super::intersection::Intersection;
use super::set::{Set, room_for};
use super::{equation::Test, rule::Rule};
use crate::big::{BigCongruence, IBig, UBig, Wheel, div_rem, euclid, mul, reduce};
use crate::limit::{Limit, MOST_NUMBERS};
use dashu_int::Sign;
use dashu_int::ops::UnsignedAbs;
use itertools::Itertools;
use std::collections::BTreeSet;

/// The solutions, or `None` as the proof that there are none.
pub(crate) type Verdict = Result<Option<Set>, Limit>;

/// How far the work goes.
#[derive(Clone, Copy, Default)]
pub(crate) enum Scope {
    #[default]
    Whole,
    /// One of many trials, which may end at a limit where the whole work would not.
    Trial,
}

impl Scope {
    fn most_listed(self) -> usize {
        match self {
            Self::Whole => MOST_NUMBERS,
            Self::Trial => 1 << 16,
        }
    }

    fn may_try(self, count: u64) -> bool {
        matches!(self, Self::Whole) || count < 1 << 18
    }
}

/// The rules, sorted by kind.
#[derive(Default)]
struct Rules<'r> {
    scope: Scope,
    wheels: Vec<&'r Wheel>,
    tests: Vec<(&'r Test, &'r Limit)>,
    one_of: Vec<&'r [IBig]>,
    none_of: BTreeSet<&'r IBig>,
    low: Option<&'r IBig>,
    high: Option<&'r IBig>,
}

/// The solutions of the linear congruences, as start + stride·k for every integer k.
struct Steps<'c> {
    start: IBig,
    stride: &'c UBig,
}

impl Steps<'_> {
    fn at(&self, k: &UBig) -> IBig {
        &self.start + mul(self.stride, k)
    }

    /// The k whose x is in the wheel.
    fn in_wheel(&self, wheel: &Wheel) -> Wheel {
        wheel.in_steps(&reduce(self.start.clone(), &wheel.period), self.stride)
    }

    /// The k whose x passes the test, if the test's period in k is at `most` this long.
    fn passing(&self, test: &Test, most: usize) -> Option<Wheel> {
        let m = &test.modulus;
        let period = euclid::invert(self.stride, m).1;
        let len = usize::try_from(&period).ok().filter(|&len| len <= most && test.is_periodic())?;
        let (start, stride) = (reduce(self.start.clone(), m), self.stride % m);
        let passes = |&k: &usize| test.passes(&(&start + &stride * k).into());
        Some(Wheel::allowed((0..len).filter(passes).map(UBig::from), period).shortened())
    }
}

pub(crate) fn solve<'r>(
    class: &BigCongruence,
    all: impl Iterator<Item = &'r Rule>,
    scope: Scope,
) -> Verdict {
    let mut rules = Rules { scope, ..Rules::default() };
    for rule in all {
        match rule {
            Rule::Residues(wheel) => rules.wheels.push(wheel),
            Rule::Test(test, why) => rules.tests.push((test, why)),
            Rule::OneOf(points) => rules.one_of.push(points),
            Rule::NoneOf(points) => rules.none_of.extend(points),
            Rule::AtLeast(low) => rules.low = rules.low.max(Some(low)),
            Rule::AtMost(high) => {
                rules.high = Some(rules.high.map_or(high, |other| other.min(high)))
            }
        }
    }
    if let Some(points) = rules.one_of.iter().min_by_key(|points| points.len()) {
        return Ok(rules.among(class, points));
    }
    let (residue, stride) = (class.residue().as_ibig(), class.modulus());
    let Some((low, high)) = rules.low.zip(rules.high) else {
        return rules.classes(&Steps { start: residue.clone(), stride });
    };
    let start = low + reduce(residue - low, stride);
    match UBig::try_from(high - &start) {
        Ok(span) => rules.between(&Steps { start, stride }, &(div_rem(&span, stride).0 + 1_u8)),
        Err(_) => Ok(None),
    }
}

fn finite(values: Vec<IBig>) -> Option<Set> {
    (!values.is_empty()).then_some(Set::Finite(values))
}

impl Rules<'_> {
    fn is_within_bounds(&self, x: &IBig) -> bool {
        self.low.is_none_or(|low| low <= x) && self.high.is_none_or(|high| x <= high)
    }

    /// Whether x obeys the rules that are not lists of residues.
    fn admit(&self, x: &IBig) -> bool {
        self.one_of.iter().all(|points| points.binary_search(x).is_ok())
            && self.is_within_bounds(x)
            && !self.none_of.contains(x)
            && self.tests.iter().all(|(test, _)| test.passes(x))
    }

    /// The solutions among these points.
    fn among(&self, class: &BigCongruence, points: &[IBig]) -> Option<Set> {
        let linear = Wheel::allowed([class.residue().clone()], class.modulus().clone());
        let is_a_solution = |x: &&IBig| {
            let has_it = |wheel: &&Wheel| wheel.contains(&reduce((*x).clone(), &wheel.period));
            has_it(&&linear) && self.wheels.iter().all(has_it) && self.admit(x)
        };
        finite(points.iter().filter(is_a_solution).cloned().collect())
    }

    /// The rules about residues, as rules about k.
    fn wheels_in(&self, steps: &Steps<'_>) -> Vec<Wheel> {
        self.wheels.iter().map(|wheel| steps.in_wheel(wheel)).collect()
    }

    /// The solutions with 0 ≤ k < count.
    fn between(&self, steps: &Steps<'_>, count: &UBig) -> Verdict {
        let Intersection { listed: wheel, others } =
            Intersection::of(self.wheels_in(steps), Some(count), self.scope.most_listed());
        let room =
            [self.low, self.high].into_iter().flatten().map(|x| room_for(&x.unsigned_abs())).min();
        let mut values = Vec::new();
        let laps = std::iter::successors(Some(UBig::ZERO), |lap| Some(lap + &wheel.period));
        let laps = laps.take_while(|_| !wheel.residues.is_empty());
        let candidates = laps.cartesian_product(&wheel.residues).map(|(lap, r)| lap + r);
        for (tried, k) in (0..).zip(candidates.take_while(|k| k < count)) {
            if others.iter().all(|other| other.contains(&k)) && self.admit(&steps.at(&k)) {
                values.push(steps.at(&k));
            }
            if Some(values.len()) > room || !self.scope.may_try(tried) {
                return Err(Limit::TooManySolutions);
            }
        }
        Ok(finite(values))
    }

    /// The solutions, when there is at most one bound.
    fn classes(&self, steps: &Steps<'_>) -> Verdict {
        let (most, mut wheels, mut unlisted) =
            (self.scope.most_listed(), self.wheels_in(steps), None);
        for &(test, why) in &self.tests {
            match steps.passing(test, most) {
                Some(wheel) => wheels.push(wheel),
                None => unlisted = Some(why),
            }
        }
        let Intersection { listed: wheel, others } = Intersection::of(wheels, None, most);
        if wheel.residues.is_empty() {
            return Ok(None);
        } else if let Some(why) = unlisted {
            return Err(Limit::Unlisted(Box::new(why.clone())));
        }
        let period = mul(steps.stride, &wheel.period);
        if !others.is_empty() || wheel.residues.len() > room_for(&period) {
            return Err(Limit::TooManySolutions);
        }
        let residues = wheel.residues.iter().map(|k| steps.at(k).unsigned_abs());
        Ok(Some(self.with_bound_and_exceptions(Wheel::allowed(residues, period))))
    }

    fn with_bound_and_exceptions(&self, x: Wheel) -> Set {
        let least = self.low.map(|low| self.nearest(&x, low, Sign::Positive));
        let greatest = self.high.map(|high| self.nearest(&x, high, Sign::Negative));
        let would_be_a_solution = |n: &IBig| {
            least.as_ref().is_none_or(|least| least < n)
                && greatest.as_ref().is_none_or(|greatest| n < greatest)
                && x.contains(&reduce(n.clone(), &x.period))
        };
        let except = self.none_of.iter().map(|&n| n.clone()).filter(would_be_a_solution).collect();
        Set::Classes { residues: x.residues, period: x.period, least, greatest, except }
    }

    /// The first solution from the bound on, in that direction.
    fn nearest(
        &self,
        Wheel { residues, period, .. }: &Wheel,
        bound: &IBig,
        direction: Sign,
    ) -> IBig {
        let mut x = bound.clone();
        loop {
            let now = reduce(x.clone(), period);
            let next = match (residues.binary_search(&now), direction) {
                (Ok(index), _) => index,
                (Err(above), Sign::Positive) => above % residues.len(),
                (Err(above), Sign::Negative) => (above + residues.len() - 1) % residues.len(),
            };
            let distance = reduce((residues[next].as_ibig() - now) * direction, period);
            x += distance * direction;
            if !self.none_of.contains(&x) {
                return x;
            }
            x += IBig::ONE * direction;
        }
    }
}
