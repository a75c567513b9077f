//! Recurring windows of any width: when a·t + b first falls in one, and when two first overlap.
//!
//! ```
//! let window = sunzi::window::Window::new(14, 5..7)?; // the times 5 and 6, modulo 14
//! assert_eq!(window.first_hit(3, 1), Some(6)); // 3·6 + 1 = 19, which is 5 modulo 14
//! # Ok::<(), sunzi::window::WindowError>(())
//! ```
//!
//! Walk round a circle of length m in strides of length a. Either the first lap lands in the
//! window, or the window is narrower than a stride. In each further lap, the places where we land
//! shift by m mod a. Finding the first lap that lands inside is the same problem, on a circle of
//! length a. So the numbers shrink as in Euclid's algorithm, and nothing is listed. For three sets
//! or more, there is `periodic`.
//!
//! To copy this file by hand: it needs `egcd` and `modular` beside it.

use super::egcd::{Int, inclusive};
use super::modular::Modulus;
use std::{error::Error, fmt, ops::RangeBounds};

/// A range of times that recurs with a period, before time 0 as after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    period: Modulus,
    /// Below the period.
    start: u64,
    /// At most the period.
    width: u64,
}

impl Window {
    /// The times congruent to one in the range, which may wrap around: `-2..3` and `5..10` are the
    /// same modulo 7. A missing start is 0, and a missing end is the period. As in `std`, `6..2` is
    /// empty.
    ///
    /// Cost: O(1).
    ///
    /// # Errors
    ///
    /// If the period is outside 1..=`u64::MAX`, or an end of the range does not fit `i128`.
    ///
    /// ```
    /// let weekend = sunzi::window::Window::new(7, 5..7).unwrap();
    /// assert!(weekend.contains(13) && !weekend.contains(14));
    /// ```
    pub fn new<T: Int>(period: impl Int, range: impl RangeBounds<T>) -> Result<Self, WindowError> {
        let period = Modulus::new(period).ok_or(WindowError::BadPeriod)?;
        let (low, high) = inclusive(range).ok_or(WindowError::BadRange)?;
        let last = i128::from(period.get() - 1);
        let (low, high) = (low.unwrap_or(0), high.unwrap_or(last));
        let width = high.saturating_sub(low).clamp(-1, last) + 1;
        Ok(Self { period, start: period.reduce(low), width: width as u64 })
    }

    /// Whether the time is in the window.
    ///
    /// Cost: O(1).
    pub fn contains(self, time: impl Int) -> bool {
        self.since_opening(time) < self.width
    }

    fn since_opening(self, time: impl Int) -> u64 {
        self.period.sum(time, -i128::from(self.start))
    }

    /// The least t ≥ 0 with a·t + b in the window, or `None` if there is none. O(log period).
    ///
    /// ```
    /// let window = sunzi::window::Window::new(1_000_003, 999_000..=999_001).unwrap();
    /// assert_eq!(window.first_hit(618_034, 5), Some(293_132));
    /// ```
    pub fn first_hit(self, a: impl Int, b: impl Int) -> Option<u64> {
        if self.width == 0 || self.contains(b) {
            return (self.width > 0).then_some(0);
        }
        let low = self.period.get() - self.since_opening(b);
        first_multiple(self.period.reduce(a), self.period.get(), low, low + (self.width - 1))
    }

    /// The first time t ≥ 0 that is in both windows, or `None` if there is none. O(log period).
    ///
    /// ```
    /// use sunzi::window::Window;
    ///
    /// assert_eq!(Window::new(14, 5..7)?.first_common(Window::new(13, 7..13)?), Some(20));
    /// # Ok::<(), sunzi::window::WindowError>(())
    /// ```
    #[inline]
    pub fn first_common(self, other: Self) -> Option<u128> {
        if self.contains(0) && other.contains(0) {
            return Some(0);
        }
        // Any later overlap begins when one window opens while the other is open.
        let opening = |one: Self, open: Self| {
            let lap = open.first_hit(one.period.get(), one.start).filter(|_| one.width > 0)?;
            Some(u128::from(one.period.get()) * u128::from(lap) + u128::from(one.start))
        };
        opening(self, other).into_iter().chain(opening(other, self)).min()
    }
}

/// The least t with low ≤ a·t mod m ≤ high. Needs a < m and 0 < low ≤ high < m.
fn first_multiple(a: u64, m: u64, low: u64, high: u64) -> Option<u64> {
    if a == 0 {
        return None;
    }
    let is_jumped_over = (low - 1) / a == high / a;
    let lap = if is_jumped_over { first_multiple(m % a, a, a - high % a, a - low % a)? } else { 0 };
    Some(((u128::from(m) * u128::from(lap) + u128::from(low - 1)) / u128::from(a)) as u64 + 1)
}

/// Why there is no window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WindowError {
    /// The period is outside 1..=`u64::MAX`.
    BadPeriod,
    /// An end of the range does not fit `i128`.
    BadRange,
}

impl fmt::Display for WindowError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadPeriod => write!(f, "a period must be from 1 to {}", u64::MAX),
            Self::BadRange => f.write_str("the ends of a window must fit i128"),
        }
    }
}

impl Error for WindowError {}
