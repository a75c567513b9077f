//! What is known about a day's answers: what was kept, what was sent, and what the site has said.
//!
//! Commands ask a [`Record`], and none reads the three files behind it for itself.

mod answers;
mod day;
mod state;
mod verdicts;

pub(crate) use crate::day::answers::Answers;
pub(crate) use day::{Existing, Judgement, Record, to_send};
