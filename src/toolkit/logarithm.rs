//! Discrete logarithms, aˣ ≡ b (mod m), and the multiplicative order.
//!
//! ```
//! let x = sunzi::logarithm::log(2, 3, 11)?; // 2ˣ ≡ 3 (mod 11) for x = 8, 18, 28, …
//! assert_eq!((x.least, x.period), (8, Some(10)));
//! # Ok::<(), sunzi::logarithm::LogError>(())
//! ```
//!
//! Split m into two factors: one is made of primes that divide a, and the other is coprime to a.
//! Modulo the first, the powers of a are 0 after at most 64 steps. Modulo the second, they run in a
//! cycle, whose length n is the *order* of a.
//!
//! Pohlig and Hellman's method writes x in mixed radix, with the prime factors q of n as the
//! radices, and finds one digit at a time. Raising both sides to a suitable power leaves an
//! equation in that digit alone. Shanks's baby and giant steps solve it in about √q products. So
//! the largest prime factor of n sets the cost. For many logarithms to one base, a `Table` does
//! that work once.
//!
//! To copy this file by hand: it needs `egcd`, `modular`, `montgomery` and `primes` beside it.

use super::egcd::{Int, gcd, invert};
use super::modular::Modulus;
use super::montgomery::Montgomery;
use super::primes::{factor, is_prime, totient};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::{error::Error, fmt};

/// The bounds on memory (25 MB) and time (about a second). They reach every prime up to 2⁴⁶.
const MOST_BABY_STEPS: u64 = 1 << 21;
const MOST_GIANT_STEPS: u64 = 1 << 25;
/// Many questions about one base are worth a longer table: 180 MB.
const MOST_SHARED_STEPS: u64 = 7 << 21;

/// The exponents `least`, `least + period`, and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exponents {
    /// The first of them.
    pub least: u64,
    /// The distance from one to the next, or `None` if the first is the only one.
    pub period: Option<u64>,
}

/// Every x ≥ 0 with aˣ ≡ b (mod m), whether or not a and m share factors. 0⁰ is 1.
///
/// Cost: about √q products, where q is the largest prime factor of the order of a. That is O(√m) at
/// worst.
///
/// # Errors
///
/// A bad modulus, or no solution. If the order of a has a prime factor above 2⁴⁶, it may be
/// `TooHard`.
///
/// ```
/// use sunzi::logarithm::{Exponents, LogError, log};
///
/// assert_eq!(log(2, 4, 12), Ok(Exponents { least: 2, period: Some(2) }));
/// assert_eq!(log(2, 2, 8), Ok(Exponents { least: 1, period: None }));
/// assert_eq!(log(2, 3, 7), Err(LogError::NoSolution));
/// ```
pub fn log(a: impl Int, b: impl Int, m: impl Int) -> Result<Exponents, LogError> {
    Table::new(a, m, 1)?.log(b)
}

/// The least n ≥ 1 with aⁿ ≡ 1 (mod m). It costs about as much as factoring m.
///
/// # Errors
///
/// A bad modulus, or `NoSolution` if a and m share a factor.
///
/// ```
/// assert_eq!(sunzi::logarithm::order(10, 7), Ok(6));
/// ```
pub fn order(a: impl Int, m: impl Int) -> Result<u64, LogError> {
    let m = Modulus::new(m).ok_or(LogError::BadModulus)?;
    let a = m.reduce(a);
    if gcd(a, m.get()) > 1 {
        return Err(LogError::NoSolution);
    }
    // The order divides φ(m): drop every prime that it can do without.
    let phi = totient(m.get());
    let shorten = |n: u64, q: u64| if m.power(a, n / q) == 1 { n / q } else { n };
    Ok(factor(phi).into_iter().fold(phi, shorten))
}

/// Logarithms to one base, prepared for many questions. Threads may share a table.
pub struct Table {
    base: Base,
    small: Option<SmallLogs>,
}

