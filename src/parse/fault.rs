//! How a piece fails: nom's error type, with the place and the cause.

use super::scan::blanks;
use nom::error::ErrorKind;
use nom::{Err, IResult};
use std::sync::{Mutex, PoisonError};

pub(super) const MORE_BLOCKS: &str = "`sections` gives each piece one block, and `blocks(piece)` takes all that \
    are left. For several blocks and then another kind, split the text first, with `text.rsplit_once(\"\\n\\n\")`.";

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
    /// Something else belongs here.
    Expected(Wanted),
    /// The alternatives of an `alt` have all failed here.
    Either(&'static [Wanted]),
    /// The line has another number of integers.
    Count { wanted: usize, found: usize },
    /// What stands here was understood, and is wrong for this reason.
    Invalid(&'static str),
    /// A section does not fit, and there are more blocks than sections.
    MoreBlocks,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wanted {
    /// What this describes.
    Described(&'static str),
    /// This very text.
    Token(&'static str),
    Char(char),
}

impl Cause {
    /// What could stand here, if the fault is that none of it does.
    pub(super) fn wanted(&self) -> Option<&[Wanted]> {
        match self {
            Self::Expected(wanted) => Some(std::slice::from_ref(wanted)),
            Self::Either(wanted) => Some(wanted),
            Self::Count { .. } | Self::Invalid(_) | Self::MoreBlocks => None,
        }
    }
}

/// Both lists as one. A fault is `Copy`, and should be small, so it cannot own a list. Each is kept
/// for good instead: a grammar has only so many.
fn joined(first: &[Wanted], second: &[Wanted]) -> &'static [Wanted] {
    static LISTS: Mutex<Vec<&'static [Wanted]>> = Mutex::new(Vec::new());
    let mut lists = LISTS.lock().unwrap_or_else(PoisonError::into_inner);
    let is_it = |list: &&[Wanted]| list.split_at_checked(first.len()) == Some((first, second));
    lists.iter().copied().find(is_it).unwrap_or_else(|| {
        let list = &*[first, second].concat().leak();
        lists.push(list);
        list
    })
}

impl<'a> nom::error::ParseError<&'a str> for Fault<'a> {
    fn from_error_kind(at: &'a str, _: ErrorKind) -> Self {
        Self { at, cause: Cause::Expected(Wanted::Described("something else")) }
    }

    fn from_char(at: &'a str, wanted: char) -> Self {
        Self { at, cause: Cause::Expected(Wanted::Char(wanted)) }
    }

    fn append(_: &'a str, _: ErrorKind, fault: Self) -> Self {
        fault
    }

    /// The alternative that got furthest is the one the writer meant. Of those that got as far,
    /// any would have done.
    fn or(self, other: Self) -> Self {
        match (self.cause.wanted(), other.cause.wanted()) {
            _ if other.at.as_ptr() > self.at.as_ptr() => other,
            (Some(first), Some(second)) if other.at.as_ptr() == self.at.as_ptr() => {
                Self { at: self.at, cause: Cause::Either(joined(first, second)) }
            }
            _ => self,
        }
    }
}

/// Fails with "expected {what}", in a way that lets `alt` try an alternative.
///
/// The first argument is the rest of the input, from the place of the error on.
pub fn expected<'a, T>(at: &'a str, what: &'static str) -> Result<T, Err<Fault<'a>>> {
    Err(Err::Error(Fault { at: blanks(at), cause: Cause::Expected(Wanted::Described(what)) }))
}

/// Fails because the very text `token` is not at `at`.
pub(crate) fn missing<'a, T>(at: &'a str, token: &'static str) -> Result<T, Err<Fault<'a>>> {
    Err(Err::Error(Fault { at, cause: Cause::Expected(Wanted::Token(token)) }))
}

/// Fails with the message `why`, and lets no alternative be tried. Use it for text that has the right
/// form but a wrong value.
///
/// The first argument is the rest of the input, from the place of the error on.
pub fn invalid<'a, T>(at: &'a str, why: &'static str) -> Result<T, Err<Fault<'a>>> {
    Err(Err::Failure(Fault { at: blanks(at), cause: Cause::Invalid(why) }))
}
