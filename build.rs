//! Sets up the harness for `cargo aoc`, and records the commit for `sunzi init`.
//!
//! aoc-runner takes one year a build, as a literal, and writes into the source tree while compiling.
//! So the harness is built in a checkout alone: a dependent's copy may be read-only, and its
//! `AOC_YEAR` is not meant for us.

use std::{env, fs, io, path::Path, process::Command, time::SystemTime};

fn main() -> io::Result<()> {
    println!("cargo::rustc-check-cfg=cfg(aoc_year, values(any()))");
    println!("cargo::rustc-check-cfg=cfg(fuzzing, rust_analyzer, only_for_cargo_aoc)");
    println!("cargo::rerun-if-changed=build.rs");
    if env::var_os("CARGO_FEATURE_CLI").is_some() && Path::new(".git").exists() {
        record_commit();
    }
    let has_harness = env::var_os("CARGO_FEATURE_AOC").is_some() && is_checkout();
    let harness = if has_harness { set_up_harness()? } else { String::new() };
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("aoc_lib.rs"), harness)
}

/// Sets `SUNZI_COMMIT` to the commit that is being built, unless files have changed since it.
fn record_commit() {
    let git = |words: &str| {
        let output = Command::new("git").args(words.split(' ')).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    };
    // The log of HEAD grows with every commit and every checkout.
    let log = git("rev-parse --git-path logs/HEAD").filter(|log| Path::new(log).exists());
    for path in ["src", "templates", "Cargo.toml"].into_iter().chain(log.as_deref()) {
        println!("cargo::rerun-if-changed={path}");
    }
    let changes = git("--no-optional-locks status --porcelain --untracked-files=no");
    if let (Some(""), Some(commit)) = (changes.as_deref(), git("rev-parse HEAD")) {
        println!("cargo::rustc-env=SUNZI_COMMIT={commit}");
    }
}

/// Returns the code that ends src/lib.rs.
fn set_up_harness() -> io::Result<String> {
    println!("cargo::rerun-if-env-changed=AOC_YEAR");
    let year = env::var("AOC_YEAR").ok().filter(|year| !year.is_empty());
    let year = year.as_deref().unwrap_or("2020");
    if year.parse::<u16>().is_err() || !Path::new(&format!("src/puzzles/y{year}")).is_dir() {
        println!(
            "cargo::error=AOC_YEAR is {year:?}, but src/puzzles has no such year; `just new` adds one"
        );
        return Ok(String::new());
    }
    println!("cargo::rustc-cfg=aoc_year=\"{year}\"");
    // The crate that cargo-aoc generates calls no command, and optimising them all takes long.
    let out = env::var_os("OUT_DIR").unwrap_or_default();
    if Path::new(&out).iter().any(|folder| folder == "aoc-autobuild" || folder == "aoc-autobench") {
        println!("cargo::rustc-cfg=only_for_cargo_aoc");
    }
    warn_of_stray_days(year);
    mark_year(year)?;
    Ok(format!("aoc_runner_derive::aoc_lib! {{ year = {year} }}"))
}

/// Whether cargo was started in this very package, which .cargo/config.toml tells.
fn is_checkout() -> bool {
    println!("cargo::rerun-if-env-changed=SUNZI_CHECKOUT");
    let named = env::var_os("SUNZI_CHECKOUT").and_then(|path| fs::canonicalize(path).ok());
    named.is_some() && named == fs::canonicalize("Cargo.toml").ok()
}

/// `cargo aoc -g` writes a day that belongs to no year, and that nothing builds: see src/lib.rs.
fn warn_of_stray_days(year: &str) {
    println!("cargo::rerun-if-changed=src");
    for day in (1..=25).filter(|day| Path::new(&format!("src/day{day}.rs")).exists()) {
        println!(
            "cargo::warning=src/day{day}.rs, from `cargo aoc -g`, is not built; delete it, and add a day with `just new {year} {day}`"
        );
    }
}

/// `aoc_lib!` writes target/aoc/completed.json as a side effect, and `cargo aoc` trusts that file
/// even when cargo compiled nothing. So each build depends on a marker beside it, which a build for
/// another year removes: whenever the file is stale or gone, the crate is compiled again.
fn mark_year(year: &str) -> io::Result<()> {
    let markers = Path::new("target/aoc/built-for");
    let marker = markers.join(year);
    println!("cargo::rerun-if-changed={}", marker.display());
    fs::create_dir_all(markers)?;
    for entry in fs::read_dir(markers)? {
        let path = entry?.path();
        if path != marker {
            fs::remove_file(path)?;
        }
    }
    // Dated long ago, so that only its absence counts as a change.
    fs::File::create(marker)?
        .set_modified(SystemTime::UNIX_EPOCH + std::time::Duration::from_secs(1 << 30))
}
