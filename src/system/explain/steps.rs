//! `--explain`: a method's first steps, written so that they can be redone on paper.

use crate::big::brief::{Brief, list, more};
use crate::big::{self, BigCongruence, Method, ProductTree, UBig, euclid, gauss, pairs};
use itertools::Itertools;

/// How many steps are shown.
const SHOWN: usize = 10;

/// `r (mod m)`.
fn class(c: &BigCongruence) -> String {
    format!("{} (mod {})", Brief(c.residue()), Brief(c.modulus()))
}

/// The line that stands for the steps not shown, if there are any.
fn omitted(total: usize) -> String {
    more(total, SHOWN).map_or(String::new(), |more| format!("  ... and {more} in the same way\n"))
}

/// The steps that `method` takes on the system, whose `solution` is known if it has one.
pub(super) fn explain(
    method: Method,
    system: &[BigCongruence],
    solution: Option<&BigCongruence>,
) -> String {
    let steps = match (method, solution) {
        (Method::Search, Some(x)) => search(system, x),
        (Method::Sieve, Some(_)) => sieve(system),
        (Method::Gauss, Some(x)) => gauss(system, x),
        (Method::Garner, Some(_)) => garner(system),
        (Method::Tree, Some(x)) => tree(system, x),
        (Method::Fold, _) => fold(system),
        _ => {
            "Two congruences that differ modulo the gcd of their moduli end the work.\n".to_owned()
        }
    };
    format!("Method: {method}\n{steps}")
}

fn search(system: &[BigCongruence], solution: &BigCongruence) -> String {
    let mut text = "Try x = 0, 1, 2, ... until every congruence holds.\n".to_owned();
    for x in (0..SHOWN).map(UBig::from).take_while(|x| x < solution.residue()) {
        if let Some(failed) = system.iter().find(|c| !c.gap_from(&x).is_zero()) {
            text += &format!("  {x} is not {}\n", class(failed));
        }
    }
    text += &omitted(usize::try_from(solution.residue()).unwrap_or(usize::MAX));
    text + &format!(
        "  {} satisfies them all, and recurs with the lcm of the moduli\n",
        solution.residue()
    )
}

fn sieve(system: &[BigCongruence]) -> String {
    let mut text = "Take the largest modulus first, and stride by the lcm so far.\n".to_owned();
    let mut x = BigCongruence::ALL;
    for next in system.iter().sorted_by(|a, b| b.modulus().cmp(a.modulus())).take(SHOWN) {
        let before = x.clone();
        let Some(strides) = x.absorb(next) else { break };
        if before.modulus().is_one() {
            text += &format!("  start with x = {}\n", class(&x));
            continue;
        }
        let first = (0..6_u8).take_while(|&k| UBig::from(k) < *strides.residue());
        let tried = first
            .map(|k| format!("{}, ", Brief(&(before.residue() + before.modulus() * k))))
            .join("");
        let gap = if *strides.residue() > UBig::from(6_u8) { "..., " } else { "" };
        text += &format!(
            "  stride by {} until {}: {tried}{gap}{}; so x = {}\n",
            Brief(before.modulus()),
            class(next),
            Brief(x.residue()),
            class(&x)
        );
    }
    text + &omitted(system.len())
}

fn gauss(system: &[BigCongruence], solution: &BigCongruence) -> String {
    let product = solution.modulus();
    let mut text = format!(
        "The product of the moduli is M = {}. Each a (mod m) adds a * (M/m) * (the inverse of M/m mod m).\n",
        Brief(product)
    );
    let mut sum = UBig::ZERO;
    for c in system.iter().take(SHOWN) {
        let Some((cofactor, inverse)) = gauss::cofactor_and_inverse(product, c.modulus()) else {
            break;
        };
        let term = big::mul(&cofactor, &big::mul(c.residue(), &inverse));
        let multiple = big::div_rem(&big::mul(&cofactor, &inverse), c.modulus()).0;
        let [a, m, cofactor, inverse] = [c.residue(), c.modulus(), &cofactor, &inverse].map(Brief);
        let bezout = format!("{cofactor}*{inverse} - {m}*{} = 1", Brief(&multiple));
        let bezout = if c.modulus().is_one() { "modulo 1 all is 0" } else { &bezout };
        text += &format!(
            "  {}: M/m = {cofactor}; {bezout}; add {a}*{cofactor}*{inverse} = {}\n",
            class(c),
            Brief(&term)
        );
        sum += term;
    }
    let sum = if system.len() <= SHOWN { format!(", {},", Brief(&sum)) } else { String::new() };
    text + &omitted(system.len()) + &format!("The sum{sum} is {}.\n", class(solution))
}

