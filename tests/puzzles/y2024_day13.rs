use crate::{check_error, check_sample, seeded::seeded, verdict};
use itertools::Itertools;
use proptest::prelude::*;
use rstest::rstest;
use sunzi::puzzles::y2024::day13::{parse, part1, part2};

fn machine([ax, ay, bx, by, x, y]: [u64; 6]) -> String {
    format!("Button A: X+{ax}, Y+{ay}\nButton B: X+{bx}, Y+{by}\nPrize: X={x}, Y={y}\n")
}

#[rstest]
#[case::published([94, 34, 22, 67, 8400, 5400], 280)]
#[case::parallel_and_a_is_the_bargain([4, 4, 1, 1, 14, 14], 11)]
#[case::parallel_and_b_is_the_bargain([2, 2, 1, 1, 14, 14], 14)]
#[case::the_cap_forces_the_dear_button([2, 2, 1, 1, 150, 150], 175)]
#[case::parallel_but_off_the_line([6, 3, 4, 2, 7, 4], 0)]
#[case::a_button_that_does_nothing([0, 0, 0, 5, 0, 15], 3)]
#[case::products_past_128_bits([u64::MAX, 1, 1, u64::MAX, u64::MAX, 1], 3)]
fn cheapest_wins(#[case] numbers: [u64; 6], #[case] tokens: u128) {
    assert_eq!(verdict(part1(&parse(&machine(numbers)).unwrap())), Some(tokens));
}

#[test]
fn far_away_on_a_line() {
    assert_eq!(
        verdict(part2(&parse(&machine([4, 4, 1, 1, 14, 14])).unwrap())),
        Some(7_500_000_000_011)
    );
}

#[rstest]
#[case::no_prize("Button A: X+1, Y+2\nButton B: X+3, Y+4\n", "expected `Prize: X=`")]
#[case::backwards("Button A: X-1, Y+2", "line 1, column 12: expected `+`")]
fn bad_input_is_named(#[case] text: &str, #[case] message: &str) {
    check_error(parse(text), message);
}

#[test]
fn the_sample_has_its_planted_answer() {
    check_sample(2024, 13, |text| part2(&parse(text)?));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn agrees_with_trying_every_count(steps in prop::array::uniform4(0..5_u64), x in 0..25_u64, y in 0..25_u64, cap in 0..12_u64) {
        let [ax, ay, bx, by] = steps;
        // Half of the prizes lie along the first button's step.
        let (x, y) = if y % 2 == 0 { (x / 4 * ax, x / 4 * ay) } else { (x, y) };
        let cheapest = |offset, cap| {
            let wins = |&(a, b): &(u64, u64)| (a * ax + b * bx, a * ay + b * by) == (x + offset, y + offset);
            (0..=cap).cartesian_product(0..=cap).filter(wins).map(|(a, b)| u128::from(3 * a + b)).min().or(Some(0))
        };
        let mut arcade = parse(&machine([ax, ay, bx, by, x, y])).unwrap();
        (arcade.presses, arcade.offset) = (cap, 6);
        prop_assert_eq!((verdict(part1(&arcade)), verdict(part2(&arcade))), (cheapest(0, cap), cheapest(6, 31)));
    }
}