impl Table {
    /// Prepares to solve aˣ ≡ b (mod m) for many values of b. `questions` estimates how many; the
    /// answers are right for any number of them.
    ///
    /// Cost: about √(m·questions) steps in all at worst, and up to 180 MB for each large prime factor of
    /// the order of a. That work is done when a question first needs it. If m is a prime below 2⁴⁴ and the
    /// questions are many, it is cheaper to find the logarithms of the primes up to √m, and then each
    /// question takes O(log m). The method with the lower estimate is used.
    ///
    /// # Errors
    ///
    /// A bad modulus.
    ///
    /// ```
    /// let logs = sunzi::logarithm::Table::new(5, 1_000_000_007, 2)?;
    /// assert_eq!((logs.log(2)?.least, logs.log(123_456_789)?.least), (381_838_282, 981_640_996));
    /// # Ok::<(), sunzi::logarithm::LogError>(())
    /// ```
    pub fn new(a: impl Int, m: impl Int, questions: usize) -> Result<Self, LogError> {
        let m = Modulus::new(m).ok_or(LogError::BadModulus)?;
        let (a, root) = (m.reduce(a), (m.get() as f64).sqrt() as usize + 1);
        let base = Base::new(a, m, questions as u64);
        let primes = (root as f64 / (root as f64).ln().max(1.0)) as u64;
        let is_possible = (16..=1 << 22).contains(&root) && questions as u64 > primes && a > 0;
        let pays_off = || {
            let small =
                steps(&factor(m.get() - 1), primes) + 10.0 * root as f64 + 40.0 * questions as f64;
            small < steps(&base.radices, questions as u64)
        };
        let small = if is_possible && is_prime(m.get()) == Ok(true) && pays_off() {
            Some(SmallLogs::new(a, m, root, primes)?)
        } else {
            None
        };
        Ok(Self { base, small })
    }

    /// Every x ≥ 0 with aˣ ≡ b (mod m). It fails as the function [`log`] does.
    ///
    /// Cost: at most about √(m/questions), or O(log m) with the faster method of [`Table::new`].
    pub fn log(&self, b: impl Int) -> Result<Exponents, LogError> {
        let b = self.base.m.reduce(b);
        self.small.as_ref().map_or_else(|| self.base.log(b), |small| small.log(b))
    }
}

/// Estimates how many multiplications it takes to find `questions` logarithms. `radices` are the
/// prime factors of the base's order.
#[inline]
fn steps(radices: &[u64], questions: u64) -> f64 {
    let for_a_digit = |&q: &u64| {
        let stride = Shanks::stride(q, questions) as f64;
        stride + questions as f64 * (q as f64 / 2.0 / stride + 100.0)
    };
    radices.iter().map(for_a_digit).sum()
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (base, modulus) = (self.base.a, self.base.m.get());
        f.debug_struct("Table").field("base", &base).field("modulus", &modulus).finish()
    }
}

/// The tuned path modulo a prime p: the logarithms up to √p, to a primitive root, give all others.
///
/// With p = q·x + r, both q·x ≡ −r and (q + 1)·x ≡ x − r. For x above √p, q is in the table, and one
/// of r and x − r is at most half of x.
struct SmallLogs {
    generator: Base,
    /// Each is found when it is first needed, and is `UNKNOWN` until then.
    logs: Vec<AtomicU64>,
    /// The logarithm of a is a multiple of `factor`; the rest of it has an inverse modulo a's order.
    factor: u64,
    order: Modulus,
    inverse: u64,
}

const UNKNOWN: u64 = u64::MAX;

impl SmallLogs {
    /// `root` is about √m, and `primes` estimates how many primes lie below it.
    #[inline]
    fn new(a: u64, m: Modulus, root: usize, primes: u64) -> Result<Self, LogError> {
        let p = m.get();
        let generator = (2..p).find(|&g| order(g, p) == Ok(p - 1)).expect("a prime has one");
        let generator = Base::new(generator, m, primes);
        let logs = (0..=root).map(|x| AtomicU64::new(if x < 2 { 0 } else { UNKNOWN })).collect();
        let (factor, order, inverse) = invert(generator.log(a)?.least.into(), (p - 1).into());
        let order = Modulus::constant(order as u64);
        Ok(Self { generator, logs, factor: factor as u64, order, inverse: inverse as u64 })
    }

    #[inline]
    fn of_a_small(&self, x: u64) -> Result<u64, LogError> {
        match self.logs[x as usize].load(Ordering::Relaxed) {
            UNKNOWN => self.find(x),
            log => Ok(log),
        }
    }

    #[cold]
    #[inline]
    fn find(&self, x: u64) -> Result<u64, LogError> {
        let log = match factor(x)[0] {
            q if q == x => self.generator.log(x)?.least,
            q => (self.of_a_small(q)? + self.of_a_small(x / q)?) % (self.generator.m.get() - 1),
        };
        self.logs[x as usize].store(log, Ordering::Relaxed);
        Ok(log)
    }

