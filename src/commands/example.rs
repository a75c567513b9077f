//! `example`.

use super::{page, when};
use crate::day::examples::{Example, answers_of, is_a_copy};
use crate::day::puzzle::{Setting, latest, listed, setting};
use crate::files::{fingerprint, input::Input};
use crate::record::{Answers, Record};
use crate::terminal::{self, Failure};
use crate::{big::brief::clipped, date::Date, host::Here, parse::escape, repository::Place};
use std::{fs, path::PathBuf};

/// List, add, correct or drop the examples of a day
#[derive(clap::Args)]
#[command(after_help = "\
Alone, it lists the examples, and the pieces of code on the page that could be one.

Examples:
  sunzi example
  sunzi example --piece 3 --answer 654
  sunzi example --text '1 2 3' --answer 6 --part 2
  sunzi example --number 2 --set steps=10
  sunzi example --number 2 --drop")]
#[command(group = clap::ArgGroup::new("which").args(["piece", "text", "file", "number"]))]
pub(super) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// The example is this piece of the page
    #[arg(long, value_name = "N")]
    piece: Option<usize>,
    /// The example is this text
    #[arg(long, allow_hyphen_values = true)]
    text: Option<String>,
    /// The example is in this file, or on standard input for `-`
    #[arg(long)]
    file: Option<PathBuf>,
    /// The example is the one with this number in the list [default: the only one]
    #[arg(long, value_name = "N")]
    number: Option<u16>,
    /// Give its answer, or correct that
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    answer: Option<String>,
    /// The part that the answer is to [default: the first without a star]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=2))]
    part: Option<u8>,
    /// Give it constants of its own, as in `steps=10,size=7`
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = setting, value_delimiter = ',')]
    settings: Vec<Setting>,
    /// Drop it for good; with --part, drop only that answer
    #[arg(long, conflicts_with_all = ["answer", "settings", "piece", "text", "file"])]
    drop: bool,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    let (place, repository) = (&here.place, here.need_a_repository("`example`")?);
    let date = args.when.alone()?.or_edited_last(Some(repository))?;
    date.need_a_puzzle()?;
    let text = args.text(place, date)?;
    if text.is_none() && args.answer.is_none() && args.settings.is_empty() && !args.drop {
        return terminal::print(&(examples(place, date) + &pieces(place, date)));
    }
    let answer = args
        .answer
        .as_deref()
        .map(|answer| args.part_for(answer, place, date).map(|part| (part, answer)))
        .transpose()?;
    let _turn = place.hold("edit");
    let file = args.choose(place, date, text)?;
    let mut answers = Answers::read(answers_of(&file))?;
    let before = answers.lines.clone();
    if let Some((part, answer)) = answer {
        answers.set(part, answer);
    }
    if !args.settings.is_empty() {
        answers.set_constants(&latest(answers.constants().iter().chain(&args.settings)));
    }
    if args.drop {
        // A line for part 2 would keep away the guesses that are still to come.
        let last = if answers.line_of(2).is_some() { 2 } else { 1 };
        args.part
            .map_or(1..=last, |part| part..=part)
            .for_each(|part| answers.retire(part, "Dropped"));
    }
    let is_dropped = args.drop && args.part.is_none();
    if is_dropped {
        answers.set_constants(&[]);
    }
    if answers.lines != before {
        answers.write()?;
    }
    if is_dropped {
        fs::remove_file(&file).map_err(|error| Failure::cannot("remove", &file, &error))?;
    }
    terminal::print(&examples(place, date))
}

impl Args {
    /// The example's text, if one is given. It ends in a line feed, as an input does.
    fn text(&self, place: &Place, date: Date) -> Result<Option<String>, Failure> {
        let text = match (self.piece, &self.text, &self.file) {
            (Some(number), ..) => {
                let pieces = page::need_saved(place, date)?.pieces(&page::input_of(place, date));
                let piece = pieces.into_iter().nth(number.wrapping_sub(1));
                piece.ok_or_else(|| Failure::error(format!("the page has no piece {number}")))?.text
            }
            (_, Some(text), _) => text.clone(),
            (.., Some(file)) => Input::read(&place.named_file(file))?.text,
            _ => return Ok(None),
        };
        if text.trim().is_empty() || is_a_copy(&text, &page::input_of(place, date)) {
            return Err(Failure::error(
                "an example cannot be empty, or be your own input, which git must not track",
            ));
        }
        Ok(Some(if text.ends_with('\n') { text } else { text + "\n" }))
    }

    fn part_for(&self, answer: &str, place: &Place, date: Date) -> Result<u8, Failure> {
        if answer.trim().is_empty() {
            return Err(Failure::error(
                "the answer is empty; to drop one, give --drop with --part",
            ));
        }
        let open = Record::read(place, date)?.first_without_a_star();
        self.part.or(open).ok_or_else(|| Failure::error("both parts have their stars; give --part"))
    }

    /// The file of the example that is meant. A text that no example has is added.
    fn choose(&self, place: &Place, date: Date, text: Option<String>) -> Result<PathBuf, Failure> {
        let mut files = place.examples(date);
        files.retain(|number, file| {
            !page::is_free(place, file) && self.number.is_none_or(|it| it == *number)
        });
        if let Some(text) = text {
            // This compares more strictly than `is_a_copy`, since two examples may differ only in their blanks.
            let has_it = |file: &PathBuf| {
                Input::read(file).is_ok_and(|it| fingerprint(&it.text) == fingerprint(&text))
            };
            return files
                .into_values()
                .find(has_it)
                .map_or_else(|| page::add_example(place, date, &text), Ok);
        }
        match (files.pop_first(), files.is_empty()) {
            (Some((_, file)), true) => Ok(file),
            (Some(_), false) => {
                Err(Failure::error("the day has several examples; choose one with --number"))
            }
            (None, _) => Err(Failure::error(
                "there is no such example; add one with --piece, --text or --file",
            )),
        }
    }
}

/// A text on one line of a list.
fn preview(text: &str, length: usize) -> String {
    clipped(&escape(&text.trim_end().replace('\n', " ⏎ ")), length)
}

fn examples(place: &Place, date: Date) -> String {
    let mut list = String::new();
    for (number, file) in
        place.examples(date).into_iter().filter(|(_, file)| !page::is_free(place, file))
    {
        match Example::read(number, &file) {
            Ok(Example { text, answers, .. }) => {
                list += &format!("{number:>4}  {}: {}\n", file.display(), preview(&text, 50));
                if !answers.constants().is_empty() {
                    list += &format!("      Set: {}\n", listed(&answers.constants()));
                }
                for (part, answer) in (1..=2).filter_map(|part| Some((part, answers.get(part)?))) {
                    let guess = if answer.is_a_guess() { " (a guess from the page)" } else { "" };
                    list += &format!("      Part {part}: {}{guess}\n", answer.shown());
                }
            }
            Err(why) => list += &format!("{number:>4}  {why}\n"),
        }
    }
    if list.is_empty() {
        "The day has no example.\n".into()
    } else {
        format!("Examples, for --number:\n{list}")
    }
}

fn pieces(place: &Place, date: Date) -> String {
    let Some(page) = page::saved(place, date) else { return String::new() };
    let mut list = String::from("\nPieces of the page, for --piece:\n");
    for (number, piece) in (1..).zip(page.pieces(&page::input_of(place, date))) {
        let row = format!(
            "{number:>4}  {:<36}  {}",
            preview(&piece.text, 33),
            preview(&piece.sequel, 55)
        );
        list += &format!("{}\n", row.trim_end());
    }
    list
}
