//! Products, quotients and decimals of long numbers.
//!
//! Short operands go straight to dashu. From a few dozen words on, nearly all of the tree's time
//! is multiplication, and these go through a transform of our own, which is several times faster
//! there, uses every core and the widest vectors, and can wrap around. Each is tested against
//! dashu's plain operator.

mod buffer;
pub(crate) mod decimal;
mod digits;
mod divide;
mod fft;
mod multiply;
mod spectrum;
pub(crate) mod threads;
mod vector;

pub(crate) use divide::{div_rem, fraction, reduce, rem};
pub(crate) use multiply::{
    Columns, add_fractions, dot, fractions_times, mul, mul_both, mul_signed,
};
pub(crate) use spectrum::capacity;
pub(crate) use threads::join;

use dashu_int::{IBig, UBig, Word, ops::BitTest};

pub(crate) fn bits(n: &UBig) -> usize {
    n.bit_len()
}

/// The bits of the number's size, without its sign.
pub(crate) fn signed_bits(n: &IBig) -> usize {
    let (_, words) = n.as_sign_words();
    words.last().map_or(0, |top| words.len() * Word::BITS as usize - top.leading_zeros() as usize)
}

/// The length in 64-bit words, whatever the machine's own word is.
pub(crate) fn words(n: &UBig) -> usize {
    n.bit_len().div_ceil(64)
}

#[cfg(test)]
mod tests;
