//! Berlekamp–Massey: the shortest linear recurrence that given terms follow, in integers or modulo a prime.
//!
//! ```
//! use sunzi::{guess, recurrence};
//!
//! let (terms, p) = ([1, 2, 7, 20, 61, 182], 998_244_353);
//! let found = guess::recurrence(terms, p)?;
//! assert_eq!((&found.coefficients[..], found.spare_terms), (&[2, 3][..], 2));
//! assert_eq!(recurrence::nth(&found.coefficients, &found.first, 6, p), Ok(547));
//! # Ok::<(), guess::NotPrime>(())
//! ```
//!
//! Berlekamp and Massey's method keeps a rule that fits the terms so far. When the rule predicts a
//! term wrongly, it is corrected with the help of an earlier rule. That earlier rule was right
//! until one term, where it failed. Shift it so that its failure falls on the new term, and
//! subtract a suitable multiple of it. That cancels the new error, and keeps all the earlier terms
//! right.
//!
//! Almost any 2k terms fit some recurrence of order k. So only terms beyond those are evidence for it.
//!
//! For a rule in integers, it is found modulo large primes, lifted by the Chinese remainder theorem, and
//! then checked.
//!
//! To copy this file by hand: it needs `egcd`, `modular`, `montgomery` and `primes` beside it.

use super::egcd::{Int, signed};
use super::modular::Modulus;
use super::primes::is_prime;
use std::{error::Error, fmt};

/// A recurrence of order k, in the form that `recurrence::nth` takes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guess {
    /// c₁, c₂, …, with aᵢ = c₁·aᵢ₋₁ + c₂·aᵢ₋₂ + … for every i from k on.
    pub coefficients: Vec<u64>,
    /// The first k terms.
    pub first: Vec<u64>,
    /// How many terms there were beyond 2k. Each of them confirms the recurrence. With none, the
    /// terms were too few to tell it from chance.
    pub spare_terms: usize,
}

/// A shortest recurrence that all the terms follow, modulo the prime p. For n terms it takes n·k steps.
///
/// # Errors
///
/// If p is not a prime of up to 64 bits.
pub fn recurrence(
    terms: impl IntoIterator<Item = impl Int>,
    p: impl Int,
) -> Result<Guess, NotPrime> {
    let m = Modulus::new(p).filter(|_| is_prime(p) == Ok(true)).ok_or(NotPrime)?;
    let mut terms: Vec<u64> = terms.into_iter().map(|term| m.reduce(term)).collect();
    let backwards: Vec<u64> = terms.iter().rev().copied().collect();
    // A rule r says that r₀·aᵢ + r₁·aᵢ₋₁ + … is 0. Its r₀ is 1, and its order is its length less one.
    let mut rule = vec![1];
    let mut earlier = Miss { rule: vec![1], inverse: 1, age: 0 };
    for i in 0..terms.len() {
        earlier.age += 1;
        let miss = m.dot(&rule, &backwards[terms.len() - 1 - i..]);
        if miss == 0 {
            continue;
        }
        let needed = earlier.age + earlier.rule.len();
        let outgrown = (needed > rule.len()).then(|| rule.clone());
        rule.resize(rule.len().max(needed), 0);
        let factor = m.get() - m.product(miss, earlier.inverse);
        add_multiple(&mut rule[earlier.age..], factor, &earlier.rule, m);
        if let Some(rule) = outgrown {
            earlier = Miss { rule, inverse: m.inverse(miss).map_err(|_| NotPrime)?, age: 0 };
        }
    }
    let coefficients: Vec<u64> = rule[1..].iter().map(|&r| m.negative(r)).collect();
    let spare_terms = terms.len().saturating_sub(2 * coefficients.len());
    terms.truncate(coefficients.len());
    Ok(Guess { coefficients, first: terms, spare_terms })
}

/// A recurrence with integer coefficients, in the form that `recurrence::nth` and `nth_exact` take.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// c₁, c₂, …, with aᵢ = c₁·aᵢ₋₁ + c₂·aᵢ₋₂ + … for every i from k on.
    pub coefficients: Vec<i128>,
    /// The first k terms.
    pub first: Vec<i128>,
    /// How many terms there were beyond 2k, which is at least one. Each of them confirms the rule.
    pub spare_terms: usize,
}

/// The five largest primes of 64 bits. Their product is above any sum of products of two `i128`.
const PRIMES: [u64; 5] =
    [u64::MAX - 58, u64::MAX - 82, u64::MAX - 94, u64::MAX - 178, u64::MAX - 188];

