//! One statement, as it is written:
//!
//! ```text
//! sum = values [modulus] …   x^2 = ±1 (mod 7)      17x &\equiv 1 \pmod{43}     x ≡ 2 [3] ≡ 3 [5]
//! product % m == values      x % 3 == 2            (x + 4) mod 59 = 0          pow(x, 2, 7) == 2
//! sum < sum [< sum]          100 <= x < 1000
//! m | sum                    3 | x + 1
//! values modulus             2 mod 3               3^100 % 7                   Mod(2, 3)
//! x ∈ Z
//! ```

use super::constant::{self, NUMBER_ONLY};
use super::meaning::{self, Relation};
use super::reader::{Reach, Reader};
use super::tree::{Form, Tree};
use crate::big::IBig;
use crate::parse::blanks;
use crate::system::condition::Condition;
use crate::system::read::context::{Hint, quoted};
use crate::system::read::refusal::{Read, invalid};
use crate::system::read::tokens::{Token, number};
use std::cmp::Ordering;

const BARE_SUM: &str = "which terms are reduced is ambiguous; put the sum in parentheses";

/// What a statement says: one condition, but for a chain and for `x ∈ Z`. Each has its own text.
pub(super) type Said<'a> = Vec<(&'a str, Condition)>;

impl<'a> Reader<'a, '_> {
    /// `2 mod 3` leaves out `x =`. It `may_abridge` so, unless the statement before has another left
    /// side; the second result says that for the next one.
    pub(super) fn statement(&mut self, may_abridge: bool) -> Read<'a, (Said<'a>, bool)> {
        let start = self.cursor;
        let (condition, is_about_x) = match (start.token, start.next().token) {
            (Token::Letter(letter), Token::In) => return self.membership(letter, may_abridge),
            (Token::Mod, Token::Open('(')) => (self.pari()?, true),
            (Token::Open('('), _) if start.encloses(|token| token == Token::Percent) => {
                self.cursor.advance();
                let left = self.product(Reach::Far)?;
                if self.cursor.token != Token::Percent {
                    return invalid(start.at, BARE_SUM);
                }
                let modulus = self.divisor()?;
                self.close('(')?;
                (self.remainder(left, modulus, may_abridge)?, false)
            }
            (_, second) => {
                let (left, is_bare_sum) = self.first_value(|this| this.sum(Reach::Far))?;
                let left = Tree { at: start.at, ..left };
                if let Token::Equal { .. } = self.cursor.token {
                    let said = self.equations(left)?;
                    let is_about_x = matches!(second, Token::Equal { .. });
                    let may_abridge = is_about_x && said.iter().all(|said| said.1.is_a_residue());
                    return Ok((said, may_abridge));
                }
                let is_about_x = !left.has_variable;
                (self.without_an_equals_sign(left, is_bare_sum, may_abridge)?, is_about_x)
            }
        };
        let may_abridge = is_about_x && condition.is_a_residue();
        Ok((vec![(self.since(start.at), condition)], may_abridge))
    }

    /// What `read` gives; or 0, which is not written before a `±`.
    fn first_value(
        &mut self,
        read: impl FnOnce(&mut Self) -> Read<'a, (Tree<'a>, bool)>,
    ) -> Read<'a, (Tree<'a>, bool)> {
        match self.cursor.token {
            Token::PlusMinus => Ok((Tree::number(self.cursor.at, 0_u8), false)),
            _ => read(self),
        }
    }

    /// The rest of a statement whose first side is not followed by `=`.
    fn without_an_equals_sign(
        &mut self,
        left: Tree<'a>,
        is_bare_sum: bool,
        may_abridge: bool,
    ) -> Read<'a, Condition> {
        match (self.cursor.token, left) {
            (Token::Unequal { .. }, left) => self.bounds(left),
            (_, left) if self.is_at_divides() => self.divisibility(left),
            (Token::Percent | Token::Mod | Token::Open('('), left)
                if is_bare_sum && (left.has_variable || self.cursor.token == Token::Percent) =>
            {
                invalid(left.at, BARE_SUM)
            }
            (token, left) if left.has_variable || token == Token::Percent => {
                let modulus = self.divisor()?;
                self.remainder(left, modulus, may_abridge)
            }
            (_, Tree { form: Form::Remainder(parts), .. }) if !self.is_at_a_modulus() => {
                let [power, modulus] = *parts;
                self.remainder(power, modulus, may_abridge)
            }
            (_, left) => {
                let (at, residues) = (left.at, self.values(left)?);
                let Some(modulus) = self.modulus()? else { return self.unexpected("`=` or `mod`") };
                match <[_; 1]>::try_from(residues) {
                    Ok([left]) => self.remainder(left, modulus, may_abridge),
                    Err(residues) => self.abridged(at, residues, modulus, may_abridge),
                }
            }
        }
    }

    /// x ≡ residues (mod m), where `x =` was left out.
    fn abridged(
        &mut self,
        at: &'a str,
        rights: Vec<Tree<'a>>,
        modulus: Tree<'a>,
        may_abridge: bool,
    ) -> Read<'a, Condition> {
        if !may_abridge {
            return invalid(
                at,
                "does this go with the left side before it? Write the condition in full, as `x = 2 mod 3`",
            );
        }
        let relation = Relation { is_negated: false, rights, modulus: Some(modulus) };
        meaning::equation(&Tree::new(at, Form::Variable), &relation, self.context)
    }

    /// `x ∈ Z`, which every x is.
    fn membership(&mut self, letter: char, may_abridge: bool) -> Read<'a, (Said<'a>, bool)> {
        self.variable(letter)?;
        self.cursor = self.cursor.next().next();
        if !matches!(self.cursor.token, Token::Letter('z' | 'ℤ')) {
            return invalid(
                self.cursor.at,
                "only `x ∈ Z` is read; write a bound, such as `x >= 0`",
            );
        }
        self.cursor.advance();
        Ok((Vec::new(), may_abridge))
    }

    /// `Mod(r, m)`.
    fn pari(&mut self) -> Read<'a, Condition> {
        let at = self.cursor.at;
        self.cursor = self.cursor.next().next();
        let residue = self.constant(Reach::Far)?;
        if !self.comma()? {
            return self.unexpected("`,` and a modulus");
        }
        let modulus = self.constant(Reach::Far)?;
        self.close('(')?;
        self.abridged(at, vec![residue], modulus, true)
    }

    /// From the first `=` on. In a chain, a link without a modulus has that of the next.
    fn equations(&mut self, left: Tree<'a>) -> Read<'a, Said<'a>> {
        let (start, mut links, mut needs_modulus) = (left.at, Vec::with_capacity(1), false);
        if let Form::Remainder(parts) = left.form {
            let [power, modulus] = *parts;
            let condition = self.remainder(power, modulus, true)?;
            return Ok(vec![(self.since(start), condition)]);
        }
        while let Token::Equal { is_negated, is_congruence } = self.cursor.token {
            let at = if links.is_empty() { start } else { self.cursor.at };
            self.cursor.advance();
            let (right, _) = self.first_value(Self::right_side)?;
            let rights = if right.has_variable { vec![right] } else { self.values(right)? };
            let modulus = self.modulus()?;
            needs_modulus |= is_congruence || modulus.is_some();
            links.push((self.since(at), Relation { is_negated, rights, modulus }));
        }
        if needs_modulus && links.last().is_some_and(|link| link.1.modulus.is_none()) {
            return self.unexpected("`(mod m)`");
        }
        match &links[..] {
            [(text, only)] => Ok(vec![(text, meaning::equation(&left, only, self.context)?)]),
            _ => meaning::chain(left, links, self.context),
        }
    }

    /// The values of `a ± b, c, …` from after the first a.
    fn values(&mut self, first: Tree<'a>) -> Read<'a, Vec<Tree<'a>>> {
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
            Form::Number(n) if n.is_zero() => size,
            _ => Tree::of(Form::Sum, middle.clone(), vec![size]),
        }))
    }

    /// After a comma comes another value, or another statement; that one is left unread.
    fn next_value(&mut self) -> Read<'a, Option<Tree<'a>>> {
        let comma = self.cursor;
        if !self.cursor.take(Token::Comma) {
            return Ok(None);
        } else if number::is_a_group(blanks(comma.rest)) {
            return invalid(self.cursor.at, number::GROUPED);
        }
        let next = self.first_value(|this| Ok((this.constant(Reach::Near)?, false)));
        let goes_on = self.is_at_divides()
            || matches!(
                self.cursor.token,
                Token::Equal { .. } | Token::Unequal { .. } | Token::Letter(_)
            );
        match next {
            Ok((value, _)) if !goes_on => Ok(Some(value)),
            _ => {
                self.cursor = comma;
                Ok(None)
            }
        }
    }

    /// Before a modulus, the right side goes on through any layout. Without one, a divider ends it.
    fn right_side(&mut self) -> Read<'a, (Tree<'a>, bool)> {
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

    fn is_at_a_modulus(&self) -> bool {
        match self.cursor.token {
            Token::Mod | Token::Open('[') => true,
            Token::Open(_) => self.cursor.next().token == Token::Mod,
            _ => false,
        }
    }

    /// `mod m`, `(mod m)`, `[m]`, `\pmod{m}` or `{\pmod{m}}`, if one stands here.
    fn modulus(&mut self) -> Read<'a, Option<Tree<'a>>> {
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
        let is_text = outer == Some('(') && start.at.starts_with('{');
        let is_still_text = is_text && !self.cursor.take(Token::Close('}'));
        let inner = (outer.is_none() && self.cursor.take(Token::Open('{'))).then_some('{');
        let open = outer.or(inner);
        let modulus = self.constant(if open.is_some() { Reach::Far } else { Reach::Near })?;
        // `[1]` is more likely a label than a modulus.
        self.context.doubt_unless(open != Some('[') || self.since(modulus.at) != "1");
        if open.is_none() {
            self.hint_at_a_shorter_modulus(&modulus);
        }
        for open in open.into_iter().chain(is_still_text.then_some('{')) {
            self.close(open)?;
        }
        self.after_modulus = Some(self.cursor.at.len());
        Ok(Some(modulus))
    }

    /// People write `14 mod 11 + 1` for 1 more than the remainder.
    fn hint_at_a_shorter_modulus(&mut self, modulus: &Tree<'a>) {
        let text = self.since(modulus.at);
        if matches!(&modulus.form, Form::Sum(terms) if terms[0].is_a_number())
            && !text.starts_with('(')
        {
            self.context.hint(Hint::Modulus, || {
                format!(
                    "the modulus is all of `{}`, so write any other term before `mod`",
                    quoted(text)
                )
            });
        }
    }

    /// The m of `% m`, of `mod m` as an operator, or of `(mod m)` before the `=`.
    fn divisor(&mut self) -> Read<'a, Tree<'a>> {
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
        Ok(Tree { at, ..modulus })
    }

    /// What follows `left % m`: that it is one of some values; or nothing, if it is the answer itself.
    fn remainder(
        &mut self,
        left: Tree<'a>,
        modulus: Tree<'a>,
        may_abridge: bool,
    ) -> Read<'a, Condition> {
        let Token::Equal { is_negated, .. } = self.cursor.token else {
            if left.has_variable {
                return self.unexpected("`=`");
            }
            return self.abridged(left.at, vec![left], modulus, may_abridge);
        };
        self.cursor.advance();
        let first = self.constant(Reach::Near)?;
        let (at, rights) = (first.at, self.values(first)?);
        let m = IBig::from(constant::modulus(&modulus, &mut self.context.attempt)?);
        for right in rights.iter().filter(|_| left.has_variable) {
            let remainder = constant::exact(right, &mut self.context.attempt)?;
            if remainder < IBig::ZERO || remainder >= m {
                return invalid(
                    at,
                    "a remainder lies from 0 to m - 1; for a congruence, write `x = r (mod m)`",
                );
            }
        }
        meaning::equation(
            &left,
            &Relation { is_negated, rights, modulus: Some(modulus) },
            self.context,
        )
    }

    fn is_at_divides(&self) -> bool {
        matches!(self.cursor.token, Token::Divides { .. })
            || (self.cursor.token == Token::Bar && !self.is_row)
    }

    /// From the `|` on.
    fn divisibility(&mut self, divisor: Tree<'a>) -> Read<'a, Condition> {
        if divisor.has_variable {
            return invalid(divisor.at, "a divisor must be a number, as in `3 | x + 1`");
        }
        let is_negated = self.cursor.token == Token::Divides { is_negated: true };
        self.cursor.advance();
        let (multiple, _) = self.right_side()?;
        self.context.doubt_unless(false);
        let rights = vec![Tree::number(divisor.at, 0_u8)];
        meaning::equation(
            &multiple,
            &Relation { is_negated, rights, modulus: Some(divisor) },
            self.context,
        )
    }

    /// From the first `<` or `>` on.
    fn bounds(&mut self, mut left: Tree<'a>) -> Read<'a, Condition> {
        let (at, mut bounds) = (left.at, Vec::new());
        while let Token::Unequal { order, is_strict } = self.cursor.token {
            self.cursor.advance();
            let right = self.sum(Reach::Near)?.0;
            let sides = if order == Ordering::Greater { [&left, &right] } else { [&right, &left] };
            bounds.push(meaning::bound(at, sides, is_strict, self.context)?);
            left = right;
        }
        Ok(Condition::Bounds(bounds))
    }
}
