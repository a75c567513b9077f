//! The morning that the manual walks through. Each command must print what the page shows, where `…`
//! stands for any text.

use crate::home::Home;
use std::fs;

const PUZZLE: [&str; 2] = [
    "<h2>--- Day 6: Peaks ---</h2><p>Add up the largest number of each line. For example:</p>\
     <pre><code>3 9 4\n7 1\n</code></pre><p>Here the sum is <code><em>16</em></code>.</p><p>What is yours?</p>",
    "<h2>--- Part Two ---</h2><p>The smallest give <code><em>4</em></code>.</p><p>What do yours give?</p>",
];

/// The page's code blocks of one kind.
fn blocks<'a>(page: &'a str, kind: &str) -> Vec<&'a str> {
    page.split(&format!("```{kind}\n"))
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap())
        .collect()
}

fn matches(printed: &str, shown: &str) -> bool {
    match shown.split_once('…') {
        None => printed == shown,
        Some((start, rest)) => printed.strip_prefix(start).is_some_and(|printed| {
            (0..=printed.len())
                .any(|at| printed.get(at..).is_some_and(|printed| matches(printed, rest)))
        }),
    }
}

fn replay(home: &Home, block: &str) {
    for example in format!("\n{block}").split("\n$ ").skip(1) {
        let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
        let log = fs::File::create(home.path("log")).unwrap();
        let mut sunzi = home.command("", command.strip_prefix("sunzi ").unwrap());
        let status = sunzi.stdout(log.try_clone().unwrap()).stderr(log).status().unwrap();
        let printed = home.read("log").trim_end().to_owned();
        assert!(matches(&printed, shown.trim_end()), "{command} printed:\n{printed}");
        assert_eq!(status.success(), !shown.contains("error:"), "{command}");
    }
}

#[test]
fn the_manuals_morning_goes_as_it_shows() {
    let (home, page) = (Home::with_days(&[]), fs::read_to_string("docs/days.md").unwrap());
    home.publish((2021, 6), PUZZLE, "1000 3\n5 234\n", &["1234", "8"]);
    let [before, after @ ..] = &blocks(&page, "text morning")[..] else {
        panic!("there is no morning")
    };
    replay(&home, before);
    let part1: String = blocks(&page, "rust")[0]
        .split_inclusive('\n')
        .filter(|line| !line.starts_with("# "))
        .collect();
    let code = home
        .read("src/y2021/day06.rs")
        .replace("fn part1(_lines: &[&str]) -> Option<u64> {\n    None\n}\n", &part1);
    home.write("src/y2021/day06.rs", &code);
    assert!(!after.is_empty());
    after.iter().for_each(|block| replay(&home, block));
}
