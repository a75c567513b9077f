//! The Chinese remainder theorem, for moduli that may share factors.
//!
//! ```
//! // Each pair is (residue, modulus): x ≡ 3 (mod 4) and x ≡ 5 (mod 6).
//! let x = sunzi::crt::solve([(3, 4), (5, 6)])?;
//! assert_eq!((x.residue(), x.modulus()), (11, 12));
//! # Ok::<(), sunzi::crt::CrtError>(())
//! ```
//!
//! The solutions of x ≡ a (mod m) are a + m·k. Asking also for x ≡ b (mod n) leaves
//! m·k ≡ b − a (mod n), which has a solution exactly when g = gcd(m, n) divides b − a, and then
//! fixes k modulo n/g. So two congruences either clash or merge into one modulo their lcm, and a
//! system is a fold of merges: one run of Euclid's algorithm each.
//!
//! The answer is exact whenever the lcm fits `u128`. Past that, `crt_mod::least` still finds a
//! solution that fits `u128`, `crt_mod::solve` gives any solution modulo a number, and
//! `big::solve_pairs` gives all of it.
//!
//! To copy this file by hand: it needs `egcd` beside it.

use super::egcd::{Int, gcd, invert, invert_by_nearest, reduce, signed};
use std::ops::{Bound, RangeBounds};
use std::{convert::TryFrom, error::Error, fmt};

/// The integers x ≡ residue (mod modulus), always with 0 ≤ residue < modulus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Congruence {
    residue: u128,
    modulus: u128,
}

/// Why there is no answer. Indices count the caller's congruences from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CrtError {
    /// The congruence at this index has modulus 0.
    ZeroModulus(usize),
    /// The congruence at this index has a negative modulus.
    NegativeModulus(usize),
    /// At this index the lcm passed 128 bits. This is no verdict on whether solutions exist.
    Overflow(usize),
    /// Two congruences contradict each other.
    NoSolution(Clash),
    /// There are solutions, but the least does not fit `u128`. Only `crt_mod::least` says this.
    TooLarge,
}

/// Two congruences that no integer satisfies together. Every unsolvable system has such a pair.
///
/// If there are several such pairs, this is the one whose second congruence comes earliest. A tie
/// is decided by the first congruence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clash {
    /// The index of the earlier congruence.
    pub first: usize,
    /// The index of the later congruence.
    pub second: usize,
    /// The gcd of their moduli. Their residues differ modulo this number.
    pub factor: u128,
}

impl fmt::Display for Clash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "congruences {} and {} differ mod {}", self.first, self.second, self.factor)
    }
}

/// What a system may be made of: `(residue, modulus)` pairs of any integer types,
/// [`Congruence`]s, or references to either.
pub trait ToCongruence {
    /// The congruence; an error calls it number `index`.
    #[doc(hidden)]
    fn to_congruence(&self, index: usize) -> Result<Congruence, CrtError>;
}

impl<R: Int, M: Int> ToCongruence for (R, M) {
    #[inline]
    fn to_congruence(&self, index: usize) -> Result<Congruence, CrtError> {
        match self.1.split() {
            (_, 0) => Err(CrtError::ZeroModulus(index)),
            (true, _) => Err(CrtError::NegativeModulus(index)),
            (_, modulus) => Ok(Congruence { residue: reduce(self.0, modulus), modulus }),
        }
    }
}

impl ToCongruence for Congruence {
    fn to_congruence(&self, _: usize) -> Result<Congruence, CrtError> {
        Ok(*self)
    }
}

impl<T: ToCongruence> ToCongruence for &T {
    fn to_congruence(&self, index: usize) -> Result<Congruence, CrtError> {
        (*self).to_congruence(index)
    }
}

impl Congruence {
    /// Every integer: x ≡ 0 (mod 1), the solution of the empty system.
    pub const ALL: Self = Self { residue: 0, modulus: 1 };

