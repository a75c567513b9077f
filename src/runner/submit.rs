//! `submit`. A wrong answer costs a wait, so nothing is sent that is plainly not the one.

mod candidate;

use super::call::{self, call};
use super::date::{self, Date};
use super::days::{Day, Runner};
use super::when::{self, When};
use super::{answers::Answers, failure::Failure, verdicts::Verdicts};
use super::{input::Input, place::Place, repository::Speed, terminal};
use crate::day::{Settings, labelled};
use crate::parse::text;
use candidate::Candidate;
use std::ffi::{OsStr, OsString};

/// Send a part's answer with aoc-cli, and keep it if it is right
#[derive(clap::Args)]
#[command(after_help = "\
Without a date, it takes the day of your repository that you edited last.

Examples:
  sunzi submit
  sunzi submit 2025 1 2
  sunzi submit --answer ZKAUCF")]
pub(crate) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// 1 or 2 [default: the first part without a star]
    part: Option<OsString>,
    /// Send this text, such as the letters that you read in the day's picture
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    answer: Option<String>,
    /// Send the answer though it seems to be wrong
    #[arg(long)]
    force: bool,
}

pub(super) fn main(runner: &Runner, args: &Args) -> Result<(), Failure> {
    let (when, typed_part) = When::read(args.when.words(args.part.as_ref()))?;
    let typed_part = typed_part.as_deref().map(part_number).transpose()?;
    let date = when.or_edited_last(runner.repository.as_ref())?;
    date.need_a_puzzle()?;
    let verdicts = Verdicts::read(&runner.place, date)?;
    let Some(part) = typed_part.or_else(|| first_without_a_star(&verdicts, date)) else {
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
    solve(&runner.place, day, part, verdicts)?.submit(args.answer.as_deref(), args.force)
}

fn part_number(word: &OsStr) -> Result<u8, Failure> {
    let part = when::number(word).filter(|part| (1..=2).contains(part));
    part.ok_or_else(|| Failure::error(format!("the part must be 1 or 2, not {word:?}")))
}

fn first_without_a_star(verdicts: &Verdicts, date: Date) -> Option<u8> {
    let parts = if date.day == date::last_day(date.year) { 1 } else { 2 };
    let part = (1..=parts).find(|&part| !verdicts.has_a_star(part));
    part.inspect(|part| terminal::note(&format!("chose part {part}, which has no star yet")))
}

/// Solves the part on the user's own input, and prints its answer.
fn solve(place: &Place, day: Day, part: u8, verdicts: Verdicts) -> Result<Candidate<'_>, Failure> {
    day.need_part(part)?;
    let (date, input) = (day.date, own_input(place, &day)?);
    let kept = Answers::read(place, date)?;
    let loaded = call::load(day.puzzle, &input, &Settings::default()).0?;
    let solve = |part| call(|| Ok(loaded.part(part)?)).0;
    let computed = solve(part)?;
    terminal::print(&(labelled(&format!("Part {part}:"), &computed) + "\n"))?;
    // Part 1 is solved again only if there is no other way to know its answer.
    let repeats_part_1 = part == 2
        && match (verdicts.right(1), kept.get(1)) {
            (Some(first), _) => first == computed,
            (None, Some(first)) => first.is(&computed),
            (None, None) => solve(1).is_ok_and(|first| first == computed),
        };
    Ok(Candidate { place, date, part, computed, repeats_part_1, kept, verdicts })
}

fn own_input(place: &Place, day: &Day) -> Result<Input, Failure> {
    place.need_input(day.date, "`submit`")?;
    let input = Input::read(&place.input(day.date))?;
    text::for_a_day(&input.text).map_err(|accident| input.refuse(&accident))?;
    if day.is_an_example(place, &input) {
        let why = "has the text of the example, so nothing was sent";
        return Err(Failure::error(format!("{} {why}", input.name)));
    }
    Ok(input)
}
