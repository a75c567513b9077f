//! The conditions of one line, and what divides them.

use super::reader::{MODULUS_OR_FACTOR, Read, Reader};
use crate::parse::{invalid, unsigned};
use crate::system::condition::Condition;
use crate::system::read::markup;
use crate::system::read::tokens::{Cursor, Gap, Token};
use crate::system::value::Value;

/// Whether the line is meant as conditions, and not as a bare pair or an empty row.
pub(crate) fn is_meant(line: &str) -> bool {
    has_a_congruence_sign(line) || line.contains(['<', '>', '≤', '≥', '⩽', '⩾', '≦', '≧', '≠', '≢'])
}

pub(crate) fn has_a_congruence_sign(line: &str) -> bool {
    let is_mod = |word: &[u8]| word.eq_ignore_ascii_case(b"mod");
    line.contains(['=', '≡', '%', '\\', '$']) || line.as_bytes().windows(3).any(is_mod)
}

impl<'a> Reader<'a, '_> {
    /// Reports each condition with its text, and whether it is the only one. `lists` counts the
    /// brackets that are open around conditions, which may span lines.
    pub(crate) fn line(
        &mut self,
        lists: &mut usize,
        mut report: impl FnMut(&'a str, bool, Condition),
    ) -> Read<'a, ()> {
        let is_row = self.cursor.take(Token::Bar);
        let (mut is_first, mut may_abridge) = (true, true);
        self.between(lists, is_row)?;
        while self.cursor.token != Token::End {
            let start = self.cursor;
            if !is_first && start.token == Token::Minus && start.next().gap != Gap::None {
                return invalid(
                    start.at,
                    "a minus or a bullet? Start a new line here, or write `-x`",
                );
            }
            self.has_bracketed_factor = false;
            let (condition, is_plain) = self.condition(may_abridge)?;
            let text = &start.at[..start.at.len() - self.cursor.before.len()];
            self.end_of_condition(&condition, text, is_row, *lists > 0)?;
            self.between(lists, is_row)?;
            may_abridge = is_plain;
            report(text, is_first && self.cursor.token == Token::End, condition);
            is_first = false;
        }
        Ok(())
    }

    /// Checks that the condition with this text may end here, and passes its number, if it has one.
    fn end_of_condition(
        &mut self,
        condition: &Condition,
        text: &'a str,
        is_row: bool,
        is_in_a_list: bool,
    ) -> Read<'a, ()> {
        let (Cursor { token, gap, previous, at, .. }, next) = (self.cursor, self.cursor.next());
        let is_closed = matches!(previous, Token::Close(_));
        let is_set_off = gap == Gap::Divider || (gap == Gap::Space && is_closed);
        let ends_with_a_modulus = self.after_modulus == Some(at.len());
        if condition.has_modulus() == Some(false) {
            if self.has_bracketed_factor {
                return invalid(text, MODULUS_OR_FACTOR);
            } else if token == Token::Comma && next.token == Token::End {
                return invalid(at, "does this list go on? Keep it on one line, with its modulus");
            }
        }
        let may_end = match token {
            Token::End | Token::Comma | Token::Separator => true,
            Token::Bar => is_row,
            Token::Close(_) => is_in_a_list,
            // In `7 % 3` it is no comment, unless a modulus has plainly ended before it.
            Token::Percent => {
                let is_an_operand = matches!(
                    next.token,
                    Token::Number | Token::Letter(_) | Token::Open(_) | Token::Minus
                );
                !is_an_operand
                    || gap == Gap::Divider
                    || (ends_with_a_modulus && (is_closed || text.contains('\\')))
            }
            Token::Letter(_) => is_set_off || (is_closed && ends_with_a_modulus),
            Token::Open('(') if is_set_off && ends_with_a_modulus => {
                let (close, after) = (next.next(), next.next().next());
                let is_last = after.token == Token::End || after.gap == Gap::Divider;
                if next.token == Token::Number && close.token == Token::Close(')') && is_last {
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
    fn between(&mut self, lists: &mut usize, is_row: bool) -> Read<'a, ()> {
        loop {
            let (cursor, at) = (self.cursor, self.cursor.at);
            if let Some(rest) = markup::after_label(at)? {
                self.cursor = Cursor::new(rest);
                continue;
            }
            // The bracket of an expression is closed before any relation.
            let is_a_list = || {
                cursor.encloses(|token| {
                    matches!(token, Token::Equal { .. } | Token::Unequal { .. } | Token::End)
                })
            };
            match cursor.token {
                // LaTeX's `\%` is the sign itself.
                Token::Percent if at.starts_with('%') => self.cursor = Cursor::new(&at[at.len()..]),
                Token::Comma | Token::Separator | Token::Chinese => self.cursor.advance(),
                Token::Bar if is_row => self.cursor.advance(),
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

/// The quick way through [`Reader::line`] for what programs write: `x = 2 (mod 3)` or `2 mod 3` with
/// numbers of 64 bits, in a `variable` that is already in use. Gives the line's end too.
pub(crate) fn plain_line(input: &str, variable: Option<char>) -> Option<(&str, Condition)> {
    let word = |text| unsigned("")(text).ok();
    let right = variable
        .and_then(|x| input.strip_prefix(x))
        .and_then(|rest| rest.strip_prefix(" = ").or(rest.strip_prefix(" ≡ ")));
    let (rest, residue) = word(right.unwrap_or(input))?;
    let (rest, modulus) = match rest.strip_prefix(" (mod ") {
        Some(inside) => {
            word(inside).and_then(|(rest, modulus)| Some((rest.strip_prefix(')')?, modulus)))?
        }
        None => word(rest.strip_prefix(" mod ")?)?,
    };
    let condition =
        Condition::equation(Value::variable(), vec![residue.into()], Some(modulus.into()), false);
    Some((rest, condition.ok().filter(|_| modulus > 0 && rest.starts_with('\n'))?))
}
