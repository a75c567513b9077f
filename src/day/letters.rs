//! Reading the letters in a picture, in either of the site's two fonts.

use itertools::Itertools;

/// The letters that the puzzles draw, and their shapes in that order.
const FONTS: [(&str, &str); 2] = [("ABCEFGHIJKLOPRSUYZ", SMALL), ("ABCEFGHJKLNPRXZ", LARGE)];

const SMALL: &str = "
.##..###...##..####.####..##..#..#.###...##.#..#.#.....##..###..###...###.#..#.#...#.####
#..#.#..#.#..#.#....#....#..#.#..#..#.....#.#.#..#....#..#.#..#.#..#.#....#..#.#...#....#
#..#.###..#....###..###..#....####..#.....#.##...#....#..#.#..#.#..#.#....#..#..#.#....#.
####.#..#.#....#....#....#.##.#..#..#.....#.#.#..#....#..#.###..###...##..#..#...#....#..
#..#.#..#.#..#.#....#....#..#.#..#..#..#..#.#.#..#....#..#.#....#.#.....#.#..#...#...#...
#..#.###...##..####.#.....###.#..#.###..##..#..#.####..##..#....#..#.###...##....#...####";

const LARGE: &str = "
..##...#####...####..######.######..####..#....#....###.#....#.#......#....#.#####..#####..#....#.######
.#..#..#....#.#....#.#......#......#....#.#....#.....#..#...#..#......##...#.#....#.#....#.#....#......#
#....#.#....#.#......#......#......#......#....#.....#..#..#...#......##...#.#....#.#....#..#..#.......#
#....#.#....#.#......#......#......#......#....#.....#..#.#....#......#.#..#.#....#.#....#..#..#......#.
#....#.#####..#......#####..#####..#......######.....#..##.....#......#.#..#.#####..#####....##......#..
######.#....#.#......#......#......#..###.#....#.....#..##.....#......#..#.#.#......#..#.....##.....#...
#....#.#....#.#......#......#......#....#.#....#.....#..#.#....#......#..#.#.#......#...#...#..#...#....
#....#.#....#.#......#......#......#....#.#....#.#...#..#..#...#......#...##.#......#...#...#..#..#.....
#....#.#....#.#....#.#......#......#...##.#....#.#...#..#...#..#......#...##.#......#....#.#....#.#.....
#....#.#####...####..######.#.......###.#.#....#..###...#....#.######.#....#.#......#....#.#....#.######";

/// The rows of a column that have ink, as bits from the top down.
type Column = u16;

/// Gives `None` unless every shape is a known letter.
///
/// Any character may be the ink, or else the paper, and a cell may be one or two characters wide.
#[inline]
pub(crate) fn read(picture: &str) -> Option<String> {
    let characters = picture.chars().filter(|c| !c.is_control()).unique().take(5).collect_vec();
    let mut ways = characters.into_iter().cartesian_product([true, false]);
    ways.find_map(|(chosen, is_ink)| {
        let (columns, height) = columns(picture, |c| (c == chosen) == is_ink)?;
        let (names, shapes) = FONTS
            .into_iter()
            .find(|(_, shapes)| shapes.trim_start_matches('\n').lines().count() == height)?;
        let shapes = self::columns(shapes, |c| c == '#')?.0;
        let font = names.chars().zip(shapes.split(|&column| column == 0)).collect_vec();
        let is_doubled = columns.chunks(2).all(|pair| pair.iter().all_equal());
        let step = if is_doubled { 2 } else { 1 };
        spelled(&columns.into_iter().step_by(step).collect_vec(), &font)
    })
}

/// The columns from the first with ink on, and the number of rows from the first with ink to the last.
fn columns(picture: &str, is_ink: impl Fn(char) -> bool) -> Option<(Vec<Column>, usize)> {
    let mut columns = Vec::new();
    let mut height = 0;
    for (y, row) in picture.lines().skip_while(|row| !row.contains(&is_ink)).enumerate() {
        for x in row.chars().positions(&is_ink) {
            columns.resize(columns.len().max(x + 1), 0);
            columns[x] |= Column::checked_shl(1, y.try_into().ok()?)?;
            height = y + 1;
        }
    }
    Some((columns.into_iter().skip_while(|&column| column == 0).collect(), height))
}

#[inline]
fn spelled(mut columns: &[Column], font: &[(char, &[Column])]) -> Option<String> {
    let mut letters = String::new();
    while let Some(start) = columns.iter().position(|&column| column != 0) {
        let (letter, rest) = font.iter().find_map(|&(letter, shape)| {
            let rest = columns[start..].strip_prefix(shape)?;
            // Only Y is so wide that it touches the next letter.
            (letter == 'Y' || rest.first().is_none_or(|&next| next == 0)).then_some((letter, rest))
        })?;
        letters.push(letter);
        columns = rest;
    }
    Some(letters)
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    const YJI: &str = "#...#..##..###\n#...#...#...#.\n.#.#....#...#.\n..#.....#...#.\n..#..#..#...#.\n..#...##...###";

    #[test]
    fn each_font_spells_its_letters() {
        for (names, shapes) in FONTS {
            assert_eq!(read(shapes).unwrap(), names);
        }
    }

    #[rstest]
    #[case::as_it_is("#", ".")]
    #[case::blocks_and_blanks("█", " ")]
    #[case::digits("1", "0")]
    #[case::the_other_way_round(".", "#")]
    #[case::double_width("██", "  ")]
    #[case::emoji("⬜", "⬛")]
    fn any_characters_may_draw_them(#[case] ink: &str, #[case] paper: &str) {
        let framed = format!("\n....\n.{}\n..\n", YJI.replace('\n', "\r\n."));
        let picture = framed.replace('#', "i").replace('.', paper).replace('i', ink);
        assert_eq!(read(&picture).unwrap(), "YJI");
    }

    #[rstest]
    #[case::one_cell_more(&YJI.replacen('.', "#", 1))]
    #[case::a_speck_after_them(&format!("{YJI}..#"))]
    #[case::a_row_more(&format!("{YJI}\n#"))]
    #[case::no_ink("..\n..")]
    #[case::very_tall(&"#.\n".repeat(99))]
    fn an_unknown_shape_is_never_guessed(#[case] picture: &str) {
        assert_eq!(read(picture), None);
    }
}
