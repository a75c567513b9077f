//! The words and signs of one line, in mathematics, code or LaTeX, without what only arranges them.

pub(super) mod causes;
mod cursor;
mod latex;
pub(super) mod number;
mod scan;
mod token;

pub(super) use cursor::Cursor;
pub(super) use scan::lowered;
pub(super) use token::{Gap, Token};
