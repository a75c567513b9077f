//! Day __DAY__ of __YEAR__: <https://adventofcode.com/__YEAR__/day/__DAY__>

use sunzi::prelude::*;

fn parse(text: &str) -> Vec<&str> {
    text.lines().collect()
}

fn part1(_lines: &[&str]) -> Option<u64> {
    None
}

fn part2(_lines: &[&str]) -> Option<u64> {
    None
}

register!("__YEAR__", day__DAY__, "a title", [part1, part2]);

// This tests the examples that `sunzi example` lists.
sunzi::example_tests!("__YEAR__/__DAY__", [part1, part2]);
