//! For the days that are a system of congruences: solving it, with errors in the day's words.

use super::PuzzleError;
use crate::big::work::Effort;
use crate::big::{BigCongruence, BigError, Brief, Method, Pair, UBig};
use crate::crt;

/// The usual steps for the methods that have a budget.
pub(super) const BUDGET: u64 = Effort::USUAL_STEPS;

/// Solves the (residue, modulus) pairs. `name` says what the pair at an index stands for.
pub(super) fn line_up(
    system: impl Iterator<Item = (i128, u64)> + Clone,
    (method, budget): (Method, u64),
    name: impl Fn(usize) -> String,
) -> Result<BigCongruence, PuzzleError> {
    // Inputs of the real size never need a big integer.
    if matches!(method, Method::Auto | Method::Fold)
        && let Ok(x) = crt::solve(system.clone())
    {
        return Ok(x.into());
    }
    let invalid = |error: BigError| PuzzleError::Invalid(error.to_string());
    let system = system.map(|(residue, modulus)| BigCongruence::new(residue, modulus));
    let system: Vec<_> = system.collect::<Result<_, _>>().map_err(invalid)?;
    method.solve_within(&system, Effort::of(budget)).map_err(|error| match error {
        BigError::NoSolution(Pair { first, second, factor }) => {
            let needs = |i: usize| {
                format!("{} needs t = {} (mod {factor})", name(i), system[i].residue() % &factor)
            };
            PuzzleError::NoSolution(format!("{}, but {}", needs(first), needs(second)))
        }
        BigError::NotCoprime(Pair { first, second, factor }) => PuzzleError::Invalid(format!(
            "`{method}` needs coprime moduli, but {} and {} share the factor {factor}; use `fold`",
            name(first),
            name(second)
        )),
        BigError::OutOfBudget(_) => PuzzleError::OutOfBudget(error.to_string()),
        error => invalid(error),
    })
}

/// The least solution.
pub(super) fn earliest(x: BigCongruence) -> UBig {
    x.residue().clone()
}

/// The line that ends an explanation: the solution, or why there is none.
pub(super) fn conclusion(solved: &Result<BigCongruence, PuzzleError>) -> String {
    match solved {
        Ok(t) => format!("Together: t = {} (mod {}).\n", Brief(t.residue()), Brief(t.modulus())),
        Err(error) => format!("Together: {error}.\n"),
    }
}
