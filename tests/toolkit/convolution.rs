use crate::{edges, seeded::seeded};
use num_bigint::BigInt;
use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;
use std::iter::repeat_n;
use sunzi::convolution::{ConvolutionError, exact, modulo};

#[rstest]
#[case::the_constant_comes_first(&[1, 2, 3], &[4, 5], 7, &[4, 6, 1, 1])]
#[case::negative_numbers(&[-1, 1], &[1, 1], 10, &[9, 0, 1])]
#[case::modulo_one(&[3, 4], &[5], 1, &[0, 0])]
#[case::an_empty_list(&[], &[1, 2], 7, &[])]
fn products(#[case] a: &[i64], #[case] b: &[i64], #[case] m: u64, #[case] product: &[u64]) {
    assert_eq!(modulo(a, b, m).unwrap(), product);
}

#[rstest]
#[case::the_least_i128(exact([1_u128 << 127], [-1]), Ok(vec![i128::MIN]))]
#[case::one_past_the_greatest(exact([1_u128 << 127], [1]), Err(ConvolutionError::Overflow))]
#[case::a_sum_that_overflows(exact([i128::MAX, 1], [1, 1]), Err(ConvolutionError::Overflow))]
#[case::huge_times_zero(exact([u128::MAX], [0, 0]), Ok(vec![0, 0]))]
#[case::the_largest_bound(exact([u128::MAX; 40], [u128::MAX; 40]), Err(ConvolutionError::Overflow))]
fn at_the_edges(
    #[case] found: Result<Vec<i128>, ConvolutionError>,
    #[case] expected: Result<Vec<i128>, ConvolutionError>,
) {
    assert_eq!(found, expected);
}

/// (1 + x)¹²⁰·(1 − x)¹²⁰ = (1 − x²)¹²⁰, though single products have over 230 bits.
#[test]
fn large_products_that_cancel_do_no_harm() {
    let power = |factor: &[i128]| (0..120).fold(vec![1], |power, _| exact(power, factor).unwrap());
    assert_eq!(exact(power(&[1, 1]), power(&[1, -1])), Ok(power(&[1, 0, -1])));
}

#[test]
fn a_bad_modulus_and_too_long_a_product_are_errors() {
    assert_eq!(modulo([1], [1], 0), Err(ConvolutionError::BadModulus));
    assert_eq!(exact(repeat_n(1_u8, 1 << 24), [1, 1]), Err(ConvolutionError::TooLong));
}

/// The largest numbers reach the bound that chooses the primes.
#[rstest]
fn every_number_of_primes_is_enough(#[values(12, 13, 27, 28, 43, 44, 58, 59, 64)] bits: u32) {
    let m = u64::MAX >> (64 - bits);
    let expected: Vec<_> = (1..=64).chain((1..64).rev()).collect();
    assert_eq!(modulo([-1; 64], [-1; 64], m), Ok(expected));
}

fn by_definition(a: &[i128], b: &[i128]) -> Vec<BigInt> {
    let mut product = vec![BigInt::ZERO; a.len() + b.len() - 1];
    for (i, j) in itertools::iproduct!(0..a.len(), 0..b.len()) {
        product[i + j] += BigInt::from(a[i]) * b[j];
    }
    product
}

proptest! {
    #![proptest_config(seeded(60))]

    /// Among these moduli, 257² and 65537·257 are no primes, and 257 has roots for short lists only.
    #[test]
    fn residues_agree_with_the_definition(
        a in vec(any::<i128>(), 1..200),
        b in vec(any::<i128>(), 1..100),
        m in prop_oneof![
            edges::moduli(),
            prop::sample::select(vec![257, 66049, 16843009, 998244353, 2130706433, 1 << 32]),
        ],
    ) {
        let reduced = |x: BigInt| u64::try_from((x % m + m) % m).unwrap();
        let expected = by_definition(&a, &b).into_iter().map(reduced).collect();
        prop_assert_eq!(modulo(&a, &b, m), Ok(expected));
    }

    #[test]
    fn only_a_coefficient_that_does_not_fit_is_an_overflow(
        a in vec(any::<i128>(), 1..80), b in vec(any::<i128>(), 1..80), shifts in (20..128, 70..128)
    ) {
        let a: Vec<_> = a.iter().map(|x| x >> shifts.0).collect();
        let b: Vec<_> = b.iter().map(|x| x >> shifts.1).collect();
        let fitted = |x| i128::try_from(x).map_err(|_| ConvolutionError::Overflow);
        prop_assert_eq!(exact(&a, &b), by_definition(&a, &b).into_iter().map(fitted).collect());
    }
}
