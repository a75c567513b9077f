//! The time at which the robots stand closest together along one axis.

use super::*;
use crate::budget::Meter;
use crate::egcd::gcd;

/// The longest axis that part 2 searches; it keeps a few numbers for each place.
const LONGEST_AXIS: u64 = 1 << 20;

/// The tightest time on an axis.
pub(super) struct Peak {
    pub(super) time: u64,
    /// After this long the robots stand in the same pattern again, perhaps shifted.
    pub(super) period: u64,
    pub(super) tightness: f64,
}

/// A time stands out if it is the only tightest one, at least twice as tight as the others on
/// average, and so tight that scattered robots would reach it once in a hundred inputs.
pub(super) fn peak(robots: &Robots, axis: usize, size: Modulus) -> Result<Peak, PuzzleError> {
    let scores = tightness(robots, axis, size)?;
    let time = scores.iter().position_max_by(|a, b| a.total_cmp(b)).unwrap_or(0);
    let (best, times) = (scores[time], scores.len() as f64);
    // The margin is far above rounding error, so rounding never breaks a tie.
    let ties = scores.iter().filter(|&&score| score >= best * (1.0 - 1e-9)).count();
    let others: f64 = scores.iter().sum::<f64>() - best;
    if ties > 1 || best * (times - 1.0) < 2.0 * others || best < (100.0 * times).ln() {
        return Err(PuzzleError::NoSolution(format!(
            "no time stands out on the {} axis",
            AXES[axis]
        )));
    }
    Ok(Peak { time: time as u64, period: scores.len() as u64, tightness: best })
}

/// The tightness at each time of one period.
fn tightness(robots: &Robots, axis: usize, size: Modulus) -> Result<Vec<f64>, PuzzleError> {
    if size.get() > LONGEST_AXIS {
        return Err(PuzzleError::Limit(format!(
            "a picture is sought on grids of up to {LONGEST_AXIS} a side"
        )));
    }
    let len = size.get() as usize;
    let angle = |place| (std::f64::consts::TAU * place as f64 / len as f64).sin_cos();
    let unit = (0..len).map(angle).collect_vec();

    // Robots of one velocity turn together, so their vectors are added once, at the start.
    let mut groups = vec![None; len];
    for motion in robots.robots.iter().map(|robot| robot[axis]) {
        let (sin, cos) = unit[motion.start as usize];
        let sum = groups[size.reduce(motion.velocity) as usize].get_or_insert((0.0, 0.0));
        *sum = (sum.0 + sin, sum.1 + cos);
    }
    let groups =
        (0_usize..).zip(groups).filter_map(|(velocity, sum)| Some((velocity, sum?))).collect_vec();
    let period = len / groups.iter().fold(len, |step, group| gcd(step, group.0 - groups[0].0));
    Meter::new(robots.budget).spend(period as u64 * groups.len() as u64)?;

    let mut sums = vec![(0.0, 0.0); period];
    for (velocity, (sin, cos)) in groups {
        let mut turned = 0;
        for sum in &mut sums {
            let (s, c) = unit[turned];
            *sum = (sum.0 + (sin * c + cos * s), sum.1 + (cos * c - sin * s));
            turned += velocity;
            turned = turned.min(turned.wrapping_sub(len));
        }
    }
    Ok(sums.iter().map(|(sin, cos)| (sin * sin + cos * cos) / robots.robots.len() as f64).collect())
}
