//! The tuned arithmetic against dashu's plain operators, across the sizes where it takes over.

use super::spectrum::Shape;
use super::*;
use dashu_int::IBig;
use itertools::iproduct;
use pulp::Arch;
use rstest::rstest;

/// A random number, the largest and the smallest of that many words.
fn numbers(words: usize) -> [UBig; 3] {
    let mut bytes = vec![0; 8 * words];
    fastrand::Rng::with_seed(words as u64).fill(&mut bytes);
    let power = UBig::ONE << (64 * words);
    [UBig::from_le_bytes(&bytes), &power - 1_u8, power >> 64]
}

#[rstest]
#[case::plain(3, 100)]
#[case::fills_the_transform(256, 256)]
#[case::one_word_more(1024, 1025)]
#[case::lopsided(1100, 7000)]
#[case::on_threads(4500, 5000)]
fn products_and_quotients_agree(#[case] short: usize, #[case] long: usize) {
    // Every pair while that is quick, and else each kind with its like.
    let pairs = iproduct!(numbers(short), numbers(long)).step_by(if long > 1000 { 4 } else { 1 });
    for (a, b) in pairs {
        let product = &a * &b;
        assert_eq!(mul(&a, &b), product);
        assert_eq!(mul(&a, &a), a.sqr());
        assert_eq!(add_fractions([&a, &b], [&b, &a]), (a.sqr() + b.sqr(), product.clone()));
        let (x, y) = (a.as_ibig(), &-b.as_ibig());
        assert_eq!(dot([x, y], [y, y]), x * y + y * y);
        for entry_bits in [bits(&b) + 1, bits(&b) / 2] {
            let dots = Columns::new(vec![[x, x], [y, x]], entry_bits).dots([x, y]);
            assert_eq!(dots, [x * x + x * y, 2 * x * y]);
        }
        assert_eq!(mul_both(&b, [&a, &b]), [product.clone(), b.sqr()]);
        for (d, q) in [(&a, &b), (&b, &a)] {
            assert_eq!(div_rem(&product, d), (q.clone(), UBig::ZERO));
            assert_eq!(div_rem(&(&product - 1_u8), d), (q - 1_u8, d - 1_u8));
        }
    }
}

#[rstest]
fn wrapped_fractions_are_within_two_units(#[values(10, 255, 256, 1000)] size: usize) {
    for (y, factor) in iproduct!(numbers(2 * size), numbers(size)) {
        let sizes = [64 * size, 64 * size + 33];
        let found = fractions_times(y.clone(), 128 * size, sizes.map(|kept| (&factor, kept)));
        for (found, kept) in found.into_iter().zip(sizes) {
            let one = UBig::ONE << kept;
            let exact = (&y * &factor) >> (128 * size - kept);
            assert!((exact + &one + 2_u8 - found) % one <= 4_u8.into());
        }
    }
}

#[rstest]
fn decimals_agree(#[values(1, 2, 622, 624, 3000)] size: usize) {
    let ten = UBig::from(10_u8).pow(19 * size);
    for n in numbers(size).into_iter().chain([&ten - 1_u8, ten]) {
        let digits = n.to_string();
        assert_eq!(decimal::parse(&digits), n);
        assert_eq!(decimal::print(&[&UBig::ZERO, &n]), ["0".to_owned(), digits]);
    }
}

/// Digits of the largest size, all of one sign or alternating, in operands that fill the transform:
/// the inputs with the largest coefficients. Every width of vector that this machine has must get them
/// right by itself, with no fallback.
#[rstest]
fn the_worst_digits_multiply_exactly(
    #[values(2000, 10_000, 100_000, 500_000, 1_800_000)] size: usize,
) {
    let half = capacity(size) / 2 - 1;
    for (width, arch) in iproduct!(14..=16, instruction_sets()) {
        let top = 1_u64 << (width - 1);
        for (pattern, period) in [(top, width), (top << width | (top - 1), 2 * width)] {
            let repeats = (UBig::ONE << (half / period * period)) / ((1_u64 << period) - 1);
            let n = repeats * pattern;
            let shape = shape(size, arch);
            let spectrum = shape.transform(n.as_ibig());
            assert_eq!(
                shape.sum((spectrum.clone(), &spectrum), Some([&spectrum; 2])),
                Some((n.sqr() << 1).into())
            );
        }
    }
}

fn instruction_sets() -> Vec<Arch> {
    let mut all = vec![Arch::Scalar, Arch::new()];
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    all.extend(pulp::x86::V3::try_new().map(Arch::V3));
    all.dedup_by_key(|arch| std::mem::discriminant(arch));
    all
}

fn shape(bits: usize, arch: Arch) -> Shape {
    let mut shape = Shape::holding(bits).unwrap();
    shape.arch = arch;
    shape
}

#[test]
fn every_width_of_vector_agrees_at_every_depth() {
    for (depth, arch) in iproduct!(2..=15, instruction_sets()) {
        let ([a, ..], [b, ..]) = (numbers(3 << depth >> 2), numbers(1 << depth >> 2));
        let (a, b, shape) = (IBig::from(a), -IBig::from(b), shape(64 << depth, arch));
        assert_eq!(
            shape.sum((shape.transform(&a), &shape.transform(&b)), None),
            Some(a * b),
            "{shape:?}"
        );
    }
}

#[rstest]
#[case::off_the_integers(100.0)]
#[case::too_large_to_show_a_fraction(1e30)]
#[case::not_a_number(f64::NAN)]
fn a_fault_in_a_transform_gives_no_product(#[case] error: f64) {
    let (n, shape) = (IBig::from(numbers(100)[0].clone()), shape(12_800, Arch::new()));
    let (sound, mut damaged) = (shape.transform(&n), shape.transform(&n));
    damaged.damage(error);
    assert_eq!(shape.sum((sound, &damaged), None), None);
}

#[rstest]
fn fractions_are_within_a_few_units(
    #[values(3, 200, 1000)] size: usize,
    #[values(1, 2, 3, 7)] halves: usize,
) {
    for (a, d) in iproduct!(numbers(size * halves / 2), numbers(size)) {
        let (precision, one) = (bits(&d) + 32, UBig::ONE << (bits(&d) + 32));
        assert!(
            ((&a << precision) / &d + &one + 8_u8 - fraction(&a, &d, precision)) % one
                <= 16_u8.into()
        );
    }
}
