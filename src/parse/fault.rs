//! How a piece fails: nom's error type, with the place and the cause.

use super::scan::blanks;
use nom::error::ErrorKind;
use nom::{Err, IResult};

/// What a piece returns: the rest of the input, and the value.
pub type Parsed<'a, T> = IResult<&'a str, T, Fault<'a>>;

/// Where a parser stopped, and why. [`read`](super::read) makes a [`ParseError`](super::ParseError) of it.
#[derive(Clone, Copy, Debug)]
pub struct Fault<'a> {
    /// A slice of the text that starts at the offending place.
    pub(super) at: &'a str,
    pub(super) cause: Cause,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Cause {
    /// Something else belongs here, which this describes.
    Expected(&'static str),
    /// This very text belongs here.
    Token(&'static str),
    /// The line has another number of integers.
    Count { wanted: usize, found: usize },
    /// What stands here was understood, and is wrong for this reason.
    Invalid(&'static str),
}

impl<'a> nom::error::ParseError<&'a str> for Fault<'a> {
    fn from_error_kind(at: &'a str, _: ErrorKind) -> Self {
        Self { at, cause: Cause::Expected("something else") }
    }

    fn append(_: &'a str, _: ErrorKind, fault: Self) -> Self {
        fault
    }

    /// The alternative that got furthest is the one the writer meant.
    fn or(self, other: Self) -> Self {
        if other.at.as_ptr() > self.at.as_ptr() { other } else { self }
    }
}

/// Fails in a way that lets an alternative be tried: `what` belongs at `at`, the rest of the input.
pub fn expected<'a, T>(at: &'a str, what: &'static str) -> Result<T, Err<Fault<'a>>> {
    Err(Err::Error(Fault { at: blanks(at), cause: Cause::Expected(what) }))
}

/// Fails because the very text `token` is not at `at`.
pub(crate) fn missing<'a, T>(at: &'a str, token: &'static str) -> Result<T, Err<Fault<'a>>> {
    Err(Err::Error(Fault { at, cause: Cause::Token(token) }))
}

/// Fails for good: the text at `at` was understood, and is wrong.
pub fn invalid<'a, T>(at: &'a str, why: &'static str) -> Result<T, Err<Fault<'a>>> {
    Err(Err::Failure(Fault { at: blanks(at), cause: Cause::Invalid(why) }))
}
