//! `submit`. A wrong answer costs a wait, so nothing is sent that is plainly not the one.

use super::answers::{self, Answers, Existing};
use super::aoc_cli::{self, Verdict};
use super::call::{self, call};
use super::date::{self, Date};
use super::days::{Day, Runner};
use super::failure::{Failure, Kind};
use super::{input::Input, place::Place, repository::Speed, terminal, when};
use crate::day::Settings;
use crate::parse::escape;
use std::ffi::{OsStr, OsString};

/// Send a part's answer with aoc-cli, and keep it if it is right
#[derive(clap::Args)]
#[command(after_help = "\
Without a date, it takes the day of your repository that you edited last.

Examples:
  sunzi submit
  sunzi submit 2025 1 2")]
pub(crate) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// 1 or 2 [default: the first part without a star]
    part: Option<OsString>,
}

pub(super) fn main(runner: &Runner, args: &Args) -> Result<(), Failure> {
    let (when, typed_part) = args.when.followed_by(args.part.as_deref())?;
    let typed_part = typed_part.map(part_number).transpose()?;
    let date = when.or_edited_last(runner.repository.as_ref())?;
    date.need_a_puzzle()?;
    let Some(part) = typed_part
        .map_or_else(|| first_without_a_star(&runner.place, date), |part| Ok(Some(part)))?
    else {
        terminal::note(&format!("{} has all its stars, so nothing was sent", date.in_words()));
        return Ok(());
    };
    if let Some(repository) = runner.builder_of(date) {
        let mut arguments = when.completed_arguments(date);
        arguments.extend(typed_part.is_none().then(|| part.to_string().into()));
        return repository.build(date, Speed::Any)?.hand_over(&arguments);
    }
    let day = runner.find(date)?;
    runner.whose_day(date).inspect(|remark| terminal::note(remark));
    send(&runner.place, day, part)
}

fn part_number(word: &OsStr) -> Result<u8, Failure> {
    let part =
        word.to_str().and_then(|word| word.parse().ok()).filter(|part| (1..=2).contains(part));
    part.ok_or_else(|| Failure::error(format!("the part must be 1 or 2, not {word:?}")))
}

fn first_without_a_star(place: &Place, date: Date) -> Result<Option<u8>, Failure> {
    let answers = Answers::read(place, date)?;
    let parts = if date.day == date::last_day(date.year) { 1 } else { 2 };
    let part = (1..=parts).find(|&part| answers.get(part).is_none());
    Ok(part.inspect(|part| terminal::note(&format!("chose part {part}, which has no star yet"))))
}

fn send(place: &Place, day: Day, part: u8) -> Result<(), Failure> {
    let (date, input) = (day.date, real_input(place, &day)?);
    day.need_part(part)?;
    let accepted = Answers::read(place, date)?;
    let loaded = call::load(day.puzzle, &input, &Settings::default()).0?;
    let answer = call(move || Ok(loaded.part(part)?)).0?;
    terminal::print(&format!("Part {part}: {answer}\n"))?;
    if let Some(kept) = accepted.get(part) {
        kept.compare(&answer)?;
        terminal::note("this answer was accepted before, so it was not sent again");
        return Ok(());
    }
    // aoc-cli puts the answer into a form without encoding it.
    let arrives = |c: char| c.is_ascii_graphic() && !matches!(c, '&' | '+' | '%');
    if answer.is_empty() || !answer.chars().all(arrives) {
        return Err(Failure::error(
            "aoc-cli cannot send this answer as it is; give it on the site",
        ));
    }
    let (verdict, reply) = aoc_cli::submit(date, part, &answer)?;
    terminal::note(&format!("the site says: {}", escape(&reply)));
    match verdict {
        Verdict::Right => answers::accept(place, date, &[(part, answer)], Existing::Keep),
        Verdict::Wrong => Err(Failure::new(Kind::Differs, "the answer is wrong, and was not kept")),
        Verdict::NotJudged => Err(Failure::error("the answer was not judged, and was not kept")),
    }
}

fn real_input(place: &Place, day: &Day) -> Result<Input, Failure> {
    place.need_input(day.date, "`submit`")?;
    let input = Input::read(&place.input(day.date))?;
    // An example that cannot be read is not what the input was copied from.
    let example = day.example(place).map_or(String::new(), |example| example.text);
    let is_the_input = |text: &str| text.split_whitespace().eq(input.text.split_whitespace());
    if [&example, day.puzzle.about().sample].into_iter().any(is_the_input) {
        let why = "is empty or has the text of the example, so nothing was sent";
        return Err(Failure::error(format!("{} {why}", input.name)));
    }
    Ok(input)
}
