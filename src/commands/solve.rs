//! `solve`.

pub(super) mod answer;

use super::limits::{self, guarded};
use crate::big::Method;
use crate::big::work::Effort;
use crate::day::guard::Guard;
use crate::files::input;
use crate::parse::decode::{self, Decoded};
use crate::system::solve::{self, Rule, Scope, Unsolved};
use crate::system::{Order, System, Unread};
use crate::terminal::{self, Failure, Kind, progress};
use serde_json::Value;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock, PoisonError};

/// The time for finding the few conditions to blame, once it is known that there is no solution.
const BLAMING_SECONDS: f64 = 3.0;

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
    #[command(flatten)]
    guard: limits::Args,
    /// The steps allowed to the slow methods and to factoring, with the time and memory for them
    /// [default: 2000000000, and more for an input above 1 MB]
    #[arg(long, value_name = "N")]
    budget: Option<u64>,
    /// Show how each condition was read, and the method's steps
    #[arg(long)]
    explain: bool,
    /// Print the outcome as JSON
    #[arg(long)]
    json: bool,
}

impl Args {
    fn has_congruences(&self) -> bool {
        !self.congruences.is_empty() && self.congruences != ["-"]
    }

    /// What to call the input in messages, and its bytes.
    fn input(&self) -> Result<(String, Vec<u8>), Failure> {
        if self.has_congruences() {
            return Ok(("the arguments".into(), self.congruences.join("\n").into()));
        }
        let path = self.file.as_deref().unwrap_or(Path::new("-"));
        Ok((input::name_of(path), input::read_bytes(path)?))
    }
}

/// An answer, ready to print.
enum Answer {
    Text(String),
    Json(Value),
}

pub(super) fn main(args: &Args) -> Result<(), Failure> {
    let solving = Solving { args, explanation: OnceLock::new() };
    solving.print(solving.answer())
}

/// The command under way, as both its work and the guard beside that see it.
struct Solving<'a> {
    args: &'a Args,
    explanation: OnceLock<String>,
}

impl Solving<'_> {
    fn answer(&self) -> Result<Answer, Failure> {
        let args = self.args;
        let (name, saved) = args.input()?;
        // Bytes that are not UTF-8 do no harm where nothing is read.
        let Decoded { text, is_damaged } =
            decode::lossy(&saved).map_err(|error| input::bad_text(&name, &error))?;
        let bytes = text.len();
        let guard = Guard::usual(args.method, bytes, args.budget).with(&args.guard);
        let usual_budget = (Effort::USUAL_STEPS as f64 * limits::allowances(bytes)).round() as u64;
        let budget = args.budget.unwrap_or(usual_budget);

        let at_a_limit = |failure| self.print(Err(failure));
        let system = guarded(guard, at_a_limit, || read(args, &name, &text, budget));
        let system = system.map_err(|mut failure| {
            if is_damaged {
                failure.message +=
                    "\nThe file is not UTF-8, which may be the cause; save it as UTF-8.";
            }
            failure
        })?;
        system.notes.iter().for_each(|note| terminal::note(note));
        guarded(guard, at_a_limit, || self.solve(&system, budget)).map_err(
            |unsolved| match unsolved {
                Unsolved::Contradiction(rules) => self.blame(&system, &rules, guard),
                unsolved => answer::failure(&system, args.method, unsolved),
            },
        )
    }

    fn solve(&self, system: &System<'_>, budget: u64) -> Result<Answer, Unsolved> {
        let explanation = self.args.explain.then_some(&self.explanation);
        let set = answer::find(system, self.args.method, budget, Scope::Whole, explanation)?;
        Ok(progress::show("printing", 0, |_| match self.args.json {
            true => Answer::Json(set.to_json()),
            false => Answer::Text(set.to_text() + "\n"),
        }))
    }

    /// At a limit the verdict stands, with the fewest conditions that were found by then.
    fn blame(&self, system: &System<'_>, rules: &[Vec<Rule>], guard: Guard) -> Failure {
        let fewest = Mutex::new(system.all_spans());
        let so_far = || fewest.lock().unwrap_or_else(PoisonError::into_inner);
        let failure = || answer::contradiction(system, &so_far());
        let narrow = || solve::blame(system, rules, |spans| *so_far() = spans);
        guarded(guard.hurried(BLAMING_SECONDS), |_| self.print(Err(failure())), narrow);
        failure()
    }

    fn print(&self, answer: Result<Answer, Failure>) -> Result<(), Failure> {
        let explanation = self.explanation.get();
        let print_json = |mut json: Value| {
            explanation.inspect(|text| json["explanation"] = text.as_str().into());
            terminal::print_json(&json)
        };
        if let (Some(text), false) = (explanation, self.args.json) {
            terminal::print(&format!("{text}\n"))?;
        }
        match answer {
            Ok(Answer::Text(text)) => terminal::print(&text),
            Ok(Answer::Json(json)) => print_json(json),
            Err(failure) if self.args.json => print_json(failure.to_json()).and(Err(failure)),
            Err(failure) => Err(failure),
        }
    }
}

fn read<'a>(args: &Args, name: &str, text: &'a str, budget: u64) -> Result<System<'a>, Failure> {
    let order = if args.modulus_first { Order::ModulusFirst } else { Order::ResidueFirst };
    let system = progress::show("reading", 0, |_| System::read(text, order, budget));
    system.map_err(|unread| refusal(args, name, &unread))
}

fn refusal(args: &Args, name: &str, unread: &Unread) -> Failure {
    let mut failure = input::bad_text(name, &unread.error);
    if args.has_congruences() {
        let has_line_breaks = args.congruences.iter().any(|text| text.contains(['\n', '\r']));
        failure.message = unread.error.message(|line, column| match args.congruences.len() {
            _ if has_line_breaks => format!("line {line}, column {column}"),
            1 => format!("column {column}"),
            _ => format!("argument {line}, column {column}"),
        });
    }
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
