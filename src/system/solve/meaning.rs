//! From a condition to its rules, with the toolkit.

use super::equation::Test;
use super::rule::Rule;
use super::wheel::Wheel;
use crate::big::{BigCongruence, IBig, UBig, reduce};
use crate::classes::{Classes, RootError};
use crate::logarithm::{self, Exponents, LogError};
use crate::modular::Modulus;
use crate::system::condition::{Condition, Equation};
use crate::system::value::Term;
use crate::system::work::{Limit, MOST_NUMBERS, Work};
use crate::{egcd, polynomial, primes, roots};
use dashu_int::ops::DivEuclid;
use itertools::Itertools;

/// The highest degree that is written out as a list of coefficients.
const HIGHEST_DEGREE: u128 = 100_000;

/// The rules that together say what the condition does.
pub(crate) fn rules(condition: &Condition, work: &mut Work) -> Result<Vec<Rule>, Limit> {
    match condition {
        Condition::Bounds(bounds) => Ok(bounds.iter().filter_map(|(a, b)| bound(a, b)).collect()),
        Condition::Equation(equation @ Equation { modulus: None, .. }) => exact(equation, work),
        Condition::Equation(equation @ Equation { modulus: Some(m), .. }) => {
            Test::new(equation, m.clone().into_parts().1, work)?.rules(work)
        }
    }
}

/// a·x ≥ b, unless every x will do.
fn bound(a: &IBig, b: &IBig) -> Option<Rule> {
    match a.cmp(&IBig::ZERO) {
        std::cmp::Ordering::Greater => Some(Rule::AtLeast(-(-b).div_euclid(a))),
        std::cmp::Ordering::Less => Some(Rule::AtMost((-b).div_euclid(-a))),
        std::cmp::Ordering::Equal => (*b > IBig::ZERO).then(|| Rule::OneOf(Vec::new())),
    }
}

/// a·x = b, in integers.
fn exact(
    Equation { terms, targets, is_negated, .. }: &Equation,
    work: &mut Work,
) -> Result<Vec<Rule>, Limit> {
    let Some(a) = terms.slope().filter(|a| !a.is_zero()) else {
        let is_false = targets.contains(&IBig::ZERO) == *is_negated;
        return Ok(is_false.then(|| Rule::OneOf(Vec::new())).into_iter().collect());
    };
    work.spend(20 * targets.len() as u64)?;
    let points =
        targets.iter().filter(|&b| (b % a).is_zero()).map(|b| b / a).sorted().dedup().collect();
    Ok(vec![if *is_negated { Rule::NoneOf(points) } else { Rule::OneOf(points) }])
}

impl Test {
    fn rules(self, work: &mut Work) -> Result<Vec<Rule>, Limit> {
        let listed =
            match (&self.terms[..], u64::try_from(&self.modulus).ok().and_then(Modulus::new)) {
                ([], _) => return self.linear(&UBig::ZERO, work),
                ([(Term::Power(1), a)], _) => return self.linear(a, work),
                (_, None) => Err("powers are solved for moduli of up to 64 bits".to_owned()),
                ([(Term::Exponential(base), c)], Some(m)) => {
                    self.exponents(word(&reduce(base.clone(), &self.modulus)), c, m, work)?
                }
                (_, Some(m)) => self.roots(m, work)?,
            };
        let from_zero = (!self.is_periodic()).then_some(Rule::AtLeast(IBig::ZERO));
        Ok(listed
            .unwrap_or_else(|why| from_zero.into_iter().chain([Rule::Test(self, why)]).collect()))
    }

    fn linear(&self, a: &UBig, work: &mut Work) -> Result<Vec<Rule>, Limit> {
        let values = Wheel::new(self.targets.clone(), self.modulus.clone(), self.is_negated);
        let x = if a.is_one() { values } else { values.in_steps(&UBig::ZERO, a, work)? };
        Ok(vec![Rule::Residues(x.shortened())])
    }

    /// The solutions of c·y ≡ target, for each target that has some: (residue, modulus) in words.
    fn divided_by(&self, c: &UBig) -> impl Iterator<Item = (u64, u64)> {
        let classes = self
            .targets
            .iter()
            .flat_map(move |b| BigCongruence::linear(c.clone(), b.clone(), self.modulus.clone()));
        classes.map(move |y| (word(y.residue()), word(y.modulus())))
    }

