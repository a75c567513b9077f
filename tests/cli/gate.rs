//! The one judge of examples: wrong code passes neither the tests nor `submit`.

use crate::examples::html;
use crate::home::Home;
use crate::{Outcome, finish};
use rstest::rstest;
use std::fs;

const EXAMPLE: &str = "input/2019/day1.example.txt";
const ANSWERS: &str = "input/2019/day1.example.answers.txt";
const GUESS: &str = "Part 1: 3 # a guess from the page\n";

fn one_day() -> Home {
    let home = Home::with_days(&["1"]);
    // Plain cargo takes two packages of one name in one target folder for the same.
    let name =
        format!("advent{}", home.path("").file_name().unwrap().to_str().unwrap().replace('.', "_"));
    for file in ["Cargo.toml", "src/main.rs"] {
        home.write(file, &home.read(file).replace("advent", &name.to_lowercase()));
    }
    home
}

/// The example is `abc`, on which the part runs this code. The input is `ab`, whose answer is 2.
fn with_an_example(code: &str, answers: impl AsRef<[u8]>) -> Home {
    let home = one_day();
    write_day(&home, code);
    home.write(EXAMPLE, "abc");
    fs::write(home.path(ANSWERS), answers).unwrap();
    home.publish(
        (2019, 1),
        [&html("For example:|[abc]|It is *3*."), &html("It is *9*.")],
        "",
        &["2", "4"],
    );
    home
}

fn write_day(home: &Home, code: &str) {
    home.write_day(1, &format!("if text.len() == 2 {{ return 2.to_string() }} #[allow(unreachable_code)] ({{ {code} }} as &str).to_string()"));
    let tests = r#"sunzi::example_tests!("2019/1", [part1]);"#;
    home.write("src/y2019/day01.rs", &(home.read("src/y2019/day01.rs") + tests));
}

fn cargo(home: &Home, words: &str) -> Outcome {
    let mut cargo = assert_cmd::Command::new(env!("CARGO"));
    cargo.args(words.split(' ')).current_dir(home.path(""));
    cargo.envs(home.command("", "").get_envs().filter_map(|(name, value)| Some((name, value?))));
    finish(&mut cargo, "")
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[rstest]
#[case::a_guess(r#""12""#, GUESS, "gives 12, and the page says 3\n  That is a guess.")]
#[case::the_users_answer(r#""12""#, "Part 1: 3", "gives 12, and should give 3")]
#[case::a_panic(r#"panic!("oh")"#, GUESS, "gives no answer, and the page says 3: panicked at")]
#[case::a_hang("loop { std::thread::park() }", GUESS, "it takes too long")]
#[case::an_exit("std::process::exit(0)", GUESS, "the day ended its process")]
#[case::another_threads_panic(
    r#"let _ = std::thread::spawn(|| panic!()).join(); "3""#,
    GUESS,
    "as a thread panicked"
)]
#[case::two_lines(r#""24\n7""#, "Part 1: 24", r"gives 24\n7, and should give 24")]
#[case::other_letters(
    r#""@  @ @@@\n@  @  @\n@@@@  @\n@  @  @\n@  @  @\n@  @ @@@""#,
    "Part 1: HA",
    "gives HI, and should give HA"
)]
#[case::a_stray_line(r#""3""#, "Part 1: 3\nPart 2 = 9", "answers.txt: line 2, column 1: expected")]
#[case::two_lines_for_a_part(
    r#""3""#,
    "Part 1: 3\nPart 1: 4",
    "line 2, column 1: an earlier line has this part"
)]
#[case::a_constant_that_the_day_lacks(r#""3""#, "Set: x=1\nPart 1: 3", "no constant is named")]
fn wrong_code_stops(#[case] code: &str, #[case] answers: &str, #[case] why: &str) {
    let home = with_an_example(code, answers);
    let run = home.sunzi("run");
    run.says(0, why);
    assert!(run.out == "Part 1: 2\n" && run.err.contains("\n✗ "), "{run:?}");
    home.sunzi("submit").says(1, why);
    let (tests, plain) = (home.sunzi("test"), cargo(&home, "test --lib --no-default-features"));
    assert!(tests.status == 2 && tests.out.contains(why), "{tests:?}");
    assert!(plain.status != 0 && plain.out.contains(why), "{plain:?}");
    assert!(home.site.posted().is_empty());
    home.sunzi("submit --force").says(0, "That's the right answer");
}

