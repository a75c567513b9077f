//! Sunzi's copyable modules, under the same paths as in the main package.

#![forbid(unsafe_code)]

// A few helpers have their only callers in the main package.
#[allow(dead_code)]
mod toolkit;

pub use toolkit::*;