fn garner(system: &[BigCongruence]) -> String {
    let mut text =
        "Write x = d0 + d1*m0 + d2*m0*m1 + ..., and find one digit from each congruence.\n"
            .to_owned();
    let mut x = BigCongruence::ALL;
    for (index, next) in system.iter().enumerate().take(SHOWN) {
        let before = x.clone();
        let Some(digit) = x.absorb(next) else { break };
        let (_, _, inverse) = euclid::invert(before.modulus(), next.modulus());
        let [sum, weight, a, m] =
            [before.residue(), before.modulus(), next.residue(), next.modulus()].map(Brief);
        text += &format!(
            "  {sum} + d{index}*{weight} = {a} (mod {m}); the inverse of {weight} is {0}, \
             so d{index} = ({a} - {sum})*{0} mod {m} = {1}; the sum is now {2}\n",
            Brief(&inverse),
            Brief(digit.residue()),
            Brief(x.residue()),
        );
    }
    text + &omitted(system.len())
}

fn fold(system: &[BigCongruence]) -> String {
    let mut text =
        "Merge one congruence at a time: write x = r + L*k, and solve for k.\n".to_owned();
    let mut x = system.first().cloned().unwrap_or(BigCongruence::ALL);
    text += &format!("  start with x = {}\n", class(&x));
    for next in system.iter().take(SHOWN).skip(1) {
        let (stride, gap) = (big::rem(x.modulus(), next.modulus()), next.gap_from(x.residue()));
        let (factor, _, inverse) = euclid::invert(&stride, next.modulus());
        let [r, l, stride, m, gcd] =
            [x.residue(), x.modulus(), &stride, next.modulus(), &factor].map(Brief);
        text += &format!(
            "  {r} + {l}k = {} means {stride}k = {} (mod {m})\n",
            class(next),
            Brief(&gap)
        );
        let Ok(k) = next.steps(x.residue(), x.modulus()) else {
            return text
                + &format!(
                    "    gcd({stride}, {m}) = {gcd} does not divide {}: no solution\n",
                    Brief(&gap)
                );
        };
        let divide =
            if factor.is_one() { String::new() } else { format!("divide by the gcd {gcd}, ") };
        text +=
            &format!("    {divide}multiply by the inverse {}: k = {}", Brief(&inverse), class(&k));
        x.narrow(&k);
        text += &format!(", so x = {}\n", class(&x));
    }
    text + &omitted(system.len())
}

/// The trees are drawn pair by pair, as one would on paper. The solver groups the moduli by their
/// length instead, which changes no cofactor, weight or sum.
fn tree(system: &[BigCongruence], solution: &BigCongruence) -> String {
    if ProductTree::new(pairs::moduli(system)).product() == solution.modulus() {
        return coprime_tree(system, solution);
    }
    let mut powers = big::tree::made_coprime(system).unwrap_or_default();
    powers.sort_by(|a, b| a.modulus().cmp(b.modulus()));
    format!(
        "The moduli share factors. Split those off, and keep each prime's highest power once, which leaves coprime moduli:\n  {}\n{}",
        list(powers.iter().map(class)),
        coprime_tree(&powers, solution)
    )
}

fn coprime_tree(system: &[BigCongruence], solution: &BigCongruence) -> String {
    let product = solution.modulus();
    // A tree is drawn only if the system is short.
    let drawn = |weights: Vec<UBig>| match system.len() {
        0..=SHOWN => levels(weights.into_iter().zip(pairs::moduli(system)).collect()),
        len => format!("  {len} fractions, in {} rounds\n", len.next_power_of_two().ilog2()),
    };
    let mut text = "Add the fractions 1/m in pairs, without cancelling. This gives D/M, where M is the product:\n".to_owned();
    text += &drawn(vec![UBig::ONE; system.len().min(SHOWN)]);
    text += "Reduce D down the same tree. D mod m is (M/m) mod m, and its inverse times the residue is a weight:\n";
    let mut weights = Vec::new();
    for c in system.iter().take(SHOWN) {
        let Some((cofactor, inverse)) = gauss::cofactor_and_inverse(product, c.modulus()) else {
            break;
        };
        let weight = big::rem(&big::mul(c.residue(), &inverse), c.modulus());
        let remainder = big::rem(&cofactor, c.modulus());
        let [remainder, inverse, shown] = [&remainder, &inverse, &weight].map(Brief);
        text +=
            &format!("  {}: D mod m = {remainder}, inverse {inverse}, weight {shown}\n", class(c));
        weights.push(weight);
    }
    text += &omitted(system.len());
    text += "Add the fractions weight/m in the same way:\n";
    text + &drawn(weights) + &format!("The numerator is {}.\n", class(solution))
}

/// Each round of adding the (numerator, denominator) pairs two by two.
fn levels(fractions: Vec<(UBig, UBig)>) -> String {
    let add = |pair: &[(UBig, UBig)]| match pair {
        [(a, m), (b, n)] => big::add_fractions([a, m], [b, n]),
        _ => pair[0].clone(),
    };
    let rounds = std::iter::successors(Some(fractions), |level| {
        (level.len() > 1).then(|| level.chunks(2).map(add).collect())
    });
    let line = |level: Vec<(UBig, UBig)>| {
        level.iter().map(|(a, m)| format!("{}/{}", Brief(a), Brief(m))).join(" + ")
    };
    rounds.map(|level| format!("  {}\n", line(level))).join("")
}
