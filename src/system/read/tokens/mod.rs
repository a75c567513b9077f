//! The words and signs of one line, in mathematics, code or LaTeX, without what only arranges them.

pub(crate) mod number;

use crate::parse::span;
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Token {
    Number,
    /// A lone letter, in lower case.
    Letter(char),
    /// Raised digits, or one raised letter.
    Superscript,
    Plus,
    Minus,
    PlusMinus,
    Times,
    Divide,
    Caret,
    Percent,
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
    Mod,
    /// PARI's name for solving a list.
    Chinese,
    Comma,
    /// A comma between two digits.
    TightComma,
    /// `;`, `and` or a full stop.
    Separator,
    Or,
    /// The edge of a cell in Markdown.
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
        if self.token == Token::Number && matches!(self.rest.as_bytes(), [b',', b'0'..=b'9', ..]) {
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

const fn equal(is_negated: bool, is_congruence: bool) -> Token {
    Token::Equal { is_negated, is_congruence }
}

const fn unequal(order: Ordering, is_strict: bool) -> Token {
    Token::Unequal { order, is_strict }
}

/// The digit or the letter that a raised character stands for.
pub(crate) fn lowered(c: char) -> Option<char> {
    let pairs = "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
        .chars()
        .zip("0123456789abcdefghijklmnoprstuvwxyz".chars());
    pairs.filter(|_| !c.is_ascii()).find(|pair| pair.0 == c).map(|pair| pair.1)
}

fn token(input: &str) -> (Token, &str) {
    let mut chars = input.chars();
    let Some(first) = chars.next() else { return (Token::End, input) };
    let rest = chars.as_str();
    let token = match (first, rest.as_bytes()) {
        ('0'..='9', _) => return (Token::Number, number::split(input).1),
        ('\\', _) => return command(rest),
        ('{', [b'\\', b'r', b'm', ..]) => return upright(input),
        ('+', [b'/', b'-', ..]) => return (Token::PlusMinus, &rest[2..]),
        ('*', [b'*', ..]) => return (Token::Caret, &rest[1..]),
        ('=', [b'=', ..]) => return (equal(false, false), &rest[1..]),
        ('!', [b'=', ..]) | ('<', [b'>', ..]) => return (equal(true, false), &rest[1..]),
        ('<', [b'=', ..]) => return (unequal(Ordering::Less, false), &rest[1..]),
        ('>', [b'=', ..]) => return (unequal(Ordering::Greater, false), &rest[1..]),
        ('+', _) => Token::Plus,
        ('-', _) => Token::Minus,
        ('±', _) => Token::PlusMinus,
        ('*' | '·' | '×' | '⋅' | '∙' | '∗', _) => Token::Times,
        ('/' | '÷', _) => Token::Divide,
        ('^', _) => Token::Caret,
        ('%', _) => Token::Percent,
        ('(' | '[' | '{', _) => Token::Open(first),
        (')' | ']' | '}', _) => Token::Close(first),
        ('=' | '≠' | '≡' | '≢', _) => {
            equal(matches!(first, '≠' | '≢'), matches!(first, '≡' | '≢'))
        }
        ('<' | '≤' | '⩽' | '≦', _) => unequal(Ordering::Less, first == '<'),
        ('>' | '≥' | '⩾' | '≧', _) => unequal(Ordering::Greater, first == '>'),
        (',', _) => Token::Comma,
        ('.', [b'0'..=b'9', ..]) => Token::Other,
        (';' | '.' | '∧', _) => Token::Separator,
        ('|', _) => Token::Bar,
        _ => return letters(first, input),
    };
    (token, rest)
}

fn letters(first: char, input: &str) -> (Token, &str) {
    let is_letter = |c: char| c.is_alphabetic() && (c.is_ascii() || lowered(c).is_none());
    let (word, rest) = input.split_at(input.find(|c| !is_letter(c)).unwrap_or(input.len()));
    let after_first = &input[first.len_utf8()..];
    let is_raised_digit = |c| lowered(c).is_some_and(|c| c.is_ascii_digit());
    match word.len() {
        0 if is_raised_digit(first) => {
            (Token::Superscript, input.trim_start_matches(is_raised_digit))
        }
        0 if lowered(first).is_some() => (Token::Superscript, after_first),
        0 => (Token::Other, after_first),
        len if len == first.len_utf8() => (Token::Letter(first.to_ascii_lowercase()), rest),
        _ => (keyword(word), rest),
    }
}

fn keyword(word: &str) -> Token {
    let keywords = [
        ("mod", Token::Mod),
        ("modulo", Token::Mod),
        ("and", Token::Separator),
        ("or", Token::Or),
        ("chinese", Token::Chinese),
    ];
    keywords
        .into_iter()
        .find(|keyword| word.eq_ignore_ascii_case(keyword.0))
        .map_or(Token::Other, |keyword| keyword.1)
}

/// What follows a backslash.
fn command(input: &str) -> (Token, &str) {
    let (name, rest) = span(input, |byte| byte.is_ascii_alphabetic());
    let token = match &*name.to_ascii_lowercase() {
        "pmod" | "bmod" | "mod" => Token::Mod,
        "equiv" => equal(false, true),
        "cdot" | "times" => Token::Times,
        "pm" => Token::PlusMinus,
        "frac" | "dfrac" | "div" => Token::Divide,
        "ne" | "neq" => equal(true, false),
        "nequiv" => equal(true, true),
        "lt" => unequal(Ordering::Less, true),
        "gt" => unequal(Ordering::Greater, true),
        "le" | "leq" | "leqslant" => unequal(Ordering::Less, false),
        "ge" | "geq" | "geqslant" => unequal(Ordering::Greater, false),
        "land" | "wedge" => Token::Separator,
        "lor" | "vee" => Token::Or,
        "" if rest.starts_with('%') => return (Token::Percent, &rest[1..]),
        "not" => match rest
            .trim_start()
            .strip_prefix('\\')
            .filter(|next| next.get(..5).is_some_and(|name| name.eq_ignore_ascii_case("equiv")))
        {
            Some(next) => return (equal(true, true), &next[5..]),
            None => {
                return rest
                    .trim_start()
                    .strip_prefix('=')
                    .map_or((Token::Other, rest), |rest| (equal(true, false), rest));
            }
        },
        "text" | "textrm" | "mathrm" | "operatorname" | "mbox" => return upright(rest),
        // The variable may have lost the space before it.
        name if matches!(&name[..name.len().saturating_sub(1)], "equiv" | "cdot" | "times") => {
            return (command(&name[..name.len() - 1]).0, &input[name.len() - 1..]);
        }
        _ => Token::Other,
    };
    (token, rest)
}

/// The braces after `\text` and its like: a keyword alone, or the start of a modulus.
fn upright(input: &str) -> (Token, &str) {
    let Some((inside, rest)) = group(input, '{', '}') else { return (Token::Other, input) };
    let (word, after) = span(layout(inside).0, |byte| byte.is_ascii_alphabetic());
    let opened = layout(&input.trim_start()[1..]).0;
    match opened.strip_prefix('(') {
        _ if layout(after).0.is_empty() => (keyword(word), rest),
        Some(modulus) if modulus.trim_start().starts_with("mod") => (Token::Open('('), modulus),
        _ if word == "mod" => (Token::Open('{'), opened),
        _ => (Token::Other, rest),
    }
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

/// The input after blanks and whatever only arranges an equation.
fn layout(mut input: &str) -> (&str, Gap) {
    let mut widest = Gap::None;
    loop {
        let mut chars = input.chars();
        let (rest, gap) = match chars.next() {
            Some('~') if may_be_not_equal(input, widest) => return (input, widest),
            Some(' ' | '~' | '⎧' | '⎨' | '⎩' | '⎪') => (chars.as_str(), Gap::Space),
            Some('\t' | '&' | '$' | '`') => (chars.as_str(), Gap::Divider),
            Some('\\') => match layout_command(chars.as_str()) {
                Some(passed) => passed,
                None => return (input, widest),
            },
            _ => return (input, widest),
        };
        (input, widest) = (rest, if gap > widest { gap } else { widest });
    }
}

/// `x ~= 2` and `x~=2` are "not equal" in some languages, where `x~=~2` is LaTeX's spacing.
fn may_be_not_equal(input: &str, before: Gap) -> bool {
    let is_even = |after: &str| after.starts_with(' ') == (before != Gap::None);
    input.strip_prefix("~=").is_some_and(|after| !after.starts_with(['=', '~']) && is_even(after))
}

fn layout_command(input: &str) -> Option<(&str, Gap)> {
    let (name, rest) = span(input, |byte| byte.is_ascii_alphabetic());
    let is_option = |text: &str| {
        text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"*.| ".contains(&byte))
    };
    Some(match (&*name.to_ascii_lowercase(), rest.bytes().next()) {
        ("left" | "right", _) => (rest.strip_prefix('.').unwrap_or(rest), Gap::None),
        ("rm" | "lbrace" | "rbrace" | "big" | "bigl" | "bigr" | "displaystyle", _) => {
            (rest, Gap::None)
        }
        ("quad" | "qquad" | "nonumber" | "notag" | "newline", _) => (rest, Gap::Divider),
        ("tag" | "label" | "hspace", _) => {
            (group(rest.trim_start_matches('*'), '{', '}')?.1, Gap::Divider)
        }
        ("space", _) => (rest, Gap::Space),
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
        ("", Some(b',' | b';' | b':' | b'!' | b' ' | b'{' | b'}')) => (&rest[1..], Gap::Space),
        _ => return None,
    })
}