    fn exponents(&self, base: u64, c: &UBig, m: Modulus, work: &mut Work) -> Result<Listed, Limit> {
        work.spend(factoring(m))?;
        let hardest =
            primes::phi(m.get()).and_then(primes::factors).unwrap_or_default().pop().unwrap_or(1);
        let mut found = Vec::new();
        for (b, m) in self.divided_by(c) {
            work.spend(factoring(Modulus::constant(m)) + 8 * hardest.isqrt().min(1 << 25))?;
            match logarithm::log(base, b, m) {
                Ok(exponents) => found.push(exponents),
                Err(LogError::NoSolution) => {}
                Err(error) => return Ok(Err(error.to_string())),
            }
        }
        // From some exponent on, which is below 64, the powers repeat; all with one period.
        let period = found.iter().find_map(|x| x.period).unwrap_or(1);
        let residues = found.iter().filter_map(|x| Some(UBig::from(x.least % x.period?))).collect();
        let late = Wheel::new(residues, period.into(), self.is_negated).shortened();
        let reaches = |found: &Exponents, x: u64| {
            x.checked_sub(found.least)
                .is_some_and(|gap| gap.is_multiple_of(found.period.unwrap_or(0)))
        };
        let (holds, fails): (Vec<_>, Vec<_>) =
            (0..64).partition(|&x| found.iter().any(|found| reaches(found, x)) != self.is_negated);
        let is_late = |x: &u64| late.contains(&UBig::from(*x));
        Ok(if late.period.is_one() && !is_late(&0) {
            Ok(vec![Rule::OneOf(holds.into_iter().map(IBig::from).collect())])
        } else if holds.iter().all(is_late) {
            let holes = fails.into_iter().filter(is_late).map(IBig::from).collect_vec();
            let holes = (!holes.is_empty()).then_some(Rule::NoneOf(holes));
            Ok([Rule::Residues(late), Rule::AtLeast(IBig::ZERO)].into_iter().chain(holes).collect())
        } else {
            Err("its first few exponents do not follow the pattern of the rest".into())
        })
    }

    fn roots(&self, m: Modulus, work: &mut Work) -> Result<Listed, Limit> {
        let mut found = Vec::new();
        for outcome in self.roots_by_target(m, work)? {
            match outcome {
                Ok(classes) => found.push(classes),
                Err(RootError::NoSolution { .. }) => {}
                Err(RootError::TooMany) => return self.by_prime_powers(m, work),
                Err(error) => return Ok(Err(error.to_string())),
            }
        }
        // Every period divides the modulus.
        let period = egcd::lcm_all(found.iter().map(Classes::period)).unwrap_or(1) as u64;
        let count =
            found.iter().map(|x| u128::from(period / x.period()) * x.residues().len() as u128);
        if count.sum::<u128>() > MOST_NUMBERS as u128 {
            return Ok(Err(RootError::TooMany.to_string()));
        }
        let laps = |x: &Classes| {
            (0..period / x.period())
                .cartesian_product(x.residues())
                .map(|(lap, r)| UBig::from(r + lap * x.period()))
                .collect_vec()
        };
        let residues = found.iter().flat_map(laps).collect_vec();
        work.spend(50 * residues.len() as u64)?;
        Ok(Ok(vec![Rule::Residues(
            Wheel::new(residues, period.into(), self.is_negated).shortened(),
        )]))
    }

    fn roots_by_target(
        &self,
        m: Modulus,
        work: &mut Work,
    ) -> Result<Vec<Result<Classes, RootError>>, Limit> {
        let mut found = Vec::new();
        let mut add = |roots: Result<Classes, _>, work: &mut Work| {
            work.spend(roots.as_ref().map_or(0, |x| 200 * x.residues().len() as u64))?;
            found.push(roots);
            Ok::<_, Limit>(())
        };
        match &self.terms[..] {
            [(Term::Power(k), c)] => {
                for (a, modulus) in self.divided_by(c) {
                    work.spend(factoring(m))?;
                    add(roots::kth(k, a, modulus), work)?;
                }
            }
            [.., (Term::Power(degree @ ..=HIGHEST_DEGREE), _)] => {
                let (mut f, len) = (vec![0; *degree as usize + 1], *degree as u64 + 1);
                for (term, c) in &self.terms {
                    if let Term::Power(k) = term {
                        f[*k as usize] = word(c);
                    }
                }
                for target in &self.targets {
                    work.spend(factoring(m) + 4 * (len * m.get().min(256 * len)).min(1 << 27))?;
                    f[0] = m.reduce(-i128::from(word(target)));
                    add(polynomial::roots(&f, m.get()), work)?;
                }
            }
            _ => found.push(Err(RootError::TooHard)),
        }
        Ok(found)
    }

    /// Roots that are too many together may be few modulo each prime power, and bounds can use that.
    fn by_prime_powers(&self, m: Modulus, work: &mut Work) -> Result<Listed, Limit> {
        let powers = primes::powers(m.get());
        if powers.len() == 1 || self.targets.len() > 1 || self.is_negated {
            return Ok(Err(RootError::TooMany.to_string()));
        }
        let part = |&(p, e): &(u64, u32)| {
            let modulus = UBig::from(p.pow(e));
            let terms = self
                .terms
                .iter()
                .map(|(term, c)| (term.clone(), c % &modulus))
                .filter(|term| !term.1.is_zero())
                .collect();
            Self { terms, targets: vec![&self.targets[0] % &modulus], modulus, is_negated: false }
                .rules(work)
        };
        powers.iter().map(part).flatten_ok().collect::<Result<_, _>>().map(Ok)
    }
}

/// An equation's rules, or why its solutions cannot be listed.
type Listed = Result<Vec<Rule>, String>;

/// Needs a number that is at most a modulus of one word.
fn word(n: &UBig) -> u64 {
    n.try_into().expect("it is reduced modulo a word")
}

/// The steps that factoring the modulus, and a few powers, may take.
fn factoring(m: Modulus) -> u64 {
    2000 + 20 * m.get().isqrt().isqrt()
}
