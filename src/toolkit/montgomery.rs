//! Montgomery's product, for long chains of products modulo one odd number.
//!
//! A value x is kept as x·2⁶⁴ mod m. The product of two such *forms* has a factor 2⁶⁴ too many.
//! Subtracting the multiple of m that has the same low word leaves a multiple of 2⁶⁴, so a shift
//! removes that factor, and no division is needed. This is the tuned path behind `primes`, `roots`
//! and `logarithm`; for your own arithmetic, `modint` reads better.
//!
//! To copy this file by hand: it needs no sibling.

/// An odd modulus m, prepared for products.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Montgomery {
    m: u64,
    /// m⁻¹ mod 2⁶⁴.
    inverse: u64,
    /// The form of 1.
    pub(crate) one: u64,
}

impl Montgomery {
    /// The modulus `m`, or `None` if it is even.
    ///
    /// ```
    /// let m = sunzi::montgomery::Montgomery::new(7).unwrap();
    /// assert_eq!(m.product(m.form(3), m.form(4)), m.form(5));
    /// ```
    pub fn new(m: u64) -> Option<Self> {
        (m % 2 == 1).then(|| Self { m, inverse: word_inverse(m), one: m.wrapping_neg() % m })
    }

    /// The form of x. Two values are congruent exactly when their forms are equal.
    pub fn form(self, x: u64) -> u64 {
        match x.checked_mul(self.one) {
            Some(product) => product % self.m,
            None => ((u128::from(x) << 64) % u128::from(self.m)) as u64,
        }
    }

    /// The x below m that has this form.
    pub(crate) fn value(self, form: u64) -> u64 {
        self.product(form, 1)
    }

    /// The form of the product, from two forms.
    #[inline]
    pub fn product(self, a: u64, b: u64) -> u64 {
        let product = u128::from(a) * u128::from(b);
        let multiple = u128::from((product as u64).wrapping_mul(self.inverse)) * u128::from(self.m);
        let (high, borrowed) = ((product >> 64) as u64).overflowing_sub((multiple >> 64) as u64);
        if borrowed { high.wrapping_add(self.m) } else { high }
    }

    /// A square root of a unit a, for a prime m. By Cipolla: if w = t² − a is no square, then among the
    /// pairs x + y·√w, the power (t + √w)^((m + 1)/2) is one.
    pub(crate) fn square_root(self, a: u64) -> Option<u64> {
        let sum = |a: u64, b: u64| if a >= self.m - b { a - (self.m - b) } else { a + b };
        let (a, is_a_square) = (self.form(a), |a| a == 0 || self.pow(a, self.m / 2) == self.one);
        if !is_a_square(a) {
            return None;
        }
        let w_of = |t| sum(self.product(t, t), self.m - a);
        let t = (0..self.m).find(|&t| !is_a_square(w_of(t)))?;
        let (w, exponent, mut x, mut y) = (w_of(t), self.m / 2 + 1, self.one, 0);
        for bit in (0..64 - exponent.leading_zeros()).rev() {
            (x, y) = (
                sum(self.product(x, x), self.product(self.product(y, y), w)),
                self.product(sum(x, x), y),
            );
            if exponent >> bit & 1 == 1 {
                (x, y) = (sum(self.product(x, t), self.product(y, w)), sum(x, self.product(y, t)));
            }
        }
        Some(self.value(x))
    }

    /// The form of a power, from the form of its base.
    #[inline]
    pub(crate) fn pow(self, base: u64, exponent: u64) -> u64 {
        self.powers([base], exponent)[0]
    }

    /// The same for several bases, which takes little longer: a product mostly waits for the last one.
    #[inline]
    pub(crate) fn powers<const N: usize>(
        self,
        mut squares: [u64; N],
        mut exponent: u64,
    ) -> [u64; N] {
        let mut powers = if exponent % 2 == 1 { squares } else { [self.one; N] };
        while exponent > 1 {
            exponent /= 2;
            for (power, square) in powers.iter_mut().zip(&mut squares) {
                *square = self.product(*square, *square);
                // A product by 1 costs less than a branch that cannot be predicted.
                *power = self.product(*power, [self.one, *square][(exponent % 2) as usize]);
            }
        }
        powers
    }
}

/// The inverse of an odd m modulo 2⁶⁴. It is m itself modulo 8, and each of Newton's steps doubles
/// the correct bits.
pub(crate) const fn word_inverse(m: u64) -> u64 {
    let (mut x, mut bits) = (m, 3);
    while bits < 64 {
        (x, bits) = (x.wrapping_mul(2_u64.wrapping_sub(m.wrapping_mul(x))), 2 * bits);
    }
    x
}
