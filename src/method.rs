//! The choice of method. It stands apart from `big`, so that a day can take one without big integers.

use std::fmt;

/// A way to solve a system. Costs are for n congruences with word-sized moduli.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(binary, derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Method {
    /// Machine words while they fit, then the fastest method
    #[default]
    Auto,
    /// Try 0, 1, 2, and so on; costs as much as the answer is large
    Search,
    /// Stride by the lcm so far; costs the sum of the moduli
    Sieve,
    /// Gauss's sum; quadratic, for coprime moduli
    Gauss,
    /// Garner's mixed-radix digits; quadratic, for coprime moduli
    Garner,
    /// Merge the congruences one by one; quadratic
    Fold,
    /// Product and remainder trees; near-linear, on all cores
    Tree,
}

impl Method {
    /// Every method.
    pub const ALL: &[Self] =
        &[Self::Auto, Self::Search, Self::Sieve, Self::Gauss, Self::Garner, Self::Fold, Self::Tree];
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}
