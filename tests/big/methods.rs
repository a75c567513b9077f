use crate::{known, random, seeded::seeded, systems};
use dashu_int::ops::Gcd;
use itertools::Itertools;
use proptest::{collection::vec, prelude::*};
use rstest::rstest;
use sunzi::big::{self, Basis, BigCongruence, BigError, Method, Pair, UBig};

/// Holds a method's verdict against the expected one. Gauss and Garner must instead name a pair
/// that shares a factor, if there is one.
fn check(method: Method, system: &[BigCongruence], expected: &Result<BigCongruence, BigError>) {
    let gcd = |i: usize, j: usize| system[i].modulus().gcd(system[j].modulus());
    let shared = || (0..system.len()).any(|j| (0..j).any(|i| !gcd(i, j).is_one()));
    let found = method.solve(system);
    if matches!(method, Method::Gauss | Method::Garner) && shared() {
        let Err(BigError::NotCoprime(Pair { first, second, factor })) = found else {
            panic!("{method} gave {found:?}");
        };
        assert!(first < second && !factor.is_one() && factor == gcd(first, second));
    } else {
        assert_eq!(&found, expected, "{method}");
    }
}

#[test]
fn known_systems_hold_for_every_method() {
    for &(pairs, answer) in known::SYSTEMS {
        let system = pairs.iter().map(|&(r, m)| BigCongruence::new(r, m).unwrap()).collect_vec();
        let found = big::solve(&system);
        match &found {
            Err(BigError::NoSolution(pair)) => assert_eq!(Err((pair.first, pair.second)), answer),
            found => assert_eq!(Ok(&*found.as_ref().unwrap().to_string()), answer),
        }
        // Trying numbers takes seconds on the long answers.
        let length = answer.map_or(0, str::len);
        let quick = |method: &&Method| match method {
            Method::Search => length < 30 && pairs.len() != 4,
            Method::Sieve => pairs[0].1 != 1000000007,
            _ => true,
        };
        Method::ALL.iter().filter(quick).for_each(|&method| check(method, &system, &found));
    }
}

#[test]
fn the_empty_system_is_every_integer() {
    Method::ALL.iter().for_each(|&method| check(method, &[], &BigCongruence::new(0, 1)));
}

#[test]
fn the_first_pair_is_named_when_a_big_modulus_leads() {
    let rows = [(0, UBig::from(3_u8) << 200), (0, 5_u8.into()), (1, 15_u8.into())];
    let system = rows.map(|(residue, modulus)| BigCongruence::new(residue, modulus).unwrap());
    let pair = Pair { first: 0, second: 2, factor: 3_u8.into() };
    assert_eq!(big::solve(&system), Err(BigError::NoSolution(pair)));
}

#[test]
fn the_sieve_reaches_a_144_bit_answer() {
    let moduli = [65521_u64, 65519, 65497, 65479, 65449, 65447, 65437, 65423, 65419];
    let planted: UBig = (UBig::ONE << 143) + 12345_u16;
    let system = moduli.map(|m| BigCongruence::new(planted.clone(), m).unwrap());
    assert_eq!(Method::Sieve.solve(&system).unwrap().residue(), &planted);
}

#[rstest]
fn small_answers_to_big_moduli_are_found_by_trying(
    #[values(Method::Search, Method::Sieve)] method: Method,
) {
    let system = [3, 4, 5].map(|words| BigCongruence::new(777, random(words, 1)).unwrap());
    check(method, &system, &big::solve(&system));
}

#[test]
fn the_sieve_strides_by_big_moduli() {
    let (small, large) = (random(3, 1) | UBig::ONE, UBig::ONE << 300);
    let planted = &large * 1000_u16 + 5_u8;
    let system = [small, large].map(|m| BigCongruence::new(planted.clone(), m).unwrap());
    assert_eq!(Method::Sieve.solve(&system).unwrap().residue(), &planted);
}

#[rstest]
fn quadratic_methods_refuse_hopeless_sizes(
    #[values(Method::Gauss, Method::Garner)] method: Method,
) {
    let system = systems::big(&systems::primes(300_000));
    assert_eq!(method.solve(&system), Err(BigError::OutOfBudget(method)));
}

