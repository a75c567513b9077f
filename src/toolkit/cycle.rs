//! Where an iterated state starts to repeat, by Brent's algorithm, in constant memory.
//!
//! ```
//! use sunzi::cycle::{self, Cycle};
//!
//! let double = |x: &u32| x * 2 % 20; // 1, 2, and then 4, 8, 16, 12 over and over
//! assert_eq!(cycle::of(1, double), Ok(Cycle { tail: 2, period: 4 }));
//! assert_eq!(cycle::after(1_000_000_000_000, 1, double), Ok(16));
//! ```
//!
//! A walker steps on while a marker stays put; each time the distance between them reaches a power
//! of two, the marker jumps to the walker. Sooner or later the marker is inside the cycle, and
//! waits for at least a whole period. The walker then comes back to the marker, and the steps that
//! it took are the period. To find the tail, start two walkers one period apart. They first meet
//! where the cycle begins. All this takes under 5·(tail + period) steps.
//!
//! If steps are costly and states can be hashed, use `orbit`, which takes each step once. A state
//! that keeps growing never repeats, and would use up the budget, perhaps for hours. The module
//! `orbit` explains what to do then.
//!
//! To copy this file by hand: it needs `budget` beside it.

use super::budget::{DEFAULT, Meter, OutOfBudget};

/// The shape of a sequence that repeats: `tail` states that come once, and then a cycle of `period`
/// states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cycle {
    /// How many states come before the first one that recurs.
    pub tail: u64,
    /// How many states the cycle has; at least 1.
    pub period: u64,
}

impl Cycle {
    /// The first step with the same state as step n.
    pub(crate) fn earliest(self, n: u128) -> u64 {
        let into_the_cycle = n.checked_sub(self.tail.into());
        into_the_cycle
            .map_or(n as u64, |steps| self.tail + (steps % u128::from(self.period)) as u64)
    }
}

/// The tail and period of `start`, `step(start)`, …: [`find`] with the default budget.
///
/// Cost: under 5·(tail + period) calls of `step`.
///
/// ```
/// assert_eq!(sunzi::cycle::of(1, |x| x * 2 % 20).unwrap().period, 4);
/// ```
pub fn of<T: Clone + PartialEq>(start: T, step: impl FnMut(&T) -> T) -> Result<Cycle, OutOfBudget> {
    find(start, step, DEFAULT)
}

/// The state after `n` steps: [`nth`] with the default budget.
///
/// Cost: O(tail + period) calls of `step`, and never more than n.
///
/// ```
/// assert_eq!(sunzi::cycle::after(1_000_000_000_000, 1, |x| x * 2 % 20), Ok(16));
/// ```
pub fn after<T: Clone + PartialEq>(
    n: u64,
    start: T,
    step: impl FnMut(&T) -> T,
) -> Result<T, OutOfBudget> {
    nth(start, step, n.into(), DEFAULT)
}

/// The tail and period of `start`, `step(start)`, …. A step of the `budget` is one call of `step`,
/// which must depend on the state alone.
///
/// Cost: under 5·(tail + period) calls of `step`.
///
/// # Errors
///
/// If the budget ends first.
///
/// ```
/// use sunzi::cycle::{self, Cycle};
///
/// // 1, 2, 4, 8, 16, 12, 4, …
/// assert_eq!(cycle::find(1, |x| x * 2 % 20, 100), Ok(Cycle { tail: 2, period: 4 }));
/// assert!(cycle::find(0, |x| x + 1, 100).is_err());
/// ```
pub fn find<T: Clone + PartialEq>(
    start: T,
    step: impl FnMut(&T) -> T,
    budget: u64,
) -> Result<Cycle, OutOfBudget> {
    let mut walk = Walk { step, meter: Meter::new(budget) };
    let (_, _, period) = walk.until_repeat(start.clone(), u128::MAX)?;
    let mut ahead = walk.advance(start.clone(), period)?;
    let (mut behind, mut tail) = (start, 0);
    while ahead != behind {
        ahead = walk.advance(ahead, 1)?;
        behind = walk.advance(behind, 1)?;
        tail += 1;
    }
    Ok(Cycle { tail, period })
}

/// The state after `n` steps, skipping whole cycles. It never takes more than `n` steps, so a
/// small `n` works even for a state that never repeats. The `budget` is as for [`find`].
///
/// Cost: O(tail + period) calls of `step`.
///
/// # Errors
///
/// If the budget ends first.
///
/// ```
/// assert_eq!(sunzi::cycle::nth(1, |x| x * 2 % 20, 10_u128.pow(30), 100), Ok(16));
/// ```
pub fn nth<T: Clone + PartialEq>(
    start: T,
    step: impl FnMut(&T) -> T,
    n: u128,
    budget: u64,
) -> Result<T, OutOfBudget> {
    let mut walk = Walk { step, meter: Meter::new(budget) };
    let (state, left, period) = walk.until_repeat(start, n)?;
    walk.advance(state, (left % u128::from(period)) as u64)
}

struct Walk<F> {
    step: F,
    meter: Meter,
}

impl<F> Walk<F> {
    fn advance<T>(&mut self, state: T, steps: u64) -> Result<T, OutOfBudget>
    where
        F: FnMut(&T) -> T,
    {
        self.meter.spend(steps)?;
        Ok((0..steps).fold(state, |state, _| (self.step)(&state)))
    }

    /// Walks until a state repeats, or for `left` steps. Returns the state reached, the steps
    /// still left, and the period, which is 1 if the steps ran out first.
    fn until_repeat<T>(
        &mut self,
        mut state: T,
        mut left: u128,
    ) -> Result<(T, u128, u64), OutOfBudget>
    where
        T: Clone + PartialEq,
        F: FnMut(&T) -> T,
    {
        let (mut marker, mut distance, mut power) = (state.clone(), 0, 1_u64);
        while left > 0 {
            state = self.advance(state, 1)?;
            left -= 1;
            distance += 1;
            if state == marker {
                return Ok((state, left, distance));
            }
            if distance == power {
                (marker, distance, power) = (state.clone(), 0, power.saturating_mul(2));
            }
        }
        Ok((state, 0, 1))
    }
}
