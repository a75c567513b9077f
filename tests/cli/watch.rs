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

#[test]
fn each_save_runs_the_day_again() {
    let home = Home::with_days(&["text.len()"]);
    let log = File::create(home.path("log")).unwrap();
    let mut command = home.command("", "run --watch");
    let _watching = Watching(command.stdout(log.try_clone().unwrap()).stderr(log).spawn().unwrap());
    // The limit only turns a hang into a failure.
    let wait_for = |text: &str| {
        let has_come = |_| {
            std::thread::sleep(Duration::from_millis(10));
            home.read("log").contains(text)
        };
        assert!((0..30_000).any(has_come), "no {text} in {}", home.read("log"));
    };
    wait_for("Part 1: 2\n");
    home.write("input/2019/day1.txt", "abcde");
    wait_for("Part 1: 5\n");
    home.write_day(1, "fn (");
    wait_for("the code does not compile");
    home.write_day(1, r#"println!("looping"); while !text.is_empty() {} 0"#);
    wait_for("looping");
    home.write_day(1, "text.len() * 10");
    wait_for("Part 1: 50\n");
    home.write("input/2019/day1.example.answers.txt", "Part 1: 30");
    home.write("input/2019/day1.example.txt", "abc");
    wait_for("✓ day1.example.txt gives 30");
}
