use crate::{edges, seeded::seeded};
use itertools::{Itertools, iproduct};
use proptest::prelude::*;
use rstest::rstest;
use sunzi::logarithm::{Exponents, LogError, Table, log, order};
use sunzi::modular::Modulus;

/// 2·q + 1 for a prime q near 2⁶³.
const SAFE_PRIME: u64 = u64::MAX - 1468;

#[rstest]
#[case::a_handshake(7, 5764801, 20201227, 8, Some(20201226))]
#[case::after_a_tail(2, 4, 12, 2, Some(2))]
#[case::only_in_the_tail(2, 2, 8, 1, None)]
#[case::zero_to_the_zero(0, 1, 5, 0, None)]
#[case::smooth_order(37, 3, (1 << 61) - 1, 1197322263944470773, Some((1 << 61) - 2))]
#[case::small_answer_in_a_hard_group(4, 1 << 20, SAFE_PRIME, 10, Some(SAFE_PRIME / 2))]
fn logarithms(
    #[case] a: u64,
    #[case] b: u64,
    #[case] m: u64,
    #[case] least: u64,
    #[case] period: Option<u64>,
) {
    assert_eq!(log(a, b, m), Ok(Exponents { least, period }));
}

#[rstest]
#[case::not_a_power(2, 3, 7, LogError::NoSolution)]
#[case::zero_modulus(2, 3, 0, LogError::BadModulus)]
#[case::outside_a_hard_group(4, SAFE_PRIME - 1, SAFE_PRIME, LogError::NoSolution)]
#[ignore = "slow unless optimised"]
#[case::past_the_bounds(4, 9, SAFE_PRIME, LogError::TooHard { prime: SAFE_PRIME / 2 })]
fn refusals(#[case] a: u64, #[case] b: u64, #[case] m: u64, #[case] error: LogError) {
    assert_eq!(log(a, b, m), Err(error));
}

#[test]
fn a_base_that_shares_a_factor_has_no_order() {
    let error = order(10, 6).unwrap_err();
    assert_eq!(error, LogError::NoSolution);
    assert!(error.to_string().ends_with("the base and the modulus share a factor"));
}

#[test]
fn small_cases_agree_with_brute_force() {
    for (m, a) in (1..=100_u64).flat_map(|m| iproduct!([m], 0..m)) {
        let powers =
            std::iter::successors(Some(1 % m), |x| Some(x * a % m)).take(250).collect_vec();
        assert_eq!(order(a, m).ok(), (1..250).find(|&x| powers[x as usize] == 1 % m));
        let mut exponents = vec![Vec::new(); m as usize];
        for (x, &power) in (0..).zip(&powers) {
            exponents[power as usize].push(x);
        }
        for (b, hits) in (0..m).zip(exponents) {
            let mut hits = hits.into_iter();
            let expected = hits
                .next()
                .map(|least| Exponents { least, period: hits.next().map(|x| x - least) });
            assert_eq!(log(a, b, m), expected.ok_or(LogError::NoSolution), "{a} {b} {m}");
        }
    }
}

#[rstest]
#[case::few_questions(2)]
#[ignore = "slow unless optimised"]
#[case::a_million(1_000_000)]
fn a_table_for_one_base(#[case] questions: usize) {
    let logs = Table::new(5, 1_000_000_007, questions).unwrap();
    assert_eq!([2, 123456789].map(|b| logs.log(b).unwrap().least), [381838282, 981640996]);
}

/// From 225 on, a prime takes the tuned path, whatever the base's order.
#[rstest]
fn a_table_agrees_with_walking_the_powers(
    #[values(1, 12, 227, 257, 360, 361, 1009, 10_007)] m: u64,
) {
    for a in (0..8).chain([m - 1, m + 2]) {
        let (table, mut hits, mut power) =
            (Table::new(a, m, 5000).unwrap(), vec![vec![]; m as usize], 1 % m);
        for x in 0..2 * m + 2 {
            hits[power as usize].push(x);
            power = power * a % m;
        }
        for (b, hits) in hits.iter().enumerate() {
            let period = || hits.get(1).map(|second| second - hits[0]);
            let expected = hits.first().map(|&least| Exponents { least, period: period() });
            assert_eq!(table.log(b), expected.ok_or(LogError::NoSolution), "{a} {b} {m}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_planted_exponent_is_among_those_found(a in edges::u64s(), x in edges::u64s(), m in edges::moduli()) {
        let is_quick = |p: u64| sunzi::primes::factors(p - 1).unwrap().pop() < Some(1 << 34);
        prop_assume!(sunzi::primes::factors(m).unwrap().into_iter().all(is_quick));
        let b = Modulus::new(m).unwrap().power(a, x);
        let Exponents { least, period } = log(a, b, m).unwrap();
        prop_assert_eq!(Table::new(a, m, 3).unwrap().log(b), Ok(Exponents { least, period }));
        prop_assert_eq!(period.map_or(x - least, |period| (x - least) % period), 0);
        prop_assert_eq!(Modulus::new(m).unwrap().power(a, least), b);
    }
}

#[rstest]
fn a_table_serves_any_number_of_questions_and_threads(#[values(0, 1, 2)] questions: usize) {
    let table = Table::new(5, 1_000_000_007, questions).unwrap();
    assert_eq!(format!("{table:?}"), "Table { base: 5, modulus: 1000000007 }");
    std::thread::scope(|scope| {
        scope.spawn(|| assert_eq!(table.log(2).unwrap().least, 381838282));
        assert_eq!(table.log(123_456_789).unwrap().least, 981640996);
    });
}

#[rstest]
fn a_table_is_right_by_either_method(
    #[values(1, 200, 131_072, 131_073)] questions: usize,
    #[values(1_000_003, 2_000_006, 998_244_353)] m: u64,
) {
    let table = Table::new(5, m, questions).unwrap();
    assert!((0..50).map(|i| i * 19_997).all(|b| table.log(b) == log(5, b, m)));
}
