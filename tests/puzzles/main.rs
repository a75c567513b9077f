//! The days, one file each: known answers, bad input, and agreement with a plain simulation on
//! seeded random inputs that have none of the official inputs' hidden structure.

mod forms;
#[path = "../../tools/samples/generators.rs"]
mod generators;
mod grid;
mod parse;
mod prelude;
#[path = "../support/seeded.rs"]
mod seeded;
mod y2015_day25;
mod y2016_day15;
mod y2017_day13;
mod y2017_day16;
mod y2019_day12;
mod y2019_day22;
mod y2020_day13;
mod y2022_day11;
mod y2023_day08;
mod y2023_day14;
mod y2023_day20;
mod y2024_day13;
mod y2024_day14;

// In a repository, `days!` provides this.
use sunzi::place_own_day as place_day;
use sunzi::puzzles::PuzzleError;

/// A part's answer, or `None` if it proved that there is none.
#[track_caller]
fn verdict(result: Result<impl ToString, PuzzleError>) -> Option<u128> {
    match result {
        Ok(answer) => Some(answer.to_string().parse().unwrap()),
        Err(PuzzleError::NoSolution(_)) => None,
        Err(error) => panic!("{error}"),
    }
}

/// Checks that the shipped sample is the generator's, and that `part2` finds what it planted.
#[track_caller]
fn check_sample<T: ToString>(year: u16, day: u8, part2: impl Fn(&str) -> Result<T, PuzzleError>) {
    let sample = generators::generate(year, day, 1);
    let shipped = std::fs::read_to_string(format!("inputs/{year}/day{day}.txt")).unwrap();
    assert!(
        shipped == sample.text,
        "the sample was changed; personal input belongs in inputs/personal"
    );
    assert_eq!(part2(&sample.text).map(|answer| answer.to_string()), Ok(sample.planted));
}

/// Checks that the result is an error whose message contains the text.
#[track_caller]
fn check_error<T>(result: Result<T, impl std::error::Error>, text: &str) {
    let error = result.err().expect("an error");
    assert!(error.to_string().contains(text), "{error}");
    // `cargo aoc` prints errors this way.
    assert_eq!(format!("{error:#?}"), error.to_string());
}
