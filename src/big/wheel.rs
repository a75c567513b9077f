//! Sets of residues of any size, and their intersection by the Chinese remainder theorem.
//!
//! One set repeats after its period, which is a *lap*. Each lap moves a residue on by a fixed stride
//! modulo the other set's period, so the laps in which it meets one of that set's are a linear
//! congruence.

use super::arith::{div_rem, mul, rem};
use super::{Ring, Stride, UBig, euclid};
use crate::hashing::QuickMap;
use itertools::Itertools;

/// The integers that have one of the residues; or, if it `forbids`, none of them.
#[derive(Clone, Debug)]
pub(crate) struct Wheel {
    /// In increasing order, and below the period.
    pub(crate) residues: Vec<UBig>,
    pub(crate) period: UBig,
    pub(crate) forbids: bool,
}

impl Wheel {
    pub(crate) fn all() -> Self {
        Self::allowed([UBig::ZERO], UBig::ONE)
    }

    pub(crate) fn allowed(residues: impl IntoIterator<Item = UBig>, period: UBig) -> Self {
        let mut residues = residues.into_iter().collect_vec();
        residues.sort_unstable();
        residues.dedup();
        Self { residues, period, forbids: false }
    }

    pub(crate) fn complement(self) -> Self {
        Self { forbids: !self.forbids, ..self }
    }

    /// Joins classes (residue, step) into one wheel, unless that has more residues than `room` allows.
    pub(crate) fn union(classes: &[(UBig, UBig)], room: impl Fn(&UBig) -> usize) -> Option<Self> {
        let steps = classes.iter().map(|class| &class.1).dedup();
        let period = steps
            .fold(UBig::ONE, |lcm, step| mul(&lcm, &div_rem(step, &euclid::gcd(&lcm, step)).0));
        let (most, mut residues) = (room(&period), Vec::new());
        for (residue, step) in classes {
            let laps = if *step == period { UBig::ONE } else { div_rem(&period, step).0 };
            let laps = at_most(laps, most - residues.len())?;
            residues.extend((0..laps).map(|lap| residue + step * lap));
        }
        Some(Self::allowed(residues, period).shortened())
    }

    pub(crate) fn contains(&self, n: &UBig) -> bool {
        self.residues.binary_search(&rem(n, &self.period)).is_ok() != self.forbids
    }

    /// The same set with its least period. A period that is q times shorter holds 1/q of the
    /// residues, so only the primes of their number need to be tried.
    pub(crate) fn shortened(mut self) -> Self {
        let count = self.residues.len().max(1);
        for q in crate::primes::factor(crate::egcd::gcd(count, &self.period % count) as u64) {
            let (len, shorter) = (self.residues.len() / q as usize, &self.period / q);
            let mut pairs = self.residues.iter().zip(&self.residues[len..]);
            if pairs.all(|(low, high)| high - low == shorter) {
                self.residues.truncate(len);
                self.period = shorter;
            }
        }
        self
    }

    /// The k for which start + stride·k is in the set. Needs a start below the period.
    pub(crate) fn in_steps(&self, start: &UBig, stride: &UBig) -> Self {
        let (stride, ring) = (Stride::new(stride, &self.period), Ring { m: &self.period });
        let steps = self.residues.iter().filter_map(|r| stride.steps(&ring.difference(r, start)));
        Self { forbids: self.forbids, ..Self::allowed(steps, stride.period.clone()) }
    }

    /// The integers in both sets, unless their period has no `room` for their residues. This set
    /// must be one of allowed residues, as the result is.
    pub(crate) fn meet(&self, other: &Self, room: impl Fn(&UBig) -> usize) -> Option<Self> {
        let pairing = Pairing::new(self, other);
        let period = mul(&self.period, &pairing.stride.period);
        let residues = match pairing.pairs() {
            0 if other.forbids => return Some(self.clone()),
            _ if other.forbids => pairing.misses(room(&period)),
            _ => pairing.hits(room(&period)),
        };
        Some(Self::allowed(residues?, period).shortened())
    }
}

fn at_most(count: impl TryInto<usize>, most: usize) -> Option<usize> {
    count.try_into().ok().filter(|&count| count <= most)
}

/// Which residues of one wheel meet which of another's, and in which laps.
struct Pairing<'w> {
    own: &'w Wheel,
    other: &'w Wheel,
    /// Its period is the number of laps after which both wheels repeat.
    stride: Stride,
    /// Two residues meet exactly when they agree modulo the factor that the periods share.
    by_shared_part: QuickMap<UBig, Vec<&'w UBig>>,
}

impl<'w> Pairing<'w> {
    fn new(own: &'w Wheel, other: &'w Wheel) -> Self {
        let stride = Stride::new(&own.period, &other.period);
        let mut by_shared_part = QuickMap::<UBig, Vec<&UBig>>::default();
        for residue in &other.residues {
            by_shared_part.entry(rem(residue, &stride.factor)).or_default().push(residue);
        }
        Self { own, other, stride, by_shared_part }
    }

    fn partners(&self, residue: &UBig) -> &[&'w UBig] {
        self.by_shared_part.get(&rem(residue, &self.stride.factor)).map_or(&[], Vec::as_slice)
    }

    fn pairs(&self) -> u64 {
        self.own.residues.iter().map(|residue| self.partners(residue).len() as u64).sum()
    }

    /// The laps in which the residue is one of the other wheel's, in increasing order.
    fn meetings(&self, residue: &UBig) -> Vec<UBig> {
        let ring = Ring { m: &self.other.period };
        let start = ring.reduce(residue);
        let lap = |partner: &&UBig| self.stride.steps(&ring.difference(partner, &start));
        self.partners(residue).iter().filter_map(lap).sorted_unstable().collect()
    }

    fn at(&self, residue: &UBig, lap: &UBig) -> UBig {
        residue + mul(&self.own.period, lap)
    }

    /// The times at which this wheel meets a residue of the other, unless they are more than `most`.
    fn hits(&self, most: usize) -> Option<Vec<UBig>> {
        let mut hits = Vec::with_capacity(at_most(self.pairs(), most)?);
        for residue in &self.own.residues {
            hits.extend(self.meetings(residue).iter().map(|lap| self.at(residue, lap)));
        }
        Some(hits)
    }

    /// The times at which this wheel meets no residue of the other, unless they are more than `most`.
    fn misses(&self, most: usize) -> Option<Vec<UBig>> {
        let laps = &self.stride.period;
        let mut misses =
            Vec::with_capacity(at_most(laps * self.own.residues.len() - self.pairs(), most)?);
        for residue in &self.own.residues {
            let met = self.meetings(residue);
            let every = (0_usize..).map(UBig::from).take_while(|lap| lap < laps);
            let missed = every.filter(|lap| met.binary_search(lap).is_err());
            misses.extend(missed.map(|lap| self.at(residue, &lap)));
        }
        Some(misses)
    }
}
