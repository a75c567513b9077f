//! `upgrade`, on the repositories in tests/released. CI also builds and checks them afterwards.

use crate::home::Home;
use rstest::rstest;
use std::collections::BTreeMap;
use std::{fs, path::Path};

const UPGRADE: &str = "upgrade --git https://example.org/new";

/// Every file below a folder, by its path from there.
fn files_in(folder: &Path) -> BTreeMap<String, String> {
    let mut files = BTreeMap::new();
    for entry in folder.read_dir().unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() {
            files.extend(
                files_in(&entry.path())
                    .into_iter()
                    .map(|(inner, text)| (format!("{name}/{inner}"), text)),
            );
        } else {
            files.insert(name, fs::read_to_string(entry.path()).unwrap());
        }
    }
    files
}

fn of_format(format: u8) -> Home {
    let home = Home::empty();
    for (name, text) in files_in(Path::new(&format!("tests/released/repository-{format}"))) {
        home.write(
            &name.replace("manifest.toml", "Cargo.toml").replace("gitignore", ".gitignore"),
            &text,
        );
    }
    home
}

/// The user's files, without Sunzi's copies.
fn files_of(home: &Home) -> BTreeMap<String, String> {
    files_in(&home.path("")).into_iter().filter(|(name, _)| !name.starts_with(".sunzi/")).collect()
}

#[rstest]
fn an_old_repository_is_sent_to_the_upgrade(#[values(3, 4)] format: u8) {
    let home = of_format(format);
    for command in ["new", "download", "read", "run", "test", "submit", "check", "time", "list"] {
        home.sunzi(command).says(2, "run `sunzi upgrade`");
    }
    assert_eq!(files_of(&home), files_of(&of_format(format)));
}

#[rstest]
fn what_is_stored_stays_and_what_is_replaced_has_a_copy(#[values(3, 4, 5)] format: u8) {
    let (home, fresh) = (of_format(format), Home::repository());
    let before = files_of(&home);
    let report = home.sunzi(UPGRADE).answer();
    let after = files_of(&home);
    for (name, text) in before.iter().filter(|&(name, text)| after[name] != *text) {
        assert!(!name.starts_with("input/") && !name.starts_with("src/y2025/day"), "{name}");
        assert_eq!(home.read(&format!(".sunzi/before-upgrade-1/{name}")), *text);
        assert!(report.contains(&format!("Replaced {name};")), "{report}");
    }
    for name in [
        "build.rs",
        "justfile",
        ".cargo/config.toml",
        "src/main.rs",
        "templates/day.rs",
        "templates/day.txt",
        ".github/workflows/check.yml",
    ] {
        assert_eq!(home.read(name), fresh.read(name), "{name}");
    }
    assert_eq!(home.read("README.md"), fresh.read("README.md").replace("2019", "2025"));
    assert!(
        after["src/y2020/mod.rs"].contains("day = \"2020/13\"")
            && after["src/lib.rs"].contains("some_days")
    );
    assert!(after[".gitignore"].contains("!/input/*/*.example.answers.txt"));
    assert!(!home.sunzi(UPGRADE).answer().contains("Replaced"));
    assert_eq!(files_of(&home), after);
}

#[test]
fn an_upgrade_that_stopped_at_any_file_is_finished() {
    let (old, whole) = (files_of(&of_format(3)), of_format(3));
    let report = whole.sunzi(UPGRADE).answer();
    let changed: Vec<_> = report.lines().filter_map(|line| line.split([' ', ';']).nth(1)).collect();
    for done in 0..changed.len() - 1 {
        let home = of_format(3);
        changed[..done].iter().for_each(|name| home.write(name, &whole.read(name)));
        home.sunzi("read").says(2, "run `sunzi upgrade`");
        home.sunzi(UPGRADE).answer();
        assert!(files_of(&home) == files_of(&whole) && files_of(&home) != old, "{done}");
    }
}

#[rstest]
#[case::the_small_package(
    r#"sunzi = { package = "sunzi-day", git = "x", rev = "1" } # mine"#,
    r#"sunzi = { package = "sunzi-day", git = "https://example.org/new" } # mine"#
)]
#[case::the_full_crate(
    r#"sunzi = { path = "x", default-features = false }"#,
    r#"sunzi = { default-features = false, git = "https://example.org/new" }"#
)]
#[case::a_table(
    "[dependencies.sunzi]\r\n# Mine.\r\ngit = 'x' # too\r\nbranch = 'b'",
    "[dependencies.sunzi]\r\n# Mine.\r\ngit = \"https://example.org/new\" # too"
)]
fn only_the_source_of_the_dependency_changes(#[case] old: &str, #[case] new: &str) {
    let manifest = |line| {
        format!(
            "# Mine.\r\n[dependencies]\r\nregex = '1' # too\r\n{line}\r\n\r\n[features]\r\nfast = []\r\n"
        )
    };
    let home = of_format(5);
    home.write("Cargo.toml", &manifest(old));
    home.write("Cargo.lock", "[[package]]\nname = 'regex'\n[[package]]\nname = 'sunzi-day'\n");
    home.sunzi(UPGRADE).answer();
    assert_eq!(home.read("Cargo.toml"), manifest(new));
    assert_eq!(home.read("Cargo.lock"), "[[package]]\nname = 'regex'\n");
}

#[rstest]
#[case::without_big_integers(3, true)]
#[case::with_them(4, false)]
fn an_old_repository_gets_the_small_package_if_that_will_do(
    #[case] format: u8,
    #[case] is_small: bool,
) {
    let home = of_format(format);
    home.sunzi(UPGRADE).answer();
    let manifest = home.read("Cargo.toml");
    assert_eq!(manifest.contains("sunzi-day"), is_small, "{manifest}");
    assert!(!manifest.contains("\"runner\"") && manifest.contains(r#"default = ["cargo-aoc"]"#));
}

#[rstest]
fn an_edited_text_stays(
    #[values(3, 5)] format: u8,
    #[values("templates/day.rs", "README.md")] name: &str,
) {
    let home = of_format(format);
    home.write(name, "// Mine.");
    assert!(home.sunzi(UPGRADE).answer().contains(&format!("Left {name} as you edited it")));
    assert_eq!(home.read(name), "// Mine.");
}

#[test]
fn examples_answers_leave_the_pages() {
    let home = of_format(5);
    home.write("input/pages/2025/day9.example.answers.txt", "Part 1: 3");
    home.write("input/pages/2020/day13.example.answers.txt", "Part 1: unused");
    let counted = home.read("input/2020/day13.example.answers.txt");
    home.sunzi("read").says(2, "run `sunzi upgrade`");
    home.sunzi(UPGRADE).answer();
    assert_eq!(home.read("input/2025/day9.example.answers.txt"), "Part 1: 3");
    assert_eq!(home.read("input/2020/day13.example.answers.txt"), counted);
    assert_eq!(
        home.read(".sunzi/before-upgrade-1/input/pages/2020/day13.example.answers.txt"),
        "Part 1: unused"
    );
    assert!(!home.sunzi("read").err.contains("upgrade"));
}

#[test]
fn a_day_that_needs_a_person_is_named() {
    of_format(4).sunzi(UPGRADE).says(0, "src/y2025/day01.rs may use a name that is gone");
}
