//! Walkers that follow a list of turns through a network.
//!
//! A *pass* is one walk through the whole list. Where it ends depends only on where it starts, so
//! each walker sooner or later enters a cycle. The walker stands on a goal at a few one-off steps,
//! and after those at a set of steps that repeats with the cycle. The answer is the first time that
//! all these sets share. Official inputs are built so that the lcm of the first arrivals is that
//! time; in general it is not.

mod explain;
mod walkers;

use crate::budget::Meter;
use crate::hashing::QuickMap;
use crate::parse::lenient::{line_end, lines, token};
use crate::parse::{blank_lines, blanks, expected, invalid, span};
use crate::puzzles::meeting;
use std::fmt;
use sunzi::prelude::*;
use walkers::{Walker, walkers};

const BUDGET: u64 = 200_000_000;

/// The turns and the nodes.
#[derive(Clone, Debug)]
pub struct Network {
    /// 0 for left and 1 for right; not empty.
    turns: Vec<u8>,
    names: Vec<Name>,
    /// For each turn, the node that each node leads to.
    links: [Vec<u32>; 2],
    /// The steps that may be walked, and the work allowed to [`crate::periodic::first`].
    pub budget: u64,
}

impl Network {
    fn follow(&self, node: usize, turn: u8) -> usize {
        self.links[usize::from(turn & 1)][node] as usize
    }

    fn is_goal(&self, node: usize) -> bool {
        self.names[node].ends_in(b'Z')
    }
}

/// Up to 16 letters and digits, in capitals, one to a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Name(u128);

impl Name {
    fn new(text: &str) -> Self {
        Self(text.bytes().fold(0, |name, byte| name << 8 | u128::from(byte.to_ascii_uppercase())))
    }

    fn ends_in(self, letter: u8) -> bool {
        self.0 as u8 == letter
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(String::from_utf8_lossy(&self.0.to_be_bytes()).trim_start_matches('\0'))
    }
}

/// Reads a line of `L` and `R`, and then one `AAA = (BBB, CCC)` a line.
pub fn parse(text: &str) -> Result<Network, ParseError> {
    parse::all(text, network)
}

fn network(input: &str) -> Parsed<'_, Network> {
    let (turns, rest) = span(blank_lines(input), |byte| b"LRlr \t".contains(&byte));
    let turns = turns.bytes().filter(u8::is_ascii_alphabetic);
    let turns = turns.map(|turn| u8::from(turn.eq_ignore_ascii_case(&b'R'))).collect_vec();
    let (rest, ()) = match line_end(rest) {
        Ok(end) if !turns.is_empty() => end,
        _ => return expected(rest, "a turn, `L` or `R`"),
    };
    let (rest, nodes) = lines(node)(rest)?;

    let names = nodes.iter().map(|node| Name::new(node.0)).collect_vec();
    let mut index = QuickMap::with_capacity_and_hasher(nodes.len(), Default::default());
    for ((number, node), &name) in (0..u32::MAX).zip(&nodes).zip(&names) {
        if index.insert(name, number).is_some() {
            return invalid(node.0, "an earlier line defines this node");
        }
    }
    let mut links = [(); 2].map(|()| Vec::with_capacity(nodes.len()));
    for &(_, left, right) in &nodes {
        for (links, target) in links.iter_mut().zip([left, right]) {
            let Some(&number) = index.get(&Name::new(target)) else {
                return invalid(target, "no line defines this node");
            };
            links.push(number);
        }
    }
    Ok((rest, Network { turns, names, links, budget: BUDGET }))
}

/// A node's name, and those to its left and right.
fn node(input: &str) -> Parsed<'_, (&str, &str, &str)> {
    let (rest, node) = name(input)?;
    let (rest, left) = name(token(" = (")(rest)?.0)?;
    let (rest, right) = name(token(", ")(rest)?.0)?;
    Ok((token(")")(rest)?.0, (node, left, right)))
}

#[inline(always)]
fn name(input: &str) -> Parsed<'_, &str> {
    let (name, rest) = span(blanks(input), |byte| byte.is_ascii_alphanumeric());
    match name.len() {
        0 => expected(input, "a node's name"),
        1..=16 => Ok((rest, name)),
        _ => invalid(input, "a name has at most 16 letters and digits"),
    }
}

/// The steps from `AAA` to `ZZZ`.
pub fn part1(network: &Network) -> Result<u64, PuzzleError> {
    let find = |name| network.names.iter().position(|&other| other == Name::new(name));
    let mut node =
        find("AAA").ok_or_else(|| PuzzleError::NotAsked("no node is named AAA".into()))?;
    let goal = find("ZZZ").ok_or_else(|| PuzzleError::NoSolution("no node is named ZZZ".into()))?;
    let (mut meter, length) = (Meter::new(network.budget), network.turns.len() as u64);
    let (mut passed, mut steps) = (vec![false; network.names.len()], 0);
    while !std::mem::replace(&mut passed[node], true) {
        meter.spend(length)?;
        for (turn, taken) in network.turns.iter().zip(1..) {
            node = network.follow(node, *turn);
            if node == goal {
                return Ok(steps + taken);
            }
        }
        steps += length;
    }
    Err(PuzzleError::NoSolution(format!(
        "after {steps} steps the walk from AAA repeats, without reaching ZZZ"
    )))
}

/// The first step at which every walker from a node ending in `A` is on one ending in `Z`.
pub fn part2(network: &Network) -> Result<UBig, PuzzleError> {
    let walkers = walkers(network)?;
    let sets: Vec<_> = walkers.iter().map(Walker::goal_times).collect::<Result<_, _>>()?;
    let never = |names| format!("at no step is every walker from {names} on a node ending in Z");
    meeting::first(&sets, network.budget, |index| walkers[index].start.to_string(), never)
}

register!("2023", day8, "walkers in a network", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2023-8.txt"),
    explain: explain::explain,
    constants: [budget = BUDGET],
);
