//! The intersection of many wheels, as far as it can be listed.

use super::set::room_for;
use crate::big::{UBig, Wheel};
use crate::periodic::{self, Periodic};
use itertools::Itertools;
use std::collections::BTreeMap;

pub(super) struct Intersection {
    /// What the wheels that were joined have in common.
    pub(super) listed: Wheel,
    /// The wheels that would make that list too long, or that are quicker to test.
    pub(super) others: Vec<Wheel>,
}

impl Intersection {
    /// Lists no more than `most` residues. If only the numbers below `count` matter, it stops once
    /// listing more would not make those fewer.
    pub(super) fn of(wheels: Vec<Wheel>, count: Option<&UBig>, most: usize) -> Self {
        let mut all = Self { listed: Wheel::all(), others: in_order(wheels) };
        // The wheels that keep the list short go first, and each may make room for another.
        for size in [1, 1 << 5, 1 << 10, 1 << 15, most] {
            while all.join_those_that_fit(size, count) > 0 {}
        }
        if !all.others.is_empty() && exclude_one_another(&all.others) {
            all.listed.residues.clear();
        }
        all
    }

    /// Returns how many it joined.
    fn join_those_that_fit(&mut self, size: usize, count: Option<&UBig>) -> usize {
        let waiting = std::mem::take(&mut self.others);
        let before = waiting.len();
        for other in waiting {
            match self.with(&other, size, count) {
                Some(both) => self.listed = both,
                None => self.others.push(other),
            }
        }
        before - self.others.len()
    }

    fn with(&self, other: &Wheel, size: usize, count: Option<&UBig>) -> Option<Wheel> {
        let is_covered = |count: &UBig| self.listed.period >= *count || *count <= size.into();
        if self.listed.residues.is_empty() || count.is_some_and(is_covered) {
            return None;
        }
        self.listed.meet(other, |period| size.min(room_for(period)))
    }
}

/// The shortest lists first, and then the exclusions, as one for each period.
fn in_order(mut wheels: Vec<Wheel>) -> Vec<Wheel> {
    let mut forbidden = BTreeMap::<UBig, Vec<UBig>>::new();
    for wheel in wheels.extract_if(.., |wheel| wheel.forbids) {
        forbidden.entry(wheel.period).or_default().extend(wheel.residues);
    }
    wheels.sort_by_key(|wheel| wheel.residues.len());
    let exclusion = |(period, residues)| Wheel::allowed(residues, period).shortened().complement();
    wheels.extend(forbidden.into_iter().map(exclusion));
    wheels
}

/// Whether a short search, which lists far less, proves that the wheels share nothing.
fn exclude_one_another(wheels: &[Wheel]) -> bool {
    periodic::first(&wheels.iter().filter_map(in_words).collect_vec(), 10_000_000) == Ok(None)
}

fn in_words(wheel: &Wheel) -> Option<Periodic> {
    let period = u64::try_from(&wheel.period).ok()?;
    let residues = wheel.residues.iter().flat_map(u64::try_from);
    if wheel.forbids {
        Periodic::forbidden(period, residues).ok()
    } else {
        Periodic::allowed(period, residues).ok()
    }
}
