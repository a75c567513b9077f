//! Claw machines with two buttons, each of which moves the claw by a fixed step.
//!
//! Pressing A x times and B y times gives a linear equation for each axis. If the steps are not
//! parallel, Cramer's rule gives the only solution, which must be whole and within the caps. If they
//! are parallel, one equation is enough. Its solutions lie on a line, and the cost is linear along
//! that line, so the cheapest solution is at one of its ends.

mod explain;

use crate::diophantine::DiophantineError;
use crate::parse::lenient::{line_end, lines, token};
use sunzi::prelude::*;

const COSTS: [u64; 2] = [3, 1];
const PRESSES: u64 = 100;
const OFFSET: u64 = 10_000_000_000_000;

/// The machines.
#[derive(Clone, Debug)]
pub struct Arcade {
    machines: Vec<Machine>,
    /// The tokens for one press of A.
    pub cost_a: u64,
    /// The tokens for one press of B.
    pub cost_b: u64,
    /// The most presses of each button in part 1.
    pub presses: u64,
    /// How much further part 2 puts each prize, on both axes.
    pub offset: u64,
}

/// Each field is along x and along y.
#[derive(Clone, Copy, Debug)]
struct Machine {
    a: [u64; 2],
    b: [u64; 2],
    prize: [u64; 2],
}

type Vector = [u128; 2];

/// Reads three lines for each machine: `Button A: X+9, Y+3`, `Button B: …` and `Prize: X=8, Y=5`.
pub fn parse(text: &str) -> Result<Arcade, ParseError> {
    let machines = parse::all(text, |text| lines(machine)(text))?;
    Ok(Arcade { machines, cost_a: COSTS[0], cost_b: COSTS[1], presses: PRESSES, offset: OFFSET })
}

fn machine(input: &str) -> Parsed<'_, Machine> {
    let (rest, a) = point(input, "Button A: X+", ", Y+")?;
    let (rest, b) = point(line_end(rest)?.0, "Button B: X+", ", Y+")?;
    let (rest, prize) = point(line_end(rest)?.0, "Prize: X=", ", Y=")?;
    Ok((rest, Machine { a, b, prize }))
}

/// Two numbers, each after its label. Inlined, so that the labels are compared as constants.
#[inline(always)]
fn point<'a>(input: &'a str, x: &'static str, y: &'static str) -> Parsed<'a, [u64; 2]> {
    let (rest, x) = unsigned("a distance")(token(x)(input)?.0)?;
    let (rest, y) = unsigned("a distance")(token(y)(rest)?.0)?;
    Ok((rest, [x, y]))
}

/// The fewest tokens that win every prize that can be won within the cap on presses.
pub fn part1(arcade: &Arcade) -> Result<UBig, PuzzleError> {
    tokens(arcade, 0, arcade.presses.into())
}

/// The same with the prizes further away, and no cap.
pub fn part2(arcade: &Arcade) -> Result<UBig, PuzzleError> {
    tokens(arcade, arcade.offset, u128::MAX)
}

fn tokens(arcade: &Arcade, offset: u64, cap: u128) -> Result<UBig, PuzzleError> {
    // The presses are added up in 128 bits, and paid for at the end. Any that would overflow those
    // sums are paid for at once.
    let (mut paid, mut unpaid) = (UBig::ZERO, [0_u128; 2]);
    for machine in &arcade.machines {
        let Some([a, b]) = cheapest(arcade, machine, offset, cap)? else { continue };
        match (unpaid[0].checked_add(a), unpaid[1].checked_add(b)) {
            (Some(a), Some(b)) => unpaid = [a, b],
            _ => paid += cost(arcade, [a, b]),
        }
    }
    Ok(paid + cost(arcade, unpaid))
}

fn cost(arcade: &Arcade, [a, b]: [u128; 2]) -> UBig {
    UBig::from(a) * arcade.cost_a + UBig::from(b) * arcade.cost_b
}

/// The presses of A and of B that win at the least cost, if any win.
fn cheapest(
    arcade: &Arcade,
    machine: &Machine,
    offset: u64,
    cap: u128,
) -> Result<Option<[u128; 2]>, PuzzleError> {
    let [a, b] = [machine.a, machine.b].map(|step| step.map(u128::from));
    let prize = machine.prize.map(|place| u128::from(place) + u128::from(offset));
    if a[0] * b[1] != a[1] * b[0] {
        return Ok(cramer(a, b, prize)?.filter(|presses| presses[0].max(presses[1]) <= cap));
    }
    if prize == [0, 0] {
        return Ok(Some([0, 0]));
    }
    // An axis along which the prize lies away. More presses than that distance can only be idle.
    let axis = usize::from(prize[0] == 0);
    let allowed = || 0..=cap.min(prize[axis]);
    let line = match diophantine::solve(a[axis], b[axis], prize[axis]) {
        Err(DiophantineError::NoSolution { .. }) => return Ok(None),
        line => line?.within(allowed(), allowed())?,
    };
    let ends = line.first.into_iter().chain(line.last).map(|(a, b)| [a as u128, b as u128]);
    let reach = |&[m, n]: &[u128; 2]| UBig::from(m) * a[1 - axis] + UBig::from(n) * b[1 - axis];
    Ok(ends.filter(|end| reach(end) == prize[1 - axis].into()).min_by_key(|&end| cost(arcade, end)))
}

/// The only solution for steps that are not parallel, if it is whole and not negative.
fn cramer(a: Vector, b: Vector, prize: Vector) -> Result<Option<[u128; 2]>, DiophantineError> {
    // The sign and the size of a cross product. Only a prize past 2⁶⁴ can overflow it.
    let cross = |u: Vector, v: Vector| match (u[0].checked_mul(v[1]), u[1].checked_mul(v[0])) {
        (Some(plus), Some(minus)) => Ok((plus < minus, plus.abs_diff(minus))),
        _ => Err(DiophantineError::Overflow),
    };
    let (is_negative, determinant) = cross(a, b)?;
    let presses = |(sign, area): (bool, u128)| {
        let (presses, rest) = egcd::div_rem(area, determinant);
        (rest == 0 && (sign == is_negative || area == 0)).then_some(presses)
    };
    Ok(presses(cross(prize, b)?).zip(presses(cross(a, prize)?)).map(<[u128; 2]>::from))
}

register!("2024", day13, "claw machines", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2024-13.txt"),
    explain: explain::explain,
    constants: [cost_a = COSTS[0], cost_b = COSTS[1], presses = PRESSES, offset = OFFSET],
);
