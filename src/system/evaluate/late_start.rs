//! The least x for which c·a^(x − from) has a value, where a has no inverse.
//!
//! Below `from` this is the fraction c/a^(from − x), which has a value only where it cancels. So
//! 2·2^(x − 1) is 1·2ˣ, and starts at 0. As for any fraction, c and a must be known modulo more than m.

use crate::big::{self, IBig, Ring, UBig, bits, euclid};
use crate::system::value::{Term, Value};
use dashu_int::ops::UnsignedAbs;

/// About how many bits may cancel.
const CANCELLED_BITS: usize = 1 << 14;

/// Lets such a term start as early as it can. `modulo` works it out again, modulo a multiple of m.
pub(super) fn cancel<E>(
    value: &mut Value,
    m: &UBig,
    mut modulo: impl FnMut(&UBig) -> Result<Value, E>,
) -> Result<(), E> {
    let [(Term::Exponential { base, from }, c)] = &mut value.terms[..] else { return Ok(()) };
    if from.is_zero() {
        return Ok(());
    }
    let mut extra = euclid::gcd(&(&*base).unsigned_abs(), m);
    if !(&*c % &extra).is_zero() {
        return Ok(());
    }
    let cancelled = loop {
        let wider = big::mul(m, &extra);
        let cancelled = Cancelled::of(&modulo(&wider)?, m, wider);
        if cancelled.is_all || bits(&extra) > CANCELLED_BITS {
            break cancelled;
        }
        extra = big::mul(&extra, &extra);
    };
    if !cancelled.steps.is_zero() {
        *c = cancelled.coefficient.into();
        *from -= cancelled.steps;
    }
    Ok(())
}

/// c/a^steps, modulo m.
#[derive(Default)]
struct Cancelled {
    coefficient: UBig,
    steps: UBig,
    /// Whether a wider modulus would show no further step.
    is_all: bool,
}

impl Cancelled {
    /// The term's numbers must be known modulo `wider`.
    fn of(value: &Value, m: &UBig, mut wider: UBig) -> Self {
        let [(Term::Exponential { base, from }, c)] = &value.terms[..] else {
            return Self::default();
        };
        let [a, mut rest] = [base, c].map(|n: &IBig| big::reduce(n.clone(), &wider));
        if a.is_zero() {
            return Self::default();
        }
        let (own, shared) = euclid::split_off(&a, &euclid::gcd(&a, m));
        let is_wide_enough = |wider: &UBig| (wider % big::mul(m, &shared)).is_zero();
        let mut steps = UBig::ZERO;
        while steps < *from && is_wide_enough(&wider) && (&rest % &shared).is_zero() {
            (rest, wider, steps) = (rest / &shared, wider / &shared, steps + 1_u8);
        }
        let (ring, is_all) = (Ring { m }, steps == *from || is_wide_enough(&wider));
        Self { coefficient: ring.quotient(&rest, &ring.pow(&own, &steps)), steps, is_all }
    }
}
