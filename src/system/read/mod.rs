//! Text to conditions, as people type or paste them.
//!
//! `document` tells a table from a list, and takes each line through these stages:
//!
//! | Stage | From | To |
//! | --- | --- | --- |
//! | `markup` | a line | its content, without bullets, labels, fences and comments |
//! | `tokens` | that content | the numbers, words and signs of mathematics, code or LaTeX |
//! | `expressions` | tokens | clauses, which `evaluate` makes conditions of |
//! | `tables` | a row of cells, or a bare pair | a congruence |
//!
//! `system` gathers the conditions, and `note` shows the `grouping` of those that are in doubt.

mod context;
mod document;
mod expressions;
mod grouping;
mod markup;
mod note;
mod system;
mod tables;
mod tokens;

pub(crate) use system::{Source, Span, System};
pub(crate) use tables::bare::Order;
