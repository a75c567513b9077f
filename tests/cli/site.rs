//! `download`, `new --download` and `read`, against the stand-in.

use crate::home::Home;
use crate::stand_in::COOKIE;
use crate::{Outcome, finish};
use rstest::rstest;
use std::fs;

const PARTS: [&str; 2] = [
    "<h2>--- Day 1: Sums ---</h2><p>For example:</p>\n<pre><code>1 <em>2</em>\n3 4\n</code></pre>\n\
     <p>The sum is <code><em>10</em></code>.</p><p>What is <em>your</em> sum?</p>",
    r#"<h2 id="part2">--- Part Two ---</h2><p>The product is <em><code>24</code></em>.</p><p>And yours?</p>"#,
];
const GUESS: &str = "Part 1: 10 # a guess from the page\n";

fn repository() -> Home {
    let home = Home::repository();
    home.publish((2019, 1), PARTS, "5 6\n7 8\n", &["26", "1680"]);
    home
}

#[test]
fn a_new_day_comes_with_its_input_its_page_and_its_example() {
    let home = repository();
    home.sunzi_in("src", "new 2019 --download").says(0, "chose 2019 day 1");
    assert_eq!(home.read("input/2019/day1.txt"), "5 6\n7 8\n");
    assert_eq!(home.read("input/2019/day1.example.txt"), "1 2\n3 4\n");
    assert_eq!(home.read("input/2019/day1.example.answers.txt"), GUESS);
    let page = "--- Day 1: Sums ---\n\nFor example:\n\n    1 2\n    3 4\n\nThe sum is 10.\n\nWhat is your sum?\n";
    assert_eq!(home.sunzi("read").answer(), page);
    assert_eq!(home.site.state().requests, ["GET /2019/day/1/input", "GET /2019/day/1"]);
    assert!(
        home.site
            .state()
            .agents
            .iter()
            .all(|agent| agent.starts_with(concat!("sunzi/", env!("CARGO_PKG_VERSION"))))
    );
    home.sunzi("check").says(0, "no answers yet");
}

#[test]
fn it_may_be_repeated_and_fetches_an_input_once() {
    let home = repository();
    home.sunzi("new 2019 1 --download").answer();
    home.write("src/y2019/day01.rs", "mine");
    home.write("input/2019/day1.example.answers.txt", "Part 1: 11\n");
    home.give_stars(2);
    for _ in 0..2 {
        home.sunzi("new 2019 1 --download").answer();
    }
    assert_eq!(home.read("src/y2019/day01.rs"), "mine");
    assert_eq!(
        home.read("input/2019/day1.example.answers.txt"),
        "Part 1: 11\nPart 2: 24 # a guess from the page\n"
    );
    assert_eq!(home.read("input/2019/day1.answers.txt"), "Part 1: 26\nPart 2: 1680\n");
    assert_eq!(home.site.state().requests.len(), 3);
    assert!(home.sunzi("read").answer().ends_with("And yours?\n\nYour puzzle answer was 1680.\n"));
}

#[test]
fn answers_on_a_page_that_came_before_the_code_are_kept_later() {
    let home = repository();
    home.give_stars(2);
    home.sunzi("download 2019 1").answer();
    home.sunzi("new 2019 1 --download").answer();
    assert_eq!(home.read("input/2019/day1.answers.txt"), "Part 1: 26\nPart 2: 1680\n");
    assert_eq!(home.site.state().requests.len(), 2);
}

#[rstest]
fn what_was_deleted_comes_back_from_a_finished_page(
    #[values("day1.txt", "day1.example.txt", "day1.answers.txt")] name: &str,
) {
    let (home, file) = (repository(), format!("input/2019/{name}"));
    home.give_stars(2);
    home.sunzi("new 2019 1 --download").answer();
    let before = home.read(&file);
    fs::remove_file(home.path(&file)).unwrap();
    // While its answers are there, an example counts as dropped.
    fs::remove_file(home.path("input/2019/day1.example.answers.txt")).unwrap();
    home.sunzi("download 2019 1").answer();
    assert_eq!(home.read(&file), before);
    assert_eq!(home.site.state().requests.iter().filter(|it| *it == "GET /2019/day/1").count(), 1);
}

