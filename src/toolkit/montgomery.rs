//! Montgomery's product, for long chains of products modulo one odd number.
//!
//! ```
//! let m = sunzi::montgomery::Montgomery::new(7).unwrap();
//! assert_eq!(m.product(m.form(3), m.form(4)), m.form(5)); // 3·4 ≡ 5 (mod 7)
//! ```
//!
//! A value x is kept as x·2⁶⁴ mod m, which is called its *form*. The product of two such *forms*
//! has one factor of 2⁶⁴ too many. To remove that factor, subtract the multiple of m that has the
//! same low 64 bits as the product. What is left is a multiple of 2⁶⁴, so a shift does the work of
//! a division. This is the tuned path behind `primes`, `roots` and `logarithm`; for your own
//! arithmetic, `modint` reads better.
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
    /// Cost: O(1).
    ///
    /// ```
    /// let m = sunzi::montgomery::Montgomery::new(7).unwrap();
    /// assert_eq!(m.product(m.form(3), m.form(4)), m.form(5));
    /// ```
    pub fn new(m: u64) -> Option<Self> {
        (m % 2 == 1).then(|| Self { m, inverse: word_inverse(m), one: m.wrapping_neg() % m })
    }

    /// The form of x. Two values are congruent exactly when their forms are equal.
    ///
    /// Cost: O(1).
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
    ///
    /// Cost: O(1).
    #[inline]
    pub fn product(self, a: u64, b: u64) -> u64 {
        let product = u128::from(a) * u128::from(b);
        let multiple = u128::from((product as u64).wrapping_mul(self.inverse)) * u128::from(self.m);
        let (high, borrowed) = ((product >> 64) as u64).overflowing_sub((multiple >> 64) as u64);
        if borrowed { high.wrapping_add(self.m) } else { high }
    }

    /// A square root of a unit a, for a prime m. A form is a square just when its value is, as 2⁶⁴ is one.
    #[inline]
    pub(crate) fn square_root(self, a: u64) -> Option<u64> {
        if jacobi(self.form(a), self.m) == 1 { self.try_a_square_root(a, self.m) } else { None }
    }

    /// Works as if m were a prime and a were a square, and checks the result. That takes less time than to
    /// test either. `tries` bounds the search for Müller's t; modulo a prime, about half of all t will do.
    #[inline]
    pub(crate) fn try_a_square_root(self, a: u64, tries: u64) -> Option<u64> {
        let a = self.form(a);
        // a^((m − 1)/2) is 1, so for m ≡ 3 (mod 4) the square of a^((m + 1)/4) is a.
        let root =
            if self.m % 4 == 3 { self.pow(a, self.m / 4 + 1) } else { self.mueller(a, tries)? };
        (self.product(root, root) == a).then(|| self.value(root))
    }

    /// The form of a root of the square a, for m ≡ 1 (mod 4). If a·t² − 4 is no square, and α + 1/α is
    /// a·t² − 2, then Vₖ = αᵏ + α⁻ᵏ at k = (m − 1)/4 is a root of a·t².
    #[inline]
    fn mueller(self, a: u64, tries: u64) -> Option<u64> {
        let minus = |a: u64, b: u64| a.wrapping_sub(b).wrapping_add(if a < b { self.m } else { 0 });
        let two = minus(self.one, self.m - self.one);
        let first_for = |t: u64| minus(self.product(a, self.form(t * t)), two);
        let t = (1..tries).find(|&t| jacobi(minus(first_for(t), two), self.m) == -1)?;
        // From Vⱼ and Vⱼ₊₁, two products double j, or double it and add 1.
        let (k, first) = (self.m / 4, first_for(t));
        let mut pair = [two, first];
        for place in (0..64 - k.leading_zeros()).rev() {
            let bit = k >> place & 1 == 1;
            let side = if bit { pair[1] } else { pair[0] };
            let between = minus(self.product(pair[0], pair[1]), first);
            let doubled = minus(self.product(side, side), two);
            pair = if bit { [between, doubled] } else { [doubled, between] };
        }
        // To divide by t, add m until t divides the sum.
        let mut sums =
            (0..t).map(|times| u128::from(pair[0]) + u128::from(times) * u128::from(self.m));
        sums.find(|sum| sum % u128::from(t) == 0).map(|sum| (sum / u128::from(t)) as u64)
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

/// Jacobi's symbol, for an odd n. For a prime it is 1 at the squares, 0 at 0, and else −1. It goes as a
/// binary gcd does, which is several times as quick as a power.
fn jacobi(mut a: u64, mut n: u64) -> i8 {
    let mut is_negative = false;
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        // Each factor 2 turns the sign if n is 3 or 5 modulo 8; an exchange does if both are 3 modulo 4.
        is_negative ^= (twos % 2 == 1) & ((n % 8 + 2) & 4 != 0);
        is_negative ^= (a < n) & (a & n & 2 != 0);
        (a, n) = (a.abs_diff(n), a.min(n));
    }
    i8::from(n == 1) * if is_negative { -1 } else { 1 }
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