/// The shortest recurrence with integer coefficients that all the terms follow. For n terms it takes
/// n·k steps.
///
/// # Errors
///
/// If no term is left to confirm the rule, or if the shortest rule needs fractions.
///
/// ```
/// use sunzi::{guess, recurrence};
///
/// let rule = guess::exact([10, 13, 16, 21, 30, 45, 68, 101, 146])?;
/// assert_eq!(rule.coefficients, [4, -6, 4, -1]);
/// assert_eq!(recurrence::nth_exact(&rule.coefficients, &rule.first, 9), Ok(205));
/// # Ok::<(), guess::NoRule>(())
/// ```
pub fn exact(terms: impl IntoIterator<Item = impl Int>) -> Result<Rule, NoRule> {
    let terms: Vec<i128> =
        terms.into_iter().map(signed).collect::<Option<_>>().ok_or(NoRule::TermTooLarge)?;
    let guess =
        |p: u64| (Modulus::constant(p), recurrence(&terms, p).expect("it is a prime").coefficients);
    let mut guesses = PRIMES.map(guess);
    // A prime that happens to divide too much sees too short a rule. It sees too long a one only if it
    // divides a denominator of the true rule.
    guesses.sort_by_key(|(_, rule)| std::cmp::Reverse(rule.len()));
    let [(p, by_p), (q, by_q), ..] = &guesses;
    let order = by_p.len();
    if terms.len() <= 2 * order {
        // No rule in integers is confirmed. The order that the middle prime sees tells whether a rule in
        // fractions would be.
        return Err(if terms.len() <= 2 * guesses[PRIMES.len() / 2].1.len() {
            NoRule::TooFewTerms { terms: terms.len() }
        } else {
            NoRule::NotIntegers
        });
    }
    let coefficients: Vec<i128> =
        by_p.iter().zip(by_q).map(|(&a, &b)| lifted((a, *p), (b, *q))).collect();
    let holds_modulo = |m: Modulus| {
        let oldest_first: Vec<u64> = coefficients.iter().rev().map(|c| m.reduce(c)).collect();
        let terms: Vec<u64> = terms.iter().map(|term| m.reduce(term)).collect();
        terms.windows(order + 1).all(|window| m.dot(&oldest_first, window) == window[order])
    };
    if coefficients.len() < order || !guesses.iter().all(|(m, _)| holds_modulo(*m)) {
        return Err(NoRule::NotIntegers);
    }
    Ok(Rule { coefficients, first: terms[..order].to_vec(), spare_terms: terms.len() - 2 * order })
}

/// The integer nearest to 0 that is a modulo p and b modulo q.
#[inline]
fn lifted((a, p): (u64, Modulus), (b, q): (u64, Modulus)) -> i128 {
    let steps =
        q.product(i128::from(b) - i128::from(a), q.inverse(p.get()).expect("the primes differ"));
    let (x, both) = (
        u128::from(a) + u128::from(p.get()) * u128::from(steps),
        u128::from(p.get()) * u128::from(q.get()),
    );
    if x > both / 2 { -((both - x) as i128) } else { x as i128 }
}

/// The rule as it was before its order last grew.
struct Miss {
    rule: Vec<u64>,
    /// The inverse of the amount by which it missed.
    inverse: u64,
    /// How many terms ago that was.
    age: usize,
}

/// Adds factor·list to the sums, modulo m. The factor is always the same, so factor/m is worked out
/// once, to 64 binary places. A product by that then gives each quotient, or one less, with no division.
#[inline]
fn add_multiple(sums: &mut [u64], factor: u64, list: &[u64], m: Modulus) {
    let (m, factor) = (u128::from(m.get()), u128::from(factor));
    let ratio = u128::from(((factor << 64) / m) as u64);
    for (sum, &x) in sums.iter_mut().zip(list) {
        let quotient = (ratio * u128::from(x)) >> 64;
        let total = factor * u128::from(x) - quotient * m + u128::from(*sum);
        let total = total.min(total.wrapping_sub(m));
        *sum = total.min(total.wrapping_sub(m)) as u64;
    }
}

/// The modulus is not a prime of up to 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NotPrime;

impl fmt::Display for NotPrime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the modulus must be a prime of up to 64 bits")
    }
}

impl Error for NotPrime {}

/// Why the terms give no rule in integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoRule {
    /// A rule of order k needs more than 2k terms to confirm it, and none so short fits.
    TooFewTerms {
        /// How many terms were given.
        terms: usize,
    },
    /// The shortest rule has a coefficient that is a fraction, or has more than 126 bits.
    NotIntegers,
    /// A term does not fit `i128`.
    TermTooLarge,
}

impl fmt::Display for NoRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooFewTerms { terms } => {
                write!(
                    f,
                    "{terms} terms are too few to confirm a linear rule; one of order k needs 2k + 1"
                )
            }
            Self::NotIntegers => f.write_str(
                "the shortest rule has a coefficient that is a fraction, or has more than 126 bits",
            ),
            Self::TermTooLarge => f.write_str("a term does not fit `i128`"),
        }
    }
}

impl Error for NoRule {}
