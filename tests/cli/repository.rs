//! The installed `sunzi` in a repository, with scripts in place of cargo and of what it builds.
//! `.ci/own.sh` does the same with real builds.

use crate::home::Home;
use rstest::rstest;
use std::fs::File;
use std::time::{Duration, SystemTime};

/// It fails for 2019/2, and logs what it was asked to do.
const CARGO: &str = r#"echo "$SUNZI_DAY $*" >> built
case ,$SUNZI_DAY, in *,2019/2,*) exit 101;; esac
echo '{"target": {"src_path": "/a/src/main.rs"}, "executable": "'"$PATH"'/advent"}'"#;

/// Day 3 aborts. Under `--json`, a day's answer is 7, and takes as many seconds as its number.
const ADVENT: &str = r#"case "$*" in
"run 2019 3"*) kill -9 $$;;
*--json*) printf 'printed {\n  "part1": {"answer": "7"}, "seconds": {"parsing": 0.5, "part1": %s}}' $3;;
list) printf '  2019  1  one\n           --set a=1\n  2021  5  five\n';;
*) echo "$*";;
esac"#;

/// Of its days, 2021/5 was edited last.
fn repository() -> Home {
    let home = Home::repository();
    home.install("cargo", CARGO);
    home.install("advent", ADVENT);
    for date in ["2021 5", "2019 1", "2019 2", "2019 3", "2021 4", "2022 1"] {
        home.sunzi(&format!("new {date}")).answer();
    }
    let file = File::options().write(true).open(home.path("src/y2021/day05.rs")).unwrap();
    file.set_modified(SystemTime::now() + Duration::from_secs(60)).unwrap();
    home
}

#[rstest]
#[case::a_whole_date("run 2019 1 a.txt", "run 2019 1 a.txt", "2019/1")]
#[case::no_date("run --part 2", "run 2021 5 --part 2", "2021/5")]
#[case::a_file_alone("run a.txt", "run 2021 5 a.txt", "2021/5")]
#[case::a_day_alone("run --time 4 -", "run 2021 --time 4 -", "2021/4")]
#[case::a_year_alone("run 2022 --example", "run 2022 --example 1", "2022/1")]
#[case::the_first_part("submit", "submit 2021 5 1", "2021/5")]
#[case::a_day_and_a_part("submit 4 2", "submit 2021 4 2", "2021/4")]
fn one_day_is_built_and_gets_the_whole_command(
    #[case] typed: &str,
    #[case] handed_over: &str,
    #[case] built: &str,
) {
    let home = repository();
    let outcome = home.sunzi_in("input/2019", typed);
    let choice = format!("chose {}", built.replace('/', " day "));
    assert_eq!(outcome.err.contains(&choice), typed != handed_over, "{outcome:?}");
    assert_eq!(outcome.answer().trim(), handed_over);
    assert!(home.read("built").starts_with(&format!("{built} build --release")));
}

#[test]
fn the_tests_of_one_day_are_run() {
    let home = repository();
    home.sunzi_in("src", "test -- --nocapture").says(0, "chose 2021 day 5");
    assert_eq!(home.read("built"), "2021/5 test --lib -- y2021::day05:: --nocapture\n");
    home.sunzi("test 2019 2").says(2, "did not pass");
    home.sunzi("test 9").says(2, "sunzi new 2021 9");
}

#[test]
fn a_new_day_and_its_input_need_no_build() {
    let home = repository();
    home.install("aoc", r#"echo "$4 $6" > "$8""#);
    home.sunzi("download").says(0, "chose 2021 day 5");
    home.sunzi_in("src", "new 2021 --download").says(0, "chose 2021 day 6");
    let inputs = [5, 6].map(|day| home.read(&format!("input/2021/day{day}.txt")));
    assert_eq!(inputs, ["2021 5\n", "2021 6\n"]);
    assert!(!home.path("built").exists());
}

#[rstest]
#[case::it_does_not_compile("2019 2", "does not compile")]
#[case::it_aborts("2019 3", "aborted")]
#[case::it_is_not_there("2019 9", "sunzi new 2019 9")]
#[case::no_such_puzzle("2025 13", "from 1 to 12 in 2025")]
fn a_day_without_an_answer_has_status_2_and_json(#[case] date: &str, #[case] message: &str) {
    let outcome = repository().sunzi(&format!("run {date} --json"));
    outcome.says(2, message);
    assert_eq!(outcome.json()["status"], "error");
}

#[test]
fn a_check_goes_on_past_days_that_do_not_compile_or_abort() {
    let home = repository();
    for day in ["2019/day1", "2019/day2", "2019/day3", "2020/day13", "2021/day4"] {
        home.write(&format!("input/{day}.txt"), "13\n7,5");
        home.write(&format!("input/{day}.answers.txt"), "Part 1: 7");
    }
    let outcome = home.sunzi_in("src/y2019", "check");
    outcome.says(2, "2 of the kept answers");
    let rows: Vec<_> = outcome.out.lines().skip(1).collect();
    let expected = [
        ("2019/1 ", "1.5s  ok: 7"),
        ("2019/2 ", "FAILED: the code does not compile"),
        ("2019/3 ", "FAILED: the day aborted (signal: 9 (SIGKILL))"),
        ("2020/13", "ok: 7"),
        ("2021/4 ", "4.5s  ok: 7"),
        ("Total  ", "The slowest day is 2021/4, with 4.5s."),
    ];
    assert_eq!(rows.len(), expected.len(), "{outcome:?}");
    for (row, (start, end)) in rows.into_iter().zip(expected) {
        assert!(row.starts_with(start) && row.ends_with(end), "{row}");
    }
}

#[test]
fn the_list_has_the_repositorys_days_first() {
    let list = repository().sunzi("list").answer();
    let own = "Your days:\n  2019  1  one\n           --set a=1\n  \
               2019  2  (the code does not compile)\n  2021  5  five\n\nPuzzles";
    assert!(list.starts_with(own), "{list}");
}

#[test]
fn a_day_that_only_sunzi_has_is_solved_by_it() {
    let home = repository();
    let outcome = home.sunzi("run 2020 13");
    outcome.says(0, "Sunzi's built-in solver");
    outcome.says(0, " input/2020/day13.txt");
    home.write("input/2020/other.txt", "14\n7,13");
    for (folder, file) in [("input/2020", "other.txt"), ("src", "input/2020/other.txt")] {
        assert_eq!(home.sunzi_in(folder, &format!("run 2020 13 {file} -p 2")).answer(), "77\n");
    }
}

#[test]
fn inputs_that_a_release_kept_in_the_wrong_folder_are_still_found() {
    let home = repository();
    home.write("inputs/personal/2020/day13.txt", "14\n7,13");
    home.write("inputs/personal/2020/day13.answers.txt", "Part 2: 77");
    assert!(home.sunzi("check").answer().contains("ok: 77"));
}

#[rstest]
fn outside_a_repository_the_date_is_needed(#[values("run", "download 5", "submit")] words: &str) {
    Home::empty().sunzi(words).says(2, "give a year and a day");
}
