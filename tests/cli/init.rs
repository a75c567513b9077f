//! `init`, and `new` in what it makes. CI builds and runs such a repository.

use crate::home::Home;
use rstest::rstest;
use std::fs;

#[rstest]
#[case::a_url(
    "--git https://example.org/s.git",
    r#"{ package = "sunzi-day", git = "https://example.org/s.git" }"#
)]
#[case::gits_short_form("--git git@example.org:me/s", r#"git = "ssh://git@example.org/me/s" }"#)]
#[case::a_big_host("--git github.com:me/s", r#"git = "ssh://github.com/me/s" }"#)]
#[case::a_users_home("--git me@box:code/sunzi.git", r#"git = "ssh://me@box/~/code/sunzi.git" }"#)]
#[case::a_folder_becomes_absolute("--path a\"b", r#"a"b', def"#)]
#[cfg(unix)]
fn the_dependency_is_the_one_asked_for(#[case] option: &str, #[case] dependency: &str) {
    let home = Home::empty();
    home.write("a\"b/Cargo.toml", "[package]\nname = \"sunzi\"\n");
    home.sunzi(&format!("init my/advent {option}")).answer();
    let manifest = home.read("my/advent/Cargo.toml");
    assert!(manifest.contains(dependency) && !manifest.contains("path = \"a"), "{manifest}");
}

#[rstest]
#[case::a_folder("--path sunzi", true)]
#[case::a_local_url("--git file:///sunzi", true)]
#[case::a_public_url("--git https://example.org/s.git", false)]
fn a_dependency_that_stays_behind_is_noted(#[case] option: &str, #[case] is_noted: bool) {
    let home = Home::empty();
    home.write("sunzi/Cargo.toml", "[package]\nname = \"sunzi\"\n");
    let init = home.sunzi(&format!("init advent {option}"));
    init.says(0, "");
    assert_eq!(init.err.contains("public git address"), is_noted, "{}", init.err);
}

#[rstest]
#[case::a_folder_with_files("init full", "full has files in it")]
#[case::a_file("init full/mine", "cannot use full/mine")]
#[case::below_a_file("init full/mine/a/b", "cannot make full/mine")]
#[case::no_sunzi_there("init new --path full", "has no Cargo.toml of Sunzi")]
#[case::no_url("init new --git sunzi", "takes a URL")]
#[case::no_such_year("init new --year 2014", "2015..=2099")]
#[case::a_day_outside_any_repository("new 2020 1", "`sunzi init DIR`")]
fn a_refusal_leaves_nothing_behind(#[case] words: &str, #[case] message: &str) {
    let home = Home::empty();
    home.write("full/mine", "kept");
    home.sunzi(words).says(2, message);
    assert_eq!(fs::read_dir(home.path("")).unwrap().count(), 1);
    assert_eq!(home.read("full/mine"), "kept");
}

#[test]
fn a_new_git_repository_keeps_its_files() {
    let home = Home::empty();
    for name in [".git/HEAD", "README.md", "LICENSE", ".gitignore"] {
        home.write(name, "mine");
    }
    home.sunzi("init --git https://example.org/s").answer();
    assert_eq!([home.read("README.md"), home.read("LICENSE")], ["mine", "mine"]);
    assert!(home.read(".gitignore").starts_with("mine\n/target/"));
}

#[rstest]
fn a_year_has_four_digits(
    #[values("new 23 10", "new 23 1", "run 23 10", "submit 23 10 1")] words: &str,
) {
    Home::repository().sunzi(words).says(2, "23 is not a year; a year has four digits");
}

#[rstest]
#[case::before_the_file_was_written(false)]
#[case::before_the_day_was_listed(true)]
fn an_interrupted_day_is_finished(#[case] was_written: bool) {
    let (home, whole) = (Home::repository(), Home::repository());
    whole.sunzi("new 2019 5").answer();
    let code = whole.read("src/y2019/day05.rs");
    home.write("src/y2019/day05.rs", if was_written { &code } else { "" });
    home.sunzi("new 2019 5").answer();
    for name in ["src/y2019/day05.rs", "src/y2019/mod.rs", "src/lib.rs"] {
        assert_eq!(home.read(name), whole.read(name));
    }
}

