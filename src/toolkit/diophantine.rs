//! The integer solutions of a·x + b·y = c, and those of them within ranges.
//!
//! ```
//! let found = sunzi::diophantine::solve(6, 10, 58)?.within(0.., 0..)?; // 6x + 10y = 58 with x, y ≥ 0
//! assert_eq!((found.count, found.first), (Some(2), Some((3, 4))));
//! # Ok::<(), sunzi::diophantine::DiophantineError>(())
//! ```
//!
//! The left side is always a multiple of g = gcd(a, b). If c is one too, then a·x ≡ c (mod b) fixes
//! x modulo b/g, and y follows. So the solutions lie evenly spaced on a line, and a range for x or
//! for y is a range for the number of steps along it.
//!
//! To copy this file by hand: it needs `egcd` beside it.

use super::egcd::{Int, gcd, inclusive, invert, reduce, signed};
use std::{cmp::Reverse, error::Error, fmt, ops::RangeBounds};

/// A solution (x, y).
pub type Point = (i128, i128);

/// All the solutions of one equation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solutions {
    /// `start` + k·`step`, for every integer k.
    Line {
        /// The solution with the least x ≥ 0. If b is 0, then x is fixed, and this has y = 0.
        start: Point,
        /// The step to the next solution. It increases x, or increases y when x is fixed.
        step: Point,
    },
    /// Every pair, because a, b and c are 0.
    Plane,
}

/// The solutions within ranges, ordered by x and then by y. On a line, any linear cost such as
/// 3x + y is least at one end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Within {
    /// How many there are, or `None` for infinitely many.
    pub count: Option<u128>,
    /// The first solution. It is `None` if there is none, or if the solutions have no lower end.
    pub first: Option<Point>,
    /// The last, likewise.
    pub last: Option<Point>,
}

/// Solves a·x + b·y = c, for any signs and zeros, in O(log b).
///
/// # Errors
///
/// If gcd(a, b) does not divide c. `Overflow` if a or b has more than 64 bits, or c has more than 126.
///
/// ```
/// use sunzi::diophantine::{self, Solutions, Within};
///
/// let line = diophantine::solve(6, 10, 58)?;
/// assert_eq!(line, Solutions::Line { start: (3, 4), step: (5, -3) });
/// let Within { count, first, last } = line.within(0.., 0..)?;
/// assert_eq!((count, first, last), (Some(2), Some((3, 4)), Some((8, 1))));
/// # Ok::<(), diophantine::DiophantineError>(())
/// ```
pub fn solve(a: impl Int, b: impl Int, c: impl Int) -> Result<Solutions, DiophantineError> {
    if (a.split().1 | b.split().1) >> 64 != 0 || c.split().1 >> 126 != 0 {
        return Err(DiophantineError::Overflow);
    }
    let (a, b, c) = (fit(signed(a))?, fit(signed(b))?, fit(signed(c))?);
    let factor = gcd(a, b);
    let (a, b, c) = match factor as i128 {
        0 if c == 0 => return Ok(Solutions::Plane),
        g if g == 0 || c % g != 0 => return Err(DiophantineError::NoSolution { factor }),
        // Without common factors, and with b ≥ 0.
        g if b < 0 => (-a / g, -b / g, -c / g),
        g => (a / g, b / g, c / g),
    };
    if b == 0 {
        return Ok(Solutions::Line { start: (c / a, 0), step: (0, 1) });
    }
    let m = b as u128;
    let x = reduce(c, m) * invert(reduce(a, m), m).2 % m;
    // y = (c − a·x)/b, but a·x may not fit i128: divide its size first.
    let size = a.unsigned_abs() * x;
    let (whole, rest) = (a.signum() * (size / m) as i128, a.signum() * (size % m) as i128);
    Ok(Solutions::Line { start: (x as i128, (c - rest) / b - whole), step: (b, -a) })
}

/// The least and the greatest value; `None` for no bound.
type Ends<T> = (Option<T>, Option<T>);

