//! Day 13 of 2020. For now it reads `period: offset` lines, and lines those cycles up.

use sunzi::prelude::*;

/// Two integers a line. `sunzi::parse` has the pieces for grids, sections and words.
fn parse(text: &str) -> Result<Vec<[i64; 2]>, ParseError> {
    read(text, each_line(integer_array))
}

fn part1(cycles: &[[i64; 2]]) -> usize {
    cycles.len()
}

fn part2(cycles: &[[i64; 2]]) -> Result<i64, PuzzleError> {
    let congruences = cycles.iter().map(|&[period, offset]| (offset, period));
    Ok(crt::solve(congruences)?.least()?)
}

register!("2020", day13, "cycles", [part1, part2]);

sunzi::example_tests!("2020/13", [part1, part2]);