#[rstest]
#[case::a_folder_of_the_days_name("src/y2019/day05/mod.rs", "mine", "day05/mod.rs already exists")]
#[case::a_year_written_out(
    "src/lib.rs",
    "sunzi::days! { cargo_aoc = 2019; }\nmod y2019 {}",
    "move its code"
)]
fn code_that_is_in_the_way_is_left_alone(
    #[case] file: &str,
    #[case] code: &str,
    #[case] why: &str,
) {
    let home = Home::repository();
    home.write(file, code);
    home.sunzi("new 2019 5").says(2, why);
    assert!(home.read(file) == code && !home.path("src/y2019/day05.rs").exists());
}

#[test]
fn days_are_listed_in_order_and_cargo_aoc_follows_the_last() {
    let home = Home::repository();
    home.write("templates/day.rs", "// __YEAR__/__DAY__\n");
    home.write("input/2020/day13.example.txt", "mine");
    for date in ["2025 2", "2020 13", "2025 1", "2020 09"] {
        home.sunzi(&format!("new {date}")).answer();
    }
    let list = "    cargo_aoc = 2020;\n    2020: y2020::day09,\n    2020: y2020::day13,\n    \
                2025: y2025::day01,\n    2025: y2025::day02,\n}\n\npub mod y2020;\npub mod y2025;\n";
    assert!(home.read("src/lib.rs").ends_with(list), "{}", home.read("src/lib.rs"));
    let module = r#"//! Advent of Code 2025.

#[cfg(any(day = "all", day = "2025/1"))]
pub mod day01;
#[cfg(any(day = "all", day = "2025/2"))]
pub mod day02;
"#;
    assert_eq!(home.read("src/y2025/mod.rs"), module);
    assert_eq!(home.read("src/y2020/day09.rs"), "// 2020/9\n");
    assert_eq!(home.read("input/2020/day13.example.txt"), "mine");
    home.sunzi("new 2020 13").says(2, "src/y2020/day13.rs already exists");
    home.sunzi("new 2025 13").says(2, "from 1 to 12");
}

#[rstest]
#[case::christmas("2024 25", "y2024/day25", false)]
#[case::the_last_of_twelve("2025 12", "y2025/day12", false)]
#[case::an_earlier_twelfth("2024 12", "y2024/day12", true)]
fn a_years_last_day_has_one_part(#[case] date: &str, #[case] file: &str, #[case] has_two: bool) {
    let home = Home::repository();
    home.sunzi(&format!("new {date}")).answer();
    let code = home.read(&format!("src/{file}.rs"));
    assert_eq!((code.contains("fn part1"), code.contains("part2")), (true, has_two), "{code}");
}

#[test]
fn a_day_that_cannot_be_listed_is_taken_back() {
    let home = Home::repository();
    home.sunzi("new 2019 1").answer();
    let module = home.read("src/y2019/mod.rs");
    home.write("src/lib.rs", "sunzi::days! {}");
    for date in ["2019 2", "2021 1"] {
        home.sunzi(&format!("new {date}")).says(2, "src/lib.rs has no `cargo_aoc = YEAR;`");
    }
    assert_eq!(home.read("src/y2019/mod.rs"), module);
    for left in ["src/y2019/day02.rs", "input/2019/day2.example.txt", "src/y2021", "input/2021"] {
        assert!(!home.path(left).exists(), "{left}");
    }
}

#[test]
fn an_input_goes_where_cargo_aoc_looks() {
    let home = Home::repository();
    home.write("saved", "1\r\n");
    home.sunzi("download 2019 3 --from saved").answer();
    assert_eq!(home.read("input/2019/day3.txt"), "1\r\n");
}

#[test]
#[cfg(unix)]
fn from_a_folder_below_it_goes_there_too() {
    let home = Home::repository();
    let script =
        format!("cd '{}'; echo 1 | sunzi download 2019 3 --from -", home.path("src").display());
    crate::shell(&script).answer();
    assert_eq!(home.read("input/2019/day3.txt"), "1\n");
}

#[test]
fn an_ssh_address_gets_a_note() {
    Home::empty()
        .sunzi("init --git git@github.com:me/sunzi.git")
        .says(0, "cargo needs an ssh agent");
}
