//! The generalized pairwise merge, as in `crt`, on big integers.
//!
//! With x (mod L) solving the congruences so far, the next one, a (mod m), asks for the k with
//! L·k ≡ a − x (mod m). Either gcd(L, m) fails to divide a − x and there is no solution, or k is
//! fixed modulo m/gcd, and x + L·k solves one congruence more.
//!
//! Cost: four passes over a growing number for each congruence, so O(n²). Moduli may share factors.

use super::work::{Effort, pass_cost};
use super::{BigCongruence, BigError, Method, arith, pairs};

pub(super) fn solve(
    system: &[BigCongruence],
    effort: Effort<'_>,
) -> Result<BigCongruence, BigError> {
    let (mut x, mut spent) = (BigCongruence::ALL, 0);
    for (index, next) in system.iter().enumerate() {
        // The lcm never shrinks, so a hopeless system is known long before the budget is spent.
        let words = arith::words(&x.modulus);
        spent += pass_cost(words, &next.modulus);
        let least_left = (words as u64).saturating_mul((system.len() - index) as u64);
        effort.afford(Method::Fold, spent.saturating_add(least_left))?;
        x.absorb(next).ok_or_else(|| pairs::clash(system, index))?;
        effort.advance();
    }
    Ok(x)
}
