//! Saving a page that was just fetched, and what it brings: examples, and the user's own answers.

use crate::date::Date;
use crate::day::examples::{answers_of, is_a_copy};
use crate::files::{changes, input::Input, is_taken};
use crate::host::Here;
use crate::record::Answers;
use crate::repository::{Place, template};
use crate::site::{Example, Page};
use crate::terminal::{self, Failure};
use std::fmt;
use std::path::{Path, PathBuf};

pub(super) fn saved(place: &Place, date: Date) -> Option<Page> {
    Input::read(&place.page(date)).ok().map(|input| Page::of(input.text))
}

/// Something new that a page has brought.
pub(super) enum Arrival {
    /// The part whose text is new, and the puzzle's date.
    Text(usize, Date),
    Example(PathBuf),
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
    changes::write(
        &place.pages().join(".gitignore"),
        "# Advent of Code asks that its pages not be published.\n*\n",
    )?;
    changes::write(&place.page(date), &page.html)?;
    if page.open_parts() > before {
        report.push(Arrival::Text(before + 1, date));
    }
    // In Sunzi's checkout, git would track an example.
    if here.repository.is_none() {
        return Ok(report);
    }
    let input = Input::read(&place.input(date)).map_or(String::new(), |input| input.text);
    let examples = page.examples(&input);
    for part in before + 1..=page.open_parts().min(if date.is_the_last() { 1 } else { 2 }) {
        note_what_is_missing(place, date, &examples, part);
    }
    for (index, example) in examples.iter().enumerate() {
        if let Some(file) = file_for(place, date, example, index == 0) {
            report.extend(save_example(place, example, &file)?);
        }
    }
    Ok(report)
}

/// Prints a note if the page gives no example, or no example answer for this part. Otherwise the
/// user would believe that `run` and `submit` check the part.
fn note_what_is_missing(place: &Place, date: Date, examples: &[Example], part: usize) {
    let example = place.example(date);
    let (what, file) = match examples {
        [] if part == 1 && is_free(place, &example) => ("example".to_owned(), example),
        [_, ..] if examples.iter().all(|example| example.answers[part - 1].is_none()) => {
            (format!("example answer for part {part}"), answers_of(&example))
        }
        _ => return,
    };
    let file = file.display();
    terminal::note(&format!("the page has no clear {what}; you can write one in {file}"));
}

/// The file that has this example already, or else a free one. If the user has written a first
/// example, the page's first is left out.
fn file_for(place: &Place, date: Date, example: &Example, is_the_first: bool) -> Option<PathBuf> {
    let has_it =
        |file: &PathBuf| Input::read(file).is_ok_and(|it| is_a_copy(&it.text, &example.text));
    let numbers = if is_the_first { 1..=1 } else { 2..=u16::MAX };
    let mut files = numbers.map(|number| place.nth_example(date, number));
    place
        .examples(date)
        .into_values()
        .find(has_it)
        .or_else(|| files.find(|file| is_free(place, file)))
}

/// Whether the file is missing, or is as `new` left it.
fn is_free(place: &Place, file: &Path) -> bool {
    let template = template::example(place).unwrap_or_default();
    !is_taken(file)
        || Input::read(file).is_ok_and(|it| it.text.trim().is_empty() || it.text == template)
}

fn save_example(place: &Place, example: &Example, file: &Path) -> Result<Vec<Arrival>, Failure> {
    let mut report = Vec::new();
    if is_free(place, file) {
        changes::write(file, &example.text)?;
        report.push(Arrival::Example(file.to_owned()));
    }
    let mut expected = Answers::read(answers_of(file))?;
    for (part, answer) in (1..).zip(&example.answers) {
        if let Some(answer) = answer
            && expected.guess(part, answer)?
        {
            report.push(Arrival::Guess { part, answer: answer.clone(), file: answers_of(file) });
        }
    }
    Ok(report)
}
