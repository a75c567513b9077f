//! `sunzi solve` on powers, lists, exclusions and bounds.

use crate::spellings::solve;
use itertools::Itertools;
use rstest::rstest;
use serde_json::{Value, json};
use sunzi::modular::Modulus;

#[rstest]
#[case::square_roots("x^2 = 4 (mod 15)", "x = 2, 7, 8, 13 (mod 15)")]
#[case::least_period("x^2 + x + 7 = 0 (mod 189)", "x = 13, 49 (mod 63)")]
#[case::cube_roots("x³ = 1 mod 91", "x = 1, 9, 16, 22, 29, 53, 74, 79, 81 (mod 91)")]
#[case::a_quadratic_modulo_a_large_prime(
    "(x-1)(x-2) = 0 mod 2^61-1",
    "x = 1, 2 (mod 2305843009213693951)"
)]
#[case::a_logarithm("7^x = 5764801 mod 20201227", "x = 8 (mod 20201226), x >= 8")]
#[case::after_a_tail("2^x = 4 mod 12", "x = 0 (mod 2), x >= 2")]
#[case::one_exponent_alone("2ˣ = 2 mod 8", "x = 1")]
#[case::exponents_before_the_powers_vanish("2^x != 0 mod 8", "x = 0, 1, 2")]
#[case::zero_to_the_zero("0^x = 1 mod 5", "x = 0")]
#[case::exclusions("x != 0 mod 2⏎x ≠ 1 mod 3", "x = 3, 5 (mod 6)")]
#[case::both_signs(r"x \equiv \pm 1 \pmod 8", "x = 1, 7 (mod 8)")]
#[case::a_list_with_a_shorter_period("x = 2, 7, 12 (mod 15)", "x = 2 (mod 5)")]
#[case::an_equation_before_a_divider(r"x == 2 && x < 5 \quad x = 2 \quad x > 1", "x = 2")]
#[case::between("x = 23 mod 105⏎100 < x < 400", "x = 128, 233, 338")]
#[case::above(r"x = 23 mod 105, x \gt 100", "x = 23 (mod 105), x >= 128")]
#[case::below("x = 23 mod 105, 100 ≥ x", "x = 23 (mod 105), x <= 23")]
#[case::negative_solutions("x = 23 mod 105, -100 <= x <= 100", "x = -82, 23")]
#[case::single_exceptions("x = 1 mod 2, x > 0, x != 1, 4, 7", "x = 1 (mod 2), x >= 3, x != 7")]
#[case::bounds_make_an_exclusion_small("x != 0 mod 10^18, -2 < x < 3", "x = -1, 1, 2")]
#[case::bounds_make_roots_few("x^(10^9+6) = 1 mod 10^9+7, 0 <= x < 3", "x = 1, 2")]
#[case::a_congruence_makes_roots_few(
    "x^(10^9+6) = 1 mod 10^9+7, x = 5 mod 10^9+7",
    "x = 5 (mod 1000000007)"
)]
#[case::beside_a_long_congruence(
    "x = 1 mod 10^40, x^2 = 1 mod 3",
    "x = 1, 10000000000000000000000000000000000000001 (mod 30000000000000000000000000000000000000000)"
)]
fn the_whole_set_is_printed_and_reads_back(#[case] text: &str, #[case] set: &str) {
    assert_eq!(solve("", text).answer().trim_end(), set);
    assert_eq!(solve("", set).answer().trim_end(), set);
}

#[rstest]
#[case::no_exponent("2^x = 3 mod 7", "line 1 is never true")]
#[case::only_the_guilty(
    "x = 1 mod 7⏎x^2 = 1 mod 5⏎x > 5⏎x != 2 mod 3⏎x = 2 mod 10",
    "lines 2 and 5 never hold together\n  2 | x^2 = 1 mod 5\n  5 | x = 2 mod 10\n"
)]
#[case::an_empty_range("x = 23 mod 105⏎x = 1 mod 2⏎23 < x < 128", "lines 1 and 3 never")]
#[case::among_too_many_classes(
    "x != 0 mod 10^9+7⏎x != 0 mod 10^9+9⏎x = ±1 mod 7⏎x = ±2 mod 7",
    "lines 3 and 4"
)]
fn no_solution_quotes_a_few_conditions(#[case] text: &str, #[case] message: &str) {
    solve("", text).says(1, message);
}

#[rstest]
#[case::a_wide_exclusion("x != 0 mod 10^18", "too many to print")]
#[case::a_wide_range("0 < x < 10^18", "too many to print")]
#[case::a_long_logarithm("3^x = 9 mod 2^64", "moduli of up to 64 bits")]
#[case::a_modulus_that_does_not_split("x^2 = 4 mod (2^521-1)(2^607-1)", "could not be factored")]
#[case::exponents_without_a_form("2^x != 4 mod 12", "cannot be listed")]
fn what_cannot_be_listed_is_a_limit(#[case] text: &str, #[case] message: &str) {
    let outcome = solve("--json --budget 100000000", text);
    outcome.says(2, message);
    assert_eq!(outcome.json()["status"], "limit");
}

