//! Library Checker, Enumerate Primes: `N A B`. How many primes there are up to N, and then every A-th
//! from the B-th, counted from 0, after their number.

use std::error::Error;
use std::io::{self, BufWriter, Read, Write};
use sunzi::primes;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> = text.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let (n, a, b) = match numbers[..] {
        [n, a, b] => (n, a, b),
        _ => return Err("expected N A B".into()),
    };

    let (mut count, mut wanted, mut chosen) = (0, b, Vec::new());
    for p in primes::in_range(..=n)? {
        if count == wanted {
            chosen.push(p);
            wanted = wanted.saturating_add(a);
        }
        count += 1;
    }
    let mut out = BufWriter::new(io::stdout().lock());
    writeln!(out, "{} {}", count, chosen.len())?;
    for (index, p) in chosen.iter().enumerate() {
        write!(out, "{}{}", if index == 0 { "" } else { " " }, p)?;
    }
    writeln!(out)?;
    Ok(out.flush()?)
}
