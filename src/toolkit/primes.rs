//! Primes: a test and factors for every `u64`, divisors, Euler's φ, and the sieve of Eratosthenes.
//!
//! ```
//! use sunzi::primes;
//!
//! assert_eq!(primes::factors(360)?, [2, 2, 2, 3, 3, 5]);
//! assert_eq!(primes::in_range(90..)?.next(), Some(97));
//! # Ok::<(), primes::OutOfRange>(())
//! ```
//!
//! Modulo a prime, the only square roots of 1 are ±1. Miller and Rabin's test looks for any other
//! among the powers of a base. Seven known bases detect every composite below 2⁶⁴, and three are
//! enough below 2³².
//!
//! Pollard's rho iterates x → x² + c modulo n. Modulo an unknown prime factor p of n, this sequence
//! repeats within about √p steps. Then p divides the difference of two iterates, where a gcd finds it.
//!
//! To copy this file by hand: it needs `egcd` and `montgomery` beside it.

use super::egcd::{Int, gcd, signed};
use super::montgomery::{Montgomery, word_inverse};
use std::ops::{Bound, RangeBounds};
use std::{error::Error, fmt};

/// Whether n is prime. No number below 2 is.
///
/// Cost: O(log n).
///
/// # Errors
///
/// If n is above `u64::MAX`.
///
/// ```
/// assert_eq!(sunzi::primes::is_prime(u64::MAX - 58), Ok(true));
/// assert_eq!(sunzi::primes::is_prime(-7), Ok(false));
/// ```
pub fn is_prime(n: impl Int) -> Result<bool, OutOfRange> {
    match n.split() {
        (true, _) | (_, 0) => Ok(false),
        _ => positive(n, u64::MAX).map(miller_rabin),
    }
}

/// The prime factors of n in increasing order, each as often as it divides n. It takes about n^¼ steps.
///
/// # Errors
///
/// If n is outside 1..=`u64::MAX`. The same holds for [`prime_powers`], [`divisors`] and [`phi`].
///
/// ```
/// assert_eq!(sunzi::primes::factors(360), Ok(vec![2, 2, 2, 3, 3, 5]));
/// ```
pub fn factors(n: impl Int) -> Result<Vec<u64>, OutOfRange> {
    positive(n, u64::MAX).map(factor)
}

/// The pairs (p, e) whose powers pᵉ multiply to n, by increasing p.
///
/// Cost: about n^¼ steps.
///
/// ```
/// assert_eq!(sunzi::primes::prime_powers(360), Ok(vec![(2, 3), (3, 2), (5, 1)]));
/// ```
pub fn prime_powers(n: impl Int) -> Result<Vec<(u64, u32)>, OutOfRange> {
    positive(n, u64::MAX).map(powers)
}

/// The divisors of n, in increasing order. There are at most 184,320.
///
/// Cost: about n^¼ steps, and sorting the divisors.
///
/// ```
/// assert_eq!(sunzi::primes::divisors(12), Ok(vec![1, 2, 3, 4, 6, 12]));
/// ```
pub fn divisors(n: impl Int) -> Result<Vec<u64>, OutOfRange> {
    let mut divisors = vec![1];
    for (p, e) in prime_powers(n)? {
        for index in 0..divisors.len() * e as usize {
            divisors.push(divisors[index] * p);
        }
    }
    divisors.sort_unstable();
    Ok(divisors)
}

/// Euler's φ: how many of 1..=n are coprime to n.
///
/// Cost: about n^¼ steps.
///
/// ```
/// assert_eq!(sunzi::primes::phi(12), Ok(4));
/// ```
pub fn phi(n: impl Int) -> Result<u64, OutOfRange> {
    positive(n, u64::MAX).map(totient)
}

/// [`phi`], for n ≥ 1.
#[inline]
pub(crate) fn totient(n: u64) -> u64 {
    phi_of_powers(powers(n))
}

#[inline]
fn phi_of_powers(powers: Vec<(u64, u32)>) -> u64 {
    powers.into_iter().map(|(p, e)| p.pow(e - 1) * (p - 1)).product()
}

fn positive(n: impl Int, most: u64) -> Result<u64, OutOfRange> {
    match n.split() {
        (false, n) if (1..=most.into()).contains(&n) => Ok(n as u64),
        _ => Err(OutOfRange { most }),
    }
}

#[inline]
fn miller_rabin(n: u64) -> bool {
    let m = match Montgomery::new(n) {
        Some(m) if n > 1 => m,
        _ => return n == 2,
    };
    // The bases of Jaeschke and of Jim Sinclair. Most composites fail the first.
    match n >> 32 {
        0 => passes(n, m, [2, 7, 61]),
        _ => {
            passes(n, m, [2])
                && passes(n, m, [325, 9375, 28_178, 450_775, 9_780_504, 1_795_265_022])
        }
    }
}

