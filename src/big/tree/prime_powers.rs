//! Shared factors removed by factoring.
//!
//! A congruence is equivalent to its congruences modulo the prime powers of its modulus. Among the
//! powers of one prime, the highest implies the rest if they agree, and the highest powers of
//! different primes are coprime. Below 2³², trial division costs less than the tree that follows, and so
//! it does for longer words that have only small primes.

use crate::big::BigCongruence;
use crate::big::arith::threads;
use crate::{egcd::invert, primes};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

/// How many primes are tried between two branches, so that the trials become vector instructions.
const LANES: usize = 32;
/// How many moduli are factored ahead, in parallel.
const BATCH: usize = 1 << 14;
/// How many of them a thread takes at a time.
const CHUNK: usize = 256;

/// How many of a chunk may need Pollard's rho, before going half by half is quicker. The longer the
/// system, the more of its moduli share two large primes, and the more that other way costs.
fn most_hard(len: usize) -> usize {
    (len / 8192).clamp(CHUNK / 8, CHUNK * 3 / 4)
}

/// An equivalent system of coprime prime powers, or the index of the first congruence that
/// contradicts those before it. `None` if the moduli are too hard to factor.
pub(super) fn split(system: &[BigCongruence]) -> Option<Result<Vec<BigCongruence>, usize>> {
    let small =
        |c: &BigCongruence| Some(((&c.residue).try_into().ok()?, (&c.modulus).try_into().ok()?));
    let system: Vec<(u64, u64)> = system.iter().map(small).collect::<Option<_>>()?;
    // For each prime, its highest power so far, and a number with the right residue modulo that.
    let mut highest = FxHashMap::with_capacity_and_hasher(system.len(), Default::default());
    let mut factored = Vec::new();
    // While one batch is merged, the next is factored. The last one is empty.
    for start in (0..system.len() + BATCH).step_by(BATCH) {
        let rows = start.min(system.len())..(start + BATCH).min(system.len());
        let merge = || {
            factored.iter().flatten().find(|&&(row, prime, power): &&Found| {
                let next = (power, system[row].0);
                let kept: &mut (u64, u64) = highest.entry(prime).or_insert(next);
                let is_a_clash = *kept != next && kept.1.abs_diff(next.1) % kept.0.min(power) != 0;
                *kept = next.max(*kept);
                is_a_clash
            })
        };
        let chunk =
            |index: usize| factor_rows(&system, rows.clone().skip(CHUNK * index).take(CHUNK));
        let (clash, next) =
            threads::join(start > 0, merge, || threads::map(rows.len().div_ceil(CHUNK), 1, chunk));
        if let Some(&(row, ..)) = clash {
            return Some(Err(row));
        }
        factored = next.into_iter().collect::<Option<_>>()?;
    }
    let congruence = |(power, residue): (u64, u64)| BigCongruence {
        residue: (residue % power).into(),
        modulus: power.into(),
    };
    Some(Ok(highest.into_values().map(congruence).collect()))
}

/// A congruence's index, a prime of its modulus, and that prime's power there.
type Found = (usize, u64, u64);

fn factor_rows(system: &[(u64, u64)], rows: impl Iterator<Item = usize>) -> Option<Vec<Found>> {
    let (mut found, mut hard) = (Vec::with_capacity(2 * CHUNK), 0);
    for row in rows {
        let mut report = |prime, power| found.push((row, prime, power));
        let rest = shorten(system[row].1, &mut report);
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
