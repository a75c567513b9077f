//! A day's examples: telling whether an input is one, and solving one in a test.

use super::{Description, Puzzle, PuzzleError, Settings, stack};
use crate::parse::text;
use std::path::{Path, PathBuf};
use std::{fs, panic, thread};

pub(crate) const ENDING: &str = ".example.txt";

/// The example files in a year's folder of inputs.
pub(crate) fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    paths.filter(|path| path.to_string_lossy().ends_with(ENDING) && path.is_file())
}

/// Whether two texts are the same, however they were saved.
pub(crate) fn is_a_copy(text: &str, of: &str) -> bool {
    let [text, of] = [text, of].map(|text| text.trim_start_matches('\u{FEFF}').split_whitespace());
    text.eq(of)
}

/// The day's values for examples, if the text is a copy of an example in the repository at `root`.
pub(super) fn settings_for(day: &Description, text: &str, root: &Path) -> Settings {
    let is_an_example = || {
        let files = files_in(&root.join(format!("input/{}", day.year)));
        files.flat_map(fs::read_to_string).any(|example| is_a_copy(text, &example))
    };
    if day.in_examples.is_empty() || !is_an_example() {
        return Settings::default();
    }
    Settings { method: None, constants: day.in_examples.clone() }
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
    let solve = || {
        let puzzle = day();
        let settings =
            Settings { method: None, constants: puzzle.description().in_examples.clone() };
        puzzle.load(text::for_a_day(example)?, &settings)?.part(part)
    };
    thread::scope(|scope| match stack::start(|thread| thread.spawn_scoped(scope, solve)) {
        Some(thread) => thread.join().unwrap_or_else(|panic| panic::resume_unwind(panic)),
        None => solve(),
    })
}
