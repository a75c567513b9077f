//! The product tree, and the two passes over it that every tree algorithm is made of.

use crate::big::UBig;
use crate::big::arith::{self, bits, join};
use std::{borrow::Borrow, ops::Range};

/// A leaf packs moduli up to this many bits in all, and treats them one by one.
const LEAF_BITS: usize = 512;
/// Subtrees of this many bits are worth a thread.
const PARALLEL_BITS: usize = 1 << 14;

/// The products of the moduli in halves, quarters and so on. `M` is a modulus, or a reference to one.
#[derive(Clone, Debug)]
pub(crate) struct ProductTree<M = UBig> {
    moduli: Vec<M>,
    root: Node,
}

#[derive(Clone, Debug)]
struct Node {
    /// The indices of the moduli below this node.
    range: Range<usize>,
    product: UBig,
    children: Option<Box<[Node; 2]>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Products,
    ProductsAndSum,
}

impl ProductTree {
    /// Needs every modulus to be at least 1.
    pub(crate) fn new(moduli: Vec<UBig>) -> Self {
        Self::build(moduli, Wanted::Products).0
    }

    pub(crate) fn moduli(&self) -> &[UBig] {
        &self.moduli
    }

    /// Σ weight(i)·M/mᵢ, carried up the tree: a node's sum is each child's times the other's product.
    pub(crate) fn weighted_sum(&self, weight: &(impl Fn(usize) -> UBig + Sync)) -> UBig {
        self.root.weighted_sum(&self.moduli, weight)
    }

    /// x modulo each modulus.
    pub(crate) fn remainders(&self, x: &UBig) -> Vec<UBig> {
        let mut remainders = vec![UBig::ZERO; self.moduli.len()];
        self.root.divide(x, &self.moduli, &mut remainders);
        remainders
    }
}

impl<M: Borrow<UBig> + Sync> ProductTree<M> {
    /// The tree, and Σ M/mᵢ, whose products share their transforms with the tree's.
    pub(super) fn with_cofactor_sum(moduli: Vec<M>) -> (Self, UBig) {
        let (tree, sum) = Self::build(moduli, Wanted::ProductsAndSum);
        (tree, sum.unwrap_or_default())
    }

    fn build(moduli: Vec<M>, wanted: Wanted) -> (Self, Option<UBig>) {
        let lengths = moduli.iter().scan(0, |total, modulus| {
            *total += bits(modulus.borrow());
            Some(*total)
        });
        let offsets: Vec<_> = [0].into_iter().chain(lengths).collect();
        let (root, sum) = Node::new(&moduli, &offsets, 0..moduli.len(), wanted);
        (Self { root, moduli }, sum)
    }

    /// M, the product of all the moduli.
    pub(crate) fn product(&self) -> &UBig {
        &self.root.product
    }

    /// Σ weight(i, x mod mᵢ)·M/mᵢ, and M. This is [`Self::remainders`] and [`Self::weighted_sum`] in
    /// one pass, which keeps no list of remainders, and frees each part of the tree when it is done.
    pub(super) fn into_sum_by_remainders(
        self,
        x: UBig,
        weight: &(impl Fn(usize, UBig) -> UBig + Sync),
    ) -> (UBig, UBig) {
        let fraction = arith::fraction(&x, self.product(), self.root.precision());
        drop(x);
        self.root.down_and_up(fraction, &self.moduli, weight)
    }
}

impl Node {
    /// `offsets[i]` is the total length in bits of the moduli before i.
    fn new(
        moduli: &[impl Borrow<UBig> + Sync],
        offsets: &[usize],
        range: Range<usize>,
        wanted: Wanted,
    ) -> (Self, Option<UBig>) {
        let length = offsets[range.end] - offsets[range.start];
        if range.len() <= 1 || length <= LEAF_BITS {
            let sums = wanted == Wanted::ProductsAndSum;
            let (sum, product) =
                add_many(range.clone().map(|index| (sums.into(), moduli[index].borrow())));
            return (Self { product, range, children: None }, sums.then_some(sum));
        }
        let goal = offsets[range.start] + left_share(length);
        let middle = offsets.partition_point(|&offset| offset < goal);
        let middle = middle.clamp(range.start + 1, range.end - 1);
        let ((left, left_sum), (right, right_sum)) = join(
            length >= PARALLEL_BITS,
            || Self::new(moduli, offsets, range.start..middle, wanted),
            || Self::new(moduli, offsets, middle..range.end, wanted),
        );
        let (product, sum) = match left_sum.zip(right_sum) {
            Some((left_sum, right_sum)) => {
                let (sum, product) =
                    arith::add_fractions([&left_sum, &left.product], [&right_sum, &right.product]);
                (product, Some(sum))
            }
            None => (arith::mul(&left.product, &right.product), None),
        };
        (Self { range, product, children: Some(Box::new([left, right])) }, sum)
    }

    fn is_large(&self) -> bool {
        bits(&self.product) >= PARALLEL_BITS
    }

    fn weighted_sum(&self, moduli: &[UBig], weight: &(impl Fn(usize) -> UBig + Sync)) -> UBig {
        let Some([left, right]) = self.children.as_deref() else {
            return add_many(self.range.clone().map(|index| (weight(index), &moduli[index]))).0;
        };
        let sum = |child: &Self| child.weighted_sum(moduli, weight);
        let (left_sum, right_sum) = join(self.is_large(), || sum(left), || sum(right));
        crosswise([&left_sum, &right_sum], [&left.product, &right.product])
    }

