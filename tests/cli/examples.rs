//! Examples: which are taken from a page, and what `sunzi example` does with them.

use crate::home::Home;
use rstest::rstest;

const ANSWERS: &str = "input/2019/day1.example.answers.txt";

fn paired(text: &str, mark: char, tags: [&str; 2]) -> String {
    let tags = [""].into_iter().chain(tags.into_iter().cycle());
    tags.zip(text.split(mark)).flat_map(|(tag, piece)| [tag, piece]).collect()
}

/// `[…]` is a block, backticks mark code, `*…*` is emphasised code, and `|` parts the paragraphs. A question is added.
pub(crate) fn html(sketch: &str) -> String {
    let block = |text: &str| match text.strip_prefix('[') {
        Some(code) => format!("<pre><code>{}\n</code></pre>", code.trim_end_matches(']')),
        None => format!(
            "<p>{}</p>",
            paired(&paired(text, '*', ["<code><em>", "</em></code>"]), '`', ["<code>", "</code>"])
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
#[case::a_supposition("For example:|[1,2]|It is *3*.", "Suppose the list is:|[4,5]|The product is *20*.", &["1,2 3 -", "4,5 - 20"])]
#[case::a_new_sign("For example:|[1,2]|It is *3*.", "For example:|[-4,5]|The product is *20*.", &["1,2 3 -", "-4,5 - 20"])]
#[case::a_marked_drawing("For example:|[1,2]|For example:|[#,2]|It is *3*.", "", &["1,2 3 -"])]
#[case::an_example_in_a_sentence("For example:|[1,2]|It is *3*.", "For example, `4, 5` has the product *20*.", &["1,2 3 -"])]
#[case::the_larger_one(
    "For example:|[1,2]|It is *3*.|Here is a larger example:|[4,5,6]|It is *15*.",
    "Take this again:|[1,2]|It gives *2*. The larger example from before gives *120*.",
    &["1,2 3 2", "4,5,6 15 120"]
)]
#[case::back_in_the_first(
    "For example:|[1,2]|It is *3*.",
    "Here is another example:|[7,0]|Back in the first example, the product is *2*.",
    &["1,2 3 2"]
)]
#[case::an_answer_before_its_example("For example:|[1,2]|That makes *3*. For example, here is a list that makes *9*:|[4,5]", "", &["1,2 3 -", "4,5 9 -"])]
#[case::an_example_that_is_no_input("For example:|[1,2]|It is *3*.|Here is another example:|[a b]|It is *9*.", "", &["1,2 3 -"])]
#[case::two_facts("For example:|[1,2]|There are *7* ones and *5* threes.", "", &["1,2 - -"])]
#[case::facts_and_a_result("For example:|[1,2]|So *7* and *5* make *35*.", "", &["1,2 35 -"])]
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
#[case::part_1("It is 3.", "It is 4.", 0, "part 1")]
#[case::part_2("It is *3*.", "It is 4.", 1, "part 2")]
#[case::part_2_like_part_1("It is 3.", "It is 4.", 1, "part 2")]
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
    let note = format!("no clear example with an answer to {part}; give one with: sunzi example");
    home.sunzi("new 2019 1 --download").says(0, &note);
    assert!(!home.sunzi("download").err.contains("no clear"));
}

/// A day whose page has an example in each part, and some in its sentences.
fn downloaded() -> Home {
    let home = Home::repository();
    let first =
        html("For example:|[1,2]|It is *3*. So `7,8` gives 15, and `5,5<br/>6,6` gives `many`.");
    home.publish(
        (2019, 1),
        [&first, &html("Here is a new example:|[5,6]|It is *4*.")],
        "10,20\n",
        &["1", "2"],
    );
    home.give_stars(1);
    home.sunzi("new 2019 1 --download").answer();
    home
}

/// As in a clone, which has no pages.
fn download_afresh(home: &Home) {
    std::fs::remove_dir_all(home.path("input/pages")).unwrap();
    home.sunzi("download").answer();
}

#[test]
fn the_list_has_the_examples_and_the_pieces_that_could_be_one() {
    let list = downloaded().sunzi("example").answer();
    assert!(
        list.contains(
            "2  input/2019/day1-2.example.txt: 5,6\n      Part 2: 4 (a guess from the page)\n"
        ),
        "{list}"
    );
    let pieces = list
        .split_once("--piece:\n")
        .unwrap()
        .1
        .lines()
        .map(|row| row[6..].split("  ").next().unwrap());
    assert!(pieces.eq(["1,2", "3", "7,8", "5,5 ⏎ 6,6", "99", "5,6", "4"]), "{list}");
}

#[test]
fn a_break_in_a_sentence_is_read_as_one() {
    assert!(downloaded().sunzi("read --part 1").answer().contains("5,5\n6,6"));
}

#[test]
fn the_same_text_again_adds_to_its_example_or_corrects_it() {
    let home = downloaded();
    home.sunzi("example --piece 4 --answer 22").answer();
    assert_eq!(home.read("input/2019/day1-3.example.txt"), "5,5\n6,6\n");
    home.write("saved", "5,5\r\n6,6");
    home.sunzi("example --file saved --part 1 --answer -7 --set steps=1,size=2").answer();
    home.sunzi("example --number 3 --answer 23 --set steps=10").answer();
    assert_eq!(
        home.read("input/2019/day1-3.example.answers.txt"),
        "Set: size=2,steps=10\nPart 2: 23\nPart 1: -7\n"
    );
    home.sunzi("example --text 1,2 --part 1 --answer 5").answer();
    assert_eq!(home.read(ANSWERS), "Part 1: 5\n");
}

#[rstest]
#[case::no_such_piece("--piece 0", "no piece 0")]
#[case::no_choice("--answer 5", "choose one with --number")]
#[case::no_such_example("--number 7 --drop", "no such example")]
#[case::the_real_input("--text 10,20", "your own input")]
#[case::the_real_input_indented("--text \t10,20", "your own input")]
#[case::no_answer("--text 8,8 --answer=", "the answer is empty")]
fn what_is_unclear_changes_nothing(#[case] options: &str, #[case] why: &str) {
    let home = downloaded();
    let before = home.sunzi("example").answer();
    home.sunzi(&format!("example {options}")).says(2, why);
    assert_eq!(home.sunzi("example").answer(), before);
}

#[rstest]
fn what_is_dropped_stays_away(
    #[values("--number 1", "--number 2", "--number 1 --part 1")] which: &str,
) {
    let home = downloaded();
    let before = home.sunzi("example").answer();
    home.sunzi(&format!("example {which} --drop")).answer();
    let after = home.sunzi("example").answer();
    home.sunzi("download").answer();
    download_afresh(&home);
    assert!(after != before && home.sunzi("example").answer() == after, "{after}");
}

#[test]
fn an_example_that_was_overwritten_stays_away() {
    let home = downloaded();
    home.write("input/2019/day1-2.example.txt", "9,9");
    home.sunzi("download").answer();
    download_afresh(&home);
    assert!(!home.path("input/2019/day1-3.example.txt").exists());
}
