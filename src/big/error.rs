//! Why a big computation gave no answer.

use super::{Brief, Method, UBig};
use crate::crt::Clash;

/// Why there is no answer. Indices count the caller's congruences from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BigError {
    /// A modulus is zero or negative.
    #[error("a modulus must be at least 1")]
    BadModulus,
    /// Two congruences contradict each other: their residues differ modulo the pair's factor. If
    /// there are several such pairs, this is the one whose second congruence comes earliest. A tie
    /// is decided by the first congruence.
    #[error("no solution: congruences {} and {} differ mod {}", .0.first, .0.second, Brief(&.0.factor))]
    NoSolution(Pair),
    /// a·x ≡ b (mod m) has no solution, because this number, gcd(a, m), does not divide b.
    #[error("no solution: {} divides a and m, but not b", Brief(.0))]
    NotDivisible(UBig),
    /// The method needs coprime moduli. This is no verdict on whether solutions exist.
    #[error(
        "this method needs coprime moduli, but moduli {} and {} share the factor {}",
        .0.first, .0.second, Brief(&.0.factor)
    )]
    NotCoprime(Pair),
    /// The system is too large for the method. This is no verdict on whether solutions exist.
    #[error("`{0}` cannot finish this system within its work budget; the `tree` method will")]
    OutOfBudget(Method),
    /// A [`Basis`](super::Basis) was not given one residue for each modulus.
    #[error("{residues} residues were given for {moduli} moduli")]
    WrongLength {
        /// How many residues were given.
        residues: usize,
        /// How many moduli the basis has.
        moduli: usize,
    },
}

/// Two congruences of a system whose moduli share a factor.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair {
    /// The index of the earlier one.
    pub first: usize,
    /// The index of the later one.
    pub second: usize,
    /// The gcd of their moduli.
    pub factor: UBig,
}

impl From<Clash> for BigError {
    fn from(Clash { first, second, factor }: Clash) -> Self {
        Self::NoSolution(Pair { first, second, factor: factor.into() })
    }
}
