//! Work on all cores, or on this thread alone where no other can start.

use rayon_core::{ThreadPool, ThreadPoolBuilder};
use std::sync::LazyLock;

/// Our own pool, if it has started and has several threads. Rayon's global pool would not do: if
/// someone else has failed to start that, the only way to learn of it is a panic.
fn pool() -> Option<&'static ThreadPool> {
    static POOL: LazyLock<Option<ThreadPool>> = LazyLock::new(|| {
        ThreadPoolBuilder::new().build().ok().filter(|pool| pool.current_num_threads() > 1)
    });
    POOL.as_ref()
}

/// A caller that is in a rayon pool already keeps the work in that pool.
pub(crate) fn is_in_a_pool() -> bool {
    rayon_core::current_thread_index().is_some()
}

/// Moves long work into the pool, if it is `worth` it. From outside, each `join` within the work would
/// have to wake the pool and wait for it.
pub(crate) fn in_the_pool<T: Send>(worth: bool, work: impl FnOnce() -> T + Send) -> T {
    match (worth && !is_in_a_pool()).then(pool).flatten() {
        Some(pool) => {
            let (mut work, mut result) = (Some(work), None);
            install(pool, &mut || result = work.take().map(|work| work()));
            result.expect("the work has run once")
        }
        None => work(),
    }
}

/// Runs both, on two threads if they are `worth` it.
pub(crate) fn join<A: Send, B: Send>(
    worth: bool,
    a: impl FnOnce() -> A + Send,
    b: impl FnOnce() -> B + Send,
) -> (A, B) {
    if !worth {
        return (a(), b());
    }
    let (mut a, mut b, mut first, mut second) = (Some(a), Some(b), None, None);
    join_jobs(&mut || first = a.take().map(|a| a()), &mut || second = b.take().map(|b| b()));
    first.zip(second).expect("each job has run once")
}

/// This and `install` are not generic, because every further copy of them adds to the first build.
#[inline(never)]
fn join_jobs(a: &mut (dyn FnMut() + Send), b: &mut (dyn FnMut() + Send)) {
    if is_in_a_pool() {
        rayon_core::join(a, b);
    } else if let Some(pool) = pool() {
        install(pool, &mut || join_jobs(a, b));
    } else {
        a();
        b();
    }
}

#[inline(never)]
fn install(pool: &ThreadPool, job: &mut (dyn FnMut() + Send)) {
    pool.install(job);
}

/// `job(0)`, `job(1)` and so on below `len`. A thread takes about `grain` of them at a time.
pub(crate) fn map<T: Send>(len: usize, grain: usize, job: impl Fn(usize) -> T + Sync) -> Vec<T> {
    fn fill<T: Send>(
        slots: &mut [Option<T>],
        first: usize,
        grain: usize,
        job: &(impl Fn(usize) -> T + Sync),
    ) {
        if slots.len() <= grain {
            return (first..).zip(slots).for_each(|(index, slot)| *slot = Some(job(index)));
        }
        let (low, high) = slots.split_at_mut(slots.len() / 2);
        let middle = first + low.len();
        join(true, || fill(low, first, grain, job), || fill(high, middle, grain, job));
    }
    let mut slots: Vec<_> = (0..len).map(|_| None).collect();
    fill(&mut slots, 0, grain.max(1), &job);
    slots.into_iter().map_while(|slot| slot).collect()
}
