//! The first low pulse from a conjunction, found from the cycles of what feeds it.
//!
//! Each input depends only on the modules upstream of it, its *cone*. So each cone is simulated alone
//! until it repeats, which gives the presses during which that input is ever high. Only a press that
//! is in all these sets can send the low pulse. It still may not: one input can fall before another
//! rises. So the whole state before such a press is put together from the cones, and the press is
//! replayed in full. If every candidate of one common period fails, all later ones do.

use super::circuit::{Circuit, Kind, State};
use crate::budget::Meter;
use crate::cycle::Cycle;
use crate::orbit::Orbit;
use crate::periodic::{Periodic, PeriodicError};
use sunzi::prelude::*;

/// How many presses are replayed before plain simulation takes over.
const MOST_CANDIDATES: u64 = 1000;

/// What one input of the conjunction does. Presses count from 0.
pub(super) struct Cone {
    pub(super) input: usize,
    pub(super) cycle: Cycle,
    /// The presses of the tail and the first lap in which the input is high at some moment.
    pub(super) high_in: Vec<u64>,
    orbit: Orbit<Option<State>>,
}

impl Cone {
    fn presses(&self) -> Result<Periodic, PeriodicError> {
        let Cycle { tail, period } = self.cycle;
        let (once, recurring) = self.high_in.split_at(self.high_in.partition_point(|&t| t < tail));
        Periodic::allowed(period, recurring)?.starting_at(&tail, once)
    }

    /// The cone's bits before a press, and false for those that it does not decide.
    fn state_before(&self, press: u128) -> impl Iterator<Item = &bool> {
        self.orbit.states()[self.cycle.earliest(press) as usize].iter().flatten()
    }
}

/// The cones, if the goal hears one conjunction alone and every press is known to end: every loop
/// of the circuit is then in a cone, and each cone has come round without a halt.
pub(super) fn cones(
    circuit: &Circuit,
    goal: usize,
    live: &[bool],
    meter: &mut Meter,
) -> Option<Vec<Cone>> {
    let &[hub] = &circuit.modules[goal].inputs[..] else { return None };
    let hub = &circuit.modules[hub];
    if hub.kind != Kind::Conjunction || circuit.upstream(goal) != live {
        return None;
    }
    let wires: usize = circuit.modules.iter().map(|module| 1 + module.inputs.len()).sum();
    let cone = |(&input, bit): (&usize, usize)| {
        meter.spend(wires as u64 + 1000).ok()?;
        let mut high_in = Vec::new();
        let orbit =
            circuit.trace(u64::MAX, &circuit.upstream(input), meter, |press, wire, is_high| {
                let is_heard =
                    wire.bit == bit && circuit.modules[wire.target].memory.contains(&bit);
                if is_high && is_heard && high_in.last() != Some(&(press as u64)) {
                    high_in.push(press as u64);
                }
            });
        let orbit = orbit.ok()?;
        let starts_high = orbit.states().iter().flatten().positions(|state| state[bit]);
        let high_in =
            high_in.into_iter().merge(starts_high.map(|press| press as u64)).dedup().collect();
        Some(Cone { input, cycle: orbit.cycle()?, high_in, orbit })
    };
    hub.inputs.iter().zip(hub.memory.clone()).map(cone).collect()
}

/// The verdict, or `None` if the cycles cannot give one.
pub(super) fn first_press(
    circuit: &Circuit,
    goal: usize,
    live: &[bool],
    budget: u64,
) -> Option<Result<u128, PuzzleError>> {
    let mut meter = Meter::new(budget);
    let cones = cones(circuit, goal, live, &mut meter)?;
    let sets: Vec<_> = cones.iter().map(Cone::presses).collect::<Result<_, _>>().ok()?;
    let tail = cones.iter().map(|cone| cone.cycle.tail).max().unwrap_or(0);
    let period = egcd::lcm_all(cones.iter().map(|cone| cone.cycle.period));
    let end = period.and_then(|period| period.checked_add(tail.into()));
    for (tried, candidate) in (0..).zip(periodic::times(&sets, budget / MOST_CANDIDATES)) {
        let press = match candidate {
            Ok(press) if end.is_some_and(|end| press >= end) => break,
            Ok(press) if tried < MOST_CANDIDATES => press,
            Err(error @ PeriodicError::Overflow) => return Some(Err(error.into())),
            _ => return None,
        };
        let mut state = circuit.at_rest();
        for cone in &cones {
            meter.spend(state.len() as u64).ok()?;
            state.iter_mut().zip(cone.state_before(press)).for_each(|(bit, known)| *bit |= known);
        }
        if circuit.sends_low(&mut state, goal, live, &mut meter).ok()? {
            return Some(press.checked_add(1).ok_or(PeriodicError::Overflow.into()));
        }
    }
    let hub = &circuit.modules[circuit.modules[goal].inputs[0]].name;
    Some(Err(PuzzleError::NoSolution(format!(
        "{hub} never hears a pulse while all its inputs are high"
    ))))
}
