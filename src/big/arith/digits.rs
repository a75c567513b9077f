//! A number as the coefficients of a transform, and back.
//!
//! The low half of the digits are the real parts, and the high half the imaginary parts. Digits have
//! at most 16 bits, so eight of them are a whole number of bytes, and fit a `u128`.

use super::vector::{Complex, lanes};
use dashu_int::{IBig, Sign, UBig, Word};
use pulp::Simd;
use pulp::bytemuck::{cast_slice, cast_slice_mut};

/// Adding this leaves a value's nearest integer in the low bits of the mantissa.
const ROUNDER: f64 = (3_u64 << 51) as f64;
/// How far a coefficient may lie from an integer. The proof allows ½, and 0.01 is already rare.
const TOLERANCE: f64 = 0.25;

/// Where the digit in this `lane` of a group of eight lies, among the group's 16 real and imaginary
/// parts.
#[inline(always)]
fn place<S: Simd>(lane: usize, part: usize) -> usize {
    lane / lanes::<S>() * 2 * lanes::<S>() + part * lanes::<S>() + lane % lanes::<S>()
}

/// The 16 bytes from `start` on, with zeros past the end.
#[inline(always)]
fn read(bytes: &[u8], start: usize) -> u128 {
    let rest = bytes.get(start..).unwrap_or(&[]);
    match rest.first_chunk() {
        Some(whole) => u128::from_le_bytes(*whole),
        None => rest.iter().rev().fold(0, |n, &byte| n << 8 | u128::from(byte)),
    }
}

/// Writes ±n, in digits from −2^(width − 1) to 2^(width − 1), over all the values.
#[inline(always)]
pub(super) fn split<S: Simd>(sign: Sign, words: &[Word], width: usize, values: &mut [Complex<S>]) {
    let swapped: Vec<Word> =
        words.iter().filter(|_| cfg!(target_endian = "big")).map(|word| word.to_le()).collect();
    let bytes: &[u8] = cast_slice(if cfg!(target_endian = "big") { &swapped } else { words });
    let groups = cast_slice_mut::<_, f64>(values).as_chunks_mut::<16>().0;
    // Adding half the base to every digit, with carries, and taking it from each again, balances them.
    let (half, mask) = (1_u64 << (width - 1), (1_u64 << width) - 1);
    let halves = (0..8).fold(0_u128, |halves, _| halves << width | u128::from(half));
    let (group_mask, offset) = (u128::MAX >> (128 - 8 * width), ROUNDER + half as f64);
    let shifts: [u64; 8] = std::array::from_fn(|lane| (lane % 4 * width) as u64);
    let (scale, mut start, mut carry) = (if sign == Sign::Negative { -1.0 } else { 1.0 }, 0, false);
    for part in 0..2 {
        for group in &mut *groups {
            let mut digits = [0.0; 8];
            if start < bytes.len() || carry {
                let (sum, wrapped) =
                    (read(bytes, start) & group_mask).overflowing_add(halves | u128::from(carry));
                carry = wrapped | (sum > group_mask);
                let fours = [sum as u64, sum.wrapping_shr(4 * width as u32) as u64];
                for lane in 0..8 {
                    let digit = fours[lane / 4].wrapping_shr(shifts[lane] as u32) & mask;
                    digits[lane] = (f64::from_bits(ROUNDER.to_bits() | digit) - offset) * scale;
                }
                start += width;
            }
            for lane in 0..8 {
                group[place::<S>(lane, part)] = digits[lane];
            }
        }
    }
}

/// The number whose digits are the values times `scale`, unless one of those is not near an integer.
#[inline(always)]
pub(super) fn join<S: Simd>(
    simd: S,
    values: &mut [Complex<S>],
    scale: f64,
    width: usize,
) -> Option<IBig> {
    let (scale, rounder, mut doubt) =
        (simd.splat_f64s(scale), simd.splat_f64s(ROUNDER), simd.splat_f64s(0.0));
    for value in values.as_flattened_mut() {
        let exact = simd.mul_f64s(*value, scale);
        *value = simd.add_f64s(exact, rounder);
        doubt = simd
            .max_f64s(doubt, simd.abs_f64s(simd.sub_f64s(simd.sub_f64s(*value, rounder), exact)));
    }
    let groups = cast_slice::<_, i64>(values).as_chunks::<16>().0;
    let len = 2 * groups.len() * width;
    let mut words: Vec<Word> = vec![0; (len + 16).div_ceil(size_of::<Word>())];
    let bytes: &mut [u8] = cast_slice_mut(&mut words);
    // A coefficient is below 2⁴⁵, so two neighbours add up within an i64.
    let (width, rounder) = (width as u32, ROUNDER.to_bits() as i64);
    let (mask, bias) =
        ((1_u64 << (2 * width)) - 1, rounder.wrapping_add(rounder.wrapping_shl(width)));
    let (mut carry, mut start) = (0_i64, 0);
    for part in 0..2 {
        for group in groups {
            let mut twos = [0; 4];
            for (index, two) in twos.iter_mut().enumerate() {
                let (low, high) =
                    (group[place::<S>(2 * index, part)], group[place::<S>(2 * index + 1, part)]);
                carry = carry
                    .wrapping_add(low.wrapping_add(high.wrapping_shl(width)).wrapping_sub(bias));
                *two = carry as u64 & mask;
                carry = carry.wrapping_shr(2 * width);
            }
            let fours = [
                twos[0] | twos[1].wrapping_shl(2 * width),
                twos[2] | twos[3].wrapping_shl(2 * width),
            ];
            let eight = u128::from(fours[0]) | u128::from(fours[1]).wrapping_shl(4 * width);
            bytes[start..][..16].copy_from_slice(&eight.to_le_bytes());
            start += width as usize;
        }
    }
    // The last carry is the top of a number in two's complement.
    bytes[len..].fill(if carry < 0 { 0xFF } else { 0 });
    bytes[len..][..8].copy_from_slice(&carry.to_le_bytes());
    let flip = if carry < 0 { Word::MAX } else { 0 };
    words.iter_mut().for_each(|word| *word = Word::from_le(*word) ^ flip);
    let size = IBig::from(UBig::from_words(&words));
    (simd.reduce_max_f64s(doubt) < TOLERANCE).then(|| if carry < 0 { -(size + 1_u8) } else { size })
}
