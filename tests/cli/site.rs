//! `download` and `submit`, with a script in aoc-cli's place.

use crate::{home::Home, shell};
use rstest::rstest;
use std::fs;

const VERDICTS: &str = "inputs/personal/2020/day13.verdicts.txt";
const RIGHT: &str = "That's the right\nanswer! More words.";

/// The stand-in writes its arguments to `asked`, and then runs the script.
fn with_a_stand_in(input: &str, script: &str) -> Home {
    let home = Home::with_input(input);
    home.install("aoc", &format!("echo \"$*\" >> asked\n{script}"));
    home
}

/// Like aoc-cli, it exits 0 whatever the site says.
fn replying(input: &str, reply: &str) -> Home {
    with_a_stand_in(input, &format!("echo \"{reply}\""))
}

#[test]
fn a_right_answer_is_kept_and_not_sent_twice() {
    let home = replying("14\n7,13", RIGHT);
    home.sunzi("submit 2020 13 2").says(0, "kept the answers");
    assert_eq!(home.kept(), "Part 2: 77\n");
    home.sunzi("submit 2020 13 2").says(0, "not sent again");
    home.write("inputs/personal/2020/day13.txt", "14\n7,11");
    home.sunzi("submit 2020 13 2").says(1, "now 21, but the site has said that 77 is right");
    assert_eq!(home.read("asked"), "submit --year 2020 --day 13 -- 2 77\n");
}

const TOO_HIGH: &str = "That's not the right answer; your answer is too high.";
const OTHER_LEVEL: &str = "You don't seem to be solving the right level.";

#[test]
fn an_answer_that_was_only_kept_is_still_sent() {
    let home = replying("14\n7,13", RIGHT);
    home.sunzi("run 2020 13 --accept").answer();
    home.sunzi("submit 2020 13").says(0, "chose part 1");
    home.sunzi("submit 2020 13").says(0, "chose part 2");
    home.sunzi("submit 2020 13").says(0, "has all its stars");
    assert_eq!(home.read("asked").lines().count(), 2);
    assert_eq!(home.read(VERDICTS), "Part 1: 0 is right\nPart 2: 77 is right\n");
    assert_eq!(home.kept(), "Part 1: 0\nPart 2: 77\n");
}

#[test]
fn a_kept_answer_that_the_site_rejects_gives_way() {
    let home = replying("14\n7,13", TOO_HIGH);
    home.sunzi("run 2020 13 --accept").answer();
    home.sunzi("submit 2020 13 2").says(1, "77 is too high");
    home.write("inputs/personal/2020/day13.txt", "14\n7,11");
    home.install("aoc", &format!("echo \"{RIGHT}\""));
    home.sunzi("submit 2020 13 2").says(0, "kept the answers");
    assert_eq!(home.kept(), "Part 1: 0\nPart 2: 21\n");
}

/// Part 2's answer is 77.
#[rstest]
#[case::the_same("Part 2: 77 is too high", Some("77 is too high"))]
#[case::higher_still("Part 2: 76 is too high", Some("76 is too high, and so is 77"))]
#[case::lower_still("Part 2: 100 is too low", Some("100 is too low, and so is 77"))]
#[case::wrong("# Mine.\r\npart 2: 77 is wrong # twice\r\n", Some("77 is wrong"))]
#[case::another_is_right(
    "Part 2: 78 is right",
    Some("now 77, but the site has said that 78 is right")
)]
#[case::the_first_parts("Part 1: 77 is right", Some("part 1's answer"))]
#[case::between("Part 2: 100 is too high\nPart 2: 9 is too low\nPart 2: x is wrong", None)]
#[case::of_the_other_part("Part 1: 77 is too high", None)]
fn what_is_known_to_be_wrong_needs_force(#[case] verdicts: &str, #[case] why: Option<&str>) {
    let home = replying("14\n7,13", RIGHT);
    home.write(VERDICTS, verdicts);
    let (run, submit) = (home.sunzi("run 2020 13"), home.sunzi("submit 2020 13 2"));
    assert_eq!(run.err.contains("note: part 2: "), why.is_some(), "{run:?}");
    if let Some(why) = why {
        run.says(0, why);
        submit.says(1, why);
        assert!(!home.path("asked").exists());
        home.sunzi("submit 2020 13 2 --force").answer();
    }
    assert_eq!(home.kept(), "Part 2: 77\n");
    assert!(home.read(VERDICTS).starts_with(&verdicts.replace('\r', "")));
}

#[test]
fn part_1s_answer_is_not_sent_for_part_2_though_none_was_kept() {
    let home = replying("14\n7,x", RIGHT);
    home.sunzi("submit 2020 13 2").says(1, "part 1's answer");
    assert!(!home.path("asked").exists());
}

#[test]
fn a_run_remarks_on_an_answer_that_is_not_the_kept_one() {
    let home = Home::with_input("14\n7,13");
    home.write("inputs/personal/2020/day13.answers.txt", "Part 2: 78");
    home.sunzi("run 2020 13").says(0, "part 2: now 77, but 78 was kept");
    assert!(!home.sunzi("run 2020 13 --example").err.contains("78"));
}

