//! All that is behind `sunzi solve`: conditions on one integer, from the text to their solutions.
//!
//! [`read`] turns text into a [`System`] of conditions, with `evaluate` for their arithmetic. [`solve`]
//! finds their [`Set`] of solutions, or the few conditions that clash. [`explain`] describes the
//! steps. The other files are what they share.

mod condition;
mod evaluate;
pub(crate) mod explain;
pub(crate) mod read;
mod refusal;
pub(crate) mod solve;
mod tree;
mod value;

pub(crate) use read::{Order, Source, Span, System};
pub(crate) use refusal::Unread;
pub(crate) use solve::Set;
