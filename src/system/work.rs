//! The limits on listing solutions, and on the work of finding them.

use crate::big::{UBig, bits, words};
use crate::budget::Meter;

/// The most numbers in an answer, and the most bits in all of them: about 40 MB of digits.
pub(super) const MOST_NUMBERS: usize = 1 << 20;
const MOST_BITS: usize = 1 << 27;

/// Why there is no verdict.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Limit(pub(crate) String);

impl Limit {
    pub(super) fn too_many() -> Self {
        Self(format!(
            "the solutions are too many to print (the most is {MOST_NUMBERS} numbers, and 40 MB); \
             bounds such as `0 <= x < 1000` can make them few"
        ))
    }
}

/// How many numbers of this length may be listed.
pub(super) fn room_for(number: &UBig) -> usize {
    (MOST_BITS / bits(number).max(1)).clamp(1, MOST_NUMBERS)
}

/// A budget of steps, each a few nanoseconds.
pub(crate) struct Work(Meter);

impl Work {
    /// The fuzzer has no seconds to spend on one input.
    pub(crate) const USUAL: u64 = if cfg!(fuzzing) { 3_000_000 } else { 2_000_000_000 };

    pub(crate) fn new(steps: u64) -> Self {
        Self(Meter::new(steps))
    }

    pub(crate) fn left(&self) -> u64 {
        self.0.left()
    }

    pub(crate) fn spend(&mut self, steps: u64) -> Result<(), Limit> {
        self.0.spend(steps).map_err(|error| Limit(format!("{error}; tighter bounds on x may help")))
    }

    /// Pays for `count` products or divisions of the one number by the other.
    pub(super) fn operations(&mut self, count: usize, a: &UBig, b: &UBig) -> Result<(), Limit> {
        self.spend(operation(a, b).saturating_mul(count as u64))
    }
}

/// The steps of one product or division. Past a point, a longer operand is nearly free.
pub(super) fn operation(a: &UBig, b: &UBig) -> u64 {
    let (a, b) = (words(a) as u64, words(b) as u64);
    12 + a.max(b) * a.min(b).clamp(1, 30)
}
