//! Why a text is not read, and where.

use crate::limit::Limit;
use crate::parse::{self, Fault, ParseError, blanks, text};
use nom::Offset;
use std::borrow::Cow;

pub(crate) type Read<'a, T> = Result<T, Refusal<'a>>;

/// Why a text is not read. Each variant holds the text from the place of the fault on.
pub(crate) enum Refusal<'a> {
    /// Something else belongs here.
    Unexpected(&'a str, nom::Err<Fault<'a>>),
    /// What stands here is not read, or is ambiguous, for this reason.
    Invalid(&'a str, Cow<'static, str>),
    /// What stands here was read, and has no value or is not solved, for this reason.
    Meaningless(&'a str, Cow<'static, str>),
    /// What stands here may be right, but is too hard to work out.
    Limit(&'a str, Limit),
}

/// A refusal with its line and column.
#[derive(Debug)]
pub(crate) struct Unread {
    pub(crate) error: ParseError,
    pub(crate) is_a_limit: bool,
}

impl<'a> Refusal<'a> {
    pub(crate) fn place(&self) -> &'a str {
        let (Self::Unexpected(at, _)
        | Self::Invalid(at, _)
        | Self::Meaningless(at, _)
        | Self::Limit(at, _)) = self;
        blanks(at)
    }

    pub(crate) fn within(self, text: &str) -> Unread {
        let is_a_limit = matches!(self, Self::Limit(..));
        let error = match (self, text::accident(text)) {
            (_, Some(accident)) => ParseError::whole(accident),
            (Self::Unexpected(_, fault), _) => ParseError::from_fault(text, text, fault),
            (Self::Invalid(at, why) | Self::Meaningless(at, why), _) => {
                ParseError::at(text, text.offset(blanks(at)), why)
            }
            (Self::Limit(at, why), _) => ParseError::at(text, text.offset(at), why.to_string()),
        };
        Unread { error, is_a_limit }
    }
}

pub(crate) fn expected<'a, T>(at: &'a str, what: &'static str) -> Read<'a, T> {
    parse::expected(at, what).map_err(|fault| Refusal::Unexpected(at, fault))
}

pub(crate) fn missing<'a, T>(at: &'a str, token: &'static str) -> Read<'a, T> {
    parse::missing(at, token).map_err(|fault| Refusal::Unexpected(at, fault))
}

pub(crate) fn invalid<'a, T>(at: &'a str, why: impl Into<Cow<'static, str>>) -> Read<'a, T> {
    Err(Refusal::Invalid(at, why.into()))
}

pub(crate) fn meaningless<'a, T>(at: &'a str, why: impl Into<Cow<'static, str>>) -> Read<'a, T> {
    Err(Refusal::Meaningless(at, why.into()))
}
