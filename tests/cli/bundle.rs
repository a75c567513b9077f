use crate::{judge::compile, sunzi};
use rstest::rstest;

#[rstest]
#[case::kattis(
    "examples/kattis_general_crt.rs",
    &[("3\n10000 23000 10000 23000\n1 2 2 3\n1 4 2 6\n", "10000 23000\n5 6\nno solution\n")],
)]
#[case::atcoder(
    "examples/abc193e.rs",
    &[("3\n5 2 7 6\n1 1 3 1\n999999999 1 1000000000 1\n", "20\ninfinity\n1000000000999999999\n"),
      ("2\n1000000000 1000000000 999999999 1000000000\n1000000000 1000000000 1 1", "1000000000\n1000000001\n")],
)]
#[case::codeforces("examples/codeforces_710d.rs", &[("2 0 3 3 5 21", "3\n"), ("2 4 3 0 6 17", "2\n")])]
#[case::yukicoder(
    "examples/yukicoder_187.rs",
    &[("2\n0 4\n0 6", "12\n"), ("2\n1 4\n2 6", "-1\n"), ("2\n0 1000000000\n0 999999999", "56\n")],
)]
#[case::euler("examples/euler_531.rs", &[("", "4515432351156203105\n")])]
#[case::factorize("examples/factorize.rs", &[("3\n1\n12\n999999866000004473", "0\n3 2 2 3\n2 999999929 999999937\n")])]
#[case::logarithm("examples/discrete_logarithm_mod.rs", &[("4\n2 4 12\n2 3 7\n0 1 5\n0 0 1", "2\n-1\n0\n0\n")])]
#[case::binomial("examples/binomial_coefficient.rs", &[("2 1000000\n100 50\n3 4", "497256\n0\n")])]
#[case::floor_sum("examples/sum_of_floor_of_linear.rs", &[("1\n1000 1000003 123456789 55555", "61666038\n")])]
#[case::acl1_b("examples/acl1_b.rs", &[("11", "10\n"), ("20200920", "1100144\n"), ("1", "1\n"), ("2", "3\n")])]
#[case::cube_roots("examples/euler_271.rs", &[("", "4617456485273129588\n")])]
#[case::square_root("examples/sqrt_mod.rs", &[("3\n0 5\n2 5\n1 2", "0\n-1\n1\n")])]
#[case::kth_root("examples/kth_root_mod.rs", &[("3\n3 2 5\n0 0 7\n2 3 7", "3\n-1\n-1\n")])]
#[case::primitive_root("examples/primitive_root.rs", &[("2\n2\n998244353", "1\n3\n")])]
#[case::tetration("examples/tetration_mod.rs", &[("2\n0 1000000000 7\n3 4 1000000000", "1\n100739387\n")])]
#[case::least_remainder("examples/min_of_mod_of_linear.rs", &[("1\n1000 1000003 618034 500000", "1293\n")])]
#[case::walks("examples/codeforces_896d.rs", &[("4 97 2 3", "13\n"), ("4 12 0 4", "11\n")])]
#[case::many_logarithms("examples/discrete_logarithm_fixed_mod.rs", &[("1000000007 5 3\n1\n2\n123456789", "0\n381838282\n981640996\n")])]
#[case::primes("examples/enumerate_primes.rs", &[("30 4 1", "10 3\n3 13 29\n"), ("1 1 0", "0 0\n\n"), ("100000000 9999999 0", "5761455 1\n2\n")])]
#[case::a_root_after_a_recurrence("examples/codeforces_1106f.rs", &[("1\n2\n88888 66666", "-1\n"), ("1\n3\n2 8", "2\n"), ("1\n998244352\n2 1", "1\n")])]
#[case::convolution("examples/convolution_mod.rs", &[("3 2\n1 2 3\n4 5\n", "4 13 22 15\n"), ("2 1\n0 2\n998244352", "0 998244351\n")])]
#[case::any_convolution("examples/convolution_mod_1000000007.rs", &[("1 2\n1000000006\n1 1000000006", "1000000006 1\n")])]
#[case::an_inverse("examples/inv_of_formal_power_series.rs", &[("4\n1 1 0 0\n", "1 998244352 1 998244352\n")])]
#[case::a_far_term("examples/kth_term_of_linearly_recurrent_sequence.rs", &[("2 5\n1 2\n2 3", "182\n")])]
#[case::a_recurrence("examples/find_linear_recurrence.rs", &[("6\n1 2 7 20 61 182", "2\n2 3\n"), ("0\n", "0\n\n")])]
#[case::a_matrix("examples/pow_of_matrix.rs", &[("2 3\n1 2\n0 3", "1 26\n0 27\n"), ("1 0\n0", "1\n")])]
#[case::template("templates/contest.rs", &[("2\n3 4\n5 6", "11\n"), ("2\n1 4\n2 6", "-1\n")])]
fn bundled_examples_solve_their_samples(#[case] file: &str, #[case] samples: &[(&str, &str)]) {
    let source = std::fs::read_to_string(file).unwrap();
    let bundled = sunzi(&format!("bundle {file}"), "").answer();
    // The strictest judges take this much.
    assert!(bundled.starts_with(&source) && bundled.len() < 50_000);
    assert_eq!(std::fs::read_to_string(file).unwrap(), source);
    let works_hard = ["euler_531", "enumerate_primes"].iter().any(|name| file.contains(name));
    let program = compile(&bundled, if works_hard { &["-O"] } else { &[] });
    samples.iter().for_each(|(input, output)| assert_eq!(program.run(input), *output));
}

