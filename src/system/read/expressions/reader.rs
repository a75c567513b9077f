//! Sums, products and powers, as a tree:
//!
//! ```text
//! sum     = [sign] product {sign product}
//! product = power {[*] power | / power}     the * is needed before a number
//! power   = atom [!] [^ power]              also **, raised characters and <sup>
//! atom    = number | letter | (sum) | {sum} | \frac{sum}{sum} | pow(sum, sum[, sum])
//! ```

use crate::big::decimal;
use crate::system::evaluate::NUMBER_ONLY;
use crate::system::read::context::{Context, Hint, quoted};
use crate::system::read::markup::labels;
use crate::system::read::tokens::{self, Cursor, Gap, Token, lowered, number};
use crate::system::refusal::{Read, expected, invalid, missing};
use crate::system::tree::{Fence, Form, Tree};

const MOST_TERMS: usize = 100;
const DEEPEST: usize = 50;
pub(super) const MODULUS_OR_FACTOR: &str =
    "a modulus or a factor? Write `(mod m)`, or `*` before the bracket";

/// Whether an expression may be the last thing in its condition, with another close behind.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reach {
    /// It goes on through any layout.
    Far,
    /// It ends at a divider or a label, and a factor without `*` must touch the one before.
    Near,
}

/// What a statement is about.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Subject {
    /// x itself, so that the next may leave out `x =`.
    X,
    Other,
}

pub(crate) struct Reader<'a, 'c> {
    pub(crate) cursor: Cursor<'a>,
    pub(super) context: &'c mut Context,
    depth: usize,
    /// The subject of the previous statement.
    pub(super) subject: Subject,
    /// Whether the line is a row of a Markdown table, where `|` is the edge of a cell.
    pub(super) is_row: bool,
    /// Whether a number in brackets was taken for a factor, with no `*` before it.
    pub(super) has_bracketed_factor: bool,
    /// How much of the line was left after the last `mod m`.
    pub(super) after_modulus: Option<usize>,
}

impl<'a, 'c> Reader<'a, 'c> {
    pub(crate) fn new(line: &'a str, context: &'c mut Context) -> Self {
        let cursor = Cursor::new(line);
        let is_row = cursor.token == Token::Bar;
        Self {
            cursor,
            context,
            depth: 0,
            subject: Subject::X,
            is_row,
            has_bracketed_factor: false,
            after_modulus: None,
        }
    }

