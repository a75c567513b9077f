//! From the sides of a relation to a condition, with the variable's terms on the left.

use super::constant;
use super::terms::Algebra;
use super::tree::Tree;
use crate::big::{Brief, IBig, UBig, reduce};
use crate::system::condition::{Condition, Equation};
use crate::system::late_start;
use crate::system::read::context::{Context, Hint};
use crate::system::read::refusal::{Read, invalid};
use crate::system::value::{Term, Value};

/// The rest of an equation, after its left side.
pub(super) struct Relation<'a> {
    pub(super) is_negated: bool,
    /// One side of any kind, or several numbers.
    pub(super) rights: Vec<Tree<'a>>,
    pub(super) modulus: Option<Tree<'a>>,
}

pub(super) fn equation<'a>(
    left: &Tree<'a>,
    Relation { is_negated, rights, modulus: modulus_tree }: &Relation<'a>,
    context: &mut Context,
) -> Read<'a, Condition> {
    let attempt = &mut context.attempt;
    let modulus = modulus_tree.as_ref().map(|m| constant::modulus(m, attempt)).transpose()?;
    let (mut terms, mut targets) =
        gathered(left, rights, Algebra { m: modulus.as_ref(), attempt })?;
    if terms.is_constant() {
        return invalid(left.at, no_variable(terms.constant, targets.remove(0), modulus.as_ref()));
    }
    solvable(left.at, &terms, modulus.is_some())?;
    let constant = std::mem::take(&mut terms.constant);
    targets.iter_mut().for_each(|target| *target -= &constant);
    if let Some(m) = &modulus
        && let Some(wider) = late_start::modulus_to_cancel_in(&terms, m)
    {
        let (precise, _) = gathered(left, rights, Algebra { m: Some(&wider), attempt })?;
        late_start::cancel(&mut terms, &precise, m, wider);
    }
    if let Some(from) = late_start::of(&terms) {
        let hint =
            || format!("values below {} are left out, as the power has no inverse", Brief(from));
        context.hint(Hint::Undefined, hint);
    }
    context.doubt_unless(
        left.plain_terms() == Some(terms.terms.len())
            && rights.iter().chain(modulus_tree).all(Tree::is_a_number),
    );
    Ok(Condition::Equation(Equation { terms, targets, modulus, is_negated: *is_negated }))
}

/// The left side, with the variable's terms from the right; and the numbers that are left there.
fn gathered<'a>(
    left: &Tree<'a>,
    rights: &[Tree<'a>],
    mut algebra: Algebra<'_, '_>,
) -> Read<'a, (Value, Vec<IBig>)> {
    let (mut terms, mut targets) = (algebra.value(left)?, Vec::with_capacity(rights.len()));
    for right in rights {
        let mut value = algebra.value(right)?;
        if !value.is_constant() {
            terms = terms.plus(std::mem::take(&mut value).negated());
        }
        targets.push(value.constant);
    }
    Ok((terms, targets))
}

/// `a ≡ b ≡ c`, as what it says of the first side that has the variable.
pub(super) fn chain<'a>(
    mut subject: Tree<'a>,
    mut links: Vec<(&'a str, Relation<'a>)>,
    context: &mut Context,
) -> Read<'a, Vec<(&'a str, Condition)>> {
    if let Some((at, _)) = links.iter().find(|link| link.1.is_negated || link.1.rights.len() > 1) {
        return invalid(
            at,
            "a chain has only `=` or `≡`, and single values; write each condition by itself",
        );
    }
    context.doubt_unless(false);
    for (_, link) in &mut links {
        if !subject.has_variable {
            std::mem::swap(&mut subject, &mut link.rights[0]);
        }
    }
    let (mut modulus, mut said) = (None, Vec::new());
    for (text, mut link) in links.into_iter().rev() {
        link.modulus = link.modulus.or(modulus);
        said.push((text, equation(&subject, &link, context)?));
        modulus = link.modulus;
    }
    said.reverse();
    Ok(said)
}

fn solvable<'a>(at: &'a str, terms: &Value, has_modulus: bool) -> Read<'a, ()> {
    let is_exponential = |term: &(Term, IBig)| matches!(term.0, Term::Exponential { .. });
    if terms.terms.len() > 1 && terms.terms.iter().any(is_exponential) {
        invalid(
            at,
            "the variable may be an exponent only as in `2^x = 3`, with no other term in it",
        )
    } else if !has_modulus && terms.slope().is_none() {
        invalid(at, "an equation with a power of the variable, or to it, needs `(mod m)`")
    } else {
        Ok(())
    }
}

/// Somebody who checks a congruence by hand wants both remainders.
fn no_variable(left: IBig, right: IBig, modulus: Option<&UBig>) -> String {
    let Some(m) = modulus else { return "this equation has no variable".into() };
    let (left, right) = (reduce(left, m), reduce(right, m));
    let sides = match left == right {
        true => format!("both sides are {}", Brief(&left)),
        false => {
            format!("the left side is {} and the right side is {}", Brief(&left), Brief(&right))
        }
    };
    format!("this congruence has no variable; modulo {}, {sides}", Brief(m))
}

/// The (a, b) of a·x ≥ b that says `more` > `less`, or `more` ≥ `less`.
pub(super) fn bound<'a>(
    at: &'a str,
    [more, less]: [&Tree<'a>; 2],
    is_strict: bool,
    context: &mut Context,
) -> Read<'a, (IBig, IBig)> {
    let is_plain = |x: &Tree<'_>, n: &Tree<'_>| x.plain_terms() == Some(1) && n.is_a_number();
    context.doubt_unless(is_plain(more, less) || is_plain(less, more));
    let mut algebra = Algebra { m: None, attempt: &mut context.attempt };
    let (more, less) = (algebra.value(more)?, algebra.value(less)?);
    let gap = more.plus(less.negated());
    match gap.slope() {
        Some(a) => Ok((a.clone(), u8::from(is_strict) - &gap.constant)),
        None => invalid(
            at,
            "a bound compares a multiple of the variable with a number, as `x > 100` does",
        ),
    }
}
