//! `submit`. A wrong answer costs a wait, so nothing is sent that is plainly not the one.

use super::answers::{self, Answers, Existing};
use super::aoc_cli::{self, Verdict};
use super::failure::{Failure, Kind};
use super::{date::Date, days::Runner, input::Input, terminal};
use crate::parse::escape;

/// Send a part's answer with aoc-cli, and accept it if it is right
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  sunzi submit 2025 1 2")]
pub(crate) struct Args {
    #[command(flatten)]
    date: Date,
    /// 1 or 2
    #[arg(value_parser = clap::value_parser!(u8).range(1..=2))]
    part: u8,
}

pub(super) fn main(runner: &Runner, &Args { date, part }: &Args) -> Result<(), Failure> {
    runner.point_to_own_days(&[date]);
    need_a_real_input(runner, date)?;
    let accepted = Answers::read(&runner.place, date)?;
    let (answer, _) = runner.solve_part(date, part)?;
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
        Verdict::Right => answers::accept(&runner.place, date, &[(part, answer)], Existing::Keep),
        Verdict::Wrong => Err(Failure::new(Kind::Differs, "the answer is wrong, and was not kept")),
        Verdict::NotJudged => Err(Failure::error("the answer was not judged, and was not kept")),
    }
}

fn need_a_real_input(runner: &Runner, date: Date) -> Result<(), Failure> {
    let puzzle = runner.find(date)?;
    runner.need_input(date, "`submit`")?;
    let input = Input::read(&runner.place.input(date))?;
    // An example that cannot be read is not what the input was copied from.
    let example = runner.example(date, &*puzzle).map_or(String::new(), |example| example.text);
    let is_the_input = |text: &str| text.split_whitespace().eq(input.text.split_whitespace());
    if [&example, puzzle.about().sample].into_iter().any(is_the_input) {
        let why = "is empty or has the text of the example, so nothing was sent";
        return Err(Failure::error(format!("{} {why}", input.name)));
    }
    Ok(())
}
