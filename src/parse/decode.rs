//! Bytes to text: the one place that knows about encodings.

use super::ParseError;
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252,
};

/// Files that are often mistaken for text, by how they start.
const SIGNATURES: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "this is a zip file, such as .xlsx or .docx; save it as text or CSV"),
    (b"\xD0\xCF\x11\xE0", "this is an Office document, such as .xls; save it as text or CSV"),
    (b"%PDF-", "this is a PDF document, not text"),
    (b"\xFF\xFE\0\0", "this is UTF-32; save it as UTF-8"),
    (b"\0\0\xFE\xFF", "this is UTF-32; save it as UTF-8"),
];

/// A file's text, without its byte-order mark.
pub(crate) struct Decoded {
    pub(crate) text: String,
    pub(crate) guess: Option<Guess>,
}

/// The code page that was assumed, because the bytes are not Unicode.
///
/// Digits and punctuation are the same in every ASCII-based code page, so a wrong guess cannot change
/// a number. It can garble words, and turn a sign such as `≠` into another.
pub(crate) struct Guess {
    pub(crate) name: &'static str,
    bytes: Vec<u8>,
}

impl Guess {
    /// The text in each code page that it may be in, with that one's name; the assumed one first.
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    pub(crate) fn readings(&self) -> impl Iterator<Item = (&'static str, String)> {
        let mut encodings = [WINDOWS_1252, GBK, SHIFT_JIS, EUC_KR, EUC_JP, BIG5];
        encodings.sort_by_key(|encoding| encoding.name() != self.name);
        encodings.into_iter().filter_map(|encoding| {
            let text = encoding.decode_without_bom_handling_and_without_replacement(&self.bytes)?;
            Some((encoding.name(), text.into_owned()))
        })
    }
}

pub(crate) fn decode(bytes: Vec<u8>) -> Result<Decoded, ParseError> {
    if let Some((_, what)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(ParseError::whole(*what));
    }
    let decoded = match Encoding::for_bom(&bytes).or_else(|| Some((unmarked_utf16(&bytes)?, 0))) {
        Some((encoding, mark)) => {
            let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
            if let Some(offset) = text.find('\u{FFFD}').filter(|_| damaged) {
                let name = if encoding == UTF_8 { "UTF-8" } else { "UTF-16" };
                let cause = format!("the file starts as {name}, but is damaged or cut off here");
                return Err(ParseError::at(&text, offset, cause));
            }
            Decoded { text: text.into_owned(), guess: None }
        }
        None => match String::from_utf8(bytes) {
            Ok(text) => Decoded { text, guess: None },
            Err(error) => code_page(error.as_bytes()),
        },
    };
    match decoded.text.find('\0') {
        Some(at) => Err(ParseError::at(&decoded.text, at, "a zero byte: this is not a text file")),
        None => Ok(decoded),
    }
}

/// Without a mark, UTF-16 shows by the zero half of its ASCII characters, wherever they stand.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    if !bytes.contains(&0) {
        return None;
    }
    let units = bytes.as_chunks::<2>().0;
    let ascii = |side: usize| {
        units.iter().filter(|unit| unit[1 - side] == 0 && matches!(unit[side], 9..127)).count()
    };
    let (little, big) = (ascii(0), ascii(1));
    let encoding = if little >= big { UTF_16LE } else { UTF_16BE };
    let text = encoding.decode_without_bom_handling(bytes).0;
    let is_clean = !text.contains(|c: char| c.is_control() && !c.is_whitespace());
    // Few such characters are either a stray zero in UTF-8, or long comments in another script.
    let is_mostly_ascii = 2 * little.max(big) >= units.len();
    let is_other_script = || str::from_utf8(bytes).is_err() && !text.contains('\u{FFFD}');
    (is_mostly_ascii || is_clean && (little.max(big) > 2 || is_other_script())).then_some(encoding)
}

/// The East Asian code pages each have their own bytes for `≡`, which tell them apart. Anything
/// else is taken for Windows-1252.
fn code_page(bytes: &[u8]) -> Decoded {
    let with_the_sign = [GBK, SHIFT_JIS, EUC_KR, EUC_JP, BIG5].into_iter().find_map(|encoding| {
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
        text.contains('≡').then_some((encoding, text))
    });
    let (encoding, text) = with_the_sign
        .unwrap_or_else(|| (WINDOWS_1252, WINDOWS_1252.decode_without_bom_handling(bytes).0));
    Decoded {
        text: text.into_owned(),
        guess: Some(Guess { name: encoding.name(), bytes: bytes.to_vec() }),
    }
}
