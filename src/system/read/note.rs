//! A reading is never silent: where what is solved is not plainly what was typed, a note shows it.
//!
//! A condition is plain if no arithmetic was worked out in it, no term moved and no label dropped.

use super::context::Context;
use crate::system::condition::Condition;
use crate::system::wording::Wording;
use itertools::Itertools;

/// How many conditions the note shows.
const SHOWN: usize = 4;

/// What the note needs to know of the conditions that were read.
#[derive(Default)]
pub(super) struct Note {
    count: usize,
    first: Vec<Condition>,
    first_doubtful: Vec<Condition>,
}

impl Note {
    pub(super) fn add(&mut self, is_doubtful: bool, condition: impl Fn() -> Condition) {
        self.count += 1;
        if self.first.len() < SHOWN {
            self.first.push(condition());
        }
        if is_doubtful && self.first_doubtful.len() < SHOWN {
            self.first_doubtful.push(condition());
        }
    }

    /// The note, if one is due. A guessed `code_page` puts the whole text in doubt.
    pub(super) fn text(&self, context: &Context, code_page: Option<&str>) -> Option<String> {
        if self.first_doubtful.is_empty() && context.hints.is_empty() && code_page.is_none() {
            return None;
        }
        let shows_first = self.count <= SHOWN || self.first_doubtful.is_empty();
        let shown = if shows_first { &self.first } else { &self.first_doubtful };
        let wording = Wording { x: context.variable.unwrap_or('x'), times: "" };
        let more = Some(self.count - shown.len()).filter(|&more| more > 0);
        let conditions = shown.iter().map(|condition| wording.condition(condition));
        let reading = conditions.chain(more.map(|more| format!("{more} more"))).join(" and ");

        let mut parts = vec![format!("read as {reading}")];
        parts.extend(
            (self.count > 1).then(|| format!("joined {} conditions into one system", self.count)),
        );
        parts.extend(
            code_page.map(|name| format!("the text is not UTF-8, and was taken for {name}")),
        );
        parts.extend(context.hints.iter().map(|hint| hint.1.clone()));
        Some(parts.join("; "))
    }
}
