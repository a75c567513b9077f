//! `sunzi solve` on problems as people write them. In the cases, ⏎ is a line break.

use crate::{Outcome, sunzi};
use rstest::rstest;
use serde_json::json;

pub fn solve(options: &str, text: &str) -> Outcome {
    sunzi(&format!("solve {options}"), text.replace('⏎', "\n"))
}

#[rstest]
#[case::a_sentence("n = 2 mod 3, n = 1 mod 5, and n = 4 mod 7", "11 (mod 105)")]
#[case::cases(r"\begin{cases}x\equiv1\pmod3\\x\equiv2\pmod5\end{cases}", "7 (mod 15)")]
#[case::powers("1 + x == 2^2 (mod 3^2)⏎x == 3 (mod 5^2)", "3 (mod 225)")]
#[case::a_sum_as_the_modulus("7x = 1 (mod 10^9+7)", "142857144 (mod 1000000007)")]
#[case::superscripts("7x = 1 mod 10⁹+7", "142857144 (mod 1000000007)")]
#[case::superscripts_in_a_pair("-1 10⁹+7", "1000000006 (mod 1000000007)")]
#[case::spaced_sum_in_a_pair("-1, 10**9 + 7", "1000000006 (mod 1000000007)")]
#[case::powers_go_right_to_left("x = -2^3^2 mod 1000", "488 (mod 1000)")]
#[case::an_abbreviation("x ≡ 3 (mod. 7)", "3 (mod 7)")]
#[case::a_spanish_abbreviation("x ≡ 3 (mód. 7)", "3 (mod 7)")]
#[case::a_bullet_for_a_product("3 • 5 mod 7", "1 (mod 7)")]
#[case::a_space_between_two("x = 1 mod 4 x = 2 mod 5", "17 (mod 20)")]
#[case::french("x ≡ 1 [5]⏎x ≡ 2 [7]", "16 (mod 35)")]
#[case::a_judges_count("3⏎3 1⏎5 1⏎7 2", "16 (mod 105)")]
fn typed_systems(#[case] text: &str, #[case] class: &str) {
    assert_eq!(solve("", text).answer(), format!("x = {class}\n"));
}

#[rstest]
#[case::commas("2 mod 3, 3 mod 5")]
#[case::semicolons("x = 2 mod 3; x = 3 mod 5;")]
#[case::code("x % 3 == 2 && x % 5 == 3")]
#[case::quad(r"x \equiv 2 \mod 3 \quad -x \equiv 2 \mod 5")]
#[case::spelled_and(r"x \equiv 2 \pmod{3} \text{ and } x \equiv 3 \pmod{5}")]
#[case::dollars(r"$x \equiv 2 \pmod 3$ $2x \equiv 1 \pmod 5$")]
#[case::only_a_space("x ≡ 2 (mod 3) x ≡ 3 (mod 5)")]
#[case::layout_within_one(r"x && \equiv 2 \quad (\mathrm{\quad mod}\ 3) \\⏎3 mod 5")]
#[case::numbered("1. x ≡ 2 (mod 3)⏎2. x ≡ 3 (mod 5)")]
#[case::numbered_pairs("1) 2 3⏎2) 3 5")]
#[case::lettered("(a) x ≡ 2 (mod 3) (b) -x ≡ 2 (mod 5)")]
#[case::roman("(iii) 2 mod 3⏎(iv) 3(x+1) = 2 mod 5")]
#[case::bracketed_numbers("(1) x = 2 mod 3⏎(2) 2x = 1 mod 5")]
#[case::labels_before_brackets("(1) (x+1) = 0 mod 3⏎(2) (3, 5)⏎(3) (x % 5 == 3)")]
#[case::brackets_that_are_no_label("(x) + 1 = 0 mod 3⏎(3) mod 5")]
#[case::other_bullets("* x = 2 mod 3⏎• x = 3 mod 5⏎+ 0 1")]
#[case::quoted_and_bold("> - **x = 2 mod 3**⏎> - `x = 3 mod 5`")]
#[case::fenced("```text⏎- 2 mod 3⏎- 3 mod 5⏎```")]
#[case::markdown_table("| **Modulus** | Residue |⏎|:--|--:|⏎| 3 | 2 |⏎| 2^2+1 | 3 |")]
#[case::markdown_table_of_congruences("| Condition |⏎| --- |⏎| x ≡ 2 (mod 3) |⏎| x ≡ 3 (mod 5) |")]
#[case::numbered_rows("| # | residue | modulus |⏎|-|-|-|⏎| 1 | 2 | 3 |⏎| 2 | 3 | 5 |")]
#[case::numbered_rows_of_congruences("| # | Rule |⏎|-|-|⏎| 1 | x ≡ 2 (mod 3) |⏎| 2. | 3 mod 5 |")]
#[case::tags_and_comments(
    r"% x = 0 mod 2⏎x \equiv 2 \pmod 3 \tag{1} \\ % 1st⏎x \equiv 3 \pmod 5 \label{eq:b} % 2"
)]
#[case::italics("𝑥 ≡ 𝟐 (𝑚𝑜𝑑 3)⏎x = 3 mod 5")]
#[case::full_width("ｘ≡２（ｍｏｄ ３），ｘ≡３（ｍｏｄ ５）")]
#[case::literals(r"x = 0x1d mod 3⏎x = 1_003 \pmod{2^{2} \cdot 1 + 1}")]
#[case::pari("Mod(2, 3)⏎Mod(-2,5)")]
#[case::pari_list("chinese([Mod(2,3),⏎  Mod(3,5)])")]
#[case::pari_history("%1 = Mod(2, 3)⏎%2 = Mod(3, 5)")]
#[case::wikipedia(
    r"{\displaystyle {\begin{aligned}x&\equiv 2{\pmod {3}}\\x&\equiv 3{\pmod {5}}.\end{aligned}}}"
)]
#[case::upright_moduli(
    r"x \equiv 2 \text{ (mod 3)}⏎x \equiv 3 \text{ (mod } 5)⏎x = 0 \text{ mod 1}"
)]
#[case::old_latex(
    r"\left\lbrace\begin{array}{r c l} x \equiv 2 \space ({\rm mod}\ 3) \\ 3 mod 5 \right\}"
)]
#[case::numbers_at_the_end(r"x ≡ 2 (mod 3) (1)⏎x \equiv 3 \mod 5 \quad (2)")]
#[case::nothing_between("x≡2(mod3)x≡3(mod5)")]
#[case::and_on_its_own_line("- x = 2 mod 3⏎and⏎- x = 3 mod 5")]
#[case::code_in_brackets("```c++⏎(x % 3 == 2) && ((x % 5) == 3)⏎```")]
#[case::dashes_outside_the_mathematics(r"-$x \equiv 2 \pmod 3$⏎-`x = 3 mod 5`")]
#[case::a_comment_that_is_no_header("★ x = 2 mod 3 % the remainder⏎? Mod(3, 5)")]
#[case::braces("{x = 2 mod 3, x = 3 mod 5}")]
#[case::count_and_residues_first("2⏎2 3⏎3 5")]
#[case::count_and_header("2⏎modulus residue⏎3 5⏎5 3")]
fn every_spelling_is_the_same_system(#[case] text: &str) {
    assert_eq!(solve("", text).answer(), "x = 8 (mod 15)\n");
}

