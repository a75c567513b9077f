//! The grammar of a dance. Its ten thousand moves are most of the day's time, hence the inlining.

use super::{MOST_PROGRAMS, Move};
use crate::parse::lenient::{line_end, token};
use crate::parse::{blank_lines, blanks, expected};
use sunzi::prelude::*;

pub(super) fn moves(input: &str) -> Parsed<'_, Vec<Move>> {
    let (mut input, mut moves) = (blank_lines(input), Vec::with_capacity(input.len() / 4));
    loop {
        let (rest, next) = dance_move(input)?;
        moves.push(next);
        match token(",")(rest) {
            Ok((more, ())) => input = more,
            Err(_) => return Ok((named("`,` or the end of the line", line_end)(rest)?.0, moves)),
        }
    }
}

#[inline(always)]
fn dance_move(input: &str) -> Parsed<'_, Move> {
    let (input, still) = (blanks(input), Move::default());
    match input.bytes().next() {
        Some(b's' | b'S') => number(&input[1..]).map(|(rest, spin)| (rest, Move { spin, ..still })),
        Some(b'x' | b'X') => {
            let (rest, i) = number(&input[1..])?;
            let (rest, j) = number(token("/")(rest)?.0)?;
            Ok((rest, Move { places: [i, j], ..still }))
        }
        Some(b'p' | b'P') => {
            let (rest, a) = letter(&input[1..])?;
            let (rest, b) = letter(token("/")(rest)?.0)?;
            Ok((rest, Move { names: [a, b], ..still }))
        }
        _ => expected(input, "a move: `s`, `x` or `p`"),
    }
}

#[inline(always)]
fn number(input: &str) -> Parsed<'_, u8> {
    let (rest, n) = match short_number(input) {
        Some(short) => short,
        None => unsigned("a number")(input)?,
    };
    if n > MOST_PROGRAMS as u64 {
        return parse::invalid(input, "there are at most 26 programs");
    }
    Ok((rest, n as u8))
}

/// One digit or two, without a branch on which: no processor can predict that here, and
/// each miss costs more than a whole move.
#[inline(always)]
fn short_number(input: &str) -> Option<(&str, u64)> {
    let &[a, b, c] = input.as_bytes().first_chunk()?;
    let [a, b, c] = [a.wrapping_sub(b'0'), b.wrapping_sub(b'0'), c.wrapping_sub(b'0')];
    let has_two = u64::from(b < 10);
    let value = u64::from(a) + has_two * (9 * u64::from(a) + u64::from(b));
    (a < 10 && b.max(c) >= 10).then(|| (&input[1 + has_two as usize..], value))
}

#[inline(always)]
fn letter(input: &str) -> Parsed<'_, u8> {
    match blanks(input).bytes().next().filter(u8::is_ascii_alphabetic) {
        Some(letter) => Ok((&blanks(input)[1..], letter.to_ascii_lowercase() - b'a')),
        None => expected(input, "a program's letter"),
    }
}
