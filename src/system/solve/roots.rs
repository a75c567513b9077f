//! The roots of a power or a polynomial: from the toolkit for a modulus of one word, else from `big`.

use super::equation::{Test, word};
use super::set::room_for;
use crate::big::roots::{HIGHEST_DEGREE, Terms};
use crate::big::{self, Attempt, UBig, Wheel};
use crate::classes::RootError;
use crate::limit::{Limit, MOST_NUMBERS};
use crate::system::value::Term;
use crate::{polynomial, roots};

pub(super) enum Roots {
    Listed(Wheel),
    /// Splits the equation into one for each prime power of its modulus. There may be too many roots to
    /// list in all, but few modulo each prime power, and bounds can make use of that.
    InParts(Vec<Test>),
}

/// Each prime power of a modulus, with its prime.
type Powers = [(UBig, UBig)];

pub(super) fn find(test: &Test, attempt: &mut Attempt) -> Result<Roots, Limit> {
    let factors = big::primes::prime_powers(&test.modulus, attempt)?;
    let powers: Vec<_> = factors.into_iter().map(|(p, e)| (p.pow(e), p)).collect();
    let can_be_parted = powers.len() > 1 && test.targets.len() == 1 && !test.is_negated;
    match for_all_targets(test, &powers, attempt) {
        Err(Limit::LongList) if can_be_parted => Ok(Roots::InParts(in_parts(test, &powers))),
        hits => Ok(Roots::Listed(test.solutions(hits?))),
    }
}

fn for_all_targets(test: &Test, powers: &Powers, attempt: &mut Attempt) -> Result<Wheel, Limit> {
    let mut classes = Vec::new();
    for target in &test.targets {
        let Wheel { residues, period, .. } = match u64::try_from(&test.modulus) {
            Ok(m) => modulo_a_word(test, target, m)?,
            Err(_) => modulo_long_powers(&difference(test, target), powers, attempt)?,
        };
        classes.extend(residues.into_iter().map(|residue| (residue, period.clone())));
        // Different targets have different roots, so a list that is too long stays so.
        if classes.len() > MOST_NUMBERS {
            return Err(Limit::LongList);
        }
    }
    Wheel::union(&classes, room_for).ok_or(Limit::LongList)
}

/// The left side minus the right side.
fn difference(test: &Test, target: &UBig) -> Terms {
    let terms = test.terms.iter().filter_map(|(term, c)| match term {
        Term::Power(k) => Some((*k, c.clone())),
        Term::Exponential { .. } => None,
    });
    Terms([(0, &test.modulus - target)].into_iter().chain(terms).collect())
}

fn no_roots() -> Wheel {
    Wheel::allowed([], UBig::ONE)
}

fn modulo_a_word(test: &Test, target: &UBig, m: u64) -> Result<Wheel, Limit> {
    let found = match &test.terms[..] {
        [(Term::Power(k), c)] => match test.divided(target, c) {
            Some((a, modulus)) => roots::kth(k, a, modulus),
            None => return Ok(no_roots()),
        },
        [.., (Term::Power(degree @ ..=HIGHEST_DEGREE), _)] => {
            let mut f = vec![0; *degree as usize + 1];
            difference(test, target).0.iter().for_each(|(k, c)| f[*k as usize] = word(c));
            polynomial::roots(&f, m)
        }
        _ => return Err(Limit::Degree),
    };
    match found {
        Ok(x) => Ok(Wheel::allowed(x.residues().iter().map(|&r| r.into()), x.period().into())),
        Err(RootError::NoSolution { .. }) => Ok(no_roots()),
        Err(RootError::TooMany) => Err(Limit::LongList),
        Err(_) => Err(Limit::Degree),
    }
}

fn modulo_long_powers(f: &Terms, powers: &Powers, attempt: &mut Attempt) -> Result<Wheel, Limit> {
    // A proof that there is no root outranks a limit that another prime has reached.
    let mut parts = Vec::new();
    for (power, p) in powers {
        match big::roots::classes(f, p, power, room_for(power), attempt) {
            Ok(classes) if classes.is_empty() => return Ok(no_roots()),
            classes => parts.push(classes),
        }
    }
    parts.into_iter().try_fold(Wheel::all(), |all, classes| {
        let part = Wheel::union(&classes?, room_for);
        part.and_then(|part| all.meet(&part, room_for)).ok_or(Limit::LongList)
    })
}

/// Needs one target, which is not negated.
fn in_parts(test: &Test, powers: &Powers) -> Vec<Test> {
    let part = |modulus: &UBig| {
        let terms = test.terms.iter().map(|(term, c)| (term.clone(), big::rem(c, modulus)));
        let terms = terms.filter(|term| !term.1.is_zero()).collect();
        let targets = vec![big::rem(&test.targets[0], modulus)];
        Test { terms, targets, modulus: modulus.clone(), is_negated: false }
    };
    powers.iter().map(|(power, _)| part(power)).collect()
}
