//! What the lines of one text share while they are read.

use crate::big::Attempt;

pub(crate) struct Context {
    /// The letter in use.
    pub(crate) variable: Option<char>,
    pub(crate) attempt: Attempt,
    /// Whether the condition under way is not plainly what was typed.
    is_doubtful: bool,
    /// The first hint of each kind.
    pub(crate) hints: Vec<(Hint, String)>,
}

/// A place where people often mean something else than is read.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Hint {
    Label,
    Comment,
    Exponent,
    Divisor,
    Modulus,
    Undefined,
}

impl Context {
    pub(crate) fn new(attempt: Attempt) -> Self {
        Self { variable: None, attempt, is_doubtful: false, hints: Vec::new() }
    }

    pub(crate) fn doubt_unless(&mut self, is_plain: bool) {
        self.is_doubtful |= !is_plain;
    }

    pub(crate) fn hint(&mut self, kind: Hint, text: impl FnOnce() -> String) {
        self.is_doubtful = true;
        if self.hints.iter().all(|hint| hint.0 != kind) {
            self.hints.push((kind, text()));
        }
    }

    /// `before` and `after` are the line from the label on, and from its end.
    pub(crate) fn drop_label(&mut self, before: &str, after: &str) {
        let label = &before[..before.len() - after.len()];
        self.hint(Hint::Label, || format!("dropped the label `{}`", quoted(label.trim())));
    }

    /// Ends a condition, and says whether it was doubtful.
    pub(crate) fn take_doubt(&mut self) -> bool {
        std::mem::take(&mut self.is_doubtful)
    }
}

/// The user's text, short and safe enough for a hint.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(24) {
        Some((cut, _)) => crate::parse::escape(&text[..cut]) + "...",
        None => crate::parse::escape(text),
    }
}
