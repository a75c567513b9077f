//! Why a token that the grammar cannot use is likely to be there, and what to write instead.

use super::{Cursor, Gap, Token, number};
use crate::system::read::context::quoted;

pub(crate) fn of(cursor: Cursor<'_>) -> Option<String> {
    let (text, touches) = (quoted(cursor.text()), cursor.gap == Gap::None);
    let is_one_of = |signs: &[&str]| signs.iter().any(|sign| cursor.at.starts_with(sign));
    Some(match (cursor.previous, cursor.token) {
        (_, Token::TightComma) => number::GROUPED.into(),
        (_, Token::Or) => {
            "`or` is not read; for one of several values, write `x = 2, 7 (mod 15)`".into()
        }
        (Token::Letter(x), Token::Number) if touches => {
            format!(
                "a lost superscript? For a power, write `{x}^{text}`; for a product, `{text}{x}`"
            )
        }
        (Token::Letter(_), _) if cursor.at.starts_with(|c| matches!(c, '_' | '₀'..='ₜ')) => {
            "a subscript is not read; a system has one variable, of one letter".into()
        }
        (Token::Bang, Token::Bang) => {
            "`!!` is ambiguous; for a factorial of one, write `(n!)!`".into()
        }
        (Token::Number, Token::Fraction) => "a mixed number or a product? Write `+` or `*`".into(),
        (_, Token::Dots) => "dots stand for something left out; write all of it".into(),
        _ if is_one_of(&[
            "⇒", "⟹", "⇔", "⟺", "→", "\\impl", "\\iff", "\\Right", "\\Left", "\\Long",
        ]) =>
        {
            "this arrow joins the steps of a derivation; give just one of them".into()
        }
        _ if is_one_of(&["≅", "≈", "\\cong", "\\approx", "\\sim"]) => {
            format!("`{text}` is not read; for a congruence, write `≡` or `=`")
        }
        (_, Token::Other) if text.starts_with('\\') && text.len() > 1 => {
            format!(
                "`{text}` is not read: of LaTeX, only arithmetic, relations and type setting are"
            )
        }
        (_, Token::Other) if text.starts_with(char::is_alphabetic) => format!(
            "`{text}` is not read: the variable is one letter, all else is numbers, and words go after `#`"
        ),
        _ => return None,
    })
}
