//! The fast Fourier transform of a polynomial modulo zⁿ − i.
//!
//! A polynomial modulo zᵐ − w² splits into its remainders modulo z^(m/2) − w and z^(m/2) + w. The
//! splits form a binary tree, numbered like a heap from 1, and each node has one root w. Values
//! come out in an order of their own, which serves a pointwise product as well as any.

use super::threads::join;
use super::vector::{Complex, Vectors, lanes};
use pulp::{Simd, WithSimd};
use std::sync::OnceLock;

/// Transforms of this many bytes are split between threads.
const PARALLEL_BYTES: usize = 1 << 19;
/// Transforms of up to this many bytes fit the first-level cache, and go layer by layer.
const CACHED_BYTES: usize = 1 << 14;

/// The real and the imaginary parts of the roots of some nodes at one depth.
#[derive(Clone, Copy)]
struct Roots<'a>(&'a [f64], &'a [f64]);

impl Roots<'_> {
    /// Those of the nodes `first..first + count`. Each is computed from its own angle, within
    /// 6·2⁻⁵³, so no error builds up.
    #[inline(always)]
    fn of(first: usize, count: usize) -> Self {
        static BY_DEPTH: [OnceLock<(Vec<f64>, Vec<f64>)>; 32] = [const { OnceLock::new() }; 32];
        let depth = first.ilog2();
        let (re, im) = BY_DEPTH[depth as usize].get_or_init(|| table(depth));
        let start = first - (1 << depth);
        Self(&re[start..][..count], &im[start..][..count])
    }

    /// The `count` roots from `index` on, repeated across the lanes.
    #[inline(always)]
    fn get<S: Simd>(self, v: Vectors<S>, index: usize, count: usize) -> Complex<S> {
        v.repeat(&self.0[index..][..count], &self.1[index..][..count])
    }
}

fn table(depth: u32) -> (Vec<f64>, Vec<f64>) {
    let root = |index: u32| {
        let turn = f64::from(index.reverse_bits()) / 2_f64.powi(32) + 0.25 / f64::from(1 << depth);
        (std::f64::consts::PI * turn).sin_cos()
    };
    // A right child's root is i times the left one's.
    (0..1 << depth).step_by(2).map(root).flat_map(|(im, re)| [(re, im), (-im, re)]).unzip()
}

/// Evaluates the polynomial at `node`. With `BACK` it undoes that, and leaves the result multiplied
/// by the number of coefficients. Needs a power of two of vectors, at least 2.
pub(super) fn transform<S: Simd, const BACK: bool>(
    simd: S,
    values: &mut [Complex<S>],
    node: usize,
) {
    simd.vectorize(Transform::<S, BACK> { simd, values, node });
}

struct Transform<'a, S: Simd, const BACK: bool> {
    simd: S,
    values: &'a mut [Complex<S>],
    node: usize,
}

impl<S: Simd, const BACK: bool> WithSimd for Transform<'_, S, BACK> {
    type Output = ();

    #[inline(always)]
    fn with_simd<Same: Simd>(self, _: Same) {
        let Self { simd, values, node } = self;
        let (v, len) = (Vectors(simd), values.len());
        let is_cached = size_of_val(values) <= CACHED_BYTES;
        // Two layers at a time, down to blocks of one vector or two; or just the top two.
        let rounds = if is_cached { len.ilog2() / 2 } else { 1 };
        if BACK {
            if is_cached {
                last_layers::<S, true>(v, values, node)
            } else {
                each_quarter::<S, true>(simd, values, node)
            }
        }
        for round in 0..rounds {
            let blocks = 1 << (2 * if BACK { rounds - 1 - round } else { round });
            two_layers::<S, BACK>(v, values, blocks, node * blocks);
        }
        if !BACK {
            if is_cached {
                last_layers::<S, false>(v, values, node)
            } else {
                each_quarter::<S, false>(simd, values, node)
            }
        }
    }
}

fn each_quarter<S: Simd, const BACK: bool>(simd: S, values: &mut [Complex<S>], node: usize) {
    let (worth, quarter) = (size_of_val(values) >= PARALLEL_BYTES, values.len() / 4);
    let half = |half: &mut [Complex<S>], first: usize| {
        let (low, high) = half.split_at_mut(quarter);
        join(
            worth,
            || transform::<S, BACK>(simd, low, first),
            || transform::<S, BACK>(simd, high, first + 1),
        );
    };
    let (low, high) = values.split_at_mut(2 * quarter);
    join(worth, || half(low, 4 * node), || half(high, 4 * node + 2));
}

