use crate::{edges, seeded::seeded};
use itertools::iproduct;
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::floor_sum::{FloorSumError, floor_sum, max_mod, min_mod};

#[rstest]
#[case::a_steep_line(1000, 1000003, 123456789, 55555, Ok(61666038))]
#[case::no_terms(0, 5, 3, 3, Ok(0))]
#[case::negatives_round_down(3, 2, -1, 0, Ok(-2))]
#[case::zero_divisor(3, 0, 1, 1, Err(FloorSumError::BadModulus))]
#[case::too_large(u64::MAX, 1, 2, 0, Err(FloorSumError::Overflow))]
fn sums(
    #[case] n: u64,
    #[case] m: u64,
    #[case] a: i64,
    #[case] b: i64,
    #[case] sum: Result<i128, FloorSumError>,
) {
    assert_eq!(floor_sum(n, m, a, b), sum);
}

#[test]
fn small_cases_agree_with_brute_force() {
    for (n, m, a, b) in iproduct!(0..14, 1..14, -15..15, -15..15_i128) {
        assert_eq!(floor_sum(n, m, a, b), Ok((0..n).map(|i| (a * i + b).div_euclid(m)).sum()));
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn one_more_term_adds_that_term(n in edges::moduli(), m in edges::moduli(), a in edges::u64s(), b in edges::u64s()) {
        let (a, b) = (a % m, b % m);
        let term = (BigInt::from(a) * (n - 1) + b).div_floor(&m.into());
        prop_assert_eq!(term, (floor_sum(n, m, a, b).unwrap() - floor_sum(n - 1, m, a, b).unwrap()).into());
    }
}

#[test]
fn the_extremes_of_a_remainder() {
    assert_eq!(min_mod(0..1000, 1_000_003, 618_034, 500_000), Ok(1293));
    assert_eq!((min_mod(5.., 12, 8, 3), max_mod(..5, 12, 8, 3)), (Ok(3), Ok(11)));
    assert_eq!(min_mod(i128::MIN..=i128::MAX, u64::MAX, -2, 1), Ok(0));
    assert_eq!(max_mod(0..u64::MAX - 1, u64::MAX, 1, 0), Ok(u64::MAX - 2));
    assert_eq!(min_mod(3..3, 7, 1, 1), Err(FloorSumError::EmptyRange));
    assert_eq!(max_mod(0..3, 0, 1, 1), Err(FloorSumError::BadModulus));
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn extremes_agree_with_trying(
        low in -99..99_i128, len in 1..300_i128, m in prop_oneof![1..500_u64, crate::edges::moduli()], a: i64, b: i64,
    ) {
        let values = (low..low + len).map(|x| (i128::from(a) * x + i128::from(b)).rem_euclid(m.into()) as u64);
        prop_assert_eq!(min_mod(low..low + len, m, a, b).ok(), values.clone().min());
        prop_assert_eq!(max_mod(low..low + len, m, a, b).ok(), values.max());
    }
}
