//! Library Checker, Sqrt Mod: a count, then `Y P` for each case. Any X with X² ≡ Y (mod P), or −1.

use std::error::Error;
use std::io::{self, BufWriter, Read, Write};
use sunzi::{classes::RootError, roots};

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let mut out = BufWriter::new(io::stdout().lock());

    for case in numbers.get(1..).ok_or("no input")?.chunks_exact(2) {
        match roots::one(2, case[0], case[1]) {
            Err(RootError::NoSolution { .. }) => writeln!(out, "-1")?,
            root => writeln!(out, "{}", root?)?,
        }
    }
    Ok(out.flush()?)
}
