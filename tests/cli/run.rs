use crate::{BINARY, finish, sunzi};
use rstest::rstest;
use serde_json::json;
use std::fs;

#[rstest]
#[case::published("939", "7,13,x,x,59,x,31,19", "295", "1068781")]
#[case::three_buses("", "17,x,13,19", "", "3417")]
#[case::no_gaps("", "67,7,59,61", "", "754018")]
#[case::early_gap("", "67,x,7,59,61", "", "779210")]
#[case::later_gap("", "67,7,x,59,61", "", "1261476")]
#[case::four_digit_ids("", "1789,37,47,1889", "", "1202161486")]
#[case::shared_factors("10", "4,x,6,x,x,x,10", "0", "4")]
#[case::leading_gap("10", "x,7,13", "39", "76")]
#[case::no_wait("14", "7,13", "0", "77")]
#[case::time_zero("10", "7,x,x,3", "6", "0")]
#[case::place_larger_than_the_id("9", "5,x,x,x,x,x,x,3", "0", "5")]
#[case::impossible("10", "4,6", "8", "")]
#[case::past_64_bits(
    "10",
    "100003,100019,100043,100049,100057",
    "9999599979",
    "7350664026130070857683513"
)]
fn bus_schedules(
    #[case] timestamp: &str,
    #[case] buses: &str,
    #[case] first: &str,
    #[case] second: &str,
) {
    let answers = (1..).zip([first, second]).filter(|(_, answer)| !answer.is_empty());
    let expected: String =
        answers.map(|(part, answer)| format!("Part {part}: {answer}\n")).collect();
    for options in ["", "--method fold", "--method sieve"] {
        let outcome = sunzi(&format!("run 2020 13 - {options}"), format!("{timestamp}\n{buses}\n"));
        assert_eq!((outcome.status, &outcome.out), (second.is_empty().into(), &expected));
    }
}

#[rstest]
#[case::one_part("2015 25", "", "Part 1: 27995004\n")]
#[case::discs("2016 15", "", "Part 1: 5\nPart 2: 85\n")]
#[case::scanners("2017 13", "", "Part 1: 24\nPart 2: 10\n")]
#[case::moons("2019 12", "--set steps=10", "Part 1: 179\nPart 2: 2772\n")]
#[case::shuffle("2019 22", "--set deck=10 --set card=7 --part 1", "2\n")]
#[case::buses("2020 13", "--part 2", "1068781\n")]
#[case::network("2023 8", "", "Part 1: 6\nPart 2: 6\n")]
#[case::robots("2024 14", "--set width=11 --set height=7 --part 1", "12\n")]
fn published_examples(#[case] day: &str, #[case] options: &str, #[case] answers: &str) {
    let file = format!("inputs/examples/{}.txt", day.replace(' ', "-"));
    let outcome = sunzi(&format!("run {day} {file} {options}"), "");
    outcome.says(0, &format!("read {file}"));
    assert_eq!(outcome.out, answers);
}

#[rstest]
#[case::discs(
    "2016 15 inputs/examples/2016-15.txt",
    "disc #2: t = 1 (mod 2)\nTogether: t = 5 (mod 10)"
)]
#[case::scanners("2017 13 inputs/examples/2017-13.txt", "range 4: catches t = 2, 0 (mod 6)")]
#[case::moons("2019 12 inputs/examples/2019-12.txt", "y: repeats every 28 steps")]
#[case::shuffle(
    "2019 22 inputs/examples/2019-22.txt --set deck=10 --set card=0",
    "3 0 7 4 1 8 5 2 9 6"
)]
#[case::timetable("2020 13 inputs/examples/2020-13.txt", "t+7      D   .   .   .  [D]")]
#[case::network("2023 8 inputs/2023/day8.txt", "at t = 0 (mod 13207)")]
#[case::codes("2015 25 inputs/examples/2015-25.txt", "252533^60 (mod 33554393)")]
#[case::dance("2017 16 inputs/examples/2017-16.txt --set programs=5", "(b e)(c)(d), of order 2")]
#[case::monkeys("2022 11 inputs/examples/2022-11.txt", "modulo the lcm of 4, 6, 9")]
#[case::rocks("2023 14 inputs/examples/2023-14.txt", "the platform repeats every")]
#[case::counters("2023 20 inputs/2023/day20.txt", "aout: high in press")]
#[case::cones("2023 20 inputs/examples/2023-20.txt", "Each press in which all are high")]
#[case::claws("2024 13 inputs/examples/2024-13.txt", "4a + 1b = 14: a = 3, b = 2;")]
#[case::picture("2024 14 inputs/2024/day14.txt", &"#".repeat(31))]
fn explanations_show_the_reduction(#[case] arguments: &str, #[case] excerpt: &str) {
    let text = sunzi(&format!("run {arguments} --explain"), "").answer();
    assert!(text.contains(excerpt), "{text}");
}

