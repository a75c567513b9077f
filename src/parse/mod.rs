//! Pieces for reading a puzzle's input, with errors that give the line, the column and the cause.
//!
//! Each piece is a [`nom`] parser, and [`read`] runs one on a whole text. Unless its page says
//! otherwise, a piece here treats letter case, indents and blank lines as part of the input. The
//! pieces in [`lenient`] ignore them.
//!
//! | To read | Use |
//! | --- | --- |
//! | blocks between blank lines | [`sections`] for different kinds, [`blocks`] for one kind |
//! | lines | [`each_line`], [`raw_lines`] |
//! | a rectangle of characters | [`grid`], [`grid_of`]; or [`Grid::parse`](crate::grid::Grid::parse) |
//! | the numbers or words of a line | [`integers`], [`integer_array`], [`words`] |
//! | the numbers of a whole text | [`all_integers`] |
//! | one item | [`integer`], [`name`], [`exact`] |
//!
//! ```
//! use sunzi::parse::{ParseError, blocks, each_line, integer, read};
//!
//! let groups = read("1\n2\n\n3\n", blocks(each_line(integer::<u32>)))?;
//! assert_eq!(groups, [vec![1, 2], vec![3]]);
//! # Ok::<(), ParseError>(())
//! ```

pub(crate) mod decode;
mod error;
mod excerpt;
mod fault;
pub mod lenient;
mod original;
mod pieces;
mod scan;
mod shapes;
pub(crate) mod text;

pub use error::ParseError;
pub use fault::{Fault, Parsed, expected, invalid};
pub use nom;
pub use pieces::{
    all_integers, checked, distinct, exact, integer, integer_array, integers, name, named, signed,
    unsigned, words,
};
pub use shapes::{Sections, blocks, each_line, grid, grid_of, raw_lines, sections};

#[cfg(binary)]
pub(crate) use excerpt::Excerpt;
pub(crate) use excerpt::escape;
#[cfg(binary)]
pub(crate) use fault::missing;
use original::Reading;
pub(crate) use scan::{blank_lines, blanks, span};
pub(crate) use shapes::cells;

/// Runs a grammar on the whole of a text, however it was saved or pasted.
///
/// It first turns line endings into `\n`, unusual blanks into spaces and `−` into `-`, and removes
/// invisible marks. Only [`raw_lines`] and a [`grid`] see the characters as they were.
///
/// If the text is a slice of a day's input, such as one line, an error has the place in that input.
///
/// The grammar may borrow from the text. So if those steps change a text, one copy of the
/// result stays in memory until the program ends. A program that keeps reading new texts
/// should use [`all`].
///
/// # Errors
///
/// If the grammar fails, or leaves anything but blank lines.
#[inline]
pub fn read<'a, T>(
    text: &'a str,
    mut grammar: impl nom::Parser<&'a str, Output = T, Error = Fault<'a>>,
) -> Result<T, ParseError> {
    let plain = text::kept(text::normalize(text));
    let _reading = Reading::start(text, plain);
    whole(text, plain, grammar.parse(plain))
        .map_err(|(error, rest)| error.with_advice(advice(plain, rest)))
}

/// As [`read`], for a grammar that is a function and whose value borrows nothing. It keeps no copy.
///
/// # Errors
///
/// As for [`read`].
#[inline]
pub fn all<T>(
    text: &str,
    grammar: impl for<'a> FnOnce(&'a str) -> Parsed<'a, T>,
) -> Result<T, ParseError> {
    let plain = text::normalize(text);
    let _reading = Reading::start(text, &plain);
    whole(text, &plain, grammar(&plain)).map_err(|(error, _)| error)
}

/// An error comes with what the grammar has left, if that is the cause.
#[inline]
fn whole<'a, T>(
    text: &str,
    plain: &'a str,
    parsed: Parsed<'a, T>,
) -> Result<T, (ParseError, &'a str)> {
    let (rest, value) = parsed.map_err(|fault| (ParseError::from_fault(text, plain, fault), ""))?;
    match blank_lines(rest) {
        "" => Ok(value),
        rest => expected(rest, "the end of the input")
            .map_err(|fault| (ParseError::from_fault(text, plain, fault), rest)),
    }
}

/// What to write instead, where a grammar has stopped at the end of a line or of a block.
#[cold]
fn advice(plain: &str, rest: &str) -> &'static str {
    let read = &plain[..plain.len() - rest.len()];
    match read[read.trim_end().len()..].matches('\n').count() {
        _ if rest.is_empty() => "",
        0 => "",
        1 => {
            "For a piece on every line, write `each_line(piece)`. For the numbers of a whole text, write `parse::all_integers`."
        }
        _ => fault::MORE_BLOCKS,
    }
}
