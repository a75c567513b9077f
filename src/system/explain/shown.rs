//! What the explanations of all methods share.

use crate::big::{BigCongruence, Brief};

/// How many steps are shown.
pub(super) const SHOWN: usize = 10;

/// `r (mod m)`.
pub(super) fn class(c: &BigCongruence) -> String {
    format!("{} (mod {})", Brief(c.residue()), Brief(c.modulus()))
}

/// The line that stands for the steps not shown, if there are any.
pub(super) fn omitted(total: usize) -> String {
    let more = total.saturating_sub(SHOWN);
    if more == 0 { String::new() } else { format!("  ... and {more} more in the same way\n") }
}
