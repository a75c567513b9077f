//! The conditions of one line, and what divides them.

use super::reader::{MODULUS_OR_FACTOR, Reader};
use crate::crt::Congruence;
use crate::parse::unsigned;
use crate::system::condition::Condition;
use crate::system::read::context::{Hint, quoted};
use crate::system::read::markup::labels;
use crate::system::read::refusal::{Read, invalid};
use crate::system::read::tokens::{Cursor, Gap, Token};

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
    line.contains(['=', '≡', '%', '\\', '$']) || line.as_bytes().windows(3).any(is_mod)
}

/// A condition of a line.
pub(crate) struct Written<'a> {
    pub(crate) text: &'a str,
    /// Whether it has the line to itself.
    pub(crate) is_alone: bool,
    /// Whether it is not plainly what was typed.
    pub(crate) is_doubtful: bool,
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
        let (mut is_first, mut may_abridge) = (true, true);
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
            let said;
            (said, may_abridge) = self.statement(may_abridge)?;
            let condition = said.last().map(|said| &said.1);
            self.end_of_statement(condition, self.since(start.at), *lists > 0)?;
            let is_doubtful = self.context.take_doubt();
            self.between(lists)?;
            let is_alone = is_first && said.len() == 1 && self.cursor.token == Token::End;
            for (text, condition) in said {
                report(Written { text, is_alone, is_doubtful, condition });
            }
            is_first = false;
        }
        Ok(())
    }

    /// Checks that the statement with this text may end here, and passes its label, if it has one.
    fn end_of_statement(
        &mut self,
        condition: Option<&Condition>,
        text: &'a str,
        is_in_a_list: bool,
    ) -> Read<'a, ()> {
        let (Cursor { token, gap, previous, at, .. }, next) = (self.cursor, self.cursor.next());
        let is_closed = matches!(previous, Token::Close(_));
        let is_set_off = gap == Gap::Divider || (gap == Gap::Space && is_closed);
        let ends_with_a_modulus = self.after_modulus == Some(at.len());
        if condition.and_then(Condition::has_modulus) == Some(false) {
            if self.has_bracketed_factor {
                return invalid(text, MODULUS_OR_FACTOR);
            } else if token == Token::Comma && next.token == Token::End {
                return invalid(at, "does this list go on? Keep it on one line, with its modulus");
            }
        }
        if let Some(after) = labels::after_trailing(self.cursor, self.context.variable) {
            self.context.drop_label(at, after.before);
            self.cursor = after;
            return Ok(());
        }
        let may_end = match token {
            Token::End | Token::Comma | Token::Separator => true,
            Token::Bar => self.is_row,
            Token::Close(_) => is_in_a_list,
            // In `7 % 3` it is no comment, unless a modulus has plainly ended before it.
            Token::Percent => {
                let is_an_operand = matches!(
                    next.token,
                    Token::Number | Token::Letter(_) | Token::Open(_) | Token::Minus
                );
                if is_an_operand {
                    self.context
                        .hint(Hint::Comment, || format!("took `{}` for a comment", quoted(at)));
                }
                !is_an_operand
                    || gap == Gap::Divider
                    || (ends_with_a_modulus && (is_closed || text.contains('\\')))
            }
            Token::Letter(_) => is_set_off || (is_closed && ends_with_a_modulus),
            Token::Open('(') if is_set_off && ends_with_a_modulus => {
                let (close, after) = (next.next(), next.next().next());
                let is_last = after.token == Token::End || after.gap == Gap::Divider;
                if next.token == Token::Number && close.token == Token::Close(')') && is_last {
                    self.context.drop_label(at, after.before);
                    self.cursor = after;
                }
                true
            }
            _ => is_set_off,
        };
        if may_end {
            Ok(())
        } else {
            self.unexpected("the end of the line, or `,` before another condition")
        }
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
            // The bracket of an expression is closed before any relation.
            let is_a_list = || {
                cursor.encloses(|token| {
                    matches!(
                        token,
                        Token::Equal { .. }
                            | Token::Unequal { .. }
                            | Token::Divides { .. }
                            | Token::In
                            | Token::End
                    )
                })
            };
            match cursor.token {
                // LaTeX's `\%` is the sign itself.
                Token::Percent if at.starts_with('%') => self.cursor = Cursor::new(&at[at.len()..]),
                Token::Comma | Token::Separator | Token::Chinese => self.cursor.advance(),
                Token::Bar if self.is_row => self.cursor.advance(),
                Token::Open(open)
                    if open == '[' || cursor.previous == Token::Chinese || is_a_list() =>
                {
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

/// The quick way through [`Reader::line`] for a [`PLAIN`] line or `2 mod 3`, with numbers of 64 bits and
/// a `variable` that is already in use. Gives the line's end, the residue as it was written, and the
/// congruence.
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
