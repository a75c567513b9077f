//! What is known about a part's answer: what was kept, and what the site has said.

pub(crate) mod answers;
pub(crate) mod verdicts;
