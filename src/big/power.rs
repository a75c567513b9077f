//! Powers of anything that has a product.

use super::arith::bits;
use dashu_int::UBig;
use dashu_int::ops::BitTest;
use std::convert::Infallible;

/// Square and multiply: each bit of the exponent, from the top, squares the power so far, and a 1 also
/// multiplies it by the base.
pub(crate) fn try_power<T, E>(
    one: T,
    base: &T,
    exponent: &UBig,
    mut product: impl FnMut(&T, &T) -> Result<T, E>,
) -> Result<T, E> {
    let mut power = one;
    for bit in (0..bits(exponent)).rev() {
        power = product(&power, &power)?;
        if exponent.bit(bit) {
            power = product(&power, base)?;
        }
    }
    Ok(power)
}

/// The same, for a product that cannot fail.
pub(crate) fn power<T>(one: T, base: &T, exponent: &UBig, product: impl Fn(&T, &T) -> T) -> T {
    let Ok(power) = try_power(one, base, exponent, |a, b| Ok::<_, Infallible>(product(a, b)));
    power
}
