//! A stack on which a day may recurse a million calls deep.

use std::{io, thread::Builder};

/// The first has a kilobyte for each of a million frames. Only the part that is used takes memory.
const SIZES: [usize; 2] = [1 << 30, 1 << 26];

/// Spawns a thread with the largest stack that the machine allows, if it allows a thread at all.
pub(super) fn start<T>(spawn: impl Fn(Builder) -> io::Result<T>) -> Option<T> {
    SIZES
        .into_iter()
        .find_map(|size| spawn(Builder::new().name("day".into()).stack_size(size)).ok())
}
