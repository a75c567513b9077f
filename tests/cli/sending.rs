//! `submit`, and the record of answers that it shares with `run`, `check` and `list`.

use crate::home::Home;
use crate::stand_in::Mishap;
use rstest::rstest;
use std::fs;

const INPUT: &str = "inputs/personal/2020/day13.txt";
const VERDICTS: &str = "inputs/personal/2020/day13.verdicts.txt";
const STATE: &str = "inputs/personal/2020/day13.state.txt";
const PARTS: [&str; 2] = ["<p>One.</p>", "<p>Two.</p>"];

/// The day gives 0 and 77. The site wants these answers, and has given so many stars.
fn buses(answers: [&str; 2], stars: usize) -> Home {
    let home = Home::with_input("14\n7,13");
    home.publish((2020, 13), PARTS, "", &answers);
    home.give_stars(stars);
    home
}

#[test]
fn a_right_answer_is_kept_and_not_sent_twice() {
    let home = buses(["0", "77"], 1);
    home.sunzi("submit 2020 13 --part 2").says(0, "kept the answers");
    assert_eq!(home.kept(), "Part 2: 77\nPart 1: 0\n");
    home.sunzi("submit 2020 13 2").says(0, "not sent again");
    home.sunzi("submit 2020 13 1 --part 2").says(2, "give the part once");
    assert_eq!(home.site.posted(), ["level=2&answer=77"]);
    assert!(home.sunzi("list").answer().contains("bus schedule  **\n"));
}

#[test]
fn an_answer_that_was_only_kept_is_still_sent() {
    let home = buses(["0", "77"], 0);
    home.sunzi("run 2020 13 --accept").answer();
    home.sunzi("submit 2020 13").says(0, "chose part 1");
    home.sunzi("submit 2020 13").says(0, "chose part 2");
    home.sunzi("submit 2020 13").says(0, "has all its stars");
    assert_eq!(home.site.posted().len(), 2);
    assert_eq!(home.read(VERDICTS), "Part 1: 0 is right\nPart 2: 77 is right\n");
    assert_eq!(home.kept(), "Part 1: 0\nPart 2: 77\n");
}

#[test]
fn a_kept_answer_that_the_site_rejects_fails_the_check_and_gives_way() {
    let home = buses(["0", "21"], 1);
    home.sunzi("run 2020 13 --accept").answer();
    home.sunzi("submit 2020 13 2").says(1, "77 is too high");
    let check = home.sunzi("check");
    assert!(
        check.status == 1 && check.out.contains("the site has said that 77 is too high"),
        "{check:?}"
    );
    home.let_time_pass(STATE);
    home.sunzi("submit 2020 13 2 --answer 21").says(0, "kept the answers");
    assert_eq!(home.kept(), "Part 1: 0\nPart 2: 21\n");
}