#[rstest]
#[case::a_tower_as_the_modulus("x = 1 mod 9^9^9^9", "too large to work out")]
#[case::a_long_polynomial("(x+1)^100000 = 0 mod 7", "at most 1,000 terms")]
#[case::deep_brackets(&format!("x = {} mod 7", "(".repeat(100_000)), "nested at most 50 deep")]
#[case::two_lists("crt([2,3],[3,5])", "tools disagree")]
#[case::two_lists_in_braces("ChineseRemainder[{2, 3}, {3, 5}]", "tools disagree")]
#[case::unclear_columns("2⏎3 5⏎7 2", "or give --modulus-first")]
#[case::wrong_count("3⏎2 3⏎3 5", "not the number of pairs")]
#[case::list_without_a_space("x = 2,7 (mod 15)", "digit grouping")]
#[case::a_bracket_as_the_modulus("x = 2 (3)", "a modulus or a factor?")]
#[case::a_sum_after_percent("x % 10^9+7 == 1", "where this modulus ends")]
#[case::percent_on_the_right("x = 7 % 3", "found `%`")]
#[case::a_lost_superscript("x2 = 4 mod 15", "column 2")]
#[case::a_date("residue,modulus⏎2026-01-02,7", "a date?")]
#[case::an_inline_dash("x = 2 (mod 3) - x = 3 (mod 5)", "a minus or a bullet?")]
#[case::a_label_named_as_the_variable("(x) (x+1) = 0 mod 6", "a label or a factor?")]
#[case::a_number_before_a_bracket("(12) (x+1) = 0 mod 8", "a label or a factor?")]
#[case::a_left_side_left_out("2x ≡ 1 (mod 3), 3 (mod 5)", "Write the condition in full")]
#[case::a_negation_left_out("x != 1 mod 4, 3 mod 4", "Write the condition in full")]
#[case::a_term_left_out("x + 1 = 1 mod 4, 3 mod 5", "Write the condition in full")]
#[case::percent_after_a_bracket("x = (10+7) % 5", "found `%`")]
#[case::an_escaped_percent(r"x \equiv 1 \pmod{3} \% 7", "column 21")]
#[case::a_dash_between_formulas("$2 mod 3$ - $x = 3 mod 5$", "a minus or a bullet?")]
#[case::matlabs_not_equal("x ~= 2 mod 3", "found `~`")]
#[case::a_number_that_is_not_its_rows("| 3 | x = 2 mod 5 |", "found `|`")]
#[case::a_wrapped_list("x = 2, 7,⏎8, 13 (mod 15)", "Keep it on one line")]
#[case::a_power_in_brackets("x=2(3^2)", "a modulus or a factor?")]
#[case::either("x = 1 mod 3 or x = 2 mod 3", "`or` is not read")]
#[case::a_power_without_a_modulus("x^2 = 4", "needs `(mod m)`")]
#[case::a_bound_on_a_power("x^2 < 100", "a bound compares")]
#[case::both_kinds_of_power("2^x = x mod 7", "only as in `2^x = 3`")]
#[case::the_second_on_its_line("x = 2 mod 3, y = 1 mod 5", "line 1, column 14: a second variable")]
fn what_is_ambiguous_or_too_large_is_refused(#[case] text: &str, #[case] message: &str) {
    solve("", text).says(2, message);
}

