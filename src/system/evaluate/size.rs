//! An integer's value or, if it is too long to write out, its sign and a lower bound on its length.

use crate::big::{IBig, mul_signed, signed_bits};

#[derive(Clone)]
pub(super) enum Size {
    Known(IBig),
    Huge(AtLeast),
    /// Nothing is known, since huge terms may have cancelled each other.
    Unknown,
}

/// A number's sign, and that its magnitude is at least 2^bits.
#[derive(Clone, Copy)]
pub(super) struct AtLeast {
    pub(super) is_negative: bool,
    pub(super) bits: u64,
}

impl Size {
    /// `None` for 0, and for what may be 0.
    pub(super) fn at_least(&self) -> Option<AtLeast> {
        match self {
            Self::Known(n) => {
                let bits = signed_bits(n).checked_sub(1)? as u64;
                Some(AtLeast { is_negative: *n < IBig::ZERO, bits })
            }
            Self::Huge(at_least) => Some(*at_least),
            Self::Unknown => None,
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        matches!(self, Self::Known(n) if n.is_zero())
    }

    /// Gives `false` where the sign is not known.
    pub(super) fn is_negative(&self) -> bool {
        self.at_least().is_some_and(|size| size.is_negative)
    }

    pub(super) fn negated(self) -> Self {
        match self {
            Self::Known(n) => Self::Known(-n),
            Self::Huge(size) => Self::Huge(AtLeast { is_negative: !size.is_negative, ..size }),
            Self::Unknown => self,
        }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Known(a), Self::Known(b)) => Self::Known(a + b),
            (Self::Huge(huge), other) | (other, Self::Huge(huge)) => other.plus_huge(huge),
            _ => Self::Unknown,
        }
    }

    fn plus_huge(self, huge: AtLeast) -> Self {
        let has_its_sign = self.at_least().is_some_and(|size| size.is_negative == huge.is_negative);
        match self {
            _ if self.is_zero() || has_its_sign => Self::Huge(huge),
            Self::Known(n) if (signed_bits(&n) as u64) < huge.bits => {
                Self::Huge(AtLeast { bits: huge.bits - 1, ..huge })
            }
            _ => Self::Unknown,
        }
    }

    /// The product, which is not worked out if that [`is_too_long`].
    pub(super) fn times(&self, other: &Self, most_bits: usize) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::Known(IBig::ZERO);
        } else if let (Self::Known(a), Self::Known(b)) = (self, other)
            && !is_too_long(a, b, most_bits)
        {
            return Self::Known(mul_signed(a, b));
        }
        let Some((a, b)) = self.at_least().zip(other.at_least()) else { return Self::Unknown };
        let bits = a.bits.saturating_add(b.bits);
        Self::Huge(AtLeast { is_negative: a.is_negative != b.is_negative, bits })
    }
}

/// Whether the product is past the limit. A short factor never counts, since it adds only as many
/// digits as were typed.
pub(super) fn is_too_long(a: &IBig, b: &IBig, most_bits: usize) -> bool {
    let (a, b) = (signed_bits(a), signed_bits(b));
    a.min(b) >= 128 && a + b > most_bits
}
