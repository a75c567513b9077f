use crate::{edges, seeded::seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::long_recurrence::nth;
use sunzi::recurrence::{self, RecurrenceError};

const P: u64 = 998_244_353;

#[rstest]
#[case::the_nearest_term_has_the_first_coefficient(nth([2, 3], [1, 2], 5, P), Ok(182))]
#[case::any_modulus(nth([1, 1], [0, 1], 10_u64.pow(18), 1_000_000_007), Ok(209783453))]
#[case::one_of_the_first(nth([1, 1], [7, -1], 0, P), Ok(7))]
#[case::no_terms_at_all(nth([0; 0], [0; 0], 5, P), Ok(0))]
#[case::too_few_first_terms(nth([1, 1], [1], 5, P), Err(RecurrenceError::BadShape))]
#[case::backwards(nth([1], [1], -1, P), Err(RecurrenceError::NegativeCount))]
#[case::no_modulus(nth([1], [1], 5, 0), Err(RecurrenceError::BadModulus))]
fn terms(#[case] found: Result<u64, RecurrenceError>, #[case] term: Result<u64, RecurrenceError>) {
    assert_eq!(found, term);
}

/// Each term is the one 1,024 places before it.
#[test]
fn a_high_order() {
    let coefficients = (1..=1024).map(|back| u8::from(back == 1024));
    assert_eq!(nth(coefficients, 0..1024, (1_u128 << 100) + 777, P), Ok(777));
}

proptest! {
    #![proptest_config(seeded(100))]

    /// The primes 17 and P take the tuned path, and so does the composite 17².
    #[test]
    fn it_agrees_with_the_short_way(
        (coefficients, first) in (1..40_usize).prop_flat_map(|k| (vec(any::<i64>(), k), vec(any::<i64>(), k))),
        n in prop_oneof![0..100_u64, 0..1_u64 << 20],
        m in prop_oneof![edges::moduli(), Just(P), Just(17), Just(289)],
    ) {
        prop_assert_eq!(nth(&coefficients, &first, n, m), recurrence::nth(&coefficients, &first, n, m));
    }
}
