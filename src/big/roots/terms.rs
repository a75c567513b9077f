//! A polynomial as its terms, which suits a degree too high to write out.

use crate::big::arith::bits;
use crate::big::{Ring, UBig};
use std::collections::BTreeMap;

/// The pairs (k, c) of the terms c·xᵏ, by increasing k.
pub(crate) struct Terms(pub(crate) Vec<(u128, UBig)>);

impl Terms {
    /// The sum of any terms, with reduced coefficients and without those that are 0.
    pub(super) fn sum<'c>(terms: impl Iterator<Item = (u128, &'c UBig)>, ring: Ring<'_>) -> Self {
        let mut sums = BTreeMap::<u128, UBig>::new();
        for (k, c) in terms {
            let sum = sums.entry(k).or_default();
            *sum = ring.reduce(&(&*sum + c));
        }
        Self(sums.into_iter().filter(|term| !term.1.is_zero()).collect())
    }

    pub(super) fn reduced(&self, ring: Ring<'_>) -> Self {
        Self::sum(self.0.iter().map(|(k, c)| (*k, c)), ring)
    }

    pub(super) fn derivative(&self) -> Self {
        Self(self.0.iter().filter_map(|(k, c)| Some((k.checked_sub(1)?, c * *k))).collect())
    }

    pub(super) fn at(&self, x: &UBig, ring: Ring<'_>) -> UBig {
        let mut sum = UBig::ZERO;
        for (k, c) in &self.0 {
            let power = ring.pow(x, &UBig::from(*k));
            sum += ring.product(c, &power);
        }
        ring.reduce(&sum)
    }

    /// f(r + p·y) modulo a power of p, by the binomial theorem. High powers of p·y vanish there.
    pub(super) fn substituted(&self, r: &UBig, p: &UBig, ring: Ring<'_>) -> Self {
        let highest = (bits(ring.m) / (bits(p) - 1)) as u128;
        let mut terms = Vec::new();
        for &(k, ref c) in &self.0 {
            // C(k, j), and c·pʲ.
            let (mut choices, mut scale) = (UBig::ONE, c.clone());
            for j in 0..=k.min(highest) {
                let power = ring.pow(r, &UBig::from(k - j));
                let term = ring.product(&choices, &power);
                terms.push((j, ring.product(&term, &scale)));
                (choices, scale) = (choices * (k - j) / (j + 1), ring.product(&scale, p));
            }
        }
        Self::sum(terms.iter().map(|(j, c)| (*j, c)), ring)
    }
}