#[test]
fn the_sites_word_counts_for_more_than_a_replaced_answer() {
    let home = buses(["0", "76"], 1);
    home.sunzi("submit 2020 13 2 --answer 76").answer();
    home.sunzi("run 2020 13 --accept --replace").says(0, "76 is right");
    let check = home.sunzi("check");
    assert!(
        check.status == 1 && check.out.contains("now 77, but the site has said that 76 is right"),
        "{check:?}"
    );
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
#[case::between("Part 2: 100 is too high\nPart 2: 9 is too low\nPart 2: x y is wrong", None)]
#[case::of_the_other_part("Part 1: 77 is too high", None)]
fn what_is_known_to_be_wrong_needs_force(#[case] verdicts: &str, #[case] why: Option<&str>) {
    let home = buses(["0", "77"], 1);
    home.write(VERDICTS, verdicts);
    let (run, submit) = (home.sunzi("run 2020 13"), home.sunzi("submit 2020 13 2"));
    assert_eq!(run.err.contains("✗ "), why.is_some(), "{run:?}");
    if let Some(why) = why {
        run.says(0, why);
        submit.says(1, why);
        assert!(home.site.posted().is_empty());
        home.sunzi("submit 2020 13 2 --force").answer();
    }
    assert!(home.kept().starts_with("Part 2: 77\n"));
    assert!(home.read(VERDICTS).starts_with(verdicts));
}

#[test]
fn a_run_remarks_on_an_answer_that_is_not_the_kept_one() {
    let home = Home::with_input("14\n7,13");
    home.write("inputs/personal/2020/day13.answers.txt", "Part 2: 78");
    home.sunzi("run 2020 13").says(0, "✗ now 77, but 78 was kept");
    assert!(!home.sunzi("run 2020 13 --example").err.contains("78"));
}

#[rstest]
#[case::the_same_answer("0", 0, "which is yours too")]
#[case::another_answer("5", 1, "for the answer 5, and yours differs")]
fn a_part_that_was_solved_in_the_browser_is_kept_and_compared(
    #[case] first: &str,
    #[case] status: i32,
    #[case] words: &str,
) {
    let home = buses([first, "77"], 1);
    home.sunzi("submit 2020 13").says(status, words);
    assert_eq!(home.kept(), format!("Part 1: {first}\n"));
    home.sunzi("submit 2020 13").says(0, "chose part 2");
}

#[test]
fn part_2_is_not_judged_before_part_1() {
    let home = buses(["0", "77"], 0);
    home.sunzi("submit 2020 13 2").says(2, "part 2 is not open");
    assert!(!home.path(VERDICTS).exists());
}

#[test]
fn of_two_that_overlap_one_sends() {
    for (right, status) in [("0", 0), ("5", 1)].repeat(5) {
        let home = &buses([right, "77"], 0);
        std::thread::scope(|scope| {
            for _ in 0..2 {
                scope.spawn(|| home.sunzi("submit 2020 13 1").says(status, ""));
            }
        });
        assert_eq!(home.site.posted().len(), 1);
    }
}

#[test]
#[cfg(unix)]
fn nothing_is_sent_that_cannot_be_recorded() {
    let home = buses(["0", "77"], 0);
    let place =
        format!("cd '{}'; export SUNZI_SITE={}", home.path("").display(), home.site.address);
    let cookie = crate::stand_in::COOKIE;
    crate::shell(&format!(
        "{place} ADVENT_OF_CODE_SESSION={cookie}; trap '' XFSZ; ulimit -f 0; sunzi submit 2020 13"
    ))
    .says(2, "nothing was sent");
    assert!(home.site.posted().is_empty());
}

#[test]
fn after_a_kill_the_page_says_what_became_of_the_answer() {
    let home = buses(["0", "77"], 0);
    home.site.state().mishap = Some(Mishap::Silence);
    let quiet = std::process::Stdio::null;
    let mut first =
        home.command("", "submit 2020 13").stdout(quiet()).stderr(quiet()).spawn().unwrap();
    while home.site.posted().is_empty() && first.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    first.kill().unwrap();
    first.wait().unwrap();
    home.sunzi("submit 2020 13").says(0, "0 may have gone out for part 1");
    assert_eq!((home.site.posted().len(), home.kept()), (1, "Part 1: 0\n".into()));
}

#[test]
fn a_right_answer_whose_reply_is_cut_off_is_found_on_the_page() {
    let home = buses(["0", "77"], 0);
    home.site.state().mishap = Some(Mishap::CutOff);
    home.sunzi("submit 2020 13").says(0, "0 may have gone out");
    assert_eq!((home.site.posted().len(), home.kept()), (1, "Part 1: 0\n".into()));
}

#[rstest]
fn after_an_unknown_reply_the_page_is_read_before_anything_is_sent(
    #[values(Mishap::Says("Something new."), Mishap::Status(502))] mishap: Mishap,
) {
    let home = buses(["0", "77"], 0);
    home.site.state().mishap = Some(mishap);
    home.sunzi("submit 2020 13").says(2, "0 may have gone out, but the page shows no star");
    home.sunzi("submit 2020 13").says(0, "0 may have gone out for part 1");
    let methods: Vec<_> = home.site.state().requests.iter().map(|it| it[..1].to_owned()).collect();
    assert_eq!(methods, ["P", "G", "G", "P", "G"]);
}

#[test]
fn with_an_expired_cookie_nothing_is_recorded_and_no_redirect_is_followed() {
    let home = buses(["0", "77"], 0);
    home.site.state().has_expired = true;
    home.sunzi("submit 2020 13").says(2, "Save it in ADVENT_OF_CODE_SESSION");
    assert_eq!(home.site.state().requests.len(), 1);
    assert_eq!(fs::read_dir(home.file("")).unwrap().count(), 1);
}

#[test]
fn another_users_answer_points_to_another_account() {
    let home = buses(["0", "77"], 0);
    let words = "That's not the right answer.  Oddly, it's the right answer for someone else.";
    home.site.state().mishap = Some(Mishap::Says(words));
    home.sunzi("submit 2020 13").says(1, "your input or your cookie may be another account's");
    assert_eq!(home.read(VERDICTS), "Part 1: 0 is wrong\n");
}

#[test]
fn the_wait_that_the_site_names_is_honoured() {
    let home = buses(["5", "77"], 0);
    let words =
        "That's not the right answer.  This time, please wait 5 minutes before trying again.";
    home.site.state().mishap = Some(Mishap::Says(words));
    home.sunzi("submit 2020 13").says(1, "0 is wrong");
    let early = home.sunzi("submit 2020 13 --answer 5 --force");
    early.says(2, "`sunzi submit --wait` counts down");
    assert!(early.err.contains("another 4m ") || early.err.contains("another 5m "), "{early:?}");
    assert_eq!(home.site.posted().len(), 1);

    home.let_time_pass(STATE);
    home.site.state().mishap =
        Some(Mishap::Says("You gave an answer too recently.  You have 1s left to wait."));
    home.sunzi("submit 2020 13 --answer 5 --wait").says(0, "That's the right answer");
    assert_eq!(home.site.posted().len(), 3);
}

#[rstest]
fn any_answer_of_one_line_arrives_as_it_is(
    #[values("a&b+c%", "@file", "é \"x\"", "-5")] answer: &str,
) {
    let home = buses([answer, "77"], 0);
    assert!(
        home.command("", "submit 2020 13 --answer").arg(answer).output().unwrap().status.success()
    );
    assert_eq!(home.read(VERDICTS), format!("Part 1: {answer} is right\n"));
}

#[test]
fn every_command_says_that_the_input_has_changed() {
    let home = buses(["0", "5"], 0);
    home.sunzi("submit 2020 13").answer();
    home.sunzi("submit 2020 13").says(1, "77 is too high");
    home.let_time_pass(STATE);
    home.write(INPUT, "14\r\n7,13\r\n");
    home.sunzi("check").answer();
    home.write(INPUT, "15\n7,17");
    for words in ["run 2020 13", "check", "list", "submit 2020 13"] {
        let outcome = home.sunzi(words);
        assert!(format!("{outcome:?}").contains("the input has changed since"), "{outcome:?}");
    }
    assert_eq!(home.site.posted().len(), 2);

    home.publish((2020, 13), PARTS, "", &["34", "84"]);
    home.sunzi("submit 2020 13 1 --force").answer();
    home.sunzi("submit 2020 13").answer();
    assert_eq!(home.read(VERDICTS), "Part 1: 34 is right\nPart 2: 84 is right\n");
    assert!(
        fs::read_to_string(home.file("day13.verdicts.old-1.txt"))
            .unwrap()
            .contains("77 is too high")
    );
    assert!(home.kept().starts_with("# For an earlier input: Part 1: 0\n"));
}

#[test]
fn a_comment_in_another_code_page_keeps_its_bytes() {
    let (home, comment) = (buses(["0", "77"], 0), b"# \xef\xf0\xe8\xe2\xe5\xf2\n");
    fs::write(home.path(VERDICTS), comment).unwrap();
    home.sunzi("submit 2020 13").answer();
    assert_eq!(
        fs::read(home.path(VERDICTS)).unwrap(),
        [comment, &b"Part 1: 0 is right\n"[..]].concat()
    );
}

#[test]
fn a_damaged_file_of_verdicts_is_left_alone() {
    let home = buses(["0", "77"], 0);
    home.write(VERDICTS, "\nPart 1: 5 is odd");
    home.sunzi("submit 2020 13 1").says(2, "day13.verdicts.txt: line 2, column 1: expected");
    assert_eq!(home.read(VERDICTS), "\nPart 1: 5 is odd");
}

#[rstest]
#[case::no_input("14\n7,13", "2019 12 1", 2, "needs your own input")]
#[case::a_copy_of_the_example(
    "939\r\n7,13,x,x,59,x,31,19\r\n",
    "2020 13 1",
    2,
    "the text of the example"
)]
#[case::a_copy_of_a_second_example("15\n7,13", "2020 13 1", 2, "the text of the example")]
#[case::a_copy_of_the_sample(include_str!("../../inputs/2020/day13.txt"), "2020 13 1", 2, "the example")]
#[case::no_answer("7,13", "2020 13 1", 2, "no timestamp")]
#[case::part_1s_answer_though_none_was_kept("14\n7,x", "2020 13 2", 1, "part 1's answer")]
#[case::a_thirteenth_day("", "2025 13 1", 2, "from 1 to 12 in 2025")]
fn nothing_is_sent(
    #[case] input: &str,
    #[case] words: &str,
    #[case] status: i32,
    #[case] message: &str,
) {
    let home = Home::with_input(input);
    home.write("inputs/2020/day13-2.example.txt", "15\r\n7,13\r\n");
    home.sunzi(&format!("submit {words}")).says(status, message);
    assert!(home.site.state().requests.is_empty());
}

