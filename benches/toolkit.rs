//! The copyable modules beside their peers in one run: checks that the answers agree, and prints the
//! ratios as Markdown.

#[path = "support/pari.rs"]
mod pari;
#[path = "support/timing.rs"]
#[allow(dead_code)]
mod timing;
#[path = "support/words.rs"]
mod words;

use ac_library::ModInt1000000007 as TheirMint;
use itertools::Itertools;
use std::{fmt::Debug, hint::black_box};
use sunzi::modint::{DynModInt, ModInt};
use sunzi::{
    convolution, egcd, logarithm, long_recurrence, modular::Modulus, polynomial, primes, roots,
    series,
};
use timing::{median, once, show};

const PRIME: u64 = 1_000_000_007;
type Mint = ModInt<PRIME>;

fn main() {
    println!("| Work | Sunzi | Peer | Its time | Times faster |\n| --- | --- | --- | --- | --- |");
    let rng = &mut fastrand::Rng::with_seed(1);
    for (name, len, bound) in words::WORKLOADS {
        let (work, systems) = (format!("`crt::solve`, {name}"), words::systems(len, bound));
        race([&work, "ac-library-rs"], 300, &systems, words::sunzi, words::ac_library);
    }
    let pairs = (0..10_000).map(|_| (rng.u64(1..PRIME), rng.u64(1..PRIME))).collect_vec();
    race(
        ["`gcd` below 10^9", "a plain binary gcd"],
        300,
        &pairs,
        |&(a, b)| egcd::gcd(a, b),
        |&(a, b)| plain_binary_gcd(a, b),
    );
    modint(&pairs);
    convolutions(rng);
    factoring(rng);
    logarithms("random primes near 10^9", &(0..200).map(|_| prime(rng)).collect_vec(), rng);
    logarithms("10^9+7, the hardest kind", &[PRIME; 200], rng);
    roots(rng);
    long_lists();
    println!();
}

fn row([work, peer]: [&str; 2], [ours, theirs]: [f64; 2]) {
    println!("| {work} | {} | {peer} | {} | {:.2} |", show(ours), show(theirs), theirs / ours);
}

/// The seconds for one of the inputs, on average.
fn each<I, O>(inputs: &[I], work: impl Fn(&I) -> O) -> f64 {
    once(|| inputs.iter().for_each(|input| drop(black_box(work(input))))) / inputs.len() as f64
}

fn race<I, O: PartialEq + Debug>(
    names: [&str; 2],
    rounds: usize,
    inputs: &[I],
    ours: impl Fn(&I) -> O,
    theirs: impl Fn(&I) -> O,
) {
    inputs.iter().for_each(|input| assert_eq!(ours(input), theirs(input)));
    row(names, median(rounds, [&|| each(inputs, &ours), &|| each(inputs, &theirs)]));
}

/// Needs two positive numbers.
fn plain_binary_gcd(mut a: u64, mut b: u64) -> u64 {
    let twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    while b != 0 {
        b >>= b.trailing_zeros();
        (a, b) = (a.min(b), a.abs_diff(b));
    }
    a << twos
}

fn modint(pairs: &[(u64, u64)]) {
    /// 10,000 products, each waiting for the last.
    fn chain<T: Copy + std::ops::Mul<Output = T>>(factor: T) -> T {
        (0..10_000).fold(factor, |product, _| product * factor)
    }
    DynModInt::set_modulus(black_box(PRIME)).unwrap();
    ac_library::ModInt::set_modulus(black_box(PRIME as u32));
    let names = |work| [work, "ac-library-rs"];
    race(
        names("10,000 chained `ModInt` products"),
        100,
        &pairs[..10],
        |&(a, _)| chain(Mint::new(a)).value(),
        |&(a, _)| chain(TheirMint::new(a)).val().into(),
    );
    race(
        names("the same with `DynModInt`"),
        100,
        &pairs[..10],
        |&(a, _)| chain(DynModInt::new(a)).value(),
        |&(a, _)| chain(ac_library::ModInt::new(a)).val().into(),
    );
    race(
        names("`ModInt::pow`, exponents below 10^9"),
        100,
        pairs,
        |&(a, e)| Mint::new(a).pow(e).value(),
        |&(a, e)| TheirMint::new(a).pow(e).val().into(),
    );
}

