//! What stands after a relation: a right side or a list of values, and a modulus.

use super::reader::{Reach, Reader};
use crate::big::decimal;
use crate::parse::{blanks, span};
use crate::system::evaluate::NUMBER_ONLY;
use crate::system::read::context::Hint;
use crate::system::read::tokens::{Cursor, Token, number};
use crate::system::refusal::{Read, invalid};
use crate::system::tree::{Form, Tree};

impl<'a> Reader<'a, '_> {
    /// The value that `read` gives. Before a leading `±`, it is an unwritten 0.
    pub(super) fn first_value(
        &mut self,
        read: impl FnOnce(&mut Self) -> Read<'a, Tree<'a>>,
    ) -> Read<'a, Tree<'a>> {
        match self.cursor.token {
            Token::PlusMinus => Ok(Tree::number(self.cursor.at, 0_u8)),
            _ => read(self),
        }
    }

    /// The values of `a ± b, c, …` from after the first a.
    pub(super) fn values(&mut self, first: Tree<'a>) -> Read<'a, Vec<Tree<'a>>> {
        let (mut values, mut middle) = (Vec::with_capacity(1), Some(first));
        while let Some(value) = middle {
            if self.cursor.take(Token::PlusMinus) {
                values.extend(self.both_signs(value)?);
            } else {
                values.push(value);
            }
            middle = self.next_value()?;
        }
        Ok(values)
    }

    /// a + b and a − b, from after the `±`.
    fn both_signs(&mut self, middle: Tree<'a>) -> Read<'a, [Tree<'a>; 2]> {
        let (at, size) = (self.cursor.at, self.product(Reach::Near)?);
        if size.has_variable {
            return invalid(at, NUMBER_ONLY);
        }
        Ok([size.clone(), size.negated()].map(|size| match &middle.form {
            Form::Number(n) if n.is_zero() => Tree { at: middle.at, ..size },
            _ => Tree::of(Form::Sum, middle.clone(), vec![size]),
        }))
    }

    /// Reads the value after a comma. If another statement follows the comma, it is left unread.
    fn next_value(&mut self) -> Read<'a, Option<Tree<'a>>> {
        let comma = self.cursor;
        if !self.cursor.take(Token::Comma) {
            return Ok(None);
        } else if number::is_a_group(blanks(comma.rest)) {
            return invalid(self.cursor.at, number::GROUPED);
        }
        let next = self.first_value(|this| this.constant(Reach::Near));
        let is_a_left_side = self.is_at_divides()
            || matches!(
                self.cursor.token,
                Token::Equal { .. } | Token::Comparison(_) | Token::Letter(_)
            );
        match next {
            Ok(value) if !is_a_left_side => Ok(Some(value)),
            _ => {
                self.cursor = comma;
                Ok(None)
            }
        }
    }

    /// Before a modulus, the right side goes on through any layout. Without one, a divider ends it.
    pub(super) fn right_side(&mut self) -> Read<'a, Tree<'a>> {
        let start = self.cursor;
        let (far, end) = (self.sum(Reach::Far), self.cursor);
        if far.is_err() || !self.is_at_a_modulus() {
            self.cursor = start;
            match self.sum(Reach::Near) {
                Ok(near) if self.is_cut_off(Reach::Near) => return Ok(near),
                _ => self.cursor = end,
            }
        }
        far
    }

    pub(super) fn is_at_divides(&self) -> bool {
        matches!(self.cursor.token, Token::Divides { .. })
            || (self.cursor.token == Token::Bar && !self.is_row)
    }

    pub(super) fn is_at_a_modulus(&self) -> bool {
        match self.cursor.token {
            Token::Mod | Token::Open('[') => true,
            Token::Open(_) => self.cursor.next().token == Token::Mod,
            _ => false,
        }
    }

    /// `mod m`, `(mod m)`, `[m]`, `\pmod{m}` or `{\pmod{m}}`, if one stands here.
    pub(super) fn modulus(&mut self) -> Read<'a, Option<Tree<'a>>> {
        let modulus = match self.cursor.token {
            _ if !self.is_at_a_modulus() => return Ok(None),
            Token::Open(open) => self.modulus_in_brackets(open)?,
            _ => self.modulus_after_the_word()?,
        };
        self.after_modulus = Some(self.cursor.at.len());
        Ok(Some(modulus))
    }

    /// The modulus of `≡₄`, `\equiv_4` or `\equiv_{4}`, if one stands here.
    pub(super) fn subscript(&mut self) -> Read<'a, Option<Tree<'a>>> {
        let at = self.cursor.at;
        let (digits, rest) = match at.strip_prefix('_') {
            Some(rest) if rest.starts_with('{') => {
                self.cursor = Cursor::new(&rest[1..]);
                let modulus = self.constant(Reach::Far)?.fenced();
                return self.close('{').map(|()| Some(modulus));
            }
            Some(rest) => span(rest, |byte| byte.is_ascii_digit()),
            None => at.split_at(at.find(|c| !('₀'..='₉').contains(&c)).unwrap_or(at.len())),
        };
        if digits.is_empty() {
            return Ok(None);
        }
        // Unicode gives the lowered digits the same last four bits as the plain ones.
        let digits: String =
            digits.chars().filter_map(|c| char::from_digit(u32::from(c) % 16, 10)).collect();
        self.cursor = Cursor::new(rest);
        Ok(Some(Tree::number(at, decimal::parse(&digits))))
    }

    /// `(mod m)`, `[m]` or `{\pmod{m}}`.
    fn modulus_in_brackets(&mut self, open: char) -> Read<'a, Tree<'a>> {
        let opens_text = open == '(' && self.cursor.at.starts_with('{');
        self.cursor.advance();
        self.cursor.take(Token::Mod);
        // In `\text{(mod 3)}` and `\text{(mod} 3)`, the text ends anywhere.
        let is_still_text = opens_text && !self.cursor.take(Token::Close('}'));
        let modulus = self.constant(Reach::Far)?.fenced();
        // `[1]` is more likely a label than a modulus.
        if open == '[' && self.since(modulus.at) == "1" {
            self.context.doubt();
        }
        self.close(open)?;
        if is_still_text {
            self.close('{')?;
        }
        Ok(modulus)
    }

    /// `mod m` or `\pmod{m}`.
    fn modulus_after_the_word(&mut self) -> Read<'a, Tree<'a>> {
        self.cursor.advance();
        if self.cursor.take(Token::Open('{')) {
            let modulus = self.constant(Reach::Far)?.fenced();
            return self.close('{').map(|()| modulus);
        }
        let modulus = self.constant(Reach::Near)?;
        // People write `14 mod 11 + 1` for 1 more than the remainder.
        if modulus.is_a_bare_sum()
            && matches!(&modulus.form, Form::Sum(terms) if terms[0].is_a_number())
        {
            self.context.hint(Hint::Modulus, || "to add to the remainder, add before `mod`".into());
        }
        Ok(modulus)
    }

    /// The m of `% m`, of `mod m` as an operator, or of `(mod m)` before the `=`.
    pub(super) fn divisor(&mut self) -> Read<'a, Tree<'a>> {
        if !self.cursor.take(Token::Percent) && !self.cursor.take(Token::Mod) {
            return self.modulus()?.map_or_else(|| self.unexpected("`=` or `%`"), Ok);
        }
        self.cursor.take(Token::Plus);
        let (at, modulus) = (self.cursor.at, self.power()?);
        let goes_on =
            matches!(self.cursor.token, Token::Plus | Token::Minus | Token::Times | Token::Divide);
        if modulus.has_variable || goes_on {
            return invalid(
                at,
                "where this modulus ends is ambiguous; put the number in parentheses",
            );
        }
        Ok(Tree { at, ..modulus.fenced() })
    }
}
