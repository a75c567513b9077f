use crate::{edges, seeded::seeded};
use itertools::Itertools;
use num_integer::Integer;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::primes::{self, OutOfRange, Sieve};

#[rstest]
#[case::one(1, &[])]
#[case::the_largest_word(u64::MAX, &[3, 5, 17, 257, 641, 65537, 6700417])]
#[case::fools_nine_bases(3825123056546413051, &[149491, 747451, 34233211])]
#[case::the_largest_prime(u64::MAX - 58, &[u64::MAX - 58])]
#[case::the_largest_square(4294967291 * 4294967291, &[4294967291, 4294967291])]
#[case::a_cube(2642239_u64.pow(3), &[2642239; 3])]
fn factors_and_primality(#[case] n: u64, #[case] factors: &[u64]) {
    assert_eq!(primes::factors(n).unwrap(), factors);
    assert_eq!(primes::is_prime(n), Ok(factors.len() == 1));
}

#[rstest]
fn what_is_not_a_positive_word_is_refused(#[values(0, -6, 1 << 64)] n: i128) {
    assert_eq!(primes::factors(n), Err(OutOfRange { most: u64::MAX }));
    assert_eq!(Sieve::new(10).unwrap().phi(n), Err(OutOfRange { most: 10 }));
    assert!(Sieve::new(n).is_err());
}

#[test]
fn small_numbers_agree_with_brute_force() {
    let sieve = Sieve::new(1000).unwrap();
    for n in 1..=1000_u64 {
        let divisors = (1..=n).filter(|d| n % d == 0).collect_vec();
        let phi = Ok((1..=n).filter(|k| k.gcd(&n) == 1).count() as u64);
        assert_eq!((primes::phi(n), sieve.phi(n)), (phi, phi));
        assert_eq!(sieve.least_factor(n), Ok(*divisors.get(1).unwrap_or(&1)));
        assert_eq!(sieve.primes().contains(&(n as u32)), divisors.len() == 2);
        assert_eq!(sieve.is_prime(n), Ok(divisors.len() == 2));
        assert_eq!(primes::divisors(n), Ok(divisors));
    }
}

#[test]
fn rho_and_miller_rabin_agree_with_the_sieve() {
    let sieve = Sieve::new(450_000).unwrap();
    for n in 1..=450_000 {
        assert_eq!(primes::factors(n), sieve.factors(n));
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn factors_are_prime_and_multiply_up(n in edges::moduli()) {
        let powers = primes::prime_powers(n).unwrap();
        prop_assert_eq!(powers.iter().map(|&(p, e)| p.pow(e)).product::<u64>(), n);
        prop_assert!(powers.iter().all(|&(p, _)| num_prime::nt_funcs::is_prime64(p)));
        prop_assert_eq!(primes::is_prime(n), Ok(num_prime::nt_funcs::is_prime64(n)));
    }
}

#[test]
fn no_negative_number_is_prime_to_the_sieve_either() {
    let sieve = sunzi::primes::Sieve::new(10).unwrap();
    assert_eq!([sieve.is_prime(-7), sieve.is_prime(i128::MIN)], [Ok(false); 2]);
}

#[test]
fn every_small_range_has_just_its_primes() {
    let has_no_divisor = |n: &i64| *n > 1 && (2..*n).all(|d| n % d != 0);
    for (low, high) in itertools::iproduct!(-2..30_i64, -2..140) {
        let expected = (low..high).filter(has_no_divisor).map(|n| n as u64);
        assert!(sunzi::primes::in_range(low..high).unwrap().eq(expected), "{low}..{high}");
    }
}

#[rstest]
#[case::across_a_segments_end(0, 530_000)]
#[case::where_the_sieve_alone_ends((1 << 40) - 3000, (1 << 40) + 3000)]
#[case::around_the_first_square_that_is_not_struck(1_048_583 * 1_048_583 - 99, 1_048_583 * 1_048_583)]
#[case::the_last_words(u64::MAX - 3000, u64::MAX)]
fn a_range_agrees_with_the_test(#[case] low: u64, #[case] high: u64) {
    let expected = (low..=high).filter(|&n| sunzi::primes::is_prime(n) == Ok(true));
    assert!(sunzi::primes::in_range(low..=high).unwrap().eq(expected));
}

#[test]
fn an_open_range_ends_with_the_words() {
    let from = |low: u128| sunzi::primes::in_range(low..).unwrap().collect::<Vec<_>>();
    assert_eq!((from((1 << 64) - 60), from(1 << 100)), (vec![u64::MAX - 58], vec![]));
    assert!(sunzi::primes::in_range(..=1_u128 << 64).is_err());
}

/// The segments grow, and the sieve's primes with them, so every start crosses several of both.
#[rstest]
fn the_primes_from_any_start_are_those_that_pass_the_test(
    #[values(0, 1, 3, 250_000, 1 << 20, 10_u64.pow(12), 1 << 40, u64::MAX - 9000)] start: u64,
) {
    let tested = (start..=u64::MAX).filter(|&n| sunzi::primes::is_prime(n).unwrap());
    assert!(sunzi::primes::in_range(start..).unwrap().take(1500).eq(tested.take(1500)));
}

#[test]
fn the_sieve_gives_prime_powers_and_mobius() {
    let sieve = Sieve::new(500).unwrap();
    for n in 1..=500 {
        assert_eq!(sieve.prime_powers(n), primes::prime_powers(n));
        // This sum defines μ.
        let sum: i64 = (1..=n).filter(|d| n % d == 0).map(|d| sieve.mobius(d).unwrap()).sum();
        assert_eq!(sum, i64::from(n == 1));
    }
    assert!(sieve.mobius(0).is_err() && sieve.prime_powers(501).is_err());
}

#[rstest]
fn an_empty_range_has_no_primes(#[values(5, 1 << 64, u128::MAX)] low: u128) {
    assert_eq!(primes::in_range(low..5).map(Iterator::count), Ok(0));
}
