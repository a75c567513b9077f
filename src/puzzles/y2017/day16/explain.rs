//! What `--explain` prints: the cycles of the places and of the names.

use super::{name, *};

pub(super) fn explain(dance: &Dance) -> String {
    let [places, names] = match dance.once() {
        Ok(both) => both,
        Err(error) => return format!("There is no dance: {error}.\n"),
    };
    let row = |permutation: &Permutation, show: fn(usize) -> String| {
        let cycles = permutation.cycles().into_iter();
        let cycles =
            cycles.map(|cycle| format!("({})", cycle.into_iter().map(show).join(" "))).join("");
        // The order of a permutation of 26 is at most 1,260.
        let order = permutation.order().unwrap_or(1);
        format!(
            "{cycles}, of order {order}; {} = {} (mod {order})",
            dance.dances,
            u128::from(dance.dances) % order
        )
    };
    format!(
        "One dance is two permutations that do not interact, here as their cycles:\n  places: {}\n  names: {}\n",
        row(&places, |place| place.to_string()),
        row(&names, |program| name(program).to_string())
    )
}
