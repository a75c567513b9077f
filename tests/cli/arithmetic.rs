//! `sunzi solve` on fractions, huge powers and long moduli, against num-bigint.

use crate::spellings::solve;
use itertools::Itertools;
use num_bigint::{BigInt, BigUint};
use rstest::rstest;

#[rstest]
#[case::an_inverse("7^-1 mod 160", "23 (mod 160)")]
#[case::a_raised_inverse("7⁻¹ mod 160", "23 (mod 160)")]
#[case::a_fraction("x = 1/2 mod 7", "4 (mod 7)")]
#[case::fractions_in_latex(r"\frac{x}{3} \equiv \frac12 \pmod 7", "5 (mod 7)")]
#[case::a_fraction_cancels_first("x = 6/10 mod 8", "7 (mod 8)")]
#[case::a_fraction_as_the_divisor("x = 2/(2/3) mod 8", "3 (mod 8)")]
#[case::a_sum_of_fractions_as_the_divisor("x = 16/(2/3 + 6/5)^2 mod 8", "1 (mod 8)")]
#[case::a_divisor_too_long_to_write_out("(7 * 3^9^9)/(7 * 3^(9^9 - 1)) mod 7", "3 (mod 7)")]
#[case::a_coefficient_cancels_a_negative_power("2*2^(x-1) = 1 mod 6", "0")]
#[case::whatever_is_added_to_it("2*(2^(x-1) + (10^18)!) = 1 + 0*3^3^3^3^3^3 mod 2*(10^9+7)", "0")]
#[case::as_far_as_it_goes("12*2^(x-5) = 3 mod 6", "3")]
#[case::a_fraction_of_one("2/5*2^(x-1) = 5 mod 6", "0")]
#[case::a_huge_fraction_cancels_too("(11^9^9 - 1)/2 mod 8", "5 (mod 8)")]
#[case::a_huge_power("2^7431345 mod 118901521", "45274074 (mod 118901521)")]
#[case::a_tower("7^{7^{7^7}} mod 100", "43 (mod 100)")]
#[case::a_huge_negative_exponent("7^-(7^7^7^7) mod 100", "7 (mod 100)")]
#[case::huge_exponents_that_cancel("3^(9^9^9 - 9^9^9) mod 10", "1 (mod 10)")]
#[case::a_factorial("100! mod 101", "100 (mod 101)")]
#[case::wilsons_theorem(
    "(2^127 - 4)! mod (2^127 - 1)",
    "85070591730234615865843651857942052863 (mod 170141183460469231731687303715884105727)"
)]
#[case::a_factorial_past_the_modulus("(9^9^9)! mod 1000", "0 (mod 1000)")]
#[case::percent("3^100 % 7", "4 (mod 7)")]
#[case::python("pow(3, 100, 7)", "4 (mod 7)")]
#[case::python_with_the_variable("pow(x, 2, 7) == 2", "3, 4 (mod 7)")]
#[case::a_linear_exponent("2^(3n+1) = 2 [7]", "0 (mod 1), x >= 0")]
#[case::a_raised_linear_exponent("2²ⁿ⁻¹ = 1 [7]", "2 (mod 3), x >= 2")]
#[case::an_exponent_that_starts_late("2^(n-3) = 1, 2 mod 12", "3, 4")]
#[case::divisibility("3 | x + 1", "2 (mod 3)")]
#[case::past_a_word("x^2 = 1 mod 2^64", "1, 9223372036854775807 (mod 9223372036854775808)")]
#[case::automorphic(
    "x^2 = x mod 10^20",
    "0, 1, 7743740081787109376, 92256259918212890625 (mod 100000000000000000000)"
)]
#[case::a_long_prime(
    "x^2 = 2 mod 2^127 - 1",
    "18446744073709551616, 170141183460469231713240559642174554111 (mod 170141183460469231731687303715884105727)"
)]
#[case::bounds_make_long_roots_few("x^(2^127 - 2) = 1 mod 3(2^127 - 1), 0 <= x < 4", "1, 2")]
fn everyday_questions(#[case] text: &str, #[case] set: &str) {
    assert_eq!(solve("", text).answer(), format!("x = {set}\n"));
}

#[rstest]
#[case::no_exponent("7^{x+2} = 5 mod 29", 1, "never true")]
#[case::no_long_root("x^2 = -1 mod 2^521 - 1", 1, "never true")]
#[case::no_inverse("x = 1/2 mod 8", 2, "2 has no inverse, as it shares the factor 2 with 8")]
#[case::no_negative_power("6^-2 mod 15", 2, "6 has no inverse, as it shares the factor 3 with 15")]
#[case::by_zero("1/0 mod 7", 2, "divides by zero")]
#[case::a_fraction_as_an_exponent("4^(1/2) mod 7", 2, "a division must be exact")]
#[case::a_huge_fraction_as_an_exponent("4^(9^9^9/2) mod 7", 2, "a division must be exact")]
#[case::a_fraction_as_a_modulus("1 mod (7/2)", 2, "a division must be exact")]
#[case::an_exponent_of_unknown_size("2^(9^9^9 - 9^9^9) mod 10", 2, "too large to work out")]
fn what_has_no_answer(#[case] text: &str, #[case] status: i32, #[case] message: &str) {
    solve("", text).says(status, message);
}

