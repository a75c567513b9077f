//! Sets up the harness for `cargo aoc`, and records the commit for `sunzi init` and `--version`.
//!
//! aoc-runner takes one year a build, as a literal, and writes into the source tree while compiling.
//! So the harness is built in a checkout alone: a dependent's copy may be read-only, and its
//! `AOC_YEAR` is not meant for us.

use std::path::{Path, PathBuf};
use std::{env, fs, io, process::Command, time::SystemTime};

fn main() -> io::Result<()> {
    println!("cargo::rustc-check-cfg=cfg(aoc_year, values(any()))");
    println!("cargo::rustc-check-cfg=cfg(binary, cargo_aoc, fuzzing, rust_analyzer)");
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    // The crates that cargo-aoc generates call no command, and optimising them all takes long.
    let is_for_cargo_aoc = env::var_os("CARGO_CFG_ONLY_FOR_CARGO_AOC").is_some()
        || is_checkout()
            && out.iter().any(|folder| folder == "aoc-autobuild" || folder == "aoc-autobench");
    if is_for_cargo_aoc {
        println!("cargo::rustc-cfg=cargo_aoc");
    } else if env::var_os("CARGO_FEATURE_CLI").is_some() {
        println!("cargo::rustc-cfg=binary");
        let commit = commit().map_or(String::new(), |commit| format!(" ({commit})"));
        println!("cargo::rustc-env=SUNZI_VERSION={}{commit}", env!("CARGO_PKG_VERSION"));
    }
    let has_harness = env::var_os("CARGO_FEATURE_AOC").is_some() && is_checkout();
    let harness = if has_harness { set_up_harness()? } else { String::new() };
    fs::write(out.join("aoc_lib.rs"), harness)
}

/// The commit that is being built, as `--version` shows it. If no file has changed since it, this also
/// sets `SUNZI_COMMIT`.
fn commit() -> Option<String> {
    if !Path::new(".git").exists() {
        // `cargo package` writes this file.
        let packaged = fs::read_to_string(".cargo_vcs_info.json").ok()?;
        return Some(packaged.split_once(r#""sha1": ""#)?.1.get(..7)?.to_owned());
    }
    let git = |words: &str| {
        let output = Command::new("git").args(words.split(' ')).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    };
    // The log of HEAD grows with every commit and every checkout.
    let log = git("rev-parse --git-path logs/HEAD").filter(|log| Path::new(log).exists());
    for path in ["src", "templates", "Cargo.toml"].into_iter().chain(log.as_deref()) {
        println!("cargo::rerun-if-changed={path}");
    }
    let commit = git("rev-parse HEAD")?;
    if !git("--no-optional-locks status --porcelain --untracked-files=no")?.is_empty() {
        return Some(format!("{commit:.7}, with changes"));
    }
    println!("cargo::rustc-env=SUNZI_COMMIT={commit}");
    Some(format!("{commit:.7}"))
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
    warn_of_stray_days(year);
    let flags = env::var("CARGO_ENCODED_RUSTFLAGS").unwrap_or_default();
    let has_own_flags = !flags.is_empty() && flags != "--cfg=only_for_cargo_aoc";
    configure_cargo_aoc(has_own_flags)?;
    mark(&format!("{year}{}", if has_own_flags { "-own-flags" } else { "" }))?;
    Ok(format!("aoc_runner_derive::aoc_lib! {{ year = {year} }}"))
}

/// Spares the crates that cargo-aoc generates the dependencies of the commands, which Cargo.toml lists
/// under a `cfg`. That takes a flag for rustc, which would replace any of the user's own. So with those,
/// the dependencies are built.
fn configure_cargo_aoc(has_own_flags: bool) -> io::Result<()> {
    let mut config = String::new();
    if !has_own_flags {
        config += "build.rustflags = [\"--cfg=only_for_cargo_aoc\"]\n";
    }
    // No day spends its time in these.
    for name in ["encoding_rs", "libc", "libm", "raw-cpuid"] {
        config += &format!("profile.release.package.{name}.opt-level = 0\n");
    }
    fs::create_dir_all("target/aoc/.cargo")?;
    fs::write("target/aoc/.cargo/config.toml", config)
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
/// another year or with other flags removes. So whenever a file there is stale or gone, it is written again.
fn mark(build: &str) -> io::Result<()> {
    let markers = Path::new("target/aoc/built-for");
    let marker = markers.join(build);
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
