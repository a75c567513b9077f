//! Moons that pull on one another, one unit at a time.
//!
//! The three axes never interact, so the whole system repeats at the lcm of their periods. A step
//! can be undone, so the first state to repeat is the starting one. And the motion looks the same
//! backwards in time around any moment at which all moons are at rest. They start at rest. When
//! they are next at rest, at time t, they are either back at the start or halfway round. So the
//! period is t or 2t.

mod explain;

use crate::budget::OutOfBudget;
use crate::parse::lenient::{lines, token};
use sunzi::prelude::*;

const STEPS: u64 = 1000;
const BUDGET: u64 = 2_000_000_000;
const AXES: [char; 3] = ['x', 'y', 'z'];
/// With more moons than this, sorting them beats comparing every pair.
const FEW_MOONS: usize = 32;

/// Where the moons start.
#[derive(Clone, Debug)]
pub struct Moons {
    /// For each axis, every moon's coordinate.
    axes: [Vec<i64>; 3],
    /// The steps after which part 1 takes the energy.
    pub steps: u64,
    /// The work allowed on each axis, counted in pulls of one moon on another.
    pub budget: u64,
}

impl Moons {
    /// The pulls that one step on one axis counts for.
    fn step_cost(&self) -> u64 {
        let count = self.axes[0].len();
        (count * count.min(2 * FEW_MOONS)) as u64
    }
}

/// Reads one `<x=-1, y=0, z=2>` a line.
pub fn parse(text: &str) -> Result<Moons, ParseError> {
    let moons = parse::all(text, moons)?;
    let axes = [0, 1, 2].map(|axis| moons.iter().map(|moon| moon[axis]).collect());
    Ok(Moons { axes, steps: STEPS, budget: BUDGET })
}

fn moons(input: &str) -> Parsed<'_, Vec<[i64; 3]>> {
    let field = |label| preceded(token(label), signed("a coordinate"));
    let moon = (field("<x="), field(", y="), field(", z="), token(">"));
    lines(moon.map(|(x, y, z, ())| [x, y, z]))(input)
}

/// The total energy after the given steps.
///
/// A moon's energy is (|x| + |y| + |z|) × (|vx| + |vy| + |vz|).
pub fn part1(moons: &Moons) -> Result<UBig, PuzzleError> {
    let count = moons.axes[0].len();
    // A state is the positions and then the velocities, or `None` once a position has overflowed.
    let next = |state: &Option<Vec<i64>>| {
        let mut state = state.clone()?;
        let (positions, velocities) = state.split_at_mut(count);
        step(positions, velocities).map(|()| state)
    };
    let mut norms = vec![0_u128; 2 * count];
    for (name, axis) in AXES.into_iter().zip(&moons.axes) {
        let start = Some([axis.clone(), vec![0; count]].concat());
        // Copying the state costs about as much as 64 pulls.
        let state =
            cycle::nth(start, next, moons.steps.into(), moons.budget / (moons.step_cost() + 64));
        let state = state
            .map_err(|_| {
                out_of_budget(
                    moons,
                    name,
                    &format!("has neither taken {} steps nor repeated", moons.steps),
                )
            })?
            .ok_or_else(|| overflow(name))?;
        norms
            .iter_mut()
            .zip(state)
            .for_each(|(norm, value)| *norm += u128::from(value.unsigned_abs()));
    }
    let (potential, kinetic) = norms.split_at(count);
    Ok(potential.iter().zip(kinetic).map(|(&p, &k)| UBig::from(p) * k).sum())
}

/// The number of steps until a state of the moons first repeats.
pub fn part2(moons: &Moons) -> Result<UBig, PuzzleError> {
    (0..3).try_fold(UBig::ONE, |lcm, axis| {
        let period = period(moons, axis)?;
        Ok(&lcm / egcd::gcd(&lcm % period, period) * period)
    })
}

fn period(moons: &Moons, axis: usize) -> Result<u128, PuzzleError> {
    /// The time of the next rest and whether the moons are home then.
    #[inline(always)]
    fn next_rest<S: AsMut<[i64]> + Clone + PartialEq>(
        start: S,
        mut velocities: S,
        steps: u64,
    ) -> Option<Option<(u64, bool)>> {
        let mut positions = start.clone();
        for time in 0..steps {
            step(positions.as_mut(), velocities.as_mut())?;
            if velocities.as_mut().iter().fold(0, |any, v| any | v) == 0 {
                return Some(Some((time + 1, positions == start)));
            }
        }
        Some(None)
    }
    let (start, steps) = (&moons.axes[axis], moons.budget / moons.step_cost());
    // In an array the usual four moons stay in registers.
    let rest = match <[i64; 4]>::try_from(&start[..]) {
        Ok(four) => next_rest(four, [0; 4], steps),
        Err(_) => next_rest(start.clone(), vec![0; start.len()], steps),
    };
    let rest = rest.ok_or_else(|| overflow(AXES[axis]))?;
    let (time, home) = rest.ok_or_else(|| out_of_budget(moons, AXES[axis], "has not repeated"))?;
    Ok(u128::from(time) * if home { 1 } else { 2 })
}

/// One step on one axis, or `None` if a position overflows. A velocity cannot overflow first: it
/// changes by less than the number of moons, and moves the position by all its size.
#[inline(always)]
fn step(positions: &mut [i64], velocities: &mut [i64]) -> Option<()> {
    if positions.len() <= FEW_MOONS {
        for i in 1..positions.len() {
            for j in 0..i {
                let pull = positions[j].cmp(&positions[i]) as i64;
                velocities[i] = velocities[i].wrapping_add(pull);
                velocities[j] = velocities[j].wrapping_sub(pull);
            }
        }
    } else {
        let sorted = positions.iter().copied().zip(0..).sorted_unstable().collect_vec();
        let mut below = 0;
        for together in sorted.chunk_by(|a, b| a.0 == b.0) {
            let above = sorted.len() - below - together.len();
            together.iter().for_each(|&(_, moon): &(_, usize)| {
                velocities[moon] += above as i64 - below as i64
            });
            below += together.len();
        }
    }
    for (position, velocity) in positions.iter_mut().zip(velocities) {
        *position = position.checked_add(*velocity)?;
    }
    Some(())
}

fn overflow(axis: char) -> PuzzleError {
    PuzzleError::Limit(format!("a moon's {axis} coordinate leaves the range of 64 bits"))
}

fn out_of_budget(moons: &Moons, axis: char, state: &str) -> PuzzleError {
    let budget = OutOfBudget { budget: moons.budget };
    PuzzleError::OutOfBudget(format!("the {axis} axis {state}: {budget}"))
}

register!("2019", day12, "orbiting moons", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2019-12.txt"),
    explain: explain::explain,
    constants: [steps = STEPS, budget = BUDGET],
);
