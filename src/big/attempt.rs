//! The count that ends a hopeless search for a long modulus's factors or roots.
//!
//! There is a way round such a search, which is to try each x. So it must give up while there is still
//! time for that, however many conditions ask for one.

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

    /// Takes `count` times so many products, if there are as many left.
    pub(super) fn takes(&mut self, count: usize, products: usize) -> bool {
        let left = self.left.checked_sub((count as u64).saturating_mul(products as u64));
        left.inspect(|&left| self.left = left).is_some()
    }
}
