//! Why a puzzle has no answer.

use crate::binomial::BinomialError;
use crate::budget::OutOfBudget;
use crate::classes::RootError;
use crate::convolution::ConvolutionError;
use crate::crt::{Clash, CrtError, LinearError};
use crate::diophantine::DiophantineError;
use crate::floor_sum::FloorSumError;
use crate::logarithm::LogError;
use crate::parse::ParseError;
use crate::periodic::PeriodicError;
use crate::recurrence::RecurrenceError;
use crate::sieve::SieveError;
use std::fmt;

/// Why a puzzle has no answer, in the puzzle's own terms.
///
/// `Debug` prints as `Display` does, because that is how `cargo aoc` shows errors.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum PuzzleError {
    /// The text could not be read.
    Parse(ParseError),
    /// The input does not fit the puzzle's constants, or the chosen method.
    Invalid(String),
    /// This part's question does not apply to the input, as with some published examples.
    NotAsked(String),
    /// The input is valid, and provably has no answer. In 2024/14 alone, it means that no picture was seen.
    NoSolution(String),
    /// The work stopped at a limit. This is no verdict on whether an answer exists.
    Limit(String),
}

const BUDGET_ADVICE: &str = "; `--set budget=N` allows more";

impl PuzzleError {
    pub(crate) fn at_the_budget(why: impl fmt::Display) -> Self {
        Self::Limit(format!("{why}{BUDGET_ADVICE}"))
    }

    /// The same for a day that has no constant `budget`, which `--set` could change.
    pub(super) fn without_budget_advice(self) -> Self {
        match self {
            Self::Limit(why) => Self::Limit(why.trim_end_matches(BUDGET_ADVICE).to_owned()),
            other => other,
        }
    }
}

impl From<ParseError> for PuzzleError {
    fn from(error: ParseError) -> Self {
        Self::Parse(error)
    }
}

impl From<OutOfBudget> for PuzzleError {
    fn from(error: OutOfBudget) -> Self {
        Self::at_the_budget(error)
    }
}

impl From<CrtError> for PuzzleError {
    fn from(error: CrtError) -> Self {
        match error {
            CrtError::NoSolution(Clash { first, second, factor }) => {
                Self::NoSolution(format!("congruences {first} and {second} differ mod {factor}"))
            }
            CrtError::Overflow(_) | CrtError::TooLarge => Self::Limit(error.to_string()),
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

impl From<crate::orbit::SumError> for PuzzleError {
    fn from(error: crate::orbit::SumError) -> Self {
        Self::Limit(error.to_string())
    }
}

impl From<SieveError> for PuzzleError {
    fn from(error: SieveError) -> Self {
        match error {
            SieveError::Crt(error) => error.into(),
            SieveError::OutOfBudget(error) => error.into(),
        }
    }
}

/// `try_into` from a vector to an array fails with the vector itself.
impl<T> From<Vec<T>> for PuzzleError {
    fn from(items: Vec<T>) -> Self {
        Self::Invalid(format!("{} items are not as many as the array holds", items.len()))
    }
}

/// Lets `?` take an error of the library. The patterns pick the kind, and the rest are `Invalid`.
macro_rules! from_errors {
    ($($error:ty { $($pattern:pat => $kind:ident),* })*) => {$(
        impl From<$error> for PuzzleError {
            #[inline]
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
pub(crate) use from_errors;

from_errors! {
    BinomialError { BinomialError::TableTooLong => Limit }
    DiophantineError { DiophantineError::NoSolution { .. } => NoSolution, DiophantineError::Overflow => Limit }
    FloorSumError { FloorSumError::Overflow => Limit }
    LinearError { LinearError::NoSolution { .. } => NoSolution }
    LogError { LogError::NoSolution => NoSolution, LogError::TooHard { .. } => Limit }
    RecurrenceError { RecurrenceError::Overflow | RecurrenceError::TooLong => Limit }
    ConvolutionError { ConvolutionError::Overflow | ConvolutionError::TooLong => Limit }
    crate::guess::NotPrime {}
    crate::guess::NoRule {}
    crate::counting::CountError {}
    crate::reconstruction::FractionError {}
    crate::series::SeriesError { crate::series::SeriesError::TooLong => Limit }
    crate::successor::NotANode {}
    RootError { RootError::NoSolution { .. } | RootError::NotCyclic => NoSolution, RootError::TooMany | RootError::TooHard => Limit }
    crate::modint::ModIntError {}
    crate::modular::NoInverse {}
    crate::primes::OutOfRange {}
    crate::tower::TowerError {}
    crate::window::WindowError {}
}

/// Lets `?` take these errors in a part, and in a `parse` that returns a `ParseError` too.
macro_rules! from_messages {
    ($($error:ty,)*) => {$(
        impl From<$error> for PuzzleError {
            #[inline]
            fn from(error: $error) -> Self {
                Self::Invalid(error.to_string().trim_start_matches("no solution: ").to_owned())
            }
        }

        impl From<$error> for ParseError {
            #[inline]
            fn from(error: $error) -> Self {
                Self::whole(error.to_string())
            }
        }
    )*};
}
pub(crate) use from_messages;

from_messages! {
    // Those of `str::parse`.
    std::num::ParseIntError,
    std::num::ParseFloatError,
    std::char::ParseCharError,
    std::str::ParseBoolError,

    // Those of `try_into`.
    std::num::TryFromIntError,
    std::array::TryFromSliceError,
    std::char::CharTryFromError,
    std::char::TryFromCharError,
    std::string::FromUtf8Error,
    std::convert::Infallible,

    &str,
    String,
    Box<dyn std::error::Error>,
}

impl<T> From<Vec<T>> for ParseError {
    fn from(items: Vec<T>) -> Self {
        Self::whole(PuzzleError::from(items).to_string())
    }
}

impl std::error::Error for PuzzleError {}

impl fmt::Display for PuzzleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Parse(error) => error.fmt(f),
            Self::Invalid(why) | Self::NotAsked(why) => f.write_str(why),
            Self::NoSolution(why) => write!(f, "no solution: {why}"),
            Self::Limit(why) => write!(f, "limit reached: {why}"),
        }
    }
}

impl fmt::Debug for PuzzleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
