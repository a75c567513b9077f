//! Work budgets, so that a search ends with an answer or an error and never hangs.
//!
//! ```
//! use sunzi::{budget::OutOfBudget, cycle};
//!
//! // Counting up never repeats, so the search ends after its 100 steps.
//! assert_eq!(cycle::find(0, |n| n + 1, 100), Err(OutOfBudget { budget: 100 }));
//! ```
//!
//! A budget is a count of steps, and every function that takes one says what a step is.
//! Counting steps and not seconds makes the outcome the same everywhere.
//!
//! To copy this file by hand: it needs no sibling.

use std::{error::Error, fmt};

/// The budget of `cycle::of`, `cycle::after` and `periodic::earliest`. With cheap steps, it lasts
/// for some seconds.
pub const DEFAULT: u64 = 1_000_000_000;

/// The search stopped early. This is no verdict on whether an answer exists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfBudget {
    /// The number of steps that were allowed.
    pub budget: u64,
}

impl fmt::Display for OutOfBudget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "gave up at the work budget of {} steps", self.budget)
    }
}

impl Error for OutOfBudget {}

/// Counts down the steps of one search, whose caller has given it a budget.
///
/// In the crate, `big` has two relatives. An `Effort` is a fixed allowance for one solving method,
/// and an `Attempt` is one count that all the searches for a system's factors and roots share.
#[derive(Clone, Debug)]
pub(crate) struct Meter {
    budget: u64,
    left: u64,
}

impl Meter {
    pub(crate) fn new(budget: u64) -> Self {
        Self { budget, left: budget }
    }

    pub(crate) fn left(&self) -> u64 {
        self.left
    }

    /// Takes `steps` from the budget, or fails and takes nothing.
    #[inline]
    pub(crate) fn spend(&mut self, steps: u64) -> Result<(), OutOfBudget> {
        self.left = self.left.checked_sub(steps).ok_or_else(|| self.exhausted())?;
        Ok(())
    }

    pub(crate) fn exhausted(&self) -> OutOfBudget {
        OutOfBudget { budget: self.budget }
    }
}
