//! An integer, or else what can be said of one that is too long to write out.

use crate::big::{IBig, mul_signed};
use dashu_int::Word;

#[derive(Clone)]
pub(super) enum Size {
    Known(IBig),
    /// Its magnitude is at least 2^bits.
    Huge {
        is_negative: bool,
        bits: u64,
    },
    /// Huge numbers may have cancelled.
    Unknown,
}

pub(super) fn length(n: &IBig) -> usize {
    let (_, words) = n.as_sign_words();
    words.last().map_or(0, |top| words.len() * Word::BITS as usize - top.leading_zeros() as usize)
}

impl Size {
    /// The sign, and the bits as in `Huge`, of a number that is not 0.
    pub(super) fn bound(&self) -> Option<(bool, u64)> {
        match self {
            Self::Known(n) => Some((*n < IBig::ZERO, length(n).checked_sub(1)? as u64)),
            &Self::Huge { is_negative, bits } => Some((is_negative, bits)),
            Self::Unknown => None,
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        matches!(self, Self::Known(n) if n.is_zero())
    }

    pub(super) fn negated(self) -> Self {
        match self {
            Self::Known(n) => Self::Known(-n),
            Self::Huge { is_negative, bits } => Self::Huge { is_negative: !is_negative, bits },
            Self::Unknown => self,
        }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Known(a), Self::Known(b)) => Self::Known(a + b),
            (huge @ Self::Huge { is_negative, bits }, other)
            | (other, huge @ Self::Huge { is_negative, bits }) => match other {
                _ if other.is_zero() || other.bound().is_some_and(|b| b.0 == is_negative) => huge,
                Self::Known(n) if (length(&n) as u64) < bits => {
                    Self::Huge { is_negative, bits: bits - 1 }
                }
                _ => Self::Unknown,
            },
            _ => Self::Unknown,
        }
    }

    /// The product, which is not worked out if that [`is_too_long`].
    pub(super) fn times(&self, other: &Self, most_bits: usize) -> Self {
        match (self, other, self.bound().zip(other.bound())) {
            _ if self.is_zero() || other.is_zero() => Self::Known(IBig::ZERO),
            (Self::Known(a), Self::Known(b), _) if !is_too_long(a, b, most_bits) => {
                Self::Known(mul_signed(a, b))
            }
            (_, _, Some((a, b))) => {
                Self::Huge { is_negative: a.0 != b.0, bits: a.1.saturating_add(b.1) }
            }
            _ => Self::Unknown,
        }
    }
}

/// Whether the product is past the limit. A short factor adds no more than its text is long.
pub(super) fn is_too_long(a: &IBig, b: &IBig, most_bits: usize) -> bool {
    let (a, b) = (length(a), length(b));
    a.min(b) >= 128 && a + b > most_bits
}
