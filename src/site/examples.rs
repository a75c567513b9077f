//! Finding a page's examples and their answers, by a few rules that hold for most days.
//!
//! 1. An example is a preformatted block that resembles the input: it is made of the same kinds of
//!    characters, and has blank lines just if the input has.
//! 2. The first is the earliest block that is introduced as an example, or else the earliest. If no block
//!    resembles the input, it is one that follows "for example" and has an answer.
//! 3. A later block is another example only if it is introduced as a new one.
//! 4. A part's answer to an example is the last code that is emphasised by itself, before the next example
//!    or the question.
//! 5. An example without an answer counts only if no other has one.

use super::html::{Block, Kind};
use super::page::Page;
use crate::day::examples::is_a_copy;
use itertools::Itertools;
use std::collections::BTreeSet;

const INTRODUCES: [&str; 3] = ["example", "suppose", "consider"];
const LOOKS_BACK: [&str; 9] = [
    "above",
    "same",
    "again",
    "before",
    "earlier",
    "first example",
    "the example",
    "in this example",
    "through this",
];

#[derive(Debug, PartialEq)]
pub(crate) struct Example {
    pub(crate) text: String,
    /// For parts 1 and 2.
    pub(crate) answers: [Option<String>; 2],
}

impl Page {
    /// `input` is the user's own.
    pub(crate) fn examples(&self, input: &str) -> Vec<Example> {
        let first_part = self.article(1);
        let Some(start) = first_example(&first_part, input) else { return Vec::new() };
        let (mut examples, mut current) = (vec![Example::of(&first_part[start].text())], 0);
        for (part, blocks) in [&first_part[start..], &self.article(2)].into_iter().enumerate() {
            // The last block is the question, which is about the user's input.
            for (at, block) in blocks.iter().enumerate().take(blocks.len().saturating_sub(1)) {
                let text = block.text();
                if block.kind != Kind::Preformatted {
                    let answer = &mut examples[current].answers[part];
                    *answer = answer_in(block).or(answer.take());
                } else if let Some(known) =
                    examples.iter().position(|it| is_a_copy(&it.text, &text))
                {
                    current = known;
                } else if blocks[..at].last().is_some_and(|before| introduces_another(before))
                    && (resembles(&text, input) || resembles(&text, &examples[0].text))
                {
                    current = examples.len();
                    examples.push(Example::of(&text));
                }
            }
            // Where part 1 emphasises no answer, what part 2 emphasises is seldom one.
            if examples.iter().all(|example| example.answers[0].is_none()) {
                examples.truncate(1);
                return examples;
            }
        }
        examples.retain(|example| example.answers != [None, None]);
        examples
    }
}

impl Example {
    fn of(text: &str) -> Self {
        let text = text.replace('\u{A0}', " ");
        Self { text: text.trim_matches('\n').to_owned() + "\n", answers: [None, None] }
    }
}

fn first_example(blocks: &[&Block], input: &str) -> Option<usize> {
    let candidates = || (1..blocks.len()).filter(|&at| blocks[at].kind == Kind::Preformatted);
    let fits = |at: &usize| resembles(&blocks[*at].text(), input);
    let is_introduced = |at: &usize| says_any(blocks[at - 1], &INTRODUCES);
    // An example may have a character that this one input lacks.
    let is_plainly_one = |at: &usize| {
        says_any(blocks[at - 1], &["for example", "an example"])
            && blocks[*at..].iter().any(|block| answer_in(block).is_some())
    };
    let found = candidates().filter(fits).find(is_introduced).or_else(|| candidates().find(fits));
    found.or_else(|| candidates().find(is_plainly_one))
}

fn introduces_another(block: &Block) -> bool {
    says_any(block, &["example"]) && !says_any(block, &LOOKS_BACK)
}

/// Looks at the last sentence alone, which is the one that leads to the next block.
fn says_any(block: &Block, phrases: &[&str]) -> bool {
    let words = block.words().to_lowercase();
    let sentence = words.rsplit(". ").next().unwrap_or_default();
    phrases.iter().any(|phrase| sentence.contains(phrase))
}

/// The block may have no kind of character that the input lacks, and needs over half of those that it has.
fn resembles(block: &str, input: &str) -> bool {
    let [one, other] =
        [block, input].map(|text| text.trim().lines().any(|line| line.trim().is_empty()));
    let (block, input) = (kinds(block), kinds(input));
    one == other && block.is_subset(&input) && 2 * block.len() > input.len()
}

/// Digits count as one kind, and so do the letters of each case.
fn kinds(text: &str) -> BTreeSet<char> {
    let kind = |c: char| match c {
        '0'..='9' => '0',
        'a'..='z' => 'a',
        'A'..='Z' => 'A',
        other => other,
    };
    text.chars().filter(|c| !c.is_whitespace()).map(kind).collect()
}

/// A list item is one step of the working, and code in an emphasised phrase is one of the puzzle's facts.
fn answer_in(block: &Block) -> Option<String> {
    let emphases = block.spans.split(|span| !span.is_emphasised);
    let span =
        emphases.filter_map(|spans| spans.iter().exactly_one().ok()).rfind(|span| span.is_code)?;
    let answer = span.text.trim();
    let is_plain = answer.len() > 1 || answer.starts_with(|c: char| c.is_ascii_digit());
    (block.kind == Kind::Paragraph && is_plain && answer.chars().all(|c| c.is_ascii_graphic()))
        .then(|| answer.to_owned())
}
