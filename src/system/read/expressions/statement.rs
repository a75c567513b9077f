//! One condition, as it is written:
//!
//! ```text
//! sum = values [modulus]     x^2 = ±1 (mod 7)      17x &\equiv 1 \pmod{43}     x ≠ 2, 5 [7]
//! product % m == values      x % 3 == 2            (x + 4) mod 59 = 0
//! sum < sum [< sum]          100 <= x < 1000
//! values modulus             2 mod 3
//! Mod(r, m)
//! ```

use super::reader::{Reach, Read, Reader, as_modulus};
use crate::big::IBig;
use crate::parse::{blanks, invalid};
use crate::system::condition::Condition;
use crate::system::read::tokens::number;
use crate::system::read::tokens::{Gap, Token};
use crate::system::value::Value;
use std::cmp::Ordering;

const BARE_SUM: &str = "which terms are reduced is ambiguous; put the sum in parentheses";

impl<'a> Reader<'a, '_> {
    /// `2 mod 3` leaves out `x =`. It `may_abridge` so, unless the condition before has another left side;
    /// the second result says that for the next one.
    pub(crate) fn condition(&mut self, may_abridge: bool) -> Read<'a, (Condition, bool)> {
        let (start, mut is_plain) = (self.cursor, false);
        let meaning = if start.token == Token::Mod && start.next().token == Token::Open('(') {
            is_plain = true;
            let (residue, modulus) = self.pari()?;
            Condition::equation(Value::variable(), vec![residue], Some(modulus), false)
        } else if start.token == Token::Open('(') && start.encloses(|token| token == Token::Percent)
        {
            self.cursor.advance();
            let left = self.product(Reach::Far)?;
            if self.cursor.token != Token::Percent {
                return invalid(start.at, BARE_SUM);
            }
            self.remainder(left, true)?
        } else {
            let (left, is_bare_sum) = if start.token == Token::PlusMinus {
                Default::default()
            } else {
                self.sum(Reach::Far)?
            };
            match self.cursor.token {
                Token::Equal { is_negated, is_congruence } => {
                    is_plain = matches!(start.next().token, Token::Equal { .. });
                    self.equation(left, is_negated, is_congruence)?
                }
                Token::Unequal { .. } => self.bounds(left)?,
                Token::Percent | Token::Mod | Token::Open('(')
                    if is_bare_sum && !left.is_constant() =>
                {
                    Err(BARE_SUM)
                }
                _ if !left.is_constant() => self.remainder(left, false)?,
                _ if !may_abridge => Err(
                    "does this go with the left side before it? Write the condition in full, as `x = 2 mod 3`",
                ),
                _ => {
                    is_plain = true;
                    let residues = self.values(left.constant)?;
                    let Some(modulus) = self.modulus()? else {
                        return self.unexpected("`=` or `mod`");
                    };
                    Condition::equation(Value::variable(), residues, Some(modulus), false)
                }
            }
        };
        let condition = meaning.or_else(|why| invalid(start.at, why))?;
        let is_plain = is_plain && condition.is_a_residue();
        Ok((condition, is_plain))
    }

    /// `Mod(r, m)`.
    fn pari(&mut self) -> Read<'a, (IBig, IBig)> {
        self.cursor = self.cursor.next().next();
        let residue = self.constant(Reach::Far)?;
        if !self.cursor.take(Token::Comma) && !self.cursor.take(Token::TightComma) {
            return self.unexpected("`,` and a modulus");
        }
        let at = self.cursor.at;
        if number::is_a_group(at) {
            return invalid(at, number::GROUPED);
        }
        let modulus = as_modulus(at, self.constant(Reach::Far)?)?;
        self.close('(').map(|()| (residue, modulus))
    }

    /// From the relation on.
    fn equation(
        &mut self,
        left: Value,
        is_negated: bool,
        is_congruence: bool,
    ) -> Read<'a, Meaning> {
        self.cursor.advance();
        let right = if self.cursor.token == Token::PlusMinus {
            Value::default()
        } else {
            self.right_side()?
        };
        let (left, rights) = match right.is_constant() {
            true => (Ok(left), self.values(right.constant)?),
            false => (left.plus(right.negated(), &mut self.context.meter), vec![IBig::ZERO]),
        };
        let modulus = self.modulus()?;
        if modulus.is_none() && is_congruence {
            return self.unexpected("`(mod m)`");
        }
        Ok(left.and_then(|left| {
            self.pay_for(&left, &rights)
                .and_then(|()| Condition::equation(left, rights, modulus, is_negated))
        }))
    }

    /// The left side's constant is subtracted from every value of a list.
    fn pay_for(&mut self, left: &Value, rights: &[IBig]) -> Result<(), &'static str> {
        let words = left.constant.as_sign_words().1.len() * rights.len();
        self.context
            .meter
            .spend(words as u64)
            .map_err(|_| "this list is too long for so long a number beside it")
    }

    /// The values of `a ± b, c, …` from after the first a, which is 0 if it is not written.
    fn values(&mut self, first: IBig) -> Read<'a, Vec<IBig>> {
        let (mut values, mut middle) = (Vec::with_capacity(1), first);
        loop {
            if self.cursor.take(Token::PlusMinus) {
                let (at, size) = (self.cursor.at, self.product(Reach::Near)?);
                if !size.is_constant() {
                    return invalid(at, "this must be a number, without the variable");
                }
                values.push(&middle + &size.constant);
                middle -= size.constant;
            }
            values.push(middle);
            // After a comma comes another value, or another condition.
            let comma = self.cursor;
            if !self.cursor.take(Token::Comma) {
                return Ok(values);
            } else if number::is_a_group(blanks(comma.rest)) {
                return invalid(self.cursor.at, number::GROUPED);
            }
            let next = if self.cursor.token == Token::PlusMinus {
                Ok(IBig::ZERO)
            } else {
                self.constant(Reach::Near)
            };
            match next {
                Ok(next)
                    if !matches!(
                        self.cursor.token,
                        Token::Equal { .. } | Token::Unequal { .. } | Token::Letter(_)
                    ) =>
                {
                    middle = next
                }
                _ => {
                    self.cursor = comma;
                    return Ok(values);
                }
            }
        }
    }

    /// Before a modulus, the right side goes on through any layout. Without one, a divider ends it.
    fn right_side(&mut self) -> Read<'a, Value> {
        let start = self.cursor;
        let (far, end) = (self.sum(Reach::Far), self.cursor);
        if far.is_err() || !self.is_at_a_modulus() {
            self.cursor = start;
            match self.sum(Reach::Near) {
                Ok((near, _)) if self.cursor.gap == Gap::Divider => return Ok(near),
                _ => self.cursor = end,
            }
        }
        far.map(|(value, _)| value)
    }

    fn is_at_a_modulus(&self) -> bool {
        match self.cursor.token {
            Token::Mod | Token::Open('[') => true,
            Token::Open(_) => self.cursor.next().token == Token::Mod,
            _ => false,
        }
    }

    /// `mod m`, `(mod m)`, `[m]`, `\pmod{m}` or `{\pmod{m}}`, if one stands here.
    fn modulus(&mut self) -> Read<'a, Option<IBig>> {
        if !self.is_at_a_modulus() {
            return Ok(None);
        }
        let start = self.cursor;
        let outer = if let Token::Open(open) = start.token { Some(open) } else { None };
        self.cursor.advance();
        if outer.is_some() {
            self.cursor.take(Token::Mod);
        }
        // In `\text{(mod 3)}` and `\text{(mod} 3)`, the text ends anywhere.
        let is_text = outer == Some('(') && start.at.starts_with('\\');
        let is_still_text = is_text && !self.cursor.take(Token::Close('}'));
        let inner = (outer.is_none() && self.cursor.take(Token::Open('{'))).then_some('{');
        let (at, open) = (self.cursor.at, outer.or(inner));
        let modulus =
            as_modulus(at, self.constant(if open.is_some() { Reach::Far } else { Reach::Near })?)?;
        open.into_iter()
            .chain(is_still_text.then_some('{'))
            .try_for_each(|open| self.close(open))?;
        self.after_modulus = Some(self.cursor.at.len());
        Ok(Some(modulus))
    }

    /// `% m == r`, or `% m) == r`.
    fn remainder(&mut self, left: Value, is_bracketed: bool) -> Read<'a, Meaning> {
        let is_operator = self.cursor.take(Token::Percent) || self.cursor.take(Token::Mod);
        let modulus = if is_operator {
            self.cursor.take(Token::Plus);
            let (at, value) = (self.cursor.at, self.power()?);
            if !value.is_constant()
                || matches!(self.cursor.token, Token::Plus | Token::Minus | Token::Times)
            {
                return invalid(
                    at,
                    "where this modulus ends is ambiguous; put the number in parentheses",
                );
            }
            as_modulus(at, value.constant)?
        } else {
            let Some(modulus) = self.modulus()? else { return self.unexpected("`=` or `%`") };
            modulus
        };
        if is_bracketed {
            self.close('(')?;
        }
        let Token::Equal { is_negated, .. } = self.cursor.token else {
            return self.unexpected("`=`");
        };
        self.cursor.advance();
        let (at, first) = (self.cursor.at, self.constant(Reach::Near)?);
        let remainders = self.values(first)?;
        if remainders.iter().any(|r| *r < IBig::ZERO || *r >= modulus) {
            return invalid(
                at,
                "a remainder lies from 0 to m - 1; for a congruence, write `x = r (mod m)`",
            );
        }
        Ok(self
            .pay_for(&left, &remainders)
            .and_then(|()| Condition::equation(left, remainders, Some(modulus), is_negated)))
    }

    /// From the first `<` or `>` on.
    fn bounds(&mut self, mut left: Value) -> Read<'a, Meaning> {
        let mut bounds = Vec::new();
        while let Token::Unequal { order, is_strict } = self.cursor.token {
            self.cursor.advance();
            let right = self.sum(Reach::Near)?.0;
            let (more, less) = if order == Ordering::Greater {
                (left, right.clone())
            } else {
                (right.clone(), left)
            };
            match more
                .plus(less.negated(), &mut self.context.meter)
                .and_then(|gap| Condition::bound(gap, is_strict))
            {
                Ok(bound) => bounds.push(bound),
                Err(why) => return Ok(Err(why)),
            }
            left = right;
        }
        Ok(Ok(Condition::Bounds(bounds)))
    }
}

/// A condition that was read to its end, or why it has no meaning as a whole.
type Meaning = Result<Condition, &'static str>;
