//! Finding a page's examples and their answers. A guess is enforced, so a wrong one is worse than none.
//!
//! The page is read as a person reads it, sentence by sentence, keeping in mind which example is being
//! talked about. docs/answers.md states the rules.

use super::html::{Block, Kind, Span};
use super::page::Page;
use crate::day::examples::is_a_copy;
use itertools::Itertools;
use std::collections::BTreeSet;

const INTRODUCES: [&str; 3] = ["example", "suppose", "consider"];
const IS_NEW: [&str; 6] =
    ["another", "new example", "a larger", "a longer", "a second", "a different"];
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
    /// The part that first shows it.
    pub(crate) part: u8,
    /// Whether it looks like an input. If not, it is never saved, and is tracked only so that its
    /// answers do not go to another example.
    is_an_input: bool,
    /// For parts 1 and 2.
    pub(crate) answers: [Option<String>; 2],
}

struct Sentence {
    /// In lower case.
    words: String,
    starts_a_paragraph: bool,
    /// The pieces of code that are emphasised by themselves, and the other pieces.
    emphasised: Vec<String>,
    quotes: Vec<String>,
    /// The preformatted block that follows it.
    block: Option<String>,
}

impl Page {
    /// `input` is the user's own.
    pub(crate) fn examples(&self, input: &str) -> Vec<Example> {
        let parts = [1, 2].map(|part| sentences(&self.article(part)));
        let Some(start) = first_example(&parts[0], input) else { return Vec::new() };
        let (mut examples, mut subject, mut is_aside) = (Vec::<Example>::new(), None, false);
        for (part, sentences) in (1..).zip([&parts[0][start..], &parts[1]]) {
            for sentence in sentences {
                let referent = sentence.referent(&examples);
                subject = referent.unwrap_or(subject);
                if let Some(text) = &sentence.block {
                    let is_an_input = examples.is_empty() || is_another(text, &examples, input);
                    if let Some(known) = examples.iter().position(|it| is_a_copy(&it.text, text)) {
                        subject = Some(known);
                    } else if examples.is_empty()
                        || sentence.announces() && (is_an_input || sentence.says(&IS_NEW))
                    {
                        subject = Some(examples.len());
                        examples.push(Example {
                            text: text.clone(),
                            part,
                            is_an_input,
                            answers: [None, None],
                        });
                    } else if referent.is_none() && sentence.announces() && examples.len() > 1 {
                        subject = None;
                    }
                }
                let Some(example) = subject.map(|index| &mut examples[index]) else { continue };
                is_aside &= !sentence.starts_a_paragraph && !sentence.says(&LOOKS_BACK);
                is_aside |= sentence.has_its_own_input(&example.text);
                if !is_aside && !sentence.emphasised.is_empty() {
                    example.answers[usize::from(part) - 1] = sentence.answer();
                }
            }
            // Where part 1 emphasises no answer, what part 2 emphasises is seldom one.
            if parts[0][start..].iter().all(|sentence| sentence.emphasised.is_empty()) {
                break;
            }
            subject = examples.iter().rposition(|it| it.answers[0].is_some()).or(subject);
        }
        let is_answered =
            |example: &Example| example.is_an_input && example.answers != [None, None];
        match examples.iter().any(is_answered) {
            true => examples.retain(is_answered),
            false => examples.truncate(1),
        }
        examples
    }
}

impl Sentence {
    fn says(&self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.words.contains(phrase))
    }

    /// If it names an earlier example, that one's index. It has none if it is not clear which is meant.
    fn referent(&self, examples: &[Example]) -> Option<Option<usize>> {
        let by_size = || (0..examples.len()).sorted_by_key(|&index| examples[index].text.len());
        let words = self.words.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        let named = words.tuple_windows().filter_map(|(adjective, noun)| match (adjective, noun) {
            ("first" | "original", "example") => Some(Some(0)),
            ("second", "example") => Some(Some(1)),
            ("third", "example") => Some(Some(2)),
            ("larger", "example") => Some(by_size().last()),
            ("smaller", "example") => Some(by_size().next()),
            _ => None,
        });
        let named = named.map(|index| index.filter(|&index| index < examples.len())).collect_vec();
        (!named.is_empty()).then(|| named.into_iter().all_equal_value().ok().flatten())
    }

    /// Whether it leads to an example that has not been shown yet.
    fn announces(&self) -> bool {
        self.says(&INTRODUCES) && (self.says(&IS_NEW) || !self.says(&LOOKS_BACK))
    }

    /// Of several emphasised values, only one that ends the sentence is a result. The others are facts.
    fn answer(&self) -> Option<String> {
        let last = self.emphasised.last()?;
        let ends_it =
            self.words.trim_end_matches(['.', '!', ':', ')']).ends_with(&last.to_lowercase());
        (ends_it || self.emphasised.iter().all_equal()).then(|| last.clone())
    }

    /// Whether it quotes a small input that is no piece of the example.
    fn has_its_own_input(&self, example: &str) -> bool {
        let is_another =
            |quote: &String| resembles(quote, example) && !example.contains(quote.trim());
        self.block.is_none() && self.says(&["for example"]) && self.quotes.iter().any(is_another)
    }
}

