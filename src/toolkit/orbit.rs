//! Where an iterated state starts to repeat, by remembering every state.
//!
//! ```
//! // The states are 1, 2, 4, 8, 16, 12, 4, …, and each step gains the state that it leaves.
//! let total = sunzi::orbit::sum(1000, 1, |&x: &u32| (x * 2 % 20, x));
//! assert_eq!(total, Ok(9975));
//! ```
//!
//! The module `cycle` needs no memory, but may repeat each step five times. Here each step is taken
//! once and in order, and a hash map sees the first repeat. That suits costly steps. It also gives
//! totals: each step's gain is multiplied by how often the whole run takes that step.
//!
//! A state that keeps growing, such as a tower of falling rocks, never repeats. Keep only the shape
//! of the tower's top as the state, and let [`sum`] add up the height that each step gains.
//!
//! To copy this file by hand: it needs `budget`, `cycle`, `egcd` and `hashing` beside it.

use super::budget::{Meter, OutOfBudget};
use super::cycle::Cycle;
use super::egcd::Int;
use super::hashing::QuickMap;
use std::{collections::hash_map::Entry, convert::TryFrom, error::Error, fmt, hash::Hash};

/// The most states that [`sum`] remembers.
const MOST_STATES: u64 = 1 << 22;

/// The distinct states of a run of n steps, in order.
#[derive(Clone, Debug)]
pub struct Orbit<T> {
    states: Vec<T>,
    cycle: Option<Cycle>,
    n: u64,
}

/// Follows `start`, `step(start)`, … for `n` steps, or until a state repeats. A step of the `budget`
/// is one call of `step`, and one state in memory.
///
/// Cost: one call of `step`, and one stored state, for each step up to the first repeat.
///
/// # Errors
///
/// If the budget ends first.
///
/// ```
/// // 1, 2, 4, 8, 16, 12, 4, …
/// let orbit = sunzi::orbit::trace(1_000, 1, |x| x * 2 % 20, 100).unwrap();
/// assert_eq!((orbit.states(), orbit.end()), (&[1, 2, 4, 8, 16, 12][..], &16));
/// assert!(orbit.visits().eq([1, 1, 250, 250, 249, 249]));
/// ```
pub fn trace<T: Eq + Hash>(
    n: u64,
    start: T,
    mut step: impl FnMut(&T) -> T,
    budget: u64,
) -> Result<Orbit<T>, OutOfBudget> {
    let mut seen = QuickMap::with_capacity_and_hasher(n.min(800) as usize, Default::default());
    let (mut state, mut meter) = (start, Meter::new(budget));
    let cycle = loop {
        let time = seen.len() as u64;
        let slot = match seen.entry(state) {
            Entry::Occupied(first) => {
                break Some(Cycle { tail: *first.get(), period: time - first.get() });
            }
            Entry::Vacant(slot) => slot,
        };
        if time == n {
            slot.insert(time);
            break None;
        }
        meter.spend(1)?;
        state = step(slot.key());
        slot.insert(time);
    };
    let mut states: Vec<_> = (0..seen.len()).map(|_| None).collect();
    seen.into_iter().for_each(|(state, time)| states[time as usize] = Some(state));
    Ok(Orbit { states: states.into_iter().flatten().collect(), cycle, n })
}

/// The total gain of `n` steps, each of which returns the next state and what it gained.
///
/// Cost: one call of `step`, and one stored state, for each step up to the first repeat.
///
/// # Errors
///
/// If no state repeats among the first 2²², or the total does not fit the type of a gain.
///
/// ```
/// // 1 + 2 + 4 + 8 + 16 + 12 + 4 + …
/// assert_eq!(sunzi::orbit::sum(1_000_000_000, 1, |&x| (x * 2 % 20, x)), Ok(9_999_999_975_u64));
/// ```
pub fn sum<T: Eq + Hash, G: Int + TryFrom<u128> + TryFrom<i128>>(
    n: u64,
    start: T,
    mut step: impl FnMut(&T) -> (T, G),
) -> Result<G, SumError> {
    let mut gains = Vec::new();
    let noting = |state: &T| {
        let (next, gain) = step(state);
        gains.push(gain);
        next
    };
    let orbit = trace(n, start, noting, MOST_STATES).map_err(|_| SumError::NoRepeat)?;
    weighted(gains.into_iter().zip(orbit.visits())).ok_or(SumError::Overflow)
}

/// Σ gain·times, if it fits.
fn weighted<G: Int + TryFrom<u128> + TryFrom<i128>>(
    gains: impl Iterator<Item = (G, u64)>,
) -> Option<G> {
    let (mut won, mut lost) = (0_u128, 0_u128);
    for (gain, times) in gains {
        let (is_negative, size) = gain.split();
        let total = if is_negative { &mut lost } else { &mut won };
        *total = total.checked_add(size.checked_mul(times.into())?)?;
    }
    match won.checked_sub(lost) {
        Some(total) => G::try_from(total).ok(),
        None => G::try_from(-i128::try_from(lost - won - 1).ok()? - 1).ok(),
    }
}

impl<T> Orbit<T> {
    /// The states up to the first repeat. If none repeats, these are all n + 1 states.
    ///
    /// Cost: O(1).
    pub fn states(&self) -> &[T] {
        &self.states
    }

    /// The tail and the period, if a state repeats within the n steps.
    ///
    /// Cost: O(1).
    pub fn cycle(&self) -> Option<Cycle> {
        self.cycle
    }

    /// The state after the n steps.
    ///
    /// Cost: O(1).
    pub fn end(&self) -> &T {
        let time = self.cycle.map_or(self.n, |cycle| cycle.earliest(self.n.into()));
        &self.states[time as usize]
    }

    /// For each state that `step` was called on, in order: how many of the n steps start from it.
    ///
    /// Cost: O(1) for each state.
    pub fn visits(&self) -> impl Iterator<Item = u64> {
        let Cycle { tail, period } = self.cycle.unwrap_or(Cycle { tail: self.n, period: 0 });
        let (laps, rest) = ((self.n - tail) / period.max(1), (self.n - tail) % period.max(1));
        (0..tail).map(|_| 1).chain((0..period).map(move |place| laps + u64::from(place < rest)))
    }
}

/// Why there is no total.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SumError {
    /// No state repeated among the first 2²².
    NoRepeat,
    /// The total does not fit the type of a gain, or the positive or the negative gains alone add
    /// up to more than 128 bits.
    Overflow,
}

impl fmt::Display for SumError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoRepeat => {
                write!(f, "no state repeats within {MOST_STATES} steps; does it drift?")
            }
            Self::Overflow => f.write_str("overflow: the total does not fit the type of a gain"),
        }
    }
}

impl Error for SumError {}
