//! A day's process: a failure is never silent, and no command holds up another.

use crate::home::Home;
use rstest::rstest;
use std::fs::File;
use std::io::Read;
use std::process::{Child, Stdio};
use std::time::Duration;

/// It holds a lock on the file `solving` for as long as its process lives.
const ENDLESS: &str = r#"let file = std::fs::File::create("locked").unwrap(); file.lock().unwrap();
    std::fs::rename("locked", "solving").unwrap(); while text.len() > 1 {} 7"#;

/// Starts a command, and waits until the endless day is solving.
fn started(home: &Home, words: &str) -> Child {
    let mut child =
        home.command("", words).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    while !home.path("solving").exists() {
        assert_eq!(child.try_wait().unwrap(), None);
        std::thread::sleep(Duration::from_millis(10));
    }
    child
}

/// Kills `sunzi` alone, and returns what it has printed once the endless day has ended too.
fn kill(home: &Home, mut child: Child) -> String {
    child.kill().unwrap();
    child.wait().unwrap();
    let solving = File::open(home.path("solving")).unwrap();
    let has_ended = |_| {
        std::thread::sleep(Duration::from_millis(10));
        solving.try_lock().is_ok()
    };
    assert!((0..30_000).any(has_ended), "the day runs on");
    let mut printed = String::new();
    child.stdout.unwrap().read_to_string(&mut printed).unwrap();
    printed
}

#[test]
fn an_answer_is_neither_sent_nor_kept_after_a_thread_has_panicked() {
    let home = Home::with_days(&["let (sender, receiver) = std::sync::mpsc::channel();
        for i in 0..4_u8 { let sender = sender.clone(); std::thread::spawn(move || sender.send(i * 100)); }
        drop(sender);
        receiver.iter().map(u32::from).sum::<u32>()"]);
    for words in ["run --accept", "submit"] {
        let outcome = home.sunzi(words);
        outcome.says(2, "the answer 300 may be wrong, as a thread panicked at src/y2019/day01.rs");
        outcome.says(2, "attempt to multiply with overflow");
        assert_eq!(outcome.out, "");
    }
    assert!(home.site.posted().is_empty() && !home.path("input/2019/day1.answers.txt").exists());
}

#[test]
fn a_panic_that_the_day_catches_is_its_own_business() {
    let home = Home::with_days(&["std::panic::catch_unwind(|| panic!()).is_err()"]);
    assert_eq!(home.sunzi("run").answer(), "Part 1: true\n");
}

#[rstest]
fn a_day_that_exits_has_status_2_and_json(#[values(0, 1, 2)] status: u8) {
    let home = Home::with_days(&[&format!("if true {{ std::process::exit({status}) }} 7")]);
    let outcome = home.sunzi("run --json");
    outcome.says(2, &format!("the day ended its process (exit status: {status})"));
    assert_eq!(outcome.json()["part1"]["status"], "error");
}

#[test]
fn the_day_ends_with_sunzi_and_nothing_is_sent() {
    let home = Home::with_days(&[ENDLESS]);
    assert_eq!(kill(&home, started(&home, "submit")), "");
    assert!(home.site.posted().is_empty());
}

#[test]
fn a_day_that_loops_in_check_is_named_and_holds_up_nothing() {
    let home = Home::with_days(&[ENDLESS, "7"]);
    home.write("input/2019/day1.answers.txt", "Part 1: 7");
    let check = started(&home, "check");
    let run = home.sunzi("run 2 --accept");
    assert!(kill(&home, check).ends_with("\n2019/1      1  "));
    assert_eq!(run.answer(), "Part 1: 7\n");

    let check = home.sunzi("check --timeout 0.1");
    check.says(2, "1 of the kept answers");
    assert!(check.out.contains("FAILED: gave up after 100ms") && check.out.contains("ok: 7"));
}

#[rstest]
#[case::half_a_gigabyte(
    r#"let line = "x".repeat(1 << 20); for _ in 0..500 { println!("{line}") } 7"#
)]
#[case::a_thread_that_goes_on(r#"std::thread::spawn(|| loop { println!("{{") }); 7"#)]
fn check_keeps_nothing_that_a_day_prints(#[case] code: &str) {
    let home = Home::with_days(&[code]);
    home.write("input/2019/day1.answers.txt", "Part 1: 7");
    let table = home.sunzi("check").answer();
    assert!(table.contains("ok: 7") && table.lines().count() == 3, "{table}");
}

#[test]
fn the_memory_that_counts_is_the_days() {
    let home =
        Home::with_days(&["let held = vec![1_u8; 80_000_000]; while text.len() > 1 {} held.len()"]);
    home.sunzi("run --memory 50").says(2, "part 1: gave up at 50 MB");
}

#[test]
fn a_day_has_the_users_streams_and_prints_between_its_answers() {
    let home = Home::with_days(&[""]);
    let code = r#"
        fn part1(_: &str) -> String { print!("first "); std::io::read_to_string(std::io::stdin()).unwrap() }
        fn part2(text: &str) -> String { println!("second"); eprintln!("aside"); format!("{text}\t\\n\n\\") }
        sunzi::register!("2019", day1, "streams", [part1, part2]);"#;
    home.write("src/y2019/day01.rs", code);
    let outcome =
        crate::finish(&mut assert_cmd::Command::from_std(home.command("", "run")), "typed");
    outcome.says(0, "aside");
    assert_eq!(outcome.out, "first Part 1: typed\nsecond\nPart 2:\nab\t\\n\n\\\n");
}

/// The exchange is kept for good, so this text must never change.
#[test]
fn the_exchange_is_as_the_manual_states_it() {
    let ask = |request: &str, text: &str| {
        let home = Home::empty();
        for (name, text) in [("request", request), ("text", text), ("replies", ""), ("lock", "")] {
            home.write(name, text);
        }
        let lock = File::open(home.path("lock")).unwrap();
        lock.lock().unwrap();
        let mut child = home.command("", "--exchange .").spawn().unwrap();
        let mut request = File::options().append(true).open(home.path("request")).unwrap();
        while child.try_wait().unwrap().is_none() {
            if home.read("replies").lines().count() > 1 {
                std::io::Write::write_all(&mut request, b"\n").unwrap();
            }
            std::thread::sleep(Duration::from_millis(1));
        }
        home.read("replies")
    };
    let buses =
        "\nday\t2020\t13\tbus schedule\npart\t1\npart\t2\nconstant\tbudget\t2000000000\nmethod\n";
    assert!(ask("describe\n", "").contains(buses));

    let request = "solve\t2020\t13\npart\t1\npart\t2\nmethod\tfold\nset\tbudget\t9\nmemory\t999\n";
    let replies = ask(request, "7,13");
    let rows: Vec<Vec<_>> = replies.lines().map(|line| line.split('\t').collect()).collect();
    let [greeting, ready, first, second, end] = &rows[..] else { panic!("{replies}") };
    assert_eq!((&greeting[..], ready[0], &end[..]), (&["sunzi", "1"][..], "ready", &["end"][..]));
    assert_eq!([first[0], first[1], first[3]], ["failed", "1", "not_asked"]);
    assert_eq!([second[0], second[1], second[3]], ["answer", "2", "77"]);
    assert!(ask(request, "7,y").contains("\nstopped\ttext\t1\t3\tline 1, column 3: expected"));
    assert!(ask("solve\t2020\t13\nnovelty\n", "7,13").contains("\nstopped\terror\t0\t0\t"));
}