/// The judge answers only after it has seen the question, and never closes its end.
#[test]
#[cfg(unix)]
fn the_template_holds_a_conversation() {
    let source = std::fs::read_to_string("templates/contest.rs").unwrap();
    let asks = source.replace(
        "    let mut system =",
        "writeln!(judge.out, \"?{}\", judge.read::<u8>()?)?; let mut system =",
    );
    let program = compile(&sunzi("bundle -", asks).answer(), &[]);
    let talk = "exec 3<&${COPROC[0]} 4>&${COPROC[1]}; echo 7 >&4; read -t 60 asked <&3; echo 1 2 3 >&4; read -t 60 told <&3";
    let script = format!("coproc {:?}; {talk}; echo $asked $told", program.path());
    assert_eq!(crate::shell(&script).answer(), "?7 2\n");
}

/// Bundles items that define `six()`, checks that it runs, and returns the solution and the bundle.
#[track_caller]
fn bundle(items: &str, modules: &str) -> (String, String) {
    let source = format!("{items}\nfn main() {{ print!(\"{{}}\", six()) }}");
    let bundled = sunzi("bundle -", source.clone()).answer();
    let appended = bundled.split("// From Sunzi").nth(1).unwrap_or("").lines();
    let included: Vec<_> =
        appended.filter_map(|line| line.strip_prefix("pub mod ")?.strip_suffix(" {")).collect();
    assert_eq!(included.join(" "), modules);
    assert_eq!(compile(&bundled, &[]).run(""), "6");
    (source, bundled)
}

#[rstest]
#[case::full_path("fn six() -> u32 { sunzi::egcd::gcd(12, 18) }", "egcd")]
#[case::absolute_path("fn six() -> u32 { return ::sunzi::egcd::gcd(12, 18); }", "egcd")]
#[case::renamed("use sunzi::egcd::gcd as g; fn six() -> u32 { g(12, 18) }", "egcd")]
#[case::renamed_crate("fn six() -> u32 { s::egcd::gcd(12, 18) } use sunzi as s;", "egcd")]
#[case::renamed_in_a_group(
    "use sunzi::{self as s}; fn six() -> u32 { s::egcd::gcd(12, 18) }",
    "egcd"
)]
#[case::grouped_over_lines(
    "use sunzi::{\r\n  crt::{self, Congruence},\r\n  {egcd :: gcd},\r\n};\r\n\
     fn six() -> u128 { Congruence::residue(crt::solve([(gcd(12, 18), 7)]).unwrap()) }",
    "egcd crt"
)]
#[case::glob_of_a_module("use sunzi::egcd::*; fn six() -> u32 { gcd(12, 18) }", "egcd")]
#[case::glob_of_the_crate(
    "use sunzi::*; fn six() -> u32 { let cycle = 12; egcd::gcd(cycle, 18) }",
    "egcd"
)]
#[case::in_a_macro_call("fn six() -> String { format!(\"{}\", sunzi::egcd::gcd(12, 18)) }", "egcd")]
#[case::named_by_a_macro(
    "macro_rules! call { ($m:ident) => { sunzi::$m::gcd(12, 18) } } fn six() -> u32 { call!(egcd) }",
    "egcd"
)]
#[case::macro_used_in_a_module(
    "macro_rules! g { () => { sunzi::egcd::gcd(12, 18) } } mod a { pub fn six() -> u32 { g!() } } use a::six;",
    "egcd"
)]
#[case::nested_modules(
    "use sunzi::{crt, egcd::egcd};\n\
     mod a { pub mod b { use sunzi::egcd::gcd; pub fn f() -> u32 { gcd(12, 18) } } }\n\
     fn six() -> u128 { crt::solve([(a::b::f(), egcd(7, 0).gcd)]).unwrap().residue() }",
    "egcd crt"
)]
#[case::re_exported(
    "mod a { pub use sunzi::egcd; } fn six() -> u32 { a::egcd::gcd(12, 18) }",
    "egcd"
)]
#[case::glob_beside_a_namesake(
    "mod a { pub mod egcd { pub const N: u32 = 12; } } use sunzi::*; fn six() -> u32 { egcd::gcd(a::egcd::N, 18) }",
    "egcd"
)]
#[case::comments_and_strings(
    "// sunzi::big\n/* /* use sunzi::crt; */ */ /// sunzi::cycle\n\
     fn six() -> u32 { let _ = (\"sunzi::big\", r#\"\" sunzi::crt\"#, '\"'); sunzi::egcd::gcd(12, 18) }",
    "egcd"
)]
#[case::shebang_and_attributes(
    "#!/bin/it's\n#![allow(unused)]\nfn six() -> u32 { sunzi::egcd::gcd(12, 18) }",
    "egcd"
)]
#[case::a_macro_of_ones_own(
    "macro_rules! include { () => { 6 } } fn six() -> u32 { include!() }",
    ""
)]
#[case::a_macro_with_a_name_from_std(
    "macro_rules! write { () => { sunzi::crt::solve([(6, 7)]).unwrap().residue() } } fn six() -> u128 { write!() }",
    "egcd crt"
)]
#[case::files_that_only_tests_need(
    "#[cfg(test)] mod tests { const A: &str = include_str!(\"a\"); } #[cfg(test)] mod more;\n\
     #[cfg(test)] const B: [&str; 2] = [{ \"\" }, include_str!(\"b\")]; fn six() -> u32 { 6 }",
    ""
)]
#[case::no_use_of_sunzi("fn six() -> u32 { let sunzi = 6_u8; sunzi as u32 }", "")]
fn the_text_is_kept_and_only_used_modules_are_added(#[case] items: &str, #[case] modules: &str) {
    let (source, bundled) = bundle(items, modules);
    assert!(bundled.starts_with(&source));
}

