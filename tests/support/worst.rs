//! The costliest inputs known of about 1 MB or less, for each loop that has a budget.

use fastrand::Rng;
use itertools::Itertools;
use sunzi::{modular::Modulus, primes};

/// A command, what its input is, and that input.
pub type Input = (&'static str, &'static str, fn(&mut Rng) -> String);

pub const INPUTS: &[Input] = &[
    ("solve", "40 powers of primes, of a million digits each", |_| long_powers(40)),
    ("solve", "4 such powers", |_| long_powers(4)),
    ("solve", "29 logarithms to one base, modulo 2⁴⁷", |rng| logarithms(rng, 29)),
    ("solve", "1,000 such logarithms", |rng| logarithms(rng, 1000)),
    ("solve", "a high power modulo 2^4000000 + 1", |_| {
        "x^(2^127) = 1 mod (2^4000000+1)\nx = 3, 5".into()
    }),
    ("solve", "inverses modulo a million digits", |_| {
        "(3^999999)x = 1 mod (2^4000000+1)\n".repeat(40)
    }),
    ("solve", "huge powers and factorials", |_| {
        "x = 3^2000000 + (10^9)! mod (2^61-1)\n".repeat(25_000)
    }),
    ("solve", "a polynomial with 600 roots modulo a word", |rng| {
        (0..600).map(|_| format!("(x-{})", rng.u32(..))).join("") + " = 0, 1, 2 mod (2^64-59)"
    }),
    ("solve", "polynomials modulo four large primes", |_| {
        "x^5000 + x = 0, 2, 3, 5 mod (13999*14009*14011*14029)\n".repeat(9)
    }),
    ("solve", "a long prime, and a product of two", |_| {
        "x^9 + x = 2 mod (2^4423-1)\nx^2 = 4 mod (2^61-1)(2^127-1)\n".into()
    }),
    ("solve", "a million roots a line", |_| "x^(2^20) = 1 mod 998244353\n".repeat(99)),
    ("solve", "a long range, with exclusions", |_| {
        primes().skip(20).take(9000).map(|p| format!("x != 1 mod {p}\n")).join("")
            + "0 < x < 10^12, x^2 = 1 mod 1001"
    }),
    ("solve", "40 MB of solutions", |_| "x = 1 mod 3^2500000, 0 < x < 30*3^2500000".into()),
    ("solve", "long divisions", |_| "(3^1300000)x > 7^1400000\n".repeat(40)),
    ("solve --method fold", "80,000 primes", |_| pairs(80_000)),
    ("solve --method gauss", "40,000 primes", |_| pairs(40_000)),
    ("solve --method sieve", "80,000 primes", |_| pairs(80_000)),
    ("solve --method search", "12 primes", |_| pairs(12)),
    ("run 2017 13", "scanners that leave few gaps", |rng| {
        let ranges = primes().take(25).flat_map(|p| std::iter::repeat_n(p + 1, 3 * p as usize));
        ranges
            .enumerate()
            .map(|(i, range)| format!("{}: {range}\n", i * 9999 + rng.usize(..9999)))
            .collect()
    }),
    ("run 2019 12", "31,000 moons", |rng| moons(rng, 31_000, 9999)),
    ("run 2019 12", "three moons far apart", |rng| moons(rng, 3, 10_i64.pow(15))),
    ("run 2020 13", "150,000 buses", |_| (1..150_000).join(",")),
    ("run 2022 11", "a ring of 7,000 monkeys", |_| ring(7000)),
    ("run 2022 11", "a ring of 29,000 monkeys", |_| ring(29_000)),
    ("run 2022 11 --set rounds=1000000000", "a ring of 100", |_| ring(100)),
    ("run 2022 11 --set rounds=1000000000", "a ring of 2", |_| ring(2)),
    ("run 2023 8", "9,000 walkers, always on a goal", |_| {
        let node = |i| format!("{i}A = ({i}Z, {i}Z)\n{i}Z = ({0}Z, {0}Z)\n", (i + 1) % 9000);
        "L\n".to_owned() + &(0..9000).map(node).join("")
    }),
    ("run 2023 14", "a random grid of 700 × 700", |rng| grid(rng, 700, b"O#..")),
    ("run 2023 14", "a crowded one of 999 × 999", |rng| grid(rng, 999, b"OOOOOO#..")),
    ("run 2023 20", "a counter of 60 bits", |_| counter(60, 1)),
    ("run 2023 20", "the same, each bit with 3,000 wires", |_| counter(60, 3000)),
    ("run 2024 14 --set width=999983 --set height=999983", "200 robots", |rng| {
        (0..200).map(|i| format!("p=0,0 v={},{i}\n", rng.u32(..))).collect()
    }),
];

fn primes() -> impl Iterator<Item = u64> {
    (2..).filter(|&n| primes::is_prime(n) == Ok(true))
}

fn pairs(count: usize) -> String {
    primes().take(count).enumerate().map(|(i, p)| format!("{} {p}\n", i % 10)).collect()
}

pub fn long_powers(count: usize) -> String {
    let line = |p: u64| format!("x = {p} mod {p}^{}\n", (4_190_000.0 / (p as f64).log2()) as u64);
    primes().skip(2).take(count).map(line).collect()
}

pub fn logarithms(rng: &mut Rng, count: usize) -> String {
    let m = Modulus::new(140_737_488_353_843_u64).unwrap();
    format!("4^x = {} mod {}", (0..count).map(|_| m.power(4, rng.u64(..))).join(", "), m.get())
}

fn moons(rng: &mut Rng, count: usize, reach: i64) -> String {
    let mut far = || rng.i64(-reach..reach);
    (0..count).map(|_| format!("<x={}, y={}, z={}>\n", far(), far(), far())).collect()
}

/// One item goes all the way round in each round, and its worry does not repeat for 10⁹ inspections.
pub fn ring(count: usize) -> String {
    let monkey = |i| {
        let (items, next) = (if i == 0 { "1" } else { "" }, (i + 1) % count);
        format!(
            "Monkey {i}:\nStarting items: {items}\nOperation: new = old + 1\nTest: divisible by 1000000007\n\
             If true: throw to monkey {next}\nIf false: throw to monkey {next}\n"
        )
    };
    (0..count).map(monkey).collect()
}

pub fn grid(rng: &mut Rng, side: usize, cells: &[u8]) -> String {
    let mut row =
        |_| (0..side).map(|_| char::from(cells[rng.usize(..cells.len())])).collect::<String>();
    (0..side).map(&mut row).join("\n")
}

/// Each bit also has so many wires to the conjunction before `rx`.
fn counter(bits: usize, wires: usize) -> String {
    let bit = |i| format!("%b{i} -> b{}{}\n", i + 1, ", c".repeat(wires));
    "broadcaster -> b0\n&c -> d\n&d -> e\n&e -> f\n&f -> g\n&g -> rx\n".to_owned()
        + &(0..bits).map(bit).join("")
}
