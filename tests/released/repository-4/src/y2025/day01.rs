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

fn part2(lines: &Lines) -> UBig {
    UBig::from(lines.count * lines.factor + 1)
}

register!("2025", day1, "a title", [part1, part2],
    constants: &[Constant("factor", 10, |lines| &mut lines.factor)],
    in_examples: &[("factor", 7)],
);

#[cfg(test)]
mod tests {
    use super::*;

    const EXAMPLE: &str = include_str!("../../input/2025/day1.example.txt");

    /// Write the example's answers between the quotes. A case without one checks nothing.
    #[rstest::rstest]
    #[case::part1(EXAMPLE, 1, "3")]
    #[case::part2(EXAMPLE, 2, "22")]
    fn example(#[case] text: &str, #[case] part: u8, #[case] expected: &str) {
        if !expected.is_empty() {
            assert_eq!(sunzi::solve_example(DAY, text, part).unwrap(), expected);
        }
    }
}
