//! A panic on another thread is seen by every test of its process, so this one has a process of its own.

use sunzi::place_own_day as place_day;

fn part1(_: &str) -> bool {
    std::thread::spawn(|| panic!("elsewhere")).join().is_ok()
}

sunzi::register!("2024", day1, "threads", [part1]);

#[test]
fn neither_a_test_nor_cargo_aoc_gets_an_answer_after_it() {
    let for_cargo_aoc = sunzi::day::load_for_cargo_aoc(DAY(), "a", "nowhere").unwrap()(1);
    for outcome in [for_cargo_aoc, sunzi::solve_example(DAY, "a", 1)] {
        assert!(outcome.unwrap_err().to_string().contains("as a thread panicked"));
    }
}
