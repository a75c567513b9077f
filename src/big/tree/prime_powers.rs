//! Shared factors removed by factoring.
//!
//! A congruence is equivalent to its congruences modulo the prime powers of its modulus. Among the
//! powers of one prime, the highest implies the rest if they agree, and the highest powers of
//! different primes are coprime. Below 2³², trial division costs less than the tree that follows,
//! and so it does for longer words that have only small primes.

use crate::big::arith::threads;
use crate::big::{BigCongruence, UBig};
use crate::{egcd::invert, primes};
use itertools::Itertools;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// How many primes are tried between two branches, so that the trials become vector instructions.
const LANES: usize = 32;
/// How many moduli a thread factors at a time.
const CHUNK: usize = 256;

/// How many moduli of a chunk may need Pollard's rho before `halves` is the quicker method. A longer
/// system makes `halves` slower, so it allows more of them.
fn most_hard(len: usize) -> usize {
    (len / 8192).clamp(CHUNK / 8, CHUNK * 3 / 4)
}

/// An equivalent system of coprime prime powers, or the index of the first congruence that
/// contradicts those before it. `None` if the moduli are too hard to factor.
pub(super) fn split(system: &[BigCongruence]) -> Option<Result<Vec<BigCongruence>, usize>> {
    if !system.iter().all(|c| u64::try_from(&c.modulus).is_ok()) {
        return None;
    }
    let is_too_hard = AtomicBool::new(false);
    let chunks = threads::map(system.len().div_ceil(CHUNK), 1, |index| {
        let rows = CHUNK * index..system.len().min(CHUNK * (index + 1));
        let found = if is_too_hard.load(Relaxed) { None } else { factor_rows(system, rows) };
        is_too_hard.fetch_or(found.is_none(), Relaxed);
        found
    });
    let mut found = chunks.into_iter().collect::<Option<Vec<_>>>()?.concat();
    // Each prime's powers then stand together, in the order of their congruences.
    found.sort_by_key(|found| found.prime);

    let (mut powers, mut clashes) = (Vec::with_capacity(found.len()), Vec::new());
    for of_one_prime in found.chunk_by(|a, b| a.prime == b.prime) {
        match highest_power(system, of_one_prime) {
            Ok(power) => powers.push(power),
            Err(row) => clashes.push(row),
        }
    }
    Some(clashes.into_iter().min().map_or(Ok(powers), Err))
}

/// Whether a sample of the moduli, which must be below 2³², has a prime twice. If it has none,
/// factoring them all would shorten little. A wrong guess costs only time.
///
/// Among n moduli that come in equal pairs, 4·√n are expected to hold eight of the pairs.
pub(super) fn are_often_shared(system: &[BigCongruence]) -> bool {
    let len = system.len();
    // The squares scatter, and so follow no pattern that the system may have.
    let scattered =
        |n: u64| (n.wrapping_mul(n).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as usize % len;
    let rows = (0..4 * len.isqrt() as u64).map(scattered).unique();
    len <= CHUNK
        || factor_rows(system, rows)
            .is_none_or(|found| !found.iter().map(|it| it.prime).all_unique())
}

/// A prime of one congruence's modulus, and that prime's power there.
#[derive(Clone, Copy)]
struct Found {
    row: usize,
    prime: u64,
    power: u64,
}

/// Needs a number that fits.
fn word(n: &UBig) -> u64 {
    n.try_into().unwrap_or(0)
}

/// What the congruences say modulo one prime's highest power, or the first row that contradicts
/// those before it there.
fn highest_power(system: &[BigCongruence], powers: &[Found]) -> Result<BigCongruence, usize> {
    let (mut highest, mut residue) = (1, 0);
    for &Found { row, power, .. } in powers {
        let next = word(&system[row].residue);
        if highest > 1 && !next.abs_diff(residue).is_multiple_of(highest.min(power)) {
            return Err(row);
        } else if power > highest {
            (highest, residue) = (power, next % power);
        }
    }
    Ok(BigCongruence { residue: residue.into(), modulus: highest.into() })
}

fn factor_rows(system: &[BigCongruence], rows: impl Iterator<Item = usize>) -> Option<Vec<Found>> {
    let (mut found, mut hard) = (Vec::with_capacity(CHUNK), 0);
    for row in rows {
        let mut report = |prime, power| found.push(Found { row, prime, power });
        let rest = shorten(word(&system[row].modulus), &mut report);
        match u32::try_from(rest) {
            Ok(rest) => factor(rest, |prime, power| report(prime.into(), power.into())),
            Err(_) if hard == most_hard(system.len()) => return None,
            Err(_) => {
                hard += 1;
                primes::powers(rest).into_iter().for_each(|(p, e)| report(p, p.pow(e)));
            }
        }
    }
    Some(found)
}

/// Odd primes. Multiplying by p⁻¹ mod 2³² maps the multiples of p onto 0..=limit, and nothing else.
struct Trials {
    primes: [u32; LANES],
    inverses: [u32; LANES],
    limits: [u32; LANES],
}

/// The odd primes to a little past 2¹⁶.
static TRIALS: LazyLock<Vec<Trials>> = LazyLock::new(|| {
    let sieve = primes::Sieve::new(66_000).expect("this is a small sieve");
    let trials = |&primes: &[u32; LANES]| Trials {
        primes,
        inverses: primes.map(|p| invert(p.into(), 1 << 32).2 as u32),
        limits: primes.map(|p| u32::MAX / p),
    };
    sieve.primes()[1..].as_chunks().0.iter().map(trials).collect_vec()
});

/// Divides the small primes out of m > 0 until it fits 32 bits, if it ever does, and reports them.
fn shorten(mut m: u64, report: &mut impl FnMut(u64, u64)) -> u64 {
    let odd = TRIALS.iter().flat_map(|trials| &trials.primes).take(1000);
    for prime in [&2].into_iter().chain(odd).map(|&prime| u64::from(prime)) {
        let mut power = 1;
        while m.is_multiple_of(prime) {
            (m, power) = (m / prime, power * prime);
        }
        if power > 1 {
            report(prime, power);
        }
        if m >> 32 == 0 {
            break;
        }
    }
    m
}

/// Reports each prime of an odd m, with its highest power that divides m.
fn factor(mut m: u32, mut report: impl FnMut(u32, u32)) {
    for Trials { primes, inverses, limits } in TRIALS.iter() {
        if primes[0] * primes[0] > m {
            break;
        }
        let divides = |m: u32, lane: usize| m.wrapping_mul(inverses[lane]) <= limits[lane];
        if (0..LANES).fold(false, |any, lane| any | divides(m, lane)) {
            for (lane, &prime) in primes.iter().enumerate() {
                let mut power = 1;
                while divides(m, lane) {
                    (m, power) = (m.wrapping_mul(inverses[lane]), power * prime);
                }
                if power > 1 {
                    report(prime, power);
                }
            }
        }
    }
    if m > 1 {
        report(m, m);
    }
}
