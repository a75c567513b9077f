//! Bad input: the place and the cause.

use super::excerpt::{Excerpt, escape};
use super::fault::{Cause, Fault, MORE_BLOCKS, Wanted};
use super::{original, text};
use std::fmt;

/// Why a text could not be read, and where.
///
/// It prints as the line, the column, the cause, and the offending text with a caret. `Debug` prints
/// the same, because that is how `cargo aoc` shows errors.
#[derive(Clone, PartialEq, Eq)]
pub struct ParseError {
    cause: String,
    place: Option<Box<Place>>,
    /// A sentence for the programmer, or nothing.
    advice: &'static str,
}

#[derive(Clone)]
enum Place {
    Quoted(Excerpt),
    /// An offset in a day's input. Its line is counted only when asked for, since a day may try one
    /// grammar after another on every line.
    InTheInput(&'static str, usize),
}

impl Place {
    fn excerpt(&self) -> Excerpt {
        match self {
            Self::Quoted(excerpt) => excerpt.clone(),
            Self::InTheInput(input, offset) => Excerpt::new(input, *offset),
        }
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.excerpt() == other.excerpt()
    }
}

impl Eq for Place {}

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
        self.place.as_deref().map(Place::excerpt).map(|place| (place.line, place.column))
    }

    /// Whether its position is one in a day's input, and not in some other text.
    pub(crate) fn is_in_the_input(&self) -> bool {
        matches!(self.place.as_deref(), Some(Place::InTheInput(..)))
    }

    pub(super) fn with_advice(self, advice: &'static str) -> Self {
        if advice.is_empty() { self } else { Self { advice, ..self } }
    }

    pub(crate) fn whole(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), place: None, advice: "" }
    }

    /// Needs a byte offset on a character boundary.
    pub(crate) fn at(text: &str, offset: usize, cause: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            place: Some(Box::new(Place::Quoted(Excerpt::new(text, offset)))),
            advice: "",
        }
    }

    /// The fault is one in `plain`, which is `text` as the grammar got it.
    #[cold]
    pub(crate) fn from_fault(text: &str, plain: &str, fault: nom::Err<Fault<'_>>) -> Self {
        let around = text::input_around(text);
        if let Some(accident) = text::accident(plain).filter(|_| around.is_none()) {
            return Self::whole(accident);
        }
        let Fault { at, cause } = match fault {
            nom::Err::Error(fault) | nom::Err::Failure(fault) => fault,
            nom::Err::Incomplete(_) => return Self::whole("the input ends too early"),
        };
        let offset = nom::Offset::offset(plain, at);
        let in_the_text =
            || if std::ptr::eq(text, plain) { offset } else { original::offsets(text)[offset] };
        let place = around.map(|(input, start)| (input, start + in_the_text()));
        let rest = match place {
            // The input may go on where the piece ends.
            Some((input, at)) if offset == plain.len() => &input[at..],
            _ => &plain[offset..],
        };
        let expected =
            |wanted: &[Wanted]| format!("expected {}, found {}", one_of(wanted), found(rest));
        let advice = if matches!(cause, Cause::MoreBlocks) { MORE_BLOCKS } else { "" };
        let cause = match cause {
            Cause::Expected(wanted) => expected(&[wanted]),
            Cause::Either(wanted) => expected(wanted),
            Cause::Count { wanted, found } => {
                format!("expected {wanted} integers in this line, found {found}")
            }
            Cause::Invalid(why) => why.to_owned(),
            Cause::MoreBlocks => {
                "this block does not fit its section, and there are more blocks than sections"
                    .to_owned()
            }
        };
        let place = match place {
            Some((input, offset)) => Place::InTheInput(input, offset),
            None => Place::Quoted(Excerpt::new(plain, offset)),
        };
        Self { cause, place: Some(Box::new(place)), advice }
    }
}

/// Names the alternatives, each once.
fn one_of(wanted: &[Wanted]) -> String {
    // `unique` would add a hash table to the first build of every repository.
    let mut names = Vec::new();
    for name in wanted.iter().map(|&wanted| named(wanted)) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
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
        let Some(Excerpt { line, column, text, indent }) =
            self.place.as_deref().map(Place::excerpt)
        else {
            return self.cause.clone();
        };
        let (place, gutter) = (place(line, column), line.to_string().len());
        let message = format!(
            "{place}: {}\n  {line} | {text}\n  {:gutter$} | {:indent$}^",
            self.cause, "", ""
        );
        if self.advice.is_empty() { message } else { format!("{message}\n{}", self.advice) }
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
