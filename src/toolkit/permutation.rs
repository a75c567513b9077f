//! Permutations of 0..n. Repeating one any number of times takes O(n).
//!
//! ```
//! // 0 goes to 1, 1 to 2 and 2 to 0, while 3 and 4 change places.
//! let shuffle = sunzi::permutation::Permutation::new(vec![1, 2, 0, 4, 3]).unwrap();
//! assert_eq!(shuffle.pow(2).images(), [2, 0, 1, 3, 4]);
//! assert_eq!(shuffle.order(), Some(6));
//! ```
//!
//! Following i → p(i) leads back to i, so a permutation is a set of cycles. Repeating it k times
//! moves each element k places along its cycle, and only k modulo the cycle's length matters. Every
//! element is back in its place after the lcm of the lengths.
//!
//! To copy this file by hand: it needs `egcd` beside it.

use super::egcd::{Int, lcm_all, reduce};

/// A one-to-one map of 0..n onto itself.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Permutation(Vec<usize>);

impl Permutation {
    /// The map i → `images[i]`, or `None` unless the list has each of 0..n exactly once.
    ///
    /// Cost: O(n).
    ///
    /// ```
    /// let p = sunzi::permutation::Permutation::new(vec![1, 2, 0, 4, 3]).unwrap();
    /// assert_eq!(p.cycles(), [vec![0, 1, 2], vec![3, 4]]);
    /// assert_eq!((p.pow(1_000_000_000).images(), p.order()), (&[1, 2, 0, 3, 4][..], Some(6)));
    /// ```
    #[inline]
    pub fn new(images: Vec<usize>) -> Option<Self> {
        let mut is_free = vec![true; images.len()];
        let takes_a_free_one =
            |&image: &usize| is_free.get_mut(image).map_or(false, std::mem::take);
        images.iter().all(takes_a_free_one).then_some(Self(images))
    }

    /// Where each of 0..n goes.
    ///
    /// Cost: O(1).
    pub fn images(&self) -> &[usize] {
        &self.0
    }

    /// The cycles. Each starts with its least element, and they are sorted by that element.
    ///
    /// Cost: O(n).
    #[inline]
    pub fn cycles(&self) -> Vec<Vec<usize>> {
        let (mut cycles, mut is_seen) = (Vec::new(), vec![false; self.0.len()]);
        for start in 0..self.0.len() {
            let walk = std::iter::successors(Some(start), |&i| Some(self.0[i]));
            let cycle: Vec<_> =
                walk.take_while(|&i| !std::mem::replace(&mut is_seen[i], true)).collect();
            cycles.extend(Some(cycle).filter(|cycle| !cycle.is_empty()));
        }
        cycles
    }

    /// The map repeated, in O(n). A negative count repeats its inverse.
    pub fn pow(&self, times: impl Int) -> Self {
        let mut images = self.0.clone();
        for cycle in self.cycles() {
            let ahead = cycle.iter().cycle().skip(reduce(times, cycle.len() as u128) as usize);
            cycle.iter().zip(ahead).for_each(|(&from, &to)| images[from] = to);
        }
        Self(images)
    }

    /// How many repeats bring every element back to its place, or `None` if that does not fit
    /// `u128`.
    ///
    /// Cost: O(n).
    #[inline]
    pub fn order(&self) -> Option<u128> {
        lcm_all(self.cycles().iter().map(Vec::len))
    }
}
