//! The token at the start of a text.

use super::token::{CONGRUENT, EQUAL, Gap, NOT_CONGRUENT, NOT_EQUAL, Token};
use super::{latex, number};
use crate::system::tree::Comparison;

/// The digit, sign or letter that a raised character stands for.
pub(crate) fn lowered(c: char) -> Option<char> {
    let pairs = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
        .chars()
        .zip("0123456789+-abcdefghijklmnoprstuvwxyz".chars());
    pairs.filter(|_| !c.is_ascii()).find(|pair| pair.0 == c).map(|pair| pair.1)
}

pub(super) fn token(input: &str) -> (Token, &str) {
    within_braces(input, 2)
}

/// Braces only group, so those around a lone sign or word are that sign or word, as in `\rm{mod}` and
/// `\text{.}`. This looks through as many as `depth` of them.
fn within_braces(input: &str, depth: u8) -> (Token, &str) {
    let Some(inside) = input.strip_prefix('{').filter(|_| depth > 0) else { return bare(input) };
    let (token, after) = within_braces(layout(inside).0, depth - 1);
    match (token, layout(after).0.strip_prefix('}')) {
        (Token::Open('('), _) if bare(layout(after).0).0 == Token::Mod => (token, after),
        (Token::Number | Token::Open(_) | Token::Close(_), _) | (_, None) => {
            (Token::Open('{'), inside)
        }
        // The point of `1{.}5`.
        (Token::Separator, Some(rest))
            if rest.starts_with(|c: char| c.is_ascii_digit())
                && layout(inside).0.starts_with('.') =>
        {
            (Token::Other, rest)
        }
        (_, Some(rest)) => (token, rest),
    }
}

fn bare(input: &str) -> (Token, &str) {
    let mut chars = input.chars();
    let Some(first) = chars.next() else { return (Token::End, input) };
    let rest = chars.as_str();
    let token = match (first, rest.as_bytes()) {
        ('0'..='9', _) => return (Token::Number, number::split(input).1),
        ('\\', _) => return latex::sign(rest),
        ('<', _) if starts_with(rest, "sup>") => return (Token::Open('^'), &rest[4..]),
        ('<', _) if starts_with(rest, "/sup>") => return (Token::Close('^'), &rest[5..]),
        ('+', [b'/', b'-', ..]) => return (Token::PlusMinus, &rest[2..]),
        ('*', [b'*', ..]) => return (Token::Caret, &rest[1..]),
        ('=', [b'=', ..]) => return (EQUAL, &rest[1..]),
        ('!', [b'=', ..]) | ('<', [b'>', ..]) => return (NOT_EQUAL, &rest[1..]),
        ('<', [b'=', ..]) => return (Token::Comparison(Comparison::AtMost), &rest[1..]),
        ('>', [b'=', ..]) => return (Token::Comparison(Comparison::AtLeast), &rest[1..]),
        ('+', _) => Token::Plus,
        ('-', _) => Token::Minus,
        ('±', _) => Token::PlusMinus,
        ('*' | '·' | '×' | '⋅' | '∙' | '•' | '∗', _) => Token::Times,
        ('/' | '÷' | '⁄' | '∕', _) => Token::Divide,
        ('^', _) => Token::Caret,
        ('!', _) => Token::Bang,
        ('∣' | '∤', _) => Token::Divides { is_negated: first == '∤' },
        ('∈', _) => Token::In,
        ('…' | '⋯', _) => Token::Dots,
        ('%', _) => Token::Percent,
        ('(' | '[' | '{', _) => Token::Open(first),
        (')' | ']' | '}', _) => Token::Close(first),
        ('=', _) => EQUAL,
        ('≠', _) => NOT_EQUAL,
        ('≡', _) => CONGRUENT,
        ('≢', _) => NOT_CONGRUENT,
        ('<', _) => Token::Comparison(Comparison::Below),
        ('>', _) => Token::Comparison(Comparison::Above),
        ('≤' | '⩽' | '≦', _) => Token::Comparison(Comparison::AtMost),
        ('≥' | '⩾' | '≧', _) => Token::Comparison(Comparison::AtLeast),
        (',', _) => Token::Comma,
        ('.', [b'0'..=b'9', ..]) => Token::Other,
        (';' | '.' | '∧', _) => Token::Separator,
        ('|', _) => Token::Bar,
        _ => return letters(first, input),
    };
    (token, rest)
}

