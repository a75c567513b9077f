//! A line cut into cells, as spreadsheets write them.

use crate::parse::blanks;
use crate::system::read::markup::heads_row_numbers;
use crate::system::refusal::{Read, expected, invalid};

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
pub(crate) fn cells(mut input: &str, separator: Separator) -> Read<'_, (&str, Vec<&str>)> {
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
                let Some(end) = closing_quote(quoted) else {
                    return invalid(start, "this quote is never closed");
                };
                (&quoted[..end], &quoted[end + 1..])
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

/// Where a quoted cell ends. Two quotes in a row stand for one.
fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let quote = from + text[from..].find('"')?;
        if !text[quote + 1..].starts_with('"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}
