//! What stands around the content of a line: comments, bullets, labels, fences and table rules.

pub(super) mod labels;

use super::context::Context;
use super::tokens::{Cursor, Token};
use crate::parse::{blanks, span};
use crate::system::refusal::{Read, expected, invalid};

/// A bullet that cannot be a sign: a dot, an arrow, a shape, a circled number, or PARI's prompt. The
/// dash can be one, so the whole document decides what that is.
fn is_bullet(c: char) -> bool {
    matches!(c, '•' | '‣' | '⁃' | '∙' | '·' | '・' | '?' | '←'..='⇿' | '①'..='⓿' | '■'..='➿' | '\u{F0B7}')
        // Among those are heavy plus and minus signs, and crosses that may mean "not".
        && !matches!(c, '➕'..='➗' | '✕'..='✘' | '❌')
}

/// The input after any comment, and the line's end.
pub(crate) fn after_end_of_line(input: &str) -> Read<'_, &str> {
    let input = blanks(input);
    match input.strip_prefix('#') {
        Some(comment) => Ok(comment.split_once('\n').map_or("", |(_, rest)| rest)),
        None if input.is_empty() => Ok(input),
        None => input.strip_prefix('\n').map_or_else(|| expected(input, "the end of the line"), Ok),
    }
}

/// The text up to a comment or the line's end.
pub(crate) fn content(input: &str) -> &str {
    let line = input.split_once('\n').map_or(input, |(line, _)| line);
    line.split_once('#').map_or(line, |(content, _)| content)
}

/// Refuses an entity of HTML in the first line's content. One like `&#8743;` would start a comment.
pub(crate) fn refuse_an_entity(input: &str) -> Read<'_, ()> {
    let is_an_entity = |at: &&str| {
        let (name, rest) = span(&at[1..], |byte| byte.is_ascii_alphanumeric() || byte == b'#');
        name.len() > 1 && !name.starts_with(char::is_numeric) && rest.starts_with(';')
    };
    match content(input).match_indices('&').map(|(at, _)| &input[at..]).find(is_an_entity) {
        Some(at) => invalid(at, "this is an HTML entity; write the sign that it stands for"),
        None => Ok(()),
    }
}

/// Splits a line like `#N/A,5`, which starts as a comment does, into its first cell and the rest.
fn cells_behind_a_hash(line: &str) -> Option<(&str, &str)> {
    let text = blanks(line).strip_prefix('#')?;
    let (cell, rest) = text.split_at(text.find([' ', '\n', ',', ';', '\t']).unwrap_or(text.len()));
    Some((cell, blanks(rest.strip_prefix([',', ';', '\t'])?))).filter(|_| !cell.is_empty())
}

/// Whether a line of a table is like `#1,2,3`.
pub(crate) fn is_row_behind_a_hash(line: &str) -> bool {
    cells_behind_a_hash(line).is_some_and(|(_, next)| !next.is_empty())
}

/// Whether a line of a list is like `#N/A,5`. There, `#2,3` can only be a pair that was commented out.
pub(crate) fn is_pair_behind_a_hash(line: &str) -> bool {
    let starts_a_number = |c: char| c.is_ascii_digit() || matches!(c, '-' | '"');
    cells_behind_a_hash(line).is_some_and(|(cell, next)| {
        !cell.starts_with(starts_a_number) && next.starts_with(|c| starts_a_number(c) || c == '#')
    })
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
        || (cursor.token == Token::Percent && labels::after_history(cursor.at).is_none())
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
pub(crate) fn unmarked<'a>(line: &'a str, context: &mut Context) -> Read<'a, &'a str> {
    let line = blanks(line);
    let starred = line.strip_prefix('*').filter(|rest| rest.starts_with([' ', '\t']));
    // Before a bare pair, a plus would count as a cell.
    let added = line.strip_prefix("+ ");
    let unbulleted = starred.or(added).or(line.strip_prefix(is_bullet)).unwrap_or(line);
    // An arrow may open the next step of a derivation, which is no further condition.
    if line.starts_with(['⇒', '⇔']) {
        context.doubt();
    }
    if line.starts_with(labels::is_circled) {
        context.drop_label(line, unbulleted);
    }
    let mut line = blanks(unbulleted);
    if let Some(rest) = labels::after_leading(line)? {
        context.drop_label(line, rest);
        line = blanks(rest);
    }
    Ok(line.strip_prefix("**").and_then(|bold| bold.trim_end().strip_suffix("**")).unwrap_or(line))
}

/// Whether the line opens as `| # |`, the header of a Markdown table with row numbers.
pub(crate) fn heads_row_numbers(line: &str) -> bool {
    let after = |text, sign| blanks(text).strip_prefix(sign);
    ['|', '#', '|'].into_iter().try_fold(line, after).is_some()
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
