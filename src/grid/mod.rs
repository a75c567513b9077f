//! A rectangle of cells, and the points in it.
//!
//! These are not in the prelude, where they would clash with a `Grid` or a `Point` of your own.
//!
//! ```
//! use sunzi::grid::{Grid, Point};
//!
//! let mut map = Grid::parse("#.#\n.S#\n")?;
//! let start = map.find(&'S').ok_or("there is no start")?;
//! assert_eq!(start, Point::new(1, 1));
//! assert_eq!(map.neighbours(start).filter(|&next| map[next] == '#').count(), 1);
//! assert_eq!(map.get(start + Point::DOWN), None);
//!
//! map[start + Point::UP] = '^';
//! assert_eq!(map.to_string(), "#^#\n.S#");
//! # Ok::<(), sunzi::parse::ParseError>(())
//! ```

mod point;
mod walks;

use crate::parse::{self, ParseError};
pub use point::Point;
use std::ops::{Index, IndexMut};
use std::{fmt, iter};
use walks::{Points, around, is_within};

/// A rectangle of cells. `grid[point]` is a cell; outside the grid it panics, as a slice does.
///
/// It prints as its rows, one a line, so a part can return a picture as a `Grid<char>`. To draw other
/// cells, map them to characters first:
///
/// ```
/// let lights = sunzi::grid::Grid::filled(2, 1, true);
/// assert_eq!(lights.map(|&is_on| if is_on { '#' } else { '.' }).to_string(), "##");
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Grid<T> {
    /// Row by row.
    cells: Vec<T>,
    width: i64,
    height: i64,
}

impl Grid<char> {
    /// Reads a text in which every character is a cell.
    ///
    /// # Errors
    ///
    /// If the text is empty or its rows differ in length. The error has the line and the column.
    #[inline]
    pub fn parse(text: &str) -> Result<Self, ParseError> {
        Self::parse_with(text, "a cell", Some)
    }

    /// Reads a text whose lines may differ in length, and fills the short ones with `padding`. Indents
    /// and blank lines are cells too, except for empty lines at the very end.
    ///
    /// # Errors
    ///
    /// If the text has no cell, or the grid would have more than 2²⁸.
    ///
    /// ```
    /// let map = sunzi::grid::Grid::parse_padded(" #\n###\n", '.')?;
    /// assert_eq!(map.to_string(), " #.\n###");
    /// # Ok::<(), sunzi::parse::ParseError>(())
    /// ```
    #[inline]
    pub fn parse_padded(text: &str, padding: char) -> Result<Self, ParseError> {
        let lines = parse::all(text, parse::raw_lines)?;
        let width = lines.iter().map(|line| line.chars().count()).max().unwrap_or(0);
        if !(1..=1 << 28).contains(&width.saturating_mul(lines.len())) {
            return Err(ParseError::whole("a padded grid must have from 1 to 2^28 cells"));
        }
        let padded =
            lines.iter().flat_map(|line| line.chars().chain(iter::repeat(padding)).take(width));
        Ok(Self { cells: padded.collect(), width: width as i64, height: lines.len() as i64 })
    }
}

impl<T> Grid<T> {
    /// Reads a text whose characters `cell` turns into cells.
    ///
    /// # Errors
    ///
    /// As for [`Grid::parse`]. If `cell` returns `None`, the error is "expected {what}".
    ///
    /// ```
    /// use sunzi::grid::{Grid, Point};
    ///
    /// let heights = Grid::parse_with("12\n34", "a digit", |c| c.to_digit(10))?;
    /// assert_eq!(heights[Point::new(1, 0)], 2);
    /// # Ok::<(), sunzi::parse::ParseError>(())
    /// ```
    pub fn parse_with(
        text: &str,
        what: &'static str,
        cell: impl Fn(char) -> Option<T>,
    ) -> Result<Self, ParseError> {
        let (cells, width) = parse::all(text, |text| parse::cells(text, what, &cell))?;
        Ok(Self { width: width as i64, height: (cells.len() / width) as i64, cells })
    }

    /// A grid in which every cell is `value`. A side below 0 counts as 0.
    ///
    /// # Panics
    ///
    /// If the cells cannot fit in memory, as `vec!` does.
    pub fn filled(width: i64, height: i64, value: T) -> Self
    where
        T: Clone,
    {
        let (width, height) = if width > 0 && height > 0 { (width, height) } else { (0, 0) };
        let count = usize::try_from(width.saturating_mul(height)).unwrap_or(usize::MAX);
        Self { cells: vec![value; count], width, height }
    }

