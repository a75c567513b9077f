//! The copyable modules, embedded from the very files that the library compiles.

pub(crate) struct Module {
    pub(crate) name: &'static str,
    /// A call that shows the way in.
    pub(crate) hint: &'static str,
    pub(crate) source: &'static str,
}

macro_rules! module {
    ($name:literal, $hint:literal) => {
        Module {
            name: $name,
            hint: concat!("sunzi::", $name, "::", $hint),
            source: include_str!(concat!("../toolkit/", $name, ".rs")),
        }
    };
}

/// Each after those it needs.
#[rustfmt::skip]
pub(crate) static MODULES: &[Module] = &[
    module!("egcd", "egcd(102, 38)"),
    module!("modular", "Modulus::new(43).unwrap().inverse(17)"),
    module!("crt", "solve([(2, 3), (3, 5)])"),
    module!("crt_mod", "solve([(2, 3), (3, 5)], sunzi::modular::Modulus::new(7).unwrap())"),
    module!("budget", "OutOfBudget { budget: 1000 }"),
    module!("sieve", "solve([(2, 3), (3, 5)], 1000)"),
    module!("periodic", "earliest(&[sunzi::periodic::Periodic::allowed(7, [5, 6]).unwrap()])"),
    module!("cycle", "after(1_000_000, 1, |x| x * 2 % 20)"),
    module!("hashing", "QuickMap::<u64, u64>::default()"),
    module!("orbit", "trace(1_000_000, 1, |x| x * 2 % 20, 1000).unwrap().end()"),
    module!("permutation", "Permutation::new(vec![1, 2, 0]).unwrap().pow(5)"),
    module!("recurrence", "nth([1, 1], [0, 1], 90, 1000)"),
    module!("window", "Window::new(100, 90..92).unwrap().first_hit(7, 0)"),
    module!("modint", "ModInt::<1_000_000_007>::new(2).pow(100) / 3"),
    module!("montgomery", "Montgomery::new(7).unwrap().form(3)"),
    module!("primes", "factors(360)"),
    module!("tower", "tower([7, 7, 7, 7], 100)"),
    module!("logarithm", "log(2, 3, 11)"),
    module!("classes", "RootError::TooMany"),
    module!("roots", "kth(2, 4, 15)"),
    module!("polynomial", "roots([7, 1, 1], 189)"),
    module!("binomial", "Binomials::new(1000).unwrap().choose(100, 50)"),
    module!("diophantine", "solve(6, 10, 58)"),
    module!("floor_sum", "floor_sum(4, 10, 6, 3)"),
    module!("ntt", "Transform::new(998_244_353, 8).is_some()"),
    module!("convolution", "modulo([1, 2, 3], [4, 5], 7)"),
    module!("long_recurrence", "nth([2, 3], [1, 2], 4, 998_244_353)"),
    module!("series", "inverse(&[1, -1, -1].map(sunzi::modint::ModInt::<998_244_353>::new), 10)"),
    module!("counting", "Table::<sunzi::modint::ModInt<1_000_000_007>>::new(100).unwrap().choose(10, 3)"),
    module!("successor", "Graph::new(vec![1, 2, 0, 0]).unwrap().after(4)"),
    module!("reconstruction", "fraction(499_122_177, 998_244_353)"),
    module!("guess", "recurrence([1, 2, 7, 20, 61, 182], 998_244_353)"),
];

/// The modules as the manual groups them. Those that nobody asks for by name are in no group.
pub(crate) const GROUPS: [(&str, &[&str]); 7] = [
    ("Congruences", &["crt", "crt_mod", "sieve"]),
    ("Arithmetic", &["modint", "modular", "egcd", "tower", "reconstruction"]),
    ("Primes and counting", &["primes", "counting", "binomial", "floor_sum"]),
    ("Equations", &["roots", "polynomial", "logarithm", "diophantine"]),
    ("Time", &["window", "periodic", "cycle", "orbit", "permutation", "successor"]),
    ("Sequences", &["recurrence", "long_recurrence", "guess", "convolution", "series"]),
    ("Used by the others", &["budget", "classes", "montgomery"]),
];

impl Module {
    pub(crate) fn is_listed(&self) -> bool {
        GROUPS.iter().any(|group| group.1.contains(&self.name))
    }

    pub(crate) fn find(name: &str) -> Option<&'static Self> {
        MODULES.iter().find(|module| module.name == name)
    }

    /// The first line of the header.
    pub(crate) fn summary(&self) -> &'static str {
        self.source.lines().next().unwrap_or("").trim_start_matches("//! ")
    }

    fn needs(&self, other: &Self) -> bool {
        let imports = self.source.lines().filter_map(|line| line.strip_prefix("use super::"));
        imports.filter_map(|path| path.split([':', ';']).next()).any(|name| name == other.name)
    }
}

/// The named modules and all that they need.
pub(crate) fn with_dependencies(names: &[impl AsRef<str>]) -> Vec<&'static Module> {
    let mut chosen: Vec<&Module> = Vec::new();
    for module in MODULES.iter().rev() {
        if names.iter().any(|name| name.as_ref() == module.name)
            || chosen.iter().any(|user| user.needs(module))
        {
            chosen.insert(0, module);
        }
    }
    chosen
}
