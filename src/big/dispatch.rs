//! From a method's name to its code.

use super::work::Effort;
use super::{BigCongruence, BigError, Method, auto, fold, garner, gauss, search, sieve, tree};

impl Method {
    /// The integers that satisfy every congruence of the system.
    ///
    /// # Errors
    ///
    /// [`BigError::NoSolution`]; [`BigError::NotCoprime`] from `Gauss` and `Garner`;
    /// [`BigError::OutOfBudget`] from all but `Auto` and `Tree`.
    ///
    /// ```
    /// use sunzi::big::{BigCongruence, Method};
    ///
    /// let system = [(2, 3), (3, 5), (2, 7)].map(|(r, m)| BigCongruence::new(r, m).unwrap());
    /// for method in Method::ALL {
    ///     assert_eq!(method.solve(&system).unwrap().to_string(), "x = 23 (mod 105)");
    /// }
    /// ```
    pub fn solve(self, system: &[BigCongruence]) -> Result<BigCongruence, BigError> {
        self.solve_within(system, Effort::USUAL)
    }

    /// As [`Self::solve`], with other budgets.
    pub(crate) fn solve_within(
        self,
        system: &[BigCongruence],
        effort: Effort<'_>,
    ) -> Result<BigCongruence, BigError> {
        match self {
            Self::Auto => auto::solve(system),
            Self::Search => search::solve(system, effort),
            Self::Sieve => sieve::solve(system, effort),
            Self::Gauss => gauss::solve(system, effort),
            Self::Garner => garner::solve(system, effort, drop),
            Self::Fold => fold::solve(system, effort),
            Self::Tree => tree::solve(system),
        }
    }
}
