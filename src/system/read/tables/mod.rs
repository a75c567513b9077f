//! Congruences as two numbers a row: under a `header`, or `bare`.
//!
//! Either cuts its line into `cells`, picks the residue's and the modulus's, and hands those to `pair`.

pub(crate) mod bare;
mod cells;
pub(crate) mod header;
pub(crate) mod pair;
