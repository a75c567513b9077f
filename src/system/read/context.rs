//! What the lines of one text share while they are read.

use crate::big::{Attempt, brief::clipped};
use crate::parse::escape;

pub(crate) struct Context {
    /// The letter in use.
    pub(crate) variable: Option<char>,
    pub(crate) attempt: Attempt,
    /// How the current condition has been read so far.
    reading: Reading,
    /// The first hint of each kind.
    pub(crate) hints: Vec<(Hint, String)>,
}

/// Whether a text could be taken in another way than it was.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reading {
    Plain,
    /// Arithmetic with no variable, such as `3^5 mod 7`. Beside other conditions, it may have been
    /// meant as a question of its own.
    Question,
    Doubtful,
}

/// A place where people often mean something else than is read.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Hint {
    Label,
    Numbering,
    Factor,
    Comment,
    Exponent,
    Tower,
    Divisor,
    Modulus,
    Undefined,
}

impl Context {
    pub(crate) fn new(attempt: Attempt) -> Self {
        Self { variable: None, attempt, reading: Reading::Plain, hints: Vec::new() }
    }

    pub(crate) fn doubt(&mut self) {
        self.reading = Reading::Doubtful;
    }

    pub(crate) fn mark_a_question(&mut self) {
        if self.reading == Reading::Plain {
            self.reading = Reading::Question;
        }
    }

    pub(crate) fn hint(&mut self, kind: Hint, text: impl FnOnce() -> String) {
        self.doubt();
        if self.hints.iter().all(|hint| hint.0 != kind) {
            self.hints.push((kind, text()));
        }
    }

    /// `before` and `after` are the line from the label on, and from its end.
    pub(crate) fn drop_label(&mut self, before: &str, after: &str) {
        let label =
            quoted(before[..before.len() - after.len()].trim_matches([' ', '\t', '{', '}']));
        // Some people write `7.d` for the product 7·d.
        let factor =
            label.strip_suffix('.').filter(|n| n.bytes().all(|byte| byte.is_ascii_digit()));
        match (factor, after.chars().next().filter(|c| c.is_alphabetic())) {
            (Some(n), Some(x)) => self.hint(Hint::Factor, || {
                format!("dropped the label `{label}`; for a product, write `{n}*{x}`")
            }),
            _ => self.hint(Hint::Label, || format!("dropped the label `{label}`")),
        }
    }

    /// Ends a condition, and says how it was read.
    pub(crate) fn take_reading(&mut self) -> Reading {
        std::mem::replace(&mut self.reading, Reading::Plain)
    }
}

/// The user's text, short and safe enough for a hint.
pub(crate) fn quoted(text: &str) -> String {
    escape(&clipped(text, 24))
}
