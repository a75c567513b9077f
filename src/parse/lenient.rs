//! Pieces that ignore letter case, spacing or blank lines.
//!
//! Do not use them where those things matter. For example, [`lines`] joins the blocks of `1⏎2⏎⏎3`
//! and drops a first line's indent, and [`token`]`("a")` matches `A`.

use super::fault::{Fault, Parsed, expected, missing};
use super::scan::{blank_lines, blanks, span};
use nom::Parser;

/// The ASCII text `pattern`, in any letter case, with any blanks around its words and signs.
#[inline(always)]
pub fn token<'a>(pattern: &'static str) -> impl Fn(&'a str) -> Parsed<'a, ()> + Copy {
    #[inline(always)]
    move |input| {
        // For a few bytes, a loop beats the call that `starts_with` makes.
        let is_exact = |text: &str| match pattern.len() {
            0..=4 => text.bytes().eq(pattern.bytes()),
            _ => text == pattern,
        };
        match input.split_at_checked(pattern.len()) {
            Some((text, rest)) if is_exact(text) => Ok((rest, ())),
            _ => loose_token(input, pattern),
        }
    }
}

fn loose_token<'a>(mut input: &'a str, mut pattern: &'static str) -> Parsed<'a, ()> {
    loop {
        (input, pattern) = (blanks(input), blanks(pattern));
        if pattern.is_empty() {
            return Ok((input, ()));
        }
        let word = span(pattern, |byte| byte.is_ascii_alphabetic()).0;
        let (piece, later) = pattern.split_at(word.len().max(1));
        match input.split_at_checked(piece.len()) {
            Some((text, rest)) if text.eq_ignore_ascii_case(piece) => {
                (input, pattern) = (rest, later)
            }
            _ => return missing(input, pattern.trim_end()),
        }
    }
}

/// The end of a line, and the blank lines after it; or the end of the input.
#[inline(always)]
pub fn line_end(input: &str) -> Parsed<'_, ()> {
    let input = blanks(input);
    if input.is_empty() || input.starts_with('\n') {
        Ok((blank_lines(input), ()))
    } else {
        expected(input, "the end of the line")
    }
}

/// All the remaining lines that are not blank. There must be at least one. Unlike nom's lists, this
/// never stops early, so a bad line is reported with its own fault.
#[inline(always)]
pub fn lines<'a, T>(
    mut line: impl Parser<&'a str, Output = T, Error = Fault<'a>>,
) -> impl FnMut(&'a str) -> Parsed<'a, Vec<T>> {
    move |input| {
        let (mut input, mut values) = (blank_lines(input), Vec::with_capacity(16));
        loop {
            let (rest, value) = line.parse(input)?;
            values.push(value);
            (input, ()) = line_end(rest)?;
            if input.is_empty() {
                return Ok((input, values));
            }
        }
    }
}

/// One item or more, with a [`token`] between them. An item must follow each such token.
#[inline]
pub fn list<'a, T>(
    separator: &'static str,
    mut item: impl Parser<&'a str, Output = T, Error = Fault<'a>>,
) -> impl FnMut(&'a str) -> Parsed<'a, Vec<T>> {
    move |mut input| {
        let mut items = Vec::with_capacity(8);
        loop {
            let (rest, value) = item.parse(input)?;
            items.push(value);
            match token(separator)(rest) {
                Ok((next, ())) => input = next,
                Err(_) => return Ok((rest, items)),
            }
        }
    }
}
