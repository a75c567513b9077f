use crate::{home::Home, judge::compile, sunzi};
use itertools::Itertools;
use rstest::rstest;
use std::fs;

/// The name of every file in src/toolkit.
fn modules() -> Vec<String> {
    let names = fs::read_dir("src/toolkit")
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names
        .filter_map(|name| Some(name.strip_suffix(".rs")?.to_owned()))
        .filter(|name| name != "mod")
        .collect()
}

fn included(snippet: &str) -> Vec<&str> {
    snippet.lines().filter_map(|line| line.strip_prefix("pub mod ")?.strip_suffix(" {")).collect()
}

/// The call in a snippet's first line.
fn hint(module: &str) -> String {
    let snippet = sunzi(&format!("snippet {module}"), "").answer();
    snippet.lines().next().unwrap().strip_prefix("// Usage: ").unwrap().to_owned()
}

/// A part of what each module's hint gives, as `Debug` prints it.
const HINTED: &[(&str, &str)] = &[
    ("binomial", "256"),
    ("budget", "OutOfBudget { budget: 1000 }"),
    ("classes", "TooMany"),
    ("convolution", "Ok([4, 6, 1, 1])"),
    ("counting", "120"),
    ("crt", "Ok(Congruence { residue: 8, modulus: 15 })"),
    ("crt_mod", "least: 1,"),
    ("cycle", "Ok(16)"),
    ("diophantine", "start: (3, 4), step: (5, -3)"),
    ("egcd", "Bezout { gcd: 2, x: 3, y: -8 }"),
    ("floor_sum", "Ok(3)"),
    ("guess", "coefficients: [2, 3]"),
    ("hashing", "{}"),
    ("logarithm", "Ok(Exponents { least: 8, period: Some(10) })"),
    ("long_recurrence", "Ok(61)"),
    ("modint", "325457095"),
    ("modular", "Ok(38)"),
    ("montgomery", "6"),
    ("ntt", "true"),
    ("orbit", "16"),
    ("periodic", "Ok(Some(5))"),
    ("permutation", "[2, 0, 1]"),
    ("polynomial", "residues: [13, 49], period: 63"),
    ("primes", "Ok([2, 2, 2, 3, 3, 5])"),
    ("reconstruction", "numerator: 1, denominator: 2"),
    ("recurrence", "Ok(120)"),
    ("roots", "residues: [2, 7, 8, 13], period: 15"),
    ("series", "34, 55"),
    ("sieve", "Ok(Congruence { residue: 8, modulus: 15 })"),
    ("successor", "[1, 2, 0, 0]"),
    ("tower", "Ok(43)"),
    ("window", "Some(13)"),
];

#[test]
fn every_snippet_has_all_that_it_and_its_hint_need() {
    for module in modules() {
        let snippet = sunzi(&format!("snippet {module}"), "").answer();
        assert!(!snippet.contains("///") && !snippet.contains("//!"));
        compile(
            &format!("fn main() {{ let _ = {}; }}\n{snippet}", hint(&module)),
            &["--emit=metadata"],
        );
    }
}

#[test]
fn all_snippets_compile_together_with_their_docs_and_every_hint_is_right() {
    assert!(modules().iter().sorted().eq(HINTED.iter().map(|hinted| hinted.0)));
    let snippet = sunzi(&format!("snippet --docs {}", modules().join(" ")), "").answer();
    assert!(
        snippet.contains("//! The Chinese remainder theorem") && snippet.contains("/// # Errors")
    );
    let calls = HINTED.iter().map(|(module, _)| format!("println!(\"{{:?}}\", {});", hint(module)));
    let printed =
        compile(&format!("fn main() {{ {} }}\n{snippet}", calls.format("\n")), &[]).run("");
    for (line, (module, expected)) in printed.lines().zip_eq(HINTED) {
        assert!(line.contains(expected), "{module}: {line}");
    }
}

