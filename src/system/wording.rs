//! A condition as text, with its long numbers and lists shortened.

use super::condition::{Condition, Equation};
use super::value::Term;
use crate::big::brief::{Brief, brief, list};
use crate::big::{IBig, words};
use dashu_int::ops::UnsignedAbs;

/// How many terms are shown.
const TERMS: usize = 8;

/// How to write the variable, and what stands between it and a short coefficient.
#[derive(Clone, Copy)]
pub(super) struct Wording {
    pub(super) x: char,
    pub(super) times: &'static str,
}

impl Wording {
    pub(super) fn condition(self, condition: &Condition) -> String {
        match condition {
            Condition::Equation(Equation { terms, targets, modulus, is_negated }) => format!(
                "{} {} {}{}",
                self.sum(&terms.terms),
                if *is_negated { "!=" } else { "=" },
                list(targets.iter().map(brief)),
                modulus.as_ref().map_or(String::new(), |m| format!(" (mod {})", Brief(m)))
            ),
            Condition::Bounds(bounds) => list(bounds.iter().map(|(a, b)| self.bound(a, b))),
        }
    }

    fn bound(self, a: &IBig, b: &IBig) -> String {
        let (a, sign, b) =
            if *a < IBig::ZERO { (-a, "<=", -b) } else { (a.clone(), ">=", b.clone()) };
        format!("{} {sign} {}", self.sum(&[(Term::Power(1), a)]), brief(&b))
    }

    /// The highest term first.
    fn sum(self, terms: &[(Term, IBig)]) -> String {
        let mut text = String::new();
        for (term, coefficient) in terms.iter().rev().take(TERMS) {
            text += match (text.is_empty(), *coefficient < IBig::ZERO) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            let size = coefficient.unsigned_abs();
            let is_short = matches!(term, Term::Power(_)) && words(&size) <= 3;
            if !size.is_one() {
                text += &format!("{}{}", Brief(&size), if is_short { self.times } else { "*" });
            }
            text += &self.term(term);
        }
        text + if terms.len() > TERMS { " + ..." } else { "" }
    }

    fn term(self, term: &Term) -> String {
        let x = self.x;
        match term {
            Term::Power(1) => x.to_string(),
            Term::Power(k) => format!("{x}^{k}"),
            Term::Exponential { base, from } => {
                let base =
                    if *base < IBig::ZERO { format!("({})", brief(base)) } else { brief(base) };
                if from.is_zero() {
                    format!("{base}^{x}")
                } else {
                    format!("{base}^({x} - {})", Brief(from))
                }
            }
        }
    }
}