    /// The bits that a fraction needs at this node: those of the product, and 32 more that absorb
    /// rounding.
    fn precision(&self) -> usize {
        bits(&self.product) + 32
    }

    /// Fills `out` with x modulo each of this node's moduli.
    fn divide(&self, x: &UBig, moduli: &[UBig], out: &mut [UBig]) {
        match self.children.as_deref() {
            None => self.distribute(&arith::rem(x, &self.product), moduli, out),
            // Reducing by the whole product would change nothing.
            Some(children) if 2 * bits(x) <= bits(&self.product) => {
                self.both(children, out, |side, out| children[side].divide(x, moduli, out));
            }
            Some(_) => {
                self.descend(arith::fraction(x, &self.product, self.precision()), moduli, out)
            }
        }
    }

    /// The scaled remainder tree. `fraction` holds the fractional part of x/product. Times one
    /// child's product, that is the fractional part of x over the other's: no division is needed.
    ///
    /// Measured against 1/product, the start and each level add an error below 2⁻²⁸, so at a leaf
    /// the nearest integer to fraction·product is exactly the remainder.
    fn descend(&self, fraction: UBig, moduli: &[UBig], out: &mut [UBig]) {
        let Some(children) = self.children.as_deref() else {
            return self.distribute(&self.remainder_from(&fraction), moduli, out);
        };
        let fractions = self.fractions_of(children, fraction);
        self.both(children, out, |side, out| {
            children[side].descend(fractions[side].clone(), moduli, out)
        });
    }

    fn fractions_of(&self, [left, right]: &[Self; 2], fraction: UBig) -> [UBig; 2] {
        let factors = [(&right.product, left.precision()), (&left.product, right.precision())];
        arith::fractions_times(fraction, self.precision(), factors)
    }

    /// The nearest integer to fraction·product.
    fn remainder_from(&self, fraction: &UBig) -> UBig {
        let halves = arith::mul(fraction, &self.product) >> (self.precision() - 1);
        (halves + 1_u8) >> 1
    }

    /// Goes down as `descend` does, and up as `weighted_sum` does. Returns the sum and the product.
    fn down_and_up(
        mut self,
        fraction: UBig,
        moduli: &[impl Borrow<UBig> + Sync],
        weight: &(impl Fn(usize, UBig) -> UBig + Sync),
    ) -> (UBig, UBig) {
        let Some(children) = self.children.take() else {
            let remainder = self.remainder_from(&fraction);
            let term = |index: usize| {
                let modulus = moduli[index].borrow();
                (weight(index, &remainder % modulus), modulus)
            };
            return add_many(self.range.map(term));
        };
        let ([to_left, to_right], [left, right]) =
            (self.fractions_of(&children, fraction), *children);
        let ((left_sum, left_product), (right_sum, right_product)) = join(
            self.is_large(),
            || left.down_and_up(to_left, moduli, weight),
            || right.down_and_up(to_right, moduli, weight),
        );
        (crosswise([&left_sum, &right_sum], [&left_product, &right_product]), self.product)
    }

    fn distribute(&self, remainder: &UBig, moduli: &[UBig], out: &mut [UBig]) {
        for (slot, modulus) in out.iter_mut().zip(&moduli[self.range.clone()]) {
            *slot = remainder % modulus;
        }
    }

    /// Runs the job for child 0 and child 1, each on its part of `out`.
    fn both(
        &self,
        children: &[Self; 2],
        out: &mut [UBig],
        job: impl Fn(usize, &mut [UBig]) + Sync,
    ) {
        let (left, right) = out.split_at_mut(children[0].range.len());
        join(self.is_large(), || job(0, left), || job(1, right));
    }
}

/// Each child's sum times the other's product.
fn crosswise(sums: [&UBig; 2], [left, right]: [&UBig; 2]) -> UBig {
    arith::dot(sums.map(UBig::as_ibig), [right.as_ibig(), left.as_ibig()]).into_parts().1
}

/// How many of a node's bits go to its left child. A transform's length is a power of 2. If the node
/// fills its transform poorly, the left child gets just enough to fill one of half that length, and
/// so do all the nodes below that child.
fn left_share(length: usize) -> usize {
    let capacity = arith::capacity(length);
    if length < PARALLEL_BITS || length > capacity / 4 * 3 {
        length / 2
    } else {
        capacity / 64 * 31
    }
}

/// The numerator and the denominator of a sum of fractions, without cancelling. Short ones are first
/// added in machine words, which saves most of the passes over the long sum.
fn add_many<'a>(fractions: impl Iterator<Item = (UBig, &'a UBig)>) -> (UBig, UBig) {
    let (mut sum, mut product) = (UBig::ZERO, UBig::ONE);
    let mut add = |numerator: UBig, denominator: &UBig| {
        sum *= denominator;
        sum += numerator * &product;
        product *= denominator;
    };
    let mut short = (0_u128, 1_u128);
    for (numerator, denominator) in fractions {
        let [Ok(a), Ok(m)] = [&numerator, denominator].map(u64::try_from) else {
            add(numerator, denominator);
            continue;
        };
        let (a, m) = (u128::from(a), u128::from(m));
        let both = || {
            Some((
                short.0.checked_mul(m)?.checked_add(a.checked_mul(short.1)?)?,
                short.1.checked_mul(m)?,
            ))
        };
        short = both().unwrap_or_else(|| {
            add(short.0.into(), &short.1.into());
            (a, m)
        });
    }
    add(short.0.into(), &short.1.into());
    (sum, product)
}
