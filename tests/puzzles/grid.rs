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
