use crate::{edges, seeded::seeded};
use itertools::Itertools;
use num_bigint::BigInt;
use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::recurrence::{RecurrenceError, apply, apply_exact, matrix_power, nth, nth_exact};

const FAR: u64 = 10_u64.pow(18);

#[rstest]
#[case::fibonacci(&[1, 1], &[0, 1], FAR, 1_000_000_007, 209783453)]
#[case::the_last_three_modulo_a_power_of_2(&[1, 1, 1], &[0, 0, 1], FAR, 1 << 32, 3494379520)]
#[case::one_of_the_first(&[1, 1], &[7, -1], 1, 10, 9)]
#[case::the_nearest_term_has_the_first_coefficient(&[10, 1], &[1, 2], 2, 1000, 21)]
#[case::no_terms_at_all(&[], &[], 5, 7, 0)]
fn terms(
    #[case] coefficients: &[i64],
    #[case] first: &[i64],
    #[case] n: u64,
    #[case] m: u64,
    #[case] term: u64,
) {
    assert_eq!(nth(coefficients, first, n, m), Ok(term));
}

/// A fish's timer falls each day. From 0 it goes to 6, and a new fish starts at 8.
#[test]
fn a_growing_school() {
    let rows = (0..9)
        .map(|to| (0..9).map(move |from| u8::from(from == (to + 1) % 9 || (from, to) == (0, 6))));
    let by_timer = apply_exact(rows, [0, 1, 1, 2, 1, 0, 0, 0, 0], 256).unwrap();
    assert_eq!(by_timer.iter().sum::<i128>(), 26984457539);
}

#[rstest]
#[case::the_last_power_that_fits(nth_exact([2], [1], 126), Ok(1 << 126))]
#[case::the_first_that_does_not(nth_exact([2], [1], 127), Err(RecurrenceError::Overflow))]
#[case::a_line_goes_far(nth_exact([2, -1], [0, 3], FAR), Ok(3 * i128::from(FAR)))]
#[case::growth_that_is_not_used(apply_exact([[1, 0], [0, 2]], [5, 0], FAR).map(|v| v[0]), Ok(5))]
#[case::growth_that_cancels(nth_exact([3, -2], [1, 1], 126), Ok(1))]
#[case::the_same_at_every_other_term(nth_exact([0, 3, -2], [0, 2, 4], 129), Ok(258))]
#[case::the_same_in_a_matrix(apply_exact([[3, -2], [1, 0]], [1, 1], 100_000).map(|v| v[0]), Ok(1))]
#[case::too_far_for_single_steps(nth_exact([3, -2], [1, 1], FAR), Err(RecurrenceError::Overflow))]
#[case::a_power_of_no_square(matrix_power([[1, 2]], 0, 7).map(|_| 0), Err(RecurrenceError::BadShape))]
#[case::backwards(nth_exact([1], [1], -1), Err(RecurrenceError::NegativeCount))]
#[case::too_few_first_terms(nth_exact([1, 1], [1], 5), Err(RecurrenceError::BadShape))]
#[case::no_square(apply_exact([[1], [1]], [1, 1], 5).map(|v| v[0]), Err(RecurrenceError::BadShape))]
#[case::no_modulus(nth([1], [1], 5, 0).map(i128::from), Err(RecurrenceError::BadModulus))]
fn at_the_edges(
    #[case] found: Result<i128, RecurrenceError>,
    #[case] expected: Result<i128, RecurrenceError>,
) {
    assert_eq!(found, expected);
}

#[test]
fn an_overflow_may_be_on_the_way_and_says_so() {
    let error = nth_exact([-3, -3, -1], [1, 2, 7], FAR).unwrap_err();
    assert!(error.to_string().contains("a number on the way was too large"));
}

fn step_by_step<T: Copy + Into<BigInt>>(rows: &[Vec<T>], vector: &[T], n: usize) -> Vec<BigInt> {
    let step = |vector: Vec<BigInt>, _| {
        rows.iter().map(|row| row.iter().zip(&vector).map(|(&c, x)| c.into() * x).sum()).collect()
    };
    (0..n).fold(vector.iter().map(|&x| x.into()).collect(), step)
}

/// The matrix that moves the terms on by one, the oldest first.
fn companion(coefficients: &[i128]) -> Vec<Vec<i128>> {
    let k = coefficients.len();
    let shifts = (1..k).map(|i| (0..k).map(|j| i128::from(i == j)).collect());
    shifts.chain([coefficients.iter().rev().copied().collect()]).collect()
}

fn systems(
    number: impl Strategy<Value = i128> + Clone,
) -> impl Strategy<Value = (Vec<Vec<i128>>, Vec<i128>)> {
    (1..5_usize).prop_flat_map(move |k| (vec(vec(number.clone(), k), k), vec(number.clone(), k)))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn residues_agree_with_taking_every_step(
        (rows, vector) in systems(any::<i128>()), n in 0..40_usize, m in edges::moduli()
    ) {
        let reduced = |x: &BigInt| u64::try_from((x % m + m) % m).unwrap();
        let expected = step_by_step(&rows, &vector, n).iter().map(reduced).collect_vec();
        prop_assert_eq!(apply(&rows, &vector, n, m), Ok(expected.clone()));
        prop_assert_eq!(apply(matrix_power(&rows, n, m).unwrap(), &vector, 1, m), Ok(expected));
        let term = reduced(&step_by_step(&companion(&rows[0]), &vector, n)[0]);
        prop_assert_eq!(nth(&rows[0], &vector, n, m), Ok(term));
    }

    #[test]
    fn without_negative_numbers_only_the_answer_can_overflow(
        (rows, vector) in systems(0..4_i128), n in 0..150_usize
    ) {
        let fitted = |x: &BigInt| i128::try_from(x).map_err(|_| RecurrenceError::Overflow);
        let expected: Result<Vec<_>, _> = step_by_step(&rows, &vector, n).iter().map(fitted).collect();
        prop_assert_eq!(apply_exact(&rows, &vector, n), expected);
        let term = fitted(&step_by_step(&companion(&rows[0]), &vector, n)[0]);
        prop_assert_eq!(nth_exact(&rows[0], &vector, n), term);
    }

    #[test]
    fn signs_are_kept((rows, vector) in systems(-3..4_i128), n in 0..30_usize) {
        let found = apply_exact(&rows, &vector, n).unwrap().into_iter().map(BigInt::from).collect_vec();
        prop_assert_eq!(found, step_by_step(&rows, &vector, n));
    }
}

#[rstest]
#[case::they_follow_the_rule(&[0, 1, 1, 2, 3, 5], Ok(55))]
#[case::one_breaks_it(&[0, 1, 1, 2, 4, 6], Err(RecurrenceError::BrokenRule { index: 4 }))]
#[case::too_few(&[0], Err(RecurrenceError::BadShape))]
fn spare_terms_are_checked(#[case] first: &[u8], #[case] tenth: Result<u64, RecurrenceError>) {
    assert_eq!(nth([1, 1], first, 10, 1000), tenth);
    assert_eq!(sunzi::long_recurrence::nth([1, 1], first, 10, 1000), tenth);
    assert_eq!(nth_exact([1, 1], first, 10), tenth.map(i128::from));
}
