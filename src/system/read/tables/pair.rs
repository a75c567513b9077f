//! Two cells as a congruence.

use crate::big::{IBig, decimal};
use crate::system::condition::Linear;
use crate::system::read::context::Context;
use crate::system::read::expressions::{Reach, Reader, as_modulus, exact};
use crate::system::read::refusal::{Read, expected, invalid};
use crate::system::read::tokens::Token;

/// The congruence in a residue's cell and a modulus's.
pub(crate) fn pair<'a>(residue: &'a str, m: &'a str, context: &mut Context) -> Read<'a, Linear> {
    Ok(Linear::of_x(number(residue, context)?, as_modulus(m, number(m, context)?)?))
}

/// The integer expression that fills a cell.
pub(crate) fn number<'a>(cell: &'a str, context: &mut Context) -> Read<'a, IBig> {
    let is_made_of =
        |signs: &[u8]| cell.bytes().all(|byte| byte.is_ascii_digit() || signs.contains(&byte));
    if !cell.is_empty() && is_made_of(b"") {
        return Ok(decimal::parse(cell).into());
    } else if is_made_of(b"-") && cell.rfind('-') > Some(0) {
        return invalid(cell, "a difference, a range or a date? Write the number itself");
    } else if cell.starts_with('(') && is_made_of(b"()") {
        return invalid(
            cell,
            "in a spreadsheet these brackets may be a minus; write the number with its sign",
        );
    }
    let mut reader = Reader::new(cell, context);
    if matches!(reader.cursor.token, Token::End | Token::Letter(_) | Token::Other) {
        return expected(cell, "an integer");
    }
    let tree = reader.constant(Reach::Far)?;
    if reader.cursor.token != Token::End {
        return reader.unexpected("only digits in a number");
    }
    context.doubt_unless(tree.is_a_number());
    exact(&tree, &mut context.attempt)
}
