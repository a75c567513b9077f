// In a build of only some days, code that the other days use would seem unused.
#![cfg_attr(some_days, allow(dead_code, unused_imports, unused_macros))]

// The days, which `sunzi new` adds here. `cargo aoc` runs one year of them: the one named first.
sunzi::days! {
    cargo_aoc = 2025;
    2020: y2020::day13,
    2025: y2025::day01,
}

pub mod y2020;
pub mod y2025;
