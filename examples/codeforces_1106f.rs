//! Codeforces 1106F: k; b₁ … bₖ; `n m`. A sequence starts with k − 1 ones and an unknown x, and each later
//! term is the product of the k before it, to those powers. Any x that makes the n-th term m, or −1.
//!
//! Every term is a power of x. The exponents follow a linear recurrence, and count modulo P − 1.

use std::error::Error;
use std::io::{self, Read};
use sunzi::{classes::RootError, recurrence, roots};

const P: u64 = 998_244_353;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<i64> = text.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let (powers, n, m) = match &numbers[..] {
        [_, powers @ .., n, m] => (powers, n, m),
        _ => return Err("expected k, the powers, n and m".into()),
    };

    let first = (1..=powers.len()).map(|i| u8::from(i == powers.len()));
    let exponent = recurrence::nth(powers, first, n.saturating_sub(1), P - 1)?;
    match roots::one(exponent, m, P) {
        Err(RootError::NoSolution { .. }) => println!("-1"),
        // With the exponent 0, every x will do but 0.
        root => println!("{}", root?.max(1)),
    }
    Ok(())
}