#[rstest]
#[case::own_module("mod egcd { pub fn six() -> u32 { sunzi::egcd::gcd(12, 18) } } use egcd::six;")]
#[case::own_function(
    "use sunzi::egcd; fn egcd() -> u32 { egcd::gcd(0, 18) }\n\
     mod a { pub fn six() -> u32 { sunzi::egcd::gcd(12, super::egcd()) } } use a::six;"
)]
#[case::glob(
    "mod a { #![allow(unused)] use sunzi::*; pub fn six() -> u32 { egcd::gcd(12, 18) } } use a::six;"
)]
#[case::re_exported_glob("mod a { pub use sunzi::*; } fn six() -> u32 { a::egcd::gcd(12, 18) }")]
fn where_names_collide_an_import_is_added_to_each_module(#[case] items: &str) {
    let (source, bundled) = bundle(items, "egcd");
    assert!(
        bundled.replace("#[allow(unused_imports)] use crate::sunzi; ", "").starts_with(&source)
    );
}

#[test]
fn a_code_page_is_refused_and_never_guessed_at() {
    let outcome = sunzi("bundle -", *b"use sunzi::crt;\nfn main() { print!(\"\xC4\xE0\") }");
    outcome.says(2, "line 2, column 21: the file is not UTF-8");
    assert_eq!(outcome.out, "");
}

#[test]
fn crlf_stays_crlf() {
    let bundled = sunzi("bundle -", "use sunzi::crt;\r\nfn main() {}\r\n").answer();
    assert_eq!(bundled.matches('\n').count(), bundled.matches("\r\n").count());
}

#[rstest]
#[case::not_copyable(
    "fn main() {}\nuse sunzi::{crt,\n  big};",
    "line 3, column 3: `sunzi::big` cannot be bundled"
)]
#[case::not_copyable_through_a_glob(
    "use sunzi::*;\nuse big::UBig;",
    "line 2, column 5: `sunzi::big`"
)]
#[case::another_file("mod util;", "write this module inline")]
#[case::an_include("include!(\"util.rs\");", "line 1, column 1: a judge takes one file")]
#[case::an_included_text(
    "const A: &str = std::include_str!(\"a\");",
    "column 22: a judge takes one file"
)]
#[case::after_a_conditional_item(
    "#[cfg(test)] mod a {} mod b;",
    "column 27: a judge takes one file"
)]
#[case::a_path("#[cfg_attr(unix, path = \"lib\")] mod a {}", "column 18: a judge takes one file")]
#[case::bundled_already("mod sunzi {}", "bundled already")]
#[case::extern_crate("extern crate sunzi;", "remove this `extern crate`")]
#[case::unclosed("// é\nfn main() { \"", "line 2, column 13: this is not Rust")]
#[case::absurdly_long(&";".repeat((1 << 20) + 1), "at most 1 MiB")]
#[case::absurdly_deep(&("(".repeat(100_000) + &")".repeat(100_000)), "nested too deeply")]
fn what_cannot_be_bundled_is_named(#[case] source: &str, #[case] message: &str) {
    let outcome = sunzi("bundle -", source);
    outcome.says(2, message);
    assert_eq!(outcome.out, "");
}
