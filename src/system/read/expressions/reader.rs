//! Sums, products and powers:
//!
//! ```text
//! sum     = [sign] product {sign product}
//! product = power {[*] power}            the * is needed before a number
//! power   = atom [^ power]               also **, and raised digits
//! atom    = number | letter | (sum) | {sum}
//! ```

use crate::big::IBig;
use crate::budget::Meter;
use crate::parse::{Fault, expected, invalid, missing};
use crate::system::read::tokens::number;
use crate::system::read::tokens::{Cursor, Gap, Token, lowered};
use crate::system::value::{Outcome, Value};

const MOST_TERMS: usize = 100;
const DEEPEST: usize = 50;
pub(crate) const MODULUS_OR_FACTOR: &str =
    "a modulus or a factor? Write `(mod m)`, or `*` before the bracket";

pub(crate) type Read<'a, T> = Result<T, nom::Err<Fault<'a>>>;

/// What the expressions of one text share.
pub(crate) struct Context {
    /// The letter in use.
    pub(crate) variable: Option<char>,
    pub(crate) meter: Meter,
}

/// Whether an expression may be the last thing in its condition, with another close behind.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reach {
    /// It goes on through any layout.
    Far,
    /// It ends at a divider, and a factor without `*` must touch the one before.
    Near,
}

pub(crate) struct Reader<'a, 'c> {
    pub(crate) cursor: Cursor<'a>,
    pub(crate) context: &'c mut Context,
    depth: usize,
    /// Whether a number in brackets was taken for a factor, with no `*` before it.
    pub(crate) has_bracketed_factor: bool,
    /// How much of the line was left after the last `mod m`.
    pub(crate) after_modulus: Option<usize>,
}

fn at<'a>(place: &'a str, outcome: Outcome) -> Read<'a, Value> {
    outcome.or_else(|why| invalid(place, why))
}

impl<'a, 'c> Reader<'a, 'c> {
    pub(crate) fn new(line: &'a str, context: &'c mut Context) -> Self {
        Self {
            cursor: Cursor::new(line),
            context,
            depth: 0,
            has_bracketed_factor: false,
            after_modulus: None,
        }
    }

    /// Fails at this token, with a better cause than `what` was expected where the token has one.
    pub(crate) fn unexpected<T>(&self, what: &'static str) -> Read<'a, T> {
        let why = match self.cursor.token {
            Token::TightComma => number::GROUPED,
            Token::Divide => "division is not read; multiply both sides instead",
            Token::Or => "`or` is not read; for one of several values, write `x = 2, 7 (mod 15)`",
            _ => return expected(self.cursor.at, what),
        };
        invalid(self.cursor.at, why)
    }

    /// Passes the bracket that closes `open`.
    pub(crate) fn close(&mut self, open: char) -> Read<'a, ()> {
        let (close, text) = match open {
            '(' => (')', ")"),
            '[' => (']', "]"),
            _ => ('}', "}"),
        };
        match self.cursor.token {
            token if token == Token::Close(close) => {
                self.cursor.advance();
                Ok(())
            }
            Token::TightComma | Token::Divide => self.unexpected(""),
            _ => missing(self.cursor.at, text),
        }
    }

