use std::{env, fs, path::Path};

fn main() {
    // `sunzi` lists the days that a command needs in SUNZI_DAY, as in `2025/1,2025/2`, and the
    // others are not compiled. Plain cargo does not set it, and so sees every day.
    println!("cargo::rerun-if-env-changed=SUNZI_DAY");
    println!("cargo::rustc-check-cfg=cfg(some_days, without_aoc_runner)");
    println!("cargo::rustc-check-cfg=cfg(day, part1, part2, values(any()))");
    let days = env::var("SUNZI_DAY").unwrap_or("all".into());
    if days != "all" {
        println!("cargo::rustc-cfg=some_days");
    }
    for day in days.split(',') {
        println!("cargo::rustc-cfg=day={day:?}");
    }
    if env::var_os("CARGO_FEATURE_CARGO_AOC").is_none() {
        println!("cargo::rustc-cfg=without_aoc_runner");
    }
    // A build for `sunzi run` has no tests, and need not be repeated when input/ changes.
    if days == "all" || env::var("PROFILE").is_ok_and(|profile| profile == "debug") {
        println!("cargo::rerun-if-changed=input");
        for year in fs::read_dir("input").into_iter().flatten().flatten() {
            for file in fs::read_dir(year.path()).into_iter().flatten().flatten() {
                enable_tests(&file.path());
            }
        }
    }
}

/// If the file is an example with a file of answers beside it, this lets its day's test run.
fn enable_tests(file: &Path) -> Option<()> {
    let year = file.parent()?.file_name()?.to_str()?;
    let name = file.file_name()?.to_str()?.strip_prefix("day")?;
    let day = name.strip_suffix(".example.txt")?.split('-').next()?;
    if file.with_extension("answers.txt").exists() {
        println!("cargo::rustc-cfg=part1=\"{year}/{day}\"");
        println!("cargo::rustc-cfg=part2=\"{year}/{day}\"");
    }
    Some(())
}
