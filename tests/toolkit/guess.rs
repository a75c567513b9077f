use crate::seeded::seeded;
use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::guess::{self, NotPrime};
use sunzi::recurrence::nth;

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
