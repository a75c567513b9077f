use crate::{BINARY, finish, known, sunzi, systems};
use rstest::rstest;
use serde_json::json;

fn lines<R: std::fmt::Display>(pairs: &[(R, u64)]) -> String {
    pairs.iter().map(|(residue, modulus)| format!("{residue} {modulus}\n")).collect()
}

#[test]
fn known_systems_hold() {
    for &(pairs, answer) in known::SYSTEMS {
        let outcome = sunzi("solve", lines(pairs));
        match answer {
            Ok(answer) => assert_eq!(outcome.answer().trim_end(), answer),
            Err((first, second)) => {
                outcome.says(1, &format!("lines {} and {} clash", first + 1, second + 1))
            }
        }
    }
}

#[rstest]
#[case::half_a_million(500_000, 3_199_194, "522326806863")]
#[ignore = "slow unless optimised"]
fn the_first_primes(#[case] count: usize, #[case] digits: usize, #[case] ending: &str) {
    let answer = sunzi("solve", lines(&systems::primes(count))).answer();
    let residue = answer.split(' ').nth(2).unwrap();
    assert!(residue.len() == digits && residue.ends_with(ending));
    // The answer is itself a congruence, with numbers of millions of digits.
    assert!(sunzi("solve", answer.clone()).answer() == answer);
}

#[rstest]
#[case::textbook("x = 2 (mod 7)")]
#[case::congruent("x ≡ -5 mod 7")]
#[case::no_variable("2 mod 7")]
#[case::code("x % 7 == 2")]
#[case::code_with_a_sum("(x + 5) % 7 == 0")]
#[case::mod_as_an_operator("3*x mod 7 = 6")]
#[case::coefficient("4x = 1 (mod 7)")]
#[case::coefficient_shares_a_factor("6x = 12 (mod 42)")]
#[case::offset("x + 5 = 0 (mod 7)")]
#[case::both_sides("2 - x = 3x + 1 modulo 7")]
#[case::other_letter("T = 9 (MOD 7).")]
#[case::tight("x=2(mod7)")]
#[case::latex(r"x &\equiv 2 \pmod{7} \\")]
#[case::latex_block("\\begin{cases}\n$4 \\cdot x \\equiv 1 \\;(\\text{mod } 7)$,\n\\end{cases}")]
#[case::spaced_pair("2 7")]
#[case::comma_pair("-5,7")]
#[case::tuple("(2, 7),")]
#[case::quoted_pair("\"2\";\"7\"")]
#[case::comments("# 1 mod 2\n\n2 mod 7 # = 5\n")]
#[case::long_residue("700000000000000000000000000000000000000000000000002 mod 7")]
#[case::header_sets_the_order("Modulus,Remainder\n7,2")]
#[case::title_and_empty_rows("Export of 2026-01-02;\n;\n\"mod\";\"residue\"\n;\n7;2\n;")]
#[case::tabs_and_another_column("note\tresidue\tmodulus\n\t2\t7")]
#[case::commented_out_pairs("#1,2\n# 1,3\n#---\n2,7\n")]
#[case::comment_in_a_table("Exercise 3 of 12\nresidue modulus\n# 1 2\n#note\n2 7")]
#[case::latex_line_break(r"x \equiv 2 \pmod{7} \\[2pt]")]
#[case::quoted_note("note,residue,modulus\n\"a, \"\"b\"\"\n#c\",2,7")]
fn every_form_is_read(#[case] text: &str) {
    assert_eq!(sunzi("solve", text).answer(), "x = 2 (mod 7)\n");
}

