//! The half-gcd. The early quotients of Euclid's algorithm depend only on the leading bits, so they
//! are found recursively from those, gathered in a matrix, and applied with a few fast products.

use super::lehmer::{self, SLACK};
use crate::big::arith::{self, bits};
use crate::big::{IBig, UBig};
use dashu_int::ops::UnsignedAbs;

/// Up to this many bits, going word by word is faster.
const LEHMER_BITS: usize = 64 * 96;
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

    /// Halves the length of the smaller value, or takes one step with a long quotient.
    pub(super) fn shorten(&mut self) {
        let length = bits(&self.values[0]);
        if bits(&self.values[1]) + SLACK < length {
            return self.divide();
        }
        self.reduce(length / 2);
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
            let shift = now.saturating_sub(2 * remove + 8);
            let [(a_low, a), (b_low, b)] = self.values.clone().map(|value| value.split_bits(shift));
            let leading = if length <= LEHMER_BITS {
                let (values, rows) = lehmer::reduce([a, b], now - shift - remove);
                Self::sorted(values, rows)
            } else {
                let mut leading = Self::new(a, b);
                leading.reduce(now - shift - remove);
                leading
            };
            match self.followed_by(leading, shift, [a_low, b_low]) {
                next if next.values[0] < self.values[0] => *self = next,
                _ => self.divide(),
            }
        }
    }

    /// Applies the reduction that was found for the `leading` bits to the whole values. Those bits
    /// stand `shift` places above the `low` ones.
    fn followed_by(&self, leading: Self, shift: usize, low: [UBig; 2]) -> Self {
        let Self { values: [a, b], rows } = leading;
        let [[p, q], [r, s]] = &rows;
        let ([low_a, low_b], rows) = if self.rows == IDENTITY {
            (arith::rows_times_halves([[p, q], [r, s]], low), rows)
        } else {
            // The new rows times three columns: the low bits, and the two of the old rows.
            let old = |column: usize| [&self.rows[0][column], &self.rows[1][column]];
            let columns = [low.each_ref().map(UBig::as_ibig), old(0), old(1)];
            let [low, [p, r], [q, s]] = arith::rows_times([[p, q], [r, s]], columns);
            (low, [[p, q], [r, s]])
        };
        Self::sorted([low_a + (a << shift), low_b + (b << shift)], rows)
    }
}
