//! The conditions of one line, and what divides them.

use super::reader::{MODULUS_OR_FACTOR, Reader, Subject};
use crate::big::Brief;
use crate::crt::Congruence;
use crate::parse::unsigned;
use crate::system::condition::Condition;
use crate::system::read::context::{Hint, Reading, quoted};
use crate::system::read::grouping;
use crate::system::read::markup::labels;
use crate::system::read::tokens::{Cursor, Gap, Token};
use crate::system::refusal::{Read, invalid};
use crate::system::{evaluate, tree::Clause};

/// Whether the line is meant as conditions, and not as a bare pair or an empty row.
pub(crate) fn is_meant(line: &str) -> bool {
    let has_a_relation = || {
        let line = line.to_ascii_lowercase().replace("<sup>", "").replace("</sup>", "");
        line.contains(['<', '>', '≤', '≥', '⩽', '⩾', '≦', '≧', '≠', '≢', '∣', '∤', '∈'])
            || (line.contains('|') && !line.starts_with('|') && line.contains(char::is_alphabetic))
            || line.starts_with("pow(")
            || line.ends_with(" in z")
    };
    has_a_congruence_sign(line) || has_a_relation()
}

pub(crate) fn has_a_congruence_sign(line: &str) -> bool {
    let is_mod = |word: &[u8]| word.eq_ignore_ascii_case(b"mod");
    line.contains(['=', '≡', '%', '\\', '$'])
        || line.as_bytes().windows(3).any(is_mod)
        || line.contains("mód")
}

/// A condition of a line.
pub(crate) struct Written<'a> {
    pub(crate) text: &'a str,
    /// Whether it has the line to itself.
    pub(crate) is_alone: bool,
    pub(crate) reading: Reading,
    pub(crate) clause: Clause<'a>,
    pub(crate) condition: Condition,
}

impl<'a> Reader<'a, '_> {
    /// Reports each condition. `lists` counts the brackets that are open around conditions, which
    /// may span lines.
    pub(crate) fn line(
        &mut self,
        lists: &mut usize,
        mut report: impl FnMut(Written<'a>),
    ) -> Read<'a, ()> {
        let mut is_first = true;
        self.between(lists)?;
        while self.cursor.token != Token::End {
            let start = self.cursor;
            if !is_first && start.token == Token::Minus && start.next().gap != Gap::None {
                return invalid(
                    start.at,
                    "a minus or a bullet? Start a new line here, or write `-x`",
                );
            }
            self.has_bracketed_factor = false;
            let conditions = self.conditions()?;
            let text = self.since(start.at);
            if conditions.last().is_some_and(|last| last.condition.has_modulus() == Some(false)) {
                self.refuse_a_lost_modulus(text)?;
            }
            if !self.pass_a_label() && !self.may_end(text, *lists) {
                return self.unexpected("the end of the line, or `,` before another condition");
            }
            let reading = self.context.take_reading();
            self.between(lists)?;
            let is_alone = is_first && conditions.len() == 1 && self.cursor.token == Token::End;
            conditions
                .into_iter()
                .for_each(|written| report(Written { is_alone, reading, ..written }));
            is_first = false;
        }
        Ok(())
    }

    /// The next statement, worked out.
    fn conditions(&mut self) -> Read<'a, Vec<Written<'a>>> {
        let statement = self.statement()?;
        self.subject = statement.subject;
        let mut conditions = Vec::with_capacity(1);
        for (text, clause) in statement.clauses {
            let condition = evaluate::condition(&clause, &mut self.context.attempt)?;
            if !condition.is_a_residue() {
                self.subject = Subject::Other;
            }
            if grouping::was_decided(&clause) {
                self.context.doubt();
            }
            if let Some(from) = condition.late_start().map(Brief) {
                let hint =
                    || format!("values below {from} are left out, as the power has no inverse");
                self.context.hint(Hint::Undefined, hint);
            }
            conditions.push(Written {
                text,
                is_alone: false,
                reading: Reading::Plain,
                clause,
                condition,
            });
        }
        Ok(conditions)
    }

    /// Refuses an equation without a modulus if it looks as though the user meant to give one.
    fn refuse_a_lost_modulus(&self, text: &'a str) -> Read<'a, ()> {
        if self.has_bracketed_factor {
            invalid(text, MODULUS_OR_FACTOR)
        } else if self.cursor.token == Token::Comma && self.cursor.next().token == Token::End {
            invalid(self.cursor.at, "does this list go on? Keep it on one line, with its modulus")
        } else {
            Ok(())
        }
    }

    /// Passes a label after a statement, if there is one.
    fn pass_a_label(&mut self) -> bool {
        let after = labels::after_trailing(self.cursor, self.context.variable).or_else(|| {
            let may_follow = self.is_set_off() && self.is_after_a_modulus();
            may_follow.then(|| labels::after_last(self.cursor, self.context.variable))?
        });
        let Some(after) = after else { return false };
        self.context.drop_label(self.cursor.at, after.before);
        self.cursor = after;
        true
    }

    fn is_after_a_bracket(&self) -> bool {
        matches!(self.cursor.previous, Token::Close(_))
    }

    fn is_after_a_modulus(&self) -> bool {
        self.after_modulus == Some(self.cursor.at.len())
    }

    /// Whether the layout alone divides what follows from the statement.
    fn is_set_off(&self) -> bool {
        let gap = self.cursor.gap;
        gap == Gap::Divider || (gap == Gap::Space && self.is_after_a_bracket())
    }

    /// Whether the statement with this text may end here, within so many brackets.
    fn may_end(&mut self, text: &str, lists: usize) -> bool {
        match self.cursor.token {
            Token::End | Token::Comma | Token::Separator => true,
            Token::Bar => self.is_row,
            Token::Close(_) => lists > 0,
            Token::Percent => self.is_at_a_comment(text),
            // No modulus has the variable in it.
            Token::Letter(letter) if self.is_after_a_modulus() => {
                self.is_after_a_bracket()
                    || self.context.variable == Some(letter)
                    || self.is_set_off()
            }
            _ => self.is_set_off(),
        }
    }

    /// The `%` of `7 % 3` starts no comment, unless a modulus has plainly ended before it.
    fn is_at_a_comment(&mut self, statement: &str) -> bool {
        let (at, next) = (self.cursor.at, self.cursor.next().token);
        if !matches!(next, Token::Number | Token::Letter(_) | Token::Open(_) | Token::Minus) {
            return true;
        }
        self.context.hint(Hint::Comment, || format!("took `{}` for a comment", quoted(at)));
        let is_plain_end = self.is_after_a_bracket() || statement.contains('\\');
        self.cursor.gap == Gap::Divider || (self.is_after_a_modulus() && is_plain_end)
    }

    /// Passes separators, labels, the brackets around conditions, and a LaTeX comment.
    fn between(&mut self, lists: &mut usize) -> Read<'a, ()> {
        loop {
            let (cursor, at) = (self.cursor, self.cursor.at);
            let layout = &cursor.before[..cursor.before.len() - at.len()];
            if let Some(item) = layout.contains('[').then(|| layout.find("\\item[")).flatten() {
                self.context.drop_label(&cursor.before[item..], at);
            }
            if let Some(rest) = labels::after_leading(at)? {
                self.context.drop_label(at, rest);
                self.cursor = Cursor::new(rest);
                continue;
            }
            if let Some(after) = labels::after_one_in_text(cursor) {
                self.context.drop_label(at, after.before);
                self.cursor = after;
                continue;
            }
            if labels::opens_with_a_bracketed_number(at) {
                self.context.doubt();
            }
            match cursor.token {
                // LaTeX's `\%` is the sign itself.
                Token::Percent if at.starts_with('%') => self.cursor = Cursor::new(&at[at.len()..]),
                Token::Comma | Token::Separator | Token::Chinese => self.cursor.advance(),
                Token::Bar if self.is_row => self.cursor.advance(),
                Token::Open(_) if opens_a_list(cursor) => {
                    *lists += 1;
                    self.cursor.advance();
                }
                Token::Close(_) if *lists > 0 => {
                    *lists -= 1;
                    self.cursor.advance();
                }
                _ => return Ok(()),
            }
        }
    }
}

