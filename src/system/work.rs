//! The limits on listing solutions, and on the work of finding them.

use crate::big::ring::Ring;
use crate::big::work::Effort;
use crate::big::{UBig, bits, words};
use crate::budget::{Meter, OutOfBudget};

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

impl From<OutOfBudget> for Limit {
    fn from(error: OutOfBudget) -> Self {
        Self(format!("{error}; tighter bounds on x may help"))
    }
}

/// How many numbers of this length may be listed.
pub(super) fn room_for(number: &UBig) -> usize {
    (MOST_BITS / bits(number).max(1)).clamp(1, MOST_NUMBERS)
}

/// A budget of steps, each a few nanoseconds.
#[derive(Clone)]
pub(crate) struct Work {
    pub(super) meter: Meter,
    /// For what is only worth a try, so that a failed try takes nothing from the way round it.
    reserve: Meter,
}

impl Work {
    pub(crate) const USUAL: u64 = Effort::USUAL_STEPS;

    pub(crate) fn new(steps: u64) -> Self {
        Self { meter: Meter::new(steps), reserve: Meter::new(steps / 2) }
    }

    /// The usual budget, and more for a text of more than 1 MB.
    pub(crate) fn for_text(text: &str) -> Self {
        Self::new(Self::USUAL.max(Self::USUAL / 1_000_000 * text.len() as u64))
    }

    /// A budget as large as this one was at first, for explaining or blaming.
    pub(super) fn renewed(&self) -> Self {
        Self::new(self.budget())
    }

    pub(super) fn budget(&self) -> u64 {
        self.meter.exhausted().budget
    }

    pub(super) fn left(&self) -> u64 {
        self.meter.left()
    }

    pub(super) fn spend(&mut self, steps: u64) -> Result<(), OutOfBudget> {
        self.meter.spend(steps)
    }

    /// Runs a job on the reserve.
    pub(super) fn attempt<T>(&mut self, job: impl FnOnce(&mut Self) -> T) -> T {
        let mut work = Self { meter: self.reserve.clone(), reserve: Meter::new(0) };
        let outcome = job(&mut work);
        self.reserve = work.meter;
        outcome
    }

    pub(super) fn modulo<'a>(&'a mut self, m: &'a UBig) -> Ring<'a> {
        Ring { m, meter: &mut self.meter }
    }

    /// Pays for keeping `count` numbers as long as this one, so that the budget bounds the memory too.
    pub(super) fn keep(&mut self, count: usize, number: &UBig) -> Result<(), Limit> {
        Ok(self.spend((100 + 32 * words(number) as u64).saturating_mul(count as u64))?)
    }

    /// Pays for `count` products or divisions of the one number by the other.
    pub(super) fn operations(&mut self, count: usize, a: &UBig, b: &UBig) -> Result<(), Limit> {
        let (a, b) = (words(a) as u64, words(b) as u64);
        let one = 12 + a.max(b) * a.min(b).clamp(1, 128);
        Ok(self.spend(one.saturating_mul(count as u64))?)
    }
}
