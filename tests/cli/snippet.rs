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

#[test]
fn every_snippet_compiles_unused_and_its_hint_runs() {
    for module in modules() {
        let snippet = sunzi(&format!("snippet {module}"), "").answer();
        assert!(!snippet.contains("///") && !snippet.contains("//!"));
        compile(&format!("fn main() {{}}\n{snippet}"), &["--emit=metadata"]);
        let hint = snippet.lines().next().unwrap().strip_prefix("// Usage: ").unwrap();
        let printed =
            compile(&format!("fn main() {{ print!(\"{{:?}}\", {hint}) }}\n{snippet}"), &[]).run("");
        assert!(!printed.is_empty() && !printed.starts_with("Err"), "{module}: {printed}");
    }
}

#[test]
fn all_snippets_compile_together_with_their_docs() {
    let snippet = sunzi(&format!("snippet --docs {}", modules().join(" ")), "").answer();
    assert!(
        snippet.contains("//! The Chinese remainder theorem") && snippet.contains("/// # Errors")
    );
    let main =
        "use sunzi::crt;\nfn main() { print!(\"{}\", crt::solve([(2, 3), (3, 5)]).unwrap()) }";
    assert_eq!(compile(&format!("{main}\n{snippet}"), &[]).run(""), "x = 8 (mod 15)");
}

#[rstest]
#[case::alone("egcd", "egcd")]
#[case::with_a_dependency("crt", "egcd crt")]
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
        let path = |name| format!("{}/src/toolkit/{name}.rs", env!("CARGO_MANIFEST_DIR"));
        let declarations = files
            .iter()
            .map(|name| format!("#[allow(dead_code)] #[path = {:?}] mod {name};", path(name)));
        compile(&format!("{}\nfn main() {{}}", declarations.format("\n")), &["--emit=metadata"]);
    }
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
fn a_mistyped_file_is_not_made() {
    let home = Home::empty();
    home.sunzi("snippet crt --into mian.rs").says(2, "cannot read mian.rs");
    assert!(!home.path("mian.rs").exists());
}
