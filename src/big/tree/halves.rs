//! Any system, half by half: the fold's step, taken for many congruences at once.
//!
//! Solve the first half: x (mod L). Every solution is x + L·k, and remainder trees give x and L
//! modulo each modulus of the second half, which turns those congruences into a system for k with
//! the factors they shared with L gone. Solve that in the same way. No gcd is ever taken of numbers
//! that are longer than a single modulus.

use crate::big::arith::{join, threads};
use crate::big::{BigCongruence, ProductTree, pairs};

/// Up to this many congruences, the fold is faster.
const FOLD_LEN: usize = 64;

/// The error is the index of the first congruence that contradicts those before it.
pub(super) fn solve(system: &[BigCongruence]) -> Result<BigCongruence, usize> {
    if system.len() <= FOLD_LEN {
        let mut x = BigCongruence::ALL;
        let clash = system.iter().position(|next| x.absorb(next).is_none());
        return clash.map_or(Ok(x), Err);
    }
    let (first, second) = system.split_at(system.len() / 2);
    let (x, tree) = join(true, || solve(first), || ProductTree::new(pairs::moduli(second)));
    let mut x = x?;
    let (starts, strides) =
        join(true, || tree.remainders(&x.residue), || tree.remainders(&x.modulus));
    drop(tree);
    let steps = threads::map(second.len(), 16, |i| second[i].steps(&starts[i], &strides[i]).ok());
    // A congruence may contradict the first half, but one before it may already contradict
    // another of the second; so those are solved before it is blamed.
    let blamed = steps.iter().position(Option::is_none);
    let steps = steps.into_iter().map_while(|steps| steps).enumerate();
    let (indices, steps): (Vec<_>, Vec<_>) = steps.filter(|(_, k)| !k.modulus.is_one()).unzip();
    let k = solve(&steps).map_err(|index| first.len() + indices[index])?;
    if let Some(index) = blamed {
        return Err(first.len() + index);
    }
    x.narrow(&k);
    Ok(x)
}