#[rstest]
#[case::utf16(utf16("Part 1: 3\r\n"))]
#[case::carriage_returns(b"# Mine.\rPart 1: 3\rPart 2: 9\r".into())]
fn files_are_read_alike_everywhere(#[case] answers: Vec<u8>) {
    let home = with_an_example(r#"if text == "abc" { "3" } else { "4" }"#, answers);
    fs::write(home.path(EXAMPLE), utf16("abc")).unwrap();
    fs::write(home.path("input/2019/day1.txt"), utf16("ab")).unwrap();
    home.sunzi("run").says(0, "✓ day1.example.txt gives 3\n");
    assert!(home.sunzi("test").answer().contains("1 passed"));
    assert_eq!(cargo(&home, "run --no-default-features -- 2019 1").answer(), "Part 1: 2\n");
    write_day(&home, r#""4""#);
    home.sunzi("test").says(2, "did not pass");
}

#[rstest]
fn a_comment_is_no_answer_and_no_pass(#[values("Part 1: # 295", "Part 1: #todo")] answers: &str) {
    let home = with_an_example(r#""3""#, answers);
    assert!(!home.sunzi("run").err.contains(['✓', '✗']));
    assert!(home.sunzi("test").out.contains("nothing was checked"));
    home.sunzi("submit").says(0, "no example has checked part 1; give one with `sunzi example`");
    fs::remove_file(home.path(ANSWERS)).unwrap();
    assert!(home.sunzi("test").answer().contains("0 passed; 0 failed; 1 ignored"));
}

#[test]
fn a_stored_picture_that_starts_like_a_comment_reads_whole() {
    with_an_example(r##""# #\n #""##, r"Part 1: # #\n #").sunzi("run").says(0, "✓ day1");
}

#[test]
fn a_test_of_the_users_own_that_ends_the_process_is_no_pass() {
    let home = one_day();
    home.write(
        "src/y2019/day01.rs",
        &(home.read("src/y2019/day01.rs") + "#[test] fn mine() { std::process::exit(0) }"),
    );
    home.sunzi("test").says(2, "ended their process early");
}

#[rstest]
fn a_star_makes_a_guess_that_agrees_the_users_own(#[values("submit", "run")] command: &str) {
    let home = with_an_example(r#""3""#, GUESS);
    if command == "run" {
        home.write("input/2019/day1.verdicts.txt", "Part 1: 2 is right");
    }
    home.sunzi(command).says(0, "✓ day1.example.txt gives 3");
    assert!(home.read(ANSWERS).starts_with("Part 1: 3\n"));
    write_day(&home, r#""12""#);
    home.sunzi("run").says(0, "✗ day1.example.txt gives 12, and should give 3");
    home.sunzi("test").says(2, "did not pass");
}

#[test]
fn a_star_retires_a_guess_that_differs_for_good() {
    let home = with_an_example(r#""12""#, GUESS);
    home.sunzi("submit --force").says(0, "retired the guess 3");
    let retired = "# Retired, as code that the site accepted gives 12: Part 1: 3 # a guess from the page\nPart 1:\n";
    fs::remove_dir_all(home.path("input/pages")).unwrap();
    home.sunzi("download").answer();
    assert_eq!(home.read(ANSWERS), format!("{retired}Part 2: 9 # a guess from the page\n"));
    assert!(!home.sunzi("run").err.contains('✗'));
}

#[rstest]
#[case::the_users_answer("Part 1: 3\n", "submit --force")]
#[case::a_star_that_the_code_did_not_win(GUESS, "submit --force --answer 7")]
fn no_star_changes(#[case] answers: &str, #[case] words: &str) {
    let home = with_an_example(r#""12""#, answers);
    if words.contains("--answer") {
        home.publish((2019, 1), ["<p>One.</p>", "<p>Two.</p>"], "", &["7", "4"]);
    }
    home.sunzi(words).answer();
    home.sunzi("run").says(0, "✗ day1");
    assert!(home.read(ANSWERS).starts_with(answers));
}

#[test]
fn each_example_has_its_own_constants_everywhere() {
    let home = one_day();
    let code = r#"struct Walk { steps: u32 } fn parse(_: &str) -> Walk { Walk { steps: 0 } }
        fn part1(walk: &Walk) -> u32 { walk.steps }
        sunzi::register!("2019", day1, "a walk", [part1], constants: [steps = 1], in_examples: [steps = 2]);
        sunzi::example_tests!("2019/1", [part1]);"#;
    home.write("src/y2019/day01.rs", code);
    for options in
        ["x --set steps=10 --answer 10", "y --set steps=100 --answer 100", "z --answer 2"]
    {
        home.sunzi(&format!("example --text {options}")).answer();
    }
    assert_eq!(home.sunzi("run").err.matches('✓').count(), 3);
    home.sunzi("run --example 2").says(0, "✓ day1-2.example.txt gives 100");
    assert!(home.sunzi("test").answer().contains("1 passed"));
    let by_hand = cargo(&home, "run --no-default-features -- 2019 1 input/2019/day1.example.txt");
    assert_eq!(by_hand.answer(), "Part 1: 10\n");
}

#[rstest]
#[cfg(target_os = "linux")]
#[case::yes("y\n", 1)]
#[case::the_default("\n", 0)]
fn on_a_terminal_submit_asks(#[case] reply: &str, #[case] sent: usize) {
    let home = with_an_example(r#""12""#, GUESS);
    let mut script = assert_cmd::Command::new("script");
    script.args(["-qec", r#""$BINARY" submit"#, "/dev/null"]).current_dir(home.path(""));
    script.envs(home.command("", "").get_envs().filter_map(|(name, value)| Some((name, value?))));
    script.env("BINARY", crate::BINARY).env("SHELL", "/bin/sh").env("TERM", "xterm");
    let shown = finish(&mut script, reply).out;
    for text in ["Part 1: 2\u{1b}[2m  (", "\u{1b}[31m✗ day1", "Send it anyway? [y/N]"] {
        assert!(shown.contains(text) && !shown.contains("Finished"), "{shown}");
    }
    assert_eq!(home.site.posted().len(), sent);
}

#[test]
fn an_older_build_script_is_named() {
    let home = with_an_example(r#""3""#, GUESS);
    assert!(!home.sunzi("test").err.contains("upgrade"));
    fs::copy("tests/released/repository-5/build.rs", home.path("build.rs")).unwrap();
    home.sunzi("test").says(0, "run `sunzi upgrade`");
}