#[inline]
fn passes<const N: usize>(n: u64, m: Montgomery, bases: [u64; N]) -> bool {
    let (twos, bases) = ((n - 1).trailing_zeros(), bases.map(|base| m.form(base)));
    let mut powers = m.powers(bases, (n - 1) >> twos);
    let mut passed = [false; N];
    for index in 0..N {
        passed[index] = bases[index] == 0 || powers[index] == m.one;
    }
    // Side by side, as in `powers`.
    for _ in 0..twos {
        for (x, passed) in powers.iter_mut().zip(&mut passed) {
            *passed |= *x == n - m.one;
            *x = m.product(*x, *x);
        }
    }
    passed == [true; N]
}

/// The odd primes below 256 as (p, p⁻¹ mod 2⁶⁴, limit). Multiplying by that inverse divides the
/// multiples of p, and takes every other number above the limit.
const TRIALS: [(u64, u64, u64); 53] = {
    let (mut trials, mut len, mut p) = ([(0, 0, 0); 53], 0, 3);
    while len < 53 {
        let mut divisor = 3;
        while p % divisor != 0 {
            divisor += 2;
        }
        if divisor == p {
            trials[len] = (p, word_inverse(p), u64::MAX / p);
            len += 1;
        }
        p += 2;
    }
    trials
};

/// [`factors`], for n ≥ 1.
#[inline]
pub(crate) fn factor(n: u64) -> Vec<u64> {
    powers(n).into_iter().flat_map(|(p, e)| (0..e).map(move |_| p)).collect()
}

/// [`prime_powers`], for n ≥ 1.
#[inline]
pub(crate) fn powers(n: u64) -> Vec<(u64, u32)> {
    let (mut powers, mut rest) = (Vec::new(), n >> n.trailing_zeros());
    if rest < n {
        powers.push((2, n.trailing_zeros()));
    }
    for &(p, inverse, limit) in &TRIALS {
        let mut e = 0;
        while rest.wrapping_mul(inverse) <= limit {
            (rest, e) = (rest.wrapping_mul(inverse), e + 1);
        }
        if e > 0 {
            powers.push((p, e));
        } else if rest < p {
            break;
        }
    }
    while rest > 1 {
        let (mut p, mut e) = (rest, 0);
        while p >> 16 != 0 && !miller_rabin(p) {
            p = (1..).find_map(|c| rho(p, c)).expect("some c splits a composite");
        }
        while rest > 1 && rest % p == 0 {
            (rest, e) = (rest / p, e + 1);
        }
        powers.push((p, e));
    }
    powers.sort_unstable();
    powers
}

/// A proper divisor of the odd composite n, unless all its primes repeat at the same step.
///
/// Each walker is compared with a marker that jumps to it at every power of two, as in `cycle`.
/// Two things gain time. The differences are multiplied up, for one gcd a batch. And a step only
/// waits for its product, so two walkers, with different c, cost little more than one.
#[inline]
fn rho(n: u64, c: u64) -> Option<u64> {
    const BATCH: u64 = 128;
    let m = Montgomery::new(n)?;
    let step = |x: u64, c: u64| {
        let square = m.product(x, x);
        if square >= c { square - c } else { n - c + square }
    };
    let advance = |[x, y]: [u64; 2]| [step(x, 2 * c), step(y, 2 * c + 1)];
    let (mut walkers, mut stretch) = ([c, c], 8);
    loop {
        let markers = walkers;
        let gaps = |[x, y]: [u64; 2]| [x.abs_diff(markers[0]), y.abs_diff(markers[1])];
        for _ in 0..(stretch / BATCH).max(1) {
            let (start, mut product) = (walkers, 1);
            for _ in 0..stretch.min(BATCH) {
                walkers = advance(walkers);
                let [x, y] = gaps(walkers);
                product = m.product(product, m.product(x, y));
            }
            if gcd(product, n) > 1 {
                // The batch may have caught every prime, so go through it again step by step.
                let again = std::iter::successors(Some(advance(start)), |&w| Some(advance(w)));
                let divisor = again.flat_map(gaps).map(|gap| gcd(gap, n)).find(|&d| d > 1);
                return divisor.filter(|&d| d < n);
            }
        }
        stretch *= 2;
    }
}

