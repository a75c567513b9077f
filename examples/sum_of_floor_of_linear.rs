//! Library Checker, Sum of Floor of Linear: a count, then `N M A B` for each case.

use std::error::Error;
use std::io::{self, BufWriter, Read, Write};
use sunzi::floor_sum::floor_sum;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<i64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let mut out = BufWriter::new(io::stdout().lock());

    for case in numbers.get(1..).ok_or("no input")?.chunks_exact(4) {
        writeln!(out, "{}", floor_sum(case[0], case[1], case[2], case[3])?)?;
    }
    Ok(out.flush()?)
}
