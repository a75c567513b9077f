//! The guard on time and memory: small limits, on work that would take minutes.
#![cfg(target_os = "linux")]

use crate::{shell, sunzi};
use rstest::rstest;
use serde_json::json;

const A_MILLION_ROOTS: &str = "x^1048576 = 7340034 mod 53876363362343\n";
const FAR_MOONS: &str = "<x=1, y=2, z=3>\n<x=999999999999, y=0, z=9>\n<x=-77777777777, y=5, z=1>";
/// Its one item's worry does not repeat for 10⁹ inspections.
const TWO_MONKEYS: &str = "\
Monkey 0:\nStarting items: 1\nOperation: new = old + 1\nTest: divisible by 1000000007
If true: throw to monkey 1\nIf false: throw to monkey 1
Monkey 1:\nStarting items:\nOperation: new = old + 1\nTest: divisible by 1000000007
If true: throw to monkey 0\nIf false: throw to monkey 0";

#[rstest]
#[case::while_reading("", "(10^12)! mod 2^61-1".into())]
#[case::a_million_roots_a_line("", A_MILLION_ROOTS.repeat(3000))]
#[case::double_roots_to_lift("", "x^99996 - 2x^49998 = -1 mod 7^22\n".repeat(300))]
#[case::high_degrees("", "x^100000 + x^50000 = 2 mod 2^63\n".repeat(1000))]
#[case::while_explaining("--explain", A_MILLION_ROOTS.repeat(3000))]
#[case::a_named_method("--method search --budget 999999999999999", "1 999999937\n2 999999929".into())]
fn solve_stops_in_time(#[case] options: &str, #[case] text: String) {
    let outcome = sunzi(&format!("solve --timeout 0.2 {options}"), text);
    outcome.says(2, "limit reached: gave up after 200ms of processor time; `--timeout SECONDS`");
    assert_eq!(outcome.out, "");
}

#[test]
fn a_limit_has_the_usual_json() {
    let outcome = sunzi("solve --timeout 0.1 --json", "(10^12)! mod 2^61-1");
    let message = "gave up after 100ms of processor time; `--timeout SECONDS` allows more";
    assert_eq!(
        (outcome.status, outcome.json()),
        (2, json!({ "status": "limit", "message": message }))
    );
}

#[test]
fn a_part_that_was_done_is_not_lost() {
    let text = sunzi("run 2019 12 - --timeout 0.5", FAR_MOONS);
    text.says(2, "limit reached: part 2: gave up after 500ms");
    assert!(text.out.starts_with("Part 1: ") && text.out.lines().count() == 1);
    let json = sunzi("run 2019 12 - --timeout 0.5 --json", FAR_MOONS).json();
    assert_eq!([&json["part1"]["status"], &json["part2"]["status"]], ["solved", "limit"]);
}

/// Were the guard to miss it, the allocation would fail at the cap.
#[rstest]
#[case::roots("solve", "x^(2^20) = 1 mod 998244353\n".repeat(99))]
#[case::long_residues("solve", format!("x != {}-1 mod 3^99999", "-1, ".repeat(99_999)))]
#[case::endless_rounds("run 2022 11 - --part 2 --set rounds=1000000000", TWO_MONKEYS.into())]
fn memory_is_bounded(#[case] command: &str, #[case] text: String) {
    capped(700_000, &format!("{command} --memory 50 --timeout 60"), &text)
        .says(2, "gave up at 50 MB of memory; `--memory MB`");
}

#[test]
#[ignore = "slow unless optimised"]
fn memory_is_bounded_by_default() {
    let text = format!("x != {}-1 mod 3^999999", "-1, ".repeat(99_999));
    capped(2_500_000, "solve", &text).says(2, "gave up at 1000 MB");
}

fn capped(kibibytes: u64, command: &str, text: &str) -> crate::Outcome {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    shell(&format!(
        "ulimit -v {kibibytes}; RAYON_NUM_THREADS=1 sunzi {command} < {:?}",
        file.path()
    ))
}

#[test]
fn waiting_for_a_pipe_takes_none_of_the_time() {
    let script = "(sleep 1.1; echo '0 < x < 20001') | sunzi solve --timeout 1 | (sleep 2.2; wc -w)";
    assert_eq!(shell(script).answer().trim(), "20002");
}

/// The bounds clash at once. Without the last, every x between the others would be tried.
#[test]
fn no_solution_stands_though_there_is_no_time_to_blame_fewer_lines() {
    let text = "x^(2^127) != 5 mod 2^9999+1\n0 < x < 10^5\nx > 10^6";
    let outcome = sunzi("solve --timeout 1 --budget 1", text);
    outcome.says(1, "never hold together");
    assert!(outcome.err.contains("x < 10^5") && outcome.err.contains("x > 10^6"), "{outcome:?}");
}

#[rstest]
fn a_bad_limit_is_refused(
    #[values("--timeout 0", "--timeout NaN", "--timeout soon", "--memory 0")] option: &str,
) {
    sunzi(&format!("solve {option}"), "1 2").says(2, "invalid value");
}

#[rstest]
fn a_huge_limit_is_none(
    #[values("--timeout inf", "--timeout 1e300", "--budget 18446744073709551615")] option: &str,
) {
    sunzi(&format!("solve {option}"), "x^2 = 2 mod 7, x = 0 mod 7").says(1, "never hold");
}

/// The shell spins for a second or two of processor time, and then becomes `sunzi`.
#[test]
fn time_that_was_used_before_exec_does_not_count() {
    let spin = "until (($(cut -d ' ' -f 14 /proc/$$/stat) > 110)); do for i in {1..50000}; do :; done; done";
    let script = format!("{spin}; exec \"$BINARY\" solve --timeout 1 '0 < x < 20001'");
    assert!(shell(&script).answer().ends_with(", 20000\n"));
}