    /// x ≡ residue (mod modulus), for a residue of any sign or size.
    ///
    /// Cost: O(1).
    ///
    /// # Errors
    ///
    /// The modulus must be at least 1.
    ///
    /// ```
    /// use sunzi::crt::{Congruence, CrtError};
    ///
    /// assert_eq!(Congruence::new(-1, 7_usize)?.to_string(), "x = 6 (mod 7)");
    /// assert_eq!(Congruence::new(1, 0), Err(CrtError::ZeroModulus(0)));
    /// # Ok::<(), CrtError>(())
    /// ```
    pub fn new(residue: impl Int, modulus: impl Int) -> Result<Self, CrtError> {
        (residue, modulus).to_congruence(0)
    }

    /// The solutions of a·x ≡ b (mod m), in O(log m). With g = gcd(a, m) there are some exactly when
    /// g divides b, and they repeat every m/g.
    ///
    /// # Errors
    ///
    /// If g does not divide b, or m is outside 1..=`u64::MAX`.
    ///
    /// ```
    /// use sunzi::crt::{Congruence, LinearError};
    ///
    /// assert_eq!(Congruence::linear(3, -4, 10).unwrap().to_string(), "x = 2 (mod 10)");
    /// assert_eq!(Congruence::linear(2, -11, 1000), Err(LinearError::NoSolution { factor: 2 }));
    /// ```
    pub fn linear(a: impl Int, b: impl Int, m: impl Int) -> Result<Self, LinearError> {
        let b = Self::new(b, m).ok().filter(|b| b.modulus >> 64 == 0);
        let Self { residue: b, modulus: m } = b.ok_or(LinearError::BadModulus)?;
        let (factor, step, inverse) = invert(reduce(a, m), m);
        if b % factor != 0 {
            return Err(LinearError::NoSolution { factor });
        }
        Ok(Self { residue: b / factor * inverse % step, modulus: step })
    }

    /// The least solution that is not negative.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// assert_eq!(sunzi::crt::Congruence::new(23, 10).unwrap().residue(), 3);
    /// ```
    pub fn residue(self) -> u128 {
        self.residue
    }

