//! Text as people save and paste it, made plain; and what else ends up in an input file.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

/// The text with `\n` for every line ending, a space for every blank but the tab, `-` for a minus,
/// and nothing for what is invisible. Lines and visible columns stay where they were.
pub(crate) fn normalize(text: &str) -> Cow<'_, str> {
    if is_plain(text) {
        return Cow::Borrowed(text);
    }
    let text = with_line_feeds(text);
    Cow::Owned(if is_plain(&text) { text.into() } else { text.chars().filter_map(plain).collect() })
}

fn is_plain(text: &str) -> bool {
    // No early exit, so that this becomes a few vector instructions.
    !text.bytes().fold(false, |found, byte| found | matches!(byte, 0x0B..=0x0D | 0x80..))
}

/// Texts that live until the program ends.
type Copies = Mutex<BTreeSet<&'static str>>;

/// The texts that days were given.
static INPUTS: Copies = Mutex::new(BTreeSet::new());

/// The text, for as long as the one that it came from.
pub(super) fn kept(text: Cow<'_, str>) -> &str {
    static CHANGED: Copies = Mutex::new(BTreeSet::new());
    match text {
        Cow::Borrowed(text) => text,
        Cow::Owned(_) => kept_for_good(text, &CHANGED),
    }
}

/// However often a text is read, as in a benchmark, there is one copy.
fn kept_for_good(text: Cow<'_, str>, copies: &Copies) -> &'static str {
    let mut copies = copies.lock().unwrap_or_else(PoisonError::into_inner);
    let copy = copies.get(&*text).copied().unwrap_or_else(|| text.into_owned().leak());
    copies.insert(copy);
    copy
}

/// The text, kept for good as one in which [`input_around`] looks.
pub(super) fn kept_as_an_input(text: Cow<'_, str>) -> &'static str {
    kept_for_good(text, &INPUTS)
}

/// If the piece is a slice of a day's input, that input and the piece's offset in it.
pub(super) fn input_around(piece: &str) -> Option<(&'static str, usize)> {
    let inputs = INPUTS.lock().unwrap_or_else(PoisonError::into_inner);
    inputs.iter().find_map(|&input| {
        let offset = piece.as_ptr().addr().checked_sub(input.as_ptr().addr())?;
        (offset + piece.len() <= input.len()).then_some((input, offset))
    })
}

/// The text with `\n` for every line ending, and no other change.
pub(crate) fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if !text.contains('\r') {
        return text.into();
    }
    let (mut pieces, mut fed) = (text.split('\r'), String::with_capacity(text.len()));
    fed.extend(pieces.next());
    fed.extend(pieces.flat_map(|piece| ["\n", piece.strip_prefix('\n').unwrap_or(piece)]));
    fed.into()
}

/// What [`normalize`] makes of a character, in a text that has line feeds.
pub(super) fn plain(c: char) -> Option<char> {
    match c {
        '\u{FEFF}' | '\u{200B}'..='\u{200F}' | '\u{2060}' => None,
        '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        // The minus sign, and the dash that word processors put for it.
        '\u{2212}' | '\u{2013}' => Some('-'),
        _ if c.is_whitespace() && c != '\t' => Some(' '),
        _ => Some(c),
    }
}

/// What a text really is, if it is one of the usual accidents.
pub(crate) fn accident(text: &str) -> Option<&'static str> {
    let is_rich_text = text.trim_start().starts_with("{\\rtf");
    let rich_text = "this is a rich text (RTF) document; save it as plain text";
    failed_download(text).or(is_rich_text.then_some(rich_text))
}

/// What a text really is, if it is what a download leaves when it fails.
pub(crate) fn failed_download(text: &str) -> Option<&'static str> {
    const TAGS: [&str; 8] =
        ["<!doctype", "<html", "<head", "<body", "<meta", "<pre", "<?xml", "<!--"];
    const SERVER_ERRORS: [&str; 7] = [
        "bad request",
        "forbidden",
        "too many requests",
        "internal server error",
        "bad gateway",
        "service unavailable",
        "gateway timeout",
    ];
    let start: String = text.trim_start().chars().take(200).collect::<String>().to_lowercase();
    let first_line = start.lines().next().unwrap_or("");
    let after_a_status = first_line.trim_start_matches(|c: char| c.is_ascii_digit()).trim();
    Some(if start.is_empty() {
        "the input is empty"
    } else if TAGS.iter().any(|tag| start.starts_with(tag)) {
        "this is an HTML page, not the input itself; save the plain text"
    } else if first_line.contains("please log in") {
        "this is the site's \"please log in\" reply, not an input; download it again while logged in"
    } else if first_line.contains("before it unlocks") || first_line.starts_with("404 not found") {
        "this is the site's reply for a day that is not open, not an input; download it again"
    } else if SERVER_ERRORS.contains(&after_a_status) {
        "this is an error message from the site, not an input; download it again"
    } else {
        return None;
    })
}
