//! The pieces of code on a page that could be an input, for the user to choose from.

use super::examples::kind_of;
use super::html::{BREAK, Block, Kind};
use super::page::Page;
use itertools::Itertools;
use std::collections::BTreeSet;

pub(crate) struct Piece {
    pub(crate) text: String,
    /// For a piece inside a sentence, the words after it, which often hold its answer.
    pub(crate) sequel: String,
}

impl Page {
    /// Every preformatted block, and the code in sentences that is mostly made of the same kinds of
    /// characters as the `input`. Those of part 1 keep their numbers when part 2 arrives.
    pub(crate) fn pieces(&self, input: &str) -> Vec<Piece> {
        let kinds: BTreeSet<_> = input.chars().map(kind_of).collect();
        let could_be_one = |piece: &Piece| {
            let foreign = piece.text.chars().filter(|&c| !kinds.contains(&kind_of(c)));
            input.is_empty() || 4 * foreign.count() < piece.text.len()
        };
        let mut pieces = Vec::new();
        for block in self.article(1).into_iter().chain(self.article(2)) {
            match block.kind {
                Kind::Preformatted => {
                    pieces.push(Piece { text: block.text(), sequel: String::new() })
                }
                _ => pieces.extend(in_the_sentences(block).filter(could_be_one)),
            }
        }
        for piece in &mut pieces {
            piece.text = piece.text.replace('\u{A0}', " ").trim_matches('\n').to_owned();
        }
        pieces.into_iter().unique_by(|piece| piece.text.clone()).collect()
    }
}

fn in_the_sentences(block: &Block) -> impl Iterator<Item = Piece> {
    let runs = block.spans.chunk_by(|one, next| one.is_code == next.is_code);
    let texts =
        runs.map(|run| (run[0].is_code, run.iter().map(|span| &span.text).join(""))).collect_vec();
    (0..texts.len()).filter_map(move |at| {
        let (is_code, text) = &texts[at];
        let sequel = texts[at + 1..].iter().take(12).map(|(_, text)| text).join("");
        is_code.then(|| Piece {
            text: text.replace(&format!("{BREAK}\n"), "\n").replace(BREAK, "\n"),
            sequel: sequel.split_whitespace().join(" "),
        })
    })
}