#[rstest]
#[case::empty("", "the input is empty")]
#[case::only_comments("# nothing", "the input has no congruence")]
#[case::only_a_header("residue,modulus\n", "the input has no congruence")]
#[case::zero_modulus("1 2\n1 0\n", "line 2, column 3: a modulus must be at least 1")]
#[case::negative_modulus("x = 1 (mod -3)", "column 12: a modulus must be at least 1")]
#[case::second_variable("x = 1 mod 2\ny = 1 mod 3", "line 2, column 1: a second variable")]
#[case::no_modulus("x ≡ 1", "expected `(mod m)`")]
#[case::unclosed("x = 1 (mod 3", "expected `)`")]
#[case::remainder_out_of_range("x % 3 == 5", "a remainder lies from 0 to m - 1")]
#[case::precedence("x + 4 % 59 == 0", "put the sum in parentheses")]
#[case::thousands("1,000 7", "more than two columns is ambiguous")]
#[case::thousands_alone("1,007\n", "digit grouping")]
#[case::thousands_in_an_equation("x = 1 mod 1,000", "digit grouping")]
#[case::thousands_in_quotes("\"1,000\",7", "digit grouping")]
#[case::thousands_under_a_header("residue,modulus\n1,000,7", "more cells than the header")]
#[case::scientific("1.23E+15,7", "scientific notation")]
#[case::fraction("2.5 7", "a decimal point")]
#[case::three_columns("1,2,3", "more than two columns is ambiguous")]
#[case::mistyped_first_row("z,3\n3,5", "line 1, column 1: expected a congruence")]
#[case::mistyped_row_above_a_header("2,3o\nresidue,modulus\n3,5", "stands above the header")]
#[case::equation_above_a_header("x = 2 modulo 3\nresidue,modulus\n3,5", "stands above the header")]
#[case::two_modulus_columns("residue,mod,modulus\n1,2,3", "one residue and one modulus column")]
#[case::empty_cell("residue,modulus\n,5", "line 2, column 1: expected an integer")]
#[case::totals(
    "name,residue,modulus\na,2,3\nb,3,5\nTotal,5,8",
    "line 4, column 1: a row of totals"
)]
#[case::endless_row(&"1,".repeat(20_000), "too many cells in one row")]
#[case::endless_sum(&format!("x = {}1 mod 3", "1+".repeat(100)), "at most 100 terms")]
#[case::labelled_row_above_a_header("Alice,2,3\nname,residue,modulus\nBob,3,5", "above the header")]
#[case::spelled_number_above_a_header("2 mod three\nresidue,modulus\n3,5", "above the header")]
#[case::thousands_under_an_unnamed_column(
    "residue,modulus,\n1,234,7",
    "more cells than the header"
)]
#[case::thousands_between_spaces("residue modulus note\n1,234 7", "digit grouping")]
#[case::error_value_in_bare_pairs("2,3\n#SPILL!,5", "line 2, column 1: a row, or")]
#[case::row_numbered_with_a_hash(
    "id,residue,modulus\n#1,2,3\n2,3,5",
    "line 2, column 1: a row, or"
)]
#[case::error_value("residue,modulus\n#N/A,5", "spreadsheet's error value")]
#[case::bad_input_outranks_a_clash("0 2\n1 2\nnonsense", "line 3")]
fn what_is_unclear_is_refused(#[case] text: &str, #[case] message: &str) {
    let outcome = sunzi("solve", text);
    outcome.says(2, message);
    assert_eq!(outcome.out, "");
}

#[rstest]
#[case::bullets(
    "- x ≡ 2 (mod 3)\n- x ≡ 3 (mod 5)\n- x ≡ 2 (mod 7)",
    "23 (mod 105)",
    "as a bullet;"
)]
#[case::bullets_among_comments(
    "# Task\n  - 2 mod 3\n\n  - -2 mod 5\n",
    "8 (mod 15)",
    "as a bullet;"
)]
#[case::bulleted_pairs("- 2 3\n- 3 5", "8 (mod 15)", "as a bullet;")]
#[case::lone_dash("- x ≡ 2 (mod 3)", "1 (mod 3)", "line 1 as a minus")]
#[case::some_dashes("x ≡ 3 (mod 5)\n- x ≡ 2 (mod 3)", "13 (mod 15)", "line 2 as a minus")]
#[case::plain_minus("-x ≡ 2 (mod 3)\n-x ≡ 2 (mod 5)", "13 (mod 15)", "")]
#[case::swapped_columns("3 1\n5 1\n7 2", "1 (mod 2)", "the columns look swapped")]
#[case::one_large_residue("2 3\n8 5", "8 (mod 15)", "")]
fn a_doubtful_reading_is_announced(#[case] text: &str, #[case] class: &str, #[case] note: &str) {
    let outcome = sunzi("solve", text);
    outcome.says(0, note);
    assert_eq!((outcome.out, outcome.err.is_empty()), (format!("x = {class}\n"), note.is_empty()));
}

