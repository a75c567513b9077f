//! All that is behind `sunzi solve`: conditions on one integer, from the text to their solutions.
//!
//! [`read`] turns text into a [`System`] of conditions, [`solve`] turns those into a [`Set`] or into
//! the few that have none, and [`explain`] words the steps. The other files are what they share.

mod condition;
pub(crate) mod explain;
mod late_start;
pub(crate) mod read;
pub(crate) mod solve;
mod value;
mod wording;

pub(crate) use read::{Order, Source, Span, System, Unread};
pub(crate) use solve::Set;
