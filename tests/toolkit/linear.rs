use crate::{edges, seeded::seeded};
use itertools::iproduct;
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::crt::{Congruence, LinearError};

#[rstest]
#[case::invertible(3, -4, 10, Ok((2, 10)))]
#[case::shared_factor_shrinks_the_modulus(4, 2, 6, Ok((2, 3)))]
#[case::always_true(0, 0, 5, Ok((0, 1)))]
#[case::even_is_never_odd(2, -11, 1000, Err(LinearError::NoSolution { factor: 2 }))]
#[case::zero_modulus(1, 1, 0, Err(LinearError::BadModulus))]
fn linear_congruences(
    #[case] a: i64,
    #[case] b: i64,
    #[case] m: u64,
    #[case] expected: Result<(u128, u128), LinearError>,
) {
    assert_eq!(Congruence::linear(a, b, m).map(|x| (x.residue(), x.modulus())), expected);
}

#[test]
fn small_linear_congruences_agree_with_brute_force() {
    for (a, b, m) in iproduct!(-12..12_i32, -12..12_i32, 1..25_i32) {
        let solved = Congruence::linear(a, b, m);
        for x in 0..m {
            assert_eq!(solved.is_ok_and(|s| s.wait_from(x) == 0), (a * x - b) % m == 0);
        }
    }
}

#[test]
fn bounds_and_counts_agree_with_brute_force() {
    for (r, m, low) in iproduct!(0..7, [1, 7, 300], i8::MIN..=i8::MAX) {
        let x = Congruence::new(r, m).unwrap();
        let solves = |t: &i8| (i32::from(*t) - r) % m == 0;
        assert_eq!(
            x.first_from(low),
            (low.into()..).find(|t| (t - i128::from(r)) % i128::from(m) == 0)
        );
        for high in [i8::MIN, -9, 0, 9, i8::MAX] {
            assert_eq!(x.count_in(low..=high), Some((low..=high).filter(solves).count() as u128));
        }
    }
}

#[test]
fn a_count_of_two_to_the_128_does_not_wrap() {
    assert_eq!(Congruence::ALL.count_in(i128::MIN..=i128::MAX), None);
    assert_eq!(Congruence::ALL.count_in(1..=u128::MAX), Some(u128::MAX));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn bounds_and_counts_agree_with_big_integers(
        r in edges::u128s(), m in edges::u128s(), low in edges::i128s(), high in edges::i128s(),
    ) {
        let x = Congruence::new(r, m.max(2)).unwrap();
        let m = BigInt::from(x.modulus());
        let first = (BigInt::from(r) - low).mod_floor(&m) + low;
        let count = (BigInt::from(high) - &first).div_floor(&m) + 1_u8;
        prop_assert_eq!(x.first_from(low), first.try_into().ok());
        prop_assert_eq!(x.count_in(low..=high), Some(count.try_into().unwrap_or(0)));
    }

    #[test]
    fn a_planted_root_is_found(a in edges::u64s(), x in edges::u64s(), m in edges::moduli()) {
        let roots = Congruence::linear(a, u128::from(a) * u128::from(x), m);
        prop_assert_eq!(roots.ok(), Congruence::new(x, m / a.gcd(&m)).ok());
    }
}
