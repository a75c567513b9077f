//! Tokens to conditions.
//!
//! | File | From | To |
//! | --- | --- | --- |
//! | `sequence` | a line | its statements |
//! | `statement` | a statement | its sides, its relation and its modulus |
//! | `reader` | a side | a `tree` |
//! | `meaning` | sides and a modulus | a condition |
//! | `terms`, `constant` | a tree, with the variable and without | its value, in integers or modulo m |
//!
//! A side is worked out only once its modulus is known, because `7^-1` and `7^7^7^7` need it.

mod constant;
mod meaning;
mod reader;
pub(super) mod sequence;
mod size;
mod statement;
mod terms;
mod tree;

pub(super) use constant::{as_modulus, exact};
pub(super) use reader::{Reach, Reader};
