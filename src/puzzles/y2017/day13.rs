//! A packet that crosses layers with sweeping scanners.
//!
//! A scanner of range r is back at the top every 2·(r − 1) steps, so the layer at depth d catches
//! the delays t ≡ −d modulo that period. This is the Chinese remainder theorem turned inside out:
//! each layer *forbids* one residue, and the answer is the first time that all the periods allow.

mod explain;

use crate::parse::distinct;
use crate::parse::lenient::{lines, token};
use crate::periodic::Periodic;
use crate::puzzles::{explain::list, meeting};
use sunzi::prelude::*;

const BUDGET: u64 = 200_000_000;

/// The layers.
#[derive(Clone, Debug)]
pub struct Firewall {
    /// Sorted by range.
    layers: Vec<Layer>,
    /// The work that part 2 may do, in the steps of [`crate::periodic::first`].
    pub budget: u64,
}

#[derive(Clone, Copy, Debug)]
struct Layer {
    depth: u64,
    /// From 1 to 2⁶³.
    range: u64,
}

impl Layer {
    /// A scanner of range 1 never leaves the top.
    fn period(self) -> u64 {
        (2 * (self.range - 1)).max(1)
    }

    /// The delays that this layer catches, modulo its period.
    fn catches(self) -> i128 {
        -i128::from(self.depth)
    }
}

/// Reads one `depth: range` a line.
pub fn parse(text: &str) -> Result<Firewall, ParseError> {
    let mut layers = parse::all(text, layers)?;
    layers.sort_by_key(|layer| layer.range);
    Ok(Firewall { layers, budget: BUDGET })
}

fn layers(input: &str) -> Parsed<'_, Vec<Layer>> {
    let depth = checked(unsigned("a depth"), distinct(), "an earlier layer has this depth");
    let fits = |range: &u64| (1..=1 << 63).contains(range);
    let range = checked(unsigned("a range"), fits, "a range must be from 1 to 2^63");
    let layer = separated_pair(depth, token(":"), range);
    lines(layer.map(|(depth, range)| Layer { depth, range }))(input)
}

/// The sum of depth × range over the layers that catch a packet sent at once.
pub fn part1(firewall: &Firewall) -> Result<UBig, PuzzleError> {
    let caught = firewall.layers.iter().filter(|layer| layer.depth % layer.period() == 0);
    Ok(caught.map(|layer| UBig::from(layer.depth) * layer.range).sum())
}

/// The least delay that no layer catches.
pub fn part2(firewall: &Firewall) -> Result<UBig, PuzzleError> {
    let groups = by_range(firewall);
    let safe = |group: &&[Layer]| {
        Periodic::forbidden(group[0].period(), group.iter().map(|layer| layer.catches()))
    };
    let sets: Vec<_> = groups.iter().map(safe).collect::<Result<_, _>>()?;
    let name = |index: usize| {
        let depths = list(groups[index].iter().map(|layer| layer.depth));
        format!("range {} (depth {depths})", groups[index][0].range)
    };
    meeting::first(&sets, firewall.budget, name, |names| {
        format!("every delay is caught by the layers of {names}")
    })
}

fn by_range(firewall: &Firewall) -> Vec<&[Layer]> {
    firewall.layers.chunk_by(|a, b| a.range == b.range).collect()
}

register!("2017", day13, "sweeping scanners", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2017-13.txt"),
    explain: explain::explain,
    constants: [budget = BUDGET],
);
