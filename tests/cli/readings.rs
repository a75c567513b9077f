//! Where `sunzi solve` solves something else than was plainly typed, it shows what.

use crate::{spellings::solve, sunzi};
use rstest::rstest;

#[rstest]
#[case::a_factor_after_a_power(
    "2^3n = 1 [7]",
    "1 (mod 7)",
    "read as (2^3)*n = 1 (mod 7); for a power of 2, write 2^(3n)\n"
)]
#[case::a_term_after_a_power(
    "2^n+1 = 3 [7]",
    "1 (mod 3), x >= 1",
    "2^n + 1 = 3 (mod 7); for a power of 2, write 2^(n+1)"
)]
#[case::a_sum_as_the_modulus(
    "14 mod 11 + 1",
    "2 (mod 12)",
    "read as x = 14 (mod (11 + 1)); to add to the remainder"
)]
#[case::labels_after_dashes(
    "x = 2 mod 3 - (1)⏎x = 3 mod 5 - (2)",
    "8 (mod 15)",
    "dropped the label `- (1)`"
)]
#[case::labels_after_leaders(
    "x = 2 mod 3 ...(1)⏎x = 3 mod 5 ---(2)",
    "8 (mod 15)",
    "read as x = 2 (mod 3) and x = 3 (mod 5)"
)]
#[case::labels_after_any_condition(
    r"x % 3 == 2 --> (i), x ≡ 3 \pmod 5 \ldots (*), x > 9 - (3)",
    "8 (mod 15), x >= 23",
    "and x > 9"
)]
#[case::exercises(
    "(a) 2x = 3 mod 5⏎(b) 3x = 4 mod 7",
    "34 (mod 35)",
    "joined 2 conditions into one system; dropped the label `(a)`"
)]
#[case::exercises_in_latex(
    r"\item[(a)] 2x = 3 mod 5 \item[(b)] 3x = 4 mod 7",
    "34 (mod 35)",
    "joined 2 conditions"
)]
#[case::circled_exercises("① 2x = 3 mod 5⏎② 3x = 4 mod 7", "34 (mod 35)", "dropped the label `①`")]
#[case::a_coefficient_taken_for_a_label(
    "2. x = 3 mod 5",
    "3 (mod 5)",
    "read as x = 3 (mod 5); dropped the label `2.`"
)]
#[case::a_product_taken_for_a_label(
    "7.d ≡ 1 (mod 160)",
    "1 (mod 160)",
    "read as d = 1 (mod 160); dropped the label `7.`; for a product, write `7*d`"
)]
#[case::two_questions("3^5 mod 7⏎2^9 mod 11", "61 (mod 77)", "joined 2 conditions into one system")]
#[case::two_remainders("100 % 7, 9 % 4", "9 (mod 28)", "joined 2 conditions into one system")]
#[case::a_bracket_after_a_power("2^3(x+1) = 1 mod 5", "1 (mod 5)", "read as (2^3)*(x + 1) = 1")]
#[case::a_divisor_after_a_power("9^1/2 mod 7", "1 (mod 7)", "read as x = (9^1)/2 (mod 7)")]
#[case::the_variable_after_its_power("x^2x = 1 mod 7", "1, 2, 4 (mod 7)", "read as (x^2)*x = 1")]
#[case::a_label_taken_for_a_term("(1)-3x = 2 mod 7", "2 (mod 7)", "read as 1 - 3x = 2 (mod 7)")]
#[case::numbered_lines(
    "1 - x = 2 mod 3⏎2 - x = 3 mod 5",
    "14 (mod 15)",
    "`1 -` and `2 -` as arith"
)]
#[case::a_cyrillic_label("(б) x≡25 (mod31)", "25 (mod 31)", "dropped the label `(б)`")]
#[case::a_greek_label("β) x = 2 mod 3", "2 (mod 3)", "dropped the label `β)`")]
#[case::a_label_in_text(r"\text{a) } x \equiv 10 \mod 15", "10 (mod 15)", "dropped the label `a)`")]
#[case::a_number_in_text(r"\textbf{(2)} x \equiv 1 \mod 3", "1 (mod 3)", "dropped the label `(2)`")]
#[case::a_circled_label_behind("χ≡2 (mod 3) ...①", "2 (mod 3)", "dropped the label `...①`")]
#[case::a_circled_label_alone(
    "x = 2 mod 3 ①, ② x = 3 mod 5",
    "8 (mod 15)",
    "dropped the label `①`"
)]
#[case::a_letter_behind("x = 2 (mod 3) (б)", "2 (mod 3)", "dropped the label `(б)`")]
#[case::text_behind(r"x \equiv 2 \pmod 3 \text{ (a)}", "2 (mod 3)", "dropped the label `(a)`")]
#[case::a_tower("7^7^7^7 mod 100", "43 (mod 100)", "read as x = 7^(7^(7^7)) (mod 100)\n")]
#[case::a_tower_that_braces_turn_over(
    r"{7^7}^7 \pmod{10}",
    "7 (mod 10)",
    "(7^7)^7 (mod 10); for a tower, leave out the braces"
)]
#[case::braces_that_latex_hides(
    "x = 2*{1 + 2} mod 7",
    "6 (mod 7)",
    "read as x = 2*(1 + 2) (mod 7)"
)]
#[case::a_minus_before_a_power("x = -2^2 mod 7", "3 (mod 7)", "read as x = -(2^2) (mod 7)")]
#[case::a_negated_divisor(
    "1/-(2*3) + 2^2^2 mod 101",
    "100 (mod 101)",
    "x = 1/-(2*3) + 2^(2^2) (mod"
)]
#[case::two_divisors("8/2/2 mod 7", "2 (mod 7)", "read as x = 8/(2*2) (mod 7)")]
#[case::a_factorial_as_an_exponent("2^3! mod 100", "64 (mod 100)", "read as x = 2^(3!) (mod 100)")]
#[case::in_a_bound("t = 0 mod 9, -2^2 < t <= 0", "0", "-(2^2) < t <= 0")]
#[case::a_factor_after_a_divisor(
    "1/2x = 3 mod 7",
    "6 (mod 7)",
    "read as 1*x/2 = 3 (mod 7); to divide by a whole product"
)]
#[case::a_remainder_taken_for_a_comment(
    "x = 2 (mod 15) % 4",
    "2 (mod 15)",
    "took `% 4` for a comment"
)]
#[case::a_factorial_taken_for_not_equal("3!=x mod 2", "0 (mod 2)", "read as 3 != x (mod 2)")]
#[case::a_label_taken_for_a_modulus("x = 2 [1]", "0 (mod 1)", "read as x = 2 (mod 1)")]
#[case::a_step_taken_for_a_condition(
    "2x = 1 mod 3⏎⇒ x = 2 mod 3",
    "2 (mod 3)",
    "joined 2 conditions"
)]
#[case::hexadecimal("x = 0x11 mod 20", "17 (mod 20)", "read as x = 17 (mod 20)")]
#[case::arithmetic_in_a_cell("residue,modulus⏎2 - 3,5", "4 (mod 5)", "read as x = 2 - 3 (mod 5)")]
#[case::a_long_number(&format!("x = -1{}^2 mod 7", "0".repeat(99)), "6 (mod 7)", "x = -(...000000000000 (329 bits)^2) (mod 7)")]
#[case::one_among_many(&("1 2⏎".repeat(9) + "x = 2^1^1 mod 3"), "5 (mod 6)", "read as x = 2^(1^1) (mod 3) and 9 more; joined 10")]
fn the_reading_is_shown(#[case] text: &str, #[case] set: &str, #[case] note: &str) {
    let outcome = solve("", text);
    outcome.says(0, note);
    assert_eq!((outcome.out, outcome.err.lines().count()), (format!("x = {set}\n"), 1));
}

