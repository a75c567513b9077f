use crate::seeded::seeded;
use itertools::Itertools;
use proptest::{collection::vec, prelude::*};
use rstest::rstest;
use sunzi::periodic::{self, Periodic, PeriodicError};

const BUDGET: u64 = 1_000_000;
const PRIMES: [u64; 14] = [11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61];

fn allowed(period: u64, residues: impl IntoIterator<Item = u64>) -> Periodic {
    Periodic::allowed(period, residues).unwrap()
}

fn forbidden(period: u64, residues: impl IntoIterator<Item = u64>) -> Periodic {
    Periodic::forbidden(period, residues).unwrap()
}

fn late(set: Periodic, start: u64, one_offs: &[u64]) -> Periodic {
    set.starting_at(&start, one_offs).unwrap()
}

#[rstest]
#[case::no_sets(vec![], Some(0))]
#[case::plain_congruences(vec![allowed(3, [2]), allowed(5, [3]), allowed(7, [2])], Some(23))]
#[case::several_residues(vec![allowed(14, [5, 6]), allowed(13, 7..13)], Some(20))]
#[case::before_the_cycles(vec![late(allowed(1, []), 2, &[1]), allowed(2, [1])], Some(1))]
#[case::not_before_the_start(vec![late(allowed(3, [0]), 100, &[]), allowed(2, [1])], Some(105))]
#[case::odd_is_never_even(vec![allowed(4, [1, 3]), allowed(6, [0, 2])], None)]
#[case::everything_is_covered(vec![forbidden(2, [0]), forbidden(4, [1]), forbidden(4, [3])], None)]
#[case::a_huge_period_is_not_listed(vec![forbidden(u64::MAX, [0, 1]), allowed(2, [1])], Some(3))]
#[case::a_huge_product_is_not_listed(PRIMES.map(|p| forbidden(p, [0, 1])).to_vec(), Some(2))]
#[case::a_far_time_is_not_scanned_for(
    PRIMES.map(|p| allowed(p, [p - 1])).to_vec(),
    Some(PRIMES.map(u128::from).iter().product::<u128>() - 1),
)]
#[case::an_answer_that_fits_though_the_lcm_does_not(
    [u64::MAX, u64::MAX - 1, u64::MAX - 2].map(|p| allowed(p, [(3 << 100) % u128::from(p)].map(|r| r as u64))).to_vec(),
    Some(3 << 100),
)]
fn first_common_time(#[case] sets: Vec<Periodic>, #[case] time: Option<u128>) {
    assert_eq!(periodic::first(&sets, BUDGET), Ok(time));
}

#[test]
fn two_sets_that_exclude_each_other_are_found_among_many() {
    let mut sets = PRIMES.map(|p| allowed(p, 0..4)).to_vec();
    sets.push(forbidden(2 * 101, (0..101).map(|k| 2 * k)));
    sets.push(forbidden(2 * 103, (0..103).map(|k| 2 * k + 1)));
    assert_eq!(periodic::first(&sets, BUDGET), Ok(None));
}

#[test]
fn a_hard_search_stops_without_a_verdict() {
    let sets = PRIMES.map(|p| allowed(p * p, [p, 2 * p + 1, 3 * p + 5]));
    let outcomes = periodic::times(&sets, 10_000).collect_vec();
    assert!(matches!(outcomes[..], [Err(PeriodicError::OutOfBudget(_))]), "{outcomes:?}");
}

#[test]
fn a_time_past_u128_is_an_overflow() {
    let sets = [u64::MAX, u64::MAX - 1, u64::MAX - 2].map(|p| allowed(p, [p - 1]));
    assert_eq!(periodic::first(&sets, BUDGET), Err(PeriodicError::Overflow));
    let last = [allowed(1, [0]).starting_at(u128::MAX, []).unwrap()];
    let outcomes = periodic::times(&last, BUDGET).collect_vec();
    assert_eq!(outcomes, [Ok(u128::MAX), Err(PeriodicError::Overflow)]);
}

#[test]
fn bad_sets_are_refused() {
    assert_eq!(Periodic::allowed(0, [0]).err(), Some(PeriodicError::BadPeriod));
    assert_eq!(Periodic::forbidden(-2, [0]).err(), Some(PeriodicError::BadPeriod));
    assert_eq!(allowed(2, [0]).starting_at(5, [5]).err(), Some(PeriodicError::BadTime));
    assert_eq!(allowed(2, [0]).starting_at(-1, []).err(), Some(PeriodicError::BadTime));
}

proptest! {
    #![proptest_config(seeded(600))]

    /// The periods divide 27,720, so what happens before 28,000 settles everything.
    #[test]
#[ignore = "slow unless optimised"]
    fn times_agree_with_a_plain_scan(rows in vec(
        (
            prop::sample::select((1..200_u64).filter(|p| 27_720 % p == 0).collect_vec()),
            vec(0..500_u64, 0..60),
            any::<bool>(),
            vec(0..30_u64, 0..12),
        ),
        0..9,
    )) {
        let start = |one_offs: &[u64]| one_offs.iter().max().map_or(0, |last| last + 1);
        let sets = rows.iter().map(|(period, residues, allow, one_offs)| {
            let rule = if *allow { allowed } else { forbidden };
            late(rule(*period, residues.clone()), start(one_offs), one_offs)
        }).collect_vec();
        let common = |t: &u64| rows.iter().all(|(period, residues, allow, one_offs)| {
            let listed = || residues.iter().any(|r| r % period == t % period);
            if *t < start(one_offs) { one_offs.contains(t) } else { listed() == *allow }
        });
        let found = periodic::times(&sets, BUDGET).map(|t| t.unwrap() as u64);
        let found = found.take_while(|&t| t < 28_000).take(50).collect_vec();
        prop_assert_eq!(found, (0..28_000).filter(common).take(50).collect_vec());
    }
}
