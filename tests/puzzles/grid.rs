//! `Grid` and `Point`.

use rstest::rstest;
use sunzi::grid::{Grid, Point};

fn letters() -> Grid<char> {
    Grid::parse("abc\r\ndef\r\n").unwrap()
}

#[test]
fn x_is_the_column_and_y_the_row() {
    let grid = letters();
    assert_eq!((grid.width(), grid.height()), (3, 2));
    assert_eq!(grid[Point::new(2, 0)], 'c');
    assert_eq!([grid.find(&'d'), grid.find(&'z')], [Some(Point::new(0, 1)), None]);
    assert_eq!(grid.points().map(|point| grid[point]).collect::<String>(), "abcdef");
    assert_eq!(grid.map(char::to_ascii_uppercase).to_string(), "ABC\nDEF");
}

#[rstest]
#[case::a_corner(0, 0, "bd", "bed")]
#[case::an_edge(1, 1, "bfd", "bcfda")]
#[case::just_outside(3, 0, "c", "fc")]
#[case::far_outside(i64::MAX, i64::MIN, "", "")]
fn neighbours_go_clockwise(
    #[case] x: i64,
    #[case] y: i64,
    #[case] four: &str,
    #[case] eight: &str,
) {
    let (grid, point) = (letters(), Point::new(x, y));
    assert_eq!(grid.neighbours(point).map(|next| grid[next]).collect::<String>(), four);
    assert_eq!(grid.neighbours8(point).map(|next| grid[next]).collect::<String>(), eight);
}

#[rstest]
#[case::past_the_end_of_a_row(3, 0, 'a')]
#[case::before_a_row(-1, 1, 'f')]
#[case::far_above(1, i64::MIN, 'b')]
fn a_point_outside_has_no_cell_until_it_wraps(#[case] x: i64, #[case] y: i64, #[case] cell: char) {
    let (grid, point) = (letters(), Point::new(x, y));
    assert_eq!((grid.contains(point), grid.get(point)), (false, None));
    assert_eq!(grid[grid.wrap(point)], cell);
}

#[test]
#[should_panic = "the point 3,0 is outside the grid of 3 by 2"]
fn an_index_outside_names_the_point() {
    letters()[Point::new(3, 0)] = 'x';
}

#[test]
fn turns_go_round_the_four_steps() {
    assert_eq!(
        Point::STEPS.map(Point::turn_right),
        [Point::RIGHT, Point::DOWN, Point::LEFT, Point::UP]
    );
    assert_eq!(Point::STEPS8.map(|step| step.turn_right().turn_left()), Point::STEPS8);
    assert_eq!((Point::new(1, 2) - Point::UP * 3).manhattan(-Point::RIGHT), 7);
}

#[rstest]
#[case::a_short_row("12\n3", "line 2, column 2: this row is shorter than the first")]
#[case::a_bad_cell("12\n3x", "line 2, column 2: expected a digit, found `x`")]
#[case::two_grids("12\n\n34", "line 3, column 1: expected the end of the input")]
#[case::nothing("", "the input is empty")]
fn an_error_has_the_place(#[case] text: &str, #[case] message: &str) {
    crate::check_error(Grid::parse_with(text, "a digit", |c| c.to_digit(10)), message);
}

#[test]
fn rows_columns_and_turns() {
    let grid = letters();
    assert_eq!(grid.rows().map(String::from_iter).collect::<Vec<_>>(), ["abc", "def"]);
    assert_eq!(grid.columns().map(String::from_iter).collect::<Vec<_>>(), ["ad", "be", "cf"]);
    assert_eq!(grid.transpose().to_string(), "ad\nbe\ncf");
    assert_eq!(grid.rotate_right().to_string(), "da\neb\nfc");
    assert_eq!((0..4).fold(letters(), |grid, _| grid.rotate_right()), grid);
    assert_eq!(Grid::filled(0, 3, 'a').rotate_right().rows().count(), 0);
}

