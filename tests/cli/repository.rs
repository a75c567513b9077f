//! The installed `sunzi` in a repository: which day it takes, and how it has cargo build that.

use crate::home::Home;
use rstest::rstest;
use std::fs::{self, File};
use std::time::{Duration, SystemTime};

const BROKEN: &str = "fn (";

#[test]
fn what_is_left_out_of_the_date_is_chosen_and_named() {
    let home = Home::with_days(&["text.len()", "7", BROKEN]);
    home.write("input/2019/a.txt", "abc");
    for (typed, answer, chosen) in [
        ("run 2019 1 a.txt", "Part 1: 3\n", None),
        ("run a.txt", "Part 1: 3\n", Some(1)),
        ("run --part 1", "2\n", Some(1)),
        ("run 2019", "Part 1: 2\n", Some(1)),
        ("run --time 2", "Part 1: 7\n", Some(2)),
    ] {
        let outcome = home.sunzi_in("input/2019", typed);
        let choice =
            outcome.err.lines().find_map(|line| line.strip_prefix("note: chose 2019 day "));
        assert_eq!(choice.map(|rest| rest[..1].parse().unwrap()), chosen, "{outcome:?}");
        assert_eq!(outcome.answer(), answer);
    }
}

#[rstest]
#[case::it_does_not_compile("2019 1", "does not compile")]
#[case::it_is_not_there("2019 9", "sunzi new 2019 9")]
#[case::no_such_puzzle("2025 13", "from 1 to 12 in 2025")]
fn a_day_without_an_answer_has_status_2_and_json(#[case] date: &str, #[case] message: &str) {
    let outcome = Home::with_days(&[BROKEN]).sunzi(&format!("run {date} --json"));
    outcome.says(2, message);
    assert_eq!(outcome.json()["status"], "error");
}

#[test]
fn check_and_list_go_on_past_days_that_do_not_compile_or_abort() {
    let home = Home::with_days(&["7", BROKEN, "if true { std::process::abort() } 7", "7"]);
    for day in ["2019/day1", "2019/day2", "2019/day3", "2019/day4", "2020/day13"] {
        home.write(&format!("input/{day}.txt"), "13\n7,5");
        home.write(&format!("input/{day}.answers.txt"), "Part 1: 7");
    }
    let outcome = home.sunzi_in("src/y2019", "check");
    outcome.says(2, "2 of the kept answers");
    let rows: Vec<_> = outcome.out.lines().skip(1).collect();
    let expected = [
        ("2019/1 ", "s  ok: 7"),
        ("2019/2 ", "FAILED: the code does not compile"),
        ("2019/3 ", "FAILED: the day ended its process (signal: 6 (SIGABRT)"),
        ("2019/4 ", "s  ok: 7"),
        ("2020/13", "s  ok: 7"),
        ("Total  ", "The slowest day is 20"),
    ];
    assert_eq!(rows.len(), expected.len(), "{outcome:?}");
    for (row, (start, rest)) in rows.into_iter().zip(expected) {
        assert!(row.starts_with(start) && row.contains(rest), "{row}");
    }
    let own =
        "Your days:\n  2019  1  a day\n  2019  2  a day\n  2019  3  a day\n  2019  4  a day\n\n";
    let list = home.command("", "list").env("CARGO", "nowhere").output().unwrap().stdout;
    assert!(list.starts_with(own.as_bytes()) && list.len() < own.len() + 80);
    assert!(home.sunzi("list --all").answer().starts_with(&format!("{own}Puzzles")));
}

