//! What is known about a day's answers: what was kept, what was sent, and what the site has said.
//!
//! Commands ask a [`Record`], and none weighs the three files behind it for itself.

mod answers;
mod day;
pub(crate) mod examples;
pub(crate) mod letters;
mod state;
mod verdicts;

pub(crate) use day::{Existing, Judgement, Record, to_send};
