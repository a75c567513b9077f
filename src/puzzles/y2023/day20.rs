//! Pulses through a circuit of flip-flops and conjunctions, one press of a button at a time.
//!
//! Between presses the circuit is in one of finitely many states, so simulating it finds the press
//! that sends `rx` a low pulse, or a repeat that proves there is none. Official inputs take far too
//! long for that: there, a conjunction before `rx` waits for several counters to line up. The
//! solver checks that the circuit has this shape, and then finds the press from the counters'
//! cycles. If the wiring itself shows those cycles, it computes both answers from the wiring alone.

mod circuit;
mod counters;
mod explain;
mod join;
mod wiring;

use crate::budget::Meter;
use circuit::{Circuit, Halt, State};
use sunzi::prelude::*;

const PRESSES: u64 = 1000;
const BUDGET: u64 = 500_000_000;

/// The modules and their wires.
#[derive(Clone, Debug)]
pub struct Machine {
    circuit: Circuit,
    /// The circuit's binary counters, if it has the shape of an official input.
    counters: Option<Vec<counters::Counter>>,
    /// The presses of part 1.
    pub presses: u64,
    /// The work that a simulation may do, counted in pulses and in states kept.
    pub budget: u64,
}

/// Reads one module a line: `broadcaster -> a, b`, `%a -> b` or `&b -> rx`.
pub fn parse(text: &str) -> Result<Machine, ParseError> {
    let circuit = parse::all(text, wiring::circuit)?;
    let counters = counters::recognise(&circuit);
    Ok(Machine { circuit, counters, presses: PRESSES, budget: BUDGET })
}

/// The number of low pulses times the number of high pulses, over all the presses.
pub fn part1(machine: &Machine) -> Result<UBig, PuzzleError> {
    let [low, high] = match &machine.counters {
        Some(counters) => counters::pulses(counters, machine.presses),
        None => count_pulses(machine)?,
    };
    Ok(UBig::from(low) * high)
}

fn count_pulses(machine: &Machine) -> Result<[u128; 2], PuzzleError> {
    let (circuit, mut meter) = (&machine.circuit, Meter::new(machine.budget));
    let mut pulses = Vec::<[u64; 2]>::new();
    let everything = vec![true; circuit.modules.len()];
    let count = |press: usize, _, is_high| {
        pulses.resize(press + 1, [0; 2]);
        pulses[press][usize::from(is_high)] += 1;
    };
    let orbit = circuit.trace(machine.presses, &everything, &mut meter, count);
    let visits = orbit.map_err(|halt| halt.after(pulses.len() as u64))?.visits().collect_vec();
    let total = |level: usize| {
        pulses
            .iter()
            .zip(&visits)
            .map(|(sent, &times)| u128::from(sent[level]) * u128::from(times))
            .sum::<u128>()
    };
    Ok([total(0), total(1)])
}

/// The first press that sends `rx` a low pulse.
pub fn part2(machine: &Machine) -> Result<u128, PuzzleError> {
    let circuit = &machine.circuit;
    if let Some(counters) = &machine.counters {
        return counters::first_press(counters).ok_or(periodic::PeriodicError::Overflow.into());
    }
    let rx =
        circuit.find("rx").ok_or_else(|| PuzzleError::NotAsked("no module is named rx".into()))?;
    let live = circuit.live(rx);
    join::first_press(circuit, rx, &live, machine.budget)
        .unwrap_or_else(|| simulate(machine, rx, &live))
}

fn simulate(
    Machine { circuit, budget, .. }: &Machine,
    rx: usize,
    live: &[bool],
) -> Result<u128, PuzzleError> {
    let (mut meter, mut presses) = (Meter::new(*budget), 0);
    // An outcome stays as it is, so it too is a repeat, and ends the search.
    let step = |state: &Result<State, Result<(), Halt>>| {
        let mut state = state.clone()?;
        presses += 1;
        match circuit.sends_low(&mut state, rx, live, &mut meter) {
            Ok(false) => Ok(state),
            outcome => Err(outcome.map(drop)),
        }
    };
    match cycle::nth(Ok(circuit.at_rest()), step, u128::MAX, u64::MAX)? {
        Ok(_) => Err(PuzzleError::NoSolution(
            "the circuit repeats its states without a low pulse to rx".into(),
        )),
        Err(Ok(())) => Ok(presses.into()),
        Err(Err(halt)) => Err(halt.after(presses)),
    }
}

register!("2023", day20, "pulses in a circuit", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2023-20.txt"),
    explain: explain::explain,
    constants: [presses = PRESSES, budget = BUDGET],
);
