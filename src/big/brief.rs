//! Numbers and lists for explanations and messages, shortened when they are long.

use super::arith::{bits, rem, words};
use dashu_int::{IBig, UBig, ops::UnsignedAbs};
use itertools::Itertools;
use std::fmt::{self, Display};

/// Shows a number in full if it fits a line of a message, else by its size and last digits.
pub(crate) struct Brief<'a>(pub(crate) &'a UBig);

impl fmt::Display for Brief<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if words(self.0) <= 3 {
            return write!(f, "{}", self.0);
        }
        let ending = rem(self.0, &UBig::from(10_u64.pow(12)));
        write!(f, "...{ending:012} ({} bits)", bits(self.0))
    }
}

/// An integer for a message.
pub(crate) fn brief(n: &IBig) -> String {
    format!("{}{}", if *n < IBig::ZERO { "-" } else { "" }, Brief(&n.unsigned_abs()))
}

/// Indented lines, at most 24 of them and then a count of the rest.
pub(crate) fn rows(rows: impl ExactSizeIterator<Item = impl Display>) -> String {
    shortened(rows, 24).map(|row| format!("  {row}\n")).join("")
}

/// Items with commas between, at most 8 of them and then a count of the rest.
pub(crate) fn list(items: impl ExactSizeIterator<Item = impl Display>) -> String {
    if items.len() == 0 { "none".to_owned() } else { shortened(items, 8).join(", ") }
}

fn shortened(
    items: impl ExactSizeIterator<Item = impl Display>,
    most: usize,
) -> impl Iterator<Item = String> {
    let rest = more(items.len(), most).map(|more| format!("... and {more}"));
    items.take(most).map(|item| item.to_string()).chain(rest)
}

/// The items that are shown, followed by a count of those that are left out.
pub(crate) fn first_few(
    shown: impl ExactSizeIterator<Item = String>,
    total: usize,
) -> impl Iterator<Item = String> {
    let rest = more(total, shown.len());
    shown.chain(rest)
}

/// `3 more`, if there are more than are shown.
pub(crate) fn more(total: usize, shown: usize) -> Option<String> {
    (total > shown).then(|| format!("{} more", total - shown))
}

/// The text, or its first characters and `...`.
pub(crate) fn clipped(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text.to_owned(),
    }
}
