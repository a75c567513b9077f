//! Library Checker, Convolution (mod 1,000,000,007): `N M`, and then two lists of those lengths. Their convolution.
//!
//! Reading and printing a million numbers the usual way would take longer than the product.

use std::error::Error;
use std::io::{self, BufRead, BufWriter, Write};
use sunzi::convolution;

fn main() -> Result<(), Box<dyn Error>> {
    let numbers = read_numbers()?;
    let (a, b) = match &numbers[..] {
        [n, _, lists @ ..] if *n as usize <= lists.len() => lists.split_at(*n as usize),
        _ => return Err("expected N, M and two lists".into()),
    };
    Ok(print_numbers(&convolution::modulo(a, b, 1_000_000_007)?)?)
}

fn read_numbers() -> Result<Vec<u32>, Box<dyn Error>> {
    let (mut input, mut numbers) = (io::stdin().lock(), Vec::new());
    let (mut number, mut digits) = (0_u64, 0);
    loop {
        let bytes = input.fill_buf()?;
        let len = bytes.len();
        // At the end of the input, a blank ends the last number.
        for &byte in if len == 0 { b" " } else { bytes } {
            if byte.is_ascii_digit() && digits < 10 {
                (number, digits) = (10 * number + u64::from(byte - b'0'), digits + 1);
            } else if !byte.is_ascii_whitespace() || number > u32::MAX.into() {
                return Err("expected numbers of up to 32 bits".into());
            } else if digits > 0 {
                numbers.push(number as u32);
                (number, digits) = (0, 0);
            }
        }
        if len == 0 {
            return Ok(numbers);
        }
        input.consume(len);
    }
}

/// Needs numbers below 10¹², which it writes four digits at a time.
fn print_numbers(numbers: &[u64]) -> io::Result<()> {
    let digits = |n: u32| [n / 1000, n / 100, n / 10, n].map(|digit| b'0' + (digit % 10) as u8);
    let fours: Vec<[u8; 4]> = (0..10_000).map(digits).collect();
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    for (index, &n) in numbers.iter().enumerate() {
        let mut text = [if index + 1 < numbers.len() { b' ' } else { b'\n' }; 13];
        for (place, four) in text.chunks_exact_mut(4).zip([n / 100_000_000, n / 10_000, n]) {
            place.copy_from_slice(&fours[(four % 10_000) as usize]);
        }
        let zeros = text[..11].iter().take_while(|&&digit| digit == b'0').count();
        out.write_all(&text[zeros..])?;
    }
    out.flush()
}
