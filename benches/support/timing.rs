//! Wall-clock times that a busy machine disturbs little.

use std::hint::black_box;
use std::time::Instant;

/// The seconds that the work took.
pub fn once<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64()
}

/// The median time of each contender, over rounds in which they take turns.
pub fn median<const N: usize>(rounds: usize, contenders: [&dyn Fn() -> f64; N]) -> [f64; N] {
    let rounds: Vec<_> =
        (0..rounds.max(1)).map(|_| contenders.map(|contender| contender())).collect();
    std::array::from_fn(|index| {
        let mut times: Vec<f64> = rounds.iter().map(|round| round[index]).collect();
        times.sort_by(f64::total_cmp);
        (times[(times.len() - 1) / 2] + times[times.len() / 2]) / 2.0
    })
}

/// The median seconds for one call, from batches of about a millisecond that fill about `total` seconds.
pub fn per_call<T>(total: f64, work: impl Fn() -> T) -> f64 {
    let first = once(&work).max(1e-8);
    let calls = (1e-3 / first).ceil();
    let batch = || once(|| (0..calls as usize).for_each(|_| drop(black_box(work())))) / calls;
    median((total / (first * calls)) as usize, [&batch])[0]
}

/// A time with its unit.
pub fn show(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (unit, name) = units.into_iter().find(|unit| seconds >= unit.0).unwrap_or((1e-9, "ns"));
    let value = seconds / unit;
    format!("{value:.*} {name}", usize::from(value < 20.0))
}
