//! The numbers and letters by which a document refers to its conditions.

use crate::parse::{blanks, span};
use crate::system::read::refusal::{Read, invalid};
use crate::system::read::tokens::{Cursor, Gap, Token};

/// The text after PARI's `%1 = `.
pub(super) fn after_history(text: &str) -> Option<&str> {
    let (number, rest) = span(text.strip_prefix('%')?, |byte| byte.is_ascii_digit());
    blanks(rest).strip_prefix('=').filter(|_| !number.is_empty())
}

/// The text after a label such as `1.`, `2)`, `(a)` or `(iv)`, if it opens with one.
pub(crate) fn after_leading(text: &str) -> Read<'_, Option<&str>> {
    let inside = text.strip_prefix('(');
    let (name, rest) = span(inside.unwrap_or(text), |byte| byte.is_ascii_alphanumeric());
    let is_name =
        name.len() == 1 || name.bytes().all(|byte| byte.is_ascii_digit()) || is_roman(name);
    let ends: &[_] = if inside.is_some() { &[')'] } else { &[')', '.'] };
    let Some(rest) = rest.strip_prefix(ends).filter(|_| is_name && !name.is_empty()) else {
        return Ok(after_history(text));
    };
    // `(x) + 1` and `(2)x` are expressions, and `2.5` is a number.
    let next = Cursor::new(rest);
    let is_spaced = next.gap != Gap::None;
    let is_label = match next.token {
        _ if inside.is_none() => is_spaced || matches!(next.token, Token::Letter(_)),
        Token::Open('(') => is_spaced && next.next().token != Token::Mod,
        Token::Letter(_) => is_spaced || name.starts_with(char::is_alphabetic),
        Token::Mod => next.text() == "Mod" && next.rest.starts_with('('),
        Token::Number | Token::PlusMinus => is_spaced,
        Token::Minus => is_spaced && next.next().gap == Gap::None,
        _ => false,
    };
    let is_the_variable =
        |c: Cursor<'_>| matches!(c.token, Token::Letter(_)) && c.text().eq_ignore_ascii_case(name);
    // `(12) (x + 1)` is a product as well, where `(2) (3, 5)` and `(2) (x % 5 == 3)` are not.
    let is_a_product = || {
        let is_no_term = |token| {
            matches!(
                token,
                Token::Comma | Token::TightComma | Token::Equal { .. } | Token::Unequal { .. }
            )
        };
        name.starts_with(char::is_numeric)
            && name != "1"
            && next.token == Token::Open('(')
            && !next.encloses(is_no_term)
    };
    if is_label
        && inside.is_some()
        && (next.onward().take(4).any(is_the_variable) || is_a_product())
    {
        return invalid(text, "a label or a factor? Remove the label, or write `*`");
    }
    Ok((is_label && next.token != Token::End).then_some(rest))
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
