//! A line cut into cells, as spreadsheets write them.

use crate::parse::{Parsed, blanks, expected, invalid};
use crate::system::read::markup::heads_row_numbers;
use nom::bytes::complete::{is_not, tag};
use nom::{Parser, branch::alt, combinator::recognize, multi::many0_count};

/// The most cells in a row, as in a spreadsheet.
const MAX_CELLS: usize = 16_384;

/// What stands between the cells of a row.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Separator {
    Only(char),
    /// A comma, a semicolon or blanks.
    Any,
}

/// A row's cells, without their quotes and outer blanks.
pub(crate) fn cells(mut input: &str, separator: Separator) -> Parsed<'_, Vec<&str>> {
    let pad = |c: char| c == ' ' || (c == '\t' && separator != Separator::Only('\t'));
    let divides = |c: char| match separator {
        Separator::Only(only) => c == only,
        Separator::Any => matches!(c, ',' | ';'),
    };
    let ends = |c: char| {
        matches!(c, '\n' | '#')
            || divides(c)
            || (matches!(separator, Separator::Any | Separator::Only(' ')) && pad(c))
    };
    let mut cells = Vec::new();
    if separator == Separator::Only('|') && heads_row_numbers(input) {
        // This `#` starts no comment.
        for cell in input.split('|').take(2) {
            cells.push(cell.trim());
            input = &input[cell.len() + 1..];
        }
    }
    loop {
        let start = input.trim_start_matches(pad);
        if cells.len() == MAX_CELLS {
            return invalid(start, "too many cells in one row; write one congruence a line");
        }
        let (cell, rest) = match start.strip_prefix('"') {
            Some(quoted) => {
                let (rest, cell) =
                    recognize(many0_count(alt((is_not("\""), tag("\"\""))))).parse(quoted)?;
                (
                    cell,
                    rest.strip_prefix('"')
                        .map_or(invalid(start, "this quote is never closed"), Ok)?,
                )
            }
            None => start.split_at(start.find(ends).unwrap_or(start.len())),
        };
        cells.push(blanks(cell).trim_end());
        let next = rest.trim_start_matches(pad);
        input = match next.strip_prefix(divides) {
            Some(next) => next,
            None if next.is_empty() || next.starts_with(['\n', '#']) => return Ok((next, cells)),
            None if rest.starts_with(ends) => next,
            None => return expected(next, "the end of the cell"),
        };
    }
}
