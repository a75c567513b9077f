//! Why the work stopped with no verdict.

use crate::big::{BigError, Method};
use crate::logarithm::LogError;
use crate::terminal::{Failure, Kind};

/// The most numbers in an answer, and the most bits in all of them: about 40 MB of digits.
pub(crate) const MOST_NUMBERS: usize = 1 << 20;
pub(crate) const MOST_BITS_IN_ALL: usize = 1 << 27;

/// None of these says whether there is a solution. Where more can be allowed, the message says how.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum Limit {
    #[error("{}; `--budget N` allows more", BigError::OutOfBudget(*.0))]
    Method(Method),
    #[error("the modulus could not be factored; `--budget N` allows a longer search")]
    Factoring,
    #[error("the roots were not found; `--budget N` allows a longer search")]
    Roots,
    #[error("the degree is too high for so large a prime")]
    Degree,
    #[error(transparent)]
    Logarithm(LogError),
    #[error("logarithms are solved for moduli of up to 64 bits")]
    LongLogarithm,
    #[error("its first few exponents do not follow the pattern of the rest")]
    NoPattern,
    #[error("this factorial has more than 2^40 factors to multiply")]
    Factorial,
    #[error("this divisor is 0, or shares more than a million digits with the modulus's powers")]
    Cancelling,
    #[error("the list would pass {MOST_NUMBERS} numbers, or 40 MB")]
    LongList,
    #[error(
        "the solutions are too many to print (the most is {MOST_NUMBERS} numbers, and 40 MB); \
         bounds such as `0 <= x < 1000` can make them few"
    )]
    TooManySolutions,
    #[error(
        "the solutions of a condition cannot be listed: {0}; between two near bounds, each x can be tried"
    )]
    Unlisted(Box<Self>),
}

impl From<Limit> for Failure {
    fn from(limit: Limit) -> Self {
        Self::new(Kind::Limit, limit.to_string())
    }
}