    /// The least solution that is not negative, in the integer type that you ask for.
    ///
    /// Cost: O(1).
    ///
    /// # Errors
    ///
    /// If it does not fit that type.
    ///
    /// ```
    /// let x = sunzi::crt::solve([(0, 17), (1, 19)])?;
    /// let t: i64 = x.least()?;
    /// assert_eq!(t, 153);
    /// assert!(x.least::<i8>().is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn least<T: TryFrom<u128>>(self) -> Result<T, T::Error> {
        T::try_from(self.residue)
    }

    /// The least solution above 0: the modulus, where the residue is 0.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// assert_eq!(sunzi::crt::solve([(0, 4), (0, 6)]).unwrap().least_positive(), 12);
    /// ```
    pub fn least_positive(self) -> u128 {
        if self.residue == 0 { self.modulus } else { self.residue }
    }

    /// The distance from one solution to the next.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// assert_eq!(sunzi::crt::solve([(3, 4), (5, 6)]).unwrap().modulus(), 12);
    /// ```
    pub fn modulus(self) -> u128 {
        self.modulus
    }

    /// The integers that satisfy both congruences.
    ///
    /// Cost: O(log m) for the smaller modulus m.
    ///
    /// # Errors
    ///
    /// As [`solve`] on `[self, other]`.
    ///
    /// ```
    /// use sunzi::crt::Congruence;
    ///
    /// let both = Congruence::new(11, 30)?.merge(Congruence::new(41, 85)?)?;
    /// assert_eq!(both, Congruence::new(41, 510)?);
    /// # Ok::<(), sunzi::crt::CrtError>(())
    /// ```
    pub fn merge(self, other: Self) -> Result<Self, CrtError> {
        solve([self, other])
    }

    /// How far it is from `time` to the first solution at or after it: 0 if `time` is one.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// assert_eq!(sunzi::crt::Congruence::new(0, 59).unwrap().wait_from(939), 5);
    /// ```
    #[inline]
    pub fn wait_from(self, time: impl Int) -> u128 {
        let now = reduce(time, self.modulus);
        if now > self.residue { self.modulus - now + self.residue } else { self.residue - now }
    }

    /// The first solution at or after `bound`. It is `None` if that solution or the bound is above
    /// `i128::MAX`.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// let x = sunzi::crt::Congruence::new(0, 10_000_000_000_u64).unwrap();
    /// assert_eq!((x.first_from(1), x.first_from(-1)), (Some(10_000_000_000), Some(0)));
    /// ```
    pub fn first_from(self, bound: impl Int) -> Option<i128> {
        let (bound, wait) = (signed(bound)?, self.wait_from(bound));
        // The wait may not fit i128 where the sum does.
        (wait <= bound.abs_diff(i128::MAX)).then(|| bound.wrapping_add(wait as i128))
    }

    /// How many solutions lie in a range such as `a..b` or `a..=b`. It is `None` if the range is
    /// open at one end, or if the count does not fit `u128`.
    ///
    /// Cost: O(1).
    ///
    /// ```
    /// let x = sunzi::crt::Congruence::new(3, 6).unwrap();
    /// assert_eq!((x.count_in(-3..21), x.count_in(-3..=21)), (Some(4), Some(5)));
    /// ```
    pub fn count_in<T: Int + Ord>(self, range: impl RangeBounds<T>) -> Option<u128> {
        // An end, and 1 if it is a solution that the range leaves out.
        let end = |bound: Bound<&T>| match bound {
            Bound::Included(&end) => Some((end, 0)),
            Bound::Excluded(&end) => Some((end, u128::from(self.wait_from(end) == 0))),
            Bound::Unbounded => None,
        };
        let ((low, less), (high, fewer)) = (end(range.start_bound())?, end(range.end_bound())?);
        let span = match (low.split(), high.split()) {
            _ if low > high => return Some(0),
            ((true, below), (false, above)) => below + above,
            ((_, low), (_, high)) => low.abs_diff(high),
        };
        let strides = span.checked_sub(self.wait_from(low)).map(|rest| rest / self.modulus);
        strides.and_then(|n| n.checked_sub(less + fewer)).map_or(Some(0), |n| n.checked_add(1))
    }

    /// The merge of the header, or `None` for a clash or an overflow.
    #[inline(never)]
    fn join(self, other: Self) -> Option<Self> {
        // With b the smaller modulus, step² ≤ lcm, so the product for k fits.
        let (a, b) = if other.modulus > self.modulus { (other, self) } else { (self, other) };
        let (factor, step, inverse) = invert(a.modulus, b.modulus);
        let (gap, lcm) = (b.wait_from(a.residue), a.modulus.checked_mul(step)?);
        let k = gap / factor * inverse % step;
        (gap % factor == 0).then_some(Self { residue: a.residue + a.modulus * k, modulus: lcm })
    }

    /// [`Self::join`] with machine divisions where the moduli allow, to save the calls
    /// that 128-bit ones are. Inlining this, and not that, shows in `just bench`.
    #[inline(always)]
    fn join_in_words(self, other: Self) -> Option<Self> {
        if self.modulus >> 64 != 0 || other.modulus >> 31 != 0 {
            return self.join(other);
        }
        let (a, m, n) = (self.residue as u64, self.modulus as u64, other.modulus as u64);
        // First, so that it runs beside Euclid's loop.
        let gap = other.residue as u32 + (n - a % n) as u32;
        let (factor, step, inverse) = invert_by_nearest(m % n, n);
        let k = u64::from(gap / factor as u32) * u64::from(inverse as u32) % step;
        let times_m = |word: u64| u128::from(m) * u128::from(word);
        (gap % factor as u32 == 0)
            .then_some(Self { residue: u128::from(a) + times_m(k), modulus: times_m(step) })
    }
}

