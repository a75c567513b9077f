use crate::{edges, seeded::seeded};
use itertools::{Itertools, iproduct};
use num_bigint::BigInt;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::diophantine::{DiophantineError, Point, Solutions, Within, solve};

fn some(count: u128, first: Point, last: Point) -> Within {
    Within { count: Some(count), first: Some(first), last: Some(last) }
}

#[rstest]
#[case::not_negative(solve(6, 10, 58).unwrap().within(0.., 0..), some(2, (3, 4), (8, 1)))]
#[case::in_a_box(solve(6, -10, 4).unwrap().within(-10..=10, -10..11), some(4, (-6, -4), (9, 5)))]
#[case::the_widest_range(solve(6, 10, 58).unwrap().within(i128::MIN..=i128::MAX, 0..=10), some(4, (-7, 10), (8, 1)))]
#[case::any_y(solve(6, 10, 58).unwrap().within(0..=9, ..), some(2, (3, 4), (8, 1)))]
#[case::all_are_zero(solve(0, 0, 0).unwrap().within(1..=2, 1..=3), some(6, (1, 1), (2, 3)))]
#[case::without_end(solve(6, -10, 4).unwrap().within(0.., 0..), Within { count: None, first: Some((4, 2)), last: None })]
fn within_ranges(#[case] found: Result<Within, DiophantineError>, #[case] expected: Within) {
    assert_eq!(found, Ok(expected));
}

#[test]
fn refusals() {
    assert_eq!(solve(6, 10, 7), Err(DiophantineError::NoSolution { factor: 2 }));
    assert_eq!(solve(u128::MAX, 1, 1), Err(DiophantineError::Overflow));
    assert_eq!(
        Solutions::Plane.within(0..=u64::MAX, 0..=u64::MAX),
        Err(DiophantineError::Overflow)
    );
}

#[test]
fn small_cases_agree_with_brute_force() {
    let ranges = || [(-9, 9), (0, 4), (3, 3), (2, 1)].map(|(low, high)| low..=high);
    for (a, b, c, xs, ys) in iproduct!(-6..=6, -6..=6, -12..=12, ranges(), ranges()) {
        let points =
            iproduct!(xs.clone(), ys.clone()).filter(|(x, y)| a * x + b * y == c).collect_vec();
        let (first, last) = (points.first().copied(), points.last().copied());
        match solve(a, b, c) {
            Ok(all) => assert_eq!(
                all.within(xs, ys),
                Ok(Within { count: Some(points.len() as u128), first, last })
            ),
            Err(_) => assert!(points.is_empty()),
        }
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_planted_point_is_found(a in edges::u64s(), b in edges::u64s(), signs in any::<[bool; 2]>(), x in any::<i32>(), y in any::<i32>()) {
        let signed = |n: u64, is_negative| if is_negative { -i128::from(n) } else { n.into() };
        let (a, b, x, y) = (signed(a, signs[0]), signed(b, signs[1]), i128::from(x), i128::from(y));
        let all = solve(a, b, a * x + b * y).unwrap();
        prop_assert_eq!(all.within(x..=x, y..=y), Ok(some(1, (x, y), (x, y))));
        if let Solutions::Line { start, .. } = all {
            prop_assert_eq!(BigInt::from(a) * start.0 + BigInt::from(b) * start.1, (a * x + b * y).into());
        }
    }
}

#[test]
fn only_a_result_that_does_not_fit_overflows() {
    let line = sunzi::diophantine::solve(5, 5, -25).unwrap();
    assert_eq!(line.within(i128::MIN..=20, i128::MAX..=i128::MAX).unwrap().count, Some(0));
    let far = line.within(i128::MIN..=20, i128::MAX - 5..=i128::MAX).unwrap();
    assert_eq!((far.count, far.first), (Some(2), Some((i128::MIN, i128::MAX - 4))));
}
