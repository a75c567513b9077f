use crate::seeded::seeded;
use itertools::iproduct;
use proptest::{collection::vec, prelude::*, sample::select};
use rstest::rstest;
use sunzi::modint::{DynModInt, ModInt};
use sunzi::modular::NoInverse;
use sunzi::series::{SeriesError, coefficient, inverse, product};

type Mint = ModInt<998_244_353>;

fn list(numbers: &[i64]) -> Vec<Mint> {
    numbers.iter().map(Mint::new).collect()
}

#[rstest]
#[case::fibonacci(&[1], &[1, -1, -1], 10, 89)]
#[case::ways_to_pay_with_ones_and_twos(&[1], &[1, -1, -1, 1], 1_000_000_000, 500_000_001)]
#[case::a_numerator_that_is_longer(&[1, 2, 3, 4], &[1], 2, 3)]
#[case::a_constant_other_than_one(&[6], &[2, -4], 3, 24)]
#[case::no_numerator(&[], &[1, 1], 0, 0)]
fn coefficients(#[case] p: &[i64], #[case] q: &[i64], #[case] n: u64, #[case] expected: i64) {
    assert_eq!(coefficient(&list(p), &list(q), n), Ok(Mint::new(expected)));
}

#[rstest]
#[case::the_geometric_series(&[1, -1], &[1, 1, 1, 1, 1])]
#[case::partitions(&[1, -1, -1, 0, 0, 1, 0, 1], &[1, 1, 2, 3, 5, 7, 11, 15])]
#[case::no_coefficients(&[1, 2], &[])]
fn inverses(#[case] f: &[i64], #[case] expected: &[i64]) {
    assert_eq!(inverse(&list(f), expected.len()), Ok(list(expected)));
}

#[test]
fn each_refusal_has_its_reason() {
    assert_eq!(inverse(&list(&[]), 3), Err(SeriesError::Empty));
    assert_eq!(
        inverse(&[ModInt::<6>::new(4)], 3),
        Err(SeriesError::NoInverse(NoInverse { factor: 2 }))
    );
    assert_eq!(inverse(&list(&[1]), usize::MAX), Err(SeriesError::TooLong));
    assert_eq!(coefficient(&list(&[1]), &list(&[1]), -1), Err(SeriesError::NegativeIndex));
    let [a, b] = [5, 7].map(|m| DynModInt::set_modulus(m).map(|_| DynModInt::new(1)).unwrap());
    assert_eq!(product(&[a], &[b]), Err(SeriesError::MixedModuli));
    assert_eq!(product(&[a], &[a]), Ok(vec![a]));
}

fn by_definition(a: &[DynModInt], b: &[DynModInt]) -> Vec<DynModInt> {
    let mut sums = vec![DynModInt::new(0); a.len() + b.len() - 1];
    iproduct!(0..a.len(), 0..b.len()).for_each(|(i, j)| sums[i + j] += a[i] * b[j]);
    sums
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn all_three_agree_with_the_definition(
        m in select(vec![1, 2, 12, 17, 998_244_353, 1_000_000_007, u64::MAX]),
        p in vec(any::<u64>(), 1..80),
        q in vec(any::<u64>(), 0..80),
        n in 0..150_usize,
    ) {
        DynModInt::set_modulus(m).unwrap();
        let [p, q]: [Vec<_>; 2] = [p, [vec![m - 1], q].concat()].map(|list| list.iter().map(DynModInt::new).collect());
        prop_assert_eq!(product(&p, &q).unwrap(), by_definition(&p, &q));
        let g = inverse(&q, n + 1).unwrap();
        prop_assert!((0..=n).map(|i| DynModInt::new(u8::from(i == 0))).eq(by_definition(&q, &g).into_iter().take(n + 1)));
        prop_assert_eq!(coefficient(&p, &q, n), Ok(by_definition(&p, &g)[n]));
    }
}
