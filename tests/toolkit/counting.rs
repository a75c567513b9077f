use rstest::rstest;
use sunzi::binomial::Factorials;
use sunzi::counting::{CountError, Table};
use sunzi::modint::{DynModInt, ModInt};

type Mint = ModInt<1_000_000_007>;

#[rstest]
#[case::in_the_table(10, 3, 120)]
#[case::more_than_there_are(3, 4, 0)]
#[case::fewer_than_none(3, -1, 0)]
#[case::a_huge_n_with_a_small_k(1_000_000_000, 2, 28)]
#[case::or_with_k_near_n(1_000_000_000, 999_999_998, 28)]
#[case::n_above_the_modulus(1_000_000_012, 2, 10)]
fn choices(#[case] n: i64, #[case] k: i64, #[case] ways: u64) {
    assert_eq!(Table::<Mint>::new(100).unwrap().choose(n, k), Ok(Mint::new(ways)));
}

#[test]
fn a_long_product_beyond_the_table() {
    // 10⁹ is −7, and C(−7, k) is ±C(k + 6, 6).
    let (table, k) = (Table::<Mint>::new(6).unwrap(), 141_421);
    let ways = -table.choose(k + 6, 6).unwrap();
    assert_eq!(table.choose(1_000_000_000, k), Ok(ways));
    assert_eq!(
        Factorials::new(k, 1_000_000_007).unwrap().choose(1_000_000_000, k),
        Ok(ways.value())
    );
}

#[test]
fn each_refusal_has_its_reason() {
    assert_eq!(Table::<Mint>::new(-1).unwrap_err(), CountError::BadLimit);
    assert_eq!(Table::<Mint>::new(1 << 25).unwrap_err(), CountError::BadLimit);
    assert_eq!(Table::<ModInt<7>>::new(7).unwrap_err(), CountError::SmallPrime);
    let table = Table::<ModInt<7>>::new(6).unwrap();
    assert_eq!(table.factorial(7), Err(CountError::NotInTable { limit: 6 }));
    assert_eq!(table.choose(20, 7), Err(CountError::SmallPrime));
    assert_eq!(table.choose(u128::MAX, 1_u64 << 40), Err(CountError::TooManyFactors));
}

#[rstest]
fn it_is_pascals_triangle(
    #[values(0, 1, 20, 60)] limit: usize,
    #[values(1, 61, 67 * 71, u64::MAX - 58)] m: u64,
) {
    DynModInt::set_modulus(m).unwrap();
    let (table, mut row) = (Table::<DynModInt>::new(limit).unwrap(), vec![1_u128]);
    for n in 0..100 {
        for (k, ways) in row.iter().enumerate() {
            assert_eq!(table.choose(n, k), Ok(DynModInt::new(ways)), "C({n}, {k})");
        }
        row = [&[0], &row[..], &[0]].concat().windows(2).map(|pair| pair[0] + pair[1]).collect();
    }
    assert_eq!(
        table.factorial(limit).unwrap() * table.inverse_factorial(limit).unwrap(),
        DynModInt::new(1)
    );
}
