// The days, which `just new` adds here. `cargo aoc` runs one year of them: the one named first.
sunzi::days! {
    cargo_aoc = __FIRST_YEAR__;
}

