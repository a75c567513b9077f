//! The pieces that span lines, and keep the input's shape: its blank lines and its indents.

use super::fault::{Cause, Fault, Parsed, expected, invalid};
use super::original;
use super::scan::{blank_lines, blanks, split_line};
use super::text::plain;
use nom::Parser;

/// The input after the line ending at its start.
#[inline]
fn next_line(line_end: &str) -> &str {
    line_end.strip_prefix('\n').unwrap_or(line_end)
}

#[inline]
fn is_blank_line(input: &str) -> bool {
    matches!(blanks(input).bytes().next(), None | Some(b'\n'))
}

/// The input from the start of its first line that is not blank.
#[inline]
fn skip_blank_lines(mut input: &str) -> &str {
    while !input.is_empty() && is_blank_line(input) {
        input = next_line(blanks(input));
    }
    input
}

/// One line or more, up to a blank line or the end. The parser `line` gets each line with its
/// indent, and must read all of it.
pub fn each_line<'a, T>(
    mut line: impl Parser<&'a str, Output = T, Error = Fault<'a>>,
) -> impl FnMut(&'a str) -> Parsed<'a, Vec<T>> {
    move |input| {
        let (mut input, mut values) = (skip_blank_lines(input), Vec::with_capacity(8));
        while !is_blank_line(input) {
            let (text, after) = split_line(input);
            let (rest, value) = line.parse(text)?;
            if !blanks(rest).is_empty() {
                return expected(rest, "the end of the line");
            }
            values.push(value);
            input = next_line(after);
        }
        if values.is_empty() { expected(input, "a line") } else { Ok((input, values)) }
    }
}

/// All the remaining blocks between blank lines, at least one. The parser `block` gets one block at a
/// time, and must read all of it.
pub fn blocks<'a, T>(
    mut block: impl Parser<&'a str, Output = T, Error = Fault<'a>>,
) -> impl FnMut(&'a str) -> Parsed<'a, Vec<T>> {
    move |input| {
        let (mut input, mut values) = (skip_blank_lines(input), Vec::new());
        while !input.is_empty() {
            let (rest, value) = next_block(input, &mut block)?;
            values.push(value);
            input = rest;
        }
        if values.is_empty() { expected(input, "a line") } else { Ok((input, values)) }
    }
}

/// Reads all of the lines up to a blank one, and passes the blank lines around them.
fn next_block<'a, T>(
    input: &'a str,
    block: &mut impl Parser<&'a str, Output = T, Error = Fault<'a>>,
) -> Parsed<'a, T> {
    let start = skip_blank_lines(input);
    if start.is_empty() {
        return expected(start, "a blank line and another section");
    }
    let mut after = start;
    while !is_blank_line(after) {
        after = next_line(split_line(after).1);
    }
    let (rest, value) = block.parse(&start[..start.len() - after.len()])?;
    if !blank_lines(rest).is_empty() {
        return expected(blank_lines(rest), "a blank line");
    }
    Ok((skip_blank_lines(after), value))
}

