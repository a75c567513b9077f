//! Decimal digits to and from long numbers: split at a power of ten, and do the halves in parallel.

use super::divide::Divisor;
use super::multiply::Factor;
use super::{UBig, bits, join, mul, threads, words};

/// Up to this many digits, dashu is as fast.
const PLAIN_DIGITS: usize = 1500;

/// How to halve a number of `digits` digits until the pieces are plain: the digits of a piece, and
/// the powers of ten to split at, smallest first.
fn splits(digits: usize) -> (usize, Vec<UBig>) {
    let levels = digits.div_ceil(PLAIN_DIGITS).next_power_of_two().ilog2() as usize;
    let piece = digits.div_ceil(1 << levels);
    let mut powers = Vec::new();
    for _ in 0..levels {
        powers.push(powers.last().map_or_else(|| UBig::from(10_u8).pow(piece), |p| mul(p, p)));
    }
    (piece, powers)
}

/// The value of a run of ASCII digits.
pub(crate) fn parse(digits: &str) -> UBig {
    fn halves(digits: &str, piece: usize, powers: &[Factor]) -> UBig {
        let Some((power, smaller)) = powers.split_last() else {
            return digits.parse().unwrap_or_default();
        };
        let (high, low) = digits.split_at(digits.len().saturating_sub(piece << smaller.len()));
        let (high, low) = join(
            smaller.len() > 2,
            || halves(high, piece, smaller),
            || halves(low, piece, smaller),
        );
        power.times(&high) + low
    }
    if let Ok(word) = digits.parse::<u64>() {
        return word.into();
    } else if digits.len() <= 4 * PLAIN_DIGITS {
        return halves(digits, 0, &[]);
    }
    threads::in_the_pool(true, || {
        let (piece, powers) = splits(digits.len());
        let factor = |index: usize| Factor::new(powers[index].clone(), 2 * bits(&powers[index]));
        halves(digits, piece, &threads::map(powers.len(), 1, factor))
    })
}

/// The digits of some numbers, which share the powers of ten and their reciprocals.
pub(crate) fn print(numbers: &[&UBig]) -> Vec<String> {
    /// Padded with zeros to `piece << divisors.len()` digits.
    fn halves(n: &UBig, piece: usize, divisors: &[Divisor]) -> String {
        let Some((divisor, smaller)) = divisors.split_last() else {
            return format!("{n:0piece$}");
        };
        let (high, low) = divisor.div_rem(n);
        let (high, low) = join(
            smaller.len() > 2,
            || halves(&high, piece, smaller),
            || halves(&low, piece, smaller),
        );
        high + &low
    }
    // log₁₀ 2 < 0.30103
    let digits =
        (numbers.iter().map(|n| bits(n)).max().unwrap_or(0) as u64 * 30_103 / 100_000 + 1) as usize;
    if digits <= 4 * PLAIN_DIGITS {
        return numbers.iter().map(|n| n.to_string()).collect();
    }
    threads::in_the_pool(true, || {
        let (piece, powers) = splits(digits);
        let divisors = threads::map(powers.len(), 1, |level| {
            let (power, quotient_bits) = (powers[level].clone(), bits(&powers[level]));
            let is_seldom_used = numbers.len() << (powers.len() - 1 - level) <= 4;
            match is_seldom_used {
                true => Divisor::for_few_uses(power, quotient_bits),
                false => Divisor::new(power, quotient_bits),
            }
        });
        let one = |n: &UBig| match words(n) <= 100 {
            true => n.to_string(),
            false => halves(n, piece, &divisors).trim_start_matches('0').to_owned(),
        };
        threads::map(numbers.len(), 1, |index| one(numbers[index]))
    })
}
