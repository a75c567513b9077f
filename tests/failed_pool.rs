//! This needs a process of its own, since rayon's global pool can be started only once.

use sunzi::big::{self, BigCongruence};

#[test]
fn a_global_pool_that_failed_to_start_does_no_harm() {
    let builder = rayon_core::ThreadPoolBuilder::new();
    let failed = builder.spawn_handler(|_| Err(std::io::Error::other("no threads"))).build_global();
    assert!(failed.is_err());
    let system: Vec<_> = (1..3000).map(|m| BigCongruence::new(7777, m).unwrap()).collect();
    assert_eq!(big::solve(&system).unwrap().residue(), &7777_u16.into());
}
