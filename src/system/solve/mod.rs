//! The whole solution set of linear congruences and other conditions together.
//!
//! `translate` turns each other condition into residues, points or bounds, through `roots` and
//! `exponents`. The linear congruences leave x = r + M·k, however long M is, so every rule becomes
//! one about k. `join` takes their `intersection`, and decides what to list: classes, or the
//! solutions between two bounds.

mod equation;
mod exponents;
mod intersection;
mod join;
mod roots;
mod rule;
mod set;
mod translate;
mod verdict;

pub(crate) use set::Set;
pub(super) use translate::rules;
pub(crate) use verdict::{Unsolved, blame, linear, whole};
pub(crate) use {join::Scope, rule::Rule};
