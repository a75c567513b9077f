//! The grammar of the notes: six lines for each monkey.

use super::{Monkey, Operation};
use crate::parse::invalid;
use crate::parse::lenient::{line_end, lines, list, token};
use sunzi::prelude::*;

/// A monkey's number, and where it is written.
type Mention<'a> = (&'a str, u64);

pub(super) fn monkeys(input: &str) -> Parsed<'_, Vec<Monkey>> {
    let items = alt((list(",", unsigned("a worry level")), nom::combinator::success(Vec::new())));
    let divisor = checked(unsigned("a divisor"), |&n| n > 0, "a divisor must be at least 1");
    let (rest, notes) = lines((
        delimited(token("Monkey "), mention, (token(":"), line_end)),
        delimited(token("Starting items:"), items, line_end),
        delimited(token("Operation: new = "), operation, line_end),
        delimited(token("Test: divisible by "), divisor, line_end),
        delimited(token("If true: throw to monkey "), mention, line_end),
        preceded(token("If false: throw to monkey "), mention),
    ))(input)?;
    let (count, mut monkeys) = (notes.len() as u64, Vec::new());
    for (number, (own, items, operation, divisor, passed, failed)) in (0..).zip(notes) {
        if own.1 != number {
            return invalid(own.0, "the monkeys are numbered 0, 1, 2 and so on, in order");
        }
        let target = |(at, target)| match target {
            _ if target >= count => invalid(at, "there is no such monkey"),
            _ if target == number => invalid(at, "a monkey does not throw to itself"),
            _ => Ok(target as usize),
        };
        let (passed, failed) = (target(passed)?, target(failed)?);
        monkeys.push(Monkey { items, operation, divisor, targets: [failed, passed] });
    }
    Ok((rest, monkeys))
}

fn mention(input: &str) -> Parsed<'_, Mention<'_>> {
    unsigned("a monkey's number").map(|number| (input, number)).parse(input)
}

fn operation(input: &str) -> Parsed<'_, Operation> {
    let operand =
        || named("`old` or a number", alt((token("old").map(|()| None), unsigned("").map(Some))));
    let is_product =
        named("`+` or `*`", alt((token("*").map(|()| true), token("+").map(|()| false))));
    let (rest, operation) = match (operand(), is_product, operand()).parse(input)? {
        (_, (Some(_), _, Some(_))) => return invalid(input, "an operation must use `old`"),
        (rest, (None, true, None)) => (rest, Operation::Square),
        (rest, (None, false, None)) => (rest, Operation::Multiply(2)),
        (rest, (Some(n), true, _) | (_, true, Some(n))) => (rest, Operation::Multiply(n)),
        (rest, (Some(n), false, _) | (_, false, Some(n))) => (rest, Operation::Add(n)),
    };
    Ok((rest, operation))
}