#[test]
fn a_star_that_was_won_elsewhere_is_remembered() {
    let home = replying("14\n7,13", OTHER_LEVEL);
    home.sunzi("submit 2020 13").says(2, "part 1 has its star already");
    home.sunzi("submit 2020 13").says(2, "chose part 2");
}

#[test]
fn a_damaged_file_of_verdicts_is_left_alone() {
    let home = replying("14\n7,13", RIGHT);
    home.write(VERDICTS, "\nPart 1: 5 is odd");
    home.sunzi("submit 2020 13 1").says(2, "day13.verdicts.txt: line 2, column 1: expected");
    assert_eq!(home.read(VERDICTS), "\nPart 1: 5 is odd");
}

#[test]
fn a_copy_of_a_second_example_is_not_sent() {
    let home = replying("14\n7,13", RIGHT);
    home.write("inputs/2020/day13-2.example.txt", "14\r\n7,13\r\n");
    home.sunzi("submit 2020 13 2").says(2, "the text of the example");
    assert!(!home.path("asked").exists());
}

#[rstest]
fn a_failed_download_is_no_input(
    #[values("", "Please log in.", "404 Not Found", "<html>500</html>")] text: &str,
) {
    let home = with_a_stand_in(text, r#"echo "Please log in." > "$8""#);
    home.write("bad", text);
    home.write("good", "14\n7,13");
    for words in ["run 2020 13", "submit 2020 13 1"] {
        home.sunzi(words).says(2, "day13.txt: th");
    }
    home.sunzi("download 2020 13 --from bad").says(2, "bad: th");
    home.sunzi("download 2020 13").says(2, "\"please log in\" reply");
    assert_eq!(home.read("inputs/personal/2020/day13.txt"), text);
    home.sunzi("download 2020 13 --from good").answer();
    assert_eq!(home.sunzi("run 2020 13 --part 2").answer(), "77\n");
}

#[rstest]
#[case::a_download("download 2021 99 --from bin/aoc", "from 1 to 25")]
#[case::a_short_year("download 21 99 --from bin/aoc", "a year has four digits")]
#[case::a_thirteenth_day("submit 2025 13 1", "from 1 to 12 in 2025")]
fn a_date_must_have_a_puzzle(#[case] words: &str, #[case] message: &str) {
    replying("", RIGHT).sunzi(words).says(2, message);
}

#[rstest]
#[case::wrong("That's not the right answer; too low.", 1)]
#[case::a_wait("You gave an answer too recently. 30s left.", 2)]
#[case::another_level("You don't seem to be solving the right level.", 2)]
#[case::nothing("", 2)]
fn no_other_answer_is_kept(#[case] reply: &str, #[case] status: i32) {
    let home = replying("14\n7,13", reply);
    home.sunzi("submit 2020 13 1").says(status, &format!("the site says: {reply}"));
    assert!(!home.file("day13.answers.txt").exists());
}

#[rstest]
#[case::no_input("14\n7,13", "2019 12 1", "needs your own input")]
#[case::a_copy_of_the_example(
    "939\r\n7,13,x,x,59,x,31,19\r\n",
    "2020 13 1",
    "the text of the example"
)]
#[case::a_copy_of_the_sample(include_str!("../../inputs/2020/day13.txt"), "2020 13 1", "the example")]
#[case::no_answer("7,13", "2020 13 1", "no timestamp")]
fn nothing_is_sent(#[case] input: &str, #[case] words: &str, #[case] message: &str) {
    let home = replying(input, RIGHT);
    home.sunzi(&format!("submit {words}")).says(2, message);
    assert!(!home.path("asked").exists());
}

#[test]
fn a_download_overwrites_nothing() {
    let home = with_a_stand_in("mine", r#"echo whole > "$8""#);
    home.sunzi("download 2016 15").answer();
    assert_eq!(home.read("inputs/personal/2016/day15.txt"), "whole\n");
    assert!(
        home.read("asked").starts_with("download --input-only --year 2016 --day 15 --input-file")
    );
    home.sunzi("download 2020 13").says(2, "already exists");
    assert_eq!(home.read("inputs/personal/2020/day13.txt"), "mine");
}

#[rstest]
#[case::half_of_it(r#"echo half > "$8"; exit 1"#, "could not download")]
#[case::nothing("", "saved nothing")]
fn a_failed_download_leaves_nothing(#[case] script: &str, #[case] message: &str) {
    let home = with_a_stand_in("", script);
    home.sunzi("download 2016 15").says(2, message);
    assert!(!home.path("inputs/personal/2016").exists());
}

#[test]
fn a_full_disk_leaves_nothing() {
    let home = Home::empty();
    home.write("long", &"1".repeat(5000));
    let full = format!("cd '{}'; trap '' XFSZ; ulimit -f 1", home.path("").display());
    shell(&format!("{full}; sunzi download 2020 1 --from long")).says(2, "cannot write");
    shell(&format!("{full}; ulimit -f 0; sunzi init a/b")).says(2, "cannot write");
    assert_eq!(fs::read_dir(home.path("")).unwrap().count(), 1);
}

#[test]
fn without_aoc_cli_it_says_how_to_get_it() {
    Home::empty().sunzi("download 2020 1").says(2, "cargo install aoc-cli");
}
