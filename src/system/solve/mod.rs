//! The whole solution set of linear congruences and other conditions together.
//!
//! `meaning` turns each other condition into residues, points or bounds, through `roots` and `exponents`. The linear
//! congruences leave x = r + M·k, however long M is, so every rule becomes one about k. `wheel`
//! intersects those, and `join` decides what to list: classes, or the solutions between two bounds.

mod equation;
mod exponents;
mod join;
mod meaning;
mod roots;
mod rule;
mod set;
mod verdict;
mod wheel;

pub(super) use meaning::rules;
pub(crate) use set::Set;
pub(crate) use verdict::{Unsolved, blame, linear, whole};
pub(crate) use {join::Scope, rule::Rule};
