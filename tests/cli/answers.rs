//! `run --accept` and `check`, in a folder of their own.

use crate::home::Home;
use std::fs;

#[test]
fn answers_are_kept_checked_and_replaced_only_when_asked() {
    let home = Home::with_input("14\n7,13");
    home.sunzi("check").says(0, "no answers yet");
    home.sunzi("run 2020 13 --accept --part 1").says(0, "kept the answers");
    fs::write(home.file("day13.answers.txt"), format!("# mine\r\n{}", home.kept())).unwrap();
    home.sunzi("run 2020 13 --accept").says(0, "kept the answers");
    assert_eq!(home.kept(), "# mine\nPart 1: 0\nPart 2: 77\n");
    assert!(home.sunzi("check").answer().contains("s  ok: 77\n"));

    fs::write(home.file("day13.txt"), "14\n7,11").unwrap();
    let check = home.sunzi("check");
    assert!(
        check.status == 1
            && check.out.contains("DIFFERS: now 21, but 77 was kept; the input has changed since")
    );
    home.sunzi("run 2020 13 --accept").says(2, "another answer to part 2, 77");
    assert!(home.kept().ends_with("77\n"));
    home.sunzi("run 2020 13 --accept --replace").says(0, "kept the answers");
    assert_eq!(home.kept(), "# mine\nPart 1: 0\nPart 2: 21\n");
}

#[test]
fn only_the_answers_to_the_personal_input_are_kept() {
    let home = Home::with_input("14\n7,13");
    home.sunzi("run 2019 12 --accept").says(2, "--accept needs your own input");
    home.sunzi("run 2020 13 - --accept").says(2, "cannot be used with");
    home.sunzi("run 2020 13 --set steps=1 --accept").says(2, "cannot be used with");
}

#[test]
fn what_cannot_be_checked_fails_and_is_left_alone() {
    let home = Home::with_input("14\n7,13");
    fs::write(home.file("day13.answers.txt"), "77\n").unwrap();
    fs::write(home.file("day26.answers.txt"), "Part 1: 5\n").unwrap();
    home.sunzi("run 2020 13 --accept --replace").says(2, "line 1, column 1: expected `Part 1");
    assert_eq!(home.kept(), "77\n");
    let check = home.sunzi("check");
    assert!(check.status == 2 && check.out.contains("FAILED: there is no solver for 2020 day 26"));
}

#[test]
fn no_file_of_answers_is_passed_over() {
    let home = Home::with_input("14\n7,13");
    fs::write(home.file("day13.answers.txt"), "# later\n").unwrap();
    home.sunzi("check").says(2, "1 of the kept answers");
    fs::write(home.file("day08.answers.txt"), "Part 1: 5\n").unwrap();
    home.sunzi("check").says(2, "day08.answers.txt: name it as in");
}

#[test]
fn a_comment_after_an_answer_is_no_difference_and_stays() {
    let home = Home::with_input("14\n7,13");
    fs::write(home.file("day13.answers.txt"), "part 1: 0 # confirmed\nPart 2: 7  # too low\n")
        .unwrap();
    let check = home.sunzi("check").out;
    assert!(check.contains("ok: 0\n") && check.contains("now 77, but 7 was kept"), "{check}");
    home.sunzi("run 2020 13 --accept --replace").says(0, "kept the answers");
    assert_eq!(home.kept(), "part 1: 0 # confirmed\nPart 2: 77  # too low\n");
}

#[test]
#[cfg(unix)]
fn a_private_file_stays_private() {
    use std::os::unix::fs::PermissionsExt;
    let home = Home::with_input("14\n7,13");
    let path = home.file("day13.answers.txt");
    fs::write(&path, "").unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o600)).unwrap();
    home.sunzi("run 2020 13 --accept").says(0, "kept the answers");
    assert_eq!(fs::metadata(&path).unwrap().permissions().mode() & 0o777, 0o600);
}

#[test]
fn two_runs_at_once_keep_both_answers() {
    for _ in 0..20 {
        let home = &Home::with_input("14\n7,13");
        std::thread::scope(|scope| {
            for part in 1..=2 {
                scope.spawn(move || {
                    home.sunzi(&format!("run 2020 13 --accept --part {part}")).answer()
                });
            }
        });
        assert_eq!(home.kept().lines().count(), 2);
    }
}

#[test]
fn the_example_is_read_though_an_input_is_there() {
    let home = Home::with_input("14\n7,13");
    assert_eq!(home.sunzi("run 2020 13 --example").answer(), "Part 1: 295\nPart 2: 1068781\n");
    home.write("inputs/2020/day13-2.example.txt", "14\n7,11");
    assert_eq!(home.sunzi("run 2020 13 --example 2 --part 2").answer(), "21\n");
    for words in ["--example 2020 13", "2020 --example 13", "2020 13 --example 1"] {
        assert_eq!(home.sunzi(&format!("run {words} --part 1")).answer(), "295\n");
    }
    home.sunzi("run 2020 13 --example 3").says(2, "day13-3.example.txt");
    home.sunzi("run 2020 13 --example --accept").says(2, "cannot be used with");
}

#[test]
fn a_check_can_take_one_year_and_ends_with_the_total() {
    let home = Home::with_input("14\n7,13");
    home.sunzi("run 2020 13 --accept").answer();
    home.write("inputs/personal/2016/day1.answers.txt", "Part 1: 5\n");
    let table = home.sunzi("check 2020").answer();
    let last = table.lines().nth(3).unwrap();
    assert!(last.starts_with("Total ") && last.contains("slowest day is 2020/13"), "{table}");
    assert!(home.sunzi("check").out.contains("FAILED: there is no solver for 2016 day 1"));
    home.sunzi("check 2019").says(0, "2019 has no answers yet");
    home.sunzi("check 1999").says(2, "the year must be from 2015");
    for words in ["check 2020 13", "check 2020/13"] {
        assert_eq!(home.sunzi(words).answer().lines().count(), 4);
    }
}

#[test]
fn a_folder_in_the_checkout_has_the_checkouts_inputs() {
    let home = Home::with_input("14\n7,13");
    home.write("src/puzzles/registry.rs", "");
    home.sunzi_in("src", "run 2020 13 --accept").says(0, "read ../inputs/personal/2020/day13.txt");
    assert!(home.sunzi_in("src/puzzles", "check").answer().contains("ok: 77"));
}

#[test]
fn a_day_that_sunzi_lacks_points_to_init() {
    Home::empty().sunzi("run 2016 1").says(2, "`sunzi init DIR`");
}

#[rstest::rstest]
#[case::a_comment_with_dots("Part 1: -5 # ...phew", "DIFFERS: now 0, but -5 was kept")]
#[case::no_answer("Part 1:\nPart 2: 77", "\n2020/13     2")]
#[case::a_comment_alone("Part 1: # later\nPart 2: 77", "\n2020/13     2")]
fn answers_may_be_kept_by_hand(#[case] text: &str, #[case] first_row: &str) {
    let home = Home::with_input("14\n7,13");
    home.write("inputs/personal/2020/day13.answers.txt", text);
    let table = home.sunzi("check").out;
    assert!(table.contains(first_row) && table.lines().count() == 3, "{table}");
}
