//! Memory for transforms.

use super::vector::Complex;
use pulp::{Simd, bytemuck::cast_slice_mut};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

/// Room for 2^depth complex numbers, with stale contents.
pub(super) struct Buffer {
    /// With room to start at a cache line.
    floats: Vec<f64>,
    depth: u32,
}

/// Fresh pages cost about as much as a transform does, so long buffers are used again. The allocator
/// does that by itself for those of up to this depth, which is 32 KiB.
const SHORT_DEPTH: u32 = 11;
/// The most floats that wait to be used again: 64 MiB.
const MOST_SPARE: usize = 1 << 23;

/// All threads share the spare buffers, so that more threads do not hold more memory.
fn spares() -> MutexGuard<'static, Vec<Vec<f64>>> {
    static SPARES: Mutex<Vec<Vec<f64>>> = Mutex::new(Vec::new());
    SPARES.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The shortest spare buffer that is long enough. If there is none, the longest is made longer, and
/// the others are freed: the work has moved on to longer transforms, and needs fewer of them.
fn take_a_spare(len: usize) -> Option<Vec<f64>> {
    let mut spares = spares();
    spares.sort_unstable_by_key(Vec::len);
    if let Some(index) = spares.iter().position(|floats| floats.len() >= len) {
        return Some(spares.remove(index));
    }
    let mut longest = spares.pop()?;
    spares.clear();
    drop(spares);
    longest.reserve_exact(capacity_for(len) - longest.len());
    longest.resize(len, 0.0);
    Some(longest)
}

/// When a block of up to 32 MiB is freed, glibc keeps it for the thread that made it, so memory would
/// grow with the number of threads. Buffers of 2 MiB or more therefore ask for a larger block. The
/// part that they never touch takes no memory, but it would count toward a limit on the address space.
fn capacity_for(len: usize) -> usize {
    let is_long = cfg!(all(target_env = "gnu", target_os = "linux", target_pointer_width = "64"))
        && len >= 1 << 18
        && has_unlimited_room();
    if is_long { len.max((1 << 22) + 8) } else { len }
}

/// Whether neither `ulimit -v` nor `ulimit -d` is set.
fn has_unlimited_room() -> bool {
    static IS_UNLIMITED: LazyLock<bool> = LazyLock::new(|| {
        let limits = std::fs::read_to_string("/proc/self/limits").unwrap_or_default();
        ["Max address space", "Max data size"].iter().all(|name| {
            limits
                .split_once(name)
                .is_some_and(|(_, rest)| rest.trim_start().starts_with("unlimited"))
        })
    });
    *IS_UNLIMITED
}

impl Buffer {
    pub(super) fn new(depth: u32) -> Self {
        let len = (2 << depth) + 8;
        let spare = if depth > SHORT_DEPTH { take_a_spare(len) } else { None };
        let fresh = || {
            let mut floats = vec![0.0; capacity_for(len)];
            floats.truncate(len);
            floats
        };
        Self { floats: spare.unwrap_or_else(fresh), depth }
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

impl Clone for Buffer {
    fn clone(&self) -> Self {
        let mut copy = Self::new(self.depth);
        let range = copy.range();
        copy.floats[range].copy_from_slice(&self.floats[self.range()]);
        copy
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        if self.depth > SHORT_DEPTH {
            let mut spares = spares();
            if spares.iter().chain([&self.floats]).map(Vec::len).sum::<usize>() <= MOST_SPARE {
                spares.push(std::mem::take(&mut self.floats));
            }
        }
    }
}
