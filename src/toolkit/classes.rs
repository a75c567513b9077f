//! The solutions of an equation modulo m, as several residue classes with one period.
//!
//! ```
//! let x = sunzi::roots::kth(2, 4, 15)?; // x² ≡ 4 (mod 15)
//! assert_eq!((x.residues(), x.period()), (&[2, 7, 8, 13][..], 15));
//! # Ok::<(), sunzi::classes::RootError>(())
//! ```
//!
//! An equation holds modulo m exactly when it holds modulo each prime power of m. By the Chinese
//! remainder theorem, every choice of one class for each prime power is one class modulo m. So the
//! counts multiply, and are known before anything is listed.
//!
//! To copy this file by hand: it needs `egcd`, `modular`, `montgomery` and `primes` beside it.

use super::egcd::{Int, gcd, invert, reduce};
use super::modular::Modulus;
use super::primes::{factor, powers};
use std::{error::Error, fmt};

/// The most classes that are listed: 8 MiB of them.
pub(crate) const MOST_CLASSES: u64 = 1 << 20;

/// A set of integers, given by its residues modulo its least period.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Classes {
    residues: Vec<u64>,
    period: u64,
}

impl Classes {
    /// Needs at least one residue, and all below the period.
    #[inline]
    pub(crate) fn new(mut residues: Vec<u64>, mut period: u64) -> Self {
        residues.sort_unstable();
        residues.dedup();
        // A period q times as short would leave a q-th of the residues.
        for q in factor(gcd(residues.len() as u64, period)) {
            let (len, shorter) = (residues.len() / q as usize, period / q);
            if residues.iter().zip(&residues[len..]).all(|(low, high)| high - low == shorter) {
                residues.truncate(len);
                period = shorter;
            }
        }
        Self { residues, period }
    }

    /// The residues in increasing order: at least one, and all below the period.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// let x = sunzi::roots::kth(2, 4, 15).unwrap();
    /// assert_eq!((x.residues(), x.period()), (&[2, 7, 8, 13][..], 15));
    /// assert!(x.contains(-2));
    /// ```
    #[inline]
    pub fn residues(&self) -> &[u64] {
        &self.residues
    }

    /// The least period of the set. It divides the equation's modulus.
    ///
    /// Cost: O(1).
    #[inline]
    pub fn period(&self) -> u64 {
        self.period
    }

    /// Whether x is in the set.
    ///
    /// Cost: O(log r) for r residues.
    pub fn contains(&self, x: impl Int) -> bool {
        self.residues.binary_search(&(reduce(x, self.period.into()) as u64)).is_ok()
    }

    /// The members in 0..limit, in increasing order. To list an equation's solutions modulo m, give m as
    /// the limit.
    ///
    /// Cost: O(1) for each member.
    ///
    /// ```
    /// let x = sunzi::roots::kth(2, 1, 8).unwrap();
    /// assert_eq!(x.to_string(), "x = 1 (mod 2)");
    /// assert!(x.below(8).eq([1, 3, 5, 7]));
    /// ```
    pub fn below(&self, limit: u64) -> impl Iterator<Item = u64> + '_ {
        let laps = std::iter::successors(Some(0_u64), move |lap| lap.checked_add(self.period));
        let members =
            laps.flat_map(move |lap| self.residues.iter().map(move |r| r.saturating_add(lap)));
        members.take_while(move |&x| x < limit)
    }
}

/// From r to the number below m that is r modulo the `part` of m, and 0 modulo the coprime rest.
pub(crate) fn share(part: u64, m: u64) -> impl Fn(u64) -> u64 {
    let rest = if part == m { 1 } else { m / part };
    let inverse = if part == m { 1 } else { invert(rest.into(), part.into()).2 as u64 };
    move |r| rest * Modulus::constant(part).product(r, inverse)
}

/// An equation's solutions modulo m, from those that `solve(p, e)` finds modulo each pᵉ.
pub(crate) fn by_prime_powers(
    m: Modulus,
    solve: impl Fn(u64, u32) -> Result<Option<Classes>, RootError>,
) -> Result<Classes, RootError> {
    // A proof that there is no solution outranks a limit that another prime has reached.
    let (mut parts, mut limit) = (Vec::new(), Ok(()));
    for (p, e) in powers(m.get()) {
        match solve(p, e) {
            Ok(part) => parts.push(part.ok_or(RootError::NoSolution { modulus: p.pow(e) })?),
            Err(error) => limit = limit.and(Err(error)),
        }
    }
    limit?;
    let count = parts.iter().map(|part| part.residues.len() as u64).product::<u64>();
    if count > MOST_CLASSES {
        return Err(RootError::TooMany);
    }
    // The periods are coprime and each is the least, so their product is.
    let period = parts.iter().map(|part| part.period).product();
    let (mut residues, mut len) = (vec![0; count as usize], 1);
    for part in &parts {
        let share = share(part.period, period);
        // One copy of the list so far for each residue; the first is written last.
        for (copy, &r) in part.residues.iter().enumerate().rev() {
            let room = period - share(r);
            for index in 0..len {
                let x = residues[index];
                residues[copy * len + index] =
                    if x >= room { x - room } else { x + (period - room) };
            }
        }
        len *= part.residues.len();
    }
    residues.sort_unstable();
    Ok(Classes { residues, period })
}

impl fmt::Display for Classes {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let residues: Vec<_> = self.residues.iter().map(u64::to_string).collect();
        write!(f, "x = {} (mod {})", residues.join(", "), self.period)
    }
}

/// Why there is no root, or no list of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RootError {
    /// The modulus is outside 1..=`u64::MAX`.
    BadModulus,
    /// There is no root, because there is none modulo one factor of the modulus.
    NoSolution {
        /// That factor, which is a prime power.
        modulus: u64,
    },
    /// There are more than 2²⁰ classes.
    TooMany,
    /// A polynomial's degree is too high for one of the modulus's prime factors. This is no verdict
    /// on its roots.
    TooHard,
    /// There is no primitive root: no number has powers that reach everything coprime to the
    /// modulus.
    NotCyclic,
}

impl fmt::Display for RootError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadModulus => write!(f, "the modulus must be from 1 to {}", u64::MAX),
            Self::NoSolution { modulus } => write!(f, "no solution: no root modulo {modulus}"),
            Self::TooMany => write!(f, "more than {MOST_CLASSES} classes of roots"),
            Self::TooHard => f.write_str("gave up: the degree is too high for so large a prime"),
            Self::NotCyclic => {
                f.write_str("no solution: a primitive root needs m = 1, 2, 4, p^e or 2p^e, p odd")
            }
        }
    }
}

impl Error for RootError {}
