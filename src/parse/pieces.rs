//! The pieces within a line: numbers, words and exact text, and checks on any piece.

use super::fault::{Cause, Fault, Parsed, expected, invalid, missing};
use super::scan::{blanks, span, split_line};
use nom::{Err, Parser};
use std::str::FromStr;

/// Names the parser in errors: if it fails at its very start, the error is "expected {what}".
pub fn named<'a, T>(
    what: &'static str,
    mut parser: impl Parser<&'a str, Output = T, Error = Fault<'a>>,
) -> impl FnMut(&'a str) -> Parsed<'a, T> {
    move |input| match parser.parse(input) {
        Err(Err::Error(fault)) if fault.at.as_ptr() <= blanks(input).as_ptr() => {
            expected(input, what)
        }
        parsed => parsed,
    }
}

/// Refuses a value that does not pass the test. The error's message is `why`.
#[inline]
pub fn checked<'a, T>(
    mut parser: impl Parser<&'a str, Output = T, Error = Fault<'a>>,
    mut test: impl FnMut(&T) -> bool,
    why: &'static str,
) -> impl FnMut(&'a str) -> Parsed<'a, T> {
    move |input| {
        let (rest, value) = parser.parse(input)?;
        if test(&value) { Ok((rest, value)) } else { invalid(input, why) }
    }
}

/// After any blanks, a number from 0 to 2⁶⁴ − 1. An error calls it `what`.
#[inline(always)]
pub fn unsigned<'a>(what: &'static str) -> impl Fn(&'a str) -> Parsed<'a, u64> + Copy {
    #[inline(always)]
    move |input| {
        let input = blanks(input);
        let (digits, rest) = span(input, |byte| byte.is_ascii_digit());
        let next = |n: u64, digit: u8| n.wrapping_mul(10).wrapping_add((digit & 15).into());
        match digits.len() {
            0 => expected(input, what),
            // Nineteen digits cannot overflow.
            1..=19 => Ok((rest, digits.bytes().fold(0, next))),
            _ => match digits.parse() {
                Ok(number) => Ok((rest, number)),
                Err(_) => invalid(input, "this number is too large: the most is 2^64 - 1"),
            },
        }
    }
}

/// After any blanks, a number from −2⁶³ to 2⁶³ − 1. An error calls it `what`.
#[inline(always)]
pub fn signed<'a>(what: &'static str) -> impl Fn(&'a str) -> Parsed<'a, i64> + Copy {
    #[inline(always)]
    move |input| {
        let input = blanks(input);
        let sign = input.bytes().next();
        let parsed = unsigned(what)(&input[usize::from(matches!(sign, Some(b'-' | b'+')))..]);
        let value = |size| if sign == Some(b'-') { -i128::from(size) } else { i128::from(size) };
        match parsed.map(|(rest, size)| (rest, i64::try_from(value(size)))) {
            Ok((rest, Ok(number))) => Ok((rest, number)),
            Err(error @ Err::Error(_)) => Err(error),
            _ => invalid(input, "this number is too large: the range is -2^63 to 2^63 - 1"),
        }
    }
}

/// A test for [`checked`] that fails when a number comes a second time. It is quickest when they increase.
pub fn distinct() -> impl FnMut(&u64) -> bool {
    let (mut increasing, mut others) = (Vec::with_capacity(64), std::collections::BTreeSet::new());
    move |&number| {
        if increasing.last().is_none_or(|&last| last < number) {
            increasing.push(number);
            return true;
        }
        increasing.binary_search(&number).is_err() && others.insert(number)
    }
}

/// Reads exactly this text. Letter case and blanks must match too.
pub fn exact<'a>(text: &'static str) -> impl Fn(&'a str) -> Parsed<'a, ()> + Copy {
    move |input| {
        input.strip_prefix(text).map_or_else(|| missing(input, text), |rest| Ok((rest, ())))
    }
}

/// After any blanks, a run of letters and digits.
#[inline]
pub fn name(input: &str) -> Parsed<'_, &str> {
    let input = blanks(input);
    let mut rest = span(input, |byte| byte.is_ascii_alphanumeric()).1;
    if rest.bytes().next().is_some_and(|byte| !byte.is_ascii()) {
        rest = rest.trim_start_matches(char::is_alphanumeric);
    }
    match input.split_at(input.len() - rest.len()) {
        ("", _) => expected(input, "a name"),
        (name, rest) => Ok((rest, name)),
    }
}

