//! The conditions of a whole text, sorted for the solver, and where each stands.

use super::context::{Context, Reading};
use super::document::{self, Found};
use super::expressions::sequence::Written;
use super::grouping;
use super::note::Note;
use super::tables::bare::Order;
use crate::big::brief::clipped;
use crate::big::{Attempt, BigCongruence, BigError, UBig};
use crate::parse::{Excerpt, ParseError, escape, text};
use crate::system::condition::{Condition, Linear};
use crate::system::refusal::Unread;
use itertools::Itertools;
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
    pub(crate) written: Vec<(Span, Condition)>,
    pub(crate) written_in_all: usize,
    /// What the reader should know about how the text was read.
    pub(crate) notes: Vec<String>,
    text: Cow<'a, str>,
}

/// Where a condition stands in the text, in bytes. An input is far shorter than 2³² bytes.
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
    /// The `budget` is for factoring, which a huge exponent needs.
    pub(crate) fn read(text: &'a str, order: Order, budget: u64) -> Result<Self, Unread> {
        let text = with_plain_glyphs(text::normalize(text));
        let (mut system, mut note) = (Self::default(), Note::default());
        let mut context = Context::new(Attempt::new(budget));
        let notes =
            document::read(&text, order, &mut context, |found| system.add(&text, found, &mut note));
        system.notes = notes.map_err(|refusal| refusal.within(&text))?;
        if system.congruences.is_empty() && system.impossible.is_none() && system.others.is_empty()
        {
            let cause = text::accident(&text).unwrap_or("the input has no congruence");
            let error = ParseError::whole(format!("{cause}; write one a line, as `x = 2 (mod 3)`"));
            return Err(Unread { error, is_a_limit: false });
        }
        system.text = text;
        system.note_a_missing_modulus();
        system.notes.extend(note.text(&context));
        Ok(system)
    }

    fn add(&mut self, text: &str, found: Found<'_>, note: &mut Note) {
        let span = |at: &str, len: usize| Span { start: text.offset(at) as u32, len: len as u32 };
        match found {
            Found::Pair(at, pair) => {
                note.add(pair.reading, || grouping::shown(&pair.clause()));
                self.add_linear(span(at, 0), pair.linear);
            }
            Found::Words { at, written, congruence } => {
                let residue = written.map_or(congruence.residue(), u128::from);
                let condition = || Linear::of_x(residue, congruence.modulus()).to_condition();
                note.add(Reading::Plain, || {
                    format!("x = {residue} (mod {})", congruence.modulus())
                });
                if written.is_some() {
                    self.keep_to_explain(span(at, 0), condition);
                }
                self.push(span(at, 0), congruence.into());
            }
            Found::Written(Written { text, is_alone, reading, clause, condition }) => {
                let span = span(text, if is_alone { 0 } else { text.len() });
                note.add(reading, || grouping::shown(&clause));
                self.keep_to_explain(span, || condition.clone());
                match condition.into_linear() {
                    Ok(linear) => self.add_linear(span, linear),
                    Err(condition) => self.others.push((span, *condition)),
                }
            }
        }
    }

    fn keep_to_explain(&mut self, span: Span, condition: impl Fn() -> Condition) {
        if self.written.len() < EXPLAINED {
            self.written.push((span, condition()));
        }
        self.written_in_all += 1;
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
        let mut equations =
            self.others.iter().filter_map(|(span, other)| Some((*span, other.has_modulus()?)));
        let has_congruences =
            !self.congruences.is_empty() || equations.clone().any(|(_, has_one)| has_one);
        if let Some((span, _)) = equations.find(|(_, has_one)| has_congruences && !has_one) {
            let Source { line, text, .. } = self.source(span);
            self.notes
                .push(format!("`{text}` in line {line} has no modulus, so it is about x itself"));
        }
    }

    /// Where each condition stands, in order.
    pub(crate) fn all_spans(&self) -> Vec<Span> {
        self.spans.iter().copied().chain(self.others.iter().map(|other| other.0)).sorted().collect()
    }

    pub(crate) fn source(&self, Span { start, len }: Span) -> Source {
        let Excerpt { line, column, text, .. } = Excerpt::new(&self.text, start as usize);
        let own = &self.text[start as usize..][..len as usize];
        let text = if len == 0 { text.trim().to_owned() } else { escape(&clipped(own, 80)) };
        Source { line, column, shares_its_line: len > 0, text }
    }
}

/// Letters and digits as word processors and East Asian keyboards write them, made plain. Unicode's own
/// folding, NFKC, would do this too, but it also makes 10⁹ into 109.
///
/// Each visible character becomes one character, so that columns stay where they were.
fn with_plain_glyphs(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.is_ascii() { text } else { text.chars().filter_map(plain_char).collect() }
}

fn plain_char(c: char) -> Option<char> {
    let after = |first: char| u32::from(c) - u32::from(first);
    match c {
        // The full-width copy of ASCII.
        '！'..='～' => char::from_u32(u32::from('!') + after('！')),
        // Thirteen mathematical alphabets, such as bold and italic, and five rows of digits.
        '𝐀'..='𝚣' => ('A'..='Z').chain('a'..='z').nth(after('𝐀') as usize % 52),
        '𝟎'..='𝟿' => char::from_digit(after('𝟎') % 10, 10),
        'ℎ' => Some('h'),
        '、' => Some(','),
        '。' => Some('.'),
        '‐' | '‑' | '‒' | '—' => Some('-'),
        // Function application and invisible times.
        '\u{2061}' => None,
        '\u{2062}' => Some('*'),
        _ => Some(c),
    }
}