#[test]
fn garner_digits_rebuild_the_solution() {
    let system = systems::big(&systems::primes(200));
    let digits = big::garner_digits(&system).unwrap();
    assert!(digits.iter().zip(&system).all(|(digit, c)| digit < c.modulus()));
    let x = digits.iter().zip(&system).rfold(UBig::ZERO, |x, (digit, c)| x * c.modulus() + digit);
    assert_eq!(&x, big::solve(&system).unwrap().residue());
}

#[test]
fn a_basis_serves_many_residue_vectors() {
    let moduli = systems::primes(2000).into_iter().map(|(_, prime)| prime).collect_vec();
    let basis = Basis::new(moduli.clone()).unwrap();
    for planted in [UBig::ZERO, UBig::ONE, random(100, 1), random(300, 2)] {
        let residues = moduli.iter().map(|&m| &planted % m + m);
        assert_eq!(basis.solve(residues).unwrap().residue(), &planted);
    }
    assert_eq!(basis.solve([1]), Err(BigError::WrongLength { residues: 1, moduli: 2000 }));
    assert_eq!(Basis::new([3, 0]).err(), Some(BigError::BadModulus));
}

/// The verdict by definition: the first pair that clashes, or else the planted solution.
fn verdict(system: &[BigCongruence]) -> Result<BigCongruence, BigError> {
    for (second, b) in system.iter().enumerate() {
        for (first, a) in system[..second].iter().enumerate() {
            let factor = a.modulus().gcd(b.modulus());
            if a.residue() % &factor != b.residue() % &factor {
                return Err(BigError::NoSolution(Pair { first, second, factor }));
            }
        }
    }
    let x = big::solve(system).unwrap();
    let lcm = system.iter().fold(UBig::ONE, |l, c| &l / (&l).gcd(c.modulus()) * c.modulus());
    assert!(x.modulus() == &lcm && x.residue() < &lcm);
    assert!(system.iter().all(|c| &(x.residue() % c.modulus()) == c.residue()));
    Ok(x)
}

/// Systems around one solution, in which up to two residues are spoiled.
fn planted(moduli: impl Strategy<Value = Vec<UBig>>) -> impl Strategy<Value = Vec<BigCongruence>> {
    (moduli, any::<u64>(), vec(0..250_usize, 0..3)).prop_map(|(moduli, seed, spoiled)| {
        let x = random(300, seed);
        let residue = |index| &x + u8::from(spoiled.contains(&index));
        let rows = moduli.into_iter().enumerate();
        rows.map(|(index, modulus)| BigCongruence::new(residue(index), modulus).unwrap()).collect()
    })
}

fn any_moduli() -> impl Strategy<Value = Vec<UBig>> {
    let primes = systems::primes(400).into_iter().map(|(_, prime)| UBig::from(prime)).collect_vec();
    let long = (1..90_usize, 0..20_u64).prop_map(|(words, seed)| random(words, seed));
    let word = prop_oneof![1..100_u64, 1..=u64::MAX].prop_map(UBig::from);
    prop_oneof![
        vec(prop_oneof![1..=u32::MAX, u32::MAX - 99..=u32::MAX].prop_map(UBig::from), 0..200),
        vec(word.clone(), 0..300),
        vec(prop_oneof![word, long], 0..80),
        (prop::sample::subsequence(primes, 0..200).prop_shuffle(), 1..30_usize)
            .prop_map(|(primes, power)| primes.iter().map(|prime| prime.pow(power)).collect()),
    ]
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    #[ignore = "slow unless optimised"]
    fn the_methods_agree_on_any_moduli(system in planted(any_moduli())) {
        let expected = verdict(&system);
        for method in [Method::Auto, Method::Gauss, Method::Garner, Method::Fold, Method::Tree] {
            check(method, &system, &expected);
        }
    }

    #[test]
    fn the_sieve_agrees_past_words(system in planted(vec((1..3000_u32).prop_map(UBig::from), 0..150))) {
        check(Method::Sieve, &system, &verdict(&system));
    }

    #[test]
    fn all_methods_agree_on_small_systems(rows in vec((0..30_u64, 1..20_u64), 0..5)) {
        let system = systems::big(&rows);
        Method::ALL.iter().for_each(|&method| check(method, &system, &verdict(&system)));
    }
}