/// A comment at its end keeps a line from the quick way.
#[rstest]
fn plain_lines_are_read_as_any_other(
    #[values(
        "t = 3 (mod 5)",
        "t ≡ 3 mod 5",
        " 3 (mod 5)",
        "x = 3 mod 5",
        "t % 5 == 3",
        "t % 3 == 5",
        r"t \equiv 7 \pmod{5}",
        "3 mod 0",
        "3 (mod 5",
        "3 mod 5)"
    )]
    line: &str,
) {
    let [quick, usual] =
        ["⏎", "#⏎"].map(|end| solve("--explain", &format!("t = 2 mod 3⏎{line}{end}")));
    assert_eq!((quick.status, quick.out), (usual.status, usual.out));
}

#[test]
fn a_judges_order_is_announced_or_given() {
    solve("", "3⏎3 1⏎5 1⏎7 2").says(0, "the second column as the residues");
    assert_eq!(solve("--modulus-first", "2⏎3 5⏎7 2").answer(), "x = 2 (mod 21)\n");
}

#[test]
fn a_clash_within_a_line_quotes_just_the_two() {
    let outcome = solve("--json", "x = 1 mod 4, x = 0 mod 3; x = 2 mod 6");
    outcome.says(
        1,
        "the conditions at 1:1 and 1:27 clash\n  1:1 | x = 1 mod 4\n  1:27 | x = 2 mod 6\n",
    );
    assert_eq!(outcome.json()["columns"], json!([1, 27]));
}

#[rstest]
#[case::mod_in_brackets("(n mod 4) = 3", "3 (mod 4)")]
#[case::a_worked_out_remainder("n % 9 = 9 - 2 = 7", "7 (mod 9)")]
#[case::an_accent("x ≡ 3 (mód 4), x ≡ 1 (mód 5), x ≡ 6 (mód 7)", "111 (mod 140)")]
#[case::a_modulus_under_the_sign(r"x \equiv_{4} 3, x \equiv_{7} 2", "23 (mod 28)")]
#[case::the_same_in_unicode("x ≡₄ 3, x ≡₇ 2", "23 (mod 28)")]
#[case::labels_with_colons(r"1: 3x\equiv5\pmod7⏎2: 2x\equiv4\pmod9", "11 (mod 63)")]
#[case::a_forums_tags(
    r"[tex]x \equiv 2 \pmod 3[/tex]⏎[math]x \equiv 3 \pmod 5[/math]",
    "8 (mod 15)"
)]
fn forms_from_forums(#[case] text: &str, #[case] class: &str) {
    assert_eq!(solve("", text).answer(), format!("x = {class}\n"));
}

#[rstest]
#[case::two_blocks("n = 1 (mod 4)⏎n = 2 (mod 9)⏎⏎n = 3 (mod 5)⏎n = 4 (mod 7)", true)]
#[case::double_spacing("n = 1 (mod 4)⏎⏎n = 2 (mod 9)⏎⏎n = 3 (mod 5)⏎⏎n = 4 (mod 7)", false)]
fn joined_blocks_get_a_note(#[case] text: &str, #[case] is_noted: bool) {
    let outcome = solve("", text);
    assert_eq!(outcome.err.contains("blocks"), is_noted, "{outcome:?}");
    assert_eq!(outcome.answer(), "x = 893 (mod 1260)\n");
}

#[rstest]
#[case::a_subscript("5y2 = 1 (mod 7)", "subscript")]
#[case::a_cyrillic_x("10х=15(mod 25), x=1(mod 3)", "look alike")]
#[case::a_parameter("x = 17 + 30k", "17 mod 30")]
#[case::an_open_pair("(2, 3", "`)`")]
fn a_doubtful_form_gets_its_cause(#[case] text: &str, #[case] cause: &str) {
    solve("", text).says(2, cause);
}

#[rstest]
fn an_html_entity_is_named_and_starts_no_comment(
    #[values("3x &#8801; 2 mod 7", "3x &equiv; 2 mod 7", "x = 2 mod 3 &#x2227; x = 3 mod 5")] text: &str,
) {
    solve("", text).says(2, "this is an HTML entity");
}
