//! The kinds of tokens, and of the gaps between them.

use std::cmp::Ordering;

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
    /// `<` and the like: how the left side compares with the right.
    Unequal {
        order: Ordering,
        is_strict: bool,
    },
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

pub(super) const fn equal(is_negated: bool, is_congruence: bool) -> Token {
    Token::Equal { is_negated, is_congruence }
}

pub(super) const fn unequal(order: Ordering, is_strict: bool) -> Token {
    Token::Unequal { order, is_strict }
}