    #[inline]
    fn log(&self, mut x: u64) -> Result<Exponents, LogError> {
        let (p, mut log) = (self.generator.m.get(), 0);
        let of_minus_one = (p - 1) / 2;
        while x >= self.logs.len() as u64 {
            let (q, r) = (p / x, p % x);
            let (q, rest, sign) = if r < x - r { (q, r, of_minus_one) } else { (q + 1, x - r, 0) };
            log += sign + (p - 1 - self.of_a_small(q)?);
            x = rest;
        }
        log += self.of_a_small(x)?;
        if x == 0 || log % self.factor != 0 {
            return Err(LogError::NoSolution);
        }
        let least = self.order.product(log / self.factor, self.inverse);
        Ok(Exponents { least, period: Some(self.order.get()) })
    }
}

/// A base, with the baby steps that its logarithms share. Those are taken when they are first needed.
struct Base {
    a: u64,
    m: Modulus,
    /// The part of m that is coprime to a, and the steps in which the powers become 0 modulo the rest.
    coprime: Modulus,
    tail: u64,
    /// The primes of the order, each as often as it divides that.
    radices: Vec<u64>,
    tables: Mutex<Vec<Arc<Shanks>>>,
    questions: u64,
}

impl Base {
    /// Needs a < m. The tables are made for about so many `questions`.
    #[inline]
    fn new(a: u64, m: Modulus, questions: u64) -> Self {
        let (mut coprime, mut tail) = (m.get(), 0);
        while gcd(a, coprime) > 1 {
            (coprime, tail) = (coprime / gcd(a, coprime), tail + 1);
        }
        let radices = factor(order(a, coprime).expect("a is a unit there"));
        Self {
            a,
            m,
            coprime: Modulus::constant(coprime),
            tail,
            radices,
            tables: Mutex::default(),
            questions,
        }
    }

    #[inline]
    fn log(&self, b: u64) -> Result<Exponents, LogError> {
        if let Some(least) = (0..self.tail).find(|&x| self.m.power(self.a, x) == b) {
            return Ok(Exponents { least, period: None });
        } else if b % (self.m.get() / self.coprime.get()) != 0 {
            return Err(LogError::NoSolution);
        }
        let period = self.radices.iter().product();
        let mut least = self.pohlig_hellman(b, period)?;
        while least < self.tail {
            least += period;
        }
        Ok(Exponents { least, period: Some(period) })
    }

    /// The x below the order with aˣ ≡ b modulo the coprime part.
    #[inline]
    fn pohlig_hellman(&self, b: u64, order: u64) -> Result<u64, LogError> {
        let (a, m) = (self.a, self.coprime);
        if m.power(b, order) != m.reduce(1) {
            return Err(LogError::NoSolution);
        }
        let (mut x, mut weight) = (0, 1);
        for &q in &self.radices {
            // b/aˣ is a to the power weight·(digit + q·…).
            let rest = m.product(b, m.power(a, order - x));
            x += weight * self.digit(m.power(rest, order / weight / q), q, order)?;
            weight *= q;
        }
        if m.power(a, x) == m.reduce(b) { Ok(x) } else { Err(LogError::NoSolution) }
    }

    /// The logarithm of b to the power of a that has the prime order q. The caller checks the result.
    #[inline]
    fn digit(&self, b: u64, q: u64, order: u64) -> Result<u64, LogError> {
        // A unit of odd order is 1 modulo every power of 2, so m's odd part tells such units apart.
        let odd = match Montgomery::new(self.coprime.get() >> self.coprime.get().trailing_zeros()) {
            Some(odd) if q > 2 => odd,
            _ => return Ok(u64::from(b != 1)),
        };
        let mut tables = self.tables.lock().unwrap_or_else(PoisonError::into_inner);
        let index = tables.iter().position(|table| table.q == q).unwrap_or(tables.len());
        if index == tables.len() {
            let base = odd.pow(odd.form(self.a), order / q);
            tables.push(Arc::new(Shanks::new(odd, base, q, self.questions)));
        }
        // Other threads may use the tables during this search.
        let table = Arc::clone(&tables[index]);
        drop(tables);
        table.find(odd.form(b))
    }
}

