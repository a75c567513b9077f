// The days, which `just new` adds here. `cargo aoc` runs one year of them: the one named first.
sunzi::days! {
    cargo_aoc = 2025;
    2020: y2020::day13,
    2025: y2025::day01,
}

pub mod y2020;
pub mod y2025;
