use crate::{edges, seeded::seeded};
use itertools::{Itertools, iproduct};
use proptest::prelude::*;
use rstest::rstest;
use sunzi::classes::{Classes, RootError};
use sunzi::{
    modular::Modulus,
    primes,
    roots::{count, kth, one, primitive},
};

#[rstest]
#[case::square_roots(2, 4, 15, "2, 7, 8, 13 (mod 15)")]
#[case::cube_roots_of_one(3, 1, 91, "1, 9, 16, 22, 29, 53, 74, 79, 81 (mod 91)")]
#[case::one_wide_class(2, 0, 1 << 62, "0 (mod 2147483648)")]
#[case::every_odd_number(1 << 61, 1, 1 << 63, "1 (mod 2)")]
#[case::many_twos_in_the_group(
    2,
    4,
    0xFFFF_FFFF_0000_0001,
    "2, 18446744069414584319 (mod 18446744069414584321)"
)]
#[case::negative_exponent(-1, 3, 7, "5 (mod 7)")]
#[case::zeroth_power(0, 1, 7, "0 (mod 1)")]
fn roots(#[case] k: i64, #[case] a: u64, #[case] m: u64, #[case] classes: &str) {
    assert_eq!(kth(k, a, m).unwrap().to_string(), format!("x = {classes}"));
}

#[rstest]
#[case::not_a_square(2, 2, 21, RootError::NoSolution { modulus: 3 })]
#[case::every_unit(1_000_000_006, 1, 1_000_000_007, RootError::TooMany)]
#[case::too_many_only_together(65536, 1, 65537 * 257, RootError::TooMany)]
#[case::a_proof_outranks_a_limit(1_000_000_006, 1_000_000_008, 1_000_000_007 * 1_000_000_009 * 5, RootError::NoSolution { modulus: 5 })]
fn refusals(#[case] k: u64, #[case] a: u64, #[case] m: u64, #[case] error: RootError) {
    assert_eq!(kth(k, a, m), Err(error));
}

/// Checks the classes, and that their period is the least, against all the roots below m, in order.
#[track_caller]
pub fn check(found: Result<Classes, RootError>, m: u64, roots: &[u64]) {
    let Ok(found) = found else {
        assert!(roots.is_empty() && matches!(found, Err(RootError::NoSolution { .. })));
        return;
    };
    // Such a shift takes the first root to another, or else all the way round.
    let mut shifts = roots[1..].iter().map(|x| x - roots[0]);
    let keeps_the_roots =
        |shift: &u64| roots.iter().all(|x| roots.binary_search(&((x + shift) % m)).is_ok());
    let period = shifts.find(keeps_the_roots).unwrap_or(m);
    let residues = &roots[..roots.partition_point(|&x| x < period)];
    assert_eq!((found.residues(), found.period()), (residues, period));
    assert_eq!(found.below(m).collect_vec(), roots);
}

#[test]
fn small_cases_agree_with_brute_force() {
    for (m, k) in
        iproduct!((1..=100).chain([128, 243, 256, 343, 625]), (-3..=13).chain([16, 18, 27, 32, 50]))
    {
        let mut roots = vec![Vec::new(); m as usize];
        for x in 0..m {
            if let Ok(power) = Modulus::new(m).unwrap().pow(x, k) {
                roots[power as usize].push(x);
            }
        }
        for (a, all) in (0..m).zip(&roots) {
            check(kth(k, a, m), m, all);
            assert_eq!(count(k, a, m), Ok(all.len() as u64));
            assert!(one(k, a, m).map_or(all.is_empty(), |x| all.contains(&x)));
        }
    }
}

#[rstest]
#[case::too_many_to_list(499_122_176, 998_244_353, 499_122_176)]
#[case::many_twos_to_mend(1 << 20, 0xFFFF_FFFF_0000_0001, 1 << 20)]
#[case::a_large_prime_twice(1_000_003, 1_000_003_u64.pow(3), 1_000_003)]
#[case::every_number(0, u64::MAX, u64::MAX)]
fn one_root_and_the_count_need_no_list(#[case] k: u64, #[case] m: u64, #[case] roots: u64) {
    let power = |x: u64| Modulus::new(m).unwrap().power(x, k);
    assert_eq!(one(k, power(7), m).map(power), Ok(power(7)));
    assert_eq!(count(k, power(7), m), Ok(roots));
}

#[test]
fn members_end_with_the_word() {
    let x = kth(1, -1, (1_u64 << 63) - 1).unwrap();
    assert!(x.below(u64::MAX).eq([(1 << 63) - 2, u64::MAX - 2]));
}

#[rstest]
#[case::for_transforms(998_244_353, Ok(3))]
#[case::the_usual_prime(1_000_000_007, Ok(5))]
#[case::the_last_prime(u64::MAX - 58, Ok(2))]
#[case::not_that_of_its_prime(40_487 * 40_487, Ok(10))]
#[case::two_odd_primes(15, Err(RootError::NotCyclic))]
#[case::zero(0, Err(RootError::BadModulus))]
fn primitive_roots(#[case] m: u64, #[case] root: Result<u64, RootError>) {
    assert_eq!(primitive(m), root);
}

#[test]
fn small_primitive_roots_agree_with_brute_force() {
    for m in 1..260_u64 {
        let units = primes::phi(m).unwrap();
        let order = |g: u64| (1..=units).find(|&e| Modulus::new(m).unwrap().power(g, e) == 1 % m);
        assert_eq!(primitive(m).ok(), (0..m).find(|&g| order(g) == Some(units)), "{m}");
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_planted_root_is_found(x in edges::u64s(), k in prop_oneof![0..13_u64, edges::u64s()], m in edges::moduli()) {
        let power = |x: u64| Modulus::new(m).unwrap().power(x, k);
        prop_assert_eq!(one(k, power(x), m).map(power), Ok(power(x)));
        let found = kth(k, power(x), m);
        prop_assume!(found != Err(RootError::TooMany));
        let found = found.unwrap();
        prop_assert_eq!(count(k, power(x), m), Ok(m / found.period() * found.residues().len() as u64));
        prop_assert!(found.contains(x) && found.residues().iter().take(50).all(|&root| power(root) == power(x)));
    }
}
