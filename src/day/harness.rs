//! A day as `cargo aoc` runs it, which times the parsing and each part by itself.

use super::{About, Answer, Puzzle, PuzzleError, Settings, examples, index_of_part, labelled};
use crate::parse::text;
use std::{fs, path::Path, sync::Once};

/// Parses the text, and returns the function from a part's number to its answer. `root` is the folder
/// of the crate that holds the day.
pub fn load_for_cargo_aoc(
    puzzle: Box<dyn Puzzle>,
    text: &str,
    root: &str,
) -> Result<Box<dyn Fn(u8) -> Answer>, PuzzleError> {
    // Each part loads the input anew, and a benchmark does so thousands of times.
    static REMARKS: Once = Once::new();
    let (about, parts, text) = (puzzle.about(), puzzle.parts().to_vec(), text::for_a_day(text)?);
    let mut constants = examples::settings_of(&*puzzle);
    if !constants.is_empty() && !is_an_example(about, text, root) {
        constants.clear();
    }
    let loaded = puzzle.load(text, &Settings { method: None, constants: &constants })?;
    REMARKS.call_once(|| {
        for remark in [other_year(about), sample(about, text), loaded.note()].into_iter().flatten()
        {
            eprintln!("note: {remark}");
        }
    });
    Ok(Box::new(move |number| {
        // cargo-aoc asks every day for two parts, and prints a space before each answer.
        if index_of_part(&parts, number).is_err() {
            return Ok("(this day has one part)".into());
        }
        let answer = loaded.part(number)?;
        Ok(if answer.lines().count() > 1 { labelled("", &answer) } else { answer })
    }))
}

fn is_an_example(About { year, .. }: About, text: &str, root: &str) -> bool {
    let folder = Path::new(root).join(format!("input/{year}"));
    let mut texts = examples::files_in(&folder).filter_map(|file| fs::read_to_string(file).ok());
    texts.any(|example| examples::is_a_copy(text, &example))
}

fn sample(about: About, text: &str) -> Option<String> {
    let is_sample = !about.sample.is_empty() && text.trim_end() == about.sample.trim_end();
    is_sample.then(|| "this is the sample; for your own answers, give `-i FILE`".into())
}

/// A remark if `AOC_YEAR` names another year. Only Sunzi's checkout reads that variable.
fn other_year(About { year, .. }: About) -> Option<String> {
    let asked: u16 = std::env::var("AOC_YEAR").ok()?.parse().ok()?;
    (asked != year).then(|| {
        format!(
            "this is {year}, whatever AOC_YEAR says; write `cargo_aoc = {asked};` in src/lib.rs"
        )
    })
}
