//! What stands around the content of a line: comments, bullets, labels, fences and table rules.

pub(crate) mod glyphs;

use super::expressions::Read;
use super::tokens::{Cursor, Gap, Token};
use crate::parse::{Parsed, blanks, expected, invalid, span};

/// A bullet that cannot be a sign: a dot, an arrow, a shape, a circled number, or PARI's prompt. The
/// dash can be one, so the whole document decides what that is.
fn is_bullet(c: char) -> bool {
    matches!(c, '•' | '‣' | '⁃' | '∙' | '·' | '・' | '?' | '←'..='⇿' | '①'..='⓿' | '■'..='➿' | '\u{F0B7}')
        // Among those are heavy plus and minus signs, and crosses that may mean "not".
        && !matches!(c, '➕'..='➗' | '✕'..='✘' | '❌')
}

/// Any comment, and the line's end.
pub(crate) fn end_of_line(input: &str) -> Parsed<'_, ()> {
    let input = blanks(input);
    match input.strip_prefix('#') {
        Some(comment) => Ok((comment.split_once('\n').map_or("", |(_, rest)| rest), ())),
        None if input.is_empty() => Ok((input, ())),
        None => input
            .strip_prefix('\n')
            .map_or(expected(input, "the end of the line"), |rest| Ok((rest, ()))),
    }
}

/// The text up to a comment or the line's end.
pub(crate) fn content(input: &str) -> &str {
    &input[..input.bytes().position(|byte| matches!(byte, b'\n' | b'#')).unwrap_or(input.len())]
}

/// Whether the line is like `#N/A,5` or `#1,2,3`: a row whose first cell starts as a comment does.
/// Outside a table, `#2,3` can only be a pair that was commented out.
pub(crate) fn is_row_behind_a_hash(line: &str, in_table: bool) -> bool {
    let Some(text) = blanks(line).strip_prefix('#') else { return false };
    let (cell, rest) = text.split_at(text.find([' ', '\n', ',', ';', '\t']).unwrap_or(text.len()));
    let starts_a_number = |c: char| c.is_ascii_digit() || matches!(c, '-' | '"');
    let next = rest.strip_prefix([',', ';', '\t']).map_or("", blanks);
    let is_commented_pair = cell.starts_with(starts_a_number);
    let is_bare_row = !is_commented_pair && next.starts_with(|c| starts_a_number(c) || c == '#');
    !cell.is_empty() && if in_table { !next.is_empty() } else { is_bare_row }
}

/// Whether the line is a fence of code, such as ```` ```text ````, or the rule under a table's header.
pub(crate) fn is_decoration(line: &str) -> bool {
    let line = line.trim();
    let is_a_language = |name: &str| {
        !name.starts_with(char::is_numeric) && name.chars().all(|c| c.is_alphanumeric() || c == '+')
    };
    let language = ["```", "~~~"].iter().find_map(|fence| line.strip_prefix(fence));
    language.is_some_and(|name| is_a_language(name.trim_start_matches(['`', '~', ' '])))
        || is_rule(line)
}

pub(crate) fn is_rule(line: &str) -> bool {
    line.chars().all(|c| " \t|:-".contains(c))
        && line.contains('-')
        && (line.contains('|') || line.contains("---"))
}

/// Whether the line has no condition or number: only layout, a bracket, `and` or a LaTeX comment.
pub(crate) fn is_empty(line: &str) -> bool {
    let cursor = Cursor::new(line);
    let is_bracket = matches!(cursor.token, Token::Open(_) | Token::Close(_) | Token::Separator)
        && cursor.next().token == Token::End;
    cursor.token == Token::End
        || is_bracket
        || is_decoration(line)
        || (cursor.token == Token::Percent && after_history(cursor.at).is_none())
}

/// The line after a dash, if that opens it and stands apart from the mathematics.
pub(crate) fn after_dash(line: &str) -> Option<&str> {
    blanks(line)
        .strip_prefix('-')
        .filter(|rest| rest.starts_with([' ', '\t', '$', '`']) || rest.starts_with("\\("))
}

/// The line without Markdown's quote marks.
pub(crate) fn unquoted(line: &str) -> &str {
    line.trim_start_matches([' ', '\t', '>'])
}

/// The line without its other bullets, its label, and Markdown's bold around it.
pub(crate) fn unmarked(line: &str) -> Read<'_, &str> {
    let line = blanks(line);
    let starred = line.strip_prefix('*').filter(|rest| rest.starts_with([' ', '\t']));
    // Before a bare pair, a plus would count as a cell.
    let added = line.strip_prefix("+ ");
    let line = blanks(starred.or(added).or(line.strip_prefix(is_bullet)).unwrap_or(line));
    let line = blanks(after_label(line)?.unwrap_or(line));
    Ok(line.strip_prefix("**").and_then(|bold| bold.trim_end().strip_suffix("**")).unwrap_or(line))
}

/// The row of a Markdown table without its first cell, if that is this number of the row.
pub(crate) fn unnumbered(row: &str, number: usize) -> Option<&str> {
    let (digits, rest) = span(blanks(row.strip_prefix('|')?), |byte| byte.is_ascii_digit());
    let rest = blanks(rest.strip_prefix('.').unwrap_or(rest));
    (digits.parse() == Ok(number) && rest.starts_with('|')).then_some(rest)
}

/// Whether the line opens as `| # |`, the header of a Markdown table with row numbers.
pub(crate) fn heads_row_numbers(line: &str) -> bool {
    let after = |text, sign| blanks(text).strip_prefix(sign);
    ['|', '#', '|'].into_iter().try_fold(line, after).is_some()
}

/// The text after PARI's `%1 = `.
fn after_history(text: &str) -> Option<&str> {
    let (number, rest) = span(text.strip_prefix('%')?, |byte| byte.is_ascii_digit());
    blanks(rest).strip_prefix('=').filter(|_| !number.is_empty())
}

/// The text after a label such as `1.`, `2)`, `(a)` or `(iv)`, if it opens with one.
pub(crate) fn after_label(text: &str) -> Read<'_, Option<&str>> {
    let inside = text.strip_prefix('(');
    let (name, rest) = span(inside.unwrap_or(text), |byte| byte.is_ascii_alphanumeric());
    let is_name = name.len() == 1
        || name.bytes().all(|byte| byte.is_ascii_digit())
        || name.bytes().all(|byte| b"ivxlIVXL".contains(&byte));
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

/// Whether the line has two lists side by side, as `crt([2, 3], [3, 5])` does.
pub(crate) fn has_two_lists(line: &str) -> bool {
    let tight: String = line.chars().filter(|c| !c.is_whitespace()).collect();
    tight.contains("],[") || tight.contains("},{") && !tight.contains('\\')
}

/// Whether the line is a lone whole number, as a judge's count is.
pub(crate) fn is_count(line: &str) -> bool {
    matches!(span(line.trim(), |byte| byte.is_ascii_digit()), (digits, "") if !digits.is_empty())
}
