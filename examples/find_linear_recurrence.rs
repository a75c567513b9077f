//! Library Checker, Find Linear Recurrence: `N`, and then N terms. The least order of a recurrence that
//! they follow, and its coefficients.

use std::error::Error;
use std::io::{self, Read};
use sunzi::guess;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let found = guess::recurrence(numbers.iter().skip(1), 998_244_353)?;
    let coefficients: Vec<_> = found.coefficients.iter().map(u64::to_string).collect();
    println!("{}\n{}", coefficients.len(), coefficients.join(" "));
    Ok(())
}
