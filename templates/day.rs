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

#[cfg(test)]
mod tests {
    use super::*;

    const EXAMPLE: &str = include_str!("../../input/__YEAR__/day__DAY__.example.txt");

    /// Write the example's answers between the quotes. A case without one checks nothing.
    #[rstest::rstest]
    #[case::part1(EXAMPLE, 1, "")]
    #[case::part2(EXAMPLE, 2, "")]
    fn example(#[case] text: &str, #[case] part: u8, #[case] expected: &str) {
        if !expected.is_empty() {
            assert_eq!(sunzi::solve_example(DAY, text, part).unwrap(), expected);
        }
    }
}
