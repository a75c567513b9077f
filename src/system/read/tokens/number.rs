//! Integers of any length, and the refusal of numbers that are ambiguous or have lost digits.

use crate::big::{UBig, decimal};
use crate::parse::span;
use crate::system::refusal::{Read, invalid};

pub(crate) const GROUPED: &str = "digit grouping or a decimal comma is ambiguous; write the integer with digits only, and a list with `, `";

pub(crate) fn is_hexadecimal(input: &str) -> bool {
    matches!(input.as_bytes(), [b'0', b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit())
}

/// Splits off `123`, `1_000` or `0x1f`. Needs a digit first.
pub(crate) fn split(input: &str) -> (&str, &str) {
    let is_hex = is_hexadecimal(input);
    let is_digit = |byte: u8| if is_hex { byte.is_ascii_hexdigit() } else { byte.is_ascii_digit() };
    let mut rest = span(&input[if is_hex { 2 } else { 0 }..], is_digit).1;
    while matches!(rest.as_bytes(), &[b'_', digit, ..] if is_digit(digit)) {
        rest = span(&rest[1..], is_digit).1;
    }
    input.split_at(input.len() - rest.len())
}

/// The value of what [`split`] gave, unless the `rest` shows that it is only part of a number.
pub(crate) fn value<'a>(literal: &'a str, rest: &str) -> Read<'a, UBig> {
    let fraction = rest.strip_prefix(['.', ',']).unwrap_or(rest);
    match (rest.as_bytes(), span(fraction, |byte| byte.is_ascii_digit()).1.as_bytes()) {
        (_, [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] | [b'e' | b'E', b'0'..=b'9', ..]) => {
            invalid(
                literal,
                "scientific notation may have lost digits; write the integer in full (in a spreadsheet, \
             format the cells as text)",
            )
        }
        ([b'.', b'0'..=b'9', ..], _) => {
            invalid(literal, "a decimal point: this must be an integer, written with digits only")
        }
        ([b' ' | b'\'', b'0'..=b'9', ..], _) => invalid(literal, GROUPED),
        _ => Ok(match literal.get(..2) {
            Some("0x" | "0X") => UBig::from_str_radix(&literal[2..], 16).unwrap_or_default(),
            _ if literal.contains('_') => decimal::parse(&literal.replace('_', "")),
            _ => decimal::parse(literal),
        }),
    }
}

/// Whether the text, after a comma, is like the `007` of `1,007`.
pub(crate) fn is_a_group(text: &str) -> bool {
    text.starts_with('0') && span(text, |byte| byte.is_ascii_digit()).0.len() == 3
}
