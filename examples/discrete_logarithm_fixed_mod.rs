//! Library Checker, Discrete Logarithm (Fixed Mod): `P g n`, then n numbers. The least logarithm of
//! each to the base g, modulo P.

use std::error::Error;
use std::io::{self, BufWriter, Read, Write};
use sunzi::logarithm::Table;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let questions = numbers.get(3..).ok_or("no input")?;
    let mut out = BufWriter::new(io::stdout().lock());

    let logs = Table::new(numbers[1], numbers[0], questions.len())?;
    for b in questions {
        writeln!(out, "{}", logs.log(b)?.least)?;
    }
    Ok(out.flush()?)
}
