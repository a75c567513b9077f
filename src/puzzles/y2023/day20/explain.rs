//! What `--explain` prints: the cycle behind each input of the last conjunction.

use super::*;
use crate::puzzles::explain::{list, rows};

pub(super) fn explain(Machine { circuit, counters, budget, .. }: &Machine) -> String {
    if let Some(counters) = counters {
        let row = |&counters::Counter { inverter, period }: &_| {
            format!("{}: high in press {period} and its multiples", circuit.modules[inverter].name)
        };
        return format!(
            "By their wiring, these are binary counters that clear themselves, and rx waits for them all:\n{}\
             They rise at the same moment of a press, so the first low pulse comes at the lcm.\n",
            rows(counters.iter().map(row))
        );
    }
    let cones = circuit
        .find("rx")
        .and_then(|rx| join::cones(circuit, rx, &circuit.live(rx), &mut Meter::new(*budget)));
    let Some(cones) = cones else {
        return "No cycles can be joined here, so the presses are simulated until the states repeat.\n".into();
    };
    let row = |cone: &join::Cone| {
        let cycle::Cycle { tail, period } = cone.cycle;
        let presses = list(cone.high_in.iter().map(|press| press + 1));
        format!(
            "{}: high in press {presses}; repeats every {period} after press {tail}",
            circuit.modules[cone.input].name
        )
    };
    format!(
        "rx hears one conjunction, which sends a low pulse when all its inputs are high at once:\n{}\
         Each press in which all are high at some moment is replayed, to see whether those moments overlap.\n",
        rows(cones.iter().map(row))
    )
}