#[test]
fn a_built_in_days_answer_is_not_sent_from_a_repository_without_force() {
    let home = Home::repository();
    home.write("input/2020/day13.txt", "14\n7,13");
    home.publish((2020, 13), PARTS, "", &["0", "77"]);
    home.sunzi("submit 2020 13").says(1, "would not be your own");
    assert!(home.site.posted().is_empty());
    home.sunzi("submit 2020 13 --force").says(0, "That's the right answer");
}

#[test]
fn a_bare_submit_asks_for_the_date_if_another_day_was_run_last() {
    let home = Home::with_days(&["1", "2"]);
    home.sunzi("run 2").answer();
    home.sunzi("submit").says(2, "for 2019 day 2, but 2019 day 1 was edited last; give the date");
    assert!(home.site.posted().is_empty());
}

#[test]
fn an_answer_with_a_final_line_break_is_the_same_answer() {
    let home = Home::with_days(&[r#""7\n""#]);
    home.publish((2019, 1), PARTS, "", &["7", "8"]);
    home.sunzi("submit").answer();
    assert!(home.sunzi("check").answer().contains("ok: 7\n"));
}

#[test]
fn a_pictures_letters_are_shown_and_sent() {
    let home = Home::with_days(&[r#""@  @ @@@\n@  @  @\n@@@@  @\n@  @  @\n@  @  @\n@  @ @@@""#]);
    home.publish((2019, 1), PARTS, "", &["HI", "8"]);
    let run = home.sunzi("run");
    run.says(0, "part 1: the picture reads HI");
    assert!(run.out.starts_with("Part 1:\n@  @ @@@\n"));
    assert_eq!(home.sunzi("run --json").json()["part1"]["letters"], "HI");
    home.sunzi("submit").answer();
    assert_eq!(home.site.posted(), ["level=1&answer=HI"]);
    assert!(home.sunzi("check").answer().contains("ok: HI\n"));
}

#[test]
fn a_picture_that_cannot_be_read_needs_its_letters_typed() {
    let home = Home::with_days(&[r####""#..#\n####""####]);
    home.publish((2019, 1), PARTS, "", &["U", "8"]);
    home.sunzi("run --accept").answer();
    home.sunzi("submit").says(2, "--answer LETTERS");
    home.sunzi("submit --answer U").says(0, "That's the right answer");
    home.sunzi("submit 1 1").says(0, "not sent again");
    assert!(home.sunzi("check").answer().contains("ok:\n#..#\n####"));
}

#[test]
fn a_years_last_star_is_claimed_once_the_page_offers_it() {
    let home = Home::empty();
    home.write("inputs/personal/2015/day25.txt", "row 2, column 1.");
    home.publish((2015, 25), PARTS, "", &["31916031"]);
    home.sunzi("submit 2015 25").says(
        0,
        "needs the other 49 stars of 2015; as far as is known here, these days lack one: 1, 2,",
    );
    home.site.state().has_the_other_stars = true;
    home.sunzi("submit 2015 25").says(0, "you have every star of 2015");
    home.sunzi("submit 2015 25").says(0, "has all its stars");
    home.sunzi("submit 2015 25 2").says(0, "you have every star of 2015");
    assert_eq!(home.site.posted(), ["level=1&answer=31916031", "level=2&answer=0"]);
    home.sunzi("check").answer();
}

#[test]
fn the_sites_words_end_with_a_whole_sentence() {
    buses(["0", "77"], 0).sunzi("submit 2020 13").says(0, "right answer! Go on.\n");
}

#[test]
fn check_goes_by_a_star_whose_answer_was_not_kept() {
    let home = Home::with_input("14\n7,13");
    home.write(VERDICTS, "Part 1: 5 is right");
    home.sunzi("check").says(1, "1 of the kept answers");
}

#[test]
fn stars_are_not_taken_for_those_of_another_input() {
    let home = buses(["0", "77"], 2);
    home.sunzi("submit 2020 13").answer();
    home.write(INPUT, "15\n7,17");
    home.sunzi("submit 2020 13").says(2, "they are another input's");
}

#[test]
fn an_empty_answer_replaces_none() {
    let home = Home::with_days(&[r#""""#]);
    home.write("input/2019/day1.answers.txt", "Part 1: 7\n");
    home.sunzi("run --accept --replace").says(2, "the answer to part 1 is empty");
    assert_eq!(home.read("input/2019/day1.answers.txt"), "Part 1: 7\n");
}

#[rstest]
fn an_answer_that_looks_like_a_verdict_is_read_back_whole(
    #[values("5 is right # x", r"\# is wrong #")] answer: &str,
) {
    let home = buses(["0", "77"], 0);
    let submit =
        || home.command("", "submit 2020 13 --answer").arg(answer).output().unwrap().stderr;
    submit();
    assert!(
        String::from_utf8(submit()).unwrap().contains(&format!("has said that {answer} is wrong"))
    );
    assert!(!home.sunzi("list").answer().contains("bus schedule  *"));
}

#[test]
fn a_line_of_state_that_is_not_known_is_kept() {
    let home = buses(["0", "77"], 0);
    home.write(STATE, "Streak: 3\n");
    home.sunzi("submit 2020 13").answer();
    assert!(home.read(STATE).starts_with("Input: ") && home.read(STATE).ends_with("\nStreak: 3\n"));
}

#[test]
#[cfg(unix)]
fn neither_a_lock_nor_a_killed_write_is_left_among_the_users_files() {
    let home = Home::with_days(&["7"]);
    home.publish((2019, 1), PARTS, "", &["7", "8"]);
    home.sunzi("submit").answer();
    home.write("src/lib.rs", &(home.read("src/lib.rs") + &"//\n".repeat(1000)));
    let killed = crate::shell(&format!(
        "cd '{}'; ulimit -c 0 -f 2; sunzi new 2019 2; echo $?",
        home.path("").display()
    ));
    assert_eq!(killed.out, "153\n");
    let names = |folder| {
        fs::read_dir(home.path(folder))
            .unwrap()
            .map(|it| it.unwrap().file_name().into_string().unwrap())
    };
    assert_eq!(
        names("src").chain(names("input")).find(|it| it.starts_with('.') || it.ends_with(".new")),
        None
    );
}
