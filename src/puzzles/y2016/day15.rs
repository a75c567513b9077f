//! A capsule that falls through the slots of spinning discs.
//!
//! Released at time t, the capsule reaches disc n at t + n, and passes if the disc then stands at
//! position 0: start + t + n ≡ 0 (mod size). That is one congruence for each disc, and the sizes
//! need not be prime.

mod explain;

use crate::big::{BigCongruence, Method};
use crate::parse::distinct;
use crate::parse::lenient::{lines, token};
use crate::puzzles::congruences::{self, BUDGET};
use sunzi::prelude::*;

const EXTRA_SIZE: u64 = 11;

/// The discs.
#[derive(Clone, Debug)]
pub struct Sculpture {
    discs: Vec<Disc>,
    /// The number of positions on the extra disc of part 2.
    pub extra_size: u64,
    /// Where that disc stands at time 0.
    pub extra_start: u64,
    /// How the congruences are solved.
    pub method: Method,
    /// The steps allowed to a method other than `auto` and `tree`. A step is a stride of the sieve, or
    /// about as much work of another method.
    pub budget: u64,
}

#[derive(Clone, Copy, Debug)]
struct Disc {
    number: i128,
    /// At least 1.
    size: u64,
    /// The position at time 0, not yet reduced.
    start: i128,
}

impl Disc {
    /// The release times that pass this disc, as (residue, modulus).
    fn opening(self) -> (i128, u64) {
        (-self.start - self.number, self.size)
    }
}

/// Reads one disc a line.
pub fn parse(text: &str) -> Result<Sculpture, ParseError> {
    let discs = parse::all(text, discs)?;
    Ok(Sculpture {
        discs,
        extra_size: EXTRA_SIZE,
        extra_start: 0,
        method: Method::Auto,
        budget: BUDGET,
    })
}

fn discs(input: &str) -> Parsed<'_, Vec<Disc>> {
    let mut number =
        checked(unsigned("a disc number"), distinct(), "an earlier disc has this number");
    let mut size = checked(unsigned("a size"), |&size| size > 0, "a disc has at least 1 position");
    lines(move |input| {
        let (rest, number) = number(token("Disc #")(input)?.0)?;
        let (rest, size) = size(token(" has ")(rest)?.0)?;
        let (rest, time) = unsigned("a time")(token(" positions; at time=")(rest)?.0)?;
        let (rest, position) = unsigned("a position")(token(", it is at position ")(rest)?.0)?;
        let start = i128::from(position) - i128::from(time);
        Ok((opt(token(".")).parse(rest)?.0, Disc { number: number.into(), size, start }))
    })(input)
}

/// The first release time at which the capsule passes every disc.
pub fn part1(sculpture: &Sculpture) -> Result<UBig, PuzzleError> {
    line_up(sculpture, None).map(congruences::earliest)
}

/// The same, with one more disc below the last.
pub fn part2(sculpture: &Sculpture) -> Result<UBig, PuzzleError> {
    line_up(sculpture, Some(extra(sculpture)?)).map(congruences::earliest)
}

fn extra(sculpture: &Sculpture) -> Result<Disc, PuzzleError> {
    let last = sculpture.discs.iter().map(|disc| disc.number).max().unwrap_or(0);
    match sculpture.extra_size {
        0 => Err(PuzzleError::Invalid("extra_size must be at least 1".into())),
        size => Ok(Disc { number: last + 1, size, start: sculpture.extra_start.into() }),
    }
}

fn line_up(sculpture: &Sculpture, extra: Option<Disc>) -> Result<BigCongruence, PuzzleError> {
    let discs = sculpture.discs.iter().copied().chain(extra);
    let name = |index| format!("disc #{}", discs.clone().nth(index).map_or(0, |disc| disc.number));
    congruences::line_up(
        discs.clone().map(Disc::opening),
        (sculpture.method, sculpture.budget),
        name,
    )
}

register!("2016", day15, "spinning discs", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2016-15.txt"),
    explain: explain::explain,
    constants: [extra_size = EXTRA_SIZE, extra_start = 0, budget = BUDGET],
    method: |sculpture| &mut sculpture.method,
);
