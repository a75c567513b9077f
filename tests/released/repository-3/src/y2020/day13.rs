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

#[cfg(test)]
mod tests {
    use super::*;

    #[rstest::rstest]
    #[case::coprime("3: 2\n5: 3\n7: 2", 3, 23)]
    #[case::shared_factor("4: 3\n6: 5", 2, 11)]
    fn examples(#[case] text: &str, #[case] first: usize, #[case] second: i64) {
        let cycles = parse(text).unwrap();
        assert_eq!(part1(&cycles), first);
        assert_eq!(part2(&cycles), Ok(second));
    }
}

register!("2020", day13, "cycles", [part1, part2]);
