//! A reading is never silent: where the text may be taken in two ways, a note shows how it was parsed.

use super::context::{Context, Reading};
use crate::big::brief::{clipped, first_few};
use itertools::Itertools;

/// How many conditions the note shows, and how many characters of each.
const SHOWN: usize = 4;
const LONGEST: usize = 120;

/// What the note needs to know of the conditions that were read. In these, the variable is `x`.
#[derive(Default)]
pub(super) struct Note {
    count: usize,
    first: Vec<String>,
    first_doubtful: Vec<String>,
    has_a_question: bool,
}

impl Note {
    pub(super) fn add(&mut self, reading: Reading, shown: impl Fn() -> String) {
        self.count += 1;
        self.has_a_question |= reading == Reading::Question;
        if self.first.len() < SHOWN {
            self.first.push(clipped(&shown(), LONGEST));
        }
        if reading == Reading::Doubtful && self.first_doubtful.len() < SHOWN {
            self.first_doubtful.push(clipped(&shown(), LONGEST));
        }
    }

    /// The note, if one is due.
    pub(super) fn text(&self, context: &Context) -> Option<String> {
        let joins_a_question = self.has_a_question && self.count > 1;
        let has_a_doubt = !self.first_doubtful.is_empty() || !context.hints.is_empty();
        if !(has_a_doubt || joins_a_question) {
            return None;
        }
        let shows_first = self.count <= SHOWN || self.first_doubtful.is_empty();
        let shown = if shows_first { &self.first } else { &self.first_doubtful };
        let letter = context.variable.unwrap_or('x').to_string();
        let conditions = shown.iter().map(|condition| condition.replace('x', &letter));

        let mut parts =
            vec![format!("read as {}", first_few(conditions, self.count).join(" and "))];
        if self.count > 1 {
            parts.push(format!("joined {} conditions into one system", self.count));
        }
        parts.extend(context.hints.iter().map(|hint| hint.1.clone()));
        Some(parts.join("; "))
    }
}
