//! A puzzle's page, and what it says of the user's progress.

use super::html::{Block, Document};
use crate::parse::escape;

const YOUR_ANSWER: &str = "Your puzzle answer was";

pub(crate) struct Page {
    pub(crate) html: String,
    document: Document,
}

impl Page {
    pub(crate) fn of(html: String) -> Self {
        Self { document: Document::of(&html), html }
    }

    pub(super) fn is_logged_out(&self) -> bool {
        self.document.links.iter().any(|link| link.ends_with("/auth/login"))
            || self.says("To play, please identify yourself")
    }

    pub(super) fn is_whole(&self) -> bool {
        self.document.is_whole
    }

    /// How many parts it describes.
    pub(crate) fn open_parts(&self) -> usize {
        self.document.blocks.iter().filter_map(|block| block.article).max().unwrap_or(0)
    }

    /// Its heading reads `--- Day 1: Title ---`.
    pub(crate) fn title(&self) -> Option<String> {
        let heading = self.article(1).first()?.words();
        Some(escape(heading.split_once(": ")?.1.strip_suffix(" ---")?))
    }

    /// The user's answers to the parts that are solved, from part 1 on.
    pub(crate) fn answers(&self) -> Vec<String> {
        let lines = self.document.blocks.iter().filter(|block| is_an_answer(block));
        let code = lines.filter_map(|line| line.spans.iter().find(|span| span.is_code));
        code.map(|span| span.text.trim().to_owned()).take(2).collect()
    }

    pub(crate) fn has_both_stars(&self) -> bool {
        self.says("Both parts of this puzzle are complete")
    }

    /// Whether it has the button for a year's last star. The button stays after that is won.
    pub(crate) fn offers_the_last_star(&self) -> bool {
        let has =
            |name: &str, value: &str| self.document.fields.contains(&(name.into(), value.into()));
        has("level", "2") && has("answer", "0") && !self.says("You don't have enough stars")
    }

    pub(super) fn article(&self, number: usize) -> Vec<&Block> {
        self.document.blocks.iter().filter(|block| block.article == Some(number)).collect()
    }

    /// The parts and the user's answers, without the site's forms and links.
    pub(super) fn worth_reading(&self) -> impl Iterator<Item = &Block> {
        self.document.blocks.iter().filter(|block| block.article.is_some() || is_an_answer(block))
    }

    fn says(&self, phrase: &str) -> bool {
        self.document.blocks.iter().any(|block| block.words().contains(phrase))
    }
}

fn is_an_answer(block: &Block) -> bool {
    block.article.is_none() && block.words().starts_with(YOUR_ANSWER)
}