#[test]
fn cells_are_found_and_changed() {
    let mut grid = letters();
    grid.swap((0, 0).into(), (2, 1).into());
    *grid.get_mut(Point::new(1, 0)).unwrap() = 'a';
    assert_eq!(grid.get_mut(Point::new(3, 0)), None);
    assert_eq!(grid.find_all(&'a').collect::<Vec<_>>(), [Point::new(1, 0), Point::new(2, 1)]);
    assert_eq!(grid.iter().nth(3), Some((Point::new(0, 1), &'d')));
}

#[rstest]
#[case::ragged("  a\r\nb\r\n", Some("  a\nb.."))]
#[case::a_blank_line_inside("a\n\nb\n\n", Some("a\n.\nb"))]
#[case::nothing("\n", None)]
#[case::too_many_cells(&("a".repeat(20_000) + &"\na".repeat(20_000)), None)]
fn short_lines_are_padded(#[case] text: &str, #[case] padded: Option<&str>) {
    assert_eq!(Grid::parse_padded(text, '.').ok().map(|grid| grid.to_string()).as_deref(), padded);
}

#[test]
fn a_debugged_grid_has_one_row_on_each_line() {
    assert_eq!(
        format!("{:#?}", Grid::filled(2, 2, true)),
        "Grid [\n    [true, true],\n    [true, true],\n]"
    );
}

#[rstest]
fn each_set_of_directions_goes_clockwise_from_up(#[values("^>v<", "URDL", "NESW")] names: &str) {
    assert!(names.chars().map(Point::direction).eq(Point::STEPS.map(Some)));
    assert_eq!(Point::direction('x'), None);
}

#[test]
fn a_point_divides_and_has_neighbours_without_a_grid() {
    assert_eq!(Point::new(7, -7) / 2, Point::new(3, -3));
    assert!(Point::new(0, 0).neighbours().eq(Point::STEPS));
}

#[test]
fn the_signs_of_a_difference_are_a_step_toward_it() {
    assert_eq!((Point::new(7, -2) - Point::new(3, 5)).signum(), Point::new(1, -1));
    assert_eq!(Point::new(0, i64::MIN).signum(), Point::UP);
}

#[rstest]
fn every_cell_is_kept_as_it_was_saved(#[values("\n", "\r\n")] line_end: &str) {
    let rows = ["−–-", "\u{A0}é "];
    let text = format!("\u{FEFF}{}", rows.join(line_end));
    assert_eq!(Grid::parse(&text).unwrap().to_string(), rows.join("\n"));
    assert_eq!(Grid::parse(&text), Grid::parse_padded(&text, '.'));
    let as_rows = sunzi::parse::read(&text, sunzi::parse::grid).unwrap();
    assert_eq!(as_rows, rows.map(|row| Vec::from_iter(row.chars())));
    let minuses = Grid::parse_with("−-", "a minus", |c| (c == '-').then_some(c));
    assert_eq!(minuses.unwrap().to_string(), "--");
}

#[rstest]
fn a_point_at_the_end_of_the_integers_has_no_neighbours(#[values(i64::MIN, i64::MAX)] far: i64) {
    assert_eq!(letters().neighbours8(Point::new(far, 0)).count(), 0);
    assert_eq!(letters().neighbours(Point::new(0, far)).count(), 0);
}

/// Takes some points one at a time, as a `for` loop does, and the rest at once, as `count` does.
fn walked(mut points: impl Iterator<Item = Point>, one_at_a_time: usize) -> Vec<Point> {
    let mut all: Vec<_> = std::iter::from_fn(|| points.next()).take(one_at_a_time).collect();
    points.for_each(|point| all.push(point));
    all
}

#[test]
fn loops_and_chains_meet_the_same_points() {
    for (width, height, taken) in itertools::iproduct!(0..5, 0..5, 0..18) {
        let grid = Grid::filled(width, height, ());
        let rectangle = |margin: i64| {
            itertools::iproduct!(-margin..height + margin, -margin..width + margin)
                .map(|(y, x)| Point::new(x, y))
        };
        let all = Vec::from_iter(rectangle(0));
        assert_eq!(walked(grid.points(), taken), all);
        for centre in rectangle(2) {
            let near = Point::STEPS8.iter().map(|&step| centre + step);
            let near = Vec::from_iter(near.filter(|point| all.contains(point)));
            assert_eq!(walked(grid.neighbours8(centre), taken), near);
        }
    }
}
