//! A contest solution. As it stands, it reads n and then n lines of `residue modulus`, and prints
//! the least solution, or -1.

use std::cell::RefCell;
use std::error::Error;
use std::io::{self, BufRead, BufReader, BufWriter, Stdin, Stdout, Write};
use std::str::FromStr;
use sunzi::crt::{self, CrtError};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn solve(judge: &Judge) -> Result<()> {
    let mut system = Vec::<(i64, u64)>::new();
    for _ in 0..judge.read::<usize>()? {
        system.push((judge.read()?, judge.read()?));
    }
    match crt::solve(system) {
        Err(CrtError::NoSolution(_)) => writeln!(judge.out, "-1")?,
        x => writeln!(judge.out, "{}", x?.residue())?,
    }
    Ok(())
}

/// Buffered input and output. What was written is sent before a read has to wait, so interactive
/// problems need nothing more.
struct Judge {
    out: Out,
    input: RefCell<Input>,
}

/// For `write!` and `writeln!`. It needs no `&mut`, so their arguments may call `judge.read()`.
struct Out(RefCell<BufWriter<Stdout>>);

struct Input {
    reader: BufReader<Stdin>,
    line: String,
    /// How much of the line has been read.
    used: usize,
}

impl Out {
    fn write_fmt(&self, text: std::fmt::Arguments<'_>) -> io::Result<()> {
        self.0.borrow_mut().write_fmt(text)
    }

    fn flush(&self) -> io::Result<()> {
        self.0.borrow_mut().flush()
    }
}

impl Judge {
    /// The next word.
    fn read<T: FromStr>(&self) -> Result<T> {
        let Input { reader, line, used } = &mut *self.input.borrow_mut();
        loop {
            let rest = line[*used..].trim_start();
            if let Some(word) = rest.split_ascii_whitespace().next() {
                *used = line.len() - rest.len() + word.len();
                return word.parse().map_err(|_| format!("cannot read `{word}`").into());
            }
            if !reader.buffer().contains(&b'\n') {
                self.out.flush()?;
            }
            line.clear();
            *used = 0;
            if reader.read_line(line)? == 0 {
                return Err("the input ends too early".into());
            }
        }
    }
}

fn main() -> Result<()> {
    let input = Input { reader: BufReader::new(io::stdin()), line: String::new(), used: 0 };
    let out = Out(RefCell::new(BufWriter::new(io::stdout())));
    let judge = Judge { out, input: RefCell::new(input) };
    solve(&judge)?;
    Ok(judge.out.flush()?)
}
