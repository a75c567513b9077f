//! Robots that move on a grid with joined edges, and at one moment form a picture.
//!
//! The robots' x coordinates repeat after `width` steps, and their y coordinates after `height`
//! steps. So we search each axis for the time at which the robots stand closest together. The
//! Chinese remainder theorem joins the two times.
//!
//! An axis is a circle, and a picture may lie across the edge, where variance would miss it. So
//! treat each of the n robots as a unit vector that points to its place on the circle. The
//! *tightness* is the squared length of the vectors' sum, divided by n. It is about 1 for scattered
//! robots, and n if all are in one place. Scattered robots exceed a tightness of k with probability
//! e⁻ᵏ, which tells us whether a time stands out. This is Rayleigh's test.

mod explain;
mod tightness;

use crate::big::{BigCongruence, Method};
use crate::parse::lenient::{lines, token};
use crate::puzzles::congruences;
use sunzi::prelude::*;
use tightness::{Peak, peak};

const WIDTH: u64 = 101;
const HEIGHT: u64 = 103;
const STEPS: u64 = 100;
const BUDGET: u64 = 1_000_000_000;
const AXES: [&str; 2] = ["x", "y"];

/// The robots and their grid.
#[derive(Clone, Debug)]
pub struct Robots {
    /// Each robot's motion along x and along y.
    robots: Vec<[Motion; 2]>,
    /// The number of columns.
    pub width: u64,
    /// The number of rows.
    pub height: u64,
    /// The time at which part 1 counts.
    pub steps: u64,
    /// The steps that part 2 may take. An axis costs its period times its number of distinct velocities.
    pub budget: u64,
}

#[derive(Clone, Copy, Debug)]
struct Motion {
    start: u64,
    velocity: i64,
}

impl Motion {
    fn at(self, time: u64, size: Modulus) -> u64 {
        // This is below 2¹²⁷ in size for any operands.
        size.reduce(i128::from(self.velocity) * i128::from(time) + i128::from(self.start))
    }
}

/// Reads one `p=0,4 v=3,-3` a line.
pub fn parse(text: &str) -> Result<Robots, ParseError> {
    let robots = parse::all(text, robots)?;
    Ok(Robots { robots, width: WIDTH, height: HEIGHT, steps: STEPS, budget: BUDGET })
}

fn robots(input: &str) -> Parsed<'_, Vec<[Motion; 2]>> {
    let start = |label| preceded(token(label), unsigned("a position"));
    let velocity = |label| preceded(token(label), signed("a velocity"));
    let robot = (start("p="), start(","), velocity(" v="), velocity(","));
    lines(robot.map(|(x, y, dx, dy)| {
        [Motion { start: x, velocity: dx }, Motion { start: y, velocity: dy }]
    }))(input)
}

/// The width and the height, once every robot is known to start on the grid.
fn grid(robots: &Robots) -> Result<[Modulus; 2], PuzzleError> {
    let Robots { width, height, .. } = *robots;
    let outside =
        (1..).zip(&robots.robots).find(|(_, [x, y])| x.start >= width || y.start >= height);
    match (Modulus::new(width), Modulus::new(height), outside) {
        (Some(width), Some(height), None) => Ok([width, height]),
        (Some(_), Some(_), Some((number, [x, y]))) => Err(PuzzleError::Invalid(format!(
            "robot {number} starts at {},{}, outside the {width} by {height} grid; \
             `--set width=N --set height=N` changes the grid",
            x.start, y.start
        ))),
        _ => Err(PuzzleError::Invalid("the width and the height must be at least 1".into())),
    }
}

/// The product of the numbers of robots in the four quadrants, after the given steps.
/// A robot on a middle line is in none.
pub fn part1(robots: &Robots) -> Result<UBig, PuzzleError> {
    let grid = grid(robots)?;
    // Along each axis: 0 before the middle, 1 on it, 2 after it.
    let mut counts = [[0_u64; 3]; 3];
    for robot in &robots.robots {
        let [column, row] = [0, 1].map(|axis| {
            let place = robot[axis].at(robots.steps, grid[axis]);
            (place.cmp(&(grid[axis].get() - 1 - place)) as i8 + 1) as usize
        });
        counts[column][row] += 1;
    }
    Ok([counts[0][0], counts[0][2], counts[2][0], counts[2][2]]
        .map(UBig::from)
        .into_iter()
        .product())
}

/// The first time at which the robots form a picture.
pub fn part2(robots: &Robots) -> Result<UBig, PuzzleError> {
    line_up(&peaks(robots)?).map(congruences::earliest)
}

fn peaks(robots: &Robots) -> Result<[Peak; 2], PuzzleError> {
    let [width, height] = grid(robots)?;
    Ok([peak(robots, 0, width)?, peak(robots, 1, height)?])
}

fn line_up(peaks: &[Peak; 2]) -> Result<BigCongruence, PuzzleError> {
    if peaks.iter().all(|peak| peak.period == 1) {
        return Err(PuzzleError::NoSolution(
            "no time stands out: the pattern never changes".into(),
        ));
    }
    let times = peaks.iter().map(|peak| (peak.time.into(), peak.period));
    congruences::line_up(times, (Method::Auto, BUDGET), |axis| format!("the {} axis", AXES[axis]))
}

/// The published example is for a smaller grid, and nothing in its text says so.
fn smaller_grid(robots: &Robots) -> Option<String> {
    let reach = |axis: usize| robots.robots.iter().map(|robot| robot[axis].start).max();
    let (x, y) = (reach(0)?, reach(1)?);
    let is_usual = (robots.width, robots.height) == (WIDTH, HEIGHT);
    (is_usual && x < WIDTH / 4 && y < HEIGHT / 4).then(|| {
        let (width, height) = (x + 1, y + 1);
        format!(
            "the grid is {WIDTH} by {HEIGHT}, but the robots fit {width} by {height}; for an \
             example, give `sunzi run` its size, such as `--set width={width} --set height={height}`"
        )
    })
}

register!("2024", day14, "robots on a torus", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2024-14.txt"),
    explain: explain::explain,
    note: smaller_grid,
    constants: [width = WIDTH, height = HEIGHT, steps = STEPS, budget = BUDGET],
);
