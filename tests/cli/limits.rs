//! Past a limit the refusal is clear, and below it memory follows the input and not its numbers.
#![cfg(target_os = "linux")]

use crate::{Outcome, on_a_terminal, shell, sunzi};
use rstest::rstest;

/// 600 MB of address space, and a minute of processor time.
const CAP: &str = "export RAYON_NUM_THREADS=2; ulimit -v 600000 -t 60;";

#[rstest]
#[case::endless_lines("yes '1 2' | sunzi solve")]
#[case::endless_line("yes 7, | tr -d '\\n' | sunzi run 2020 13 -")]
#[case::endless_file("sunzi bundle /dev/zero")]
fn endless_input_is_refused(#[case] script: &str) {
    shell(&format!("{CAP} {script}")).says(2, "is larger than 64 MiB");
}

#[test]
#[ignore = "slow unless optimised"]
fn a_long_run_of_blank_lines_is_passed_once() {
    let script = "(echo 2 3; yes '' | head -n 2000000; echo 3 5) | sunzi solve";
    assert_eq!(shell(&format!("{CAP} {script}")).answer(), "x = 8 (mod 15)\n");
}

#[test]
fn exactly_64_mib_is_read() {
    let input = |bytes| {
        format!("{CAP} (printf '2 3 #'; yes | tr -d '\\n') | head -c {bytes} | sunzi solve")
    };
    assert_eq!(shell(&input(64 << 20)).answer(), "x = 2 (mod 3)\n");
    shell(&input((64 << 20) + 1)).says(2, "is larger than 64 MiB");
}

#[rstest]
#[case::disc_size("2016 15", "Disc #1 has MAX positions; at time=0, it is at position MAX.", "", &["18446744073709551614", "147573952589676412919"])]
#[case::range("2017 13", "MAX: 9223372036854775808", "", &["0", "0"])]
#[case::steps("2019 12", "<x=1, y=2, z=3>\n<x=4, y=0, z=9>", "--set steps=MAX", &["19", "120"])]
#[case::deck("2019 22", "cut 1", "--set deck=MAX --set big_deck=MAX --set shuffles=MAX", &["2018", "2020"])]
#[case::bus_id("2020 13", "MAX\nMAX,x,7", "", &["0", "92233720368547758075"])]
#[case::grid("2024 14", "p=0,0 v=1,1", "--set width=MAX --set height=MAX --set steps=MAX", &["0"])]
fn a_huge_number_costs_nothing(
    #[case] day: &str,
    #[case] text: &str,
    #[case] options: &str,
    #[case] answers: &[&str],
) {
    let script = format!("{CAP} echo '{text}' | sunzi run {day} - --explain {options}");
    let outcome = shell(&script.replace("MAX", &u64::MAX.to_string()));
    let lines: String = (1..).zip(answers).map(|(part, n)| format!("Part {part}: {n}\n")).collect();
    assert!(outcome.out.ends_with(&lines), "{outcome:?}");
    assert_eq!(outcome.status, if answers.len() == 2 { 0 } else { 2 });
}

#[rstest]
fn a_closed_pipe_ends_quietly(
    #[values("list", "snippet crt", "solve 2,3", "completions bash")] command: &str,
) {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = std::process::Command::new(crate::BINARY)
        .args(command.split(' '))
        .stdout(writer)
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

/// No thread can have a stack larger than the address space. This binds root too, as a limit on
/// processes does not.
#[rstest]
#[case::piped(shell)]
#[case::on_a_terminal(on_a_terminal)]
fn where_no_thread_can_start_one_does_the_work(#[case] run: fn(&str) -> Outcome) {
    let system = "seq 20000 | sed s/^/-1,/ | sunzi solve";
    let alone = run(&format!("{CAP} export RUST_MIN_STACK=1000000000; {system}"));
    assert_eq!(alone.answer().trim_end(), shell(system).answer().trim_end());
}

#[test]
fn a_full_disk_is_an_error() {
    shell("sunzi solve 2,3 > /dev/full").says(2, "cannot write the output");
}

#[test]
fn brackets_nest_just_fifty_deep() {
    let nested =
        |depth| sunzi("solve", format!("x = {}1{} mod 3", "(".repeat(depth), ")".repeat(depth)));
    assert_eq!(nested(50).answer(), "x = 1 (mod 3)\n");
    nested(51).says(2, "at most 50 deep");
}

#[rstest]
#[case::a_factorial("(10^15)! mod 2^61-1", "more than 2^40 factors")]
#[case::a_modulus_to_factor("x^2 = 4 mod 2^99991-1", "could not be factored")]
#[case::a_polynomial("x^5000 + x = 2 mod 2^127-1", "the roots were not found")]
#[case::long_roots("x^641747 = 1 mod 641747 * (2^236 + 350) + 1", "or 40 MB")]
fn what_is_plainly_too_large_needs_no_guard(#[case] text: &str, #[case] message: &str) {
    sunzi("solve --timeout 100", text).says(2, message);
}

#[rstest]
#[case::no_factors("x^2 = 4 mod 2^99991-1, 0 < x < 9", "x = 2\n")]
#[case::no_roots("x^5000 + x = 2 mod 2^127-1, 0 < x < 9", "x = 1\n")]
fn where_a_search_gives_up_each_x_is_tried(#[case] text: &str, #[case] answer: &str) {
    assert_eq!(sunzi("solve", text).answer(), answer);
}

#[rstest]
#[case::a_method(
    "solve --method gauss --budget 1",
    "1 2\n2 3\n1 5\n1 7\n1 11\n1 13",
    "`--budget N`"
)]
#[case::a_day("run 2023 14 - --set budget=5", "O.\n#.", "`--set budget=N`")]
fn a_budget_that_ends_says_how_to_raise_it(
    #[case] command: &str,
    #[case] text: &str,
    #[case] message: &str,
) {
    sunzi(command, text).says(2, message);
}

#[test]
fn many_logarithms_to_one_base_are_all_found() {
    let targets = (1..=200_u64).map(|n| (n * n * n * n).to_string()).collect::<Vec<_>>().join(", ");
    let outcome = sunzi("solve --json", format!("4^x = {targets} mod 1000000007"));
    assert_eq!(outcome.json()["residues"].as_array().map(Vec::len), Some(200), "{outcome:?}");
}

#[test]
fn brackets_that_are_too_deep_are_an_error_of_the_text() {
    let text = format!("x = {}1{} mod 7", "(".repeat(51), ")".repeat(51));
    assert_eq!(crate::sunzi("solve --json", text).json()["status"], "error");
}

#[cfg(target_os = "linux")]
#[rstest]
#[case::on_the_address_space("--as=512000000", "'1 mod 10^999999+1' '2 mod 10^999999+3'")]
#[case::on_the_data("--data=100000000", "'1 mod 2^4000000'")]
fn a_limit_of_the_system_is_not_spent_on_reserves(#[case] limit: &str, #[case] system: &str) {
    let script = format!(r#"RAYON_NUM_THREADS=2 prlimit {limit} "$BINARY" solve {system}"#);
    assert!(crate::shell(&script).answer().len() > 1_000_000);
}