#[rstest]
fn plain_forms_get_no_note(
    #[values(
        "x = 2 (mod 3)⏎x = 8 (mod 5)⏎2 mod 7",
        "x % 3 == 2 && x % 5 != 1",
        "2 3⏎(-1, 5)",
        "| residue | modulus |⏎|-|-|⏎| 2 | 3 |",
        r"* $-3x^2 + x \equiv \pm 2 \pmod{7}$ \tag{1} % why",
        "2^x = 3 mod 11, 0 <= x < 100, x ∈ Z",
        "Mod(-2, 7)",
        "7^222 mod 10",
        "100! mod 101",
        "7^-1 mod 160",
        "2 - t = 3t + 1 mod 7",
        r"7^{7^{7^7}} \pmod{10^9+7}",
        "(7^7)^7 mod (11 + 1)",
        r"\frac{x + 1}{2} \equiv 2^{1+2} \pmod 7",
        "3 | x + 1",
        "2 mod 3⏎3 mod 5",
        "2 - x = 1 mod 3⏎2 - x = 1 mod 5",
        r"x^2 + x^{2}x = 2 (mod 7)",
        "x = 3^2(mod 7)",
        "residue,modulus⏎2.0,3.0⏎-2.0,5.0"
    )]
    text: &str,
) {
    let outcome = solve("", text);
    assert_eq!((outcome.status, &*outcome.err), (0, ""));
}