#[test]
fn the_modulus_may_stand_first() {
    let outcome = sunzi("solve --modulus-first", "3 1\n(5, 1)\n7 2\nx = 0 mod 2");
    assert_eq!((&*outcome.out, &*outcome.err), ("x = 16 (mod 210)\n", ""));
    sunzi("solve --modulus-first", "0 1\n").says(2, "column 1: a modulus must be at least 1");
    sunzi("solve --modulus-first", "2 3\n").says(0, "leave out --modulus-first");
    sunzi("solve", "3 0\n5 1\n").says(2, "give --modulus-first");
}

#[test]
fn a_clash_shows_both_lines_and_why() {
    let outcome = sunzi("solve --json", "x = 3 (mod 12)\n# so far so good\n2,17\nx % 6 == 4");
    outcome.says(1, "lines 1 and 4 clash\n  1 | x = 3 (mod 12)\n  4 | x % 6 == 4\n");
    outcome.says(1, "factor 6, one needs x = 3 and the other x = 4");
    assert_eq!(
        [&outcome.json()["lines"], &outcome.json()["factor"]],
        [&json!([1, 4]), &json!("6")]
    );
}

#[test]
fn a_linear_congruence_can_fail_alone() {
    sunzi("solve", "1 3\n2x = -11 (mod 1000)").says(1, "line 2 is never true");
}

#[rstest]
fn coprime_methods_never_claim_no_solution(#[values("gauss", "garner")] method: &str) {
    let outcome = sunzi(&format!("solve --method {method} 11,30 1,7 40,85"), "");
    outcome.says(2, "needs coprime moduli, but lines 1 and 3 share the factor 5");
}

#[rstest]
#[ignore = "slow unless optimised"]
fn searches_give_up_and_name_a_method_that_will_do(#[values("search", "sieve")] method: &str) {
    let system = format!("1 mod 1{0}7\n2 mod 3{0}1", "0".repeat(60));
    sunzi(&format!("solve --method {method}"), system).says(2, "the `tree` method will");
}

#[rstest]
#[case::search("search", "1 is not 2 (mod 3)")]
#[case::sieve("sieve", "stride by 7 until 3 (mod 5): 2, 9, 16, 23;")]
#[case::gauss("gauss", "35*2 - 3*23 = 1; add 2*35*2 = 140")]
#[case::garner("garner", "d1 = (3 - 2)*2 mod 5 = 2; the sum is now 8")]
#[case::fold("fold", "2 + 3k = 3 (mod 5) means 3k = 1 (mod 5)")]
#[case::tree("tree", "14/15 + 2/7\n  128/105")]
fn each_method_explains_its_steps(#[case] method: &str, #[case] step: &str) {
    let text = sunzi(&format!("solve --explain --method {method} 2,3 3,5 2,7"), "").answer();
    assert!(text.contains(step) && text.ends_with("\nx = 23 (mod 105)\n"), "{text}");
}

#[rstest]
#[case::coprime(systems::primes(3000))]
#[case::factored(systems::shared(3000, 1 << 30, 1))]
#[case::half_by_half(systems::shared(3000, 1 << 60, 1))]
fn a_long_explanation_is_shortened(#[case] system: Vec<(u64, u64)>) {
    let json = sunzi("solve --explain --json", lines(&system)).json();
    let text = json["explanation"].as_str().unwrap();
    assert!(
        text.starts_with("Method: tree")
            && text.contains("more in the same way")
            && text.len() < 3000
    );
}

#[test]
fn arguments_may_start_with_a_minus() {
    let arguments = ["solve", "-1 mod 3", "-x = 1 (mod 5)", "-1,7", "--json"];
    let json = finish(assert_cmd::Command::new(BINARY).args(arguments), "").json();
    assert_eq!(json, json!({ "status": "solved", "residue": "104", "modulus": "105" }));
}

#[test]
fn a_file_is_read_and_its_other_columns_are_announced() {
    let outcome = sunzi("solve --file inputs/examples/solve.csv", "");
    outcome.says(0, "ignored the columns: name");
    assert_eq!(outcome.out, "x = 23 (mod 105)\n");
    sunzi("solve inputs/examples/solve.csv", "").says(2, "use --file");
}
