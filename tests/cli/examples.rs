//! Examples: which are taken from a page, and what `run` and `submit` make of them.

use crate::home::Home;
use rstest::rstest;

const ANSWERS: &str = "input/2019/day1.example.answers.txt";

/// `[…]` is a block, `*…*` is emphasised code, and `|` parts the paragraphs. A question is added.
fn html(sketch: &str) -> String {
    let block = |text: &str| match text.strip_prefix('[') {
        Some(code) => format!("<pre><code>{}\n</code></pre>", code.trim_end_matches(']')),
        None => format!(
            "<p>{}</p>",
            text.replacen('*', "<code><em>", 1).replacen('*', "</em></code>", 1)
        ),
    };
    format!("{sketch}|What is it for *99* items?").split('|').map(block).collect()
}

/// Each example that is found is given as its text and its two answers.
#[rstest]
#[case::the_usual("For example:|[1,2]|It is *3*.", "Now it is *4*.", &["1,2 3 4"])]
#[case::a_drawing_first("For example:|[#.#]|Suppose you have:|[1,2]|It is *3*.", "", &["1,2 3 -"])]
#[case::the_working("For example:|[1,2]|First *7*, so:|[2,1]|It is *3*.", "", &["1,2 3 -"])]
#[case::a_second_example("For example:|[1,2]|It is *3*.", "Here is a new example:|[5,6]|It is *4*.", &["1,2 3 -", "5,6 - 4"])]
#[case::the_same_again("For example:|[1,2]|It is *3*.", "For example:|[1,2]|It is *4*.", &["1,2 3 4"])]
#[case::no_clear_answer("For example:|[1,2]|It is *two words*.", "", &["1,2 - -"])]
#[case::a_fact_in_emphasis("For example:|[1,2]|It is *3*.|Yours is <em>*6* wide</em>.", "", &["1,2 3 -"])]
#[case::no_example("It looks like this:|[#.#]", "It is *4*.", &[])]
fn what_a_page_gives(#[case] first: &str, #[case] second: &str, #[case] expected: &[&str]) {
    let home = Home::repository();
    home.publish((2019, 1), [&html(first), &html(second)], "10,20\n30,40\n", &["1", "2"]);
    home.give_stars(1);
    home.sunzi("new 2019 1 --download").answer();
    let found = ["day1", "day1-2", "day1-3"].into_iter().filter_map(|name| {
        let read =
            |ending| std::fs::read_to_string(home.path(&format!("input/2019/{name}.{ending}")));
        let (text, answers) = (
            read("example.txt").ok().filter(|it| !it.is_empty())?,
            read("example.answers.txt").unwrap_or_default(),
        );
        let answer = |label| {
            answers.split_once(label).map_or("-", |(_, rest)| rest.split(' ').next().unwrap())
        };
        Some(format!("{} {} {}", text.trim(), answer("Part 1: "), answer("Part 2: ")))
    });
    assert_eq!(found.collect::<Vec<_>>(), expected);
}

#[rstest]
#[case::part_1("It is 3.", "It is 4.", 0, "for part 1")]
#[case::part_2("It is *3*.", "It is 4.", 1, "for part 2")]
fn a_missing_answer_is_named_once(
    #[case] first: &str,
    #[case] second: &str,
    #[case] stars: usize,
    #[case] part: &str,
) {
    let home = Home::repository();
    let first = html(&format!("For example:|[1,2]|{first}"));
    home.publish((2019, 1), [&first, &html(second)], "10,20\n", &["1", "2"]);
    home.give_stars(stars);
    let note = format!("no clear example answer {part}; you can write one in {ANSWERS}");
    home.sunzi("new 2019 1 --download").says(0, &note);
    assert!(!home.sunzi("download").err.contains("no clear"));
}

/// The example is `abc`, and the input is `ab`, whose answer is 2.
fn with_an_example(code: &str, answers: &str) -> Home {
    let home = Home::with_days(&[code]);
    home.write("input/2019/day1.example.txt", "abc");
    home.write(ANSWERS, answers);
    home.publish(
        (2019, 1),
        [&html("For example:|[abc]|It is *3*."), &html("It is *9*.")],
        "",
        &["2", "4"],
    );
    home
}

#[rstest]
#[case::as_expected("Part 1: 3", "day1.example.txt gives 3, as expected", 0)]
#[case::a_wrong_guess(
    "Part 1: 5 # a guess from the page",
    "gives 3, but the guess from the page is 5",
    0
)]
#[case::not_the_users_answer("Part 1: 5", "gives 3, but your answer for it is 5", 1)]
fn the_example_is_tried_first(#[case] answers: &str, #[case] note: &str, #[case] status: i32) {
    let home = with_an_example(r#"println!("seen"); text.len()"#, answers);
    let run = home.sunzi("run");
    run.says(0, note);
    assert_eq!(run.out, "seen\nPart 1: 2\n");
    home.sunzi("run --example").says(0, note);
    home.sunzi("submit").says(status, note);
    assert_eq!(home.site.posted().is_empty(), status == 1);
    home.sunzi("submit 1 1 --force").answer();
    assert!(home.read(ANSWERS).ends_with("\nPart 2: 9 # a guess from the page\n"));
}

#[rstest]
#[case::a_panic(r#"panic!("oh")"#, "but gives nothing: panicked at")]
#[case::an_exit("std::process::exit(0)", "but gives nothing: the day ended its process")]
#[case::a_hang("loop { std::thread::park() }", "but gives nothing: it takes too long")]
fn an_example_does_not_keep_the_real_answer_from_the_user(#[case] code: &str, #[case] note: &str) {
    let run = with_an_example(&format!("if text.len() == 3 {{ {code} }} text.len()"), "Part 1: 3")
        .sunzi("run");
    run.says(0, note);
    assert_eq!(run.out, "Part 1: 2\n");
}

#[test]
fn a_failure_on_a_guessed_example_names_the_guess() {
    let code = "assert_eq!(text.len(), 2); text.len()";
    let run = with_an_example(code, "Part 1: 3 # a guess from the page").sunzi("run");
    run.says(0, "the guess from the page is 3, but day1.example.txt gives nothing");
}

#[test]
fn a_picture_that_cannot_be_read_contradicts_no_letters() {
    let home = with_an_example(r###"if text.len() == 3 { "#.\n##" } else { "2" }"###, "Part 1: L");
    home.sunzi("submit").says(0, "draws a picture; see for yourself whether it shows L");
}
