//! Library Checker, Pow of Matrix: `N K`, and then N rows of N numbers. The rows of the K-th power.

use std::error::Error;
use std::io::{self, Read};
use sunzi::recurrence;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let (rows, k) = match &numbers[..] {
        [n, k, cells @ ..] if *n > 0 => (cells.chunks(*n as usize), k),
        _ => return Err("expected N, K and the rows".into()),
    };
    for row in recurrence::matrix_power(rows, k, 998_244_353)? {
        println!("{}", row.iter().map(u64::to_string).collect::<Vec<_>>().join(" "));
    }
    Ok(())
}