fn convolutions(rng: &mut fastrand::Rng) {
    const M: u64 = 998_244_353;
    for (len, rounds) in [(16, 300), (1 << 10, 100), (1 << 19, 5)] {
        let mut list = || (0..len).map(|_| rng.u64(..M)).collect_vec();
        race(
            [&format!("`convolution::modulo` 998244353, {len} by {len}"), "ac-library-rs"],
            rounds,
            &[(list(), list())],
            |(a, b)| convolution::modulo(a, b, M).unwrap(),
            |(a, b)| ac_library::convolution::convolution_raw::<_, ac_library::Mod998244353>(a, b),
        );
    }
    let mut list = || (0..1 << 16).map(|_| rng.i64(-10_000_000..10_000_000)).collect_vec();
    race(
        ["`convolution::exact`, 65536 by 65536 below 10^7", "ac-library-rs"],
        5,
        &[(list(), list())],
        |(a, b)| convolution::exact(a, b).unwrap(),
        |(a, b)| ac_library::convolution_i64(a, b).into_iter().map(i128::from).collect(),
    );
}

fn prime(rng: &mut fastrand::Rng) -> u64 {
    (rng.u64(900_000_000..PRIME)..).find(|&n| num_prime::nt_funcs::is_prime64(n)).unwrap()
}

/// PARI's answers to `call`, which is about the item `v[i]`, and its seconds for one.
fn in_pari(items: impl Iterator<Item = String>, call: &str) -> (Vec<u64>, f64) {
    let printed = pari::gp(&pari::file(format!(
        "v = [{}]; t = getwalltime(); a = vector(#v, i, {call}); t = getwalltime() - t; \
         foreach(a, x, print(x)); print(t); quit\n",
        items.format(",")
    )));
    let mut answers = printed.lines().map(|line| line.parse().unwrap()).collect_vec();
    let milliseconds: u64 = answers.pop().unwrap();
    let seconds = milliseconds as f64 / 1e3 / answers.len() as f64;
    (answers, seconds)
}

fn factoring(rng: &mut fastrand::Rng) {
    let numbers = (0..500).map(|_| prime(rng) * prime(rng)).collect_vec();
    let work = "factoring a product of two primes near 10^9";
    let least = |n: &u64| primes::factors(n).unwrap()[0];
    race([work, "machine-factor"], 7, &numbers, least, |&n| {
        let found = machine_factor::factorize(n);
        *found.factors[..found.len].iter().min().unwrap()
    });
    race([work, "num-prime"], 3, &numbers, least, |&n| {
        num_prime::nt_funcs::factorize64(n).into_keys().next().unwrap()
    });
    let theirs = || in_pari(numbers.iter().map(u64::to_string), "factor(v[i])[1, 1]");
    assert_eq!(theirs().0, numbers.iter().map(least).collect_vec());
    row([work, "PARI/GP"], median(3, [&|| each(&numbers, least), &|| theirs().1]));
}

fn logarithms(name: &str, moduli: &[u64], rng: &mut fastrand::Rng) {
    let case = |&p: &u64| {
        let base = rng.u64(2..p);
        (base, Modulus::new(p).unwrap().power(base, rng.u64(..p)), p)
    };
    let cases = moduli.iter().map(case).collect_vec();
    let ours = |&(a, b, p): &(u64, u64, u64)| logarithm::log(a, b, p).unwrap().least;
    let items = || cases.iter().map(|(a, b, p)| format!("[{b}, Mod({a}, {p})]"));
    let theirs = || in_pari(items(), "znlog(v[i][1], v[i][2])");
    assert_eq!(theirs().0, cases.iter().map(ours).collect_vec());
    row(
        [&format!("`log` modulo {name}"), "PARI/GP"],
        median(5, [&|| each(&cases, ours), &|| theirs().1]),
    );
}

