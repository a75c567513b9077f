//! Decimal digits to and from long numbers: split at a power of ten, and do the halves in parallel.

use super::divide::Divisor;
use super::multiply::Factor;
use super::{UBig, bits, join, mul, threads};

/// Up to this many digits, dashu is as fast.
const PLAIN_DIGITS: usize = 1500;

/// dashu prints a number of up to this many bits as fast, without any halving.
const LONG_BITS: usize = 20_000;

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

/// The digits of some numbers. Converting them in one call lets them share the powers of ten and
/// their reciprocals.
pub(crate) fn print(numbers: &[&UBig]) -> Vec<String> {
    let is_long = |n: &UBig| bits(n) > LONG_BITS;
    let long: Vec<_> = numbers.iter().filter(|n| is_long(n)).map(|&n| n.clone()).collect();
    let mut printed = threads::in_the_pool(!long.is_empty(), || print_long(long)).into_iter();
    let one =
        |&n: &&UBig| if is_long(n) { printed.next().unwrap_or_default() } else { n.to_string() };
    numbers.iter().map(one).collect()
}

/// Halves all the pieces, level by level, so that each divisor can be freed as soon as it has served.
fn print_long(mut pieces: Vec<UBig>) -> Vec<String> {
    let Some(most_bits) = pieces.iter().map(bits).max() else { return Vec::new() };
    // log₁₀ 2 < 0.30103
    let (width, mut powers) = splits((most_bits as u64 * 30_103 / 100_000 + 1) as usize);
    let pieces_a_number = 1 << powers.len();
    let prepare = |power: UBig, uses: usize| match bits(&power) {
        bits if uses <= 4 => Divisor::for_few_uses(power, bits),
        bits => Divisor::new(power, bits),
    };
    let mut next = powers.pop().map(|power| prepare(power, pieces.len()));
    while let Some(divisor) = next {
        let halve = |index: usize| <[UBig; 2]>::from(divisor.div_rem(&pieces[index]));
        let halves;
        (halves, next) = join(
            true,
            || threads::map(pieces.len(), pieces.len() / 64, halve),
            || powers.pop().map(|power| prepare(power, 2 * pieces.len())),
        );
        pieces = halves.into_flattened();
    }
    let texts = threads::map(pieces.len(), 8, |index| format!("{:0width$}", pieces[index]));
    drop(pieces);
    let whole = |texts: &[String]| {
        let mut text = texts.concat();
        text.drain(..text.len() - text.trim_start_matches('0').len());
        text
    };
    texts.chunks(pieces_a_number).map(whole).collect()
}