#[rstest]
fn a_small_budget_changes_no_answer(#[values(0, 398, 20_000)] budget: u64) {
    let answer = |text| solve(&format!("--budget {budget}"), text).answer();
    assert_eq!(answer("6/2 mod 8"), "x = 3 (mod 8)\n");
    assert_eq!(answer("(3^1000)^(x-1) != 1 mod 2^2000+1⏎0 <= x <= 1"), "x = 0\n");
}

/// Each has an answer, so no other verdict than that or a limit is true.
#[rstest]
#[case::factorials("300000!/299999! mod 7", "x = 1 (mod 7)")]
#[case::powers("2^(10^7)/2^(10^7-1) mod 8", "x = 2 (mod 8)")]
#[case::a_binomial("1000000!/(500000!*500000!) mod 1000", "x = 784 (mod 1000)")]
#[case::long_inverses(&("(3^2500000)^(x-1) != 1 mod 2^4000000+1⏎".repeat(2) + "0 <= x <= 1"), "x = 0")]
#[ignore = "slow unless optimised"]
fn what_cannot_be_told_is_no_verdict(#[case] text: &str, #[case] answer: &str) {
    let outcome = solve("--timeout 5", text);
    match outcome.status {
        0 => assert_eq!(outcome.out.trim_end(), answer),
        _ => outcome.says(2, "limit reached"),
    }
}

#[test]
fn powers_that_are_too_many_to_write_out_are_taken_modulo_m() {
    assert_eq!(solve("", &"x = 3^1000000 mod 7⏎".repeat(100)).answer(), "x = 4 (mod 7)\n");
}

#[test]
fn exponents_that_are_left_out_are_named() {
    solve("", "12*2^(x-5) = 3 mod 6").says(0, "values below 3 are left out");
    assert!(!solve("", "2*2^(x-1) = 1 mod 6").err.contains("left out"));
}

/// Where c·aᵉ is a fraction, it has a value if its lowest terms have a unit below.
#[test]
fn seeded_coefficients_cancel_as_fractions_do() {
    let rng = &mut fastrand::Rng::with_seed(23);
    for _ in 0..100 {
        let [c, a, k, j, m] = [1..100, 2..13, 1..3, 1..5, 2..30].map(|range| rng.i64(range));
        let value = |x: i64| {
            let (e, modulus) = (k * x - j, sunzi::modular::Modulus::new(m).unwrap());
            let (above, below) =
                (c * modulus.power(a, e.max(0) as u64) as i64, a.pow((-e).max(0) as u32));
            let shared = sunzi::egcd::gcd(above, below) as i64;
            Some(modulus.product(above / shared, modulus.inverse(below / shared).ok()?))
        };
        let target = (0..).find_map(value).unwrap();
        let all = (0..20).filter(|&x| value(x) == Some(target)).join(", ");
        let text = format!("{c}*{a}^({k}x - {j}) = {target} mod {m}, x < 20");
        assert_eq!(solve("", &text).answer(), format!("x = {all}\n"), "{text}");
    }
}

/// The residues and the modulus of the answer.
fn classes(text: &str) -> (Vec<BigUint>, BigUint) {
    let answer = solve("", text).answer();
    let mut numbers =
        answer.split(|c: char| !c.is_ascii_digit()).flat_map(str::parse).collect_vec();
    let modulus = numbers.pop().unwrap();
    (numbers, modulus)
}

fn number(text: &str) -> BigUint {
    classes(&format!("0 mod ({text})")).1
}

/// Each is 1, 3, 5 or 7 modulo 8 and has roots of 1 of its own; the last has 192 factors 2 in p − 1.
const PRIMES: [&str; 5] =
    ["2^89 - 1", "2^255 - 19", "2^130 - 5", "2^64 + 13", "2^251 + 17*2^192 + 1"];

