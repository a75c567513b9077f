//! The way back from the plain text that a grammar gets to the text as it was saved.

use super::text;
use std::cell::RefCell;

thread_local! {
    static BEING_READ: RefCell<Option<Original>> = const { RefCell::new(None) };
}

struct Original {
    /// With line feeds, and without a byte-order mark.
    text: String,
    /// Where the plain text lies in memory.
    plain: std::ops::Range<usize>,
    /// Empty until it is needed.
    offsets: Vec<usize>,
}

/// While this lives, [`of`] knows the text that `plain` was made from.
pub(super) struct Reading(Option<Original>);

impl Reading {
    /// Gives `None` where only line ends can differ.
    pub(super) fn start(saved: &str, plain: &str) -> Option<Self> {
        if std::ptr::eq(saved, plain)
            || saved
                .trim_start_matches('\u{FEFF}')
                .bytes()
                .all(|byte| !matches!(byte, 0x0B | 0x0C | 0x80..))
        {
            return None;
        }
        let text = text::with_line_feeds(saved.trim_start_matches('\u{FEFF}')).into_owned();
        let start = plain.as_ptr().addr();
        let original = Original { text, plain: start..start + plain.len(), offsets: Vec::new() };
        Some(Self(BEING_READ.replace(Some(original))))
    }
}

impl Drop for Reading {
    fn drop(&mut self) {
        BEING_READ.set(self.0.take());
    }
}

/// What was saved in place of this piece of the text that is being read, if that may differ.
pub(super) fn of(piece: &str) -> Option<String> {
    BEING_READ.with_borrow_mut(|original| {
        let Original { text, plain, offsets } = original.as_mut()?;
        let start = piece.as_ptr().addr().checked_sub(plain.start)?;
        if offsets.is_empty() {
            *offsets = self::offsets(text);
        }
        let end = if start + piece.len() == plain.len() {
            text.len()
        } else {
            *offsets.get(start + piece.len())?
        };
        Some(text.get(*offsets.get(start)?..end)?.to_owned())
    })
}

/// For each offset in the plain text, the one in the saved text. That must have line feeds.
pub(super) fn offsets(saved: &str) -> Vec<usize> {
    let mut offsets = vec![0];
    for (at, c) in saved.char_indices() {
        let length = text::plain(c).map_or(0, char::len_utf8);
        offsets.resize(offsets.len() + length, at + c.len_utf8());
    }
    offsets
}
