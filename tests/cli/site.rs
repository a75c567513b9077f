//! `download` and `submit`, with a script in aoc-cli's place.

use crate::{home::Home, shell};
use rstest::rstest;
use std::fs;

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
    home.sunzi("submit 2020 13 2").says(1, "now 21, but 77 was accepted");
    assert_eq!(home.read("asked"), "submit --year 2020 --day 13 -- 2 77\n");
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
