use crate::{edges, seeded::seeded};
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::modular::{Modulus, NoInverse};

#[test]
fn an_exponent_may_have_any_type() {
    let m = Modulus::new(1000).unwrap();
    assert_eq!(
        [m.pow(2, 10_usize), m.pow(3, -1), m.pow(3, 10_u128.pow(30))],
        [Ok(24), Ok(667), Ok(1)]
    );
    assert_eq!(m.pow(2, -1), Err(NoInverse { factor: 2 }));
}

#[rstest]
#[case::prime(17, 43, Ok(38))]
#[case::negative(-1, 7, Ok(6))]
#[case::modulus_one(5, 1, Ok(0))]
#[case::rsa_exponent(65537, 696_807_540, Ok(363_102_893))]
#[case::shared_factor(3, 15, Err(NoInverse { factor: 3 }))]
fn inverses(#[case] a: i64, #[case] m: u64, #[case] expected: Result<u64, NoInverse>) {
    assert_eq!(Modulus::new(m).unwrap().inverse(a), expected);
}

#[rstest]
#[case::zero(0)]
#[case::negative(-7)]
#[case::past_u64(1 << 64)]
fn bad_moduli_are_refused(#[case] m: i128) {
    assert_eq!(Modulus::new(m), None);
}

#[test]
fn small_inverses_agree_with_brute_force() {
    for (a, m) in itertools::iproduct!(0..150_u64, 1..150_u64) {
        let expected = (0..m).find(|x| a * x % m == 1 % m).ok_or(NoInverse { factor: a.gcd(&m) });
        assert_eq!(Modulus::new(m).unwrap().inverse(a), expected);
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn arithmetic_agrees_with_big_integers(
        a in edges::i128s(), b in edges::u128s(), e in edges::u64s(), m in edges::moduli(),
    ) {
        let modulus = Modulus::new(m).unwrap();
        let (big, m) = (BigInt::from(a), BigInt::from(m));
        prop_assert_eq!((&big + b).mod_floor(&m), modulus.sum(a, b).into());
        prop_assert_eq!((&big * b).mod_floor(&m), modulus.product(a, b).into());
        prop_assert_eq!(big.modpow(&e.into(), &m), modulus.power(a, e).into());
        prop_assert_eq!(big.mod_floor(&m).modinv(&m), modulus.inverse(a).ok().map(BigInt::from));
    }
}
