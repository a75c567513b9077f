//! A day as `cargo aoc` runs it, which times the parsing and each part by itself.

use super::{About, Answer, Puzzle, PuzzleError, Settings};
use std::sync::Once;

/// Parses the text, and returns the function from a part's number to its answer.
pub fn load_for_cargo_aoc(
    puzzle: Box<dyn Puzzle>,
    text: &str,
) -> Result<Box<dyn Fn(u8) -> Answer>, PuzzleError> {
    // Each part loads the input anew, and a benchmark does so thousands of times.
    static REMARKS: Once = Once::new();
    let (about, parts) = (puzzle.about(), puzzle.parts());
    let loaded = puzzle.load(text, &Settings::default())?;
    REMARKS.call_once(|| {
        for remark in [other_year(about), sample(about, text), loaded.note()].into_iter().flatten()
        {
            eprintln!("note: {remark}");
        }
    });
    Ok(Box::new(move |number| {
        if number <= parts { loaded.part(number) } else { Ok("(this day has one part)".into()) }
    }))
}

fn sample(about: About, text: &str) -> Option<String> {
    let is_sample = !about.sample.is_empty() && text.trim_end() == about.sample.trim_end();
    is_sample.then(|| "this is the sample; for your own answers, give `-i FILE`".into())
}

/// Only Sunzi's own checkout heeds that variable.
fn other_year(About { year, .. }: About) -> Option<String> {
    let asked: u16 = std::env::var("AOC_YEAR").ok()?.parse().ok()?;
    (asked != year).then(|| {
        format!(
            "this is {year}, whatever AOC_YEAR says; write `cargo_aoc = {asked};` in src/lib.rs"
        )
    })
}
