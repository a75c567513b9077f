//! Arbitrary bytes through each parser and all that follows it, for the fuzzer and for a seeded
//! property. Any answer or error will do; a panic is a fault.

use super::solve;
use crate::big::Method;
use crate::contest::bundle::bundle;
use crate::date::Date;
use crate::day::{Description, Puzzle, PuzzleError, Settings, puzzle::puzzles};
use crate::parse::decode;
use crate::puzzles::registry::PUZZLES;
use crate::system::solve::{Scope, Unsolved};
use crate::system::{Order, System};
use itertools::Itertools;
use std::sync::OnceLock;

/// There are no seconds to spend on one input.
const BUDGET: u64 = 3_000_000;

/// Feeds the bytes to a target: `solve`, `bundle`, or a day such as `2020-13`.
pub fn feed(target: &str, bytes: &[u8]) {
    let shown = match decode::lossy(bytes).map(|decoded| decoded.text) {
        Err(error) => error.to_string(),
        Ok(text) if target == "solve" => system(&text),
        Ok(text) if target == "bundle" => match bundle(&text) {
            Ok(_) => String::new(),
            Err(error) => error.to_string(),
        },
        Ok(text) => puzzle(target, &text),
    };
    assert!(!shown.contains(|c: char| c.is_control() && c != '\n'), "unescaped: {shown:?}");
}

fn system(text: &str) -> String {
    let system = match System::read(text, Order::ResidueFirst, BUDGET) {
        Ok(system) => system,
        Err(unread) => return unread.error.to_string(),
    };
    let [auto, fold, tree, gauss, garner] =
        [Method::Auto, Method::Fold, Method::Tree, Method::Gauss, Method::Garner].map(|method| {
            solve::answer::find(&system, method, BUDGET, Scope::Trial, Some(&OnceLock::new()))
                .map_err(|unsolved| solve::answer::failure(&system, method, unsolved).message)
        });
    assert!(auto == fold && auto == tree && gauss.is_ok() == garner.is_ok());
    assert!(gauss.is_err() || (gauss == auto && garner == auto));
    if let Ok(set) = &auto {
        let text = set.to_text();
        let again = System::read(&text, Order::ResidueFirst, BUDGET).expect("an answer reads back");
        match solve::answer::find(&again, Method::Auto, BUDGET, Scope::Trial, None) {
            Ok(again) => assert_eq!(again, *set),
            Err(unsolved) => assert!(matches!(unsolved, Unsolved::Limit(_))),
        }
    }
    [auto, gauss].into_iter().filter_map(Result::err).chain(system.notes).join("\n")
}

fn puzzle(target: &str, text: &str) -> String {
    let puzzle = day_named(target).expect("the target is `solve`, `bundle` or YEAR-DAY");
    let Description { constants, parts, .. } = puzzle.description().clone();
    let budgets = constants.into_iter().filter(|(name, _)| name == "budget");
    let settings = Settings {
        method: None,
        constants: budgets.map(|(name, _)| (name, "50000".into())).collect(),
    };
    let text = decode::for_a_day(text).map_err(PuzzleError::from);
    match text.and_then(|text| puzzle.load(text, &settings)) {
        Ok(day) => {
            let _ = (day.note(), day.explanation());
            parts.into_iter().filter_map(|part| day.part(part).err()).join("\n")
        }
        Err(error) => error.to_string(),
    }
}

fn day_named(target: &str) -> Option<Box<dyn Puzzle>> {
    puzzles(PUZZLES)
        .find(|puzzle| Date::of(puzzle.description()).to_string() == target.replace('-', " "))
}

#[cfg(test)]
mod tests {
    use super::*;

    const SYSTEMS: [&str; 5] = [
        "7^-1 mod 160 - (1)\n3 | x + 2^3^4^5/2\n2³ˣ⁻¹ ≡ 9! ≡ \\frac{0}{5} \\rm{mod} 2^70, x ∈ Z\n",
        "1. x^2 + 3(x+1) = ±1, 7 (mod 2^4+5), x != 2 [5]\n- 2^x ≠ 3 mod 11 and 0 <= x < 10³\n",
        "```\n[Mod(2,7), Mod(0x1f, 1_000)]\n| x \\not\\equiv 1 \\pmod{3} \\tag{1} | x > -5 |\n```",
        "x = 2 (mod 3)\n17x + 4 ≡ -1 mod 43 # c\nx % 4 == 2\nx &\\equiv 2 \\pmod{6} \\\\\n2,7\n",
        "A title\n\"modulus\";note;residue\n4;\"a;b\";3\n;;\n6;;5\n",
    ];
    const SOLUTION: &str =
        "use sunzi::{crt::*, egcd as e};\nmod a { fn f() { sunzi::cycle::f(\"é\") } }\n";
    /// What is spliced in, divided by bars.
    const SPLICES: &str = "0|1|-|\n|\r| |,|\"|é|\u{1b}|\\|(|::|x|Z|\u{feff}|4294967296|\
        18446744073709551615|9223372036854775807|-9223372036854775808";

    /// Valid inputs with a few bytes cut, changed or spliced in.
    #[test]
    fn no_damaged_input_causes_a_panic() {
        // Only the built-in days carry an example. A day of the user's own may trust its input.
        let days = puzzles(PUZZLES).filter_map(|puzzle| {
            Some((
                Date::of(puzzle.description()).to_string(),
                puzzle.description().example?.to_owned(),
            ))
        });
        let network =
            "LR\n\nAAA = (BBA, ZZZ)\nBBA = (AAA, BBZ)\nBBZ = (ZZZ, BBZ)\nZZZ = (AAA, BBZ)";
        let others = SYSTEMS
            .map(|system| ("solve", system))
            .into_iter()
            .chain([("bundle", SOLUTION), ("2023-8", network)]);
        let mut rng = fastrand::Rng::with_seed(2020);
        for (target, text) in days.chain(others.map(|(target, text)| (target.into(), text.into())))
        {
            let mut parsed = 0;
            for _ in 0..200 {
                let mut bytes = text.clone().into_bytes();
                for _ in 0..rng.u8(1..4) {
                    let start = rng.usize(..=bytes.len());
                    let end = bytes.len().min(start + rng.usize(..4));
                    let random = [rng.u8(..)];
                    let splice = SPLICES
                        .split('|')
                        .nth(rng.usize(..24))
                        .map_or(&random[..], |s| s.as_bytes());
                    bytes.splice(start..end, splice.iter().copied());
                }
                feed(&target, &bytes);
                parsed += usize::from(gets_past_parsing(&target, &bytes));
            }
            assert!(parsed > 0, "no damaged input reached the solver of {target}");
        }
    }

    /// `solve` and `bundle` are not asked, since reading is most of what they do.
    fn gets_past_parsing(target: &str, bytes: &[u8]) -> bool {
        day_named(target).is_none_or(|puzzle| {
            let text = decode::for_a_day(&String::from_utf8_lossy(bytes));
            text.is_ok_and(|text| puzzle.load(text, &Settings::default()).is_ok())
        })
    }
}
