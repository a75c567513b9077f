use crate::{check_error, check_sample, seeded::seeded, verdict};
use itertools::Itertools;
use proptest::{collection::vec, prelude::*};
use rstest::rstest;
use std::collections::{BTreeSet, HashSet, VecDeque};
use sunzi::big::UBig;
use sunzi::puzzles::y2023::day20::{parse, part1, part2};

#[rstest]
#[case::a_plain_counter("broadcaster -> a;%a -> b;%b -> c;%c -> rx", Some(8))]
#[case::high_together_only_within_a_press("broadcaster -> a;%a -> h, i;&i -> h;&h -> rx", Some(3))]
#[case::an_input_that_is_never_high("broadcaster -> a, h;%a -> h;&h -> rx", None)]
#[case::a_candidate_that_fails_its_replay(
    "broadcaster -> a;%a -> b, c;&b -> d, h;&c -> h;&d -> e;&e -> f;&f -> h;&h -> rx",
    Some(2)
)]
#[case::reached_in_a_press_that_never_ends("broadcaster -> a, b;&a -> a;%b -> c;&c -> rx", Some(1))]
#[case::a_loop_elsewhere_stops_the_presses(
    "broadcaster -> a;%a -> b, z;&z -> z;%b -> h;&h -> rx",
    None
)]
fn first_low_pulse(#[case] modules: &str, #[case] press: Option<u128>) {
    assert_eq!(verdict(part2(&parse(&modules.replace(';', "\n")).unwrap())), press);
}

#[rstest]
#[case::round_and_round("broadcaster -> a\n&a -> a", "no solution: press 1 never ends")]
#[case::ever_more_pulses("broadcaster -> a\n&a -> a, a", "limit reached: press 1 has more than")]
fn a_press_may_never_end(#[case] text: &str, #[case] message: &str) {
    check_error(part1(&parse(text).unwrap()), message);
}

/// Low × high in 50 presses, and the first press with a low pulse to the last module, rx; or `None`
/// if a press is long. Module 0 is the broadcaster, and `true` marks a flip-flop.
fn press_by_press(modules: &[(bool, Vec<usize>)]) -> Option<(u128, Option<u128>)> {
    let (mut on, mut heard_high) = (BTreeSet::new(), BTreeSet::new());
    let (mut seen, mut counts, mut first) = (HashSet::new(), [0, 0], None);
    for press in 1.. {
        if !seen.insert((on.clone(), heard_high.clone())) && press > 50 {
            break;
        }
        let (mut queue, mut left) = (VecDeque::from([(0, 0, false)]), 2000_u32);
        while let Some((from, to, high)) = queue.pop_front() {
            left = left.checked_sub(1)?;
            counts[usize::from(high)] += u128::from(press <= 50);
            first = first.or((to == modules.len() && !high).then_some(press));
            let sent = match modules.get(to) {
                _ if to == 0 => high,
                Some((true, _)) if !high => !on.remove(&to) && on.insert(to),
                Some((false, _)) => {
                    let _ = if high {
                        heard_high.insert((from, to))
                    } else {
                        heard_high.remove(&(from, to))
                    };
                    modules
                        .iter()
                        .positions(|m| m.1.contains(&to))
                        .any(|from| !heard_high.contains(&(from, to)))
                }
                _ => continue,
            };
            queue.extend(modules[to].1.iter().map(|&next| (to, next, sent)));
        }
    }
    Some((counts[0] * counts[1], first))
}

fn text(modules: &[(bool, Vec<usize>)]) -> String {
    let name = |&n: &usize| if n < modules.len() { format!("m{n}") } else { "rx".into() };
    let line = |(number, (is_flip_flop, to)): (usize, &(bool, Vec<usize>))| {
        let (kind, to) = (if *is_flip_flop { '%' } else { '&' }, to.iter().map(name).join(", "));
        if number == 0 {
            format!("broadcaster -> {to}")
        } else {
            format!("{kind}m{number} -> {to}")
        }
    };
    modules.iter().enumerate().map(line).join("\n")
}

/// Compares both parts with `press_by_press`, and says whether that had an answer.
fn check_against_pressing(modules: &[(bool, Vec<usize>)]) -> bool {
    let Some((product, first)) = press_by_press(modules) else { return false };
    let mut machine = parse(&text(modules)).unwrap();
    machine.presses = 50;
    let answers = (verdict(part1(&machine)), verdict(part2(&machine)));
    assert_eq!(answers, (Some(product), first), "{}", text(modules));
    true
}