/// The rest of the line, split at its blanks.
#[inline]
pub fn words(input: &str) -> Parsed<'_, Vec<String>> {
    let (line, rest) = split_line(input);
    Ok((rest, line.split_ascii_whitespace().map(str::to_owned).collect()))
}

/// After any blanks, an integer of any type, with or without a sign.
#[inline]
pub fn integer<T: FromStr>(input: &str) -> Parsed<'_, T> {
    let input = blanks(input);
    let (digits, rest) =
        span(input.strip_prefix(['-', '+']).unwrap_or(input), |b| b.is_ascii_digit());
    if digits.is_empty() {
        return expected(input, "an integer");
    }
    Ok((rest, value(&input[..input.len() - rest.len()])?))
}

/// The value of a sign and digits.
#[inline]
fn value<T: FromStr>(number: &str) -> Result<T, Err<Fault<'_>>> {
    number.parse().or_else(|_| {
        invalid(number, "this number does not fit the integer type that it is read into")
    })
}

/// Gives each of the [`integers`] to `take`, and returns the input from the line's end on.
#[inline]
fn each_integer<T: FromStr>(input: &str, mut take: impl FnMut(T)) -> Result<&str, Err<Fault<'_>>> {
    let (bytes, mut at) = (input.as_bytes(), 0);
    while at < bytes.len() && bytes[at] != b'\n' {
        if !bytes[at].is_ascii_digit() {
            at += 1;
            continue;
        }
        let has_sign = bytes[..at].ends_with(b"-") && !matches!(bytes[..at], [.., b'0'..=b'9', _]);
        let start = at - usize::from(has_sign);
        while at < bytes.len() && bytes[at].is_ascii_digit() {
            at += 1;
        }
        take(value(&input[start..at])?);
    }
    Ok(&input[at..])
}

/// All the integers in the rest of the line, whatever stands between them. A `-` in front is a sign,
/// unless it follows a digit: `2-4` is 2 and 4.
pub fn integers<T: FromStr>(input: &str) -> Parsed<'_, Vec<T>> {
    let mut numbers = Vec::with_capacity(8);
    Ok((each_integer(input, |number| numbers.push(number))?, numbers))
}

/// The [`integers`] of all the remaining lines, in one list.
///
/// ```
/// use sunzi::parse::{all_integers, read};
///
/// assert_eq!(read("a=1, b=-2\n\n3", all_integers::<i32>)?, [1, -2, 3]);
/// # Ok::<(), sunzi::parse::ParseError>(())
/// ```
pub fn all_integers<T: FromStr>(input: &str) -> Parsed<'_, Vec<T>> {
    let mut numbers = Vec::new();
    for line in input.lines() {
        each_integer(line, |number| numbers.push(number))?;
    }
    Ok((&input[input.len()..], numbers))
}

/// The [`integers`] of the rest of the line, of which there must be just `N`.
pub fn integer_array<T: FromStr, const N: usize>(input: &str) -> Parsed<'_, [T; N]> {
    let (mut numbers, mut found) = ([const { None }; N], 0);
    let rest = each_integer(input, |number| {
        if let Some(slot) = numbers.get_mut(found) {
            *slot = Some(number);
        }
        found += 1;
    })?;
    if found != N {
        return Err(Err::Error(Fault {
            at: blanks(input),
            cause: Cause::Count { wanted: N, found },
        }));
    }
    Ok((rest, numbers.map(|number| number.expect("each slot was filled"))))
}
