//! Library Checker, Kth Term of Linearly Recurrent Sequence: `d k`, the first d terms, and then the d
//! coefficients. The k-th term, counted from 0.

use std::error::Error;
use std::io::{self, Read};
use sunzi::long_recurrence;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let (k, (first, coefficients)) = match &numbers[..] {
        [_, k, lists @ ..] => (k, lists.split_at(lists.len() / 2)),
        _ => return Err("expected d, k and two lists".into()),
    };
    println!("{}", long_recurrence::nth(coefficients, first, k, 998_244_353)?);
    Ok(())
}