    /// Fails at this token. It says that `what` was expected, unless the token has advice of its own.
    pub(crate) fn unexpected<T>(&self, what: &'static str) -> Read<'a, T> {
        match tokens::causes::of(self.cursor) {
            Some(why) => invalid(self.cursor.at, why),
            None => expected(self.cursor.at, what),
        }
    }

    /// The text from this place to the last token that was passed.
    pub(super) fn since(&self, start: &'a str) -> &'a str {
        &start[..start.len().saturating_sub(self.cursor.before.len())]
    }

    /// Passes the bracket that closes `open`.
    pub(super) fn close(&mut self, open: char) -> Read<'a, ()> {
        let (close, text) = match open {
            '(' => (')', ")"),
            '[' => (']', "]"),
            '^' => ('^', "</sup>"),
            _ => ('}', "}"),
        };
        if self.cursor.take(Token::Close(close)) {
            return Ok(());
        }
        // The advice on `%` is about the end of a condition, which this is not.
        match tokens::causes::of(self.cursor).filter(|_| self.cursor.token != Token::Percent) {
            Some(why) => invalid(self.cursor.at, why),
            None => missing(self.cursor.at, text),
        }
    }

    pub(super) fn sum(&mut self, reach: Reach) -> Read<'a, Tree<'a>> {
        if self.cursor.token == Token::Plus && self.cursor.next().token == Token::Minus {
            return invalid(self.cursor.at, "for both signs, write `±` or `+/-`");
        }
        self.cursor.take(Token::Plus);
        let (first, mut others) = (self.product(reach)?, Vec::new());
        while matches!(self.cursor.token, Token::Plus | Token::Minus) && !self.is_cut_off(reach) {
            if others.len() + 1 == MOST_TERMS {
                return invalid(self.cursor.at, "a sum has at most 100 terms");
            }
            let is_negative = self.cursor.token == Token::Minus;
            self.cursor.advance();
            let term = self.product(reach)?;
            others.push(if is_negative { term.negated() } else { term });
        }
        Ok(Tree::of(Form::Sum, first, others))
    }

    /// A sum without the variable.
    pub(crate) fn constant(&mut self, reach: Reach) -> Read<'a, Tree<'a>> {
        let start = self.cursor.at;
        let tree = self.sum(reach)?;
        if tree.has_variable { invalid(start, NUMBER_ONLY) } else { Ok(Tree { at: start, ..tree }) }
    }

    pub(super) fn is_cut_off(&self, reach: Reach) -> bool {
        reach == Reach::Near
            && (self.cursor.gap == Gap::Divider
                || labels::after_trailing(self.cursor, self.context.variable).is_some())
    }

    pub(super) fn product(&mut self, reach: Reach) -> Read<'a, Tree<'a>> {
        let (first, mut factors, mut divisors) = (self.power()?, Vec::new(), Vec::new());
        let mut is_after_a_divisor = false;
        loop {
            let token = self.cursor.token;
            if matches!(token, Token::Times | Token::Divide) && !self.is_cut_off(reach) {
                self.cursor.advance();
                is_after_a_divisor = token == Token::Divide;
                if is_after_a_divisor { &mut divisors } else { &mut factors }.push(self.power()?);
            } else if let Some(factor) = self.factor_without_a_sign(reach)? {
                if is_after_a_divisor {
                    let hint = || "to divide by a whole product, put it in parentheses".into();
                    self.context.hint(Hint::Divisor, hint);
                }
                factors.push(factor);
            } else {
                break;
            }
        }
        let product = Tree::of(Form::Product, first, factors);
        if divisors.is_empty() {
            return Ok(product);
        }
        Ok(product.over(Tree::of(Form::Product, divisors.remove(0), divisors)))
    }

    /// The `x` of `2x`, or the bracket of `2(x + 1)`.
    fn factor_without_a_sign(&mut self, reach: Reach) -> Read<'a, Option<Tree<'a>>> {
        let start = self.cursor;
        match start.token {
            _ if reach == Reach::Near && start.gap != Gap::None => Ok(None),
            // A second letter between blanks and before a value may be an unknown sign, and not a
            // variable.
            Token::Letter(letter)
                if start.gap != Gap::None
                    && matches!(start.next().token, Token::Number | Token::Minus)
                    && self.context.variable.is_some_and(|x| x != letter) =>
            {
                expected(start.at, "a sign such as `=`, `*` or `mod`")
            }
            Token::Letter(_) => self.power().map(Some),
            Token::Open('(') if start.next().token != Token::Mod => {
                let factor = self.power()?;
                let is_lone = start.next().next().token == Token::Close(')');
                if !factor.has_variable && (is_lone || start.gap != Gap::None) {
                    return invalid(start.at, MODULUS_OR_FACTOR);
                }
                self.has_bracketed_factor |= !factor.has_variable;
                Ok(Some(factor))
            }
            _ => Ok(None),
        }
    }

    /// A minus in front applies to the whole power.
    pub(super) fn power(&mut self) -> Read<'a, Tree<'a>> {
        if self.depth > DEEPEST {
            return invalid(self.cursor.at, "brackets and powers are nested at most 50 deep");
        }
        self.depth += 1;
        let power = self.unguarded_power();
        self.depth -= 1;
        power
    }

    fn unguarded_power(&mut self) -> Read<'a, Tree<'a>> {
        let is_negative = self.cursor.take(Token::Minus);
        let (start, mut power) = (self.cursor.at, self.atom()?);
        if self.cursor.take(Token::Bang) {
            power = Tree::new(start, Form::Factorial(Box::new(power)));
        }
        if let Some(exponent) = self.exponent(self.since(start), &power)? {
            if power.fence == Fence::Hidden && matches!(power.form, Form::Power(_)) {
                let hint = || "for a tower, leave out the braces, as in 7^7^7".into();
                self.context.hint(Hint::Tower, hint);
            }
            power = power.raised(exponent);
        }
        Ok(if is_negative { power.negated() } else { power })
    }

    /// The exponent of the `base`, which has this text, if one stands here.
    fn exponent(&mut self, text: &'a str, base: &Tree<'a>) -> Read<'a, Option<Tree<'a>>> {
        Ok(Some(match self.cursor.token {
            Token::Superscript => self.superscript()?.fenced(),
            Token::Open('^') => self.bracketed('^')?,
            Token::Caret => {
                self.cursor.advance();
                let (at, exponent) = (self.cursor.at, self.power()?);
                if exponent.fence == Fence::None && self.may_go_on_in_the_exponent() {
                    self.context.doubt();
                }
                if !base.has_variable {
                    self.hint_at_a_longer_exponent(text, at);
                }
                if exponent.fence == Fence::Hidden { exponent.fenced() } else { exponent }
            }
            _ => return Ok(None),
        }))
    }

    /// Whether a factor or a divisor touches the exponent, as in `x^2x`, `2^3(x+1)` and `9^1/2`.
    fn may_go_on_in_the_exponent(&self) -> bool {
        let is_a_factor = match self.cursor.token {
            Token::Letter(_) | Token::Divide => true,
            Token::Open('(') => self.cursor.next().token != Token::Mod,
            _ => false,
        };
        is_a_factor && self.cursor.gap == Gap::None
    }

    /// People write `2^3n` for 2^(3n), and `2^n+1` for 2^(n+1).
    fn hint_at_a_longer_exponent(&mut self, base: &'a str, exponent: &'a str) {
        let (here, next) = (self.cursor, self.cursor.next());
        let end = match (here.previous, here.token) {
            _ if here.gap != Gap::None => return,
            (Token::Number, Token::Letter(_)) => here.rest,
            (Token::Letter(_), Token::Plus | Token::Minus) if next.token == Token::Number => {
                next.rest
            }
            _ => return,
        };
        let (base, exponent) = (quoted(base), quoted(&exponent[..exponent.len() - end.len()]));
        self.context
            .hint(Hint::Exponent, || format!("for a power of {base}, write {base}^({exponent})"));
    }

    /// Raised characters, such as `²`, `⁻¹` or `³ⁿ⁺¹`.
    fn superscript(&mut self) -> Read<'a, Tree<'a>> {
        let at = self.cursor.at;
        let text: String = self.cursor.text().chars().filter_map(lowered).collect();
        let text = text.replace('-', "+-");
        let mut terms = Vec::new();
        for term in text.strip_prefix('+').unwrap_or(&text).split('+') {
            if terms.len() == MOST_TERMS {
                return invalid(at, "a sum has at most 100 terms");
            }
            terms.push(match term.strip_prefix('-') {
                Some(size) => self.raised_term(size)?.negated(),
                None => self.raised_term(term)?,
            });
        }
        self.cursor.advance();
        Ok(Tree::of(Form::Sum, terms.remove(0), terms))
    }

    /// `3`, `n` or `3n`, lowered from the superscript here.
    fn raised_term(&mut self, term: &str) -> Read<'a, Tree<'a>> {
        let at = self.cursor.at;
        let (digits, letter) = crate::parse::span(term, |byte| byte.is_ascii_digit());
        let number = Tree::number(at, decimal::parse(digits));
        match letter.parse() {
            Ok(letter) if digits.is_empty() => self.variable(letter),
            Ok(letter) => Ok(Tree::of(Form::Product, number, vec![self.variable(letter)?])),
            Err(_) if letter.is_empty() && !digits.is_empty() => Ok(number),
            Err(_) => expected(at, "an exponent such as `²`, `⁻¹` or `³ⁿ⁺¹`"),
        }
    }

    pub(super) fn variable(&mut self, letter: char) -> Read<'a, Tree<'a>> {
        let first = *self.context.variable.get_or_insert(letter);
        if first.is_ascii() != letter.is_ascii() {
            let [one, other] = [first, letter].map(|c| format!("`{c}` (U+{:04X})", u32::from(c)));
            let why = format!(
                "a second variable: {one} and {other} are of different alphabets, though they may look alike; \
                 a system has only one variable"
            );
            return invalid(self.cursor.at, why);
        } else if first != letter {
            let why = format!(
                "a second variable: a system has only one, and this has `{first}` and `{letter}`; for \
                 a*x + b*y = c, there is the module `diophantine`, which `sunzi snippet diophantine` prints"
            );
            return invalid(self.cursor.at, why);
        }
        Ok(Tree::new(self.cursor.at, Form::Variable))
    }

    fn atom(&mut self) -> Read<'a, Tree<'a>> {
        let Cursor { at, token, rest, .. } = self.cursor;
        let tree = match token {
            Token::Number => {
                let literal = self.cursor.text();
                if number::is_hexadecimal(literal) {
                    self.context.doubt();
                }
                Tree::number(at, number::value(literal, rest)?)
            }
            Token::Letter(letter) => self.variable(letter)?,
            Token::Open(open @ ('(' | '{')) => return self.bracketed(open),
            Token::Fraction => {
                self.cursor.advance();
                return Ok(self.argument()?.fenced().over(self.argument()?.fenced()).fenced());
            }
            Token::Pow => return self.call(),
            _ => return self.unexpected("an integer or a variable"),
        };
        self.cursor.advance();
        Ok(tree)
    }

    fn bracketed(&mut self, open: char) -> Read<'a, Tree<'a>> {
        let at = self.cursor.at;
        self.cursor.advance();
        let tree = self.sum(Reach::Far)?;
        let is_hidden = open == '{' && tree.fence != Fence::Shown;
        let fence = if is_hidden { Fence::Hidden } else { Fence::Shown };
        self.close(open).map(|()| Tree { at, fence, ..tree })
    }

    /// The argument of a LaTeX command: a group, a letter or one digit, as in `\frac12`.
    fn argument(&mut self) -> Read<'a, Tree<'a>> {
        let at = self.cursor.at;
        match self.cursor.token {
            Token::Number => {
                self.cursor = Cursor { previous: Token::Close('}'), ..Cursor::new(&at[1..]) };
                Ok(Tree::number(at, decimal::parse(&at[..1])))
            }
            Token::Open('{') | Token::Letter(_) => self.atom(),
            _ => missing(at, "{"),
        }
    }

    /// `pow(a, b)` or `pow(a, b, m)`.
    fn call(&mut self) -> Read<'a, Tree<'a>> {
        let at = self.cursor.at;
        self.cursor.advance();
        if !self.cursor.take(Token::Open('(')) {
            return missing(self.cursor.at, "(");
        }
        let base = self.sum(Reach::Far)?.fenced();
        if !self.comma()? {
            return missing(self.cursor.at, ",");
        }
        let mut tree = base.raised(self.sum(Reach::Far)?.fenced());
        if self.comma()? {
            tree = Tree::new(
                at,
                Form::Remainder(Box::new([tree, self.constant(Reach::Far)?.fenced()])),
            );
        }
        self.close('(').map(|()| tree.fenced())
    }

    /// Passes the comma between two arguments, if one is here.
    pub(super) fn comma(&mut self) -> Read<'a, bool> {
        let is_here = self.cursor.take(Token::Comma) || self.cursor.take(Token::TightComma);
        if is_here && number::is_a_group(self.cursor.at) {
            return invalid(self.cursor.at, number::GROUPED);
        }
        Ok(is_here)
    }
}