/// `call` has the case's numbers as `c[1]`, `c[2]` and so on.
fn against_pari(work: &str, cases: &[[u64; 3]], ours: impl Fn(&[u64; 3]) -> u64, call: &str) {
    let call = format!("my(c = v[i]); {call}");
    let theirs = || in_pari(cases.iter().map(|case| format!("{case:?}")), &call);
    assert_eq!(theirs().0, cases.iter().map(&ours).collect_vec());
    row([work, "PARI/GP"], median(3, [&|| each(cases, &ours), &|| theirs().1]));
}

fn roots(rng: &mut fastrand::Rng) {
    let power = |x, k, p| Modulus::new(p).unwrap().power(x, k);
    let mut powers = |k: &dyn Fn(&mut fastrand::Rng) -> u64| {
        let case = |_| {
            let (k, p) = (k(rng), prime(rng));
            [k, power(rng.u64(1..p), k, p), p]
        };
        (0..20_000).map(case).collect_vec()
    };
    // Either may find any root, so each raises its own to the k-th power again.
    let one = |&[k, a, p]: &[u64; 3]| power(roots::one(k, a, p).unwrap(), k, p);
    against_pari(
        "a square root modulo primes near 10^9",
        &powers(&|_| 2),
        one,
        "lift(sqrt(Mod(c[2], c[3]))^2)",
    );
    let cases = powers(&|rng| rng.u64(1..PRIME));
    against_pari(
        "a k-th root modulo the same",
        &cases,
        one,
        "lift(sqrtn(Mod(c[2], c[3]), c[1])^c[1])",
    );

    let large = |_| {
        [(rng.u64(..10_u64.pow(18))..).find(|&n| num_prime::nt_funcs::is_prime64(n)).unwrap(); 3]
    };
    let primitive = |case: &[u64; 3]| roots::primitive(case[0]).unwrap();
    against_pari(
        "a primitive root, primes below 10^18",
        &(0..2000).map(large).collect_vec(),
        primitive,
        "lift(znprimroot(c[1]))",
    );

    let greatest =
        |&[m, ..]: &[u64; 3]| polynomial::roots([0, -1, 1], m).unwrap().below(m).last().unwrap();
    let moduli = (9_950_000..10_000_000).map(|m| [m; 3]).collect_vec();
    // PARI has no roots modulo a composite, so it joins 0 and 1 modulo each prime power.
    let by_hand = "my(f = factor(c[1]), r = [0]); for(j = 1, #f~, my(q = f[j, 1]^f[j, 2], \
                   e = c[1] / q * lift(Mod(c[1] / q, q)^-1)); r = concat(r, [(x + e) % c[1] | x <- r])); vecmax(r)";
    against_pari("every root of x^2 - x, moduli near 10^7", &moduli, greatest, by_hand);
}

fn long_lists() {
    const M: u64 = 998_244_353;
    let far_term = |&[k, n, _]: &[u64; 3]| {
        let (squares, first) = ((1..=k).map(|j| j * j), (1..=k).map(|j| u8::from(j == k)));
        long_recurrence::nth(squares, first, n, M).unwrap()
    };
    against_pari(
        "`long_recurrence::nth`, order 10,000, term 10^18",
        &[[10_000, 10_u64.pow(18), M]],
        far_term,
        "my(q = Mod(1, c[3]) * (x^c[1] - Pol([j^2 | j <- [1..c[1]]]))); lift(polcoef(lift(Mod(x, q)^c[2]), c[1] - 1))",
    );
    let last = |&[len, ..]: &[u64; 3]| {
        let f = (1..=len).map(|j| ModInt::<M>::new(j * j * j % 1009)).collect_vec();
        series::inverse(&f, f.len()).unwrap().last().unwrap().value()
    };
    against_pari(
        "`series::inverse`, 65,536 coefficients",
        &[[1 << 16, M, 0]],
        last,
        "lift(polcoef(1 / Ser([Mod(j^3 % 1009, c[2]) | j <- [1..c[1]]]), c[1] - 1))",
    );
    against_pari(
        "listing the primes to 5·10^8",
        &[[500_000_000; 3]],
        |&[n, ..]| primes::in_range(..=n).unwrap().sum(),
        "my(total = 0); forprime(p = 2, c[1], total += p); total",
    );
}