#[rstest]
#[case::the_day("src/y2019/day01.rs", "", None)]
#[case::an_included_text("src/y2019/k k.txt", r#"include_str!("k k.txt")"#, None)]
#[case::a_module_outside_src("k.rs", r#"#[path = "../../k.rs"] mod k; k::K"#, Some("host-tuple"))]
fn an_older_file_that_is_moved_into_place_gives_its_own_answer(
    #[case] file: &str,
    #[case] code: &str,
    #[case] target: Option<&str>,
) {
    let home = Home::with_days(&[code]);
    let write = |answer: &str| match file {
        "k.rs" => home.write(file, &format!("pub const K: u8 = {answer};")),
        "src/y2019/day01.rs" => home.write_day(1, answer),
        _ => home.write(file, answer),
    };
    write("1");
    fs::rename(home.path(file), home.path("older")).unwrap();
    let older = File::options().write(true).open(home.path("older")).unwrap();
    older.set_modified(SystemTime::now() - Duration::from_secs(3600)).unwrap();
    write("2");
    // In a folder that other tests build in, one of them would have the day built again.
    let run = || {
        let mut sunzi = home.command("", "run -p 1");
        sunzi.env_remove("CARGO_TARGET_DIR").envs(target.map(|it| ("CARGO_BUILD_TARGET", it)));
        String::from_utf8(sunzi.output().unwrap().stdout).unwrap()
    };
    assert_eq!(run(), "2\n");
    fs::rename(home.path("older"), home.path(file)).unwrap();
    assert_eq!(run(), "1\n");
    let times =
        || ["src/lib.rs", file].map(|name| home.path(name).metadata().unwrap().modified().unwrap());
    let before = times();
    assert_eq!((run(), times()), ("1\n".into(), before));
}

#[test]
fn two_clones_that_share_a_target_folder_each_print_their_own_answer() {
    let clones = ["1", "2"].map(|answer| (Home::with_days(&[answer]), answer));
    for (home, answer) in clones.iter().chain(&clones) {
        assert_eq!(home.sunzi("run -p 1").answer().trim(), *answer);
    }
}

#[test]
fn a_copied_day_that_still_has_the_other_date_is_an_error() {
    let home = Home::with_days(&["1", "2"]);
    fs::copy(home.path("src/y2019/day02.rs"), home.path("src/y2019/day01.rs")).unwrap();
    home.sunzi("run 1").says(2, "src/y2019/day01.rs registers itself as 2019 day 2");
    assert!(home.sunzi("list").answer().contains("2019  1  (src/y2019/day01.rs registers itself"));
}

#[test]
fn stray_files_keep_no_day_from_running() {
    let home = Home::with_days(&["1", "2"]);
    home.write("src/y2019/day02_old.rs", "register!(day02);");
    home.write("src/bin/scratch.rs", BROKEN);
    home.write_day(2, BROKEN);
    assert_eq!(home.sunzi("run 1").answer(), "Part 1: 1\n");
}

#[rstest]
#[case::a_macro("#[macro_export] macro_rules! six { () => { 6 } }", "crate::six!()")]
#[case::an_impl("impl crate::Shared { pub fn six() -> u8 { 6 } }", "crate::Shared::six()")]
fn a_day_that_needs_what_another_defines_gets_a_hint(#[case] offer: &str, #[case] code: &str) {
    let home = Home::with_days(&[code, "2"]);
    home.write("src/lib.rs", &(home.read("src/lib.rs") + "pub struct Shared;"));
    home.write("src/y2019/day02.rs", &(home.read("src/y2019/day02.rs") + offer));
    home.sunzi("run 1").says(2, "remove the `cfg` line above `pub mod day02;`");
    let line = "#[cfg(any(day = \"all\", day = \"2019/2\"))]\n";
    home.write("src/y2019/mod.rs", &home.read("src/y2019/mod.rs").replace(line, ""));
    home.sunzi("new 2019 3").answer();
    assert_eq!(home.sunzi("run 1").answer(), "Part 1: 6\n");
}

#[rstest]
#[case::a_type("use sunzi::prelude::*; UBig::from(3_u8)", true)]
#[case::a_path("sunzi::big::solve(&[]).is_ok()", true)]
#[case::a_built_in_day("sunzi::puzzles::y2020::day13::parse(text).is_ok()", true)]
#[case::a_variable_named_big("big + 1", false)]
#[case::a_variable_named_system("system.len()", false)]
#[case::another_error("let big = 3; big + 0.5", false)]
fn big_integers_get_the_line_to_change(#[case] code: &str, #[case] is_noted: bool) {
    let outcome = Home::with_days(&[code]).sunzi("run");
    outcome.says(2, "the code does not compile");
    let line =
        format!("sunzi = {{ path = {:?}, default-features = false }}", env!("CARGO_MANIFEST_DIR"));
    assert_eq!(outcome.err.contains(&line), is_noted, "{outcome:?}");
}

