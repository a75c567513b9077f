//! Gauss's sum on a product tree.
//!
//! Modulo mᵢ, the sum Σ M/mⱼ loses every term but M/mᵢ. So one pass up the tree and one down give
//! each cofactor modulo its own modulus, without ever writing the cofactors out. Their inverses
//! depend on the moduli alone, and one more pass up solves for any residues.

use crate::big::ProductTree;
use crate::big::arith::threads;
use crate::big::congruence::positive;
use crate::big::{BigCongruence, BigError, IBig, UBig, arith, euclid, pairs};

/// Coprime moduli, prepared once to solve for many lists of residues.
#[derive(Clone, Debug)]
pub struct Basis {
    tree: ProductTree,
    /// (M/mᵢ)⁻¹ mod mᵢ.
    inverses: Vec<UBig>,
}

impl Basis {
    /// Prepares the moduli, which is about three quarters of the work of solving one system.
    ///
    /// # Errors
    ///
    /// If a modulus is below 1, or two share a factor.
    ///
    /// ```
    /// use sunzi::big::{Basis, BigError};
    ///
    /// assert!(Basis::new([3, 5, 7]).is_ok());
    /// assert!(matches!(Basis::new([4, 5, 6]), Err(BigError::NotCoprime(_))));
    /// ```
    pub fn new(moduli: impl IntoIterator<Item = impl Into<IBig>>) -> Result<Self, BigError> {
        let moduli = moduli.into_iter().map(|m| positive(m.into())).collect::<Result<_, _>>()?;
        let (tree, sum) = ProductTree::with_cofactor_sum(moduli);
        let cofactors = tree.remainders(&sum);
        let grain =
            4096 / (1 + arith::words(tree.product()) / cofactors.len().max(1)).min(64).pow(2);
        let inverses = threads::map(cofactors.len(), grain, |index| {
            let (gcd, _, inverse) = euclid::invert(&cofactors[index], &tree.moduli()[index]);
            gcd.is_one().then_some(inverse).ok_or(index)
        });
        match inverses.into_iter().collect() {
            Ok(inverses) => Ok(Self { tree, inverses }),
            Err(index) => Err(pairs::not_coprime(tree.moduli(), index)),
        }
    }

    /// The integers that have these residues, of any sign or size, in the order of the moduli.
    ///
    /// # Errors
    ///
    /// Unless there is one residue for each modulus.
    ///
    /// ```
    /// let basis = sunzi::big::Basis::new([3, 5, 7])?;
    /// assert_eq!(basis.solve([2, 3, 2])?.to_string(), "x = 23 (mod 105)");
    /// assert_eq!(basis.solve([-1, -1, -1])?.to_string(), "x = 104 (mod 105)");
    /// # Ok::<(), sunzi::big::BigError>(())
    /// ```
    pub fn solve(
        &self,
        residues: impl IntoIterator<Item = impl Into<IBig>>,
    ) -> Result<BigCongruence, BigError> {
        let residues: Vec<IBig> = residues.into_iter().map(Into::into).collect();
        let moduli = self.tree.moduli();
        if residues.len() != moduli.len() {
            return Err(BigError::WrongLength { residues: residues.len(), moduli: moduli.len() });
        }
        let reduced = residues.into_iter().zip(moduli).map(|(r, m)| arith::reduce(r, m));
        let reduced: Vec<_> = reduced.collect();
        let weight = |i| arith::rem(&arith::mul(&reduced[i], &self.inverses[i]), &moduli[i]);
        let modulus = self.tree.product().clone();
        Ok(BigCongruence { residue: self.tree.weighted_sum(&weight) % &modulus, modulus })
    }
}
