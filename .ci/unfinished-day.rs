//! A day halfway through, whose own names hide some of the prelude's and of `std`'s.

use sunzi::prelude::*;

type Result<T> = std::result::Result<T, PuzzleError>;

struct Modulus {
    words: Vec<String>,
    factor: u64,
}

fn parse(text: &str) -> std::result::Result<Modulus, ParseError> {
    read(text, words).map(|words| Modulus { words, factor: 1 })
}

fn part1(input: &Modulus) -> Result<u64> {
    let mut sum = 0;
    for word in &input.words {
        sum += word.parse::<u64>()?;
    }
    Ok(sum * input.factor)
}

fn part2(_: &Modulus) -> u64 {
    todo!()
}

register!("__YEAR__", day__DAY__, "sums", [part1, part2],
    constants: [factor = 1],
);
