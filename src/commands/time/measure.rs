//! A steady time for one step of a day.
//!
//! A first run shows how long the step takes. Then several processes each repeat it for a while, and
//! the median of their means counts. A slow step gets fewer of those rounds, or none.

use crate::day::exchange::Task;
use crate::host::{Day, Output};
use crate::{files::input::Input, terminal::Failure};
use std::time::{Duration, Instant};

const ROUNDS: usize = 5;
const A_ROUND: Duration = Duration::from_millis(40);
const MOST_RUNS_A_ROUND: u32 = 10_000;
/// No further round starts after this.
const ENOUGH: Duration = Duration::from_secs(3);

pub(super) struct Measured {
    pub(super) answer: String,
    pub(super) time: Duration,
    pub(super) runs: u32,
}

/// The step is the task's one part, or the parsing if it has none.
pub(super) fn measure(day: &Day, input: &Input, task: Task) -> Result<Measured, Failure> {
    let start = Instant::now();
    let round = |runs: u32| {
        let solved =
            day.solve_one(input, Task { repeats: runs - 1, ..task.clone() }, Output::Hidden)?;
        Ok::<_, Failure>((
            if task.parts.is_empty() { solved.parsing } else { solved.solving },
            solved.answer,
        ))
    };
    let (first, answer) = round(1)?;
    // A run that is too short for the clock gives infinity here, which the cast makes the most.
    let runs = (A_ROUND.div_duration_f64(first) as u32).clamp(1, MOST_RUNS_A_ROUND);
    let mut times = Vec::new();
    while times.len() < ROUNDS && start.elapsed() < ENOUGH {
        times.push(round(runs)?.0);
    }
    times.sort();
    let time = times.get(times.len() / 2).copied().unwrap_or(first);
    Ok(Measured { answer, time, runs: (runs * times.len() as u32).max(1) })
}
