//! A congruence as two bare numbers.

use super::cells::{Separator, cells};
use super::pair::{Pair, number, pair};
use crate::big::IBig;
use crate::crt::Congruence;
use crate::parse::{blanks, span, unsigned};
use crate::system::read::context::Context;
use crate::system::read::tokens::number::{GROUPED, is_a_group};
use crate::system::refusal::{Read, expected, invalid};
use std::cmp::Ordering;

/// Which of two bare numbers comes first.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Order {
    ResidueFirst,
    ModulusFirst,
}

/// Reads pairs in one order, and watches for signs that the other was meant.
pub(crate) struct Columns {
    order: Order,
    pairs: usize,
    /// How many pairs have a residue above their modulus.
    inverted: usize,
}

impl Columns {
    pub(crate) fn new(order: Order) -> Self {
        Self { order, pairs: 0, inverted: 0 }
    }

    pub(crate) fn note(&self) -> Option<String> {
        let cure = match self.order {
            Order::ResidueFirst => "if the modulus stands first, give --modulus-first",
            Order::ModulusFirst => "if the residue stands first, leave out --modulus-first",
        };
        (self.pairs > 0 && self.inverted == self.pairs).then(|| {
            format!("the columns look swapped, as every residue is above its modulus; {cure}")
        })
    }

    /// The residue, and then the modulus.
    fn arrange<T>(&self, first: T, second: T) -> (T, T) {
        if self.order == Order::ResidueFirst { (first, second) } else { (second, first) }
    }

    /// Counts a pair, by how its residue compares with its modulus.
    fn count(&mut self, residue: Ordering) {
        self.pairs += 1;
        self.inverted += usize::from(residue.is_gt());
    }

    /// The quick way through [`Self::line`] for the line that programs write: two 64-bit integers
    /// alone.
    pub(crate) fn plain_line<'a>(&mut self, input: &'a str) -> Option<(&'a str, Congruence)> {
        let (rest, first) = unsigned("")(input).ok()?;
        let rest = blanks(rest.strip_prefix([' ', ',', '\t'])?);
        let (rest, second) = unsigned("")(rest).ok().filter(|_| !rest.starts_with('0'))?;
        let (residue, modulus) = self.arrange(first, second);
        let pair = Congruence::new(residue, modulus).ok().filter(|_| rest.starts_with('\n'))?;
        self.count(residue.cmp(&modulus));
        Some((rest, pair))
    }

    /// The congruence of a line that [`two_cells`] takes.
    pub(crate) fn line<'a>(
        &mut self,
        line: &'a str,
        context: &mut Context,
    ) -> Read<'a, Option<Pair<'a>>> {
        two_cells(line, context)?.map(|cells| self.pair(cells, context)).transpose()
    }

    pub(crate) fn pair<'a>(
        &mut self,
        (first, second): (&'a str, &'a str),
        context: &mut Context,
    ) -> Read<'a, Pair<'a>> {
        let (residue, modulus) = self.arrange(first, second);
        if self.order == Order::ResidueFirst && modulus == "0" {
            return invalid(
                modulus,
                "a modulus must be at least 1; if it stands first, give --modulus-first",
            );
        }
        let pair = pair(residue, modulus, context)?;
        self.count(pair.linear.b.cmp(pair.linear.m.as_ibig()));
        Ok(pair)
    }
}

/// The numbers of a line that is just two runs of digits, of any length. Such a line has no markup,
/// so this spares it the many passes that look for some.
pub(crate) fn two_plain_numbers(line: &str) -> Option<(&str, &str)> {
    let (first, rest) = span(line, |byte| byte.is_ascii_digit());
    let second = rest.strip_prefix([' ', ',', '\t'])?;
    let is_plain =
        |number: &str| !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit());
    (!first.is_empty() && is_plain(second) && !second.starts_with('0')).then_some((first, second))
}

/// The order in which the residue is below the modulus in every line, if there is one.
pub(crate) fn evident_order<'a>(
    lines: impl Iterator<Item = &'a str>,
    context: &mut Context,
) -> Read<'a, Option<Order>> {
    let (mut rises, mut falls) = (true, true);
    for line in lines {
        if let Some((first, second)) = two_cells(line, context)? {
            let order = number(first, context)?.cmp(&number(second, context)?);
            (rises, falls) = (rises && order.is_lt(), falls && order.is_gt());
        }
    }
    Ok(rises.then_some(Order::ResidueFirst).or(falls.then_some(Order::ModulusFirst)))
}

/// The numbers of `2 3`, `2,3` or `(2, 3)`; or none, for a row with nothing in it.
fn two_cells<'a>(line: &'a str, context: &mut Context) -> Read<'a, Option<(&'a str, &'a str)>> {
    let cells = bare_cells(line)?;
    let is_filled = |cell: &&str| !cell.is_empty();
    let (Some(first), Some(last)) =
        (cells.iter().position(is_filled), cells.iter().rposition(is_filled))
    else {
        return Ok(None);
    };
    if !starts_as_a_number(cells[first]) {
        return expected(
            cells[first],
            "a congruence such as `x = 2 (mod 3)` or `2 3`, or a header with `residue` and `modulus`",
        );
    }
    match cells[first..=last] {
        // In `1,000` the second half is no number.
        [first, second] if second.len() == 3 && is_a_group(second) => invalid(first, GROUPED),
        [first, second] if second.starts_with('+') && first.parse::<IBig>().is_err() => {
            invalid(first, "one number or two? Divide the two with a comma, and leave out the plus")
        }
        [first, second] => Ok(Some((first, second))),
        [lone] => number(lone, context).and_then(|_| expected(&line[line.len()..], "a modulus")),
        ref many => match many.iter().find(|cell| !cell.is_empty() && !starts_as_a_number(cell)) {
            Some(other) => expected(other, "`mod`, or just two numbers"),
            None => invalid(
                cells[first],
                "more than two columns is ambiguous; write numbers with digits only (1000, not 1,000), \
                 or add a header with `residue` and `modulus`",
            ),
        },
    }
}

/// The cells of a line, without the parentheses of a tuple.
fn bare_cells(line: &str) -> Read<'_, Vec<&str>> {
    let tuple =
        line.trim().trim_end_matches(',').strip_prefix('(').and_then(|l| l.strip_suffix(')'));
    let inside = tuple.filter(|inside| inside.find('(') <= inside.find(')')).unwrap_or(line);
    // Spaces around an operator divide no cells.
    let is_an_operator = |word| matches!(word, "+" | "-" | "*" | "·" | "×" | "^" | "**");
    let has_operator = inside.split_whitespace().skip(1).any(is_an_operator);
    Ok(cells(inside, if has_operator { Separator::Only(',') } else { Separator::Any })?.1)
}

fn starts_as_a_number(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '-' | '+' | '.' | '('))
}
