//! From the linear congruences' class and the other rules to the set of solutions.

use super::set::Set;
use super::wheel::{Wheel, room_for};
use super::{equation::Test, rule::Rule};
use crate::big::{BigCongruence, IBig, UBig, div_rem, euclid, mul, reduce};
use crate::limit::{Limit, MOST_NUMBERS};
use crate::periodic::{self, Periodic};
use dashu_int::ops::UnsignedAbs;
use itertools::Itertools;
use std::collections::{BTreeMap, BTreeSet};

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
        let linear = Wheel::new(vec![class.residue().clone()], class.modulus().clone(), false);
        let is_a_solution = |x: &&IBig| {
            let has_it = |wheel: &&Wheel| wheel.contains(&reduce((*x).clone(), &wheel.period));
            has_it(&&linear) && self.wheels.iter().all(has_it) && self.admit(x)
        };
        finite(points.iter().filter(is_a_solution).cloned().collect())
    }

    /// The rules about residues as rules about k, one for each period. With `tries`, that includes
    /// the tests that repeat soon enough to try every k; the reason for another one is returned.
    fn in_steps(&self, steps: &Steps<'_>, tries: usize) -> (Vec<Wheel>, Option<&Limit>) {
        let (mut wheels, mut unlisted) = (Vec::<Wheel>::new(), None);
        for wheel in &self.wheels {
            wheels.push(wheel.in_steps(&reduce(steps.start.clone(), &wheel.period), steps.stride));
        }
        for &(test, why) in &self.tests {
            let (m, period) = (&test.modulus, euclid::invert(steps.stride, &test.modulus).1);
            let Some(len) =
                usize::try_from(&period).ok().filter(|&len| len <= tries && test.is_periodic())
            else {
                unlisted = Some(why);
                continue;
            };
            let (start, stride) = (reduce(steps.start.clone(), m), steps.stride % m);
            let passes = |&k: &usize| test.passes(&(&start + &stride * k).into());
            let residues = (0..len).filter(passes).map(UBig::from).collect();
            wheels.push(Wheel::new(residues, period, false).shortened());
        }
        // Exclusions with one period are one exclusion.
        let mut forbidden = BTreeMap::<UBig, Vec<UBig>>::new();
        for wheel in wheels.extract_if(.., |wheel| wheel.forbids) {
            forbidden.entry(wheel.period).or_default().extend(wheel.residues);
        }
        wheels.sort_by_key(|wheel| wheel.residues.len());
        wheels.extend(
            forbidden
                .into_iter()
                .map(|(period, residues)| Wheel::new(residues, period, true).shortened()),
        );
        (wheels, unlisted)
    }

    /// The solutions with 0 ≤ k < count.
    fn between(&self, steps: &Steps<'_>, count: &UBig) -> Verdict {
        let (wheels, _) = self.in_steps(steps, 0);
        let (wheel, others) = intersect(wheels, Some(count), self.scope);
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
        let (wheels, unlisted) = self.in_steps(steps, self.scope.most_listed());
        let (wheel, others) = intersect(wheels, None, self.scope);
        if wheel.residues.is_empty() {
            return Ok(None);
        } else if let Some(why) = unlisted {
            return Err(Limit::Unlisted(Box::new(why.clone())));
        }
        let period = mul(steps.stride, &wheel.period);
        if !others.is_empty() || wheel.residues.len() > room_for(&period) {
            return Err(Limit::TooManySolutions);
        }
        let x = Wheel::new(
            wheel.residues.iter().map(|k| steps.at(k).unsigned_abs()).collect(),
            period,
            false,
        );
        let least = self.low.map(|low| self.nearest(&x, low, 1));
        let greatest = self.high.map(|high| self.nearest(&x, high, -1));
        let is_inside = |n: &IBig| {
            least.as_ref().is_none_or(|x| x < n) && greatest.as_ref().is_none_or(|x| n < x)
        };
        let except = self
            .none_of
            .iter()
            .filter(|&&n| is_inside(n) && x.contains(&reduce(n.clone(), &x.period)));
        let except = except.map(|&n| n.clone()).collect();
        Ok(Some(Set::Classes { residues: x.residues, period: x.period, least, greatest, except }))
    }

    /// The first solution from the bound on, upwards for the direction 1 and downwards for −1.
    fn nearest(&self, Wheel { residues, period, .. }: &Wheel, bound: &IBig, direction: i8) -> IBig {
        let mut x = bound.clone();
        loop {
            let now = reduce(x.clone(), period);
            let next = match residues.binary_search(&now) {
                Ok(index) => index,
                Err(above) if direction > 0 => above % residues.len(),
                Err(above) => (above + residues.len() - 1) % residues.len(),
            };
            x += IBig::from(reduce((residues[next].as_ibig() - now) * direction, period))
                * direction;
            if !self.none_of.contains(&x) {
                return x;
            }
            x += direction;
        }
    }
}

/// The intersection of as many wheels as can be listed, and the others. Those that keep the list
/// short go first. If only the k below `count` matter, it stops once its period covers them.
fn intersect(mut others: Vec<Wheel>, count: Option<&UBig>, scope: Scope) -> (Wheel, Vec<Wheel>) {
    let mut wheel = Wheel::all();
    for most in [1, 1 << 5, 1 << 10, 1 << 15, scope.most_listed()] {
        let mut before = usize::MAX;
        while others.len() < before {
            before = others.len();
            for other in std::mem::take(&mut others) {
                let is_done = wheel.residues.is_empty()
                    || count.is_some_and(|count| wheel.period >= *count || *count <= most.into());
                match if is_done { None } else { wheel.meet(&other, most) } {
                    Some(both) => wheel = both,
                    None => others.push(other),
                }
            }
        }
    }
    if !others.is_empty() && exclude_one_another(&others) {
        wheel.residues.clear();
    }
    (wheel, others)
}

/// Whether a short search, which lists far less, proves that the wheels share nothing.
fn exclude_one_another(wheels: &[Wheel]) -> bool {
    let in_words = |wheel: &Wheel| {
        let (period, residues) =
            (u64::try_from(&wheel.period).ok()?, wheel.residues.iter().flat_map(u64::try_from));
        if wheel.forbids {
            Periodic::forbidden(period, residues)
        } else {
            Periodic::allowed(period, residues)
        }
        .ok()
    };
    periodic::first(&wheels.iter().filter_map(in_words).collect_vec(), 10_000_000) == Ok(None)
}