#[rstest]
#[case::a_bad_manifest("[dependencies]", "[dependencies", "cargo cannot read the repository: ")]
#[case::a_missing_crate("[dependencies]", "[dependencies]\nnom = \"99\"", "cargo has failed")]
fn cargos_own_failure_is_not_blamed_on_the_code(
    #[case] old: &str,
    #[case] new: &str,
    #[case] why: &str,
) {
    let home = Home::with_days(&["1"]);
    home.write("Cargo.toml", &home.read("Cargo.toml").replacen(old, new, 1));
    home.sunzi("run").says(2, why);
}

#[test]
fn only_the_harness_is_left_out_of_the_default_features() {
    let home = Home::with_days(&[
        r#"format!("{} {}", cfg!(feature = "mine"), cfg!(feature = "cargo-aoc"))"#,
    ]);
    let features = "default = [\"mine\", \"cargo-aoc\"]\nmine = []";
    home.write(
        "Cargo.toml",
        &home.read("Cargo.toml").replace("default = [\"cargo-aoc\"]", features),
    );
    assert_eq!(home.sunzi("run -p 1").answer(), "true false\n");
}

#[test]
fn a_repository_builds_inside_a_workspace() {
    let (outer, inner) = (Home::empty(), Home::with_days(&["1"]));
    outer.write("Cargo.toml", "[workspace]");
    fs::rename(inner.path(""), outer.path("advent")).unwrap();
    assert_eq!(outer.sunzi_in("advent", "run -p 1").answer(), "1\n");
}

#[rstest]
#[case::a_private_year("mod y2025;", "src/y2025/mod.rs")]
#[case::a_year_in_one_file("pub mod y2025;", "src/y2025.rs")]
fn a_new_day_compiles_however_its_year_is_laid_out(#[case] line: &str, #[case] file: &str) {
    let home = Home::with_days(&[]);
    home.write("src/lib.rs", &(home.read("src/lib.rs") + line));
    home.write(file, "");
    home.sunzi("new 2025 5").answer();
    home.write("input/2025/day5.txt", "a");
    home.sunzi("run").says(2, "`part1` returned `None`");
}

#[test]
fn a_day_that_only_sunzi_has_is_solved_by_it() {
    let home = Home::repository();
    let outcome = home.sunzi("run 2020 13");
    outcome.says(0, "Sunzi's built-in solver");
    outcome.says(0, " input/2020/day13.txt");
    home.write("input/2020/other.txt", "14\n7,13");
    for (folder, file) in [("input/2020", "other.txt"), ("src", "input/2020/other.txt")] {
        assert_eq!(home.sunzi_in(folder, &format!("run 2020 13 {file} -p 2")).answer(), "77\n");
    }
}

#[test]
fn inputs_that_a_release_kept_in_the_wrong_folder_are_still_found() {
    let home = Home::repository();
    home.write("inputs/personal/2020/day13.txt", "14\n7,13");
    home.write("inputs/personal/2020/day13.answers.txt", "Part 2: 77");
    assert!(home.sunzi("check").answer().contains("ok: 77"));
}

#[rstest]
fn outside_a_repository_the_date_is_needed(#[values("run", "download 5", "submit")] words: &str) {
    Home::empty().sunzi(words).says(2, "give a year and a day");
}

#[test]
fn neither_the_build_nor_the_day_inherits_the_cookie() {
    let code = r#"format!("{:?}", (option_env!("ADVENT_OF_CODE_SESSION"), std::env::var("ADVENT_OF_CODE_SESSION").ok()))"#;
    assert_eq!(Home::with_days(&[code]).sunzi("run -p 1").answer(), "(None, None)\n");
}

#[test]
fn a_date_that_can_be_read_in_two_ways_gets_both_named() {
    let home = Home::with_days(&["1", "2"]);
    home.sunzi("run 2019 --example 2").says(2, "for day 2, write `sunzi run 2019 2 --example`");
    home.sunzi("submit 19 2").says(2, "write `sunzi submit 2019 2`; for part 2 of day 19, write");
}
