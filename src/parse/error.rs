//! Bad input: the place and the cause.

use super::excerpt::{Excerpt, escape};
use super::fault::{Cause, Fault, Wanted};
use super::text;
use itertools::Itertools;
use std::fmt;

/// Why a text could not be read, and where.
///
/// It prints as the line, the column, the cause, and the offending text with a caret. `Debug` prints
/// the same, because that is how `cargo aoc` shows errors.
#[derive(Clone, PartialEq, Eq)]
pub struct ParseError {
    cause: String,
    place: Option<Box<Excerpt>>,
}

impl ParseError {
    /// The line and the column, both counted from 1, unless the fault is in the text as a whole.
    ///
    /// ```
    /// use sunzi::parse::{each_line, integer, read};
    ///
    /// let error = read("939\n  y", each_line(integer::<u32>)).unwrap_err();
    /// assert_eq!(error.position(), Some((2, 3)));
    /// ```
    pub fn position(&self) -> Option<(usize, usize)> {
        self.place.as_ref().map(|place| (place.line, place.column))
    }

    pub(crate) fn whole(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), place: None }
    }

    /// Needs a byte offset on a character boundary.
    pub(crate) fn at(text: &str, offset: usize, cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), place: Some(Box::new(Excerpt::new(text, offset))) }
    }

    #[cold]
    pub(crate) fn from_fault(text: &str, fault: nom::Err<Fault<'_>>) -> Self {
        if let Some(accident) = text::accident(text) {
            return Self::whole(accident);
        }
        let Fault { at, cause } = match fault {
            nom::Err::Error(fault) | nom::Err::Failure(fault) => fault,
            nom::Err::Incomplete(_) => return Self::whole("the input ends too early"),
        };
        let offset = nom::Offset::offset(text, at);
        let expected = |wanted: &[Wanted]| {
            format!("expected {}, found {}", one_of(wanted), found(&text[offset..]))
        };
        let cause = match cause {
            Cause::Expected(wanted) => expected(&[wanted]),
            Cause::Either(wanted) => expected(wanted),
            Cause::Count { wanted, found } => {
                format!("expected {wanted} integers in this line, found {found}")
            }
            Cause::Invalid(why) => why.to_owned(),
        };
        Self::at(text, offset, cause)
    }
}

/// Names the alternatives, each once.
fn one_of(wanted: &[Wanted]) -> String {
    let mut names: Vec<_> = wanted.iter().map(|&wanted| named(wanted)).unique().collect();
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { format!("{} or {last}", names.join(", ")) }
}

fn named(wanted: Wanted) -> String {
    match wanted {
        Wanted::Described(what) => what.to_owned(),
        Wanted::Token("\n") | Wanted::Char('\n') => "the end of the line".to_owned(),
        Wanted::Token("\n\n") => "a blank line".to_owned(),
        Wanted::Token(token) => format!("`{}`", escape(token)),
        Wanted::Char(c) => format!("`{}`", escape(&c.to_string())),
    }
}

/// Names what stands at the start of `rest`.
fn found(rest: &str) -> String {
    let mut chars = rest.chars();
    match chars.next() {
        None => "the end of the input".to_owned(),
        Some('\n') => "the end of the line".to_owned(),
        Some(first) => {
            let is_word = first.is_alphanumeric() || matches!(first, '-' | '.' | '\\');
            let word = chars.take_while(|c| is_word && c.is_alphanumeric()).take(20);
            format!("`{}`", escape(&[first].into_iter().chain(word).collect::<String>()))
        }
    }
}

impl ParseError {
    /// The message, in which `place` words the line and the column.
    pub(crate) fn message(&self, place: impl Fn(usize, usize) -> String) -> String {
        let Some(Excerpt { line, column, text, indent }) = self.place.as_deref() else {
            return self.cause.clone();
        };
        let (place, gutter) = (place(*line, *column), line.to_string().len());
        format!("{place}: {}\n  {line} | {text}\n  {:gutter$} | {:indent$}^", self.cause, "", "")
    }
}

impl std::error::Error for ParseError {}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(|line, column| format!("line {line}, column {column}")))
    }
}

impl fmt::Debug for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
