use crate::{random, systems};
use rstest::rstest;
use sunzi::big::{self, BigCongruence, BigError, Method, UBig};
use sunzi::{crt_mod, modular::Modulus};

/// The command's tests solve ten times as many.
#[test]
fn the_first_fifty_thousand_primes() {
    let text = big::solve(&systems::big(&systems::primes(50_000))).unwrap().to_string();
    let residue = text.split(' ').nth(2).unwrap();
    assert_eq!((residue.len(), &residue[residue.len() - 12..]), (265_460, "280912123913"));
}

#[test]
#[ignore = "slow unless optimised"]
fn fifty_thousand_primes_modulo_a_word_need_no_big_integers() {
    let m = Modulus::new(1_000_000_007).unwrap();
    assert_eq!(crt_mod::solve(systems::primes(50_000), m).unwrap().least, 505_823_188);
}

#[rstest]
#[case::by_factoring(1_000_000_000)]
#[ignore = "slow unless optimised"]
#[case::by_splitting_off_what_is_shared(u64::MAX)]
fn shared_factors_agree_with_the_fold(#[case] limit: u64) {
    let mut system = systems::big(&systems::shared(4000, limit, 1));
    assert_eq!(Method::Tree.solve(&system).unwrap(), Method::Fold.solve(&system).unwrap());

    let twin = &system[1234];
    system[3456] = BigCongruence::new(twin.residue() + 1_u8, twin.modulus().clone()).unwrap();
    let clash = Method::Tree.solve(&system);
    assert!(matches!(&clash, Err(BigError::NoSolution(pair)) if pair.second == 3456));
    assert_eq!(clash, Method::Fold.solve(&system));
}

#[rstest]
#[case::sharing_small_primes(1)]
#[case::sharing_a_long_factor(u128::MAX)]
fn many_long_moduli_agree_with_the_fold(#[case] common: u128) {
    let planted = random(700, 1);
    let widened =
        |c: BigCongruence| BigCongruence::new(planted.clone(), c.modulus() * common).unwrap();
    let mut system: Vec<_> = systems::long(80, 1100).into_iter().map(widened).collect();
    assert_eq!(Method::Tree.solve(&system).unwrap().residue(), &planted);
    assert_eq!(Method::Tree.solve(&system), Method::Fold.solve(&system));
    system[70] = BigCongruence::new(&planted + 1_u8, system[9].modulus().clone()).unwrap();
    assert_eq!(Method::Tree.solve(&system).unwrap_err(), Method::Fold.solve(&system).unwrap_err());
}

#[test]
fn long_moduli_with_a_long_common_factor() {
    let (common, planted) = (random(500, 1), random(1500, 2));
    let moduli = [&common * random(600, 3), &common * random(700, 4), UBig::from(6_u8)];
    let system = moduli.map(|m| BigCongruence::new(planted.clone(), m).unwrap());
    assert_eq!(Method::Tree.solve(&system).unwrap().residue(), &planted);
}

/// The moduli look coprime in a sample, so they go straight to the tree, which finds the rest.
#[rstest::rstest]
fn a_few_shared_factors_among_many_primes_are_found(#[values(0, 1)] error: u64) {
    use sunzi::big::{BigCongruence, Method};
    let mut system = crate::systems::big(&crate::systems::primes(600));
    // The fifth and sixth primes are 11 and 13, and 6 is the residue modulo 13.
    system.insert(300, BigCongruence::new(6 + error, 13 * 13).unwrap());
    system.push(BigCongruence::new(5, 11 * 65_537).unwrap());
    assert_eq!(Method::Tree.solve(&system), Method::Fold.solve(&system));
    assert_eq!(Method::Tree.solve(&system).is_ok(), error == 0);
}
