//! Lets `?` in a day take the errors of big integers.

use super::BigError;
use crate::day::error::{from_errors, from_messages};
use crate::day::{ParseError, PuzzleError};

from_errors! {
    BigError { BigError::NoSolution(_) | BigError::NotDivisible(_) => NoSolution, BigError::OutOfBudget(_) => Limit }
}

from_messages! {
    dashu_base::ParseError,
    dashu_base::ConversionError,
}