/// These exponents are past the length that is used as it is, so they go by φ.
#[test]
#[ignore = "slow unless optimised"]
fn seeded_towers_agree_with_their_exponents_written_out() {
    let rng = &mut fastrand::Rng::with_seed(16);
    for _ in 0..40 {
        let [a, b, c, d] = [0..30, 2..6, 66_000..67_000, 0..9].map(|range| rng.u32(range));
        let (moduli, divisor) = (["1000", "2^63", "10^9+7", "6^30", "12(2^89 - 1)"], b - 1);
        let m = number(rng.choice(moduli).unwrap());
        let exponent = (BigUint::from(b).pow(c) - 1_u8) / divisor * 24_u8 - d;
        let (found, _) = classes(&format!("{a}^(({b}^{c} - 1)/{divisor}*4! - {d}) mod {m}"));
        assert_eq!(found, [BigUint::from(a).modpow(&exponent, &m)]);
    }
}

#[test]
fn seeded_linear_exponents_agree_with_trying_every_number() {
    let rng = &mut fastrand::Rng::with_seed(16);
    for _ in 0..60 {
        let [a, k, j, m, seen] = [0..12, 1..4, -5..5, 2..40, 5..9].map(|range| rng.i64(range));
        let power = |x: i64| {
            let (a, m, e) = (BigInt::from(a), BigInt::from(m), k * x + j);
            let base = if e < 0 { a.modinv(&m)? } else { a };
            Some(base.modpow(&e.abs().into(), &m))
        };
        let target = power(seen).unwrap();
        let all = (0..60).filter(|&x| power(x).as_ref() == Some(&target)).join(", ");
        let text = format!("{a}^({k}x + ({j})) = {target} mod {m}, -9 < x < 60");
        assert_eq!(solve("", &text).answer(), format!("x = {all}\n"), "{text}");
    }
}

/// Modulo a prime, xᵏ takes each of its values gcd(k, p − 1) times.
#[rstest]
fn every_root_modulo_a_long_prime_is_found(#[values(0, 1, 2, 3, 4)] index: usize) {
    let (p, rng) = (number(PRIMES[index]), &mut fastrand::Rng::with_seed(index as u64));
    for k in [2_u32, 2, 3, 4, 6, 10, 12, 65_537] {
        let root = BigUint::from(rng.u128(..)).pow(3) % &p;
        let a = root.modpow(&k.into(), &p);
        let (roots, _) = classes(&format!("x^{k} = {a} mod {p}"));
        let count = (1..=k).rfind(|&d| k % d == 0 && (&p - 1_u8) % d == BigUint::ZERO).unwrap();
        assert!(roots.len() == count as usize && roots.contains(&root), "{k}: {roots:?}");
        assert!(roots.iter().all(|x| x.modpow(&k.into(), &p) == a));
    }
    let planted = (0..5).map(|_| BigUint::from(rng.u128(..)) % &p).sorted().collect_vec();
    let factors = planted.iter().map(|root| format!("(x - {root})")).join("");
    assert_eq!(classes(&format!("{factors}(x - {}) = 0 mod {p}", planted[0])).0, planted);
}

#[rstest]
#[case::a_word_beside_a_long_prime("(10^9+7)(10^9+9)(2^89 - 1)*15", 32)]
#[case::a_power_of_a_long_prime("8(2^89 - 1)^6", 2)]
#[case::a_strong_pseudoprime("3317044064679887385961981", 4)]
fn a_long_modulus_is_split(#[case] m: &str, #[case] count: usize) {
    let m = number(m);
    let (roots, period) = classes(&format!("x^2 = 1 mod {m}"));
    assert!(roots.len() == count && roots.iter().all(|x| x * x % &m == 1_u8.into()));
    assert_eq!(m % period, BigUint::ZERO);
}

/// The roots modulo pᵉ⁺¹ are among the p lifts of each root modulo pᵉ.
#[test]
fn seeded_polynomials_agree_with_lifting_digit_by_digit() {
    let rng = &mut fastrand::Rng::with_seed(16);
    for _ in 0..40 {
        let (p, e) = rng.choice([(2_u32, 70), (3, 45), (5, 30)]).unwrap();
        let [a, b, c] = [(); 3].map(|()| rng.u32(1..30));
        let (k, m) = (rng.choice([1, 2, 3, 6, 1_000_002_u32]).unwrap(), BigUint::from(p).pow(e));
        let f = |x: &BigUint, m: &BigUint| (x + 31 * c) * (x.modpow(&k.into(), m) * a + b) % m;
        let (mut roots, mut power) = (vec![BigUint::ZERO], BigUint::from(1_u8));
        while power < m {
            let lifts = roots.iter().cartesian_product(0..p).map(|(x, digit)| x + &power * digit);
            roots = lifts.filter(|x| f(x, &(&power * p)) == BigUint::ZERO).collect();
            power *= p;
        }
        let (found, period) = classes(&format!("(x + {})({a}x^{k} + {b}) = 0 mod {m}", 31 * c));
        assert_eq!(&m / &period * found.len(), roots.len().into());
        assert!(roots.iter().all(|x| found.contains(&(x % &period))));
    }
}
