//! Kattis generalchineseremainder: a count, then `a n b m` for each pair of congruences.

use std::error::Error;
use std::io::{self, Read};
use sunzi::crt::{self, CrtError};

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<i64> = text.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;

    for case in numbers.get(1..).ok_or("no input")?.chunks_exact(4) {
        match crt::solve([(case[0], case[1]), (case[2], case[3])]) {
            Ok(x) => println!("{} {}", x.least::<i64>()?, x.modulus()),
            Err(CrtError::NoSolution(_)) => println!("no solution"),
            Err(error) => return Err(error.into()),
        }
    }
    Ok(())
}
