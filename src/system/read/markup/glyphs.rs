//! Letters and digits as word processors and East Asian keyboards write them, made plain.
//!
//! Unicode's own folding, NFKC, would do this too, but it also makes 10⁹ into 109.

use std::borrow::Cow;

/// One character for each, so that columns stay where they were; but none for what is invisible.
pub(crate) fn plain(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.is_ascii() { text } else { text.chars().filter_map(plain_char).collect() }
}

fn plain_char(c: char) -> Option<char> {
    let after = |first: char| u32::from(c) - u32::from(first);
    match c {
        // The full-width copy of ASCII.
        '！'..='～' => char::from_u32(u32::from('!') + after('！')),
        // Thirteen mathematical alphabets, such as bold and italic, and five rows of digits.
        '𝐀'..='𝚣' => ('A'..='Z').chain('a'..='z').nth(after('𝐀') as usize % 52),
        '𝟎'..='𝟿' => char::from_digit(after('𝟎') % 10, 10),
        'ℎ' => Some('h'),
        '、' => Some(','),
        '。' => Some('.'),
        '‐' | '‑' | '‒' | '—' => Some('-'),
        // Function application and invisible times.
        '\u{2061}' => None,
        '\u{2062}' => Some('*'),
        _ => Some(c),
    }
}
