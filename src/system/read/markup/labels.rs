//! The numbers and letters by which a document refers to its conditions.

use crate::parse::{blanks, span};
use crate::system::read::tokens::{Cursor, Gap, Token};
use crate::system::refusal::{Read, invalid};

/// The text after PARI's `%1 = `.
pub(super) fn after_history(text: &str) -> Option<&str> {
    let (number, rest) = span(text.strip_prefix('%')?, |byte| byte.is_ascii_digit());
    blanks(rest).strip_prefix('=').filter(|_| !number.is_empty())
}

/// The text after a label such as `1.`, `2)`, `(a)` or `(iv)`, if it opens with one.
pub(crate) fn after_leading(text: &str) -> Read<'_, Option<&str>> {
    let rest = match text.strip_prefix('(') {
        Some(inside) => match split_name(inside, &[')']) {
            Some((name, rest)) if follows_a_bracketed_label(name, Cursor::new(rest)) => {
                if may_be_a_factor(name, Cursor::new(rest)) {
                    return invalid(text, "a label or a factor? Remove the label, or write `*`");
                }
                Some(rest)
            }
            _ => None,
        },
        None => match split_name(text, &[')', '.']) {
            Some((_, rest)) => Some(rest).filter(|rest| follows_a_bare_label(Cursor::new(rest))),
            None => after_history(text),
        },
    };
    Ok(rest)
}

/// A number, a letter or a Roman numeral, and the text after the sign that `ends` it.
fn split_name<'a>(text: &'a str, ends: &[char]) -> Option<(&'a str, &'a str)> {
    let (name, rest) = span(text, |byte| byte.is_ascii_alphanumeric());
    let is_a_name =
        name.len() == 1 || name.bytes().all(|byte| byte.is_ascii_digit()) || is_roman(name);
    Some((name, rest.strip_prefix(ends)?)).filter(|_| is_a_name && !name.is_empty())
}

/// `2.5` is a number.
fn follows_a_bare_label(next: Cursor<'_>) -> bool {
    next.token != Token::End && (next.gap != Gap::None || matches!(next.token, Token::Letter(_)))
}

/// `(x) + 1` and `(2)x` are expressions.
fn follows_a_bracketed_label(name: &str, next: Cursor<'_>) -> bool {
    let is_spaced = next.gap != Gap::None;
    match next.token {
        Token::Open('(') => is_spaced && next.next().token != Token::Mod,
        Token::Letter(_) => is_spaced || name.starts_with(char::is_alphabetic),
        Token::Mod => next.text() == "Mod" && next.rest.starts_with('('),
        Token::Number | Token::PlusMinus => is_spaced,
        Token::Minus => is_spaced && next.next().gap == Gap::None,
        _ => false,
    }
}

/// `(x) (x + 1)` and `(12) (x + 1)` are products as well, where `(2) (3, 5)` and `(2) (x % 5 == 3)` are not.
fn may_be_a_factor(name: &str, next: Cursor<'_>) -> bool {
    let is_the_name =
        |c: Cursor<'_>| matches!(c.token, Token::Letter(_)) && c.text().eq_ignore_ascii_case(name);
    let is_no_term = |token| {
        matches!(
            token,
            Token::Comma | Token::TightComma | Token::Equal { .. } | Token::Comparison(_)
        )
    };
    let is_a_coefficient = name.starts_with(char::is_numeric) && name != "1";
    let is_before_a_sum = next.token == Token::Open('(') && !next.encloses(is_no_term);
    next.onward().take(4).any(is_the_name) || (is_a_coefficient && is_before_a_sum)
}

/// The place after a number in brackets, such as `(1)`, if one stands here and ends its formula.
pub(crate) fn after_number(open: Cursor<'_>) -> Option<Cursor<'_>> {
    if open.token != Token::Open('(') {
        return None;
    }
    let (number, close) = (open.next(), open.next().next());
    let is_last = |after: &Cursor<'_>| after.token == Token::End || after.gap == Gap::Divider;
    (number.token == Token::Number && close.token == Token::Close(')'))
        .then(|| close.next())
        .filter(is_last)
}

/// The place after a label such as `- (1)` or `...(ii)`, if one stands here and ends its condition.
pub(crate) fn after_trailing(start: Cursor<'_>, variable: Option<char>) -> Option<Cursor<'_>> {
    let leads = |c: &Cursor<'_>| {
        matches!(c.token, Token::Minus | Token::Dots) || matches!(c.text(), "." | "_" | "→" | "⟶")
    };
    let is_an_arrowhead = |c: &Cursor<'_>| c.previous == Token::Minus && c.text() == ">";
    if !leads(&start) {
        return None;
    }
    let open = start.onward().find(|c| !leads(c) && !is_an_arrowhead(c))?;
    let (name, close) = (open.next(), open.next().next());
    let is_a_name = match name.token {
        Token::Number => name.text().len() <= 3,
        Token::Letter(letter) => variable.is_some_and(|variable| variable != letter),
        _ => name.text() == "*" || is_roman(name.text()),
    };
    let after = close.next();
    let is_last = after.gap == Gap::Divider
        || matches!(after.token, Token::End | Token::Comma | Token::Separator | Token::Bar);
    (open.token == Token::Open('(') && is_a_name && close.token == Token::Close(')') && is_last)
        .then_some(after)
}

fn is_roman(name: &str) -> bool {
    name.bytes().all(|byte| b"ivxlIVXL".contains(&byte))
}

/// The row of a Markdown table without its first cell, if that is this number of the row.
pub(crate) fn unnumbered(row: &str, number: usize) -> Option<&str> {
    let (digits, rest) = span(blanks(row.strip_prefix('|')?), |byte| byte.is_ascii_digit());
    let rest = blanks(rest.strip_prefix('.').unwrap_or(rest));
    (digits.parse() == Ok(number) && rest.starts_with('|')).then_some(rest)
}
