//! The settings of every property test.

use proptest::test_runner::{Config, RngAlgorithm, RngSeed};

/// A fixed seed, so that a failure repeats on every machine.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2020),
        // Unoptimised, the usual generator takes longer than most of the tests that it feeds.
        rng_algorithm: RngAlgorithm::XorShift,
        failure_persistence: None,
        ..Config::default()
    }
}
