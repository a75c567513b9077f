//! LaTeX's commands: those that are signs, and those that only set type.

use super::token::{CONGRUENT, Gap, NOT_CONGRUENT, NOT_EQUAL, Token};
use crate::parse::span;
use crate::system::tree::Comparison;
use std::borrow::Cow;

/// What follows a backslash, as a token.
pub(super) fn sign(input: &str) -> (Token, &str) {
    let (name, rest) = span(input, |byte| byte.is_ascii_alphabetic());
    let token = match &*lowercase(name) {
        "pmod" | "bmod" | "mod" => Token::Mod,
        "equiv" => CONGRUENT,
        "cdot" | "times" => Token::Times,
        "pm" => Token::PlusMinus,
        "div" => Token::Divide,
        "frac" | "dfrac" | "tfrac" => Token::Fraction,
        "ne" | "neq" => NOT_EQUAL,
        "nequiv" => NOT_CONGRUENT,
        "lt" => Token::Comparison(Comparison::Below),
        "gt" => Token::Comparison(Comparison::Above),
        "le" | "leq" | "leqslant" => Token::Comparison(Comparison::AtMost),
        "ge" | "geq" | "geqslant" => Token::Comparison(Comparison::AtLeast),
        "mid" | "vert" | "divides" => Token::Divides { is_negated: false },
        "nmid" => Token::Divides { is_negated: true },
        "in" => Token::In,
        "dots" | "ldots" | "cdots" => Token::Dots,
        "land" | "wedge" => Token::Separator,
        "lor" | "vee" => Token::Or,
        "" if rest.starts_with('%') => return (Token::Percent, &rest[1..]),
        // In a Markdown table, this is a bar that ends no cell.
        "" if rest.starts_with('|') => return (Token::Divides { is_negated: false }, &rest[1..]),
        "not" => return negated(rest),
        // The variable may have lost the space before it.
        name if matches!(&name[..name.len().saturating_sub(1)], "equiv" | "cdot" | "times") => {
            return (sign(&name[..name.len() - 1]).0, &input[name.len() - 1..]);
        }
        _ => Token::Other,
    };
    (token, rest)
}

fn lowercase(name: &str) -> Cow<'_, str> {
    let is_lower = name.bytes().all(|byte| byte.is_ascii_lowercase());
    if is_lower { name.into() } else { name.to_ascii_lowercase().into() }
}

/// What follows `\not`.
fn negated(input: &str) -> (Token, &str) {
    let divides = Token::Divides { is_negated: true };
    let relations =
        [("\\equiv", NOT_CONGRUENT), ("=", NOT_EQUAL), ("\\mid", divides), ("|", divides)];
    let found = relations.into_iter().find_map(|(relation, token)| {
        let (text, rest) = input.trim_start().split_at_checked(relation.len())?;
        text.eq_ignore_ascii_case(relation).then_some((token, rest))
    });
    found.unwrap_or((Token::Other, input))
}

/// If what follows a backslash only sets type: the input after that, and the gap that it leaves.
/// The braces of `\mathbf{x}` and its like stay, as a group.
pub(super) fn after_type_setting(input: &str) -> Option<(&str, Gap)> {
    let (name, rest) = span(input, |byte| byte.is_ascii_alphabetic());
    let is_option = |text: &str| {
        text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"*.| ".contains(&byte))
    };
    Some(match (&*lowercase(name), rest.bytes().next()) {
        ("left" | "right", _) => (rest.strip_prefix('.').unwrap_or(rest), Gap::None),
        ("tag" | "label" | "hspace" | "vspace", _) => (after_argument(rest)?, Gap::Divider),
        ("color" | "textcolor" | "phantom" | "hphantom" | "vphantom", _) => {
            (after_argument(rest)?, Gap::None)
        }
        ("item", _) => (group(rest, '[', ']').map_or(rest, |label| label.1), Gap::Divider),
        // An environment's name and options, such as `{array}{rcl}`.
        ("begin" | "end", _) => {
            let option = |rest| Some(group(rest, '{', '}').filter(|group| is_option(group.0))?.1);
            (std::iter::successors(Some(rest), |&rest| option(rest)).last()?, Gap::Divider)
        }
        // A line break, perhaps with extra space, as in `\\[2pt]`.
        ("", Some(b'\\')) => {
            let length = group(&rest[1..], '[', ']').filter(|length| is_option(length.0));
            (length.map_or(&rest[1..], |length| length.1), Gap::Divider)
        }
        ("", Some(b'[' | b']' | b'(' | b')')) => (&rest[1..], Gap::Divider),
        ("", Some(b',' | b';' | b':' | b'!' | b'>' | b' ' | b'{' | b'}')) => {
            (&rest[1..], Gap::Space)
        }
        // These signs are the commonest, so they skip the tests in `gap_of`.
        ("equiv" | "pmod" | "mod" | "bmod" | "cdot", _) => return None,
        (name, _) => (rest, gap_of(name)?),
    })
}

/// LaTeX names such commands by their kind: a font, a size, a box, a space. Any other command may
/// mean something, as `\sqrt` and `\phi` do, and is never passed over.
fn gap_of(name: &str) -> Option<Gap> {
    let ends_in = |endings: &[&str]| endings.iter().any(|ending| name.ends_with(ending));
    let face = name.strip_prefix("math").or(name.strip_prefix("text")).unwrap_or(name);
    let is_a_font = FACES.contains(&face) || ends_in(&["font", "family", "series", "shape"]);
    let bracket_side = name.strip_prefix("big").map(|side| side.trim_start_matches('g'));
    let is_a_size = matches!(name, "tiny" | "small" | "large" | "huge")
        || matches!(bracket_side, Some("" | "l" | "r" | "m"))
        || ends_in(&["size", "style"]);
    let is_a_frame = FRAMES.contains(&name) || ends_in(&["box", "strut", "limits"]);
    let divides = matches!(name, "nonumber" | "notag" | "cr" | "par" | "centering")
        || ends_in(&["quad", "fil", "fill", "skip", "break", "newline", "indent"]);
    if divides {
        Some(Gap::Divider)
    } else if name.ends_with("space") {
        Some(Gap::Space)
    } else {
        (is_a_font || is_a_size || is_a_frame).then_some(Gap::None)
    }
}

/// Each is a command by itself, and after `math` or `text`.
const FACES: &[&str] =
    &["rm", "bf", "it", "sf", "tt", "sl", "sc", "up", "md", "bb", "cal", "scr", "frak", "normal"];
/// These commands only change how their argument looks.
#[rustfmt::skip]
const FRAMES: &[&str] = &[
    "text", "bm", "boldsymbol", "emph", "underline", "boxed", "ensuremath", "operatorname",
    "mathop", "mathrel", "mathbin", "mathord", "lbrace", "rbrace",
];

/// The input after a group, or after the bare number of `\tag2`.
fn after_argument(input: &str) -> Option<&str> {
    let input = input.trim_start_matches(['*', ' ']);
    let (digits, rest) = span(input, |byte| byte.is_ascii_digit());
    if digits.is_empty() { Some(group(input, '{', '}')?.1) } else { Some(rest) }
}

/// What stands in the brackets that open the input, and what follows them. Such groups are short.
fn group(input: &str, open: char, close: char) -> Option<(&str, &str)> {
    let inside = input.trim_start().strip_prefix(open)?;
    let mut depth = 1;
    let (end, _) = inside.char_indices().take(100).find(|&(_, c)| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}
