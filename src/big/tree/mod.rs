//! Product and remainder trees: near-linear, on all cores, for any system.
//!
//! For coprime moduli, a tree evaluates Gauss's sum in O(M(n)·log n), where M(n) is the cost of one
//! long product. `basis` has that in its plain form. Shared factors are dealt with in two ways:
//!
//! - Moduli below 2³² that share much are factored, which leaves coprime prime powers.
//! - For any others, `own_parts` solves all but the parts that the moduli share. Those parts are
//!   usually small, and are factored. Otherwise they are solved half by half, in O(M(n)·log² n).
//!
//! Both meet a contradiction at the first congruence that causes one, without trying pairs.

mod basis;
mod halves;
mod own_parts;
mod prime_powers;

pub use basis::Basis;

use super::arith::{self, join, threads};
use super::work::quadratic_cost;
use super::{BigCongruence, BigError, pairs};
use own_parts::OwnParts;

/// Up to this many congruences, the fold's one inverse for each is cheaper than any tree.
const FEW: usize = 16;
/// From this `quadratic_cost` on, a system is worth starting threads for.
const PARALLEL_COST: u64 = 1 << 16;

pub(super) fn solve(system: &[BigCongruence]) -> Result<BigCongruence, BigError> {
    let is_long = system.len() > 256 || quadratic_cost(system) >= PARALLEL_COST;
    let solved = threads::in_the_pool(is_long, || solve_or_blame(system));
    solved.map_err(|second| pairs::clash(system, second))
}

/// In this file, the error is the index of the first congruence that contradicts those before it.
fn solve_or_blame(system: &[BigCongruence]) -> Result<BigCongruence, usize> {
    if system.len() <= FEW {
        return halves::solve(system);
    } else if let Some(powers) = small_prime_powers(system) {
        return Ok(solve_coprime(&powers?));
    }
    let own = OwnParts::solve(system);
    let Some(rest) = own.rest_of(system) else { return Ok(own.into_congruence()) };
    let (mut x, shared) = join(
        system.len() > 64,
        || own.into_congruence(),
        || coprime_parts(&rest).map(|parts| solve_coprime(&parts)),
    );
    x.absorb(&shared?).expect("the own parts are coprime to the shared ones");
    Ok(x)
}

fn solve_coprime(system: &[BigCongruence]) -> BigCongruence {
    match system {
        [only] => only.clone(),
        _ => OwnParts::solve(system).into_congruence(),
    }
}

/// The system as coprime prime powers, if all its moduli are below 2³² and many share a factor.
fn small_prime_powers(system: &[BigCongruence]) -> Option<Result<Vec<BigCongruence>, usize>> {
    let is_small = system.iter().all(|c| u32::try_from(&c.modulus).is_ok());
    (is_small && prime_powers::are_often_shared(system))
        .then(|| prime_powers::split(system))
        .flatten()
}

/// Shared parts as a coprime system: their prime powers, or else their one solution.
fn coprime_parts(shared: &[BigCongruence]) -> Result<Vec<BigCongruence>, usize> {
    prime_powers::split(shared).unwrap_or_else(|| halves::solve(shared).map(|x| vec![x]))
}

/// For a system that has a solution and moduli that share factors, the coprime one that is solved.
pub(crate) fn made_coprime(system: &[BigCongruence]) -> Option<Vec<BigCongruence>> {
    if let Some(powers) = small_prime_powers(system) {
        return powers.ok();
    }
    let rest = OwnParts::solve(system).rest_of(system)?;
    let own_part = |(whole, shared): (&BigCongruence, &BigCongruence)| {
        whole.modulo(arith::div_rem(&whole.modulus, &shared.modulus).0)
    };
    let own = system.iter().zip(&rest).map(own_part).filter(|own| !own.modulus.is_one());
    Some(own.chain(coprime_parts(&rest).ok()?).collect())
}