#[test]
fn a_note_comes_before_no_solution_too_and_leaves_the_json_alone() {
    let outcome = solve("--json", "(a) x = 1 mod 4⏎(b) x = 0 mod 2");
    outcome.says(1, "joined 2 conditions");
    assert_eq!(outcome.json()["status"], "no_solution");
}

#[rstest]
#[case::divides("3 | x + 1, 5 ∣ x - 3")]
#[case::divides_in_latex(r"3 \mid x + 1 \quad 5 \vert (x + 2) \quad 3 \nmid x")]
#[case::divides_in_a_table(r"| Rule |⏎|-|⏎| 3 \| x + 1 |⏎| $5 \mid x + 2$ |")]
#[case::a_chain_of_moduli("x ≡ 2 (mod 3) ≡ 3 (mod 5)")]
#[case::a_chain_with_one_modulus("23 ≡ x ≡ 38 ≡ 8 (mod 15)")]
#[case::integers(r"x ∈ Z, x = 8 mod 15, x \in \mathbb{Z}⏎x ∈ ℤ")]
#[case::html("x = 2<sup>3</sup> mod 15⏎2<sup>3</sup>, 15")]
#[case::fonts(r"\large \mathbf{x} \equiv 8 \ (\rm{mod}\ 15) \text{.}")]
#[case::spaces_and_tags(
    r"\hfill x \equiv 2 \pmod 3 \tag2 \hfill x \mathrel{\equiv} 3 \thinspace \pmod 5"
)]
#[case::boxes_and_colours(r"\color{red} \boxed{x \equiv 8 \operatorname{mod} 15} \footnotesize{}")]
fn more_spellings_of_one_system(#[case] text: &str) {
    assert_eq!(solve("", text).answer(), "x = 8 (mod 15)\n");
}

