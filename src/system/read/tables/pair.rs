//! Two cells as a congruence.

use crate::big::{IBig, decimal};
use crate::system::condition::Linear;
use crate::system::evaluate::{as_modulus, exact};
use crate::system::read::context::{Context, Reading};
use crate::system::read::expressions::{Reach, Reader};
use crate::system::read::tokens::Token;
use crate::system::refusal::{Read, expected, invalid};
use crate::system::tree::{Clause, Tree};

/// A congruence, and the cells that it was read from.
pub(crate) struct Pair<'a> {
    pub(crate) linear: Linear,
    pub(crate) reading: Reading,
    residue: Tree<'a>,
    modulus: Tree<'a>,
}

impl<'a> Pair<'a> {
    pub(crate) fn clause(&self) -> Clause<'a> {
        Clause::of_x(self.residue.at, vec![self.residue.clone()], self.modulus.clone().fenced())
    }
}

pub(crate) fn pair<'a>(residue: &'a str, m: &'a str, context: &mut Context) -> Read<'a, Pair<'a>> {
    let residue = expression(residue, context)?;
    let value = exact(&residue, &mut context.attempt)?;
    let modulus = expression(m, context)?;
    let linear = Linear::of_x(value, as_modulus(m, exact(&modulus, &mut context.attempt)?)?);
    Ok(Pair { linear, reading: context.take_reading(), residue, modulus })
}

/// The value of the expression that fills a cell.
pub(crate) fn number<'a>(cell: &'a str, context: &mut Context) -> Read<'a, IBig> {
    exact(&expression(cell, context)?, &mut context.attempt)
}

/// pandas writes 2 as `2.0` in a column of floats. Up to 15 digits, a float has lost none of them.
fn without_a_zero_fraction(cell: &str) -> &str {
    let is_exact = |whole: &&str| {
        let digits = whole.strip_prefix('-').unwrap_or(whole);
        (1..=15).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    cell.strip_suffix(".0").filter(is_exact).unwrap_or(cell)
}

fn expression<'a>(cell: &'a str, context: &mut Context) -> Read<'a, Tree<'a>> {
    let cell = without_a_zero_fraction(cell);
    let is_made_of =
        |signs: &[u8]| cell.bytes().all(|byte| byte.is_ascii_digit() || signs.contains(&byte));
    if !cell.is_empty() && is_made_of(b"") {
        return Ok(Tree::number(cell, decimal::parse(cell)));
    } else if is_made_of(b"-") && cell.rfind('-') > Some(0) {
        return invalid(cell, "a difference, a range or a date? Write the number itself");
    } else if cell.starts_with('(') && cell.ends_with(')') && is_made_of(b"()") {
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
    // With arithmetic in a cell, the user may have meant the cell to end elsewhere.
    if !tree.is_a_number() {
        context.doubt();
    }
    Ok(tree)
}
