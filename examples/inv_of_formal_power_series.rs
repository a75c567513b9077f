//! Library Checker, Inv of Formal Power Series: `N`, and then N coefficients. As many of the inverse.

use std::error::Error;
use std::io::{self, BufWriter, Read, Write};
use sunzi::{modint::ModInt, series};

type Mint = ModInt<998_244_353>;

fn main() -> Result<(), Box<dyn Error>> {
    let mut text = String::new();
    io::stdin().read_to_string(&mut text)?;
    let words = text.split_ascii_whitespace().skip(1);
    let f: Vec<Mint> =
        words.map(|word| word.parse::<u32>().map(Mint::new)).collect::<Result<_, _>>()?;

    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    for (index, coefficient) in series::inverse(&f, f.len())?.iter().enumerate() {
        out.write_all(if index == 0 { b"" } else { b" " })?;
        write!(out, "{}", coefficient)?;
    }
    writeln!(out)?;
    Ok(out.flush()?)
}
