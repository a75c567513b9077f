//! Finding the two congruences that cause a failure. A method knows one of them, and a scan finds
//! the other.

use super::product::ProductTree;
use super::{BigCongruence, BigError, Pair, UBig, arith, euclid};
use itertools::izip;

pub(crate) fn moduli(system: &[BigCongruence]) -> Vec<UBig> {
    system.iter().map(|c| c.modulus.clone()).collect()
}

/// The error for a system in which `second` is the first congruence to contradict earlier ones.
pub(super) fn clash(system: &[BigCongruence], second: usize) -> BigError {
    let earlier = moduli(&system[..second]);
    let BigCongruence { residue, modulus } = &system[second];
    let rows = izip!(system, remainders(residue, &earlier), remainders(modulus, &earlier));
    let pair = rows.enumerate().find_map(|(first, (other, residue, modulus))| {
        let factor = euclid::gcd(&modulus, &other.modulus);
        let agree = arith::rem(&other.gap_from(&residue), &factor).is_zero();
        (!agree).then_some(Pair { first, second, factor })
    });
    BigError::NoSolution(pair.expect("congruences that agree in pairs have a common solution"))
}

/// The error for a list in which the modulus at `index` shares a factor with the rest.
pub(super) fn not_coprime(moduli: &[UBig], index: usize) -> BigError {
    let rows = izip!(0.., moduli, remainders(&moduli[index], moduli));
    let pair = rows.filter(|row| row.0 != index).find_map(|(other, modulus, remainder)| {
        let factor = euclid::gcd(&remainder, modulus);
        (!factor.is_one()).then(|| Pair {
            first: other.min(index),
            second: other.max(index),
            factor,
        })
    });
    BigError::NotCoprime(pair.expect("a prime that divides a product divides one of its factors"))
}

/// x modulo each modulus, without a pass over a long x for each of them.
fn remainders(x: &UBig, moduli: &[UBig]) -> Vec<UBig> {
    if arith::words(x) <= 64 {
        return moduli.iter().map(|modulus| x % modulus).collect();
    }
    ProductTree::new(moduli.to_vec()).remainders(x)
}
