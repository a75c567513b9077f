//! Congruences as two numbers a row: under a `header`, or `bare`.
//!
//! Both cut a line into `cells`, pick those of the residue and the modulus, and hand them to `pair`.

pub(crate) mod bare;
mod cells;
pub(crate) mod header;
pub(crate) mod pair;
