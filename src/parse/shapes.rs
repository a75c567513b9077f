//! The pieces that span lines, and keep the input's shape: its blank lines and its indents.

use super::fault::{Cause, Fault, Parsed, expected, invalid};
use super::original;
use super::scan::{blank_lines, blanks, split_line};
use nom::Parser;

/// The input after this line.
fn next_line(input: &str) -> &str {
    split_line(input).1.get(1..).unwrap_or(&input[input.len()..])
}

fn is_blank_line(input: &str) -> bool {
    matches!(blanks(input).bytes().next(), None | Some(b'\n'))
}

/// The input from the start of its first line that is not blank.
fn skip_blank_lines(mut input: &str) -> &str {
    while !input.is_empty() && is_blank_line(input) {
        input = next_line(input);
    }
    input
}

/// One line or more, up to a blank line or the end. The parser `line` gets each line with its
/// indent, and must read all of it.
pub fn each_line<'a, T>(
    mut line: impl Parser<&'a str, Output = T, Error = Fault<'a>>,
) -> impl FnMut(&'a str) -> Parsed<'a, Vec<T>> {
    move |input| {
        let (mut input, mut values) = (skip_blank_lines(input), Vec::new());
        while !is_blank_line(input) {
            let (rest, value) = line.parse(split_line(input).0)?;
            if !blanks(rest).is_empty() {
                return expected(rest, "the end of the line");
            }
            values.push(value);
            input = next_line(input);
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
        after = next_line(after);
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
pub fn raw_lines(input: &str) -> Parsed<'_, Vec<String>> {
    let saved = original::of(input);
    let is_a_line_end = |c: char| super::text::plain(c) == Some('\n');
    let text = saved.as_deref().unwrap_or(input).trim_end_matches(is_a_line_end);
    Ok((
        &input[input.len()..],
        text.split_terminator(is_a_line_end)
            .map(|line| line.trim_end_matches('\r').to_owned())
            .collect(),
    ))
}

/// Rows of characters that are all as long as the first, up to an empty line or the end.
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
    move |mut input| {
        let (mut rows, trims) = (Vec::<Vec<T>>::new(), cell(' ').is_none());
        while !input.is_empty() {
            let line = split_line(input).0;
            let line = if trims { blanks(line).trim_end() } else { line };
            if line.is_empty() && !rows.is_empty() {
                break;
            }
            let (width, mut row) = (rows.first().map(Vec::len), Vec::with_capacity(line.len()));
            for (at, c) in line.char_indices() {
                match cell(c) {
                    _ if width == Some(row.len()) => {
                        return invalid(&line[at..], "this row is longer than the first");
                    }
                    Some(value) => row.push(value),
                    None => return expected(&line[at..], what),
                }
            }
            if width.is_some_and(|width| row.len() < width) {
                return invalid(&line[line.len()..], "this row is shorter than the first");
            }
            rows.extend(Some(row).filter(|row| !row.is_empty()));
            input = next_line(input);
        }
        if rows.is_empty() { expected(input, what) } else { Ok((input, rows)) }
    }
}
