//! xᵏ ≡ a modulo a prime of any size, for a ≠ 0: the toolkit's `roots` for long numbers.
//!
//! The units form a cycle of length n = p − 1. With d = gcd(k, n), a power of the equation is xᵈ ≡ b,
//! which has d roots or none.

use crate::big::primes::{lucas, remove};
use crate::big::{Ring, UBig, euclid};
use crate::limit::Limit;
use crate::primes;
use dashu_int::monty::MontgomeryRepr;

pub(super) fn roots(k: u128, a: &UBig, most: usize, field: Ring<'_>) -> Result<Vec<UBig>, Limit> {
    let (count, cycle, exponent) = euclid::invert(&k.into(), &(field.m - 1_u8));
    let b = field.pow(a, &exponent);
    let is_a_power = if count == UBig::from(2_u8) {
        is_a_square(a, field)
    } else {
        count.is_one() || field.pow(a, &cycle).is_one()
    };
    match usize::try_from(count).ok().filter(|&count| count <= most) {
        _ if !is_a_power => Ok(Vec::new()),
        None => Err(Limit::LongList),
        Some(1) => Ok(vec![b]),
        Some(2) => Ok(square_roots(&b, field)),
        Some(count) => Ok(many_roots(count, &b, field)),
    }
}

pub(super) fn is_a_square(a: &UBig, field: Ring<'_>) -> bool {
    lucas::jacobi(a, field.m) == 1
}

/// Both roots of a square other than 0, modulo an odd prime.
pub(super) fn square_roots(a: &UBig, field: Ring<'_>) -> Vec<UBig> {
    let p = field.m;
    let root = match p % 8_u8 {
        3 | 7 => field.pow(a, &((p >> 2) + 1_u8)),
        5 => atkin(a, field),
        _ => mueller(a, field),
    };
    vec![p - &root, root]
}

/// For p ≡ 5 (mod 8), 2 is no square, so i = (2a)^((p − 1)/4) is a root of −1, and (i − 1)² = −2i.
fn atkin(a: &UBig, field: Ring<'_>) -> UBig {
    let power = field.pow(&(a << 1), &(field.m >> 3));
    let scaled = field.product(a, &power);
    let i = field.product(&(&scaled << 1), &power);
    field.product(&scaled, &(i - 1_u8))
}

/// If a·t² − 4 is no square, a term of the Lucas sequence of a·t² − 2 is a root of a·t². Unlike
/// Tonelli's method, this costs no more where p − 1 has many factors 2.
fn mueller(a: &UBig, field: Ring<'_>) -> UBig {
    let ring = MontgomeryRepr::new(field.m.clone());
    let (two, mut t) = (ring.reduce(2), 1_u64);
    let start = loop {
        let start = ring.reduce(a * t * t) - &two;
        let test = (&start - &two).residue();
        if !test.is_zero() && !is_a_square(&test, field) {
            break start;
        }
        t += 1;
    };
    let (root, _) = lucas::sequence(&start, &(field.m >> 2), &two);
    field.quotient(&root.residue(), &t.into())
}

/// The roots of xᵈ ≡ b, where d divides p − 1 and b is a d-th power.
fn many_roots(d: usize, b: &UBig, field: Ring<'_>) -> Vec<UBig> {
    // The cycle splits into an easy part whose length is coprime to d, and a hard part.
    let (units, radices) = (field.m - 1_u8, primes::powers(d as u64));
    let (mut easy, mut digits) = (units.clone(), Vec::new());
    for &(q, e) in &radices {
        let in_all = remove(&mut easy, &q.into());
        digits.extend(std::iter::repeat_n(q, in_all - e as usize));
    }
    let mut g = UBig::from(2_u8);
    while is_a_power_for_any(&g, &radices, field) {
        g += 1_u8;
    }
    let (generator, d_as_big) = (field.pow(&g, &easy), UBig::from(d));

    let nearly = field.pow(b, &euclid::invert(&d_as_big, &easy).2);
    let (reached, base) = (field.pow(&nearly, &d_as_big), field.pow(&generator, &d_as_big));
    let error = field.quotient(b, &reached);
    let exponent = logarithm(&base, &error, &digits, field);
    let mending = field.pow(&generator, &exponent);

    let turn = field.pow(&g, &(units / d));
    let mut roots = vec![field.product(&nearly, &mending)];
    for index in 1..d {
        roots.push(field.product(&roots[index - 1], &turn));
    }
    roots
}

/// Whether g is a q-th power for one of the primes q.
fn is_a_power_for_any(g: &UBig, primes: &[(u64, u32)], field: Ring<'_>) -> bool {
    primes.iter().any(|&(q, _)| field.pow(g, &((field.m - 1_u8) / q)).is_one())
}

/// The x with baseˣ = b, one digit at a time. The order of the base is the product of the `radices`.
fn logarithm(base: &UBig, b: &UBig, radices: &[u64], field: Ring<'_>) -> UBig {
    let order: UBig = radices.iter().map(|&q| UBig::from(q)).product();
    let (mut x, mut weight) = (UBig::ZERO, UBig::ONE);
    for &q in radices {
        let so_far = field.pow(base, &x);
        let rest = field.quotient(b, &so_far);
        let shown = field.pow(&rest, &(&order / &weight / q));
        let (unit, mut power) = (field.pow(base, &(&order / q)), UBig::ONE);
        while power != shown {
            power = field.product(&power, &unit);
            x += &weight;
        }
        weight *= q;
    }
    x
}
