//! A place in a grid, or a step between two places.

use std::fmt;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

/// A place or a step. `x` counts columns to the right and `y` counts rows downward, both from 0.
///
/// Points add and subtract, and multiply and divide by an `i64`. They overflow and round as an `i64` does.
///
/// ```
/// use sunzi::grid::Point;
///
/// let heading = Point::UP.turn_right();
/// assert_eq!(heading, Point::RIGHT);
/// assert_eq!(Point::new(1, 5) + heading * 3, Point::new(4, 5));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    /// The column.
    pub x: i64,
    /// The row.
    pub y: i64,
}

impl Point {
    /// One step toward the first row.
    pub const UP: Self = Self::new(0, -1);
    /// One step toward the last column.
    pub const RIGHT: Self = Self::new(1, 0);
    /// One step toward the last row.
    pub const DOWN: Self = Self::new(0, 1);
    /// One step toward the first column.
    pub const LEFT: Self = Self::new(-1, 0);

    /// The four straight steps, clockwise from up.
    pub const STEPS: [Self; 4] = [Self::UP, Self::RIGHT, Self::DOWN, Self::LEFT];

    /// The four straight steps and the four diagonal ones, clockwise from up.
    pub const STEPS8: [Self; 8] = [
        Self::UP,
        Self::new(1, -1),
        Self::RIGHT,
        Self::new(1, 1),
        Self::DOWN,
        Self::new(-1, 1),
        Self::LEFT,
        Self::new(-1, -1),
    ];

    /// The point in column `x` and row `y`.
    pub const fn new(x: i64, y: i64) -> Self {
        Self { x, y }
    }

    /// The step that a character stands for: one of `^v<>`, `UDLR` or `NESW`. North is up.
    ///
    /// ```
    /// use sunzi::grid::Point;
    ///
    /// let end = "^>>\n".chars().filter_map(Point::direction).fold(Point::new(0, 0), |at, step| at + step);
    /// assert_eq!(end, Point::new(2, -1));
    /// ```
    pub const fn direction(c: char) -> Option<Self> {
        match c {
            '^' | 'U' | 'N' => Some(Self::UP),
            '>' | 'R' | 'E' => Some(Self::RIGHT),
            'v' | 'D' | 'S' => Some(Self::DOWN),
            '<' | 'L' | 'W' => Some(Self::LEFT),
            _ => None,
        }
    }

    /// The four points that share a side with this one, clockwise from above. They need no grid.
    #[inline]
    pub fn neighbours(self) -> impl Iterator<Item = Self> + Clone {
        Self::STEPS.into_iter().map(move |step| self + step)
    }

    /// This step after a quarter turn clockwise.
    pub const fn turn_right(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// This step after a quarter turn anticlockwise.
    pub const fn turn_left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    /// Each coordinate's sign. So `(head - tail).signum()` is the step from the tail toward the head.
    pub const fn signum(self) -> Self {
        Self::new(self.x.signum(), self.y.signum())
    }

    /// The number of straight steps from here to the other point.
    pub const fn manhattan(self, other: Self) -> u64 {
        self.x.abs_diff(other.x) + self.y.abs_diff(other.y)
    }
}

impl From<(i64, i64)> for Point {
    fn from((x, y): (i64, i64)) -> Self {
        Self::new(x, y)
    }
}

impl Add for Point {
    type Output = Self;

    #[inline]
    fn add(self, step: Self) -> Self {
        Self::new(self.x + step.x, self.y + step.y)
    }
}

impl Sub for Point {
    type Output = Self;

    #[inline]
    fn sub(self, step: Self) -> Self {
        Self::new(self.x - step.x, self.y - step.y)
    }
}

impl Neg for Point {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(-self.x, -self.y)
    }
}

impl Mul<i64> for Point {
    type Output = Self;

    #[inline]
    fn mul(self, times: i64) -> Self {
        Self::new(self.x * times, self.y * times)
    }
}

impl Div<i64> for Point {
    type Output = Self;

    #[inline]
    fn div(self, divisor: i64) -> Self {
        Self::new(self.x / divisor, self.y / divisor)
    }
}

impl AddAssign for Point {
    #[inline]
    fn add_assign(&mut self, step: Self) {
        *self = *self + step;
    }
}

impl SubAssign for Point {
    #[inline]
    fn sub_assign(&mut self, step: Self) {
        *self = *self - step;
    }
}

/// Prints as `x,y`, the form in which puzzles ask for a place.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", self.x, self.y)
    }
}
