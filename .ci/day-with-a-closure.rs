//! Day __DAY__ of __YEAR__. For now it reads `period: offset` lines, and lines those cycles up.

use crate::puzzles::prelude::*;

/// The integers of each line. docs/parsing.md has the pieces for grids, blocks and words.
fn parse(text: &str) -> Result<Vec<Vec<i64>>, ParseError> {
    let pair = |numbers: &Vec<i64>| numbers.len() == 2;
    parse::all(text, |text| parse::each_line(checked(parse::integers, pair, "not a pair"))(text))
}

fn part1(cycles: &[Vec<i64>]) -> Result<usize, PuzzleError> {
    Ok(cycles.len())
}

fn part2(cycles: &[Vec<i64>]) -> Result<u128, PuzzleError> {
    Ok(crt::solve(cycles.iter().map(|cycle| (cycle[1], cycle[0])))?.residue())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[rstest::rstest]
    #[case::coprime("3: 2\n5: 3\n7: 2", 3, 23)]
    #[case::shared_factor("4: 3\n6: 5", 2, 11)]
    fn examples(#[case] text: &str, #[case] first: usize, #[case] second: u128) {
        let cycles = parse(text).unwrap();
        assert_eq!((part1(&cycles), part2(&cycles)), (Ok(first), Ok(second)));
    }
}

register!("__YEAR__", day__DAY__, "cycles", [part1, part2]);
