//! The circuit of the official inputs, known by its wiring and solved without a press.
//!
//! ```text
//! broadcaster -> bit 0 -> bit 1 -> … -> top bit      flip-flops, which count the presses in binary
//! the 1 bits of n -> gate -> bit 0, the 0 bits of n  n is odd
//! gate -> inverter -> hub -> rx                      one hub for all the counters
//! ```
//!
//! A carry clears bit 0 first, so the gate first hears all its inputs high when the count is n. Its low
//! pulse then sets the 0 bits and adds 1, which clears the counter within that press. So the inverter is
//! high in each n-th press alone, and for every counter in the same wave: the one that bit 0 sets off.
//! The hub therefore sends one low pulse in each press that is a multiple of every n.
//!
//! That saves thousands of simulated presses. Any other wire would void it, so every wire is checked.

use super::circuit::{Circuit, Kind};
use sunzi::prelude::*;

/// A counter that clears itself.
#[derive(Clone, Debug)]
pub(super) struct Counter {
    pub(super) inverter: usize,
    /// The n above.
    pub(super) period: u64,
}

/// The counters, if the circuit is just those, their hub and `rx`.
pub(super) fn recognise(circuit: &Circuit) -> Option<Vec<Counter>> {
    let rx = circuit.find("rx")?;
    let &[hub] = &circuit.modules[rx].inputs[..] else { return None };
    let mut plan = Plan { circuit, has_role: vec![false; circuit.modules.len()] };
    let starts = plan.targets(0).collect_vec();
    plan.has_role[0] = true;
    plan.assign(hub, Kind::Conjunction, [rx])?;
    plan.assign(rx, Kind::Sink, [])?;
    let counters: Vec<_> =
        starts.into_iter().map(|start| plan.counter(start, hub)).collect::<Option<_>>()?;
    (!counters.is_empty() && !plan.has_role.contains(&false)).then_some(counters)
}

/// The modules that have been matched with the diagram so far.
struct Plan<'c> {
    circuit: &'c Circuit,
    has_role: Vec<bool>,
}

impl Plan<'_> {
    fn targets(&self, module: usize) -> impl Iterator<Item = usize> {
        self.circuit.modules[module].outputs.iter().map(|wire| wire.target)
    }

    fn target(&self, module: usize, kind: Kind) -> Option<usize> {
        self.targets(module).find(|&target| self.circuit.modules[target].kind == kind)
    }

    /// Gives the module a role. It must have no other, be of this kind, and have wires to just these
    /// targets, which must all differ.
    fn assign(
        &mut self,
        module: usize,
        kind: Kind,
        targets: impl IntoIterator<Item = usize>,
    ) -> Option<()> {
        let is_new = !std::mem::replace(&mut self.has_role[module], true);
        let mut count = 0;
        let mut targets = targets.into_iter().inspect(|_| count += 1);
        let is_wired = targets.all(|target| self.targets(module).contains(&target))
            && count == self.circuit.modules[module].outputs.len();
        (is_new && is_wired && self.circuit.modules[module].kind == kind).then_some(())
    }

    fn counter(&mut self, start: usize, hub: usize) -> Option<Counter> {
        let gate = self.target(start, Kind::Conjunction)?;
        let inverter = self.target(gate, Kind::Conjunction)?;
        let chain = std::iter::successors(Some(start), |&bit| self.target(bit, Kind::FlipFlop));
        let chain = chain.take(u64::BITS as usize).collect_vec();
        let (mut period, mut from_gate) = (0, vec![start, inverter]);
        for (place, &bit) in chain.iter().enumerate() {
            let next = chain.get(place + 1).copied();
            let is_one = next.is_none() || self.targets(bit).contains(&gate);
            self.assign(bit, Kind::FlipFlop, next.into_iter().chain(is_one.then_some(gate)))?;
            period |= u64::from(is_one) << place;
            from_gate.extend((!is_one).then_some(bit));
        }
        self.assign(gate, Kind::Conjunction, from_gate)?;
        self.assign(inverter, Kind::Conjunction, [hub])?;
        Some(Counter { inverter, period })
    }
}

/// The first press in which the hub sends a low pulse, if 128 bits hold it.
pub(super) fn first_press(counters: &[Counter]) -> Option<u128> {
    egcd::lcm_all(counters.iter().map(|counter| counter.period))
}

/// How many low pulses and high ones the presses cause.
pub(super) fn pulses(counters: &[Counter], presses: u64) -> [u128; 2] {
    let (presses, mut low, mut high) = (u128::from(presses), 0, 0);
    let mut send = |wires: u32, [lows, highs]: [u128; 2]| {
        low += u128::from(wires) * lows;
        high += u128::from(wires) * highs;
    };
    let mut heard_by_hub = 0;
    for counter in counters {
        let (n, top) = (u128::from(counter.period), counter.period.ilog2());
        let (laps, count, mut heard_by_gate) = (presses / n, presses % n, 0);
        send(1, [presses, 0]); // from the broadcaster
        for place in 0..=top {
            let is_one = n >> place & 1 == 1;
            // The clearing turns a 1 bit off, and a 0 bit on and off again.
            let flips = laps * ((n >> place) + if is_one { 1 } else { 2 }) + (count >> place);
            send(u32::from(place < top) + u32::from(is_one), [flips / 2, flips.div_ceil(2)]);
            heard_by_gate += if is_one { flips } else { 0 };
        }
        let zeros = top + 1 - n.count_ones();
        send(2 + zeros, [laps, heard_by_gate - laps]); // from the gate
        send(1, [heard_by_gate - laps, laps]); // from the inverter
        heard_by_hub += heard_by_gate;
    }
    let lined_up = first_press(counters).map_or(0, |period| presses / period);
    send(1, [lined_up, heard_by_hub - lined_up]); // from the hub
    send(1, [presses, 0]); // from the button
    [low, high]
}
