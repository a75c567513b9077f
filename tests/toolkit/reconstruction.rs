use itertools::iproduct;
use num_integer::Integer;
use rstest::rstest;
use sunzi::reconstruction::{Fraction, FractionError, fraction};

#[rstest]
#[case::a_half(499_122_177, 998_244_353, "1/2")]
#[case::a_negative_one(857_142_860, 1_000_000_007, "-22/7")]
#[case::a_whole_number(-5, 998_244_353, "-5")]
#[case::zero(0, 7, "0")]
#[case::a_modulus_of_64_bits(1 << 63, u64::MAX.into(), "1/2")]
#[case::a_modulus_of_127_bits(1 << 126, i128::MAX, "1/2")]
fn fractions(#[case] residue: i128, #[case] m: i128, #[case] text: &str) {
    assert_eq!(fraction(residue, m).unwrap().to_string(), text);
}

#[rstest]
#[case::too_long(22_342, 998_244_353, FractionError::NoFraction)]
#[case::no_modulus(1, 0, FractionError::BadModulus)]
#[case::a_negative_modulus(1, -7, FractionError::BadModulus)]
fn refusals(#[case] residue: i128, #[case] m: i128, #[case] error: FractionError) {
    assert_eq!(fraction(residue, m), Err(error));
}

#[test]
fn it_takes_any_modulus_that_the_crt_gives() {
    let system =
        [(142_857_147, 1_000_000_007), (855_638_020, 998_244_353), (857_142_868, 1_000_000_009)];
    let x = sunzi::crt::solve(system).unwrap();
    assert_eq!(fraction(x.residue(), x.modulus()), Ok(Fraction { numerator: 22, denominator: 7 }));
    assert_eq!(fraction(-i64::MAX, u128::MAX).map(|it| it.numerator), Ok(-i64::MAX));
    assert_eq!(fraction(1_u64 << 63, u128::MAX), Err(FractionError::NoFraction));
}

#[test]
fn it_finds_what_a_search_finds() {
    for (m, residue) in (1..130_i64).flat_map(|m| (0..m).map(move |residue| (m, residue))) {
        let is_small = |n: i64| 2 * n * n < m;
        let found = iproduct!(-8..=8, 1..=8)
            .find(|&(a, b)| {
                is_small(a) && is_small(b) && a.gcd(&b) == 1 && (a - b * residue) % m == 0
            })
            .map(|(numerator, denominator)| Fraction { numerator, denominator });
        assert_eq!(fraction(residue, m).ok(), found, "{residue} mod {m}");
    }
}