    /// The number of columns.
    pub fn width(&self) -> i64 {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> i64 {
        self.height
    }

    /// Whether the point is in the grid.
    pub fn contains(&self, point: Point) -> bool {
        is_within(point, self.width, self.height)
    }

    /// The cell at this point, or `None` outside the grid.
    pub fn get(&self, point: Point) -> Option<&T> {
        self.index_of(point).map(|index| &self.cells[index])
    }

    /// The cell at this point for changing it, or `None` outside the grid.
    pub fn get_mut(&mut self, point: Point) -> Option<&mut T> {
        self.index_of(point).map(|index| &mut self.cells[index])
    }

    /// Exchanges two cells.
    ///
    /// # Panics
    ///
    /// If a point is outside the grid.
    #[track_caller]
    pub fn swap(&mut self, one: Point, other: Point) {
        let (one, other) = (self.index_within(one), self.index_within(other));
        self.cells.swap(one, other);
    }

    /// The first point that holds this value, in reading order.
    pub fn find(&self, value: &T) -> Option<Point>
    where
        T: PartialEq,
    {
        self.find_all(value).next()
    }

    /// Every point that holds this value, in reading order.
    pub fn find_all(&self, value: &T) -> impl Iterator<Item = Point>
    where
        T: PartialEq,
    {
        self.iter().filter(move |&(_, cell)| cell == value).map(|(point, _)| point)
    }

    /// Each point with its cell, in reading order.
    pub fn iter(&self) -> impl Iterator<Item = (Point, &T)> {
        // `zip` would be shorter, but it never calls the quick `fold` of the points.
        let mut cells = self.cells.iter();
        self.points().map(move |point| (point, cells.next().expect("each point has a cell")))
    }

    /// The rows, from the top down.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator + Clone {
        self.cells.chunks(self.width.max(1) as usize)
    }

    /// The columns from left to right, each as its cells from the top down.
    ///
    /// ```
    /// let grid = sunzi::grid::Grid::parse("ab\ncd")?;
    /// assert_eq!(grid.columns().map(String::from_iter).collect::<Vec<_>>(), ["ac", "bd"]);
    /// # Ok::<(), sunzi::parse::ParseError>(())
    /// ```
    pub fn columns(
        &self,
    ) -> impl DoubleEndedIterator<
        Item = impl DoubleEndedIterator<Item = &T> + ExactSizeIterator + Clone,
    > + ExactSizeIterator
    + Clone {
        (0..self.width as usize).map(|x| self.rows().map(move |row| &row[x]))
    }

    /// The grid whose rows are this one's columns.
    #[must_use]
    pub fn transpose(&self) -> Self
    where
        T: Clone,
    {
        Self {
            cells: self.columns().flatten().cloned().collect(),
            width: self.height,
            height: self.width,
        }
    }

    /// The grid after a quarter turn clockwise, so that the left column becomes the top row.
    #[must_use]
    pub fn rotate_right(&self) -> Self
    where
        T: Clone,
    {
        let cells = self.columns().flat_map(Iterator::rev).cloned().collect();
        Self { cells, width: self.height, height: self.width }
    }

    /// Every point, in reading order. The grid may be changed on the way.
    pub fn points(&self) -> impl Iterator<Item = Point> + use<T> {
        Points::new(self.width, self.height)
    }

    /// The points in the grid that share a side with this one, clockwise from above.
    pub fn neighbours(&self, point: Point) -> impl Iterator<Item = Point> + use<T> {
        around(point, &Point::STEPS, self.width, self.height)
    }

    /// The points in the grid that share a side or a corner with this one, clockwise from above.
    pub fn neighbours8(&self, point: Point) -> impl Iterator<Item = Point> + use<T> {
        around(point, &Point::STEPS8, self.width, self.height)
    }

    /// Where a point lands if each edge of the grid is joined to the opposite one.
    pub fn wrap(&self, Point { x, y }: Point) -> Point {
        Point::new(x.rem_euclid(self.width.max(1)), y.rem_euclid(self.height.max(1)))
    }

    /// A grid of the same size, with what `change` makes of each cell.
    pub fn map<U>(&self, change: impl FnMut(&T) -> U) -> Grid<U> {
        Grid {
            cells: self.cells.iter().map(change).collect(),
            width: self.width,
            height: self.height,
        }
    }

    fn index_of(&self, point: Point) -> Option<usize> {
        // Inside the grid nothing wraps, and a check for that would slow every look at a cell.
        self.contains(point)
            .then(|| point.y.wrapping_mul(self.width).wrapping_add(point.x) as usize)
    }

    #[track_caller]
    fn index_within(&self, point: Point) -> usize {
        match self.index_of(point) {
            Some(index) => index,
            None => outside(point, self.width, self.height),
        }
    }
}

/// The message is put together here, away from the loops that look at cells.
#[cold]
#[track_caller]
fn outside(point: Point, width: i64, height: i64) -> ! {
    panic!("the point {point} is outside the grid of {width} by {height}")
}

impl<T> Index<Point> for Grid<T> {
    type Output = T;

    #[track_caller]
    fn index(&self, point: Point) -> &T {
        &self.cells[self.index_within(point)]
    }
}

impl<T> IndexMut<Point> for Grid<T> {
    #[track_caller]
    fn index_mut(&mut self, point: Point) -> &mut T {
        let index = self.index_within(point);
        &mut self.cells[index]
    }
}

/// Each row stands on one line, even in `dbg!`.
impl<T: fmt::Debug> fmt::Debug for Grid<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Grid [")?;
        self.rows().try_for_each(|row| writeln!(f, "    {row:?},"))?;
        write!(f, "]")
    }
}

impl<T: fmt::Display> fmt::Display for Grid<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for point in self.points() {
            if point.x == 0 && point.y > 0 {
                writeln!(f)?;
            }
            self[point].fmt(f)?;
        }
        Ok(())
    }
}
