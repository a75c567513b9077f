//! The roots of a power or a polynomial: from the toolkit for a modulus of one word, else from `big`.

use super::equation::{Test, word};
use super::wheel::{Wheel, room_for};
use crate::big::roots::{HIGHEST_DEGREE, Terms};
use crate::big::{self, Attempt, UBig};
use crate::classes::{Classes, RootError};
use crate::limit::{Limit, MOST_NUMBERS};
use crate::system::value::Term;
use crate::{polynomial, roots};

pub(super) enum Roots {
    Listed(Wheel),
    /// Roots that are too many together may be few modulo each prime power, and bounds can use that.
    /// These are the equations modulo those.
    InParts(Vec<Test>),
}

/// Classes (residue, step), each step a divisor of the modulus.
type Progressions = Vec<(UBig, UBig)>;

/// Each prime power of a modulus, with its prime.
type Powers = [(UBig, UBig)];

pub(super) fn find(test: &Test, attempt: &mut Attempt) -> Result<Roots, Limit> {
    let factors = big::primes::prime_powers(&test.modulus, attempt)?;
    let powers: Vec<_> = factors.into_iter().map(|(p, e)| (p.pow(e), p)).collect();
    let found = match u64::try_from(&test.modulus) {
        Ok(m) => modulo_a_word(test, m),
        Err(_) => modulo_a_long_number(test, &powers, attempt),
    };
    let can_be_parted = powers.len() > 1 && test.targets.len() == 1 && !test.is_negated;
    match found.and_then(|found| Wheel::union(&found, test.is_negated)) {
        Err(Limit::LongList) if can_be_parted => Ok(Roots::InParts(in_parts(test, &powers))),
        wheel => wheel.map(Roots::Listed),
    }
}

fn modulo_a_word(test: &Test, m: u64) -> Result<Progressions, Limit> {
    let mut found = Progressions::new();
    let mut add = |roots: Result<Classes, RootError>| match roots {
        Ok(x) => extend(&mut found, x.residues().iter().map(|&r| (r.into(), x.period().into()))),
        Err(RootError::NoSolution { .. }) => Ok(()),
        Err(RootError::TooMany) => Err(Limit::LongList),
        Err(_) => Err(Limit::Degree),
    };
    match &test.terms[..] {
        [(Term::Power(k), c)] => {
            test.divided_by(c).try_for_each(|(a, modulus)| add(roots::kth(k, a, modulus)))?;
        }
        [.., (Term::Power(degree @ ..=HIGHEST_DEGREE), _)] => {
            let mut f = vec![0; *degree as usize + 1];
            powers_of_x(test).for_each(|(k, c)| f[k as usize] = word(c));
            for target in &test.targets {
                f[0] = m - word(target);
                add(polynomial::roots(&f, m))?;
            }
        }
        _ => return Err(Limit::Degree),
    }
    Ok(found)
}

fn modulo_a_long_number(
    test: &Test,
    powers: &Powers,
    attempt: &mut Attempt,
) -> Result<Progressions, Limit> {
    let mut found = Progressions::new();
    for target in &test.targets {
        let terms = powers_of_x(test).map(|(k, c)| (k, c.clone()));
        let f = Terms([(0, &test.modulus - target)].into_iter().chain(terms).collect());
        if let Some(Wheel { residues, period, .. }) = joined(&f, powers, attempt)? {
            extend(&mut found, residues.into_iter().map(|r| (r, period.clone())))?;
        }
    }
    Ok(found)
}

/// Different targets have different roots, so a list that is too long stays so.
fn extend(found: &mut Progressions, more: impl Iterator<Item = (UBig, UBig)>) -> Result<(), Limit> {
    found.extend(more);
    if found.len() > MOST_NUMBERS { Err(Limit::LongList) } else { Ok(()) }
}

fn powers_of_x(test: &Test) -> impl Iterator<Item = (u128, &UBig)> {
    test.terms.iter().filter_map(|(term, c)| match term {
        Term::Power(k) => Some((*k, c)),
        Term::Exponential { .. } => None,
    })
}

/// The roots of f modulo all the powers, or `None` if it has none modulo one of them.
fn joined(f: &Terms, powers: &Powers, attempt: &mut Attempt) -> Result<Option<Wheel>, Limit> {
    // A proof that there is no root outranks a limit that another prime has reached.
    let mut parts = Vec::new();
    for (power, p) in powers {
        match big::roots::classes(f, p, power, room_for(power), attempt) {
            Ok(classes) if classes.is_empty() => return Ok(None),
            classes => parts.push(classes),
        }
    }
    let mut all = Wheel::all();
    for classes in parts {
        let part = Wheel::union(&classes?, false)?;
        all = all.meet(&part, MOST_NUMBERS).ok_or(Limit::LongList)?;
    }
    Ok(Some(all))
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
