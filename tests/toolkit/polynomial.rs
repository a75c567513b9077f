use crate::roots::check;
use crate::{edges, seeded::seeded};
use itertools::{Itertools, iproduct};
use proptest::prelude::*;
use rstest::rstest;
use sunzi::{classes::RootError, modular::Modulus, polynomial::roots};

#[rstest]
#[case::a_repeated_root_is_lifted(&[7, 1, 1], 189, Ok("x = 13, 49 (mod 63)"))]
#[case::one_wide_class(&[0, 0, 1], 1 << 62, Ok("x = 0 (mod 2147483648)"))]
#[case::always_even(&[0, 1, 1], 2, Ok("x = 0 (mod 1)"))]
#[case::the_zero_polynomial(&[], 10, Ok("x = 0 (mod 1)"))]
#[case::a_large_prime(&[-6, 11, -6, 1], u64::MAX - 58, Ok("x = 1, 2, 3 (mod 18446744073709551557)"))]
#[case::no_root(&[1, 0, 1], 1_000_000_007, Err(RootError::NoSolution { modulus: 1_000_000_007 }))]
#[case::a_wide_class_beside_a_narrow_one(&[0, 0, -1, 1], 1 << 62, Err(RootError::TooMany))]
#[case::a_high_degree_and_a_large_prime(&[1; 2000], 1_000_000_007, Err(RootError::TooHard))]
fn polynomials(#[case] f: &[i64], #[case] m: u64, #[case] classes: Result<&str, RootError>) {
    assert_eq!(roots(f, m).map(|x| x.to_string()), classes.map(str::to_owned));
}

#[test]
#[ignore = "slow unless optimised"]
fn lifting_many_roots_of_a_high_degree_is_bounded() {
    let fermat = (0..=11579).map(|degree| i8::from(degree == 11579) - i8::from(degree == 1));
    assert_eq!(roots(fermat, 11579_u64.pow(4)), Err(RootError::TooHard));
}

fn value(f: &[i128], x: u64, m: u64) -> u64 {
    let m = Modulus::new(m).unwrap();
    f.iter().rev().fold(0, |sum, c| m.sum(m.product(sum, x), c))
}

/// Checks the roots against trying every x, where no value leaves an `i64`.
#[track_caller]
fn check_small(f: &[i64], m: u64) {
    let is_root = |&x: &u64| f.iter().rfold(0, |sum, c| sum * x as i64 + c) % m as i64 == 0;
    check(roots(f, m), m, &(0..m).filter(is_root).collect_vec());
}

#[test]
fn small_cubics_agree_with_brute_force() {
    for (m, a, b, c, d) in
        iproduct!((1..=36).chain([64, 81, 125, 521, 769]), -4..5, -4..5, 0..4, 0..3)
    {
        check_small(&[a, b, c, d], m);
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn planted_roots_are_found(r in edges::u64s(), s in edges::u64s(), m in edges::moduli()) {
        // (x − r)·(x − s)·(x² + 1)
        let (sum, product) = (-i128::from(r) - i128::from(s), i128::from(Modulus::new(m).unwrap().product(r, s)));
        let f = [product, sum, product + 1, sum, 1];
        let found = roots(f, m);
        prop_assume!(found != Err(RootError::TooMany));
        let found = found.unwrap();
        prop_assert!(found.contains(r) && found.contains(s));
        prop_assert!(found.residues().iter().take(50).all(|&x| value(&f, x, m) == 0));
    }
}

#[test]
fn small_quadratics_agree_with_brute_force() {
    for (m, b, c) in iproduct!([17, 97, 193, 257, 2 * 3 * 41], 0..4, -20..20) {
        check_small(&[c, b, 3], m);
    }
}
