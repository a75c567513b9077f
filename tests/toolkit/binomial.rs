use crate::{edges, seeded::seeded};
use itertools::Itertools;
use num_bigint::BigUint;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::binomial::{BinomialError, Binomials, Factorials};

#[rstest]
#[case::last_six_digits(100, 50, 1_000_000, 497256)]
#[case::a_power_of_two(1000, 500, 1024, 576)]
#[case::more_than_there_are(3, 4, 10, 0)]
#[case::a_negative_choice(3, -1, 10, 0)]
#[case::a_prime_near_ten_million(u64::MAX.into(), 1, 9_999_991, u64::MAX % 9_999_991)]
fn binomials(#[case] n: i128, #[case] k: i128, #[case] m: u64, #[case] expected: u64) {
    assert_eq!(Binomials::new(m).unwrap().choose(n, k), expected);
}

#[test]
fn what_no_table_can_hold_is_refused() {
    assert_eq!(Binomials::new(1_000_000_007).err(), Some(BinomialError::TableTooLong));
    assert_eq!(Factorials::new(u64::MAX, 7).err(), Some(BinomialError::TableTooLong));
    assert_eq!(Factorials::new(7, 7).unwrap().inverse_factorial(7), Err(BinomialError::SmallPrime));
    assert_eq!(Factorials::new(6, 7).unwrap().choose(20, 7), Err(BinomialError::NotInTable));
}

#[test]
fn small_cases_agree_with_pascals_triangle() {
    let large = u64::MAX - 58;
    let (tables, factorials) = (
        (1..=130).map(|m| Binomials::new(m).unwrap()).collect_vec(),
        Factorials::new(70, large).unwrap(),
    );
    let mut row = vec![1_u128];
    for n in 0..=70 {
        row.push(0);
        for (k, &exact) in row.iter().enumerate() {
            assert!(
                (1..).zip(&tables).all(|(m, table)| u128::from(table.choose(n, k)) == exact % m)
            );
            assert_eq!(factorials.choose(n, k), Ok((exact % u128::from(large)) as u64));
        }
        (1..row.len()).rev().for_each(|k| row[k] += row[k - 1]);
    }
}

#[rstest]
#[case::a_power_of_two(1 << 30, 190_179_904)]
#[case::small_and_large_primes(1_999_396_225, 904_916_090)]
fn a_table_takes_any_modulus(#[case] m: u64, #[case] expected: u64) {
    assert_eq!(Factorials::new(100_000, m).unwrap().choose(100_000, 50_000), Ok(expected));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn tables_agree_with_big_integers(n in 0..90_u64, k in 0..90_u64, m in prop_oneof![1..999_u64, edges::moduli()]) {
        let (table, k) = (Factorials::new(90, m).unwrap(), k.min(n));
        let factorial = |n: u64| (1..=n).map(BigUint::from).product::<BigUint>();
        let choices = factorial(n) / factorial(k) / factorial(n - k);
        prop_assert_eq!(table.choose(n, k).map(BigUint::from), Ok(choices % m));
        prop_assert_eq!(table.factorial(n).map(BigUint::from), Ok(factorial(n) % m));
        prop_assert_eq!(table.inverse_factorial(n).ok().map(BigUint::from), factorial(n).modinv(&m.into()));
    }

    #[test]
    fn huge_n_agrees_with_big_integers(n in edges::u64s(), k in 0..30_u64, m in 1..20_000_u64) {
        let k = k.min(n);
        let exact = (0..k).fold(BigUint::from(1_u8), |c, i| c * (n - i) / (i + 1));
        prop_assert_eq!(BigUint::from(Binomials::new(m).unwrap().choose(n, n - k)), exact % m);
    }
}
