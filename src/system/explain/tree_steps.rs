//! `--explain` for the tree. The trees are drawn pair by pair, as one would on paper; the solver
//! groups the moduli by their length instead, which changes no cofactor, weight or sum.

use super::shown::{SHOWN, class, omitted};
use crate::big::Brief;
use crate::big::brief::list;
use crate::big::{self, BigCongruence, UBig, gauss, pairs};
use crate::big::{ProductTree, tree};
use itertools::Itertools;

pub(super) fn explain(system: &[BigCongruence], solution: &BigCongruence) -> String {
    if ProductTree::new(pairs::moduli(system)).product() == solution.modulus() {
        return coprime(system, solution);
    }
    let mut powers = tree::made_coprime(system).unwrap_or_default();
    powers.sort_by(|a, b| a.modulus().cmp(b.modulus()));
    format!(
        "The moduli share factors. Split those off, and keep each prime's highest power once, which leaves coprime moduli:\n  {}\n{}",
        list(powers.iter().map(class)),
        coprime(&powers, solution)
    )
}

fn coprime(system: &[BigCongruence], solution: &BigCongruence) -> String {
    let product = solution.modulus();
    // The trees of the weights, for a system short enough to draw them.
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
        [(a, m), (b, n)] => (big::sum_of_products([a, n], [b, m]), big::mul(m, n)),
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
