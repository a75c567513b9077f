//! From the linear congruences' class and the other rules to the set of solutions.

use super::set::Set;
use super::wheel::Wheel;
use super::{equation::Test, rule::Rule};
use crate::big::{BigCongruence, IBig, UBig, div_rem, euclid, mul, reduce};
use crate::periodic::{self, Periodic};
use crate::system::work::{Limit, MOST_NUMBERS, Work, room_for};
use dashu_int::ops::UnsignedAbs;
use itertools::Itertools;
use std::collections::{BTreeMap, BTreeSet};

/// The solutions, or `None` as the proof that there are none.
pub(crate) type Verdict = Result<Option<Set>, Limit>;

/// The rules, sorted by kind.
#[derive(Default)]
struct Rules<'r> {
    wheels: Vec<&'r Wheel>,
    tests: Vec<(&'r Test, &'r str)>,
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
    work: &mut Work,
) -> Verdict {
    let mut rules = Rules::default();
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
        return rules.among(class, points, work);
    }
    let (residue, stride) = (class.residue().as_ibig(), class.modulus());
    let Some((low, high)) = rules.low.zip(rules.high) else {
        return rules.classes(&Steps { start: residue.clone(), stride }, work);
    };
    let start = low + reduce(residue - low, stride);
    match UBig::try_from(high - &start) {
        Ok(span) => {
            rules.between(&Steps { start, stride }, &(div_rem(&span, stride).0 + 1_u8), work)
        }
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
    fn admit(&self, x: &IBig, work: &mut Work) -> Result<bool, Limit> {
        work.spend(20 * (1 + self.one_of.len() as u64))?;
        let is_listed = self.one_of.iter().all(|points| points.binary_search(x).is_ok());
        let mut passes = is_listed && self.is_within_bounds(x) && !self.none_of.contains(x);
        for (test, _) in &self.tests {
            passes = passes && test.passes(x, work)?;
        }
        Ok(passes)
    }

    /// The solutions among these points.
    fn among(&self, class: &BigCongruence, points: &[IBig], work: &mut Work) -> Verdict {
        let linear = Wheel::new(vec![class.residue().clone()], class.modulus().clone(), false);
        let mut values = Vec::new();
        for x in points {
            let mut passes = true;
            for wheel in [&linear].into_iter().chain(self.wheels.iter().copied()) {
                work.operations(usize::from(passes), &x.unsigned_abs(), &wheel.period)?;
                passes = passes && wheel.contains(&reduce(x.clone(), &wheel.period));
            }
            values.extend((passes && self.admit(x, work)?).then(|| x.clone()));
        }
        Ok(finite(values))
    }

    /// The rules about residues as rules about k, one for each period. With `tries`, that includes
    /// the tests that repeat soon enough to try every k; the reason for another one is returned.
    fn in_steps(
        &self,
        steps: &Steps<'_>,
        tries: usize,
        work: &mut Work,
    ) -> Result<(Vec<Wheel>, Option<&str>), Limit> {
        let (mut wheels, mut unlisted) = (Vec::<Wheel>::new(), None);
        for wheel in &self.wheels {
            work.operations(1, steps.stride, &wheel.period)?;
            wheels.push(wheel.in_steps(
                &reduce(steps.start.clone(), &wheel.period),
                steps.stride,
                work,
            )?);
        }
        for &(test, why) in &self.tests {
            work.operations(30, steps.stride, &test.modulus)?;
            let (m, period) = (&test.modulus, euclid::invert(steps.stride, &test.modulus).1);
            let Some(len) =
                usize::try_from(&period).ok().filter(|&len| len <= tries && test.is_periodic())
            else {
                unlisted = Some(why);
                continue;
            };
            let (start, stride) = (reduce(steps.start.clone(), m), steps.stride % m);
            let passes = |k: usize| {
                let passes = test.passes(&(&start + &stride * k).into(), work)?;
                work.keep(passes.into(), &UBig::ONE)?;
                Ok(passes.then(|| UBig::from(k)))
            };
            wheels.push(
                Wheel::new(
                    (0..len).map(passes).flatten_ok().collect::<Result<_, Limit>>()?,
                    period,
                    false,
                )
                .shortened(),
            );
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
        Ok((wheels, unlisted))
    }

    /// The solutions with 0 ≤ k < count.
    fn between(&self, steps: &Steps<'_>, count: &UBig, work: &mut Work) -> Verdict {
        let (wheels, _) = self.in_steps(steps, 0, work)?;
        let (wheel, others) = intersect(wheels, Some(count), work)?;
        let room =
            [self.low, self.high].into_iter().flatten().map(|x| room_for(&x.unsigned_abs())).min();
        let mut values = Vec::new();
        let laps = std::iter::successors(Some(UBig::ZERO), |lap| Some(lap + &wheel.period));
        let laps = laps.take_while(|_| !wheel.residues.is_empty());
        for k in laps
            .cartesian_product(&wheel.residues)
            .map(|(lap, r)| lap + r)
            .take_while(|k| k < count)
        {
            work.operations(2 + others.len(), count, steps.stride)?;
            if others.iter().all(|other| other.contains(&k)) && self.admit(&steps.at(&k), work)? {
                values.push(steps.at(&k));
            }
            if Some(values.len()) > room {
                return Err(Limit::too_many());
            }
        }
        Ok(finite(values))
    }

    /// The solutions, when there is at most one bound.
    fn classes(&self, steps: &Steps<'_>, work: &mut Work) -> Verdict {
        let (wheels, unlisted) = self.in_steps(steps, MOST_NUMBERS, work)?;
        let (wheel, others) = intersect(wheels, None, work)?;
        if wheel.residues.is_empty() {
            return Ok(None);
        } else if let Some(why) = unlisted {
            return Err(Limit(format!(
                "the solutions of a condition cannot be listed: {why}; between two near bounds, each x can be tried"
            )));
        }
        let period = mul(steps.stride, &wheel.period);
        if !others.is_empty() || wheel.residues.len() > room_for(&period) {
            return Err(Limit::too_many());
        }
        work.operations(wheel.residues.len() - 1, steps.stride, &wheel.period)?;
        let x = Wheel::new(
            wheel.residues.iter().map(|k| steps.at(k).unsigned_abs()).collect(),
            period,
            false,
        );
        work.operations(4 * self.none_of.len(), &x.period, &UBig::ONE)?;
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
fn intersect(
    mut others: Vec<Wheel>,
    count: Option<&UBig>,
    work: &mut Work,
) -> Result<(Wheel, Vec<Wheel>), Limit> {
    let mut wheel = Wheel::all();
    for most in [1, 1 << 5, 1 << 10, 1 << 15, MOST_NUMBERS] {
        let mut before = usize::MAX;
        while others.len() < before {
            before = others.len();
            for other in std::mem::take(&mut others) {
                let is_done = wheel.residues.is_empty()
                    || count.is_some_and(|count| wheel.period >= *count || *count <= most.into());
                match if is_done { None } else { wheel.meet(&other, most, work)? } {
                    Some(both) => wheel = both,
                    None => others.push(other),
                }
            }
        }
    }
    if !others.is_empty() && exclude_one_another(&others, work)? {
        wheel.residues.clear();
    }
    Ok((wheel, others))
}

/// Whether a short search, which lists far less, proves that the wheels share nothing.
fn exclude_one_another(wheels: &[Wheel], work: &mut Work) -> Result<bool, Limit> {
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
    let budget = (work.left() / 2).min(10_000_000);
    work.spend(budget)?;
    Ok(periodic::first(&wheels.iter().filter_map(in_words).collect_vec(), budget) == Ok(None))
}
