use crate::{edges, seeded::seeded};
use itertools::{Itertools, iproduct};
use proptest::prelude::*;
use rstest::rstest;
use sunzi::{floor_sum::floor_sum, window::Window};

#[rstest]
#[case::a_narrow_window(618034, 5, 1000003, 999000..999002, Some(293132))]
#[case::inside_at_once(3, 5, 10, 5..6, Some(0))]
#[case::wraps_around(4, 2, 7, -1..1, Some(1))]
#[case::always_jumped_over(4, 0, 12, 1..4, None)]
fn first_hits(
    #[case] a: u64,
    #[case] b: u64,
    #[case] m: u64,
    #[case] range: std::ops::Range<i64>,
    #[case] t: Option<u64>,
) {
    assert_eq!(Window::new(m, range).unwrap().first_hit(a, b), t);
}

#[test]
fn wide_windows_that_drift_together_meet_at_once() {
    // The second opens one step earlier each lap, and has 10⁹ steps to make up.
    let first = Window::new(4_000_000_000_u64, 0..1_000_000_000).unwrap();
    let second = Window::new(3_999_999_999_u64, 2_000_000_000..3_000_000_000_u64).unwrap();
    assert_eq!(first.first_common(second), Some(4_000_000_004_999_999_999));
}

#[test]
fn small_cases_agree_with_brute_force() {
    let shapes = (1..=9_i32).flat_map(|m| iproduct!([m], -1..m, 0..=m + 1)).collect_vec();
    let has = |(m, start, width): (i32, i32, i32), t: i32| (t - start).rem_euclid(m) < width;
    let window = |(m, start, width)| Window::new::<i32>(m, start..start + width).unwrap();
    for (&one, &other) in iproduct!(&shapes, &shapes) {
        let common = (0..81).find(|&t| has(one, t) && has(other, t));
        assert_eq!(window(one).first_common(window(other)), common.map(|t| t as u128));
        let hit = (0..9).find(|t| has(one, other.1 * t + other.2));
        assert_eq!(window(one).first_hit(other.1, other.2), hit.map(|t| t as u64));
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_hit_comes_before_the_first(m in edges::moduli(), a in edges::u64s(), b in edges::u64s(), width in edges::moduli()) {
        let (a, b, width) = (a % m, b % m, width.min(m));
        // (a·t + b) mod m is below the width exactly when subtracting that lowers the quotient.
        let hits = |n: u64| floor_sum(n, m, a, b).unwrap() - floor_sum(n, m, a, i128::from(b) - i128::from(width)).unwrap();
        match Window::new(m, 0..width).unwrap().first_hit(a, b) {
            Some(t) => prop_assert_eq!((hits(t), hits(t + 1)), (0, 1)),
            None => prop_assert_eq!(hits(m), 0),
        }
    }
}
