//! One count of work, shared by all the searches for a system's factors and roots.
//!
//! If such a search fails, the caller can still try each x between the bounds. So the searches must
//! give up while there is time left for that, however many conditions start one. A `Meter`, in
//! contrast, counts the steps of a single search.

/// How many products of two words the searches may still take.
pub(crate) struct Attempt {
    left: u64,
}

impl Attempt {
    pub(crate) fn new(products: u64) -> Self {
        Self { left: products }
    }

    pub(super) fn left(&self) -> u64 {
        self.left
    }

    /// Spends `count` × `products`, and returns whether that much was left. If not, it spends nothing.
    pub(super) fn takes(&mut self, count: usize, products: usize) -> bool {
        let left = self.left.checked_sub((count as u64).saturating_mul(products as u64));
        left.inspect(|&left| self.left = left).is_some()
    }
}