fn starts_with(input: &str, word: &str) -> bool {
    input.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
}

fn letters(first: char, input: &str) -> (Token, &str) {
    let is_letter = |c: char| c.is_alphabetic() && (c.is_ascii() || lowered(c).is_none());
    let (word, rest) = input.split_at(input.find(|c| !is_letter(c)).unwrap_or(input.len()));
    let is_raised = |c| lowered(c).is_some();
    match word.len() {
        0 if is_raised(first) => (Token::Superscript, input.trim_start_matches(is_raised)),
        0 => (Token::Other, &input[first.len_utf8()..]),
        len if len == first.len_utf8() => (Token::Letter(first.to_ascii_lowercase()), rest),
        _ => match keyword(word) {
            // The point of an abbreviation.
            Token::Mod => (Token::Mod, rest.strip_prefix('.').unwrap_or(rest)),
            token => (token, rest),
        },
    }
}

fn keyword(word: &str) -> Token {
    let keywords = [
        ("mod", Token::Mod),
        ("modulo", Token::Mod),
        ("mód", Token::Mod),
        ("módulo", Token::Mod),
        ("and", Token::Separator),
        ("or", Token::Or),
        ("pow", Token::Pow),
        ("in", Token::In),
        ("chinese", Token::Chinese),
    ];
    keywords
        .into_iter()
        .find(|keyword| word.eq_ignore_ascii_case(keyword.0))
        .map_or(Token::Other, |keyword| keyword.1)
}

/// The input after blanks and whatever only arranges an equation.
pub(super) fn layout(mut input: &str) -> (&str, Gap) {
    let mut widest = Gap::None;
    loop {
        let mut chars = input.chars();
        let (rest, gap) = match chars.next() {
            Some('~') if may_be_not_equal(input, widest) => return (input, widest),
            Some(' ' | '~' | '⎧' | '⎨' | '⎩' | '⎪') => (chars.as_str(), Gap::Space),
            Some('\t' | '&' | '$' | '`') => (chars.as_str(), Gap::Divider),
            Some('[') => match after_a_forums_tag(chars.as_str()) {
                Some(rest) => (rest, Gap::Divider),
                None => return (input, widest),
            },
            Some('{') if input.starts_with("{}") => (&input[2..], Gap::None),
            Some('{') if input.starts_with("{ }") => (&input[3..], Gap::Space),
            Some('\\') => match latex::after_type_setting(chars.as_str()) {
                Some(passed) => passed,
                None => return (input, widest),
            },
            _ => return (input, widest),
        };
        (input, widest) = (rest, if gap > widest { gap } else { widest });
    }
}

/// Forums put `[tex]` and `[/tex]`, or the like, where LaTeX has `$`. The input follows the `[`.
fn after_a_forums_tag(input: &str) -> Option<&str> {
    let input = input.strip_prefix('/').unwrap_or(input);
    let name = ["tex]", "itex]", "latex]", "math]", "imath]"]
        .into_iter()
        .find(|name| starts_with(input, name))?;
    Some(&input[name.len()..])
}

/// `x ~= 2` and `x~=2` are "not equal" in some languages, where `x~=~2` is LaTeX's spacing.
fn may_be_not_equal(input: &str, before: Gap) -> bool {
    let is_even = |after: &str| after.starts_with(' ') == (before != Gap::None);
    input.strip_prefix("~=").is_some_and(|after| !after.starts_with(['=', '~']) && is_even(after))
}
