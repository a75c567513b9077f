//! For the days that intersect periodic sets: the first common time, however large, or the sets
//! that rule one out.

use super::{PuzzleError, explain};
use crate::big::{self, Ring, UBig, Wheel};
use crate::budget::{Meter, OutOfBudget};
use crate::periodic::{self, Periodic, PeriodicError};

/// The first time that is in every set. If there is none, `never` words the error from a list of
/// sets that already have no common time, each called by its `name`.
pub(super) fn first(
    sets: &[Periodic],
    budget: u64,
    name: impl Fn(usize) -> String,
    never: impl Fn(String) -> String,
) -> Result<UBig, PuzzleError> {
    let time = match periodic::first(sets, budget) {
        Err(PeriodicError::Overflow) => past_128_bits(sets, budget)?,
        time => time?.map(UBig::from),
    };
    let names = || explain::list(culprits(sets).into_iter().map(&name));
    time.ok_or_else(|| PuzzleError::NoSolution(never(names())))
}

/// The first common time when none is below 2¹²⁸, from a list of all the common residues.
fn past_128_bits(sets: &[Periodic], budget: u64) -> Result<Option<UBig>, OutOfBudget> {
    let mut meter = Meter::new(budget);
    let mut common = Wheel::all();
    for set in sets {
        let each = 200 + 4 * big::words(&common.period) as u64;
        let room = usize::try_from(meter.left() / each).unwrap_or(usize::MAX);
        if common.residues.is_empty() {
            break;
        } else if set.residues().nth(room).is_some() {
            return Err(meter.exhausted());
        }
        let next = Wheel::allowed(set.residues().map(UBig::from), set.period().into());
        common = common.meet(&next, |_| room).ok_or(meter.exhausted())?;
        meter.spend(each * common.residues.len() as u64)?;
    }
    let (bound, ring) = (UBig::ONE << 128, Ring { m: &common.period });
    let start = ring.reduce(&bound);
    let waits = common.residues.iter().map(|residue| ring.difference(residue, &start));
    Ok(waits.min().map(|wait| wait + &bound))
}

/// Of sets with no common time, some that already have none, within a fraction of a second's work.
fn culprits(sets: &[Periodic]) -> Vec<usize> {
    let mut meter = Meter::new(20_000_000);
    crate::big::culprits::few(sets.len(), |kept| {
        let cost = 100_000 + kept.iter().map(|&index| 4 * sets[index].size()).sum::<usize>() as u64;
        meter.spend(cost).ok()?;
        let trial: Vec<_> = kept.iter().map(|&index| sets[index].clone()).collect();
        Some(periodic::first(&trial, cost) == Ok(None))
    })
}