    /// The value, and whether it is several terms with no brackets around them.
    pub(crate) fn sum(&mut self, reach: Reach) -> Read<'a, (Value, bool)> {
        if self.cursor.token == Token::Plus && self.cursor.next().token == Token::Minus {
            return invalid(self.cursor.at, "for both signs, write `±` or `+/-`");
        }
        self.cursor.take(Token::Plus);
        let mut sum = self.product(reach)?;
        for count in 1.. {
            let Cursor { token, at: sign, .. } = self.cursor;
            if !matches!(token, Token::Plus | Token::Minus) || self.is_cut_off(reach) {
                return Ok((sum, count > 1));
            }
            if count == MOST_TERMS {
                break;
            }
            self.cursor.advance();
            let term = self.product(reach)?;
            let term = if token == Token::Minus { term.negated() } else { term };
            sum = at(sign, sum.plus(term, &mut self.context.meter))?;
        }
        invalid(self.cursor.at, "a sum has at most 100 terms")
    }

    /// A sum without the variable.
    pub(crate) fn constant(&mut self, reach: Reach) -> Read<'a, IBig> {
        let start = self.cursor.at;
        let (value, _) = self.sum(reach)?;
        if value.is_constant() {
            Ok(value.constant)
        } else {
            invalid(start, "this must be a number, without the variable")
        }
    }

    fn is_cut_off(&self, reach: Reach) -> bool {
        reach == Reach::Near && self.cursor.gap == Gap::Divider
    }

    pub(crate) fn product(&mut self, reach: Reach) -> Read<'a, Value> {
        let mut product = self.power()?;
        loop {
            let start = self.cursor;
            let may_follow = reach == Reach::Far || start.gap == Gap::None;
            let factor = match start.token {
                Token::Times if !self.is_cut_off(reach) => {
                    self.cursor.advance();
                    self.power()?
                }
                Token::Letter(_) if may_follow => self.power()?,
                Token::Open('(') if may_follow && start.next().token != Token::Mod => {
                    let factor = self.power()?;
                    let is_lone = start.next().next().token == Token::Close(')');
                    if factor.is_constant() && (is_lone || start.gap != Gap::None) {
                        return invalid(start.at, MODULUS_OR_FACTOR);
                    }
                    self.has_bracketed_factor |= factor.is_constant();
                    factor
                }
                _ => return Ok(product),
            };
            product = at(start.at, product.times(&factor, &mut self.context.meter))?;
        }
    }

    /// A minus in front applies to the whole power.
    pub(crate) fn power(&mut self) -> Read<'a, Value> {
        if self.depth == DEEPEST {
            return invalid(self.cursor.at, "brackets and powers are nested at most 50 deep");
        }
        self.depth += 1;
        let power = self.unguarded_power();
        self.depth -= 1;
        power
    }

    fn unguarded_power(&mut self) -> Read<'a, Value> {
        let is_negative = self.cursor.take(Token::Minus);
        let (start, mut power) = (self.cursor.at, self.atom()?);
        let exponent = match self.cursor.token {
            Token::Superscript => Some(self.superscript()?),
            Token::Caret => {
                self.cursor.advance();
                Some(self.power()?)
            }
            _ => None,
        };
        if let Some(exponent) = exponent {
            power = at(start, power.raised(exponent, &mut self.context.meter))?;
        }
        Ok(if is_negative { power.negated() } else { power })
    }

    fn superscript(&mut self) -> Read<'a, Value> {
        let text: String = self.cursor.text().chars().filter_map(lowered).collect();
        let value = match text.parse::<char>() {
            Ok(letter) if letter.is_alphabetic() => self.variable(letter)?,
            _ => Value::number(crate::big::decimal::parse(&text)),
        };
        self.cursor.advance();
        Ok(value)
    }

    fn variable(&mut self, letter: char) -> Read<'a, Value> {
        if *self.context.variable.get_or_insert(letter) != letter {
            return invalid(self.cursor.at, "a second variable: a system has only one");
        }
        Ok(Value::variable())
    }

    fn atom(&mut self) -> Read<'a, Value> {
        let value = match self.cursor.token {
            Token::Number => Value::number(number::value(self.cursor.text(), self.cursor.rest)?),
            Token::Letter(letter) => self.variable(letter)?,
            Token::Open(open @ ('(' | '{')) => {
                self.cursor.advance();
                let (value, _) = self.sum(Reach::Far)?;
                return self.close(open).map(|()| value);
            }
            _ => return self.unexpected("an integer or a variable"),
        };
        self.cursor.advance();
        Ok(value)
    }
}

/// The value, if it can be a modulus; it stands at `place`.
pub(crate) fn as_modulus(place: &str, value: IBig) -> Read<'_, IBig> {
    if value >= IBig::ONE { Ok(value) } else { invalid(place, "a modulus must be at least 1") }
}