/// Baby and giant steps, for a base of the prime order q. All values are Montgomery forms.
pub(crate) struct Shanks {
    m: Montgomery,
    q: u64,
    stride: u64,
    base: u64,
    /// A hash table, in which 0 is a free slot. A baby has the low bits of its power in the high bits of
    /// its slot, and one more than its exponent below them. So a long table takes half the memory
    /// of a `HashMap`.
    babies: Vec<u64>,
    /// A bit for the low bits of each baby. It fits the cache better, and spares most look-ups.
    seen: Vec<u64>,
    /// One stride backwards.
    back: u64,
}

/// The bits of a slot that hold the exponent.
const EXPONENT_BITS: u32 = 24;

impl Shanks {
    #[inline]
    fn stride(q: u64, questions: u64) -> u64 {
        let most = if questions > 1 { MOST_SHARED_STEPS } else { MOST_BABY_STEPS };
        let balanced = ((q / 2) as f64 * questions.max(1) as f64).sqrt() as u64;
        balanced.clamp(1, most).min(q)
    }

    #[inline]
    pub(crate) fn new(m: Montgomery, base: u64, q: u64, questions: u64) -> Self {
        let stride = Self::stride(q, questions);
        // More free slots make a table quicker, and a short one can afford them.
        let babies = vec![0; (stride + (stride / 4).max((3 * stride).min(1 << 19))) as usize];
        let seen = vec![0; (stride as usize / 4).next_power_of_two()];
        let mut table = Self { m, q, stride, base, babies, seen, back: m.pow(base, q - stride) };
        let (mask, mut power) = (table.seen.len() - 1, m.one);
        for x in 0..stride {
            table.seen[(power as usize / 64) & mask] |= 1 << (power % 64);
            let free = table.slots_for(power).find(|&slot| table.babies[slot] == 0);
            table.babies[free.expect("a fifth of the slots stay free")] =
                power << EXPONENT_BITS | (x + 1);
            power = m.product(power, base);
        }
        table
    }

    /// The slots in the order in which this power tries them.
    #[inline]
    fn slots_for(&self, power: u64) -> impl Iterator<Item = usize> {
        let (hash, len) = (power.wrapping_mul(0x9E37_79B9_7F4A_7C15), self.babies.len());
        let first = ((u128::from(hash) * len as u128) >> 64) as usize;
        (first..len).chain(0..first)
    }

    /// A slot lacks the highest bits of a power, so a match is checked.
    #[inline]
    fn baby(&self, power: u64) -> Option<u64> {
        let taken =
            self.slots_for(power).map(|slot| self.babies[slot]).take_while(|&slot| slot != 0);
        let exponents = taken.map(|slot| (slot ^ power << EXPONENT_BITS).wrapping_sub(1));
        exponents.filter(|&x| x < self.stride).find(|&x| self.m.pow(self.base, x) == power)
    }

    /// The x below q for which the base's power is b.
    #[inline]
    pub(crate) fn find(&self, mut b: u64) -> Result<u64, LogError> {
        let mut x = 0;
        for _ in 0..MOST_GIANT_STEPS {
            let may_be = self.seen[(b as usize / 64) & (self.seen.len() - 1)] >> (b % 64) & 1 == 1;
            if let Some(baby) = may_be.then(|| self.baby(b)).flatten() {
                return Ok(x + baby);
            } else if self.q - x <= self.stride {
                return Err(LogError::NoSolution);
            }
            (b, x) = (self.m.product(b, self.back), x + self.stride);
        }
        Err(LogError::TooHard { prime: self.q })
    }
}

/// Why there is no exponent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LogError {
    /// The modulus is outside 1..=`u64::MAX`.
    BadModulus,
    /// No power has that value. From [`order`], it means that the base and the modulus share a factor.
    NoSolution,
    /// The search reached its bounds. This is no verdict on whether a solution exists.
    TooHard {
        /// The prime of the base's order that is too large.
        prime: u64,
    },
}

impl fmt::Display for LogError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadModulus => write!(f, "the modulus must be from 1 to {}", u64::MAX),
            Self::NoSolution => f.write_str("no solution: no power has that value, or for an order, the base and the modulus share a factor"),
            Self::TooHard { prime } => {
                write!(f, "gave up: the order of the base has the prime {prime}, above 2^46")
            }
        }
    }
}

impl Error for LogError {}