#[rstest]
#[case::unknown_day("run 2020 26", "there is no solver for 2020 day 26")]
#[case::unknown_constant("run 2019 12 --set moons=3", "this day has: steps, budget")]
#[case::one_part("run 2015 25 --part 2", "this day has one part")]
#[case::bad_value("run 2019 12 --set steps=-1", "must be an integer")]
#[case::no_methods("run 2019 12 --method sieve", "this day has one method")]
#[case::method_does_not_fit(
    "run 2020 13 - --method gauss",
    "bus 4 in place 0 and bus 6 in place 2 share"
)]
#[case::part_not_in_the_input("run 2020 13 - --part 1", "the input has no timestamp line")]
#[case::budget(
    "run 2023 8 --set budget=5",
    "limit reached: part 2: gave up at the work budget of 5"
)]
fn bad_usage_exits_2(#[case] arguments: &str, #[case] message: &str) {
    sunzi(arguments, "4,x,6").says(2, message);
}

#[rstest]
fn a_day_at_its_budget_says_how_to_allow_more(
    #[values("2017 13", "2019 12", "2022 11", "2023 8", "2023 14", "2023 20", "2024 14")] day: &str,
) {
    let outcome = sunzi(&format!("run {day} --example --set budget=1"), "");
    outcome.says(2, "budget");
    for line in outcome.err.lines().filter(|line| line.starts_with("limit reached")) {
        assert!(line.ends_with("steps; `--set budget=N` allows more"), "{line}");
    }
}

#[test]
fn robots_that_fit_a_far_smaller_grid_get_a_note() {
    let example = "run 2024 14 inputs/examples/2024-14.txt --part 1";
    sunzi(example, "").says(0, "--set width=11 --set height=7");
    assert!(!sunzi(&format!("{example} --set width=11 --set height=7"), "").err.contains("fit"));
    assert!(!sunzi("run 2024 14 inputs/2024/day14.txt", "").err.contains("fit"));
}

#[test]
fn json_has_each_part_with_integers_as_strings() {
    let outcome = sunzi("run 2020 13 - --json --time", "10\n4,6");
    outcome.says(1, "note: parsing ");
    assert_eq!(outcome.json()["part1"], json!({ "status": "solved", "answer": "8" }));
    assert_eq!(outcome.json()["part2"]["status"], "no_solution");
    let error = sunzi("run 2020 13 - --json", "10\n4,?").json();
    assert_eq!(
        [&error["status"], &error["line"], &error["column"]],
        [&json!("error"), &json!(2), &json!(3)]
    );
}

#[test]
fn a_personal_input_is_preferred_to_the_sample_and_both_are_announced() {
    let folder = tempfile::tempdir().unwrap();
    let run = || {
        finish(
            assert_cmd::Command::new(BINARY).args(["run", "2020", "13"]).current_dir(&folder),
            "",
        )
    };
    run().says(0, "read the built-in sample");
    assert_eq!(run().out, sunzi("run 2020 13 inputs/2020/day13.txt", "").answer());

    fs::create_dir_all(folder.path().join("inputs/personal/2020")).unwrap();
    fs::write(folder.path().join("inputs/personal/2020/day13.txt"), "14\n7,13").unwrap();
    run().says(0, "read inputs/personal/2020/day13.txt");
    assert_eq!(run().out, "Part 1: 0\nPart 2: 77\n");
}
