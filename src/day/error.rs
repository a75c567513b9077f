//! Why a puzzle has no answer.

use crate::binomial::BinomialError;
use crate::budget::OutOfBudget;
use crate::classes::RootError;
use crate::convolution::ConvolutionError;
use crate::crt::{CrtError, LinearError};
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
    /// The work stopped at its budget of steps. This is no verdict either.
    OutOfBudget(String),
}

impl From<ParseError> for PuzzleError {
    fn from(error: ParseError) -> Self {
        Self::Parse(error)
    }
}

impl From<OutOfBudget> for PuzzleError {
    fn from(error: OutOfBudget) -> Self {
        Self::OutOfBudget(error.to_string())
    }
}

impl From<PeriodicError> for PuzzleError {
    fn from(error: PeriodicError) -> Self {
        match error {
            PeriodicError::OutOfBudget(error) => error.into(),
            PeriodicError::Overflow => Self::Limit(error.to_string()),
            _ => Self::Invalid(error.to_string()),
        }
    }
}

impl From<SieveError> for PuzzleError {
    fn from(error: SieveError) -> Self {
        match error {
            SieveError::Crt(error) => error.into(),
            SieveError::OutOfBudget(error) => error.into(),
            #[allow(unreachable_patterns, reason = "`sunzi-day` has this error from another crate")]
            _ => Self::Invalid(error.to_string()),
        }
    }
}

/// `try_into` from a vector to an array fails with the vector itself.
impl<T> From<Vec<T>> for PuzzleError {
    fn from(items: Vec<T>) -> Self {
        Self::Invalid(format!("{} items are not as many as the array holds", items.len()))
    }
}

/// Lets `?` take an error of the library. Its variants are limits, or prove for the reason in braces
/// that there is no solution, or else are `Invalid`.
macro_rules! from_errors {
    ($($error:ty $(, limits $limit:pat)? => { $($proof:pat => $reason:expr,)* })*) => {$(
        impl From<$error> for PuzzleError {
            #[inline]
            fn from(error: $error) -> Self {
                #[allow(unreachable_patterns)]
                match &error {
                    $($proof => Self::NoSolution($reason),)*
                    $($limit => Self::Limit(error.to_string()),)?
                    _ => Self::Invalid(error.to_string()),
                }
            }
        }
    )*};
}
pub(crate) use from_errors;

from_errors! {
    BinomialError, limits BinomialError::TableTooLong => {}
    ConvolutionError, limits ConvolutionError::Overflow | ConvolutionError::TooLong => {}
    CrtError, limits CrtError::Overflow(_) | CrtError::TooLarge => {
        CrtError::NoSolution(clash) => clash.to_string(),
    }
    DiophantineError, limits DiophantineError::Overflow => {
        DiophantineError::NoSolution { factor } => format!("{factor} divides a and b, but not c"),
    }
    FloorSumError, limits FloorSumError::Overflow => {}
    LinearError => {
        LinearError::NoSolution { factor } => format!("{factor} divides a and m, but not b"),
    }
    LogError, limits LogError::TooHard { .. } => {
        LogError::NoSolution => "no power has that value".into(),
    }
    RecurrenceError, limits RecurrenceError::Overflow | RecurrenceError::TooLong => {}
    RootError, limits RootError::TooMany | RootError::TooHard => {
        RootError::NoSolution { modulus } => format!("no root modulo {modulus}"),
        RootError::NotCyclic => "the modulus has no primitive root".into(),
    }
    crate::counting::CountError => {}
    crate::guess::NoRule => {}
    crate::guess::NotPrime => {}
    crate::modint::ModIntError => {}
    crate::modular::NoInverse => {}
    crate::orbit::SumError, limits _ => {}
    crate::primes::OutOfRange => {}
    crate::reconstruction::FractionError => {}
    crate::series::SeriesError, limits crate::series::SeriesError::TooLong => {}
    crate::successor::NotANode => {}
    crate::tower::TowerError => {}
    crate::window::WindowError => {}
}

/// Lets `?` take these errors in a part, and in a `parse` that returns a `ParseError` too.
macro_rules! from_messages {
    ($($error:ty,)*) => {$(
        impl From<$error> for PuzzleError {
            #[inline]
            fn from(error: $error) -> Self {
                Self::Invalid(error.to_string())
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
            Self::Limit(why) | Self::OutOfBudget(why) => write!(f, "limit reached: {why}"),
        }
    }
}

impl fmt::Debug for PuzzleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
