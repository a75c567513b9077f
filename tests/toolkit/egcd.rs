use crate::{edges, seeded::seeded};
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::egcd::{Bezout, egcd, gcd, gcd_all, lcm, lcm_all};

#[rstest]
#[case::textbook(102, 38, Bezout { gcd: 2, x: 3, y: -8 })]
#[case::negative(7, -1, Bezout { gcd: 1, x: 0, y: -1 })]
#[case::both_zero(0, 0, Bezout { gcd: 0, x: 1, y: 0 })]
#[case::gcd_past_i64(i64::MIN, 0, Bezout { gcd: 1 << 63, x: -1, y: 0 })]
fn coefficients_make_the_gcd(#[case] a: i64, #[case] b: i64, #[case] expected: Bezout) {
    assert_eq!(egcd(a, b), expected);
}

#[rstest]
#[case::shared_factor(4, 6, Some(12))]
#[case::never_negative(-4, 6, Some(12))]
#[case::zero(0, 0, Some(0))]
#[case::product_overflows_but_lcm_fits(1 << 62, 1 << 61, Some(1 << 62))]
#[case::too_large(i64::MIN, 1, None)]
fn lcm_is_checked(#[case] a: i64, #[case] b: i64, #[case] expected: Option<i64>) {
    assert_eq!(lcm(a, b), expected);
}

#[rstest]
#[case::empty(&[], 0, Some(1))]
#[case::signs_do_not_count(&[12, -18, 30], 6, Some(180))]
#[case::past_128_bits(&[i64::MAX, i64::MAX - 1, i64::MAX - 2], 1, None)]
#[case::a_zero_after_an_overflow(&[i64::MAX, i64::MAX - 1, i64::MAX - 2, 0], 1, Some(0))]
fn lists(#[case] numbers: &[i64], #[case] gcd: u64, #[case] lcm: Option<u128>) {
    assert_eq!((gcd_all(numbers), lcm_all(numbers)), (gcd, lcm));
}

#[test]
fn every_pair_of_bytes_agrees_with_num_integer() {
    for (a, b) in itertools::iproduct!(i8::MIN..=i8::MAX, i8::MIN..=i8::MAX) {
        let (wide_a, wide_b) = (i128::from(a), i128::from(b));
        let Bezout { x, y, .. } = egcd(a, b);
        assert_eq!(i128::from(gcd(a, b)), wide_a.gcd(&wide_b));
        assert_eq!(wide_a * x + wide_b * y, wide_a.gcd(&wide_b));
        assert_eq!(lcm(a, b), i8::try_from(wide_a.lcm(&wide_b)).ok());
    }
}

fn check(a: BigInt, b: BigInt, Bezout { gcd, x, y }: Bezout) {
    assert_eq!(BigInt::from(gcd), a.gcd(&b));
    assert_eq!(a * x + b * y, gcd.into());
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn signed_extremes_are_exact(a in edges::i128s(), b in edges::i128s()) {
        check(a.into(), b.into(), egcd(a, b));
    }

    #[test]
    fn unsigned_extremes_are_exact(a in edges::u128s(), b in edges::u128s()) {
        check(a.into(), b.into(), egcd(a, b));
        prop_assert_eq!(gcd(a, b), a.gcd(&b));
        prop_assert_eq!(lcm(a, b), BigInt::from(a).lcm(&b.into()).try_into().ok());
    }
}