#[test]
fn an_example_of_the_users_own_stays_and_gets_no_guess() {
    let home = repository();
    home.write("input/2019/day1.example.txt", "9 9");
    home.sunzi("new 2019 1 --download").answer();
    assert_eq!(home.read("input/2019/day1.example.txt"), "9 9");
    assert_eq!(fs::read_dir(home.path("input/2019")).unwrap().count(), 2);
}

#[test]
fn git_sees_the_example_and_ignores_the_page_whatever_gitignore_says() {
    let home = repository();
    home.sunzi("new 2019 1 --download").answer();
    let untracked = || {
        let mut git = std::process::Command::new("git");
        let output = git
            .args(["ls-files", "--others", "--exclude-standard", "input"])
            .current_dir(home.path(""))
            .output();
        String::from_utf8(output.unwrap().stdout).unwrap()
    };
    assert_eq!(untracked(), "input/2019/day1.example.answers.txt\ninput/2019/day1.example.txt\n");
    home.write(".gitignore", "");
    assert!(untracked().contains("day1.txt") && !untracked().contains("pages"));
}

#[test]
fn a_locked_day_is_not_asked_for_and_a_second_try_takes_the_same_day() {
    let home = Home::empty();
    home.sunzi("init . --year 2099 --git https://example.org/sunzi").answer();
    for _ in 0..2 {
        home.sunzi("new 2099 --download")
            .says(2, "2099 day 1 unlocks at 05:00 UTC on 1 December, in ");
    }
    assert!(home.site.state().requests.is_empty());
}

#[test]
fn a_download_that_has_failed_is_finished_by_the_next_try() {
    let home = Home::repository();
    home.sunzi("new 2019 --download").says(2, "the site's reply for 2019 day 1 has status 404");
    home.publish((2019, 1), PARTS, "5 6", &["11", "30"]);
    home.sunzi("new 2019 --download").says(0, "chose 2019 day 1, which has no input yet");
    assert_eq!(home.read("input/2019/day1.txt"), "5 6");
}

#[rstest]
fn with_an_expired_cookie_nothing_is_saved(#[values(false, true)] has_the_input: bool) {
    let home = repository();
    if has_the_input {
        home.write("input/2019/day1.txt", "5 6");
    }
    home.site.state().has_expired = true;
    home.sunzi("download 2019 1").says(2, "may have expired");
    assert!(!home.path("input/pages").exists() && home.path("input").exists() == has_the_input);
}

/// Downloads with the home as the user's own, and with no cookie but what these variables give.
fn download_with(home: &Home, variables: &[(&str, &str)]) -> Outcome {
    let mut command = assert_cmd::Command::from_std(home.command("", "download 2019 1"));
    for name in
        ["ADVENT_OF_CODE_SESSION", "AOC_SESSION", "AOCD_DIR", "AOCD_CONFIG_DIR", "XDG_CONFIG_HOME"]
    {
        command.env_remove(name);
    }
    for name in ["HOME", "USERPROFILE", "APPDATA"] {
        command.env(name, home.path(""));
    }
    finish(command.envs(variables.iter().copied()), "")
}

#[rstest]
#[case::aoc_cli(".adventofcode.session", &[("ADVENT_OF_CODE_SESSION", " ")])]
#[cfg_attr(target_os = "linux", case::its_configuration(".config/adventofcode.session", &[]))]
#[case::aocd(".config/aocd/token", &[])]
#[case::aocds_own_folder("mine/token", &[("AOCD_DIR", "mine")])]
#[case::aocds_variable("elsewhere", &[("AOC_SESSION", COOKIE)])]
fn the_cookie_is_found_where_other_clients_keep_it(
    #[case] file: &str,
    #[case] variables: &[(&str, &str)],
) {
    let home = repository();
    home.write(file, &format!("\u{FEFF}session={COOKIE}\r\n"));
    home.write(".curlrc", "trace-ascii = trace");
    assert!(!format!("{:?}", download_with(&home, variables)).contains(COOKIE));
    assert!(home.path("input/2019/day1.txt").exists() && !home.path("trace").exists());
}