/// Whether a bracket stands around conditions. A bracket around an expression closes before any `=`
/// or `<`.
fn opens_a_list(bracket: Cursor<'_>) -> bool {
    let is_no_term = |token| {
        matches!(
            token,
            Token::Equal { .. }
                | Token::Comparison(_)
                | Token::Divides { .. }
                | Token::In
                | Token::End
        )
    };
    bracket.token == Token::Open('[')
        || bracket.previous == Token::Chinese
        || bracket.encloses(is_no_term)
}

/// What stands after the variable, between the two numbers and after them, in a line as programs write
/// it. In the last, the modulus comes first.
const PLAIN: [[&str; 3]; 6] = [
    [" = ", " (mod ", ")"],
    [" ≡ ", " (mod ", ")"],
    [" = ", " mod ", ""],
    [" ≡ ", " mod ", ""],
    [r" \equiv ", r" \pmod{", "}"],
    [" % ", " == ", ""],
];

/// The quick way through [`Reader::line`] for a [`PLAIN`] line or `2 mod 3`, with numbers of 64
/// bits and a `variable` that is already in use. Gives the line's end, the residue as it was
/// written, and the congruence.
pub(crate) fn plain_line(input: &str, variable: Option<char>) -> Option<(&str, u64, Congruence)> {
    let word = |text| unsigned("")(text).ok();
    let after_variable = variable.and_then(|x| input.strip_prefix(x));
    PLAIN.into_iter().find_map(|[relation, between, end]| {
        let is_remainder = relation == " % ";
        let start = match after_variable {
            Some(rest) => rest.strip_prefix(relation)?,
            None => Some(input).filter(|_| relation == " = ")?,
        };
        let (rest, first) = word(start)?;
        let (rest, second) = word(rest.strip_prefix(between)?)?;
        let rest = rest.strip_prefix(end).filter(|rest| rest.starts_with('\n'))?;
        let (residue, modulus) = if is_remainder { (second, first) } else { (first, second) };
        let congruence = Congruence::new(residue, modulus).ok()?;
        (!is_remainder || residue < modulus).then_some((rest, residue, congruence))
    })
}
