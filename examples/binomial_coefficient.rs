//! Library Checker, Binomial Coefficient: `T m`, then `n k` for each case. C(n, k) modulo any m.

use std::error::Error;
use std::io::{self, BufWriter, Read, Write};
use sunzi::binomial::Binomials;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let mut out = BufWriter::new(io::stdout().lock());

    let binomials = Binomials::new(numbers.get(1).ok_or("no modulus")?)?;
    for case in numbers[2..].chunks_exact(2) {
        writeln!(out, "{}", binomials.choose(case[0], case[1]))?;
    }
    Ok(out.flush()?)
}
