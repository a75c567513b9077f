//! A circuit, and what one press of its button does.

use crate::budget::{Meter, OutOfBudget};
use crate::orbit::Orbit;
use std::ops::Range;
use sunzi::prelude::*;

/// The most pulses under way at once: about 100 MB of them.
const MOST_PULSES: usize = 1 << 22;

/// Module 0 is the broadcaster.
#[derive(Clone, Debug)]
pub(super) struct Circuit {
    pub(super) modules: Vec<Module>,
    /// The length of a state.
    pub(super) bits: usize,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Module {
    pub(super) name: String,
    pub(super) kind: Kind,
    /// In increasing order, each once.
    pub(super) inputs: Vec<usize>,
    pub(super) outputs: Vec<Wire>,
    /// Its bits of the state: whether a flip-flop is on, or what a conjunction last heard from each input.
    pub(super) memory: Range<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Kind {
    Broadcaster,
    FlipFlop,
    Conjunction,
    #[default]
    Sink,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Wire {
    pub(super) target: usize,
    /// Where the target remembers this wire, if it is a conjunction.
    pub(super) bit: usize,
}

pub(super) type State = Vec<bool>;

/// Why a press did not end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Halt {
    Endless,
    Flood,
    OutOfBudget(OutOfBudget),
}

impl Halt {
    pub(super) fn after(self, press: u64) -> PuzzleError {
        match self {
            Self::Endless => {
                PuzzleError::NoSolution(format!("press {press} never ends: its pulses repeat"))
            }
            Self::Flood => PuzzleError::Limit(format!(
                "press {press} has more than {MOST_PULSES} pulses under way"
            )),
            Self::OutOfBudget(error) => {
                PuzzleError::OutOfBudget(format!("in press {press}: {error}"))
            }
        }
    }
}

impl Circuit {
    pub(super) fn find(&self, name: &str) -> Option<usize> {
        self.modules.iter().position(|module| module.name == name)
    }

    pub(super) fn at_rest(&self) -> State {
        vec![false; self.bits]
    }

    /// The module, and all from which a pulse can reach it. Nothing else has any effect on these.
    pub(super) fn upstream(&self, module: usize) -> Vec<bool> {
        let (mut found, mut pending) = (vec![false; self.modules.len()], vec![module]);
        while let Some(module) = pending.pop() {
            if !std::mem::replace(&mut found[module], true) {
                pending.extend(&self.modules[module].inputs);
            }
        }
        found
    }

    /// The modules that lead to the goal or to a loop. The others can neither reach the goal, nor
    /// keep a press from ending.
    pub(super) fn live(&self, goal: usize) -> Vec<bool> {
        let mut exits = vec![0; self.modules.len()];
        self.modules.iter().flat_map(|module| &module.inputs).for_each(|&input| exits[input] += 1);
        exits[goal] += 1;
        let mut dead_ends = exits.iter().positions(|&exits| exits == 0).collect_vec();
        while let Some(module) = dead_ends.pop() {
            for &input in &self.modules[module].inputs {
                exits[input] -= 1;
                dead_ends.extend((exits[input] == 0).then_some(input));
            }
        }
        exits.into_iter().map(|exits| exits > 0).collect()
    }

    /// Presses the button. Only the `active` modules answer; `watch` sees each pulse and whether it is
    /// high, and ends the press by returning true, which is then the result.
    ///
    /// Pulses are handled in the order sent, so they come in waves. A wave and the state decide all
    /// that follows; Brent's marker, as in `cycle`, sees when they repeat.
    fn press(
        &self,
        state: &mut State,
        active: &[bool],
        meter: &mut Meter,
        mut watch: impl FnMut(Wire, bool) -> bool,
    ) -> Result<bool, Halt> {
        let (mut wave, mut next) = (Vec::with_capacity(32), Vec::with_capacity(32));
        wave.push((Wire { target: 0, bit: 0 }, false));
        let (mut marker, mut waves) = (None, 0_u64);
        while !wave.is_empty() {
            let mut work = 1 + self.bits / 64;
            for (wire, is_high) in wave.drain(..) {
                if watch(wire, is_high) {
                    return Ok(true);
                }
                let module = &self.modules[wire.target];
                work += 1 + module.memory.len() / 16;
                if module.kind == Kind::Conjunction {
                    state[wire.bit] = is_high;
                }
                let sends_high = match module.kind {
                    _ if !active[wire.target] => continue,
                    Kind::FlipFlop if !is_high => {
                        state[module.memory.start] ^= true;
                        state[module.memory.start]
                    }
                    Kind::Conjunction => state[module.memory.clone()].contains(&false),
                    Kind::Broadcaster => is_high,
                    Kind::FlipFlop | Kind::Sink => continue,
                };
                next.extend(module.outputs.iter().map(|&wire| (wire, sends_high)));
                if next.len() > MOST_PULSES {
                    return Err(Halt::Flood);
                }
            }
            meter.spend(work as u64).map_err(Halt::OutOfBudget)?;
            std::mem::swap(&mut wave, &mut next);
            waves += 1;
            if marker.as_ref().is_some_and(|(pulses, bits)| *pulses == wave && bits == state) {
                return Err(Halt::Endless);
            }
            // Ordinary presses are over before the first marker is set.
            if waves >= 64 && waves.is_power_of_two() {
                marker = Some((wave.clone(), state.clone()));
            }
        }
        Ok(false)
    }

    /// Presses the button, and says whether the goal gets a low pulse.
    pub(super) fn sends_low(
        &self,
        state: &mut State,
        goal: usize,
        active: &[bool],
        meter: &mut Meter,
    ) -> Result<bool, Halt> {
        meter.spend(16).map_err(Halt::OutOfBudget)?;
        self.press(state, active, meter, |wire, is_high| wire.target == goal && !is_high)
    }

    /// Presses the button until the state repeats, or `presses` times. `watch` sees each pulse with
    /// the number of its press, counted from 0. `None` marks a halt, and is in no orbit that is returned.
    pub(super) fn trace(
        &self,
        presses: u64,
        active: &[bool],
        meter: &mut Meter,
        mut watch: impl FnMut(usize, Wire, bool),
    ) -> Result<Orbit<Option<State>>, Halt> {
        let (mut press, mut halt) = (0, None);
        let step = |state: &Option<State>| {
            let mut state = state.clone()?;
            let seen = |wire, is_high| {
                watch(press, wire, is_high);
                false
            };
            // A state costs its bytes, so that the budget bounds the memory too.
            let outcome = self.press(&mut state, active, meter, seen);
            halt = outcome
                .and_then(|_| meter.spend(self.bits as u64 + 128).map_err(Halt::OutOfBudget))
                .err();
            press += 1;
            halt.is_none().then_some(state)
        };
        let orbit = orbit::trace(presses, Some(self.at_rest()), step, u64::MAX)
            .map_err(Halt::OutOfBudget)?;
        halt.map_or(Ok(orbit), Err)
    }
}
