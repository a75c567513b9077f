//! Library Checker, Min of Mod of Linear: a count, then `N M A B` for each case. The least
//! (A·x + B) mod M for 0 ≤ x < N.

use std::error::Error;
use std::io::{self, BufWriter, Read, Write};
use sunzi::floor_sum::min_mod;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let mut out = BufWriter::new(io::stdout().lock());

    for case in numbers.get(1..).ok_or("no input")?.chunks_exact(4) {
        writeln!(out, "{}", min_mod(0..case[0], case[1], case[2], case[3])?)?;
    }
    Ok(out.flush()?)
}