#[rstest]
#[case::a_lost_superscript("x2 + 1 ≡ 0 (mod 5)", "found `2`; write `x^2` or `2x`")]
#[case::no_unknown("22 ≡ 40 (mod 9)", "modulo 9, both sides are 4")]
#[case::no_unknown_and_false("22 % 9 == 5", "the left side is 4 and the right side is 5")]
#[case::two_unknowns("6x + 10y = 58", "`diophantine`")]
#[case::letters_for_numbers("ax ≡ b (mod m)", "`ax` is not read: the variable is one letter")]
#[case::a_subscript("x_1 = 2 mod 3", "a subscript is not read")]
#[case::a_derivation(r"2x = 4 mod 5 \implies x = 2 mod 5", "the steps of a derivation")]
#[case::a_command_with_a_meaning(r"x = \sqrt{4} mod 5", r"`\sqrt` is not read")]
#[case::grouped_digits_in_latex("x = 1{,}234 mod 7", "digit grouping")]
#[case::a_mixed_number(r"x = 2\frac12 mod 7", "a mixed number or a product?")]
#[case::naturals("x = 1 mod 3, x ∈ N", "write a bound")]
#[case::a_negation_in_a_chain("x ≡ 2 ≢ 3 mod 5", "a chain has only")]
#[case::a_function_as_the_modulus(
    "5d ≡ 1 (mod φ(119))",
    "column 13: `φ` before a bracket is a function"
)]
#[case::a_binomial("C(234,44) mod 13", "`n!/(k!(n-k)!)` for a binomial")]
#[case::a_function_alone("gcd(12,18)", "`gcd` before a bracket is a function")]
#[case::an_order("ord(2)", "`2^x = 1` for an order")]
#[case::an_inverse("inverse(17, 3120)", "`17^-1` for an inverse")]
#[case::a_function_in_latex(r"x = \phi(9) mod 7", r"`\phi` before a bracket is a function")]
#[case::the_variable_is_no_function("x(x + 1) = 2 mod 0", "a modulus must be at least 1")]
#[case::a_product_that_was_read("x(3+4) = 1/5 mod 5", "5 has no inverse")]
#[case::an_earlier_fault_comes_first("x = 1.5 mod φ(9)", "a decimal point")]
#[case::no_mod("5^(21) ÷ 127", "expected `mod`, or just two numbers, found `÷`")]
#[case::a_letter_for_a_sign(
    "2*x Ξ 1 (mod 17)",
    "expected a sign such as `=`, `*` or `mod`, found `Ξ`"
)]
#[case::a_question("88^9 mod 85 = ?", "leave out `= ?`")]
#[case::a_remainder_on_the_right("x = 100 % 7", "write `x = 9 mod 7`")]
#[case::three_points("1!+2!+...+300! mod 21", "dots stand for something left out")]
#[case::divisors("x | 12", "a divisor must be a number")]
fn a_refusal_names_its_cause(#[case] text: &str, #[case] message: &str) {
    solve("", text).says(2, message);
}

#[rstest]
#[case::a_binomial("234!/(44!(234-44)!) mod 13", "0 (mod 13)")]
#[case::a_tower("7^7^7 mod 10", "3 (mod 10)")]
#[case::a_product("7*d ≡ 1 (mod 160)", "23 (mod 160)")]
fn what_a_message_offers_is_read(#[case] text: &str, #[case] set: &str) {
    assert_eq!(solve("", text).answer(), format!("x = {set}\n"));
}

#[test]
fn an_argument_is_not_called_a_line() {
    sunzi("solve x=1/0[7]", "").says(2, "error: column 5: this divides by zero");
    sunzi("solve 2,3 x=1/0[7]", "").says(2, "error: argument 2, column 5: this divides");
}

#[rstest]
#[case::a_word_in_text(
    r"x \equiv 10 \mod 15 \text{ und } x \equiv 12 \mod 19",
    "`und` is not read: between conditions write `and`"
)]
#[case::an_assignment("3x -= 3 mod 5", "`-=` is not read; for a congruence, write `=`")]
#[case::a_remainder_in_brackets("x = (5 % 3) mod 7", "expected `)`")]
#[case::a_letter_set_apart(
    "a x = 1 mod 7",
    "a second variable: a system has only one, and this has `a` and `x`"
)]
#[case::more_zeros("residue,modulus⏎2.000,3", "a decimal point")]
#[case::too_long_for_a_float("residue,modulus⏎2,1234567890123456.0", "a decimal point")]
fn a_refusal_names_the_cause(#[case] text: &str, #[case] message: &str) {
    solve("", text).says(2, message);
}

#[test]
fn a_table_of_floats_is_read() {
    assert_eq!(solve("", "residue,modulus⏎2.0,3.0⏎3.0,5.0").answer(), "x = 8 (mod 15)\n");
}
