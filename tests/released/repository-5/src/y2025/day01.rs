//! Day 1 of 2025.

use sunzi::prelude::*;

struct Lines {
    count: u64,
    factor: u64,
}

fn parse(text: &str) -> Lines {
    Lines { count: text.lines().count() as u64, factor: 10 }
}

fn part1(lines: &Lines) -> u64 {
    lines.count
}

fn part2(lines: &Lines) -> u64 {
    lines.count * lines.factor + 1
}

register!("2025", day1, "a title", [part1, part2],
    constants: [factor = 10],
    in_examples: [factor = 7],
);

sunzi::example_tests!("2025/1", [part1, part2]);