/// Two to four blocks of different kinds, between blank lines. Give a tuple with a parser for each
/// block.
pub fn sections<'a, S: Sections<'a>>(
    mut pieces: S,
) -> impl FnMut(&'a str) -> Parsed<'a, S::Values> {
    move |input| {
        pieces.read(input).map_err(|error| error.map(|fault| of_a_section(fault, input, S::COUNT)))
    }
}

/// Where the text has more blocks than there are pieces, a later piece gets a block of an earlier kind.
#[cold]
#[inline]
fn of_a_section<'a>(fault: Fault<'a>, input: &'a str, pieces: usize) -> Fault<'a> {
    let after =
        |input: &'a str| next_block(input, &mut nom::combinator::rest).ok().map(|(rest, _)| rest);
    let ends: Vec<_> =
        std::iter::successors(after(input), |rest| after(rest)).take(pieces + 1).collect();
    if ends.len() > pieces && fault.at.as_ptr() >= ends[0].as_ptr() {
        return Fault { cause: Cause::MoreBlocks, ..fault };
    }
    fault
}

/// A tuple of pieces, for [`sections`].
#[doc(hidden)]
pub trait Sections<'a> {
    type Values;
    const COUNT: usize;
    fn read(&mut self, input: &'a str) -> Parsed<'a, Self::Values>;
}

macro_rules! sections_of {
    ($($Piece:ident $piece:ident),+) => {
        impl<'a, $($Piece: Parser<&'a str, Error = Fault<'a>>),+> Sections<'a> for ($($Piece,)+) {
            type Values = ($($Piece::Output,)+);
            const COUNT: usize = [$(stringify!($piece)),+].len();

            fn read(&mut self, input: &'a str) -> Parsed<'a, Self::Values> {
                let ($($piece,)+) = self;
                $(let (input, $piece) = next_block(input, $piece)?;)+
                Ok((input, ($($piece,)+)))
            }
        }
    };
}
sections_of!(A a, B b);
sections_of!(A a, B b, C c);
sections_of!(A a, B b, C c, D d);

/// Reads all the remaining lines with every character as it was saved, blank and indented lines too.
/// Only their line ends, a byte-order mark and empty lines at the very end are dropped.
#[inline]
pub fn raw_lines(input: &str) -> Parsed<'_, Vec<String>> {
    let saved = original::of(input);
    let is_a_line_end = |c: char| plain(c) == Some('\n');
    let text = saved.as_deref().unwrap_or(input).trim_end_matches(is_a_line_end);
    Ok((
        &input[input.len()..],
        text.split_terminator(is_a_line_end)
            .map(|line| line.trim_end_matches('\r').to_owned())
            .collect(),
    ))
}

/// Rows of characters that are all as long as the first, up to an empty line or the end.
#[inline]
pub fn grid(input: &str) -> Parsed<'_, Vec<Vec<char>>> {
    grid_of("a cell", Some)(input)
}

/// Reads a [`grid`], and maps each character with `cell`. If that returns `None`, the error is
/// "expected {what}".
/// Blanks before and after a row are ignored, unless `cell` accepts a space.
pub fn grid_of<'a, T>(
    what: &'static str,
    cell: impl Fn(char) -> Option<T>,
) -> impl Fn(&'a str) -> Parsed<'a, Vec<Vec<T>>> {
    move |input| {
        let (rest, (cells, width)) = cells(input, what, &cell)?;
        let (height, mut cells) = (cells.len() / width, cells.into_iter());
        Ok((rest, (0..height).map(|_| cells.by_ref().take(width).collect()).collect()))
    }
}

/// The cells of a [`grid_of`] in one list, and its width, which is at least 1.
pub(crate) fn cells<'a, T>(
    mut input: &'a str,
    what: &'static str,
    cell: &impl Fn(char) -> Option<T>,
) -> Parsed<'a, (Vec<T>, usize)> {
    let (mut cells, mut width, trims) = (Vec::new(), 0, cell(' ').is_none());
    cells.reserve(input.len().min(1 << 16));
    while !input.is_empty() {
        let (line, rest) = split_line(input);
        let line = if trims { blanks(line).trim_end() } else { line };
        if line.is_empty() && width > 0 {
            break;
        }
        let start = cells.len();
        let length = push_row(&mut cells, line, cell);
        width = if width == 0 { length } else { width };
        let read = (cells.len() - start).min(width);
        let after = || &line[line.char_indices().nth(read).map_or(line.len(), |(at, _)| at)..];
        match read {
            _ if read < width.min(length) => return expected(after(), what),
            _ if length > width => return invalid(after(), "this row is longer than the first"),
            _ if length < width => return invalid(after(), "this row is shorter than the first"),
            _ => input = next_line(rest),
        }
    }
    if width == 0 { expected(input, what) } else { Ok((input, (cells, width))) }
}

/// Adds the line's cells up to the first that is refused, and returns the line's number of characters.
/// Each character is offered as it was saved, and then in its plain form.
fn push_row<T>(cells: &mut Vec<T>, line: &str, cell: &impl Fn(char) -> Option<T>) -> usize {
    let saved = original::of(line);
    if saved.is_none() && line.is_ascii() {
        cells.extend(line.bytes().map(char::from).map_while(cell));
        return line.len();
    }
    let forms = saved.as_deref().unwrap_or(line).chars().filter_map(|c| Some((c, plain(c)?)));
    let cell = |(saved, plain)| cell(saved).or_else(|| (plain != saved).then(|| cell(plain))?);
    cells.extend(forms.map_while(cell));
    line.chars().count()
}
