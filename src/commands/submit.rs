//! `submit`. A wrong answer costs a wait, so nothing is sent that is plainly not the one.

mod candidate;

use super::when::{self, When};
use crate::date::{self, Date};
use crate::day::{guard::Guard, labelled};
use crate::record::{answers::Answers, verdicts::Verdicts};
use crate::repository::{Day, Here, Output, Speed, place::Place};
use crate::terminal::{self, Failure};
use crate::{files::input::Input, parse::text};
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

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    let (when, typed_part) = When::read(args.when.words(args.part.as_ref()))?;
    let typed_part = typed_part.as_deref().map(part_number).transpose()?;
    let date = when.or_edited_last(here.repository.as_ref())?;
    date.need_a_puzzle()?;
    let verdicts = Verdicts::read(&here.place, date)?;
    let Some(part) = typed_part.or_else(|| first_without_a_star(&verdicts, date)) else {
        terminal::note(&format!("{} has all its stars, so nothing was sent", date.in_words()));
        return Ok(());
    };
    let day = here.day(date, Speed::Any)?;
    solve(&here.place, day, part, verdicts)?.submit(args.answer.as_deref(), args.force)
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
    let (date, input) = (day.date, own_input(place, &day)?);
    let kept = Answers::read(place, date)?;
    let solve =
        |part, output| day.solve_part(&input, part, Guard::NONE, output).map(|it| it.answer);
    let computed = solve(part, Output::Shown)?;
    terminal::print(&(labelled(&format!("Part {part}:"), &computed) + "\n"))?;
    // Part 1 is solved again only if there is no other way to know its answer.
    let repeats_part_1 = part == 2
        && match (verdicts.right(1), kept.get(1)) {
            (Some(first), _) => first == computed,
            (None, Some(first)) => first.is(&computed),
            (None, None) => solve(1, Output::Hidden).is_ok_and(|first| first == computed),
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
