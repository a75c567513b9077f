//! Library Checker, Tetration Mod: a count, then `A B M` for each case. A tower of B copies of A, mod M.

use std::error::Error;
use std::io::{self, BufWriter, Read, Write};
use sunzi::tower::tetration;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let mut out = BufWriter::new(io::stdout().lock());

    for case in numbers.get(1..).ok_or("no input")?.chunks_exact(3) {
        writeln!(out, "{}", tetration(case[0], case[1], case[2])?)?;
    }
    Ok(out.flush()?)
}
