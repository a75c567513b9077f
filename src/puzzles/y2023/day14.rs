//! Round rocks that roll among fixed ones as their platform tilts.
//!
//! The platform has finitely many states, so its spins run into a cycle, and whole laps of that
//! cycle can be skipped. Rocks are all alike, so a tilt need not roll them in order: each goes to the
//! next free cell of its *run*, the stretch of a row or column between two obstacles.

mod explain;

use crate::budget::OutOfBudget;
use crate::grid::{Grid, Point};
use crate::orbit::Orbit;
use sunzi::prelude::*;

const SPINS: u64 = 1_000_000_000;
const BUDGET: u64 = 4_000_000_000;

/// The number of a cell, row by row. A short type keeps the tables in the cache.
type Place = u32;

/// The rocks.
#[derive(Clone, Debug)]
pub struct Platform {
    cells: Grid<Cell>,
    /// The spins of part 2.
    pub spins: u64,
    /// The steps that part 2 may take. Each spin costs about min(round rocks + cells/8, cells).
    pub budget: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Cell {
    Empty,
    Round,
    Fixed,
}

/// Reads a rectangle of `O`, `#` and `.`.
pub fn parse(text: &str) -> Result<Platform, ParseError> {
    let cell = |c| match c {
        '.' => Some(Cell::Empty),
        'O' | 'o' => Some(Cell::Round),
        '#' => Some(Cell::Fixed),
        _ => None,
    };
    let cells = Grid::parse_with(text, "`O`, `#` or `.`", cell)?;
    if Place::try_from(cells.width() * cells.height()).is_err() {
        return Err(ParseError::whole("a platform has fewer than 2^32 cells"));
    }
    Ok(Platform { cells, spins: SPINS, budget: BUDGET })
}

/// The load after one tilt north: for each round rock, its row counted from the south.
pub fn part1(platform: &Platform) -> Result<u128, PuzzleError> {
    let mut rocks = round_rocks(platform);
    Tilt::new(platform, Point::UP).roll(&mut rocks);
    Ok(load(platform, &rocks))
}

/// The load after all the spins, each a tilt north, west, south and east.
pub fn part2(platform: &Platform) -> Result<u128, PuzzleError> {
    Ok(load(platform, &unpack(spin(platform)?.end())))
}

impl Platform {
    fn size(&self) -> usize {
        (self.cells.width() * self.cells.height()) as usize
    }

    fn place_of(&self, Point { x, y }: Point) -> Place {
        (y * self.cells.width() + x) as Place
    }
}

fn round_rocks(platform: &Platform) -> Vec<Place> {
    platform.cells.find_all(&Cell::Round).map(|point| platform.place_of(point)).collect()
}

fn load(Platform { cells, .. }: &Platform, rocks: &[Place]) -> u128 {
    rocks.iter().map(|&rock| (cells.height() - i64::from(rock) / cells.width()) as u128).sum()
}

fn spin(platform: &Platform) -> Result<Orbit<Vec<u64>>, OutOfBudget> {
    let tilts = [Point::UP, Point::LEFT, Point::DOWN, Point::RIGHT]
        .map(|direction| Tilt::new(platform, direction));
    // `trace` takes the steps in order, so these are always the rocks of the state that it has reached.
    let mut rocks = round_rocks(platform);
    // A spin's work is in its rocks, and in keeping its state.
    let cells = platform.size() as u64;
    let spins = platform.budget / ((rocks.len() as u64 + cells / 8).min(cells) + 100);
    let start = pack(platform, &rocks);
    let step = |_: &Vec<u64>| {
        tilts.iter().for_each(|tilt| tilt.roll(&mut rocks));
        pack(platform, &rocks)
    };
    let orbit = orbit::trace(platform.spins, start, step, spins);
    orbit.map_err(|_| OutOfBudget { budget: platform.budget })
}

/// One bit a cell, which is small and does not depend on the rocks' order.
fn pack(platform: &Platform, rocks: &[Place]) -> Vec<u64> {
    let mut bits = vec![0; platform.size().div_ceil(64)];
    rocks.iter().for_each(|&rock| bits[rock as usize / 64] |= 1 << (rock % 64));
    bits
}

fn unpack(bits: &[u64]) -> Vec<Place> {
    let mut rocks = Vec::new();
    for (index, mut word) in bits.iter().copied().enumerate() {
        while word != 0 {
            rocks.push(64 * index as Place + word.trailing_zeros());
            word &= word - 1;
        }
    }
    rocks
}

/// The runs in one direction.
struct Tilt {
    /// The number of each cell's run. A fixed rock is in none.
    runs: Vec<Place>,
    /// For each run, the cell in which its first rock stops.
    stops: Vec<Place>,
    /// From one rock's cell to that of the rock behind it.
    back: i32,
}

impl Tilt {
    fn new(platform: &Platform, direction: Point) -> Self {
        let (cells, mut runs, mut stops) = (&platform.cells, vec![0; platform.size()], Vec::new());
        let back = -(direction.y * cells.width() + direction.x);
        // Each row or column is walked backward from the edge that its rocks roll toward.
        let last = Point::new(cells.width() - 1, cells.height() - 1);
        let corner = if back > 0 { Point::new(0, 0) } else { last };
        // The step along that edge, away from the corner.
        let along = -Point::new(direction.y, direction.x);
        let edge = (0..).map(|line| corner + along * line).take_while(|&at| cells.contains(at));
        for mut point in edge {
            let mut ahead = Cell::Fixed;
            while let Some(&cell) = cells.get(point) {
                if cell != Cell::Fixed {
                    let place = platform.place_of(point);
                    if ahead == Cell::Fixed {
                        stops.push(place);
                    }
                    runs[place as usize] = stops.len() as Place - 1;
                }
                (point, ahead) = (point - direction, cell);
            }
        }
        Self { runs, stops, back: back as i32 }
    }

    fn roll(&self, rocks: &mut [Place]) {
        let mut free = self.stops.clone();
        for rock in rocks {
            let next = &mut free[self.runs[*rock as usize] as usize];
            *rock = *next;
            // Behind a full run this may leave the platform, but then no rock is left to use it.
            *next = next.wrapping_add_signed(self.back);
        }
    }
}

register!("2023", day14, "rolling rocks", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2023-14.txt"),
    explain: explain::explain,
    constants: [spins = SPINS, budget = BUDGET],
);
