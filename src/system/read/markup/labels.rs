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
                match may_be_a_factor(name, Cursor::new(rest)) {
                    true if name.is_ascii() => {
                        return invalid(
                            text,
                            "a label or a factor? Remove the label, or write `*`",
                        );
                    }
                    // `(χ) (χ + 1)` is a product.
                    true => None,
                    false => Some(rest),
                }
            }
            _ => None,
        },
        None => match split_name(text, &[')', '.']) {
            Some((_, rest)) => Some(rest).filter(|rest| follows_a_bare_label(Cursor::new(rest))),
            None => text.strip_prefix(is_circled).or(after_history(text)).or(after_a_colon(text)),
        },
    };
    Ok(rest)
}

/// The text after a label such as `1:`. Before a bare number, as in `5: 3`, it is no label.
fn after_a_colon(text: &str) -> Option<&str> {
    let (_, rest) = split_name(text, &[':'])?;
    let is_a_sign =
        |next: Cursor<'_>| matches!(next.token, Token::Equal { .. } | Token::Mod | Token::Percent);
    let next = Cursor::new(rest);
    (follows_a_bare_label(next) && next.onward().take(40).any(is_a_sign)).then_some(rest)
}

pub(super) fn is_circled(c: char) -> bool {
    matches!(c, '①'..='⓿' | '❶'..='➓')
}

/// A number, a letter of any script or a Roman numeral, and the text after the sign that `ends` it.
fn split_name<'a>(text: &'a str, ends: &[char]) -> Option<(&'a str, &'a str)> {
    let first = text.chars().next()?;
    let (name, rest) = match span(text, |byte| byte.is_ascii_alphanumeric()) {
        ("", _) if first.is_alphabetic() || is_circled(first) => text.split_at(first.len_utf8()),
        word => word,
    };
    let is_a_number = name.bytes().all(|byte| byte.is_ascii_digit());
    let is_a_name = name.len() == first.len_utf8() || is_a_number || is_roman(name);
    Some((name, rest.strip_prefix(ends)?)).filter(|_| is_a_name && !name.is_empty())
}

/// The place after a label that stands alone in LaTeX's text, as in `\text{a) }`, if one is here.
pub(crate) fn after_one_in_text(start: Cursor<'_>) -> Option<Cursor<'_>> {
    let inside = start.at.strip_prefix('{')?;
    let layout = &start.before[..start.before.len() - start.at.len()];
    let command = layout.rsplit_once('\\')?.1.trim_end();
    let end = inside.bytes().take(40).position(|byte| byte == b'}')?;
    let label = inside[..end].trim_matches([' ', '~']);
    let rest = match label.strip_prefix('(') {
        Some(name) => split_name(name, &[')'])?.1,
        None => label.strip_prefix(is_circled).or(split_name(label, &[')', '.']).map(|it| it.1))?,
    };
    let is_text = command.starts_with("text") || command.ends_with("box");
    (is_text && rest.is_empty()).then(|| Cursor::new(&inside[end + 1..]))
}

/// Whether the text opens with a number in brackets, which looks like a label whatever follows it.
pub(crate) fn opens_with_a_bracketed_number(text: &str) -> bool {
    let name = text.strip_prefix('(').and_then(|inside| split_name(inside, &[')']));
    name.is_some_and(|(name, _)| name.starts_with(|c: char| c.is_ascii_digit()))
}

/// The number of a line that opens like `2 - …`, which may be its label or the start of a difference.
pub(crate) fn number_before_a_dash(line: &str) -> Option<u16> {
    let (digits, rest) = span(line, |byte| byte.is_ascii_digit());
    digits.parse().ok().filter(|_| blanks(rest).starts_with('-'))
}

/// Whether what follows `2.` or `2)` makes that a label. In `2.5` it does not.
fn follows_a_bare_label(next: Cursor<'_>) -> bool {
    next.token != Token::End && (next.gap != Gap::None || matches!(next.token, Token::Letter(_)))
}

/// Whether what follows `(name)` makes that a label. In `(x) + 1` and `(2)x` it does not.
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

/// `(x) (x + 1)` and `(12) (x + 1)` are products as well, where `(2) (3, 5)` and `(2) (x % 5 == 3)`
/// are not.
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

/// The place after a label such as `(1)`, `(ii)`, `①` or `\text{(a)}`, if one stands here and ends its
/// condition.
pub(crate) fn after_last(start: Cursor<'_>, variable: Option<char>) -> Option<Cursor<'_>> {
    let after = if let Some(after) = after_one_in_text(start) {
        after
    } else if start.at.starts_with(is_circled) {
        start.next()
    } else {
        after_a_name_in_brackets(start, variable)?
    };
    let is_last = after.gap == Gap::Divider
        || matches!(after.token, Token::End | Token::Comma | Token::Separator | Token::Bar);
    is_last.then_some(after)
}

fn after_a_name_in_brackets(open: Cursor<'_>, variable: Option<char>) -> Option<Cursor<'_>> {
    if open.token != Token::Open('(') {
        return None;
    }
    let (name, close) = (open.next(), open.next().next());
    let is_a_name = match name.token {
        Token::Number => true,
        Token::Letter(letter) => variable.is_some_and(|variable| variable != letter),
        _ => name.text() == "*" || name.at.starts_with(is_circled) || is_roman(name.text()),
    };
    (is_a_name && close.token == Token::Close(')')).then(|| close.next())
}

/// The place after a label behind a leader, such as `- (1)` or `...(ii)`, or one that needs none.
pub(crate) fn after_trailing(start: Cursor<'_>, variable: Option<char>) -> Option<Cursor<'_>> {
    let leads = |c: &Cursor<'_>| {
        matches!(c.token, Token::Minus | Token::Dots) || matches!(c.text(), "." | "_" | "→" | "⟶")
    };
    let is_an_arrowhead = |c: &Cursor<'_>| c.previous == Token::Minus && c.text() == ">";
    // Without a leader, brackets may hold a factor or a modulus.
    if !leads(&start) && start.token == Token::Open('(') {
        return None;
    }
    let label = start.onward().find(|c| !leads(c) && !is_an_arrowhead(c))?;
    // The `- (1000)` of a difference is too long for a label.
    let is_long = label.next().token == Token::Number && label.next().text().len() > 3;
    after_last(label, variable).filter(|_| !is_long)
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
