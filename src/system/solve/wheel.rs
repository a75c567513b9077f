//! Sets of residues of any size, and their intersection by the Chinese remainder theorem.

use crate::big::{Ring, Stride, UBig, bits, div_rem, mul, rem};
use crate::limit::{Limit, MOST_BITS_IN_ALL, MOST_NUMBERS};
use itertools::Itertools;
use rustc_hash::FxHashMap;

/// The integers that have one of the residues; or, if it `forbids`, none of them.
#[derive(Clone, Debug)]
pub(crate) struct Wheel {
    /// In increasing order, and below the period.
    pub(super) residues: Vec<UBig>,
    pub(super) period: UBig,
    pub(super) forbids: bool,
}

/// How many numbers of this length may be listed.
pub(super) fn room_for(number: &UBig) -> usize {
    (MOST_BITS_IN_ALL / bits(number).max(1)).clamp(1, MOST_NUMBERS)
}

impl Wheel {
    pub(super) fn all() -> Self {
        Self::new(vec![UBig::ZERO], UBig::ONE, false)
    }

    pub(super) fn new(mut residues: Vec<UBig>, period: UBig, forbids: bool) -> Self {
        residues.sort_unstable();
        residues.dedup();
        Self { residues, period, forbids }
    }

    /// The classes (residue, step) with one period, unless that makes too many residues.
    pub(super) fn union(classes: &[(UBig, UBig)], forbids: bool) -> Result<Self, Limit> {
        let mut period = UBig::ONE;
        for step in classes.iter().map(|class| &class.1).dedup() {
            period = mul(&period, &Stride::new(&period, step).period);
        }
        let mut residues = Vec::new();
        for (residue, step) in classes {
            let room = room_for(&period) - residues.len();
            let laps = if *step == period { UBig::ONE } else { div_rem(&period, step).0 };
            let Some(laps) = usize::try_from(laps).ok().filter(|&laps| laps <= room) else {
                return Err(Limit::LongList);
            };
            residues.extend((0..laps).map(|lap| residue + step * lap));
        }
        Ok(Self::new(residues, period, forbids).shortened())
    }

    pub(super) fn contains(&self, n: &UBig) -> bool {
        self.residues.binary_search(&rem(n, &self.period)).is_ok() != self.forbids
    }

    /// The same set with its least period. One q times as short has a q-th of the residues.
    pub(super) fn shortened(mut self) -> Self {
        let count = self.residues.len().max(1);
        for q in crate::primes::factor(crate::egcd::gcd(count, &self.period % count) as u64) {
            let (len, shorter) = (self.residues.len() / q as usize, &self.period / q);
            if self
                .residues
                .iter()
                .zip(&self.residues[len..])
                .all(|(low, high)| high - low == shorter)
            {
                self.residues.truncate(len);
                self.period = shorter;
            }
        }
        self
    }

    /// The k for which start + stride·k is in the set. Needs a start below the period.
    pub(super) fn in_steps(&self, start: &UBig, stride: &UBig) -> Self {
        let stride = Stride::new(stride, &self.period);
        let steps = |residue| stride.steps(&Ring { m: &self.period }.difference(residue, start));
        Self::new(self.residues.iter().filter_map(steps).collect(), stride.period, self.forbids)
    }

    /// The integers in both sets, or `None` if they have more than `most` residues. This set must be
    /// one of allowed residues, as the result is.
    pub(super) fn meet(&self, other: &Self, most: usize) -> Option<Self> {
        let stride = Stride::new(&self.period, &other.period);
        let Stride { factor, period: laps, .. } = &stride;
        // Two residues meet exactly when they agree modulo the factor that the periods share.
        let mut agreeing = FxHashMap::<UBig, Vec<&UBig>>::default();
        other.residues.iter().for_each(|r| agreeing.entry(rem(r, factor)).or_default().push(r));
        let partners = self
            .residues
            .iter()
            .map(|r| agreeing.get(&rem(r, factor)).map_or(&[][..], Vec::as_slice))
            .collect_vec();
        let pairs: u64 = partners.iter().map(|partners| partners.len() as u64).sum();
        if other.forbids && pairs == 0 {
            return Some(self.clone());
        }
        let count = if other.forbids { laps * self.residues.len() - pairs } else { pairs.into() };
        let period = mul(&self.period, laps);
        let count =
            usize::try_from(count).ok().filter(|&count| count <= most.min(room_for(&period)))?;
        let mut residues = Vec::with_capacity(count);
        for (residue, partners) in
            self.residues.iter().zip(partners).filter(|pair| other.forbids || !pair.1.is_empty())
        {
            // The laps after which residue + period·lap is one of the partners.
            let start = rem(residue, &other.period);
            let lap = |partner: &&UBig| {
                stride.steps(&Ring { m: &other.period }.difference(partner, &start))
            };
            let met = partners.iter().filter_map(lap).sorted_unstable().collect_vec();
            let at = |lap: &UBig| residue + mul(&self.period, lap);
            if other.forbids {
                let every = (0_usize..).map(UBig::from).take_while(|lap| lap < laps);
                residues.extend(
                    every.filter(|lap| met.binary_search(lap).is_err()).map(|lap| at(&lap)),
                );
            } else {
                residues.extend(met.iter().map(at));
            }
        }
        Some(Self::new(residues, period, false).shortened())
    }
}
