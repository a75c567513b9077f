//! Memory for transforms.

use super::vector::Complex;
use pulp::{Simd, bytemuck::cast_slice_mut};
use std::cell::RefCell;

/// Room for 2^depth complex numbers, with stale contents. Its memory is used again by its thread,
/// because fresh pages cost about as much as a transform does.
pub(super) struct Buffer {
    /// With room to start at a cache line.
    floats: Vec<f64>,
    depth: u32,
}

/// How many buffers of each length a thread keeps, and the longest that it keeps: 8 MiB.
const SPARE: (usize, usize) = (6, 19);

thread_local! {
    static SPARES: RefCell<[Vec<Vec<f64>>; SPARE.1 + 1]> = RefCell::default();
}

impl Buffer {
    pub(super) fn new(depth: u32) -> Self {
        let spare = SPARES.with_borrow_mut(|spares| spares.get_mut(depth as usize)?.pop());
        Self { floats: spare.unwrap_or_else(|| vec![0.0; (2 << depth) + 8]), depth }
    }

    fn range(&self) -> std::ops::Range<usize> {
        let start = self.floats.as_ptr().addr().wrapping_neg() % 64 / 8;
        start..start + (2 << self.depth)
    }

    pub(super) fn vectors<S: Simd>(&self) -> &[Complex<S>] {
        pulp::bytemuck::cast_slice(&self.floats[self.range()])
    }

    pub(super) fn vectors_mut<S: Simd>(&mut self) -> &mut [Complex<S>] {
        let range = self.range();
        cast_slice_mut(&mut self.floats[range])
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        // While the thread ends, there is nowhere to keep it.
        let _ = SPARES.try_with(|spares| {
            if let Some(spares) = spares
                .borrow_mut()
                .get_mut(self.depth as usize)
                .filter(|spares| spares.len() < SPARE.0)
            {
                spares.push(std::mem::take(&mut self.floats));
            }
        });
    }
}
