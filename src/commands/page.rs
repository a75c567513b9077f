//! Saving a page that was just fetched, and what it brings: examples, and the user's own answers.

use crate::date::Date;
use crate::day::examples::{self, answers_of, has_the_text};
use crate::files::{changes, input::Input, is_taken};
use crate::host::Here;
use crate::record::Answers;
use crate::repository::{Place, template};
use crate::site::{Example, Page};
use crate::terminal::Failure;
use std::fmt;
use std::path::{Path, PathBuf};

pub(super) fn saved(place: &Place, date: Date) -> Option<Page> {
    Input::read(&place.page(date)).ok().map(|input| Page::of(input.text))
}

pub(super) fn need_saved(place: &Place, date: Date) -> Result<Page, Failure> {
    let why = || {
        format!(
            "the page of {} is not saved; get it with `sunzi download {date}` in your repository",
            date.in_words()
        )
    };
    saved(place, date).ok_or_else(|| Failure::error(why()))
}

/// Something new that a page has brought.
pub(super) enum Arrival {
    /// The part whose text is new, and the puzzle's date.
    Text(usize, Date),
    Example(PathBuf),
    /// Without a word of this, the user would believe that `run` and `submit` check the part.
    NoGuess(u8, Date),
    Guess {
        part: u8,
        answer: String,
        file: PathBuf,
    },
}

/// A sentence that starts in lower case.
impl fmt::Display for Arrival {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(1, date) => write!(f, "saved the page; read it with: sunzi read {date}"),
            Self::Text(part, date) => {
                write!(f, "saved part {part}; read it with: sunzi read {date}")
            }
            Self::NoGuess(part, date) => write!(
                f,
                "the page has no clear example with an answer to part {part}; give one with: sunzi example {date}"
            ),
            Self::Example(file) => write!(f, "saved {}", file.display()),
            Self::Guess { part, answer, file } => {
                write!(f, "guessed {answer} for part {part}, in {}", file.display())
            }
        }
    }
}

/// Nothing that the user has written is replaced.
pub(super) fn save(here: &Here, date: Date, page: &Page) -> Result<Vec<Arrival>, Failure> {
    let (place, mut report) = (&here.place, Vec::new());
    let _turn = place.hold("edit");
    let before = saved(place, date).map_or(0, |page| page.open_parts());
    let open = page.open_parts().min(if date.is_the_last() { 1 } else { 2 });
    if page.open_parts() > before {
        report.push(Arrival::Text(before + 1, date));
    }
    // In Sunzi's checkout, git would track an example.
    if here.repository.is_some() {
        let examples = page.examples(&input_of(place, date));
        let has_none = place.examples(date).values().all(|file| is_free(place, file));
        for part in (1..=open as u8).filter(|&part| usize::from(part) > before || has_none) {
            if !has_a_line(place, date, part) {
                let has_a_guess = take_in(place, date, &examples, part, &mut report)?;
                if !has_a_guess && !page.has_both_stars() {
                    report.push(Arrival::NoGuess(part, date));
                }
            }
        }
    }
    // The page comes last, since it is what tells that its examples have been taken.
    let ignore = "# Advent of Code asks that its pages not be published.\n*\n";
    changes::write(&place.pages().join(".gitignore"), ignore)?;
    changes::write(&place.page(date), &page.html)?;
    Ok(report)
}

/// The user's input, or nothing.
pub(super) fn input_of(place: &Place, date: Date) -> String {
    Input::read(&place.input(date)).map_or(String::new(), |input| input.text)
}

/// Whether any example has, or once had, an answer to the part. The page then has nothing to add, and
/// so what the user has dropped or overwritten stays away, on every machine.
fn has_a_line(place: &Place, date: Date, part: u8) -> bool {
    let mut files =
        examples::numbered(&place.folder_of_examples(date), date.day, examples::ANSWERS_ENDING)
            .into_values();
    files.any(|file| Answers::read(file).map_or(true, |answers| answers.line_of(part).is_some()))
}

/// Saves the examples that this part brings, and the guesses at their answers to it. Returns whether there
/// was any guess.
fn take_in(
    place: &Place,
    date: Date,
    examples: &[Example],
    part: u8,
    report: &mut Vec<Arrival>,
) -> Result<bool, Failure> {
    let mut has_a_guess = false;
    for (index, example) in examples.iter().enumerate() {
        let known =
            place.examples(date).into_values().find(|file| has_the_text(file, &example.text));
        let file = match known {
            Some(file) => file,
            // If the user has written a first example, the page's first is left out.
            None if example.part != part || index == 0 && !is_free(place, &place.example(date)) => {
                continue;
            }
            None => {
                let file = add_example(place, date, &example.text)?;
                report.push(Arrival::Example(file.clone()));
                file
            }
        };
        if let Some(answer) = &example.answers[usize::from(part) - 1] {
            let mut answers = Answers::read(answers_of(&file))?;
            answers.guess(part, answer);
            answers.write()?;
            report.push(Arrival::Guess { part, answer: answer.clone(), file: answers.path });
            has_a_guess = true;
        }
    }
    Ok(has_a_guess)
}

/// Writes the text in the first file that is free, and has no answers waiting for another.
pub(super) fn add_example(place: &Place, date: Date, text: &str) -> Result<PathBuf, Failure> {
    let has_no_answer = |file: &Path| {
        Answers::read(answers_of(file)).is_ok_and(|it| it.get(1).or(it.get(2)).is_none())
    };
    let mut files = (1..=u16::MAX).map(|number| place.nth_example(date, number));
    let file = files.find(|file| is_free(place, file) && has_no_answer(file));
    let file = file.ok_or_else(|| Failure::error("the day has too many examples"))?;
    changes::write(&file, text).map(|()| file)
}

/// Whether the file is missing, or is as `new` left it.
pub(super) fn is_free(place: &Place, file: &Path) -> bool {
    let template = template::example(place).unwrap_or_default();
    !is_taken(file)
        || Input::read(file).is_ok_and(|it| it.text.trim().is_empty() || it.text == template)
}
