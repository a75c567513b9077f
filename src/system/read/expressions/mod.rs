//! Tokens to conditions.

mod reader;
pub(crate) mod sequence;
mod statement;

pub(crate) use reader::{Context, Reach, Read, Reader, as_modulus};
