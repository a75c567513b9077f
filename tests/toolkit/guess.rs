use crate::seeded::seeded;
use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::guess::{self, NoRule, NotPrime};
use sunzi::recurrence::{nth, nth_exact};

#[rstest]
#[case::confirmed_by_two_terms(&[1, 2, 7, 20, 61, 182], &[2, 3], 2)]
#[case::too_few_to_confirm_it(&[1, 2, 7, 20], &[2, 3], 0)]
#[case::squares(&[0, 1, 4, 9, 16, 25, 36], &[3, 998_244_350, 1], 1)]
#[case::a_first_term_out_of_line(&[9, 1, 2, 4, 8, 16], &[2, 0], 2)]
#[case::only_zeros(&[0, 0, 0], &[], 3)]
#[case::no_terms(&[], &[], 0)]
fn recurrences(#[case] terms: &[u64], #[case] coefficients: &[u64], #[case] spare_terms: usize) {
    let found = guess::recurrence(terms, 998_244_353).unwrap();
    assert_eq!((&found.coefficients[..], found.spare_terms), (coefficients, spare_terms));
}

#[rstest]
fn the_modulus_must_be_prime(#[values(-7, 0, 1, 561, 1 << 70)] m: i128) {
    assert_eq!(guess::recurrence([1, 1, 1], m), Err(NotPrime));
}

#[test]
fn no_shorter_recurrence_fits_any_six_terms_modulo_3() {
    let lists = |len: usize| itertools::repeat_n(0..3_u64, len).multi_cartesian_product();
    for terms in lists(6) {
        let fits = |c: &[u64]| {
            let next = |i: usize| (1..).zip(c).map(|(back, c)| c * terms[i - back]).sum::<u64>();
            (c.len()..6).all(|i| next(i) % 3 == terms[i])
        };
        let found = guess::recurrence(&terms, 3).unwrap().coefficients;
        assert!(fits(&found), "{terms:?}");
        assert!(!(0..found.len()).flat_map(lists).any(|shorter| fits(&shorter)), "{terms:?}");
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn twice_its_order_in_terms_give_every_later_one(
        (coefficients, first) in (1..8_usize).prop_flat_map(|k| (vec(any::<u64>(), k), vec(any::<u64>(), k))),
        p in prop::sample::select(vec![2, 998_244_353, 4_294_967_311, u64::MAX - 58]),
    ) {
        let term = |n: usize| nth(&coefficients, &first, n, p).unwrap();
        let found = guess::recurrence((0..2 * first.len()).map(term), p).unwrap();
        prop_assert_eq!(nth(&found.coefficients, &found.first, 1000, p), Ok(term(1000)));
    }
}

#[rstest]
#[case::tilings(&[1, 1, 4, 8, 23, 55, 144, 360, 921, 2329], Ok(vec![2, 2, -2, 1]))]
#[case::a_cubic(&[10, 13, 16, 21, 30, 45, 68, 101, 146], Ok(vec![4, -6, 4, -1]))]
#[case::a_ratio_past_64_bits(&[0, 0, 1, 0, 0, -1 << 100, 0], Ok(vec![0, 0, -1 << 100]))]
#[case::nothing_confirms_it(&[1, 2, 7, 20], Err(NoRule::TooFewTerms { terms: 4 }))]
#[case::a_denominator_that_is_one_of_its_primes(&[0, 18_446_744_073_709_551_557, 0, 1, 0], Err(NoRule::NotIntegers))]
#[case::halving(&[16, 8, 4, 2, 1], Err(NoRule::NotIntegers))]
fn rules_in_integers(#[case] terms: &[i128], #[case] coefficients: Result<Vec<i128>, NoRule>) {
    assert_eq!(guess::exact(terms).map(|rule| rule.coefficients), coefficients);
}

#[test]
fn from_ten_terms_to_the_trillionth() {
    let rule = guess::exact([1, 1, 4, 8, 23, 55, 144, 360, 921, 2329]).unwrap();
    assert_eq!(
        nth(&rule.coefficients, &rule.first, 999_999_999_999_u64, 100_000_000),
        Ok(15_836_928)
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_exact_rule_foretells_later_terms(rule in vec((-9..=9, -99..=99), 0..6)) {
        let (coefficients, first): (Vec<i32>, Vec<i32>) = rule.into_iter().unzip();
        let term = |n: usize| nth_exact(&coefficients, &first, n).unwrap();
        let found = guess::exact((0..=2 * first.len()).map(term)).unwrap();
        prop_assert!(found.first.len() <= first.len());
        prop_assert_eq!(nth_exact(&found.coefficients, &found.first, 20), Ok(term(20)));
    }
}