/// The last block is the question about the user's input. Of that, only what names the example counts.
fn sentences(article: &[&Block]) -> Vec<Sentence> {
    let mut sentences: Vec<Sentence> = Vec::new();
    for (at, block) in article.iter().enumerate() {
        if block.kind == Kind::Preformatted {
            let text = block.text().replace('\u{A0}', " ").trim_matches('\n').to_owned() + "\n";
            sentences.last_mut().map(|last| last.block.get_or_insert(text));
            continue;
        }
        for (index, spans) in split(block).iter().enumerate() {
            let text = spans.iter().map(|span| &span.text).join("");
            let quotes = spans.iter().filter(|span| span.is_code && !span.is_emphasised);
            let sentence = Sentence {
                words: text.split_whitespace().join(" ").to_lowercase(),
                starts_a_paragraph: index == 0,
                // A list item is one step of the working.
                emphasised: if block.kind == Kind::Item { Vec::new() } else { emphasised(spans) },
                quotes: quotes.map(|span| span.text.clone()).collect(),
                block: None,
            };
            if at + 1 < article.len() || sentence.says(&["example"]) {
                sentences.push(sentence);
            }
        }
    }
    sentences
}

/// The spans of each sentence. A point inside code ends none.
fn split(block: &Block) -> Vec<Vec<Span>> {
    let (mut sentences, mut current) = (Vec::new(), Vec::new());
    for span in &block.spans {
        for piece in span.text.split_inclusive(". ") {
            current.push(Span { text: piece.to_owned(), ..*span });
            if piece.ends_with(". ") && !span.is_code {
                sentences.push(std::mem::take(&mut current));
            }
        }
    }
    sentences
        .extend(Some(current).filter(|spans| spans.iter().any(|it| !it.text.trim().is_empty())));
    sentences
}

/// The index of the sentence that leads to it.
fn first_example(sentences: &[Sentence], input: &str) -> Option<usize> {
    let fits = |sentence: &Sentence| sentence.block.as_ref().is_some_and(|it| resembles(it, input));
    // An example may have a character that this one input lacks.
    let is_plainly_one = |at: &usize| {
        sentences[*at].block.as_ref().is_some_and(|it| nearly_resembles(it, input))
            && sentences[*at].says(&["for example", "an example"])
            && sentences[*at..].iter().any(|later| later.answer().is_some())
    };
    let introduced = sentences.iter().position(|it| fits(it) && it.says(&INTRODUCES));
    introduced.or(sentences.iter().position(fits)).or((0..sentences.len()).find(is_plainly_one))
}

/// A drawing of an example has that example's shape, and some marks that no input has.
fn is_another(block: &str, examples: &[Example], input: &str) -> bool {
    let is_redrawn = |it: &Example| it.text.lines().map(str::len).eq(block.lines().map(str::len));
    let models = [input, &examples[0].text];
    models.iter().any(|model| {
        resembles(block, model)
            || nearly_resembles(block, model) && !examples.iter().any(is_redrawn)
    })
}

fn resembles(block: &str, input: &str) -> bool {
    nearly_resembles(block, input) && kinds(block).is_subset(&kinds(input))
}

/// The block needs over half of the input's kinds of characters, and may have one more sign. It has blank
/// lines just if the input has. If a sign divides every line of a long input in two, so it does here.
fn nearly_resembles(block: &str, input: &str) -> bool {
    let has_a_gap = |text: &str| text.trim().lines().any(|line| line.trim().is_empty());
    let divides =
        |sign: char, text: &str| text.trim().lines().all(|line| line.matches(sign).count() == 1);
    let (ours, theirs) = (kinds(block), kinds(input));
    let is_wrapped = |&sign: &char| {
        !sign.is_alphanumeric()
            && ours.contains(&sign)
            && divides(sign, input)
            && !divides(sign, block)
    };
    has_a_gap(block) == has_a_gap(input)
        && 2 * ours.intersection(&theirs).count() > theirs.len()
        && ours
            .difference(&theirs)
            .at_most_one()
            .is_ok_and(|it| it.is_none_or(|c| !c.is_alphanumeric()))
        && !(input.lines().count() > 20 && theirs.iter().any(is_wrapped))
}

fn kinds(text: &str) -> BTreeSet<char> {
    text.chars().filter(|c| !c.is_whitespace()).map(kind_of).collect()
}

/// Digits count as one kind, and so do the letters of each case, and the blanks.
pub(super) fn kind_of(c: char) -> char {
    match c {
        '0'..='9' => '0',
        'a'..='z' => 'a',
        'A'..='Z' => 'A',
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

/// Code in an emphasised phrase is one of the puzzle's facts, and no answer.
fn emphasised(spans: &[Span]) -> Vec<String> {
    let alone =
        spans.split(|span| !span.is_emphasised).filter_map(|run| run.iter().exactly_one().ok());
    let is_plain = |code: &&str| {
        code.chars().all(|c| c.is_ascii_graphic())
            && (code.len() > 1 || code.starts_with(|c: char| c.is_ascii_digit()))
    };
    alone
        .filter(|span| span.is_code)
        .map(|span| span.text.trim())
        .filter(is_plain)
        .map(str::to_owned)
        .collect()
}
