//! Gauss's sum for one system, whose moduli may share factors.
//!
//! The cofactor M/mᵢ shows what mᵢ shares with the other moduli. Split mᵢ into the part made of those
//! primes, and its *own part*. The cofactor has an inverse modulo the own part, and every other
//! cofactor is 0 there. So Gauss's sum on the tree of the whole moduli solves the system modulo all
//! the own parts, and leaves only the shared parts to solve. If the moduli are coprime, there are none.

use crate::big::{BigCongruence, ProductTree, Stride, UBig, arith, euclid};
use std::sync::{Mutex, PoisonError};

/// A system that is solved but for the parts that its moduli share.
pub(super) struct OwnParts {
    /// A number with the right residue modulo every own part.
    sum: UBig,
    /// The product of the whole moduli.
    product: UBig,
    /// Each shared part above 1, with the index of its modulus, in no order.
    shared: Vec<(usize, UBig)>,
}

impl OwnParts {
    pub(super) fn solve(system: &[BigCongruence]) -> Self {
        let (tree, cofactor_sum) =
            ProductTree::with_cofactor_sum(system.iter().map(|c| &c.modulus).collect());
        let shared_parts = Mutex::new(Vec::new());
        let weight = |index: usize, cofactor: UBig| {
            let BigCongruence { residue, modulus } = &system[index];
            let (gcd, _, inverse) = euclid::invert(&cofactor, modulus);
            let weight = arith::rem(&arith::mul(residue, &inverse), modulus);
            if gcd.is_one() {
                return weight;
            }
            let (own, shared) = euclid::split_off(modulus, &gcd);
            shared_parts.lock().unwrap_or_else(PoisonError::into_inner).push((index, shared));
            // The cofactor times `inverse` is the gcd, which is still to be divided out.
            Stride::new(&gcd, &own).steps(&weight).expect("the own part is coprime to the gcd")
        };
        let (sum, product) = tree.into_sum_by_remainders(cofactor_sum, &weight);
        let shared = shared_parts.into_inner().unwrap_or_else(PoisonError::into_inner);
        Self { sum, product, shared }
    }

    /// Each congruence modulo its shared part, unless the moduli are coprime.
    pub(super) fn rest_of(&self, system: &[BigCongruence]) -> Option<Vec<BigCongruence>> {
        if self.shared.is_empty() {
            return None;
        }
        let mut rest = vec![BigCongruence::ALL; system.len()];
        for (index, shared) in &self.shared {
            rest[*index] = system[*index].modulo(shared.clone());
        }
        Some(rest)
    }

    /// The solutions modulo the product of the own parts.
    pub(super) fn into_congruence(self) -> BigCongruence {
        let shared = ProductTree::new(self.shared.into_iter().map(|(_, part)| part).collect());
        let modulus = arith::div_rem(&self.product, shared.product()).0;
        BigCongruence { residue: arith::rem(&self.sum, &modulus), modulus }
    }
}