/// The integers that satisfy every congruence of the system, read once and in order.
///
/// Cost: O(log m) for each congruence.
///
/// # Errors
///
/// The first fault that it meets, which is a modulus below 1, a [`Clash`], or an lcm past `u128`.
///
/// ```
/// use sunzi::crt::{self, Clash, CrtError};
///
/// let x = crt::solve([(2, 3), (3, 5), (2, 7)])?;
/// assert_eq!((x.residue(), x.modulus()), (23, 105));
///
/// let clash = Clash { first: 0, second: 2, factor: 6 };
/// assert_eq!(crt::solve([(3, 12), (2, 17), (4, 6)]), Err(CrtError::NoSolution(clash)));
/// # Ok::<(), CrtError>(())
/// ```
pub fn solve(system: impl IntoIterator<Item = impl ToCongruence>) -> Result<Congruence, CrtError> {
    let mut system = system.into_iter();
    let mut x = match system.next() {
        Some(first) => first.to_congruence(0)?,
        None => return Ok(Congruence::ALL),
    };
    let mut suspects = Suspects::default();
    suspects.add(0, x.modulus, true);
    for (item, index) in system.zip(1..usize::MAX) {
        let next = item.to_congruence(index)?;
        let merged = x.join_in_words(next).ok_or_else(|| suspects.blame(x, next, index))?;
        suspects.add(index, next.modulus, merged.modulus != x.modulus);
        x = merged;
    }
    Ok(x)
}

/// The moduli that a later congruence may clash with. The first few need no allocation. After them,
/// only those that raised the lcm are kept, which imply the others and are fewer than 128.
#[derive(Default)]
struct Suspects {
    first: [u128; 10],
    later: Vec<(usize, u128)>,
}

impl Suspects {
    #[inline]
    fn add(&mut self, index: usize, modulus: u128, raised_the_lcm: bool) {
        match self.first.get_mut(index) {
            Some(slot) => *slot = modulus,
            None if raised_the_lcm => self.later.push((index, modulus)),
            None => {}
        }
    }

    /// Why `next`, at the index `second`, could not be merged into x, which solves all before it.
    #[cold]
    fn blame(&self, x: Congruence, next: Congruence, second: usize) -> CrtError {
        for (first, modulus) in (0..second).zip(self.first).chain(self.later.clone()) {
            let factor = gcd(modulus, next.modulus);
            if x.residue % factor != next.residue % factor {
                return CrtError::NoSolution(Clash { first, second, factor });
            }
        }
        CrtError::Overflow(second)
    }
}

impl fmt::Display for Congruence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "x = {} (mod {})", self.residue, self.modulus)
    }
}

impl fmt::Display for CrtError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ZeroModulus(i) => write!(f, "congruence {i} has modulus 0"),
            Self::NegativeModulus(i) => write!(f, "congruence {i} has a negative modulus"),
            Self::Overflow(i) => write!(
                f,
                "overflow at congruence {i}: the lcm passes 128 bits; use `crt_mod::least`, `crt_mod::solve` or `big::solve_pairs`"
            ),
            Self::TooLarge => f.write_str(
                "the least solution passes 128 bits; use `crt_mod::solve` or `big::solve_pairs`",
            ),
            Self::NoSolution(clash) => write!(f, "no solution: {clash}"),
        }
    }
}

impl Error for CrtError {}

/// Why a·x ≡ b (mod m) has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LinearError {
    /// The modulus is outside 1..=`u64::MAX`.
    BadModulus,
    /// A number divides both a and m, but not b.
    NoSolution {
        /// That number: gcd(a, m).
        factor: u128,
    },
}

impl fmt::Display for LinearError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadModulus => write!(f, "the modulus must be from 1 to {}", u64::MAX),
            Self::NoSolution { factor } => {
                write!(f, "no solution: {factor} divides a and m, but not b")
            }
        }
    }
}

impl Error for LinearError {}
