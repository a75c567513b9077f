//! Library Checker, Discrete Logarithm: a count, then `X Y M` for each case. The least K ≥ 0 with
//! Xᴷ ≡ Y (mod M), or −1.

use std::error::Error;
use std::io::{self, Read};
use sunzi::logarithm::{LogError, log};

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u64> =
        text.split_ascii_whitespace().map(str::parse).collect::<Result<_, _>>()?;

    for case in numbers.get(1..).ok_or("no input")?.chunks_exact(3) {
        match log(case[0], case[1], case[2]) {
            Err(LogError::NoSolution) => println!("-1"),
            exponents => println!("{}", exponents?.least),
        }
    }
    Ok(())
}
