//! Why a puzzle has no answer.

use super::ParseError;
use crate::budget::OutOfBudget;
use crate::crt::{Clash, CrtError};
use crate::orbit::SumError;
use crate::periodic::PeriodicError;
use crate::{
    binomial::BinomialError, classes::RootError, crt::LinearError, diophantine::DiophantineError,
};
use crate::{
    floor_sum::FloorSumError, logarithm::LogError, modint::ModIntError, modular::NoInverse,
};
use crate::{primes::OutOfRange, tower::TowerError, window::WindowError};
use std::fmt;

/// Why a puzzle has no answer, in the puzzle's own terms.
///
/// `Debug` prints as `Display` does, because that is how `cargo aoc` shows errors.
#[derive(Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PuzzleError {
    /// The text could not be read.
    #[error(transparent)]
    Parse(#[from] ParseError),
    /// The input does not fit the puzzle's constants, or the chosen method.
    #[error("{0}")]
    Invalid(String),
    /// The input has nothing for this part to ask about, as with some published examples.
    #[error("{0}")]
    NotAsked(String),
    /// The input is valid, and provably has no answer.
    #[error("no solution: {0}")]
    NoSolution(String),
    /// The work stopped at a limit. This is no verdict on whether an answer exists.
    #[error("limit reached: {0}")]
    Limit(String),
}

impl From<OutOfBudget> for PuzzleError {
    fn from(error: OutOfBudget) -> Self {
        Self::Limit(error.to_string())
    }
}

impl From<CrtError> for PuzzleError {
    fn from(error: CrtError) -> Self {
        match error {
            CrtError::NoSolution(Clash { first, second, factor }) => {
                Self::NoSolution(format!("congruences {first} and {second} differ mod {factor}"))
            }
            CrtError::Overflow(_) => Self::Limit(error.to_string()),
            CrtError::ZeroModulus(_) | CrtError::NegativeModulus(_) => {
                Self::Invalid(error.to_string())
            }
        }
    }
}

impl From<PeriodicError> for PuzzleError {
    fn from(error: PeriodicError) -> Self {
        match error {
            PeriodicError::OutOfBudget(error) => error.into(),
            PeriodicError::Overflow => Self::Limit(error.to_string()),
            PeriodicError::BadPeriod | PeriodicError::BadTime => Self::Invalid(error.to_string()),
        }
    }
}

impl From<SumError> for PuzzleError {
    fn from(error: SumError) -> Self {
        Self::Limit(error.to_string())
    }
}

/// Lets `?` take a toolkit's error, or a message. Its patterns pick the kind, and the rest are `Invalid`.
macro_rules! from_toolkit {
    ($($error:ty { $($pattern:pat => $kind:ident),* })*) => {$(
        impl From<$error> for PuzzleError {
            fn from(error: $error) -> Self {
                let why = error.to_string().trim_start_matches("no solution: ").to_owned();
                $(if matches!(error, $pattern) {
                    return Self::$kind(why);
                })*
                Self::Invalid(why)
            }
        }
    )*};
}

from_toolkit! {
    BinomialError { BinomialError::TableTooLong => Limit }
    DiophantineError { DiophantineError::NoSolution { .. } => NoSolution, DiophantineError::Overflow => Limit }
    FloorSumError { FloorSumError::Overflow => Limit }
    LinearError { LinearError::NoSolution { .. } => NoSolution }
    LogError { LogError::NoSolution => NoSolution, LogError::TooHard { .. } => Limit }
    RootError { RootError::NoSolution { .. } | RootError::NotCyclic => NoSolution, RootError::TooMany | RootError::TooHard => Limit }
    ModIntError {}
    NoInverse {}
    OutOfRange {}
    TowerError {}
    &str {}
    String {}
    Box<dyn std::error::Error> {}
    WindowError {}
}

impl fmt::Debug for PuzzleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
