//! The kinds of tokens, and of the gaps between them.

use crate::system::tree::Comparison;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Token {
    Number,
    /// A lone letter, in lower case.
    Letter(char),
    /// A run of raised characters.
    Superscript,
    Plus,
    Minus,
    PlusMinus,
    Times,
    Divide,
    Caret,
    Bang,
    /// `\frac`.
    Fraction,
    Pow,
    Percent,
    /// A bracket; `<sup>` is the bracket `^`.
    Open(char),
    Close(char),
    /// `=`, `≡` and their negations; the second kind needs a modulus.
    Equal {
        is_negated: bool,
        is_congruence: bool,
    },
    /// `<` and the like.
    Comparison(Comparison),
    Divides {
        is_negated: bool,
    },
    In,
    Dots,
    Mod,
    /// PARI's name for solving a list.
    Chinese,
    Comma,
    /// A comma between two digits.
    TightComma,
    /// `;`, `and` or a full stop.
    Separator,
    Or,
    /// The edge of a cell in a Markdown table; elsewhere, "divides".
    Bar,
    Other,
    End,
}

/// What stands between two tokens.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Gap {
    None,
    Space,
    /// Layout that may divide two conditions, as `\\` does; or only line up the parts of one.
    Divider,
}

pub(super) const EQUAL: Token = Token::Equal { is_negated: false, is_congruence: false };
pub(super) const NOT_EQUAL: Token = Token::Equal { is_negated: true, is_congruence: false };
pub(super) const CONGRUENT: Token = Token::Equal { is_negated: false, is_congruence: true };
pub(super) const NOT_CONGRUENT: Token = Token::Equal { is_negated: true, is_congruence: true };
