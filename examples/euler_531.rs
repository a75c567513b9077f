//! Project Euler 531: over 1000000 ≤ n < m < 1005000, the sum of the least x with x ≡ φ(n) (mod n)
//! and x ≡ φ(m) (mod m), where there is one.

use std::error::Error;
use sunzi::crt;
use sunzi::primes::Sieve;

const LOW: usize = 1_000_000;
const HIGH: usize = 1_005_000;

fn main() -> Result<(), Box<dyn Error>> {
    let sieve = Sieve::new(HIGH)?;
    let phi: Vec<_> = (LOW..HIGH).map(|n| sieve.phi(n)).collect::<Result<_, _>>()?;
    let pairs = (LOW..HIGH).flat_map(|n| (n + 1..HIGH).map(move |m| (n, m)));
    let solutions =
        pairs.filter_map(|(n, m)| crt::solve([(phi[n - LOW], n), (phi[m - LOW], m)]).ok());
    println!("{}", solutions.map(|x| x.least::<u64>()).sum::<Result<u64, _>>()?);
    Ok(())
}
