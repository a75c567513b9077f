//! The rules of a power or a polynomial: from the toolkit for a modulus of one word, else from `big`.

use super::equation::{Test, word};
use super::rule::{Listed, Rule};
use super::wheel::Wheel;
use crate::big::primes::word_cost;
use crate::big::roots::{HIGHEST_DEGREE, Terms, Unlisted, word_polynomial_cost};
use crate::big::{self, UBig};
use crate::classes::{Classes, RootError};
use crate::modular::Modulus;
use crate::system::value::Term;
use crate::system::work::{Limit, MOST_NUMBERS, Work, room_for};
use crate::{polynomial, primes, roots};

pub(super) enum Found {
    Listed(Listed),
    /// Roots that are too many together may be few modulo each prime power, and bounds can use that.
    /// These are the equations modulo those.
    Parts(Vec<Test>),
}

/// Classes (residue, step), each step a divisor of the modulus.
type Progressions = Vec<(UBig, UBig)>;

pub(super) fn rules(test: &Test, work: &mut Work) -> Result<Found, Limit> {
    match u64::try_from(&test.modulus).ok().and_then(Modulus::new) {
        Some(m) => modulo_a_word(test, m, work),
        None => Ok(work.attempt(|work| modulo_a_long_number(test, work))),
    }
}

fn modulo_a_word(test: &Test, m: Modulus, work: &mut Work) -> Result<Found, Limit> {
    let mut found = Progressions::new();
    for outcome in word_roots_by_target(test, m, work)? {
        match outcome {
            Ok(x) => found.extend(x.residues().iter().map(|&r| (r.into(), x.period().into()))),
            Err(RootError::NoSolution { .. }) => {}
            Err(RootError::TooMany) => {
                let powers = primes::powers(m.get()).into_iter().map(|(p, e)| p.pow(e).into());
                return Ok(in_parts(test, powers.collect()));
            }
            Err(error) => return Ok(Found::Listed(Err(error.to_string()))),
        }
    }
    let union = Wheel::union(&found, test.is_negated, work)?;
    Ok(union.map_or_else(too_many, listed))
}

fn word_roots_by_target(
    test: &Test,
    m: Modulus,
    work: &mut Work,
) -> Result<Vec<Result<Classes, RootError>>, Limit> {
    let mut found = Vec::new();
    let mut add = |roots: Result<Classes, _>, work: &mut Work| {
        work.spend(roots.as_ref().map_or(0, |x| 200 * x.residues().len() as u64))?;
        found.push(roots);
        Ok::<_, Limit>(())
    };
    match &test.terms[..] {
        [(Term::Power(k), c)] => {
            for (a, modulus) in test.divided_by(c) {
                work.spend(word_cost(m.get()))?;
                add(roots::kth(k, a, modulus), work)?;
            }
        }
        [.., (Term::Power(degree @ ..=HIGHEST_DEGREE), _)] => {
            let mut f = vec![0; *degree as usize + 1];
            powers_of_x(test).for_each(|(k, c)| f[k as usize] = word(c));
            for target in &test.targets {
                work.spend(word_polynomial_cost(f.len(), m.get()))?;
                f[0] = m.reduce(-i128::from(word(target)));
                add(polynomial::roots(&f, m.get()), work)?;
            }
        }
        _ => found.push(Err(RootError::TooHard)),
    }
    Ok(found)
}

fn powers_of_x(test: &Test) -> impl Iterator<Item = (u128, &UBig)> {
    test.terms.iter().filter_map(|(term, c)| match term {
        Term::Power(k) => Some((*k, c)),
        Term::Exponential { .. } => None,
    })
}

fn modulo_a_long_number(test: &Test, work: &mut Work) -> Found {
    let unlisted = |why: &str, work: &Work| {
        Found::Listed(Err(format!("{why} within the work budget of {} steps", 2 * work.budget())))
    };
    let Ok(factors) = big::primes::prime_powers(&test.modulus, &mut work.meter) else {
        return unlisted("its modulus could not be factored", work);
    };
    let powers: Vec<_> = factors.into_iter().map(|(p, e)| (p.pow(e), p)).collect();
    match long_roots(test, &powers, work) {
        Ok(wheel) => listed(wheel),
        Err(Unlisted::TooMany) => in_parts(test, powers.into_iter().map(|pair| pair.0).collect()),
        Err(Unlisted::TooHard) => unlisted("its roots were not found", work),
    }
}

/// `powers` has each prime power of the modulus, with its prime.
fn long_roots(test: &Test, powers: &[(UBig, UBig)], work: &mut Work) -> Result<Wheel, Unlisted> {
    let mut found = Progressions::new();
    for target in &test.targets {
        let terms = powers_of_x(test).map(|(k, c)| (k, c.clone()));
        let f = Terms([(0, &test.modulus - target)].into_iter().chain(terms).collect());
        if let Some(Wheel { residues, period, .. }) = joined(&f, powers, work)? {
            found.extend(residues.into_iter().map(|r| (r, period.clone())));
        }
    }
    Wheel::union(&found, test.is_negated, work)?.ok_or(Unlisted::TooMany)
}

/// The roots of f modulo all the powers, or `None` if it has none modulo one of them.
fn joined(f: &Terms, powers: &[(UBig, UBig)], work: &mut Work) -> Result<Option<Wheel>, Unlisted> {
    // A proof that there is no root outranks a limit that another prime has reached.
    let mut parts = Vec::new();
    for (power, p) in powers {
        match big::roots::classes(f, p, power, room_for(power), &mut work.meter) {
            Ok(classes) if classes.is_empty() => return Ok(None),
            classes => parts.push(classes),
        }
    }
    let mut all = Wheel::all();
    for classes in parts {
        let part = Wheel::union(&classes?, false, work)?.ok_or(Unlisted::TooMany)?;
        all = all.meet(&part, MOST_NUMBERS, work)?.ok_or(Unlisted::TooMany)?;
    }
    Ok(Some(all))
}

impl From<Limit> for Unlisted {
    fn from(_: Limit) -> Self {
        Self::TooHard
    }
}

fn listed(wheel: Wheel) -> Found {
    Found::Listed(Ok(vec![Rule::Residues(wheel)]))
}

fn too_many() -> Found {
    Found::Listed(Err(RootError::TooMany.to_string()))
}

fn in_parts(test: &Test, powers: Vec<UBig>) -> Found {
    if powers.len() == 1 || test.targets.len() > 1 || test.is_negated {
        return too_many();
    }
    let part = |modulus: UBig| {
        let terms = test.terms.iter().map(|(term, c)| (term.clone(), big::rem(c, &modulus)));
        let terms = terms.filter(|term| !term.1.is_zero()).collect();
        let targets = vec![big::rem(&test.targets[0], &modulus)];
        Test { terms, targets, modulus, is_negated: false }
    };
    Found::Parts(powers.into_iter().map(part).collect())
}