#[rstest]
#[case::no_cookie(&[], "there is no session cookie")]
#[case::not_a_cookie(&[("AOC_SESSION", "5eed\"x")], "AOC_SESSION does not hold a session cookie")]
#[case::no_curl(&[("AOC_SESSION", COOKIE), ("PATH", "nowhere")], "`curl` is not installed")]
fn what_is_missing_is_named(#[case] variables: &[(&str, &str)], #[case] message: &str) {
    let outcome = download_with(&repository(), variables);
    outcome.says(2, message);
    assert!(!outcome.err.contains("5eed"));
}

#[test]
fn no_control_character_of_a_page_reaches_the_terminal() {
    let home = Home::repository();
    let long = "word ".repeat(20);
    let part = format!(
        "<p>a\u{1b}[2J&#27;&#x9d;b</p><ul><li>{long}</li>\n<li>c</li></ul><pre>1 < 2 > 0 &amp;\u{7}</pre>"
    );
    home.publish((2019, 1), [&part, ""], "1", &["1", "2"]);
    home.sunzi("read 2019 1").says(2, "sunzi download 2019 1");
    home.sunzi("download 2019 1").says(0, "no clear example");
    let list = format!("  - {}\n    {}\n  - c", long[..75].trim(), long[75..].trim());
    let shown = format!("a\\u{{1b}}[2J\\u{{1b}}\\u{{9d}}b\n\n{list}\n\n    1 < 2 > 0 &\\u{{7}}\n");
    assert_eq!(home.sunzi("read 2019 1").answer(), shown);
}

