//! Text to conditions, as people type or paste them.
//!
//! `document` tells a table from a list, and takes each line through these stages:
//!
//! | Stage | From | To |
//! | --- | --- | --- |
//! | `markup` | a line | its content, without bullets, labels, fences and comments |
//! | `tokens` | that content | the numbers, words and signs of mathematics, code or LaTeX |
//! | `expressions` | tokens | conditions, with their arithmetic worked out |
//! | `tables` | a row of cells, or a bare pair | a congruence |
//!
//! `system` gathers the conditions, and `note` shows those that are not plainly what was typed.

pub(crate) mod code_pages;
mod context;
mod document;
mod expressions;
mod markup;
mod note;
mod refusal;
mod system;
mod tables;
mod tokens;

pub(crate) use refusal::Unread;
pub(crate) use system::{Source, Span, System};
pub(crate) use tables::bare::Order;
