//! Square roots, k-th roots and primitive roots modulo any `u64`.
//!
//! ```
//! // The arguments are k, a and m: x³ ≡ 1 (mod 7).
//! assert_eq!(sunzi::roots::kth(3, 1, 7)?.residues(), [1, 2, 4]);
//! # Ok::<(), sunzi::classes::RootError>(())
//! ```
//!
//! Modulo a prime power, first divide the prime out of x and a. That leaves an equation among the
//! *units*, which are the numbers coprime to the prime. For an odd prime, the units form a cyclic
//! group of some order n. So there are gcd(k, n) roots or none, and any one root times the k-th
//! roots of 1 gives them all. If k is coprime to n, the root is a power of a. Otherwise a power of
//! a is a first guess, and discrete logarithms in small subgroups correct it, as in the method of
//! Tonelli and Shanks. A square root modulo a prime takes a quicker path. `classes` joins the prime
//! powers.
//!
//! To copy this file by hand: it needs `classes`, `egcd`, `logarithm`, `modular`, `montgomery` and `primes` beside it.

use super::classes::{Classes, MOST_CLASSES, RootError, by_prime_powers, share};
use super::egcd::{Int, gcd, invert, reduce};
use super::logarithm::{Shanks, log};
use super::modular::Modulus;
use super::montgomery::Montgomery;
use super::primes::powers;

/// Every x with xᵏ ≡ a (mod m). x⁰ is 1 for every x, and with a negative k only an x coprime to m
/// can be a solution.
///
/// Cost: about m^¼ steps to factor m, and then a step for each root.
///
/// # Errors
///
/// A bad modulus, no solution, or too many classes to list.
///
/// ```
/// use sunzi::{classes::RootError, roots};
///
/// assert_eq!(roots::kth(2, 4, 15)?.to_string(), "x = 2, 7, 8, 13 (mod 15)");
/// assert_eq!(roots::kth(2, 0, 1_u64 << 62)?.to_string(), "x = 0 (mod 2147483648)");
/// assert_eq!(roots::kth(2, 2, 21), Err(RootError::NoSolution { modulus: 3 }));
/// # Ok::<(), RootError>(())
/// ```
pub fn kth(k: impl Int, a: impl Int, m: impl Int) -> Result<Classes, RootError> {
    let m = Modulus::new(m).ok_or(RootError::BadModulus)?;
    by_prime_powers(m, |p, e| Roots::of(k, a, p, e).map(|roots| roots.list(p)).transpose())
}

/// One x with xᵏ ≡ a (mod m), however many there are. It need not be the least.
///
/// Cost: about m^¼ steps to factor m. A square root modulo a prime takes O(log² m).
///
/// # Errors
///
/// A bad modulus, or no solution.
///
/// ```
/// let x = sunzi::roots::one(2, 2, 998_244_353).unwrap();
/// assert_eq!(x * x % 998_244_353, 2);
/// ```
pub fn one(k: impl Int, a: impl Int, m: impl Int) -> Result<u64, RootError> {
    let m = Modulus::new(m).ok_or(RootError::BadModulus)?;
    // Most square roots are asked modulo a large prime, which then need not be tested.
    let odd = Montgomery::new(m.get()).filter(|_| k.split() == (false, 2) && m.get() >> 16 != 0);
    if let Some(root) = odd.and_then(|odd| odd.try_a_square_root(m.reduce(a), 32)) {
        return Ok(root);
    }
    powers(m.get()).into_iter().try_fold(0, |x, (p, e)| {
        let roots = Roots::of(k, a, p, e).ok_or(RootError::NoSolution { modulus: p.pow(e) })?;
        Ok(m.sum(x, share(p.pow(e), m.get())(roots.scale * roots.unit)))
    })
}