impl Solutions {
    /// The count and the extremes of the solutions with x and y in ranges, such as `0..=100` or `0..`.
    ///
    /// Cost: O(1).
    ///
    /// # Errors
    ///
    /// `Overflow`, if a bound, the count or an extreme does not fit.
    pub fn within<T: Int>(
        self,
        xs: impl RangeBounds<T>,
        ys: impl RangeBounds<T>,
    ) -> Result<Within, DiophantineError> {
        const NONE: Within = Within { count: Some(0), first: None, last: None };
        let (xs, ys) = (fit(inclusive(xs))?, fit(inclusive(ys))?);
        let (start, step) = match self {
            Self::Line { start, step } => (start, step),
            Self::Plane => {
                let (across, up) = (count(steps(0, 1, xs)), count(steps(0, 1, ys)));
                if across == Ok(Some(0)) || up == Ok(Some(0)) {
                    return Ok(NONE);
                }
                let count = across?.zip(up?).map(|(x, y)| fit(x.checked_mul(y)));
                let (first, last) = (xs.0.zip(ys.0), xs.1.zip(ys.1));
                return Ok(Within { count: count.transpose()?, first, last });
            }
        };
        let (by_x, by_y) = (steps(start.0, step.0, xs), steps(start.1, step.1, ys));
        let ks = (by_x.0.max(by_y.0), by_x.1.into_iter().chain(by_y.1).min());
        if count(ks)? == Some(0) {
            return Ok(NONE);
        }
        let point = |k: Steps| fit(k.along(start.0, step.0).zip(k.along(start.1, step.1)));
        let (first, last) = (ks.0.map(point).transpose()?, ks.1.map(point).transpose()?);
        Ok(Within { count: count(ks)?, first, last })
    }
}

/// A number of steps from one `i128` to another, which may need 129 bits. They are in increasing order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Steps {
    /// At least 1.
    Back(Reverse<u128>),
    Forth(u128),
}

impl Steps {
    fn new(is_back: bool, size: u128) -> Self {
        if is_back && size > 0 { Self::Back(Reverse(size)) } else { Self::Forth(size) }
    }

    fn split(self) -> (bool, u128) {
        match self {
            Self::Back(Reverse(size)) => (true, size),
            Self::Forth(size) => (false, size),
        }
    }

    /// start + self·step, if it fits.
    fn along(self, start: i128, step: i128) -> Option<i128> {
        let (is_back, size) = self.split();
        let (above_min, distance) =
            (start.abs_diff(i128::MIN), size.checked_mul(step.unsigned_abs())?);
        let moved = if is_back == (step < 0) {
            above_min.checked_add(distance)
        } else {
            above_min.checked_sub(distance)
        };
        Some(i128::MIN.wrapping_add(moved? as i128))
    }
}

/// The least and the greatest k for which start + k·step lies between the ends.
#[inline]
fn steps(start: i128, step: i128, (low, high): Ends<i128>) -> Ends<Steps> {
    if step == 0 {
        let is_inside = low.unwrap_or(start) <= start && start <= high.unwrap_or(start);
        return if is_inside {
            (None, None)
        } else {
            (Some(Steps::Forth(1)), Some(Steps::Forth(0)))
        };
    }
    // The whole steps from the start to an end, or to just inside it if the start is outside.
    let reach = |end: i128, is_outside: bool| {
        let (distance, size) = (start.abs_diff(end), step.unsigned_abs());
        let whole = if is_outside { (distance - 1) / size + 1 } else { distance / size };
        Steps::new((end < start) == (step > 0), whole)
    };
    let ends = (low.map(|low| reach(low, start < low)), high.map(|high| reach(high, start > high)));
    if step > 0 { ends } else { (ends.1, ends.0) }
}

#[inline]
fn count((low, high): Ends<Steps>) -> Result<Option<u128>, DiophantineError> {
    let count = |(low, high): (Steps, Steps)| match (low.split(), high.split()) {
        _ if low > high => Ok(0),
        ((true, back), (false, forth)) => fit(fit(back.checked_add(forth))?.checked_add(1)),
        ((_, a), (_, b)) => fit(a.abs_diff(b).checked_add(1)),
    };
    low.zip(high).map(count).transpose()
}

fn fit<T>(value: Option<T>) -> Result<T, DiophantineError> {
    value.ok_or(DiophantineError::Overflow)
}

/// Why a·x + b·y = c has no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DiophantineError {
    /// A number divides both a and b, but not c.
    NoSolution {
        /// That number: gcd(a, b).
        factor: u128,
    },
    /// A number is too large. This is no verdict on whether solutions exist.
    Overflow,
}

impl fmt::Display for DiophantineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSolution { factor } => {
                write!(f, "no solution: {factor} divides a and b, but not c")
            }
            Self::Overflow => f.write_str("overflow: a number of a*x + b*y = c is too large"),
        }
    }
}

impl Error for DiophantineError {}
