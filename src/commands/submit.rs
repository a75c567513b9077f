//! `submit`. A wrong answer costs a wait, so nothing is sent that is plainly not the one.

mod last_star;
mod sending;

use super::trial;
use super::when::{self, When};
use crate::date::Date;
use crate::host::{Day, Here, Output, Solved};
use crate::record::{self, Judgement, Record};
use crate::repository::Place;
use crate::terminal::{self, Failure};
use crate::{files::input::Input, parse::decode};
use sending::{Sending, refusal};
use std::ffi::{OsStr, OsString};

/// Send a part's answer, and keep it if it is right
#[derive(clap::Args)]
#[command(after_help = "\
Without a date, it takes the day of your repository that you edited last.

Examples:
  sunzi submit
  sunzi submit --wait
  sunzi submit 2025 1 --part 2
  sunzi submit --answer ZKAUCF")]
pub(super) struct Args {
    #[command(flatten)]
    when: when::Args,
    /// The same as --part
    #[arg(value_name = "PART")]
    word: Option<OsString>,
    /// 1 or 2 [default: the first part without a star]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=2))]
    part: Option<u8>,
    /// Send this text, such as the letters of a picture that Sunzi cannot read
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    answer: Option<String>,
    /// Send the answer though it seems to be wrong
    #[arg(long)]
    force: bool,
    /// If the site has named a wait, count down and then send
    #[arg(long)]
    wait: bool,
}

pub(super) fn main(here: &Here, args: &Args) -> Result<(), Failure> {
    let (when, word) = When::read(args.when.words(args.word.as_ref()))?;
    let typed_part = match (word.as_deref().map(part_number).transpose()?, args.part) {
        (Some(one), Some(other)) if one != other => {
            return Err(Failure::error("give the part once"));
        }
        (word, option) => word.or(option),
    };
    if let (None, Some(first), Some(_), Some(second)) = (when.year, when.day, &word, typed_part)
        && let other = (Date { year: 2000 + u16::from(first), day: second })
        && here.has(other)
    {
        return Err(Failure::error(format!(
            "for {}, write `sunzi submit {other}`; for part {second} of day {first}, write `sunzi submit {first} --part {second}`",
            other.in_words()
        )));
    }
    let date = when.or_the_one_in_hand(here)?;
    date.need_a_puzzle()?;
    let record = Record::read(&here.place, date)?;
    if record.has_another_input() && record.stars() > 0 && typed_part.is_none() {
        return Err(Failure::error(
            "the input has changed since its stars were won, so they are another input's; restore that, or give --part and --force",
        ));
    } else if record.has_another_input() {
        terminal::note("the input has changed since its answers were kept or judged");
    }
    let Some(part) = typed_part.or_else(|| first_without_a_star(&record)) else {
        terminal::note(&format!("{} has all its stars, so nothing was sent", date.in_words()));
        return Ok(());
    };
    if part == 2 && date.is_the_last() {
        return last_star::main(here, date);
    }
    let day = here.day(date)?;
    here.place.note_the_use_of(date);
    solve_and_send(here, args, &day, part, &record)
}

fn part_number(word: &OsStr) -> Result<u8, Failure> {
    let part = when::number(word).filter(|part| (1..=2).contains(part));
    part.ok_or_else(|| Failure::error(format!("the part must be 1 or 2, not {word:?}")))
}

fn first_without_a_star(record: &Record<'_>) -> Option<u8> {
    let part = record.first_without_a_star()?;
    terminal::note(&format!("chose part {part}, which has no star yet"));
    Some(part)
}

fn solve_and_send(
    here: &Here,
    args: &Args,
    day: &Day,
    part: u8,
    record: &Record<'_>,
) -> Result<(), Failure> {
    if !args.force && here.repository.is_some() && !here.has(day.date) {
        return Err(refusal("the answer would not be your own"));
    }
    let input = own_input(&here.place, day)?;
    let solve = |part, output| day.solve_one(&input, day.task(&input, vec![part])?, output);
    let Solved { answer: computed, solving, .. } = solve(part, Output::Shown)?;
    trial::show_answer(Some(part), &computed, solving)?;
    trial::letters_of(part, &computed);
    let findings = trial::findings(&here.place, day, part, trial::SECONDS);
    let answer = args.answer.as_deref().unwrap_or(&computed);
    if record.judge(part, answer) != Judgement::Confirmed {
        trial::show(&findings);
        if findings.is_empty() && here.has(day.date) {
            trial::note_that_none_checks(part);
        }
        let first = || solve(1, Output::Hidden).ok().map(|solved| solved.answer);
        if !args.force
            && let Some(why) = objection(record, part, answer, &computed, first)
        {
            return Err(refusal(&why));
        }
        if !(args.force
            || findings.iter().all(|it| it.agrees)
            || terminal::confirms("Send it anyway?"))
        {
            return Err(refusal("an example does not give its answer"));
        }
    }
    // `check` compares what the day gives, so a picture is kept in place of its letters.
    let to_keep = if computed.trim().contains('\n') { &computed } else { answer };
    Sending { here, date: day.date, part, answer, to_keep, force: args.force }.send(args.wait)?;
    if Record::read(&here.place, day.date)?.judge(part, &computed) == Judgement::Confirmed {
        trial::settle(&here.place, findings);
    }
    Ok(())
}

/// Letters that the user has typed cannot be compared with a kept picture, so the day's picture is.
fn objection(
    record: &Record<'_>,
    part: u8,
    answer: &str,
    computed: &str,
    first: impl FnOnce() -> Option<String>,
) -> Option<String> {
    let is_unreadable = record::to_send(computed).is_none();
    if is_unreadable && record.judge(part, computed) == Judgement::Kept {
        return record.rejection(part, answer);
    }
    record.objection(part, answer, first)
}

fn own_input(place: &Place, day: &Day) -> Result<Input, Failure> {
    place.need_input(day.date, "`submit`")?;
    let input = Input::read(&place.input(day.date))?;
    decode::for_a_day(&input.text).map_err(|accident| input.refuse(&accident))?;
    if day.is_an_example(place, &input) {
        let why = "has the text of the example, so nothing was sent";
        return Err(Failure::error(format!("{} {why}", input.name)));
    }
    Ok(input)
}
