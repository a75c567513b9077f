use crate::{crt::small_systems, edges, seeded::seeded};
use num_bigint::BigUint;
use num_integer::Integer;
use proptest::{collection::vec, prelude::*};
use rstest::rstest;
use sunzi::crt::{self, Clash, CrtError};
use sunzi::{big, crt_mod, modular::Modulus};

#[rstest]
#[case::shared_factor(&[(3, 4), (5, 6)], 7, 4, 4)]
#[case::zero_is_not_positive(&[(0, 4), (0, 6)], 7, 0, 5)]
#[case::a_multiple_of_m_is_not_zero(&[(3, 4), (5, 6)], 11, 0, 0)]
fn answers_are_reduced(
    #[case] system: &[(u64, u64)],
    #[case] m: u64,
    #[case] least: u64,
    #[case] least_positive: u64,
) {
    let x = crt_mod::solve(system, Modulus::new(m).unwrap()).unwrap();
    assert_eq!((x.least, x.least_positive), (least, least_positive));
}

#[test]
fn small_systems_agree_with_crt() {
    let m = Modulus::new(97).unwrap();
    for system in small_systems() {
        let expected = crt::solve(system).map(|x| (m.reduce(x.residue()), m.reduce(x.modulus())));
        assert_eq!(crt_mod::solve(system, m).map(|x| (x.least, x.lcm)), expected);
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_planted_big_solution_is_found(
        digits in vec(any::<u32>(), 0..50), moduli in vec(edges::moduli(), 0..20), m in edges::moduli(),
    ) {
        let x = BigUint::new(digits);
        let lcm = moduli.iter().fold(BigUint::from(1_u8), |lcm, &m| lcm.lcm(&m.into()));
        let system = moduli.iter().map(|&m| (u64::try_from(&x % m).unwrap(), m));
        let solved = crt_mod::solve(system, Modulus::new(m).unwrap()).unwrap();
        prop_assert_eq!((solved.least.into(), solved.lcm.into()), (x % &lcm % m, lcm % m));
    }
}

#[rstest]
#[case::an_answer_that_fits(10_i128.pow(30), None, Ok(10_u128.pow(30)))]
#[case::one_that_does_not(-1, None, Err(CrtError::TooLarge))]
#[case::a_clash_after_the_lcm_has_grown(10_i128.pow(30), Some((1, 2)), Err(CrtError::NoSolution(Clash { first: 0, second: 299, factor: 2 })))]
#[case::a_late_condition_that_is_no_clash(5, Some((6, 307)), Err(CrtError::TooLarge))]
fn the_least_solution_of_299_moduli(
    #[case] x: i128,
    #[case] last: Option<(i128, u32)>,
    #[case] least: Result<u128, CrtError>,
) {
    assert_eq!(crt_mod::least((2..=300).map(|m| (x, m)).chain(last)), least);
}

#[test]
fn an_overflow_names_the_ways_on() {
    let message = crt::solve((2..=300).map(|m| (1, m))).unwrap_err().to_string();
    assert!(
        ["128 bits", "crt_mod::least", "big::solve_pairs"].iter().all(|it| message.contains(it))
    );
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_least_solution_is_that_of_big_integers(
        x in any::<u128>(),
        rows in vec((any::<u128>(), 0..128_u32, prop::bool::weighted(0.1)), 0..8),
    ) {
        let row = |&(m, shift, is_off): &(u128, u32, bool)| (x ^ u128::from(is_off), (m >> shift).max(1));
        let system: Vec<_> = rows.iter().map(row).collect();
        match (crt_mod::least(&system), big::solve_pairs(&system)) {
            (least, Ok(x)) => prop_assert_eq!(least, x.least().map_err(|_| CrtError::TooLarge)),
            (least, Err(_)) => prop_assert!(matches!(least, Err(CrtError::NoSolution(_)))),
        }
    }

    #[test]
    fn a_big_congruence_answers_as_a_small_one(a in -30..30, m in 1..20, low in -50..50_i64, high in -50..50_i64) {
        let (small, large) = (crt::solve([(a, m)]).unwrap(), big::solve_pairs([(a, m)]).unwrap());
        prop_assert_eq!(large.least_positive(), small.least_positive().into());
        prop_assert_eq!(large.wait_from(low), small.wait_from(low).into());
        prop_assert_eq!(Some(large.first_from(low)), small.first_from(low).map(Into::into));
        prop_assert_eq!(large.count_in(low..high), small.count_in(low..high).map(Into::into));
        let merged = large.merge(big::solve_pairs([(low, 6)]).unwrap()).ok();
        prop_assert_eq!(merged, big::solve_pairs([(i64::from(a), m), (low, 6)]).ok());
    }
}