/// How many x in 0..m have xᵏ ≡ a (mod m), which may be 0.
///
/// Cost: that of factoring m, which is about m^¼ steps.
///
/// # Errors
///
/// If the modulus is outside 1..=`u64::MAX`.
///
/// ```
/// assert_eq!(sunzi::roots::count(499_122_176, 1, 998_244_353), Ok(499_122_176));
/// ```
pub fn count(k: impl Int, a: impl Int, m: impl Int) -> Result<u64, RootError> {
    let m = Modulus::new(m).ok_or(RootError::BadModulus)?;
    let count = |(p, e): (u64, u32)| {
        Roots::of(k, a, p, e).map_or(0, |x| p.pow(e) / x.scale / x.period * x.classes)
    };
    Ok(powers(m.get()).into_iter().map(count).product())
}

/// The least g whose powers modulo m reach every number that is coprime to m. It costs about as
/// much as factoring m and φ(m).
///
/// # Errors
///
/// A bad modulus, or `NotCyclic` if m has no primitive root. Only 1, 2, 4, the powers of an odd prime
/// and twice such a power have one.
///
/// ```
/// assert_eq!(sunzi::roots::primitive(998_244_353), Ok(3));
/// ```
pub fn primitive(m: impl Int) -> Result<u64, RootError> {
    let m = Modulus::new(m).ok_or(RootError::BadModulus)?.get();
    let units = match powers(m)[..] {
        [] | [(2, 1..=2)] => return Ok(m - 1),
        [(p, e)] | [(2, 1), (p, e)] if p > 2 => Units::new(p, p.pow(e)),
        _ => return Err(RootError::NotCyclic),
    };
    let primes = powers(units.len);
    let least = units.generators(&primes).find(|&g| gcd(g, m) == 1);
    Ok(least.expect("a cycle has a generator"))
}

/// The roots modulo a prime power: x = scale·y, where y is `unit` times any of the `classes` roots
/// of 1 modulo the period.
struct Roots {
    scale: u64,
    unit: u64,
    classes: u64,
    period: u64,
}

impl Roots {
    #[inline]
    fn multiples_of(scale: u64) -> Self {
        Self { scale, unit: 0, classes: 1, period: 1 }
    }

    fn of(k: impl Int, a: impl Int, p: u64, e: u32) -> Option<Self> {
        let a = reduce(a, p.pow(e).into()) as u64;
        let factors_of_p = (0..e).find(|&v| a % p.pow(v + 1) != 0).unwrap_or(e);
        match (k.split(), factors_of_p) {
            ((_, 0), _) => (a == 1).then(|| Self::multiples_of(1)),
            (_, 0) => Self::of_a_unit(k, a, p, p.pow(e)),
            ((true, _), _) => None,
            // xᵏ vanishes once x has e/k factors p, rounded up.
            ((_, k), _) if a == 0 => {
                Some(Self::multiples_of(p.pow((u128::from(e - 1) / k) as u32 + 1)))
            }
            ((_, k), v) if u128::from(v) % k != 0 => None,
            ((_, k), v) => {
                let y = Self::of_a_unit(k, a / p.pow(v), p, p.pow(e - v))?;
                Some(Self { scale: p.pow(v / k as u32), ..y })
            }
        }
    }

    /// Needs an `a` that p does not divide, below the power m of p.
    fn of_a_unit(k: impl Int, a: u64, p: u64, m: u64) -> Option<Self> {
        let len = m - m / p;
        let k = Some(reduce(k, len.into()) as u64).filter(|&k| k > 0).unwrap_or(len);
        let count = gcd(k, len);
        // The roots of 1 whose order is a power of p are the numbers 1 (mod period).
        let (classes, period) =
            if m == p { (count, m) } else { (gcd(count, p - 1), m / gcd(count, m)) };
        let (unit, classes) = match Modulus::constant(m) {
            _ if (k, m) == (2, p) && p > 2 => (Montgomery::new(p)?.square_root(a)?, classes),
            _ if p > 2 => (Units::new(p, m).root(k, count, a)?, classes),
            m if count == 1 => (m.power(a, inverse(k, len)), 1),
            // No cycle here: the units are ±5ᵗ, and an even k drops the sign.
            m => (m.power(5, log(m.power(5, k), a, m.get()).ok()?.least), period.min(4) / 2),
        };
        Some(Self { scale: 1, unit, classes, period })
    }

