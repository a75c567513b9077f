//! `--explain`: each written condition with its arithmetic worked out, and what it says of x.

use crate::big::brief::{Brief, brief, list, more};
use crate::big::{Attempt, IBig};
use crate::system::condition::{Condition, Equation};
use crate::system::{read::System, solve, value::Term};
use dashu_int::ops::UnsignedAbs;
use itertools::Itertools;

/// How many terms are shown.
const TERMS: usize = 8;

/// Gives `None` for a system of bare pairs, which needs no reading explained.
pub(super) fn explain(system: &System<'_>, attempt: &mut Attempt) -> Option<String> {
    let mut text = "Each condition as it was read, and what it says of x:\n".to_owned();
    for (span, condition) in &system.written {
        let rules = solve::rules(condition, attempt);
        let meaning = if rules.is_empty() { "every x".into() } else { rules.iter().join(", ") };
        let line = system.source(*span).line;
        text += &format!("  line {line}: {}  ->  {meaning}\n", wording(condition));
    }
    if let Some(more) = more(system.written_in_all, system.written.len()) {
        text += &format!("  ... and {more}\n");
    }
    (system.written_in_all > 0).then_some(text)
}

fn wording(condition: &Condition) -> String {
    match condition {
        Condition::Equation(Equation { terms, targets, modulus, is_negated }) => format!(
            "{} {} {}{}",
            sum(&terms.terms),
            if *is_negated { "!=" } else { "=" },
            list(targets.iter().map(brief)),
            modulus.as_ref().map_or(String::new(), |m| format!(" (mod {})", Brief(m)))
        ),
        Condition::Bounds(bounds) => list(bounds.iter().map(|(a, b)| bound(a, b))),
    }
}

fn bound(a: &IBig, b: &IBig) -> String {
    let (a, sign, b) = if *a < IBig::ZERO { (-a, "<=", -b) } else { (a.clone(), ">=", b.clone()) };
    format!("{} {sign} {}", sum(&[(Term::Power(1), a)]), brief(&b))
}

/// The highest term first.
fn sum(terms: &[(Term, IBig)]) -> String {
    let mut text = String::new();
    for (term, coefficient) in terms.iter().rev().take(TERMS) {
        text += match (text.is_empty(), *coefficient < IBig::ZERO) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let size = coefficient.unsigned_abs();
        if !size.is_one() {
            text += &format!("{}*", Brief(&size));
        }
        text += &term_text(term);
    }
    text + if terms.len() > TERMS { " + ..." } else { "" }
}

fn term_text(term: &Term) -> String {
    match term {
        Term::Power(1) => "x".into(),
        Term::Power(k) => format!("x^{k}"),
        Term::Exponential { base, from } => {
            let base = if *base < IBig::ZERO { format!("({})", brief(base)) } else { brief(base) };
            if from.is_zero() {
                format!("{base}^x")
            } else {
                format!("{base}^(x - {})", Brief(from))
            }
        }
    }
}