#[test]
fn json_has_the_whole_set() {
    let classes = json!({ "status": "solved", "residues": ["1", "7"], "modulus": "8", "min": "7" });
    assert_eq!(solve("--json", "x = ±1 mod 8, x > 1").json(), classes);
    assert_eq!(
        solve("--json", "2 < x < 5").json(),
        json!({ "status": "solved", "values": ["3", "4"] })
    );
}

#[test]
fn the_explanation_shows_each_reading_and_the_method_takes_the_linear_part() {
    let text =
        solve("--explain --method garner", "(x+1)^2 = 1 mod 2^3⏎2x = 1 mod 3⏎x > 10").answer();
    for part in
        ["line 1: x^2 + 2*x = 0 (mod 8)  ->  x = 0 (mod 2)", "line 3: x >= 11", "Method: garner"]
    {
        assert!(text.contains(part), "{text}");
    }
}

#[test]
fn an_equation_without_a_modulus_among_congruences_gets_a_note() {
    solve("", "x != 3, x != 4 (mod 5)").says(0, "`x != 3` in line 1 has no modulus");
}

/// A condition's text, and what it asks of x.
fn condition(rng: &mut fastrand::Rng) -> (String, Box<dyn Fn(i64) -> bool>) {
    let (m, [a, b, c]) =
        (*rng.choice(&[2, 3, 4, 5, 6, 8, 9, 12, 18]).unwrap(), [(); 3].map(|()| rng.i64(-3..7)));
    let (k, is_negated, n) = (rng.u64(..5), rng.u8(..3) == 0, rng.i64(-200..200));
    let (sign, modulus) = (if is_negated { "!=" } else { "=" }, Modulus::new(m).unwrap());
    let is = move |value: i64, targets: &[i64]| {
        targets.iter().any(|b| (value - b) % m == 0) != is_negated
    };
    let power = move |base: i64, exponent: u64| modulus.power(base, exponent) as i64;
    match rng.u8(..10) {
        0 | 1 => (format!("{a}x {sign} {b} mod {m}"), Box::new(move |x| is(a * x, &[b]))),
        2 => (
            format!("{a}x {sign} ±{k}, {c} mod {m}"),
            Box::new(move |x| is(a * x, &[k as i64, -(k as i64), c])),
        ),
        3 => (
            format!("{a}x^{k} {sign} {b}, {c} mod {m}"),
            Box::new(move |x| is(a * power(x, k), &[b, c])),
        ),
        4 => (
            format!("x(x + {a})^2 {sign} {b} mod {m}"),
            Box::new(move |x| is(x * (x + a).pow(2), &[b])),
        ),
        5 => (
            format!("{c}*({a})^x {sign} {b}, 1 mod {m}"),
            Box::new(move |x| x >= 0 && is(c * power(a, x as u64), &[b, 1])),
        ),
        6 => (format!("{a}x > {n}"), Box::new(move |x| a * x > n)),
        7 => (format!("{n} <= x < {n} + 99"), Box::new(move |x| n <= x && x < n + 99)),
        8 => (format!("x != {a}, {b}"), Box::new(move |x| x != a && x != b)),
        _ => (
            format!("({a})^x = {} mod {m}", power(a, k)),
            Box::new(move |x| x >= 0 && power(a, x as u64) == power(a, k)),
        ),
    }
}

/// Whether x is in the set that `--json` printed.
fn membership(set: &Value) -> impl Fn(i64) -> bool {
    let numbers = |field: &str| {
        let all = set[field].as_array().map_or(std::slice::from_ref(&set[field]), Vec::as_slice);
        all.iter().filter_map(|n| n.as_str()?.parse::<i64>().ok()).collect_vec()
    };
    let [values, except] = ["values", "except"].map(numbers);
    let [modulus, min, max] = ["modulus", "min", "max"].map(|field| numbers(field).pop());
    let residues = [numbers("residue"), numbers("residues")].concat();
    let bounds = min.unwrap_or(i64::MIN)..=max.unwrap_or(i64::MAX);
    move |x| {
        let is_in_a_class = modulus.is_some_and(|m| residues.contains(&x.rem_euclid(m)));
        values.contains(&x) || (is_in_a_class && bounds.contains(&x) && !except.contains(&x))
    }
}

#[test]
fn seeded_mixes_agree_with_trying_every_number_and_read_back() {
    let (rng, mut statuses) = (&mut fastrand::Rng::with_seed(12), [0; 3]);
    for _ in 0..500 {
        let (lines, tests): (Vec<_>, Vec<_>) = (0..rng.u8(1..5)).map(|_| condition(rng)).unzip();
        let text = lines.join(["⏎", "; ", " and "][rng.usize(..3)]);
        let outcome = solve("--json", &text);
        statuses[outcome.status as usize] += 1;
        if outcome.status == 2 {
            outcome.says(2, "its first few exponents");
            continue;
        }
        let set = outcome.json();
        let contains = membership(&set);
        assert!(
            (-600..600).all(|x| contains(x) == tests.iter().all(|test| test(x))),
            "{text}: {set}"
        );
        if outcome.status == 0 {
            assert_eq!(solve("--json", &solve("", &text).answer()).json(), set, "{text}");
        }
    }
    assert!(statuses[0] > 200 && statuses[1] > 50 && statuses[2] < 25, "{statuses:?}");
}
