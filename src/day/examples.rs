//! A day's examples: finding them, telling whether an input is one, and solving them in tests.

use super::kept::{self, Kept};
use super::{Description, Puzzle, PuzzleError, Settings, stack};
use crate::parse::decode;
use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{fs, panic, thread};

pub(crate) const ENDING: &str = ".example.txt";

/// The example files in a year's folder of inputs.
pub(crate) fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    paths.filter(|path| path.to_string_lossy().ends_with(ENDING) && path.is_file())
}

/// A day's example files with their numbers, in order. `day1.example.txt` has the number 1, and
/// `day1-2.example.txt` has 2.
pub(crate) fn numbered(folder: &Path, day: u8) -> BTreeMap<u16, PathBuf> {
    let number = |file: &Path| match file
        .file_name()?
        .to_str()?
        .strip_prefix(&format!("day{day}"))?
        .strip_suffix(ENDING)?
    {
        "" => Some(1),
        rest => rest.strip_prefix('-')?.parse().ok().filter(|&number| number > 1),
    };
    files_in(folder).filter_map(|file| Some((number(&file)?, file))).collect()
}

/// The file that holds an example's answers.
pub(crate) fn answers_of(example: &Path) -> PathBuf {
    example.with_extension("answers.txt")
}

/// How a day's outcome on an example stands to the answer that is expected.
#[derive(PartialEq)]
pub(crate) enum Finding {
    Agrees,
    /// The expected answer is a guess, or cannot be compared with a picture.
    Doubtful,
    /// The day gives no answer where the user has written one.
    Fails,
    /// The day gives another answer than the user has written.
    Contradicts,
}

/// The finding, and a sentence that tells it.
#[inline]
pub(crate) fn weigh(
    example: &Path,
    expected: Kept<'_>,
    outcome: Result<&str, &str>,
) -> (Finding, String) {
    let (example, wanted) = (example.file_name().unwrap_or_default().display(), expected.shown());
    let is_a_guess = expected.is_a_guess();
    match outcome {
        Ok(answer) if expected.is(answer) => {
            (Finding::Agrees, format!("{example} gives {wanted}, as expected"))
        }
        Ok(answer) if answer.trim().contains('\n') && !wanted.contains("\\n") => (
            Finding::Doubtful,
            format!("{example} draws a picture; see for yourself whether it shows {wanted}"),
        ),
        Ok(answer) => {
            let (finding, whose, advice) = if is_a_guess {
                (
                    Finding::Doubtful,
                    "the guess from the page",
                    "; if the guess is right, delete its comment to enforce it",
                )
            } else {
                (Finding::Contradicts, "your answer for it", "")
            };
            (
                finding,
                format!(
                    "{example} gives {}, but {whose} is {wanted}{advice}",
                    kept::on_one_line(answer)
                ),
            )
        }
        Err(why) if is_a_guess => (
            Finding::Doubtful,
            format!("the guess from the page is {wanted}, but {example} gives nothing: {why}"),
        ),
        Err(why) => {
            (Finding::Fails, format!("{example} should give {wanted}, but gives nothing: {why}"))
        }
    }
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
        files.flat_map(|file| decode::file(&file)).any(|example| is_a_copy(text, &example))
    };
    if day.in_examples.is_empty() || !is_an_example() {
        return Settings::default();
    }
    day.for_an_example()
}

/// Solves one part of a day on an example, for the day's tests.
///
/// `day` is the `DAY` that [`register!`](crate::register) defines. The example is solved as
/// `sunzi run --example` solves it, with the constants that `in_examples` gives. The answer comes
/// as text, so a test does not change when the types of `parse` and the parts do.
///
/// # Errors
///
/// Whatever `parse` or the part fails with.
#[inline]
pub fn solve_example(
    day: fn() -> Box<dyn Puzzle>,
    example: &str,
    part: u8,
) -> Result<String, PuzzleError> {
    let solve = || {
        let puzzle = day();
        let settings = puzzle.description().for_an_example();
        // An empty file is an accident, but an empty string in a test is meant.
        let text = if example.is_empty() { "" } else { decode::for_a_day(example)? };
        puzzle.load(text, &settings)?.part(part)
    };
    thread::scope(|scope| match stack::start(|thread| thread.spawn_scoped(scope, solve)) {
        Some(thread) => thread.join().unwrap_or_else(|panic| panic::resume_unwind(panic)),
        None => solve(),
    })
}

/// The test that [`example_tests!`](crate::example_tests) writes for a part. `root` is the repository.
#[inline]
pub fn test_examples(day: fn() -> Box<dyn Puzzle>, part: u8, root: &str) {
    let Description { year, day: number, .. } = *day().description();
    let read = |file: &Path| decode::file(file).unwrap_or_else(|why| panic!("{why}"));
    let mut compared = 0;
    for file in numbered(&Path::new(root).join(format!("input/{year}")), number).into_values() {
        let answers = if answers_of(&file).exists() { read(&answers_of(&file)) } else { continue };
        let Some(expected) = kept::answer_to(part, answers.lines()) else { continue };
        let text = read(&file);
        assert!(!text.is_empty() || expected.is_a_guess(), "{} is empty", file.display());
        let outcome =
            panic::catch_unwind(|| solve_example(day, &text, part).map_err(|why| why.to_string()));
        let outcome = outcome.unwrap_or(Err("it panicked".into()));
        match weigh(&file, expected, outcome.as_deref().map_err(String::as_str)) {
            (Finding::Agrees, _) => {}
            // Unlike `eprintln!`, this is shown though the test passes.
            (Finding::Doubtful, words) => {
                drop(writeln!(io::stderr(), "note: part {part}: {words}"))
            }
            (Finding::Fails | Finding::Contradicts, words) => panic!("{words}"),
        }
        compared += 1;
    }
    assert!(compared > 0, "nothing was checked, as no example has an answer to part {part}");
}
