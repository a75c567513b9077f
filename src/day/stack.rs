//! A stack on which a day may recurse a million calls deep.

use std::{panic, thread};

/// The first has a kilobyte for each of a million frames. Only the part that is used takes memory.
const SIZES: [usize; 2] = [1 << 30, 1 << 26];

/// Runs the work on the largest stack that the machine allows, which may be this thread's own.
pub(crate) fn deep<T: Send>(work: impl Fn() -> T + Sync) -> T {
    thread::scope(|scope| {
        let start = |size| thread::Builder::new().name("day".into()).stack_size(size);
        match SIZES.into_iter().find_map(|size| start(size).spawn_scoped(scope, &work).ok()) {
            Some(thread) => thread.join().unwrap_or_else(|panic| panic::resume_unwind(panic)),
            None => work(),
        }
    })
}
