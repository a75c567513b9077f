use crate::seeded::seeded;
use num_bigint::BigUint;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::tower::{TowerError, tetration, tower};

#[rstest]
#[case::last_digits(&[7, 7, 7, 7], 100, 43)]
#[case::base_shares_a_factor(&[2; 6], 1_000_000_000, 437_428_736)]
#[case::threes(&[3; 4], 1_000_000_000, 100_739_387)]
#[case::mixed_levels(&[2, 3, 4, 5], 1000, 352)]
#[case::still_in_the_tail(&[2, 2, 2], 1 << 20, 16)]
#[case::zero_to_the_zero(&[5, 0, 0], 7, 5)]
#[case::a_one_ends_the_tower(&[2, 3, 1, 9, 9], 100, 8)]
#[case::negative_base(&[-2, 3], 100, 92)]
#[case::empty(&[], 7, 1)]
#[case::modulo_one(&[9, 9, 9], 1, 0)]
fn towers(#[case] levels: &[i64], #[case] m: u64, #[case] value: u64) {
    assert_eq!(tower(levels, m), Ok(value));
}

#[test]
fn what_is_no_integer_is_an_error() {
    assert_eq!(tower([2, -1], 7), Err(TowerError::NegativeExponent));
    assert_eq!(tetration(2, -1, 7), Err(TowerError::NegativeExponent));
    assert_eq!(tower([2], 0), Err(TowerError::BadModulus));
}

#[rstest]
fn any_height_is_the_tower_itself(#[values(0, 1, 2, 3, 6)] a: u8) {
    for m in [1, 12, 1 << 63, 3_u64.pow(40), u64::MAX - 58, u64::MAX] {
        for height in (0..5).chain(68..78) {
            assert_eq!(tetration(a, height, m), tower(vec![a; height], m));
        }
        assert_eq!(tetration(a, u128::MAX, m), tower([a; 201], m));
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn agrees_with_the_exponent_written_out(
        a in prop_oneof![0..13_u64, any::<u64>()],
        [b, c, d] in [0..9_u32, 0..5, 0..5],
        m in prop_oneof![1..200_u64, (0..64).prop_map(|e| 1_u64 << e), u64::MAX - 99..],
    ) {
        let exponent = BigUint::from(b).pow(c.pow(d));
        let found = tower([a, b.into(), c.into(), d.into()], m).unwrap();
        prop_assert_eq!(BigUint::from(found), BigUint::from(a).modpow(&exponent, &m.into()));
    }
}