/// The primes in a range such as `..=n`, `a..b` or `a..`, in increasing order. It needs only a few
/// MB of memory. An open range ends at `u64::MAX`. It costs in proportion to how far you iterate,
/// so `in_range(n..)?.next()` is a quick way to the next prime.
///
/// # Errors
///
/// If the range reaches above `u64::MAX`.
///
/// ```
/// assert!(sunzi::primes::in_range(10..20)?.eq([11, 13, 17, 19]));
/// assert_eq!(sunzi::primes::in_range(..=1_000_000)?.count(), 78_498);
/// # Ok::<(), sunzi::primes::OutOfRange>(())
/// ```
pub fn in_range<T: Int>(
    range: impl RangeBounds<T>,
) -> Result<impl Iterator<Item = u64>, OutOfRange> {
    let low = end_of(range.start_bound(), 1).unwrap_or(0).max(0);
    let high = end_of(range.end_bound(), -1).unwrap_or(u64::MAX.into());
    // An empty range is no error, however large its ends are.
    let high = positive(if low > high { 1 } else { high.max(1) }, u64::MAX)?;
    let two = Some(2).filter(|_| (low..=high.into()).contains(&2));
    Ok(two.into_iter().chain(OddPrimes {
        small: Vec::new(),
        limit: 1,
        segment: FIRST_SEGMENT,
        next: (low.max(3) / 2).min(i128::from(u64::MAX)) as u64,
        end: high / 2 + high % 2,
        start: 0,
        words: Vec::new(),
        index: 0,
        word: 0,
    }))
}

/// A range's first or last number. One that is too large for `i128` is too large for us anyway.
fn end_of<T: Int>(bound: Bound<&T>, inward: i128) -> Option<i128> {
    match bound {
        Bound::Included(end) => Some(signed(end).unwrap_or(i128::MAX)),
        Bound::Excluded(end) => Some(signed(end).unwrap_or(i128::MAX).saturating_add(inward)),
        Bound::Unbounded => None,
    }
}

/// Segments double from the first length to the longest. They have a bit for each odd number, so the
/// longest takes 32 KiB, which the fastest cache holds.
const FIRST_SEGMENT: u64 = 1 << 5;
const LONGEST_SEGMENT: u64 = 1 << 18;
/// No larger prime strikes its multiples.
const MOST_LIMIT: u64 = 1 << 20;

/// The sieve of Eratosthenes, a segment at a time. The odd number 2i + 1 has the place i.
struct OddPrimes {
    /// The primes up to `limit` strike their multiples. What they leave above its square is tested.
    small: Vec<u32>,
    limit: u64,
    /// The next segment's length.
    segment: u64,
    /// The places that are still to sieve.
    next: u64,
    end: u64,
    /// The segment's first place, and a bit for each that is not struck.
    start: u64,
    words: Vec<u64>,
    /// How many words were begun, and what is left of the last.
    index: usize,
    word: u64,
}

impl OddPrimes {
    #[inline]
    fn sieve_the_next_segment(&mut self) {
        let (start, len) = (self.next, self.segment.min(self.end - self.next));
        // A short segment is not worth the time that it takes to find many primes.
        let root = (2.0 * (start + len) as f64).sqrt() as u64 + 1;
        let worthwhile = (16 * self.segment).min(MOST_LIMIT);
        if self.limit < root.min(worthwhile) {
            self.limit = (root + root / 4).min(worthwhile);
            self.small = Sieve::new(self.limit).expect("the limit is in range").primes;
        }
        self.segment = (2 * self.segment).min(LONGEST_SEGMENT);
        let mut words = vec![u64::MAX; (len / 64) as usize];
        words.push((1 << (len % 64)) - 1);
        for p in self.small.iter().skip(1).map(|&p| u64::from(p)) {
            // The odd multiples of p are p places apart, and the first to strike is p².
            let square = p * p / 2;
            let mut place =
                if square >= start { square - start } else { p - 1 - (start - square - 1) % p };
            if place < p && p < 64 {
                strike_by_words(&mut words, place, p);
                continue;
            }
            while place < len {
                words[(place / 64) as usize] &= !(1 << (place % 64));
                place += p;
            }
        }
        (self.start, self.next, self.words, self.index) = (start, start + len, words, 0);
    }
}

/// Clears every p-th bit from this place on, where place < p < 64. Such primes do most of the
/// striking, and a comb with a tooth at every p-th bit does a whole word at once.
#[inline]
fn strike_by_words(words: &mut [u64], mut place: u64, p: u64) {
    let comb = (0..64).step_by(p as usize).fold(0_u64, |comb, bit| comb | (1 << bit));
    let drift = 64 % p;
    for word in words {
        *word &= !(comb << place);
        place = if place < drift { place + p - drift } else { place - drift };
    }
}

impl Iterator for OddPrimes {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        loop {
            if self.word != 0 {
                let bit = 64 * (self.index as u64 - 1) + u64::from(self.word.trailing_zeros());
                self.word &= self.word - 1;
                let n = 2 * (self.start + bit) + 1;
                if n <= self.limit * self.limit || miller_rabin(n) {
                    return Some(n);
                }
            } else if let Some(&word) = self.words.get(self.index) {
                (self.word, self.index) = (word, self.index + 1);
            } else if self.next < self.end {
                self.sieve_the_next_segment();
            } else {
                return None;
            }
        }
    }
}

