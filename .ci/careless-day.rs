//! A day as people write one in a hurry: it trusts its input, and panics on any other.

use sunzi::prelude::*;

fn parse(text: &str) -> Result<Vec<Vec<usize>>, ParseError> {
    read(text, each_line(integers))
}

fn part1(keys: &[Vec<usize>]) -> usize {
    keys[0][0] * keys[1][0]
}

fn part2(keys: &[Vec<usize>]) -> Result<usize, String> {
    keys.iter().position(Vec::is_empty).ok_or(format!("all {} lines have keys", keys.len()))
}

register!("__YEAR__", day__DAY__, "keys", [part1, part2]);