/// Counters that clear themselves at these odd counts, as in the official inputs. Their hub is module 1.
fn counters(periods: &[u64]) -> Vec<(bool, Vec<usize>)> {
    let mut modules = vec![(false, vec![]), (false, vec![])];
    for period in periods {
        let (start, bits) = (modules.len(), period.ilog2() as usize + 1);
        let (gate, is_one) = (start + bits, |place: usize| period >> place & 1 == 1);
        modules[0].1.push(start);
        for place in 0..bits {
            let next = (place + 1 < bits).then_some(start + place + 1);
            modules.push((true, next.into_iter().chain(is_one(place).then_some(gate)).collect()));
        }
        let zeros = (0..bits).filter(|&place| !is_one(place)).map(|place| start + place);
        modules.extend([(false, zeros.chain([gate + 1, start]).collect()), (false, vec![1])]);
    }
    modules[1].1 = vec![modules.len()];
    modules
}

#[rstest]
#[case::no_broadcaster("%a -> b", "no line defines `broadcaster`")]
#[case::no_kind("broadcaster -> a\na -> b", "line 2, column 1: every module but")]
#[case::defined_twice("broadcaster -> a\n%a -> b\n&a -> b", "line 3, column 2: an earlier line")]
fn bad_input_is_named(#[case] text: &str, #[case] message: &str) {
    check_error(parse(text), message);
}

#[test]
fn the_sample_has_its_planted_answer() {
    check_sample(2023, 20, |text| part2(&parse(text)?));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn agrees_with_pressing(rows in vec((prop::bool::weighted(0.6), vec(0..60_usize, 1..4)), 3..9), has_hub: bool) {
        // Most wires lead onward, so that most presses end. Only the last module feeds rx.
        let last = rows.len() - 1;
        let target = |from: usize, n: usize| if n < 6 { 1 + n % last } else { from + 1 + n % (last - from) };
        let wired = |(from, (kind, to)): (usize, &(bool, Vec<usize>))| (*kind, to.iter().map(|&n| target(from, n)).collect());
        let modules = rows[..last].iter().enumerate().map(wired).chain([(!has_hub, vec![last + 1])]).collect_vec();
        check_against_pressing(&modules);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn counters_agree_with_pressing(halves in vec(0..8_u64, 1..4)) {
        let modules = counters(&halves.iter().map(|half| 2 * half + 1).collect_vec());
        prop_assert!(check_against_pressing(&modules));
    }
}

#[test]
fn counters_with_any_one_change_agree_with_pressing() {
    let sound = counters(&[5, 3]);
    let mut changed = Vec::new();
    for (number, (is_flip_flop, wires)) in sound.iter().enumerate() {
        let added = (1..=sound.len()).map(|target| [&wires[..], &[target]].concat());
        let cut = wires.iter().copied().combinations(wires.len() - 1);
        let rewired = added.chain(cut).map(|wires| (*is_flip_flop, wires));
        for module in rewired.chain([(!is_flip_flop, wires.clone())]) {
            let mut modules = sound.clone();
            modules[number] = module;
            changed.push(modules);
        }
    }
    changed.retain(|modules| modules.iter().any(|module| module.1.contains(&sound.len())));
    let checked = changed.iter().filter(|modules| check_against_pressing(modules)).count();
    assert!(checked > changed.len() / 2, "only {checked} of {} have short presses", changed.len());
}

#[test]
fn counters_may_be_too_long_to_simulate() {
    let [a, b] = [u64::MAX, u64::MAX - 2];
    let mut machine = parse(&text(&counters(&[a, b, 3]))).unwrap();
    assert_eq!(verdict(part2(&machine)), Some(u128::from(a) * u128::from(b)));
    check_error(part2(&parse(&text(&counters(&[a, b, 7]))).unwrap()), "limit reached");

    // In each press of a counter to 1, 7 pulses are low and 5 high.
    machine = parse(&text(&counters(&[1]))).unwrap();
    machine.presses = u64::MAX;
    assert_eq!(part1(&machine).unwrap(), UBig::from(u64::MAX).pow(2) * 35_u8);
}

#[test]
fn joined_cycles_agree_with_the_wiring() {
    let plain = text(&counters(&[1021, 1023, 999]));
    // A module that never gets a pulse changes no answer, but is no part of a counter.
    let [known, joined] = [plain.clone(), plain + "\n%idle -> nowhere"].map(|text| {
        let mut machine = parse(&text).unwrap();
        machine.presses = 3000;
        (part1(&machine).unwrap(), part2(&machine).unwrap())
    });
    assert_eq!(known, joined);
    assert_eq!(known.1, 1021 * 341 * 999);
}
