//! Codeforces 896D: `n p l r`. Modulo any p, the walks of n steps of −1, 0 or +1 that start at 0, never
//! go below it, and end in l..=r.
//!
//! Choose the steps that move. By reflection, those that stay up and end at a height are a difference of
//! two binomials, and over a range of heights these differences cancel but for the first and the last.

use std::error::Error;
use std::io::{self, Read};
use sunzi::{binomial::Factorials, modint::DynModInt};

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let numbers: Vec<u32> = text.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let number = |index: usize| numbers.get(index).map(|&n| u64::from(n)).ok_or("too few numbers");
    let (n, p, low, high) = (number(0)?, number(1)?, number(2)?, number(3)?);

    DynModInt::set_modulus(p)?;
    let (table, mut walks) = (Factorials::new(n, p)?, DynModInt::new(0));
    for moves in 0..=n {
        let (fewest_up, most_up) = (moves + low - (moves + low) / 2, (moves + high) / 2);
        let ends =
            DynModInt::new(table.choose(moves, fewest_up)?) - table.choose(moves, most_up + 1)?;
        walks += ends * table.choose(n, moves)?;
    }
    println!("{walks}");
    Ok(())
}
