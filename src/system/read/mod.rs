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

mod document;
mod expressions;
mod markup;
mod tables;
mod tokens;

pub(crate) use tables::bare::Order;

use super::condition::{Condition, Linear};
use crate::big::{BigCongruence, BigError, UBig};
use crate::parse::{Excerpt, ParseError, escape, text};
use markup::glyphs;
use nom::Offset;
use std::borrow::Cow;

/// How many conditions are kept as they were read, for `--explain`.
const EXPLAINED: usize = 50;

/// The conditions of a text, and where each stands in it.
#[derive(Default)]
pub(crate) struct System<'a> {
    /// The linear congruences, solved for x.
    pub(crate) congruences: Vec<BigCongruence>,
    /// Where each of them stands.
    pub(crate) spans: Vec<Span>,
    /// The first a·x ≡ b (mod m) that has no solution by itself, with gcd(a, m).
    pub(crate) impossible: Option<(Span, UBig)>,
    /// Every other condition.
    pub(crate) others: Vec<(Span, Condition)>,
    /// The first conditions that were not bare pairs or rows, and the number of all such.
    pub(crate) written: (Vec<(Span, Condition)>, usize),
    /// What the reader should know about how the text was read.
    pub(crate) notes: Vec<String>,
    text: Cow<'a, str>,
}

/// Where a condition stands, in bytes, of which an input has far fewer than 2³².
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span {
    start: u32,
    /// 0 if it has its line to itself.
    len: u32,
}

/// A condition as a message shows it.
pub(crate) struct Source {
    pub(crate) line: usize,
    pub(crate) column: usize,
    pub(crate) shares_its_line: bool,
    pub(crate) text: String,
}

impl<'a> System<'a> {
    pub(crate) fn parse(text: &'a str, order: Order) -> Result<Self, ParseError> {
        let (text, mut system) = (glyphs::plain(text::normalize(text)), Self::default());
        let notes = document::read(&text, order, |found| {
            let span =
                |at: &str, len: usize| Span { start: text.offset(at) as u32, len: len as u32 };
            match found {
                document::Found::Pair(at, linear) => system.add_linear(span(at, 0), linear),
                document::Found::Words(at, pair) => system.push(span(at, 0), pair.into()),
                document::Found::Written { at, is_alone, condition } => {
                    system.add(span(at, if is_alone { 0 } else { at.len() }), condition);
                }
            }
        });
        system.notes = notes.map_err(|fault| ParseError::from_fault(&text, fault))?;
        if system.congruences.is_empty() && system.impossible.is_none() && system.others.is_empty()
        {
            let cause = text::accident(&text).unwrap_or("the input has no congruence");
            return Err(ParseError::whole(format!(
                "{cause}; write one a line, as `x = 2 (mod 3)`"
            )));
        }
        system.text = text;
        system.note_a_missing_modulus();
        Ok(system)
    }

    fn add(&mut self, span: Span, condition: Condition) {
        if self.written.0.len() < EXPLAINED {
            self.written.0.push((span, condition.clone()));
        }
        self.written.1 += 1;
        match condition.into_linear() {
            Ok(linear) => self.add_linear(span, linear),
            Err(condition) => self.others.push((span, *condition)),
        }
    }

    fn push(&mut self, span: Span, congruence: BigCongruence) {
        self.congruences.push(congruence);
        self.spans.push(span);
    }

    fn add_linear(&mut self, span: Span, Linear { a, b, m }: Linear) {
        match BigCongruence::linear(a, b, m) {
            Ok(congruence) => self.push(span, congruence),
            Err(BigError::NotDivisible(factor)) if self.impossible.is_none() => {
                self.impossible = Some((span, factor))
            }
            Err(_) => {}
        }
    }

    /// Among congruences, an equation may have lost its modulus, or be meant to share another's.
    fn note_a_missing_modulus(&mut self) {
        let with = |modulus| {
            self.others.iter().find(|(_, condition)| condition.has_modulus() == Some(modulus))
        };
        if let Some(&(span, _)) =
            with(false).filter(|_| !self.congruences.is_empty() || with(true).is_some())
        {
            let Source { line, text, .. } = self.source(span);
            self.notes
                .push(format!("`{text}` in line {line} has no modulus, so it is about x itself"));
        }
    }

    pub(crate) fn source(&self, Span { start, len }: Span) -> Source {
        let Excerpt { line, column, text, .. } = Excerpt::new(&self.text, start as usize);
        let own = &self.text[start as usize..][..len as usize];
        let text = match own.char_indices().nth(80) {
            _ if len == 0 => text.trim().to_owned(),
            Some((cut, _)) => escape(&own[..cut]) + "...",
            None => escape(own),
        };
        Source { line, column, shares_its_line: len > 0, text }
    }
}
