//! `sunzi solve`.

pub(super) mod answer;

use crate::big::Method;
use crate::runner::failure::{Failure, Kind};
use crate::runner::{input::Input, progress, terminal};
use crate::system::{Order, Set, System, Unread, Work, read::code_pages};
use std::path::{Path, PathBuf};

/// Solve a system of congruences, with powers, exclusions and bounds if you like
#[derive(clap::Args)]
#[command(
    after_help = r"Forms, on lines or in arguments, or divided by commas; `#` starts a comment:
  x = 2 (mod 3)      x ≡ -1 mod 3          2 mod 3                 x % 3 == 2
  17x = 1 (mod 43)   x + 4 = 0 (mod 59)    x &\equiv 2 \pmod{3}    2 3     2,3
  x^2 = 4 (mod 15)   2^x = 3 (mod 10^9+7)  x != 1, 2 (mod 5)       100 <= x < 1000
  7^-1 mod 160       7^7^7^7 mod 100       100! mod 101            3 | x + 1
or a table with the columns `residue` and `modulus`.

Examples:
  sunzi solve 'x = 2 (mod 3)' '3 mod 5' 2,7
  sunzi solve --method garner --explain 2,3 3,5 2,7
  sunzi solve --file system.csv --json"
)]
pub(super) struct Args {
    /// The congruences [default: those in --file, else on standard input]
    #[arg(value_name = "CONGRUENCE", conflicts_with = "file")]
    congruences: Vec<String>,
    /// Read the congruences from this file
    #[arg(short, long)]
    file: Option<PathBuf>,
    /// Read bare pairs as the modulus and then the residue
    #[arg(long)]
    modulus_first: bool,
    /// How to solve the linear ones
    #[arg(short, long, default_value_t, ignore_case = true)]
    method: Method,
    /// The steps of work allowed [default: 2000000000, and more for an input above 1 MB]
    #[arg(long, value_name = "N")]
    budget: Option<u64>,
    /// Show how each condition was read, and the method's steps
    #[arg(long)]
    explain: bool,
    /// Print the outcome as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn main(args: &Args) -> Result<(), Failure> {
    let mut explanation = None;
    let mut solved = solve(args, &mut explanation);
    if let Err(Failure { kind: Kind::Limit, message, .. }) = &mut solved
        && message.contains("work budget")
    {
        *message += "\nWith --budget N, you can allow more steps.";
    }
    if args.json {
        let json = |set: &Set| progress::show("printing", 0, |_| set.to_json());
        let mut json = solved.as_ref().map_or_else(Failure::to_json, json);
        if let Some(explanation) = explanation {
            json["explanation"] = explanation.into();
        }
        terminal::print_json(&json)?;
        return solved.map(drop);
    }
    terminal::print(&explanation.map_or(String::new(), |text| text + "\n"))?;
    let set = solved?;
    terminal::print(&progress::show("printing", 0, |_| set.to_text() + "\n"))
}

fn solve(args: &Args, explanation: &mut Option<String>) -> Result<Set, Failure> {
    let input = match &args.congruences[..] {
        lines if lines.is_empty() || lines == ["-"] => {
            Input::read(args.file.as_deref().unwrap_or(Path::new("-")))?
        }
        lines => Input::given("the arguments", lines.join("\n")),
    };
    let order = if args.modulus_first { Order::ModulusFirst } else { Order::ResidueFirst };
    let work = &mut args.budget.map_or_else(|| Work::for_text(&input.text), Work::new);
    let system = progress::show("reading", 0, |_| match &input.guess {
        Some(guess) => code_pages::agreed(guess.readings(), order, work),
        None => System::read(&input.text, None, order, work),
    });
    let system = system.map_err(|unread| refusal(args, &input, &unread))?;
    system.notes.iter().for_each(|note| terminal::note(note));
    answer::find(&system, args.method, work, args.explain.then_some(explanation))
}

fn refusal(args: &Args, input: &Input, unread: &Unread) -> Failure {
    let mut failure = input.refuse(&unread.error);
    if unread.is_a_limit {
        failure.kind = Kind::Limit;
    } else if args.congruences.iter().any(|argument| Path::new(argument).exists()) {
        failure.message += "\nTo read a file, use --file FILE.";
    } else if args.congruences.iter().any(|argument| !argument.contains([' ', ',', ';'])) {
        failure.message +=
            "\nEach argument is one line: put quotes around a congruence with spaces.";
    }
    failure
}