#[rstest]
fn a_failed_download_is_no_input(
    #[values("", "Please log in.", "404 Not Found", "<html>500</html>")] text: &str,
) {
    let home = Home::with_input(text);
    home.publish((2020, 13), PARTS, "Please log in.", &[]);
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
#[case::a_download("download 2021 99 --from good", "from 1 to 25")]
#[case::a_short_year("download 21 99 --from good", "a year has four digits")]
fn a_date_must_have_a_puzzle(#[case] words: &str, #[case] message: &str) {
    Home::empty().sunzi(words).says(2, message);
}

#[test]
fn outside_a_repository_the_input_alone_is_saved_and_none_is_overwritten() {
    let home = Home::with_input("mine");
    home.publish((2016, 15), PARTS, "whole\n", &[]);
    home.sunzi("download 2016 15").answer();
    assert_eq!(home.read("inputs/personal/2016/day15.txt"), "whole\n");
    home.sunzi("download 2020 13").says(2, "already exists");
    assert_eq!(home.read("inputs/personal/2020/day13.txt"), "mine");
    assert_eq!(home.site.state().requests, ["GET /2016/day/15/input"]);
}

#[rstest]
#[cfg(unix)]
fn a_link_that_leads_nowhere_is_named_with_its_target(
    #[values("run", "download", "submit")] command: &str,
) {
    let home = Home::empty();
    fs::create_dir_all(home.file("")).unwrap();
    std::os::unix::fs::symlink("gone.txt", home.file("day13.txt")).unwrap();
    home.sunzi(&format!("{command} 2020 13"))
        .says(2, "day13.txt is a link to gone.txt, which is missing");
}

#[test]
#[cfg(unix)]
fn a_full_disk_leaves_nothing() {
    let home = Home::empty();
    home.write("long", &"1".repeat(5000));
    let full = format!("cd '{}'; trap '' XFSZ; ulimit -f 1", home.path("").display());
    crate::shell(&format!("{full}; sunzi download 2020 1 --from long")).says(2, "cannot write");
    crate::shell(&format!("{full}; ulimit -f 0; sunzi init a/b")).says(2, "cannot write");
    assert_eq!(fs::read_dir(home.path("")).unwrap().count(), 1);
}

#[test]
fn read_shows_the_open_part_unless_asked_for_more() {
    let home = repository();
    home.sunzi("new 2019 1 --download").answer();
    home.sunzi("read --part 2").says(2, "has no part 2");
    home.give_stars(1);
    home.sunzi("download").answer();
    let [open, first, all] =
        ["read", "read --part 1", "read --all"].map(|words| home.sunzi(words).answer());
    assert!(open.starts_with("--- Part Two") && first.ends_with("Your puzzle answer was 26.\n"));
    assert_eq!(all, format!("{first}\n{open}"));
    assert!(home.read("src/y2019/day01.rs").contains("<https://adventofcode.com/2019/day/1>"));
}

#[test]
fn one_command_brings_every_day_back_and_may_be_repeated() {
    let home = Home::with_days(&["26", "26", "26"]);
    fs::remove_dir_all(home.path("input")).unwrap();
    home.sunzi("new 2099 1").answer();
    for day in [1, 3] {
        home.publish((2019, day), PARTS, "5 6", &["26", "26"]);
    }
    home.give_stars(2);
    home.sunzi("check").says(0, "4 of your days could not be checked");
    home.sunzi("download --all").says(2, "2019 day 2 has status 404");
    home.publish((2019, 2), PARTS, "5 6", &["26", "26"]);
    home.site.state().requests.clear();
    home.sunzi("download --all").says(0, "4 of 4: 2099 day 1 is not out yet");
    assert_eq!(
        home.site.state().requests,
        ["GET /2019/day/2/input", "GET /2019/day/2", "GET /2019/day/3/input", "GET /2019/day/3"]
    );
    assert_eq!(home.read("input/2019/day3.answers.txt"), "Part 1: 26\nPart 2: 26\n");
    let check = home.sunzi("check 2019");
    assert!(
        check.out.contains("ok: 26")
            && check.err.contains(
                "1 of your days could not be checked, for want of an answer; `sunzi download --all`"
            ),
        "{check:?}"
    );
}

#[test]
fn a_page_that_is_cut_off_is_refused() {
    let home = repository();
    home.sunzi("new 2019 1 --download").answer();
    let page = home.read("input/pages/2019/day1.html");
    home.give_stars(1);
    home.site.state().cut_after = Some("was <code>2");
    home.sunzi("download").says(2, "was cut off");
    assert!(
        home.read("input/pages/2019/day1.html") == page
            && !home.path("input/2019/day1.answers.txt").exists()
    );
}

#[rstest]
#[case::forbidden(403, "SUNZI_CONTACT")]
#[case::not_found_long_after(404, "has status 404")]
#[case::a_server_error(500, "your session cookie is malformed, or the site")]
fn a_status_is_given_its_likely_causes(#[case] status: u16, #[case] why: &str) {
    let home = repository();
    home.site.state().status = Some(status);
    home.sunzi("download 2019 1").says(2, why);
}

#[test]
fn an_expired_cookie_fails_before_a_long_countdown() {
    let home = Home::repository();
    home.publish((2015, 1), PARTS, "", &[]);
    home.site.state().has_expired = true;
    home.sunzi("download 2099 1 --wait").says(2, "may have expired");
}

#[test]
fn the_contact_is_sent_as_it_is_and_injects_nothing() {
    let (home, contact) = (repository(), r#"me@example.invalid" -o "out"#);
    let download =
        |contact| download_with(&home, &[("AOC_SESSION", COOKIE), ("SUNZI_CONTACT", contact)]);
    download("me\nHost: elsewhere").says(2, "SUNZI_CONTACT must be one line");
    download(contact).answer();
    let agents = home.site.state().agents.clone();
    assert_eq!(agents, vec![format!("sunzi/{} ({contact})", env!("CARGO_PKG_VERSION")); 2]);
}

#[test]
fn an_address_of_this_machine_never_goes_to_a_proxy() {
    let home = repository();
    let closed = std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
    let site = format!("https://localhost:{}", closed.port());
    let variables = [
        ("AOC_SESSION", COOKIE),
        ("SUNZI_SITE", &site),
        ("https_proxy", &home.site.address),
        ("no_proxy", ""),
        ("NO_PROXY", ""),
    ];
    download_with(&home, &variables).says(2, "no reply came");
    assert!(home.site.state().requests.is_empty());
}
