//! Buses that leave at every multiple of their id.
//!
//! The bus in place i leaves at t + i exactly when t ≡ −i (mod id). So part 2 is a system of
//! congruences, and the Chinese remainder theorem solves it with one merge for each bus. Official
//! inputs have distinct prime ids, but nothing here needs that: ids that share a factor either
//! agree modulo it, or prove the schedule impossible.

#[cfg(all(aoc_year = "2020", not(rust_analyzer)))]
mod by_sieve;
mod explain;

use crate::big::{BigCongruence, Method};
use crate::parse::lenient::{line_end, list, token};
use crate::parse::{blank_lines, invalid};
use crate::puzzles::congruences::{self, BUDGET};
use nom::combinator::cond;
use sunzi::prelude::*;

/// A timestamp, if there is one, and the buses.
#[derive(Clone, Debug)]
pub struct Notes {
    timestamp: Option<u64>,
    buses: Vec<Bus>,
    /// How part 2 solves its congruences.
    pub method: Method,
    /// The steps allowed to a method other than `auto` and `tree`. A step is a stride of the sieve, or
    /// about as much work of another method.
    pub budget: u64,
}

#[derive(Clone, Copy, Debug)]
struct Bus {
    /// At least 1.
    id: u64,
    place: u64,
}

/// Reads a timestamp line, which may be left out, and a line of ids with `x` for a gap.
pub fn parse(text: &str) -> Result<Notes, ParseError> {
    parse::all(text, notes)
}

fn notes(input: &str) -> Parsed<'_, Notes> {
    let input = blank_lines(input);
    let two_lines = input.trim_end().contains('\n');
    let timestamp = terminated(unsigned("a timestamp"), line_end);
    let (line, timestamp) = cond(two_lines, timestamp).parse(input)?;
    let id = checked(unsigned("a bus id"), |&id| id > 0, "a bus id must be at least 1");
    let entries = list(",", alt((id.map(Some), token("x").map(|()| None))));
    let (rest, ids) =
        terminated(entries, named("`,` or the end of the line", line_end)).parse(line)?;
    let buses = (0..).zip(ids).filter_map(|(place, id)| Some(Bus { id: id?, place })).collect_vec();
    if buses.is_empty() {
        return invalid(line, "no bus is in service");
    }
    if timestamp.is_none() && !line.contains(',') {
        return invalid(line, "a lone number could be the timestamp or a bus; add the other line");
    }
    Ok((rest, Notes { timestamp, buses, method: Method::Auto, budget: BUDGET }))
}

/// The id of the first bus at or after the timestamp, times the wait for it.
pub fn part1(notes: &Notes) -> Result<u128, PuzzleError> {
    let (id, wait) = next_bus(notes)
        .ok_or_else(|| PuzzleError::NotAsked("the input has no timestamp line".into()))?;
    Ok(u128::from(id) * u128::from(wait))
}

/// The id and the wait. Of buses that leave together, the first listed counts.
fn next_bus(notes: &Notes) -> Option<(u64, u64)> {
    let now = notes.timestamp?;
    let waits = notes.buses.iter().map(|bus| (bus.id, (bus.id - now % bus.id) % bus.id));
    waits.min_by_key(|&(_, wait)| wait)
}

/// The first time t such that each bus leaves at t + i, where i is its index in the list.
pub fn part2(notes: &Notes) -> Result<UBig, PuzzleError> {
    line_up(notes).map(congruences::earliest)
}

fn line_up(notes: &Notes) -> Result<BigCongruence, PuzzleError> {
    let departures = notes.buses.iter().map(|bus| (-i128::from(bus.place), bus.id));
    congruences::line_up(departures, (notes.method, notes.budget), |index| name(notes.buses[index]))
}

fn name(bus: Bus) -> String {
    format!("bus {} in place {}", bus.id, bus.place)
}

register!("2020", day13, "bus schedule", [part1, part2],
    built_in: include_str!("../../../inputs/examples/2020-13.txt"),
    explain: explain::explain,
    constants: [budget = BUDGET],
    method: |notes| &mut notes.method,
);
