//! Lets `?` in a day take the errors of big integers.

use super::{BigError, Brief, Pair};
use crate::day::error::{from_errors, from_messages};
use crate::day::{ParseError, PuzzleError};

from_errors! {
    BigError, limits BigError::OutOfBudget(_) => {
        BigError::NoSolution(Pair { first, second, factor }) => format!("congruences {first} and {second} differ mod {}", Brief(factor)),
        BigError::NotDivisible(factor) => format!("{} divides a and m, but not b", Brief(factor)),
    }
}

from_messages! {
    dashu_base::ParseError,
    dashu_base::ConversionError,
}
