//! Going through a line, token by token.

use super::scan::{layout, token};
use super::token::{Gap, Token};

/// A place in a line, and the token there.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    pub(crate) token: Token,
    pub(crate) gap: Gap,
    /// The line from the end of the previous token, from this one's start, and from its end.
    pub(crate) before: &'a str,
    pub(crate) at: &'a str,
    pub(crate) rest: &'a str,
    pub(crate) previous: Token,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(line: &'a str) -> Self {
        let (at, gap) = layout(line);
        let (token, rest) = token(at);
        Self { token, gap, before: line, at, rest, previous: Token::End }
    }

    pub(crate) fn next(&self) -> Self {
        let mut next = Self { previous: self.token, ..Self::new(self.rest) };
        let is_tight = next.gap == Gap::None && next.rest.starts_with(|c: char| c.is_ascii_digit());
        if self.token == Token::Number && next.token == Token::Comma && is_tight {
            next.token = Token::TightComma;
        }
        next
    }

    pub(crate) fn advance(&mut self) {
        *self = self.next();
    }

    /// Passes the token, if it is here.
    pub(crate) fn take(&mut self, token: Token) -> bool {
        let is_here = self.token == token;
        if is_here {
            self.advance();
        }
        is_here
    }

    /// Whether such a token comes before the bracket here is closed. Only so many are looked at, which
    /// keeps a line of brackets linear.
    pub(crate) fn encloses(self, is_wanted: impl Fn(Token) -> bool) -> bool {
        let mut depth = 0;
        let is_inside = |token: &Token| {
            depth += i32::from(matches!(token, Token::Open(_)))
                - i32::from(matches!(token, Token::Close(_)));
            depth > 0
        };
        self.onward().map(|cursor| cursor.token).take(20).take_while(is_inside).any(is_wanted)
    }

    /// This place and all after it, without end.
    pub(crate) fn onward(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |cursor| Some(cursor.next()))
    }

    pub(crate) fn text(&self) -> &'a str {
        &self.at[..self.at.len() - self.rest.len()]
    }
}
