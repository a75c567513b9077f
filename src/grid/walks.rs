//! The points of a rectangle, and those around one of them.
//!
//! A `for` loop calls `next`, and a chain that ends in `count` or `sum` calls `fold`. The adapters of
//! `std` make only one of the two as fast as nested loops, so these iterators write out both.

use super::Point;

/// A negative number becomes a huge one, so one comparison checks both ends.
#[inline]
pub(super) fn is_within(Point { x, y }: Point, width: i64, height: i64) -> bool {
    x.cast_unsigned() < width.cast_unsigned() && y.cast_unsigned() < height.cast_unsigned()
}

/// Every point, in reading order.
pub(super) struct Points {
    next: Point,
    width: i64,
    height: i64,
}

impl Points {
    /// Needs both sides to be above 0, or both to be 0.
    #[inline]
    pub(super) fn new(width: i64, height: i64) -> Self {
        Self { next: Point::new(0, 0), width, height }
    }
}

impl Iterator for Points {
    type Item = Point;

    #[inline]
    fn next(&mut self) -> Option<Point> {
        if self.next.x >= self.width {
            if self.next.y >= self.height - 1 {
                return None;
            }
            self.next = Point::new(0, self.next.y + 1);
        }
        let point = self.next;
        self.next.x += 1;
        Some(point)
    }

    #[inline]
    fn fold<B, F: FnMut(B, Point) -> B>(self, mut folded: B, mut visit: F) -> B {
        let mut first = self.next.x;
        for y in self.next.y..self.height {
            for x in first..self.width {
                folded = visit(folded, Point::new(x, y));
            }
            first = 0;
        }
        folded
    }
}

/// The points of the rectangle that are a step away. Needs steps of at most one cell along each axis.
pub(super) fn around<const N: usize>(
    Point { x, y }: Point,
    steps: &'static [Point; N],
    width: i64,
    height: i64,
) -> impl Iterator<Item = Point> {
    // A step that wraps lands at the other end of the integers, which is outside the rectangle too.
    let moved = move |step: &Point| Point::new(x.wrapping_add(step.x), y.wrapping_add(step.y));
    let are_all_within = (x > 0) & (y > 0) & (x < width - 1) & (y < height - 1);
    Within { points: steps.iter().map(moved), are_all_within, width, height }
}

/// Those of the points that are in the rectangle.
struct Within<I> {
    points: I,
    /// Whether no point will be skipped. Only then can the compiler unroll a `for` loop over them.
    are_all_within: bool,
    width: i64,
    height: i64,
}

impl<I: Iterator<Item = Point>> Iterator for Within<I> {
    type Item = Point;

    #[inline]
    fn next(&mut self) -> Option<Point> {
        self.points.find(|&point| self.are_all_within || is_within(point, self.width, self.height))
    }

    #[inline]
    fn fold<B, F: FnMut(B, Point) -> B>(self, folded: B, visit: F) -> B {
        self.points.filter(|&point| is_within(point, self.width, self.height)).fold(folded, visit)
    }
}