/// The least prime factor of every number up to a limit, for many questions about small numbers.
#[derive(Clone, Debug)]
pub struct Sieve {
    least: Vec<u32>,
    primes: Vec<u32>,
}

impl Sieve {
    /// Sieves 1..=limit in linear time and 4 bytes a number.
    ///
    /// # Errors
    ///
    /// If the limit is outside 1..=2²⁸. The methods fail for an n above the limit.
    ///
    /// ```
    /// let sieve = sunzi::primes::Sieve::new(20)?;
    /// assert_eq!(sieve.primes(), [2, 3, 5, 7, 11, 13, 17, 19]);
    /// assert_eq!((sieve.least_factor(15)?, sieve.phi(15)?), (3, 8));
    /// assert_eq!(sieve.factors(12)?, [2, 2, 3]);
    /// # Ok::<(), sunzi::primes::OutOfRange>(())
    /// ```
    pub fn new(limit: impl Int) -> Result<Self, OutOfRange> {
        let limit = positive(limit, 1 << 28)? as usize;
        let (mut least, mut primes) = (vec![1; limit + 1], Vec::new());
        for n in 2..=limit {
            if least[n] == 1 {
                least[n] = n as u32;
                primes.push(n as u32);
            }
            // Each composite is struck once, as its least prime times the rest.
            let most = least[n].min((limit / n) as u32);
            primes.iter().take_while(|&&p| p <= most).for_each(|&p| least[n * p as usize] = p);
        }
        Ok(Self { least, primes })
    }

    /// The primes up to the limit, in increasing order.
    ///
    /// Cost: O(1).
    pub fn primes(&self) -> &[u32] {
        &self.primes
    }

    /// Whether n is prime, which no number below 2 is.
    ///
    /// Cost: O(1).
    pub fn is_prime(&self, n: impl Int) -> Result<bool, OutOfRange> {
        Ok(!n.split().0 && n.split().1 > 1 && u128::from(self.least_factor(n)?) == n.split().1)
    }

    /// The least prime that divides n: n itself for a prime, and 1 for 1.
    ///
    /// Cost: O(1).
    pub fn least_factor(&self, n: impl Int) -> Result<u64, OutOfRange> {
        Ok(self.least[self.index(n)?].into())
    }

    /// As [`factors`], in O(log n).
    pub fn factors(&self, n: impl Int) -> Result<Vec<u64>, OutOfRange> {
        let (mut n, mut primes) = (self.index(n)?, Vec::new());
        while n > 1 {
            primes.push(self.least[n].into());
            n /= self.least[n] as usize;
        }
        Ok(primes)
    }

    /// As [`prime_powers`], in O(log n).
    pub fn prime_powers(&self, n: impl Int) -> Result<Vec<(u64, u32)>, OutOfRange> {
        let mut powers: Vec<(u64, u32)> = Vec::new();
        for p in self.factors(n)? {
            match powers.last_mut() {
                Some((last, e)) if *last == p => *e += 1,
                _ => powers.push((p, 1)),
            }
        }
        Ok(powers)
    }

    /// Möbius's μ: 0 if the square of a prime divides n, and otherwise (−1)ᵏ for an n with k prime factors.
    ///
    /// Cost: O(log n).
    ///
    /// ```
    /// let sieve = sunzi::primes::Sieve::new(20)?;
    /// assert_eq!([sieve.mobius(1)?, sieve.mobius(2)?, sieve.mobius(12)?, sieve.mobius(15)?], [1, -1, 0, 1]);
    /// # Ok::<(), sunzi::primes::OutOfRange>(())
    /// ```
    pub fn mobius(&self, n: impl Int) -> Result<i64, OutOfRange> {
        let (mut n, mut sign) = (self.index(n)?, 1);
        while n > 1 {
            let p = self.least[n];
            n /= p as usize;
            sign = if self.least[n] == p { 0 } else { -sign };
        }
        Ok(sign)
    }

    /// As [`phi`], in O(log n).
    pub fn phi(&self, n: impl Int) -> Result<u64, OutOfRange> {
        self.prime_powers(n).map(phi_of_powers)
    }

    fn index(&self, n: impl Int) -> Result<usize, OutOfRange> {
        positive(n, self.least.len() as u64 - 1).map(|n| n as usize)
    }
}

/// A number is outside 1..=most.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfRange {
    /// The largest that is taken.
    pub most: u64,
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the number must be from 1 to {}", self.most)
    }
}

impl Error for OutOfRange {}
