//! A day's examples: telling whether an input is one, and solving one in a test.

use super::{Puzzle, PuzzleError, Settings, stack};
use crate::parse::text;
use std::fs;
use std::path::{Path, PathBuf};

pub(crate) const ENDING: &str = ".example.txt";

/// The example files in a year's folder of inputs.
pub(crate) fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    paths.filter(|path| path.to_string_lossy().ends_with(ENDING) && path.is_file())
}

/// Whether two texts are the same, however they were saved.
pub(crate) fn is_a_copy(text: &str, of: &str) -> bool {
    let [text, of] = [text, of].map(|text| text.trim_start_matches('\u{FEFF}').split_whitespace());
    text.eq(of)
}

/// The day's values for examples, in the form that `--set` gives them.
pub(crate) fn settings_of(puzzle: &dyn Puzzle) -> Vec<(String, u64)> {
    puzzle.example_values().iter().map(|&(name, value)| (name.to_owned(), value)).collect()
}

/// Solves one part of a day on an example, for the day's tests.
///
/// `day` is the `DAY` that [`register!`](crate::register) defines. The example is solved as
/// `sunzi run --example` solves it, with the constants that `in_examples` gives. The answer comes
/// as text, so a test does not change when the types of `parse` and the parts do.
///
/// # Errors
///
/// Whatever `parse` or the part fails with. An empty example is an error too.
pub fn solve_example(
    day: fn() -> Box<dyn Puzzle>,
    example: &str,
    part: u8,
) -> Result<String, PuzzleError> {
    stack::deep(|| {
        let puzzle = day();
        let settings = Settings { method: None, constants: &settings_of(&*puzzle) };
        puzzle.load(text::for_a_day(example)?, &settings)?.part(part)
    })
}
