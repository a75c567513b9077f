//! Tokens to clauses.
//!
//! | File | Reads |
//! | --- | --- |
//! | `sequence` | a line, as its statements |
//! | `statement` | a statement, as its clauses |
//! | `sides` | a list of values, or a modulus |
//! | `reader` | an expression, as a tree |

mod reader;
pub(super) mod sequence;
mod sides;
mod statement;

pub(super) use reader::{Reach, Reader};
