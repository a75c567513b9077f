//! A day as `cargo aoc` runs it, which times the parsing and each part by itself.

use super::{Answer, Description, Puzzle, PuzzleError, Settings, call, examples, labelled};
use crate::parse::decode;
use std::path::Path;
use std::sync::{Mutex, Once, PoisonError};

/// Parses the text, and returns the function from a part's number to its answer. `root` is the folder
/// of the crate that holds the day.
pub fn load_for_cargo_aoc(
    puzzle: Box<dyn Puzzle>,
    text: &str,
    root: &str,
) -> Result<Box<dyn Fn(u8) -> Answer>, PuzzleError> {
    // Each part loads the input anew, and a benchmark does so thousands of times.
    static REMARKS: Once = Once::new();
    let day = puzzle.description().clone();
    let (text, settings) = prepared(&day, text, root)?;
    let loaded = call::trusted(|| puzzle.load(text, &settings))?;
    REMARKS.call_once(|| {
        for remark in
            [other_year(day.year), sample(&day, text), loaded.note()].into_iter().flatten()
        {
            eprintln!("note: {remark}");
        }
    });
    Ok(Box::new(move |number| {
        // cargo-aoc asks every day for two parts, and prints a space before each answer.
        if !day.parts.contains(&number) {
            return Ok("(this day has one part)".into());
        }
        let answer = call::trusted(|| loaded.part(number))?;
        Ok(if answer.lines().count() > 1 { labelled("", &answer) } else { answer })
    }))
}

/// The text as the day gets it, and its constants. A benchmark times this with the parsing, so it is
/// worked out once.
fn prepared(
    day: &Description,
    text: &str,
    root: &str,
) -> Result<(&'static str, Settings), PuzzleError> {
    type Known = (Description, String, &'static str, Settings);
    static LAST: Mutex<Option<Known>> = Mutex::new(None);
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, _, plain, settings)) =
        last.as_ref().filter(|last| (&last.0, &*last.1) == (day, text))
    {
        return Ok((plain, settings.clone()));
    }
    let plain = decode::for_a_day(text)?;
    let settings = examples::settings_for(day, plain, Path::new(root))?;
    *last = Some((day.clone(), text.to_owned(), plain, settings.clone()));
    Ok((plain, settings))
}

fn sample(day: &Description, text: &str) -> Option<String> {
    let is_sample = day.sample.is_some_and(|sample| text.trim_end() == sample.trim_end());
    is_sample.then(|| "this is the sample; for your own answers, give `-i FILE`".into())
}

/// A remark if `AOC_YEAR` names another year. Only Sunzi's checkout reads that variable.
fn other_year(year: u16) -> Option<String> {
    let asked: u16 = std::env::var("AOC_YEAR").ok()?.parse().ok()?;
    (asked != year).then(|| {
        format!(
            "this is {year}, whatever AOC_YEAR says; write `cargo_aoc = {asked};` in src/lib.rs"
        )
    })
}