/// Splits each of the `blocks`, which are the nodes from `first` on, and then both its halves.
#[inline(always)]
fn two_layers<S: Simd, const BACK: bool>(
    v: Vectors<S>,
    values: &mut [Complex<S>],
    blocks: usize,
    first: usize,
) {
    let (roots, children, quarter) =
        (Roots::of(first, blocks), Roots::of(2 * first, 2 * blocks), values.len() / blocks / 4);
    for index in 0..blocks {
        let (w, left) = (roots.get(v, index, 1), children.get(v, 2 * index, 1));
        let (low, high) = values[4 * quarter * index..][..4 * quarter].split_at_mut(2 * quarter);
        let ((a, b), (c, d)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
        for i in 0..quarter {
            [a[i], b[i], c[i], d[i]] = if BACK {
                let (p, q) = (v.add(a[i], b[i]), v.mul_conjugate(v.sub(a[i], b[i]), left));
                let (r, s) = (v.add(c[i], d[i]), v.mul_conjugate(v.sub(d[i], c[i]), left));
                let [sum, difference] = v.add_sub_i(q, s);
                [v.add(p, r), sum, v.mul_conjugate(v.sub(p, r), w), v.mul_conjugate(difference, w)]
            } else {
                let (cw, dw) = (v.mul(c[i], w), v.mul(d[i], w));
                let (p, q) = (v.add(a[i], cw), v.mul(v.add(b[i], dw), left));
                let [sum, difference] = v.add_sub_i(v.sub(a[i], cw), v.mul(v.sub(b[i], dw), left));
                [v.add(p, q), v.sub(p, q), sum, difference]
            };
        }
    }
}

/// One layer, between two vectors.
#[inline(always)]
fn butterfly<S: Simd, const BACK: bool>(
    v: Vectors<S>,
    [a, b]: [Complex<S>; 2],
    w: Complex<S>,
) -> [Complex<S>; 2] {
    if BACK {
        [v.add(a, b), v.mul_conjugate(v.sub(a, b), w)]
    } else {
        let turned = v.mul(b, w);
        [v.add(a, turned), v.sub(a, turned)]
    }
}

/// What [`two_layers`] leaves of a cached transform: perhaps one layer, and those within a vector.
#[inline(always)]
fn last_layers<S: Simd, const BACK: bool>(v: Vectors<S>, values: &mut [Complex<S>], node: usize) {
    let is_odd = values.len().ilog2() % 2 == 1;
    let pairs = values.as_chunks_mut().0;
    // A pair of vectors holds 1 node, and then 2, 4 and 8, as far as there are lanes.
    let count = pairs.len();
    let roots = |nodes: usize| {
        Roots::of(node * count * nodes.min(lanes::<S>()), count * nodes.min(lanes::<S>()))
    };
    let (one, two, four, eight) = (roots(1), roots(2), roots(4), roots(8));
    let zero = v.repeat(&[0.0], &[0.0]);
    for (index, slot) in pairs.iter_mut().enumerate() {
        let mut pair = *slot;
        if BACK {
            pair = within_vectors::<S, true, 8>(v, pair, eight, index);
            pair = within_vectors::<S, true, 4>(v, pair, four, index);
            pair = within_vectors::<S, true, 2>(v, pair, two, index);
        }
        if is_odd {
            pair = butterfly::<S, BACK>(v, pair, one.get(v, index, 1));
        } else if !BACK {
            // This changes no value, but the compiler would shuffle a mere load lane by lane.
            pair = [v.add(pair[0], zero), v.add(pair[1], zero)];
        }
        if !BACK {
            pair = within_vectors::<S, false, 2>(v, pair, two, index);
            pair = within_vectors::<S, false, 4>(v, pair, four, index);
            pair = within_vectors::<S, false, 8>(v, pair, eight, index);
        }
        *slot = pair;
    }
}

/// The layer in which the pair at `index` holds `NODES` nodes. A shuffle first brings their lower
/// halves into one vector, and their upper halves into the other.
#[inline(always)]
fn within_vectors<S: Simd, const BACK: bool, const NODES: usize>(
    v: Vectors<S>,
    pair: [Complex<S>; 2],
    roots: Roots<'_>,
    index: usize,
) -> [Complex<S>; 2] {
    if NODES > lanes::<S>() {
        return pair;
    }
    let w = roots.get(v, NODES * index, NODES);
    if BACK {
        v.shuffle::<true>(butterfly::<S, true>(v, pair, w))
    } else {
        butterfly::<S, false>(v, v.shuffle::<false>(pair), w)
    }
}
