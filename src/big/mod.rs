//! Systems of congruences of any size, by every classical method.
//!
//! [`solve_pairs`] takes what [`crt::solve`](crate::crt::solve) takes, and [`solve`] takes congruences
//! whose own numbers may be big. Both pick the method; [`Method`] lets you pick. All methods agree on any
//! system that they accept. If it has no solution, they name the same two congruences.
//!
//! ```
//! use sunzi::big;
//!
//! let x = big::solve_pairs([(-1, u64::MAX), (5, u64::MAX - 1), (0, 11)])?;
//! assert_eq!(x.residue().to_string(), "3402823669209384634191024216548652875789");
//! # Ok::<(), big::BigError>(())
//! ```

mod arith;
#[cfg(binary)]
mod attempt;
pub(crate) mod auto;
pub(crate) mod brief;
mod congruence;
pub(crate) mod culprits;
mod dispatch;
mod error;
pub(crate) mod euclid;
#[cfg(binary)]
pub(crate) mod factorial;
mod fold;
mod for_days;
mod garner;
pub(crate) mod gauss;
pub(crate) mod pairs;
mod power;
#[cfg(binary)]
pub(crate) mod primes;
mod product;
mod ring;
#[cfg(binary)]
pub(crate) mod roots;
mod search;
mod sieve;
mod stride;
pub(crate) mod tree;
mod wheel;
pub(crate) mod work;

pub(crate) use arith::decimal;
pub(crate) use arith::{
    add_fractions, bits, div_rem, mul, mul_signed, reduce, rem, signed_bits, words,
};
#[cfg(binary)]
pub(crate) use attempt::Attempt;
pub(crate) use brief::Brief;
pub(crate) use power::{power, try_power};
pub(crate) use product::ProductTree;
pub(crate) use ring::Ring;
pub(crate) use stride::Stride;
pub(crate) use wheel::Wheel;

pub use crate::method::Method;
pub use auto::{solve, solve_pairs};
pub use congruence::{BigCongruence, inverse};
pub use dashu_int::{IBig, UBig};
pub use error::{BigError, Pair};
pub use euclid::{BigBezout, egcd};
pub use garner::garner_digits;
pub use tree::Basis;
