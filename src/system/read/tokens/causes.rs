//! What to write in place of a token that the grammar cannot use. Only what is certain is called a
//! cause.

use super::{Cursor, Gap, Token, number};
use crate::system::read::context::quoted;
use std::collections::HashSet;

/// The first function that the line calls, and what to say of it.
///
/// A name before a bracket is a function, unless it is the variable: the one of the lines `before`,
/// or a letter that this line also has by itself.
pub(crate) fn function(line: &str, before: Option<char>) -> Option<(&str, String)> {
    let tokens = || Cursor::new(line).onward().take_while(|cursor| cursor.token != Token::End);
    let is_called = |name: &Cursor<'_>| {
        let open = name.next();
        open.token == Token::Open('(') && open.gap == Gap::None && open.next().token != Token::Mod
    };
    let letters = tokens().filter(|cursor| matches!(cursor.token, Token::Letter(_)));
    let variables =
        letters.filter(|letter| !is_called(letter)).map(|letter| letter.text().to_lowercase());
    let variables: HashSet<_> = variables.chain(before.map(String::from)).collect();
    let is_a_name = |name: &Cursor<'_>| match name.token {
        Token::Letter(_) => !variables.contains(&name.text().to_lowercase()),
        Token::Other => name.text().ends_with(char::is_alphabetic),
        _ => false,
    };
    let name = tokens().find(|name| is_called(name) && is_a_name(name))?;
    let why = format!(
        "`{}` before a bracket is a function, and those are not read. Write its value; or \
         `n!/(k!(n-k)!)` for a binomial, `2^x = 1` for an order, `17^-1` for an inverse, `*` for a product",
        quoted(name.text())
    );
    Some((name.at, why))
}

/// Advice for a line that gives a class by a parameter, as `x = 17 + 30k` and `x = 30k - 13` do.
pub(crate) fn parameter(line: &str) -> Option<String> {
    use Token::{Equal, Letter, Minus, Number, Plus};
    let tokens = Cursor::new(line).onward().filter(|cursor| cursor.token != Token::Times);
    let cursors: Vec<_> = tokens.take(7).collect();
    let text = |index: usize| quoted(cursors[index].text());
    let (residue, modulus, letters) = match cursors.iter().map(|it| it.token).collect::<Vec<_>>()[..]
    {
        [.., Plus | Minus | Letter(_) | Number | Token::Caret] => return None,
        [Letter(x), Equal { .. }, Number, Plus | Minus, Number, Letter(k), _] => {
            (text(2), text(4), (x, k))
        }
        [Letter(x), Equal { .. }, Number, Letter(k), Plus, Number, _] => (text(5), text(2), (x, k)),
        [Letter(x), Equal { .. }, Number, Letter(k), Minus, Number, _] => {
            (format!("-{}", text(5)), text(2), (x, k))
        }
        _ => return None,
    };
    let (x, k) = letters;
    (x != k).then(|| {
        format!(
            "`{k}` is a second variable; if it may be any integer, write `{residue} mod {modulus}`"
        )
    })
}

pub(crate) fn of(cursor: Cursor<'_>) -> Option<String> {
    // A word in LaTeX's text is one token with its braces.
    let word = cursor.text().trim_matches(['{', '}', ' ']);
    let (text, touches) = (quoted(word), cursor.gap == Gap::None);
    let is_one_of = |signs: &[&str]| signs.iter().any(|sign| cursor.at.starts_with(sign));
    Some(match (cursor.previous, cursor.token) {
        (_, Token::TightComma) => number::GROUPED.into(),
        (_, Token::Or) => {
            "`or` is not read; for one of several values, write `x = 2, 7 (mod 15)`".into()
        }
        (Token::Letter(x), Token::Number) if touches => {
            format!("expected a sign after `{x}`, found `{text}`; write `{x}^{text}` or `{text}{x}`, or if it is a subscript, just `{x}`")
        }
        (Token::Letter(_), _) if cursor.at.starts_with(|c| matches!(c, '_' | '₀'..='ₜ')) => {
            "a subscript is not read; a system has one variable, of one letter".into()
        }
        (Token::Plus | Token::Minus | Token::Times | Token::Divide, Token::Equal { .. }) if touches => {
            let sign = match cursor.previous {
                Token::Plus => '+',
                Token::Minus => '-',
                Token::Times => '*',
                _ => '/',
            };
            format!("`{sign}{text}` is not read; for a congruence, write `=` or `≡`")
        }
        (Token::Bang, Token::Bang) => {
            "`!!` is ambiguous; for a factorial of one, write `(n!)!`".into()
        }
        (Token::Number, Token::Fraction) => "a mixed number or a product? Write `+` or `*`".into(),
        _ if cursor.token == Token::Dots || cursor.at.starts_with("..") => {
            "dots stand for something left out; write all of it".into()
        }
        (Token::Equal { .. }, _) if text == "?" => {
            "expected a number, found `?`; to ask for a value, leave out `= ?`, as in `2^9 mod 7`".into()
        }
        (Token::Number | Token::Close(_), Token::Percent) => {
            "expected `mod` or the end, found `%`; write `x = 9 mod 7`, `x % 7 == 2`, or `9 % 7` alone".into()
        }
        _ if is_one_of(&[
            "⇒", "⟹", "⇔", "⟺", "→", "\\impl", "\\iff", "\\Right", "\\Left", "\\Long",
        ]) =>
        {
            format!("`{text}` is not read; of the steps of a derivation, give just one")
        }
        _ if is_one_of(&["≅", "≈", "\\cong", "\\approx", "\\sim"]) => {
            format!("`{text}` is not read; for a congruence, write `≡` or `=`")
        }
        (_, Token::Other) if text.starts_with('\\') && text.len() > 1 => {
            format!(
                "`{text}` is not read: of LaTeX, only arithmetic, relations and type setting are"
            )
        }
        (Token::Number | Token::Close(_), Token::Other)
            if text.starts_with(char::is_alphabetic) && (!touches || word != cursor.text()) =>
        {
            format!("`{text}` is not read: between conditions write `and`; other words go after `#`")
        }
        (_, Token::Other) if text.starts_with(char::is_alphabetic) => format!(
            "`{text}` is not read: the variable is one letter, all else is numbers, and words go after `#`"
        ),
        _ => return None,
    })
}
