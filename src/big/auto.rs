//! The default method: machine words while they fit, then whichever big method is faster.

use super::work::{Effort, quadratic_cost};
use super::{BigCongruence, BigError, Method, fold, tree};
use crate::crt::{self, CrtError, ToCongruence};

/// The [`quadratic_cost`] at which the tree overtakes the fold.
const FOLD_LIMIT: u64 = 20_000;

/// The integers that satisfy every congruence of the system, by the fastest method.
///
/// # Errors
///
/// Only [`BigError::NoSolution`].
///
/// ```
/// use sunzi::big::{self, BigCongruence};
///
/// let system = [BigCongruence::new(3, 4)?, BigCongruence::new(5, 6)?];
/// assert_eq!(big::solve(&system), BigCongruence::new(11, 12));
/// # Ok::<(), big::BigError>(())
/// ```
pub fn solve(system: &[BigCongruence]) -> Result<BigCongruence, BigError> {
    in_words(system).unwrap_or_else(|| match past_words(system) {
        Method::Fold => fold::solve(system, Effort::USUAL),
        _ => tree::solve(system),
    })
}

/// As [`solve`], for the same pairs of (residue, modulus) that [`crt::solve`] takes.
///
/// # Errors
///
/// A modulus below 1, or [`BigError::NoSolution`].
///
/// ```
/// let x = sunzi::big::solve_pairs((2..=100).map(|m| (-1, m)))?;
/// assert_eq!(x.residue().to_string(), "69720375229712477164533808935312303556799");
/// # Ok::<(), sunzi::big::BigError>(())
/// ```
pub fn solve_pairs(
    system: impl IntoIterator<Item = impl ToCongruence>,
) -> Result<BigCongruence, BigError> {
    let system = system.into_iter().map(|pair| pair.to_congruence(0).map(BigCongruence::from));
    solve(&system.collect::<Result<Vec<_>, _>>().map_err(|_| BigError::BadModulus)?)
}

impl BigCongruence {
    /// The integers that satisfy both congruences.
    ///
    /// # Errors
    ///
    /// As [`solve`] on the two.
    pub fn merge(&self, other: impl Into<Self>) -> Result<Self, BigError> {
        solve(&[self.clone(), other.into()])
    }
}

/// The method that [`solve`] uses on this system.
pub(crate) fn choice(system: &[BigCongruence]) -> Method {
    if in_words(system).is_some() { Method::Fold } else { past_words(system) }
}

/// The result of the fold in 128-bit integers, or `None` if the system does not fit them.
fn in_words(system: &[BigCongruence]) -> Option<Result<BigCongruence, BigError>> {
    let mut fitted = 0;
    match crt::solve(system.iter().map_while(BigCongruence::to_words).inspect(|_| fitted += 1)) {
        Ok(x) if fitted == system.len() => Some(Ok(x.into())),
        Err(CrtError::NoSolution(clash)) => Some(Err(clash.into())),
        _ => None,
    }
}

fn past_words(system: &[BigCongruence]) -> Method {
    if quadratic_cost(system) <= FOLD_LIMIT { Method::Fold } else { Method::Tree }
}
