//! Library Checker, Primitive Root: a count, then the primes. A primitive root of each.

use std::error::Error;
use std::io::{self, BufWriter, Read, Write};
use sunzi::roots;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let mut out = BufWriter::new(io::stdout().lock());

    for p in numbers.iter().skip(1) {
        writeln!(out, "{}", roots::primitive(p)?)?;
    }
    Ok(out.flush()?)
}