    #[inline]
    fn list(self, p: u64) -> Result<Classes, RootError> {
        if self.classes > MOST_CLASSES {
            return Err(RootError::TooMany);
        }
        let m = Modulus::constant(self.period);
        let turn = if self.classes <= 2 {
            m.reduce(-1)
        } else {
            Units::new(p, m.get()).of_order(self.classes)
        };
        let units = std::iter::successors(Some(m.reduce(self.unit)), |&y| Some(m.product(y, turn)));
        let roots = units.take(self.classes as usize).map(|y| y * self.scale);
        Ok(Classes::new(roots.collect(), self.period * self.scale))
    }
}

/// The u in 1..=m with k·u ≡ 1 (mod m).
#[inline]
fn inverse(k: u64, m: u64) -> u64 {
    (invert(k.into(), m.into()).2 as u64).max(1)
}

/// The cycle of the units modulo a power of the odd prime p.
struct Units {
    m: Montgomery,
    p: u64,
    len: u64,
}

impl Units {
    #[inline]
    fn new(p: u64, power: u64) -> Self {
        Self { m: Montgomery::new(power).expect("p is odd"), p, len: power - power / p }
    }

    /// The units that are no q-th power for any of these primes q.
    fn generators<'a>(&'a self, primes: &'a [(u64, u32)]) -> impl Iterator<Item = u64> + 'a {
        let is_a_power = move |g, q| self.m.pow(self.m.form(g), self.len / q) == self.m.one;
        (2..).filter(move |&g| g % self.p != 0 && !primes.iter().any(|q| is_a_power(g, q.0)))
    }

    /// The form of a unit of this order, which divides the length and has these primes.
    #[inline]
    fn form_of_order(&self, order: u64, primes: &[(u64, u32)]) -> u64 {
        let g = self.generators(primes).next().expect("a cycle has a generator");
        self.m.pow(self.m.form(g), self.len / order)
    }

    #[inline]
    fn of_order(&self, order: u64) -> u64 {
        self.m.value(self.form_of_order(order, &powers(order)))
    }

    /// One k-th root, where `count` is gcd(k, length).
    #[inline]
    fn root(&self, k: u64, count: u64, a: u64) -> Option<u64> {
        // The k-th powers form a shorter cycle. On the easy part of that, k has an inverse.
        let (m, mut easy, mut shared) = (self.m, self.len / count, count);
        while shared > 1 {
            shared = gcd(easy, shared.checked_mul(shared).unwrap_or(shared));
            easy /= shared;
        }
        let hard = self.len / count / easy;
        let power = m.pow(m.form(a), inverse(k, easy) - 1);
        let mut root = m.product(power, m.form(a));
        // rootᵏ = a·error.
        let error = m.product(m.pow(root, k - 1), power);
        if m.pow(error, hard) != m.one {
            return None;
        } else if error != m.one {
            for (q, digits) in powers(hard) {
                root = m.product(root, self.mending(k, error, hard, q, digits));
            }
        }
        Some(m.value(root))
    }

    /// The factor whose k-th power cancels the part of the error that has an order of q^digits, one
    /// digit at a time. The error's whole order divides `hard`.
    #[inline]
    fn mending(&self, k: u64, error: u64, hard: u64, q: u64, digits: u32) -> u64 {
        let (m, order) = (self.m, q.pow(digits));
        let mut widest = order;
        while self.len / widest % q == 0 {
            widest *= q;
        }
        // Multiplying the root by `factor` multiplies the error's part by `effect`.
        let mut factor = self.form_of_order(widest, &[(q, 1)]);
        let (mut part, mut effect) =
            (m.pow(error, hard / order), m.pow(m.pow(factor, k), hard / order));
        let (logarithms, mut mending) = (Shanks::new(m, m.pow(effect, order / q), q, 1), m.one);
        for left in (0..digits).rev() {
            // q² divides a word, so the search is within its bounds.
            let digit = logarithms.find(m.pow(part, q.pow(left))).expect("the part is a power");
            if digit > 0 {
                part = m.product(part, m.pow(effect, q - digit));
                mending = m.product(mending, m.pow(factor, q - digit));
            }
            (factor, effect) = (m.pow(factor, q), m.pow(effect, q));
        }
        mending
    }
}
