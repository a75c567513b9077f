use crate::{random, seeded::seeded};
use dashu_int::ops::Gcd;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::big::{self, BigBezout, BigError, IBig, UBig};

/// A common divisor that is a combination of a and b is the greatest.
fn check(a: IBig, b: IBig) {
    let BigBezout { gcd, x, y } = big::egcd(a.clone(), b.clone());
    assert_eq!(&a * x + &b * y, gcd.clone().into());
    assert!([a, b].iter().all(|n| n.is_zero() || (n % gcd.as_ibig()).is_zero()));
}

#[rstest]
#[case::textbook(102, 38, 2)]
#[case::negative(7, -1, 1)]
#[case::both_zero(0, 0, 0)]
#[case::gcd_past_i64(i64::MIN, 0, 1 << 63)]
fn gcds(#[case] a: i64, #[case] b: i64, #[case] gcd: u64) {
    assert_eq!(big::egcd(a, b).gcd, gcd.into());
    check(a.into(), b.into());
}

#[rstest]
#[case::prime(17, 43, Ok(38))]
#[case::negative(-1, 7, Ok(6))]
#[case::modulus_one(5, 1, Ok(0))]
#[case::rsa_exponent(65537, 696_807_540, Ok(363_102_893))]
#[case::shared_factor(3, 15, Err(BigError::NotDivisible(3_u8.into())))]
#[case::zero_modulus(3, 0, Err(BigError::BadModulus))]
fn inverses(#[case] a: i64, #[case] m: i64, #[case] expected: Result<u64, BigError>) {
    assert_eq!(big::inverse(a, m), expected.map(UBig::from));
}

#[rstest]
#[ignore = "slow unless optimised"]
#[case::random(random(7000, 1), random(7000, 2))]
#[ignore = "slow unless optimised"]
#[case::lopsided(random(20_000, 1), random(6100, 2))]
#[case::on_threads(random(1100, 1), random(1100, 2))]
#[case::long_common_factor(random(6000, 1) * random(900, 2), random(6000, 1) * random(800, 3))]
#[case::equal_leading_bits(random(7000, 1), random(7000, 1) + random(3000, 2))]
#[case::all_ones((UBig::ONE << 600_000) - 1_u8, (UBig::ONE << 444_444) - 1_u8)]
fn the_half_gcd_is_exact(#[case] a: UBig, #[case] b: UBig) {
    check(a.into(), b.into());
}

/// No quotient here fits a word. One call for each of them would overflow the stack.
#[test]
fn thousands_of_long_quotients_are_taken_together() {
    let rng = &mut fastrand::Rng::with_seed(1);
    let step = |(a, b): (UBig, UBig), _| ((&a << rng.usize(66..80)) + b, a);
    let (a, b) = (0..4000).fold((UBig::ONE, UBig::ZERO), step);
    check(a.into(), b.into());
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn bezout_and_inverse_hold(a in 0..6_usize, m in 1..6_usize, seed: u64) {
        let (a, m) = (random(a, seed), random(m, !seed) + 2_u8);
        check(-IBig::from(a.clone()), m.clone().into());
        match big::inverse(a.clone(), m.clone()) {
            Ok(inverse) => prop_assert!(inverse < m && (inverse * a % m).is_one()),
            Err(error) => prop_assert_eq!(error, BigError::NotDivisible(a.gcd(m))),
        }
    }
}
