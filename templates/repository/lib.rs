// In a build of only some days, code that the other days use would seem unused.
#![cfg_attr(some_days, allow(dead_code, unused_imports, unused_macros))]

// The days, which `sunzi new` adds here. `cargo aoc` runs one year of them: the one named first.
sunzi::days! {
    cargo_aoc = __FIRST_YEAR__;
}
