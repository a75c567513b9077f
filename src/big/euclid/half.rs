//! The half-gcd. The early quotients of Euclid's algorithm depend only on the leading bits, so they
//! are found recursively from those, gathered in a matrix, and applied with a few fast products.

use super::lehmer::{self, SLACK};
use crate::big::arith::{self, Columns, bits, threads};
use crate::big::{IBig, UBig};
use dashu_int::ops::UnsignedAbs;
use itertools::Itertools;

/// Up to this many bits, going word by word is faster.
const LEHMER_BITS: usize = 64 * 96;
/// From this many bits on, a reduction is worth waking the other threads for.
const PARALLEL_BITS: usize = 1 << 16;
const IDENTITY: [[IBig; 2]; 2] = [[IBig::ONE, IBig::ZERO], [IBig::ZERO, IBig::ONE]];

/// Two numbers on their way to the gcd, the larger first. Each is the combination of the two
/// inputs that its row gives. The rows keep the determinant ±1, so the gcd is kept even where
/// leading bits gave a wrong quotient: a poor guess costs time, never correctness.
pub(super) struct Reduction {
    pub(super) values: [UBig; 2],
    pub(super) rows: [[IBig; 2]; 2],
}

impl Reduction {
    pub(super) fn new(a: UBig, b: UBig) -> Self {
        Self::sorted([a.into(), b.into()], IDENTITY)
    }

    fn sorted([a, b]: [IBig; 2], [first, second]: [[IBig; 2]; 2]) -> Self {
        let positive = |value: IBig, row: [IBig; 2]| {
            (row.map(|entry| entry * value.sign()), value.unsigned_abs())
        };
        let (mut larger, mut smaller) = (positive(a, first), positive(b, second));
        if larger.1 < smaller.1 {
            std::mem::swap(&mut larger, &mut smaller);
        }
        Self { values: [larger.1, smaller.1], rows: [larger.0, smaller.0] }
    }

    /// Brings the smaller value down to half the larger one's length, or takes one step if it is there
    /// already. So a few dozen calls reach the gcd, however long the quotients are.
    pub(super) fn shorten(&mut self) {
        let length = bits(&self.values[0]);
        if bits(&self.values[1]) <= length / 2 + SLACK {
            return self.divide();
        }
        threads::in_the_pool(length >= PARALLEL_BITS, || self.reduce(length / 2));
    }

    /// One step of Euclid's algorithm. Needs a smaller value above 0.
    fn divide(&mut self) {
        let (quotient, remainder) = arith::div_rem(&self.values[0], &self.values[1]);
        for column in 0..2 {
            self.rows[0][column] -= arith::mul_signed(quotient.as_ibig(), &self.rows[1][column]);
        }
        self.values[0] = remainder;
        self.values.swap(0, 1);
        self.rows.swap(0, 1);
    }

    /// Goes on until the smaller value is within [`SLACK`] of `goal` bits, which is half of the
    /// larger one's or more.
    fn reduce(&mut self, goal: usize) {
        let length = bits(&self.values[0]);
        while bits(&self.values[1]) > goal + SLACK {
            let now = bits(&self.values[0]);
            // The leading 2k bits decide the quotients that remove k.
            let remove = if length <= LEHMER_BITS {
                now - goal
            } else {
                (now - goal).min(length / 4 + 4 * SLACK)
            };
            match self.after_removing(remove) {
                next if next.values[0] < self.values[0] => *self = next,
                _ => self.divide(),
            }
        }
    }

    /// The reduction whose values are about `remove` bits shorter. New rows are found from the leading
    /// bits alone, and are then multiplied by the low bits and by the old rows.
    ///
    /// The low bits and the old rows are known from the start, so a second thread transforms them while
    /// this one looks for the new rows.
    fn after_removing(&self, remove: usize) -> Self {
        let (length, entry_bits) = (bits(&self.values[0]), remove + SLACK);
        let shift = length.saturating_sub(2 * remove + 8);
        let [(a_low, a), (b_low, b)] = self.values.clone().map(|value| value.split_bits(shift));
        let (pieces, piece_bits) = in_pieces([a_low, b_low], shift, entry_bits);
        let mut columns =
            pieces.iter().map(|pair| pair.each_ref().map(UBig::as_ibig)).collect_vec();
        if self.rows != IDENTITY {
            columns.extend([0, 1].map(|column| [&self.rows[0][column], &self.rows[1][column]]));
        }
        let reduce_leading = || {
            if length <= LEHMER_BITS {
                let (values, rows) = lehmer::reduce([a, b], length - shift - remove);
                return Self::sorted(values, rows);
            }
            let mut leading = Self::new(a, b);
            leading.reduce(length - shift - remove);
            leading
        };
        let on_two_threads = length > LEHMER_BITS && threads::is_in_a_pool();
        let (Self { values: [a, b], rows: [first, second] }, columns) =
            threads::join(on_two_threads, reduce_leading, || Columns::new(columns, entry_bits));
        let apply = |leading: UBig, row: [IBig; 2]| {
            let mut dots = columns.dots(row.each_ref());
            // If the old rows are the identity, no dot products follow the pieces', and the row stays.
            let row = dots.split_off(pieces.len()).try_into().unwrap_or(row);
            let low = dots.into_iter().rfold(IBig::ZERO, |upper, dot| (upper << piece_bits) + dot);
            (low + (leading << shift), row)
        };
        let ((a, first), (b, second)) =
            threads::join(on_two_threads, || apply(a, first), || apply(b, second));
        Self::sorted([a, b], [first, second])
    }
}

/// Returns the low bits as one piece or two, lowest first, and the length of a piece. Low bits that are
/// much longer than the rows' entries are cut in half, if a shorter transform then holds each product.
fn in_pieces(low: [UBig; 2], low_bits: usize, entry_bits: usize) -> (Vec<[UBig; 2]>, usize) {
    let half = low_bits.div_ceil(2);
    if low_bits < LEHMER_BITS
        || low_bits < entry_bits * 3 / 2
        || arith::capacity(entry_bits + half + 1) > entry_bits + low_bits
    {
        return (vec![low], low_bits);
    }
    let [(a_low, a), (b_low, b)] = low.map(|n| n.split_bits(half));
    (vec![[a_low, b_low], [a, b]], half)
}
