//! Library Checker, Factorize: a count, then the numbers. For each, how many prime factors, and which.

use std::error::Error;
use std::io::{self, BufWriter, Read, Write};
use sunzi::primes;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let mut out = BufWriter::new(io::stdout().lock());

    for n in numbers.iter().skip(1) {
        let factors = primes::factors(n)?;
        let listed: String = factors.iter().map(|p| format!(" {p}")).collect();
        writeln!(out, "{}{listed}", factors.len())?;
    }
    Ok(out.flush()?)
}
