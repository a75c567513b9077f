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

use super::reader::{Reach, Reader, Subject};
use crate::system::evaluate::exact;
use crate::system::read::tokens::{Cursor, Gap, Token};
use crate::system::refusal::{Read, invalid};
use crate::system::tree::{Clause, Form, Relation, Tree};

const BARE_SUM: &str = "which terms are reduced is ambiguous; put the sum in parentheses";

/// Clauses, each with its own text.
type Clauses<'a> = Vec<(&'a str, Clause<'a>)>;

pub(super) struct Statement<'a> {
    /// There is usually one. A chain has several, and `x ∈ Z` has none.
    pub(super) clauses: Clauses<'a>,
    pub(super) subject: Subject,
}

impl<'a> Reader<'a, '_> {
    pub(super) fn statement(&mut self) -> Read<'a, Statement<'a>> {
        let start = self.cursor;
        let (clause, subject) = match (start.token, start.next().token) {
            (Token::Letter(letter), Token::In) => return self.membership(letter),
            (Token::Mod, Token::Open('(')) => (self.pari()?, Subject::X),
            (Token::Open('('), _)
                if start.encloses(|token| matches!(token, Token::Percent | Token::Mod)) =>
            {
                (self.bracketed_remainder()?, Subject::Other)
            }
            (_, second) => {
                let left = Tree { at: start.at, ..self.first_value(|this| this.sum(Reach::Far))? };
                if let Token::Equal { .. } = self.cursor.token {
                    let is_one_token = matches!(second, Token::Equal { .. });
                    let subject = if is_one_token { Subject::X } else { Subject::Other };
                    return Ok(Statement { clauses: self.equations(left)?, subject });
                }
                let subject = if left.has_variable { Subject::Other } else { Subject::X };
                (self.without_an_equals_sign(left)?, subject)
            }
        };
        Ok(Statement { clauses: vec![(self.since(start.at), clause)], subject })
    }

    /// Reads `x ∈ Z`, which is true of every x and so gives no clause.
    fn membership(&mut self, letter: char) -> Read<'a, Statement<'a>> {
        self.variable(letter)?;
        self.cursor = self.cursor.next().next();
        if !matches!(self.cursor.token, Token::Letter('z' | 'ℤ')) {
            let why = "only `x ∈ Z` is read; write a bound, such as `x >= 0`";
            return invalid(self.cursor.at, why);
        }
        self.cursor.advance();
        Ok(Statement { clauses: Vec::new(), subject: self.subject })
    }

    /// `Mod(r, m)`.
    fn pari(&mut self) -> Read<'a, Clause<'a>> {
        let at = self.cursor.at;
        self.cursor = self.cursor.next().next();
        let residue = self.constant(Reach::Far)?;
        if !self.comma()? {
            return self.unexpected("`,` and a modulus");
        }
        let modulus = self.constant(Reach::Far)?.fenced();
        self.close('(')?;
        Ok(Clause::of_x(at, vec![residue], modulus))
    }

    /// `(x % m) == r` or `(x mod m) = r`.
    fn bracketed_remainder(&mut self) -> Read<'a, Clause<'a>> {
        let at = self.cursor.at;
        self.cursor.advance();
        let left = self.product(Reach::Far)?;
        if !matches!(self.cursor.token, Token::Percent | Token::Mod) {
            return invalid(at, BARE_SUM);
        }
        let modulus = self.divisor()?;
        self.close('(')?;
        self.remainder(left, modulus)
    }

    /// The rest of a statement whose first side is not followed by `=`.
    fn without_an_equals_sign(&mut self, left: Tree<'a>) -> Read<'a, Clause<'a>> {
        let token = self.cursor.token;
        if let Token::Comparison(_) = token {
            return self.bounds(left);
        } else if self.is_at_divides() {
            return self.divisibility(left);
        } else if left.has_variable || token == Token::Percent {
            let is_reduced = matches!(token, Token::Percent | Token::Mod | Token::Open('('));
            if is_reduced && left.is_a_bare_sum() {
                return invalid(left.at, BARE_SUM);
            }
            let modulus = self.divisor()?;
            return self.remainder(left, modulus);
        }
        match left.form {
            Form::Remainder(parts) if !self.is_at_a_modulus() => self.whole_call(*parts),
            _ => self.residues(left),
        }
    }

    /// `pow(a, b, m)` as all of the left side.
    fn whole_call(&mut self, [power, modulus]: [Tree<'a>; 2]) -> Read<'a, Clause<'a>> {
        self.remainder(power, modulus)
    }

    /// `2, 7 mod 15`, from after its first value.
    fn residues(&mut self, first: Tree<'a>) -> Read<'a, Clause<'a>> {
        let (at, residues) = (first.at, self.values(first)?);
        let Some(modulus) = self.modulus()? else { return self.unexpected("`=` or `mod`") };
        match <[_; 1]>::try_from(residues) {
            Ok([left]) => self.remainder(left, modulus),
            Err(residues) => self.abridged(at, residues, modulus),
        }
    }

    /// `2 mod 3` may leave out `x =`, unless the statement before it has another left side.
    fn abridged(
        &mut self,
        at: &'a str,
        residues: Vec<Tree<'a>>,
        modulus: Tree<'a>,
    ) -> Read<'a, Clause<'a>> {
        if !residues.iter().all(Tree::is_a_number) || self.since(at).contains('%') {
            self.context.mark_a_question();
        }
        match self.subject {
            Subject::X => Ok(Clause::of_x(at, residues, modulus)),
            Subject::Other => invalid(
                at,
                "does this go with the left side before it? Write the condition in full, as `x = 2 mod 3`",
            ),
        }
    }

    /// Reads the `== values` after `left % m`. If nothing follows, the remainder itself is asked for.
    fn remainder(&mut self, left: Tree<'a>, modulus: Tree<'a>) -> Read<'a, Clause<'a>> {
        let Token::Equal { is_negated, .. } = self.cursor.token else {
            if left.has_variable {
                return self.unexpected("`=`");
            }
            return self.abridged(left.at, vec![left], modulus);
        };
        self.cursor.advance();
        let first = self.worked_out()?;
        let (rights, modulus) = (self.values(first)?, Some(modulus));
        Ok(Clause::Equation(left, Relation { is_negated, rights, modulus, is_a_remainder: true }))
    }

    /// A value that may be worked out in steps, as in `9 - 2 = 7`.
    fn worked_out(&mut self) -> Read<'a, Tree<'a>> {
        let mut value = self.constant(Reach::Near)?;
        while self.cursor.take(Token::Equal { is_negated: false, is_congruence: false }) {
            let (next, attempt) = (self.constant(Reach::Near)?, &mut self.context.attempt);
            if exact(&value, attempt)? != exact(&next, attempt)? {
                return invalid(next.at, "this is not equal to the value before it");
            }
            value = next;
        }
        Ok(value)
    }

    /// Reads an equation or a chain, from its first `=` on.
    fn equations(&mut self, left: Tree<'a>) -> Read<'a, Clauses<'a>> {
        let (start, mut links, mut needs_modulus) = (left.at, Vec::with_capacity(1), false);
        if let Form::Remainder(parts) = left.form {
            let clause = self.whole_call(*parts)?;
            return Ok(vec![(self.since(start), clause)]);
        }
        while let Token::Equal { is_negated, is_congruence } = self.cursor.token {
            let at = if links.is_empty() { start } else { self.cursor.at };
            if !left.has_variable && may_be_a_factorial(self.cursor) {
                self.context.doubt();
            }
            self.cursor.advance();
            let below = if is_congruence { self.subscript()? } else { None };
            let right = self.first_value(Self::right_side)?;
            let rights = if right.has_variable { vec![right] } else { self.values(right)? };
            let modulus = if below.is_some() { below } else { self.modulus()? };
            needs_modulus |= is_congruence || modulus.is_some();
            links.push((
                self.since(at),
                Relation { is_negated, rights, modulus, is_a_remainder: false },
            ));
        }
        if needs_modulus && links.last().is_some_and(|link| link.1.modulus.is_none()) {
            return self.unexpected("`(mod m)`");
        }
        match <[_; 1]>::try_from(links) {
            Ok([(text, only)]) => Ok(vec![(text, Clause::Equation(left, only))]),
            Err(links) => self.chain(left, links),
        }
    }

    /// `a ≡ b ≡ c`, as what it says of the first side that has the variable. A link without a modulus
    /// has that of the next.
    fn chain(
        &mut self,
        mut subject: Tree<'a>,
        mut links: Vec<(&'a str, Relation<'a>)>,
    ) -> Read<'a, Clauses<'a>> {
        self.context.doubt();
        for (at, link) in &mut links {
            if link.is_negated || link.rights.len() > 1 {
                let why = "a chain has only `=` or `≡`, and single values; write each condition by itself";
                return invalid(at, why);
            } else if !subject.has_variable {
                std::mem::swap(&mut subject, &mut link.rights[0]);
            }
        }
        for later in (1..links.len()).rev() {
            if links[later - 1].1.modulus.is_none() {
                links[later - 1].1.modulus = links[later].1.modulus.clone();
            }
        }
        let clause = |(text, link)| (text, Clause::Equation(subject.clone(), link));
        Ok(links.into_iter().map(clause).collect())
    }

    /// From the `|` on.
    fn divisibility(&mut self, divisor: Tree<'a>) -> Read<'a, Clause<'a>> {
        if divisor.has_variable {
            return invalid(divisor.at, "a divisor must be a number, as in `3 | x + 1`");
        }
        let is_negated = self.cursor.token == Token::Divides { is_negated: true };
        self.cursor.advance();
        let (multiple, zero) = (self.right_side()?, Tree::number(divisor.at, 0_u8));
        let divides = Relation::congruent(vec![zero], divisor.fenced());
        Ok(Clause::Equation(multiple, Relation { is_negated, ..divides }))
    }

    /// Reads a chain of bounds, from its first `<` or `>` on.
    fn bounds(&mut self, first: Tree<'a>) -> Read<'a, Clause<'a>> {
        let mut links = Vec::new();
        while let Token::Comparison(comparison) = self.cursor.token {
            self.cursor.advance();
            links.push((comparison, self.sum(Reach::Near)?));
        }
        Ok(Clause::Bounds(first, links))
    }
}

/// Whether this is like the `!=` of `3!=x`, which may also mean 3! = x.
fn may_be_a_factorial(sign: Cursor<'_>) -> bool {
    sign.gap == Gap::None && sign.text() == "!="
}