#[rstest]
#[case::alone("egcd", "egcd")]
#[case::with_a_dependency("crt", "egcd crt")]
#[case::fibonacci_needs_no_transform("recurrence", "egcd modular recurrence")]
#[case::each_only_once("cycle sieve crt cycle", "egcd crt budget sieve cycle")]
fn a_snippet_has_just_what_it_needs(#[case] asked: &str, #[case] modules: &str) {
    assert_eq!(included(&sunzi(&format!("snippet {asked}"), "").answer()).join(" "), modules);
}

#[test]
fn crt_fits_12_kib_even_with_crlf() {
    let size = sunzi("snippet crt", "").answer().replace('\n', "\r\n").len();
    assert!(size <= 12 * 1024, "{size}");
}

#[test]
fn the_files_that_a_header_names_are_enough_to_copy_by_hand() {
    for module in modules() {
        let source = fs::read_to_string(format!("src/toolkit/{module}.rs")).unwrap();
        let sentence =
            source.lines().find(|line| line.contains("To copy this file by hand")).unwrap();
        let files = sentence.split('`').skip(1).step_by(2).chain([&*module]).sorted().collect_vec();
        let snippet = sunzi(&format!("snippet {module}"), "").answer();
        assert_eq!(files, included(&snippet).into_iter().sorted().collect_vec());
    }
    let path = |name| format!("{}/src/toolkit/{name}.rs", env!("CARGO_MANIFEST_DIR"));
    let declare = |name: String| {
        format!("#[allow(dead_code)] #[path = {:?}] mod {name};", path(name.clone()))
    };
    compile(
        &format!("{}\nfn main() {{}}", modules().into_iter().map(declare).join("\n")),
        &["--emit=metadata"],
    );
}

#[test]
fn an_unknown_module_lists_the_known_ones() {
    sunzi("snippet big", "").says(2, "possible values: egcd, modular, crt");
}

#[test]
fn no_macro_of_ones_own_captures_the_pasted_code() {
    let names = "write writeln vec assert assert_eq debug_assert panic unreachable matches format \
                 thread_local int operator";
    let own = names
        .split(' ')
        .map(|name| format!("#[allow(unused)] macro_rules! {name} {{ (mine) => {{}} }}\n"));
    let snippet = sunzi(&format!("snippet {}", modules().join(" ")), "");
    snippet.says(0, "some judges take only 64 KB");
    compile(
        &format!("{}fn main() {{}}\n{}", own.collect::<String>(), snippet.out),
        &["--emit=metadata"],
    );
    assert_eq!(sunzi("snippet crt primes", "").err, "");
}

#[rstest]
fn modules_are_added_one_at_a_time(#[values("\n", "\r\n")] end: &str) {
    let home = Home::empty();
    let above = format!("\u{feff}// é{end}fn main() {{ print!(\"{{}}\", six()) }}");
    let below = format!(
        "fn six() -> u64 {{ sunzi::crt::solve([(sunzi::primes::phi(7).unwrap(), 9)]).unwrap().least().unwrap() }}{end}\t"
    );
    home.write("main.rs", &above);
    home.sunzi("snippet crt --into main.rs").says(0, "try sunzi::crt::solve");
    home.write("main.rs", &(home.read("main.rs") + &below));
    home.sunzi("snippet primes --into main.rs").answer();
    let file = home.read("main.rs");
    assert!(file.starts_with(&above) && file.ends_with(&format!("{end}{below}")));
    assert_eq!(file.matches('\n').count(), file.matches(end).count());
    assert_eq!(included(&file).join(" "), "egcd crt montgomery primes");
    home.sunzi("snippet egcd --into main.rs").answer();
    assert_eq!(home.read("main.rs"), file);
    assert_eq!(compile(&file, &[]).run(""), "6");
}

