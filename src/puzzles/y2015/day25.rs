//! A grid of codes, numbered along its diagonals, each the one before times a constant.
//!
//! If that constant is g, and n cells come before ours, then our code is the first code times gⁿ,
//! modulo m. Squaring finds the power in a few dozen products.
//!
//! The d whole diagonals before a cell hold d·(d + 1)/2 cells, so n has the form a·b + c. It may not
//! fit 128 bits, so the power is computed as (gᵃ)ᵇ·gᶜ.

mod explain;

use crate::parse::lenient::token;
use sunzi::prelude::*;

const FIRST: u64 = 20_151_125;
const FACTOR: u64 = 252_533;
const MODULUS: u64 = 33_554_393;

/// The cell that is asked for, and how the codes are made.
#[derive(Clone, Debug)]
pub struct Manual {
    /// At least 1, as is the column.
    row: u64,
    column: u64,
    /// The code in the first cell.
    pub first: u64,
    /// What each code is multiplied by.
    pub factor: u64,
    /// What it is then reduced by.
    pub modulus: u64,
}

/// Reads any text that ends `row 2, column 3.`
pub fn parse(text: &str) -> Result<Manual, ParseError> {
    let (row, column) = parse::all(text, cell)?;
    Ok(Manual { row, column, first: FIRST, factor: FACTOR, modulus: MODULUS })
}

fn cell(input: &str) -> Parsed<'_, (u64, u64)> {
    let is_row = |word: &[u8]| word.eq_ignore_ascii_case(b"row");
    let Some(last) = input.as_bytes().windows(3).rposition(is_row) else {
        return parse::expected(&input[input.trim_end().len()..], "`row R, column C.`");
    };
    // A long sentence may have been wrapped anywhere.
    let word = |word| (nom::character::complete::multispace0, token(word), opt(lenient::line_end));
    let number = |what| checked(unsigned(what), |&n| n > 0, "rows and columns count from 1");
    let row = delimited(word("row"), number("a row"), word(","));
    (row, delimited(word("column"), number("a column"), opt(token(".")))).parse(&input[last..])
}

/// The code in the cell.
pub fn part1(manual: &Manual) -> Result<u64, PuzzleError> {
    let m = Modulus::new(manual.modulus)
        .ok_or_else(|| PuzzleError::Invalid("the modulus must be at least 1".into()))?;
    let d = diagonals_before(manual);
    // Of d and d + 1, the even one is halved.
    let triangle = m.pow(m.pow(manual.factor, d.div_ceil(2))?, d | 1)?;
    Ok(m.product(manual.first, m.product(triangle, m.pow(manual.factor, manual.column - 1)?)))
}

fn diagonals_before(manual: &Manual) -> u128 {
    u128::from(manual.row - 1) + u128::from(manual.column - 1)
}

register!("2015", day25, "codes along diagonals", [part1],
    built_in: include_str!("../../../inputs/examples/2015-25.txt"),
    explain: explain::explain,
    constants: [first = FIRST, factor = FACTOR, modulus = MODULUS],
);
