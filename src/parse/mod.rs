//! Pieces for reading a puzzle's input, with errors that give the line, the column and the cause.
//!
//! Each piece is a [`nom`] parser, and [`all`] runs one on a whole text. The pieces here keep letter
//! case, indents and blank lines; those in [`lenient`] forgive them. `docs/parsing.md` has a table.
//!
//! ```
//! use sunzi::parse::{self, blocks, each_line, integer};
//!
//! let groups = parse::all("1\n2\n\n3\n", |text| blocks(each_line(integer::<u32>))(text))?;
//! assert_eq!(groups, [vec![1, 2], vec![3]]);
//! # Ok::<(), parse::ParseError>(())
//! ```

#[cfg(cli)]
pub(crate) mod decode;
mod error;
mod excerpt;
mod fault;
pub mod lenient;
mod pieces;
mod scan;
mod shapes;
pub(crate) mod text;

pub use error::ParseError;
pub use fault::{Fault, Parsed, expected, invalid};
pub use nom;
pub use pieces::{
    checked, distinct, exact, integer, integers, name, named, signed, unsigned, words,
};
pub use shapes::{blocks, each_line, grid, grid_of, raw_lines};

pub(crate) use excerpt::{Excerpt, escape};
pub(crate) use fault::missing;
// People's own days may name these without `lenient::`.
#[allow(unused_imports)]
pub(crate) use lenient::{line_end, lines, token};
pub(crate) use scan::{blank_lines, blanks, span};

/// Runs a grammar on the whole of a text, however it was saved or pasted: first, every line ending
/// becomes `\n`, unusual blanks a space and `−` a `-`, and invisible marks go. So the value cannot
/// borrow from the text, and the grammar is a function or a closure, as in `|text| piece(…)(text)`.
///
/// # Errors
///
/// If the grammar fails, or leaves anything but blank lines.
#[inline]
pub fn all<T>(
    text: &str,
    grammar: impl for<'a> FnOnce(&'a str) -> Parsed<'a, T>,
) -> Result<T, ParseError> {
    let text = text::normalize(text);
    let parsed = grammar(&text).and_then(|(rest, value)| match blank_lines(rest) {
        "" => Ok(value),
        rest => expected(rest, "the end of the input"),
    });
    parsed.map_err(|fault| ParseError::from_fault(&text, fault))
}
