//! `run --watch`.

use crate::home::Home;
use std::fs::File;
use std::process::Child;
use std::time::Duration;

struct Watching(Child);

impl Drop for Watching {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).unwrap();
    }
}

impl Watching {
    fn start(home: &Home) -> Self {
        let log = File::create(home.path("log")).unwrap();
        let mut command = home.command("", "run --watch");
        Self(command.stdout(log.try_clone().unwrap()).stderr(log).spawn().unwrap())
    }
}

/// The limit only turns a hang into a failure.
fn wait_for(home: &Home, text: &str) {
    let has_come = |_| {
        std::thread::sleep(Duration::from_millis(10));
        home.read("log").contains(text)
    };
    assert!((0..30_000).any(has_come), "no {text} in {}", home.read("log"));
}

#[test]
fn each_save_runs_the_day_again() {
    let home = &Home::with_days(&["text.len()"]);
    let _watching = Watching::start(home);
    wait_for(home, "Part 1: 2\n");
    home.write("input/2019/day1.txt", "abcde");
    wait_for(home, "Part 1: 5\n");
    home.write_day(1, "fn (");
    wait_for(home, "the code does not compile");
    home.write_day(1, r#"println!("looping"); while !text.is_empty() {} 0"#);
    wait_for(home, "looping");
    home.write_day(1, "text.len() * 10");
    wait_for(home, "Part 1: 50\n");
    home.write("input/2019/day1.example.answers.txt", "Part 1: 30");
    home.write("input/2019/day1.example.txt", "abc");
    wait_for(home, "✓ day1.example.txt gives 30");
    home.write("input/2019/day1.answers.txt", "Part 1: 51");
    wait_for(home, "✗");
}

#[test]
#[cfg(unix)]
fn what_the_compiler_read_is_watched_and_an_editors_lock_is_not() {
    let wait =
        r#"println!("running"); while !std::fs::exists("go").unwrap() {} include_str!("k.txt")"#;
    let home = &Home::with_days(&[wait]);
    home.write("src/y2019/k.txt", "11");
    let _watching = Watching::start(home);
    wait_for(home, "running");
    std::os::unix::fs::symlink("me@box.1", home.path("src/y2019/.#day01.rs")).unwrap();
    std::thread::sleep(Duration::from_millis(500));
    home.write("go", "");
    wait_for(home, "Part 1: 11\n");
    assert_eq!(home.read("log").matches("running").count(), 1);
    home.write("src/y2019/k.txt", "22");
    wait_for(home, "Part 1: 22\n");
}

#[test]
fn without_a_date_it_follows_the_day_edited_last() {
    let home = &Home::with_days(&["11", "22"]);
    let _watching = Watching::start(home);
    wait_for(home, "Part 1: 11\n");
    home.write_day(2, "33");
    wait_for(home, "Part 1: 33\n");
    home.sunzi("new 2019 3").answer();
    home.write("input/2019/day3.txt", "a");
    wait_for(home, "`part1` returned `None`");
}
