//! Bytes to text, for every command, for `cargo run` and for the tests.
//!
//! A byte-order mark decides between UTF-8 and UTF-16. Nothing guesses an encoding.

use super::{ParseError, text};
use std::{borrow::Cow, fs, path::Path};

/// Files that are often mistaken for text, by how they start.
const SIGNATURES: [(&[u8], &str); 3] = [
    (b"PK\x03\x04", "this is a zip file, such as .xlsx or .docx; save it as text or CSV"),
    (b"\xD0\xCF\x11\xE0", "this is an Office document, such as .xls; save it as text or CSV"),
    (b"%PDF-", "this is a PDF document, not text"),
];

/// A file's text, without its byte-order mark.
pub(crate) struct Decoded<'a> {
    pub(crate) text: Cow<'a, str>,
    /// Whether U+FFFD stands for some bytes that are no character.
    pub(crate) is_damaged: bool,
}

/// For a text that may have parts which nothing reads, such as comments.
pub(crate) fn lossy(bytes: &[u8]) -> Result<Decoded<'_>, ParseError> {
    if let Some((_, what)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(ParseError::whole(*what));
    }
    let (text, _, is_damaged) = encoding_rs::UTF_8.decode(bytes);
    if let Some(at) = text.find('\0') {
        let cause = "a zero byte: this is not a text file, or else save it as UTF-8";
        return Err(ParseError::at(&text, at, cause));
    }
    Ok(Decoded { text, is_damaged })
}

pub(crate) fn exact(bytes: &[u8]) -> Result<String, ParseError> {
    let Decoded { text, is_damaged } = lossy(bytes)?;
    if is_damaged && let Some(at) = text.find('\u{FFFD}') {
        let cause = "the file is not UTF-8, or is damaged or cut off; save it as UTF-8";
        return Err(ParseError::at(&text, at, cause));
    }
    Ok(text.into_owned())
}

/// The error names the file.
pub(crate) fn file(path: &Path) -> Result<String, String> {
    let bytes = fs::read(path).map_err(|why| format!("cannot read {}: {why}", path.display()))?;
    exact(&bytes).map_err(|why| format!("{}: {why}", path.display()))
}

/// The text as a day's `parse` gets it: with line feeds and no byte-order mark, and otherwise as it
/// was saved. It lives until the program ends, so that the day may borrow from it.
pub(crate) fn for_a_day(text: &str) -> Result<&'static str, ParseError> {
    let text = text.trim_start_matches('\u{FEFF}');
    match text::accident(text) {
        Some(accident) => Err(ParseError::whole(accident)),
        None => Ok(text::kept_as_an_input(text::with_line_feeds(text))),
    }
}
