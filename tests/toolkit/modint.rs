use crate::{edges, seeded::seeded};
use itertools::iproduct;
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::modint::{DynModInt, ModInt, ModIntError};

type Mint = ModInt<1_000_000_007>;

#[rstest]
#[case::negative(Mint::new(-1), 1_000_000_006)]
#[case::plain_integers_on_either_side(1 - Mint::new(3) * 2_usize + 10_u128, 5)]
#[case::a_fraction(Mint::new(1) / 2, 500_000_004)]
#[case::fermat(Mint::new(5).pow(1_000_000_006_usize), 1)]
#[case::negative_exponent(Mint::new(2).pow(-1), 500_000_004)]
#[case::zero_to_the_zero(Mint::new(0).pow(0), 1)]
#[case::sum_of_references([Mint::new(-1), Mint::new(3)].iter().sum(), 2)]
#[case::product_of_integers((1..=13).product(), 227_020_758)]
#[case::a_long_number("-100000000700000000000000000000000000000001".parse().unwrap(), 1_000_000_006)]
fn formulas(#[case] found: Mint, #[case] value: u64) {
    assert_eq!((found.value(), found.to_string()), (value, value.to_string()));
}

#[rstest]
fn only_integers_are_read(#[values("", "-", "1.5", "--1", " 1")] text: &str) {
    assert_eq!(text.parse::<Mint>(), Err(ModIntError::NotAnInteger));
}

#[test]
#[should_panic(
    expected = "divide by 6 modulo 15: no inverse: the value and the modulus share the factor 3"
)]
fn dividing_by_a_non_unit_panics_with_the_cause() {
    let _ = ModInt::<15>::new(1) / 6;
}

#[test]
#[should_panic(expected = "different moduli")]
fn a_value_keeps_its_modulus() {
    DynModInt::set_modulus(7).unwrap();
    let old = DynModInt::new(6);
    DynModInt::set_modulus(5).unwrap();
    assert_eq!((old + 2).value(), 1);
    let _ = old + DynModInt::new(2);
}

#[test]
fn small_cases_agree_with_brute_force() {
    for (m, a, b) in iproduct!(1..30, -30..30, 0..30_i32) {
        DynModInt::set_modulus(m).unwrap();
        let x = DynModInt::new(a);
        let plain = [a + b, a - b, b - a, a * b, -a].map(|n| n.rem_euclid(m) as u64);
        assert_eq!([x + b, x - b, b - x, x * b, -x].map(DynModInt::value), plain);
        assert_eq!(x.pow(b), (0..b).map(|_| x).product());
        assert_eq!(x.checked_div(b).map(|quotient| quotient * b), (b.gcd(&m) == 1).then_some(x));
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn extremes_agree_with_big_integers(m in edges::moduli(), a in edges::i128s(), b in edges::u64s()) {
        DynModInt::set_modulus(m).unwrap();
        let (x, fixed, big) = (DynModInt::new(a), ModInt::<{ u64::MAX }>::new(a), BigInt::from(a));
        let exact = |m: u64| {
            let power = big.modpow(&b.into(), &m.into());
            [&big + b, &big - b, &big * b, power].map(|n| n.mod_floor(&m.into()))
        };
        prop_assert_eq!([x + b, x - b, x * b, x.pow(b)].map(|n| BigInt::from(n.value())), exact(m));
        prop_assert_eq!([fixed + b, fixed - b, fixed * b, fixed.pow(b)].map(|n| BigInt::from(n.value())), exact(u64::MAX));
    }
}

#[test]
fn a_sum_keeps_the_modulus_of_its_terms() {
    DynModInt::set_modulus(7).unwrap();
    let terms = [3, 5].map(DynModInt::new);
    let both = move || {
        (terms.iter().sum::<DynModInt>().value(), terms.into_iter().product::<DynModInt>().value())
    };
    DynModInt::set_modulus(11).unwrap();
    assert_eq!((both(), std::thread::spawn(both).join().unwrap()), ((1, 1), (1, 1)));
    assert_ne!(terms[0], DynModInt::new(3));
}