#[test]
fn a_printed_block_takes_more_and_keeps_its_comments() {
    let home = Home::empty();
    home.write("main.rs", &sunzi("snippet egcd --docs", "").answer().replace('\t', "    "));
    home.sunzi("snippet crt --into main.rs").answer();
    assert!(home.read("main.rs").contains("//! The Chinese remainder theorem"));
}

#[rstest]
#[case::an_edit(|code: &str| code.replace("b != 0", "b > 0"), "line 4, column 1: this block was edited")]
#[case::a_comment(|code: &str| code.replace("pub fn gcd<", "/* mine */ pub fn gcd<"), "was edited")]
#[case::no_last_line(|code: &str| code.replace("// sunzi", "//"), "was edited")]
#[case::made_public(|code: &str| code.replace("mod sunzi", "pub mod sunzi"), "was edited")]
#[case::pasted_twice(|code: &str| code.repeat(2), "a second `mod sunzi`")]
fn a_block_that_is_not_as_it_was_is_left_alone(
    #[case] edit: fn(&str) -> String,
    #[case] message: &str,
) {
    let (home, file) = (Home::empty(), edit(&sunzi("snippet egcd", "").answer()));
    home.write("main.rs", &file);
    home.sunzi("snippet crt --into main.rs").says(2, message);
    assert_eq!(home.read("main.rs"), file);
}

#[test]
fn a_missing_file_is_made_as_by_a_redirection() {
    let home = Home::empty();
    home.sunzi("snippet crt --into main.rs").says(0, "main.rs did not exist, so it was made");
    assert_eq!(home.read("main.rs"), sunzi("snippet crt", "").answer());
    home.sunzi("snippet crt --into .").says(2, ". is no file");
}

#[rstest]
fn a_block_that_is_no_code_does_not_count(
    #[values(("/*", "*/"), ("const _: &str = r##\"", "\"##;"))] around: (&str, &str),
) {
    let (home, block) = (Home::empty(), sunzi("snippet egcd", "").answer());
    let main = "fn main() { print!(\"{}\", sunzi::egcd::gcd(12, 18)) }";
    home.write("main.rs", &format!("{main}\n{}\n{block}{}\n", around.0, around.1));
    home.sunzi("snippet egcd --into main.rs").answer();
    assert_eq!(compile(&home.read("main.rs"), &[]).run(""), "6");
}

#[rstest]
#[case::another_language("a.cpp", "int main() {}", "not a Rust file")]
#[case::whatever_its_name("a.rs", "#include <cstdio>", "not a Rust file")]
#[case::an_open_comment("a.rs", "fn main() {} /* later", "never closed")]
fn what_would_not_take_the_block_is_left_alone(
    #[case] name: &str,
    #[case] text: &str,
    #[case] message: &str,
) {
    let home = Home::empty();
    home.write(name, text);
    home.sunzi(&format!("snippet egcd --into {name}")).says(2, message);
    assert_eq!(home.read(name), text);
}

#[test]
fn a_missing_modulus_is_reported_at_the_callers_line() {
    let block = sunzi("snippet modint", "").answer();
    let main = "fn main() { std::panic::set_hook(Box::new(|it| print!(\"{}\", it.location().unwrap().line())));\n\
                let _ = std::panic::catch_unwind(|| sunzi::modint::DynModInt::new(1)); }\n";
    assert_eq!(compile(&format!("{main}{block}"), &[]).run(""), "2");
}

#[test]
fn both_ways_of_pasting_warn_of_the_size_of_the_whole_file() {
    let home = Home::empty();
    for (padding, is_long) in [(0, false), (60_000, true)] {
        let text = format!(
            "// {}\nfn main() {{ let _ = sunzi::crt::solve([(1, 2)]); }}\n",
            "x".repeat(padding)
        );
        home.write("main.rs", &text);
        for words in ["bundle main.rs", "snippet crt --into main.rs"] {
            assert_eq!(home.sunzi(words).err.contains("64 KB"), is_long, "{words}");
        }
    }
}
