//! The list of days, which `sunzi run` and `sunzi list` read and `just new` adds to.

/// What `register!` adds to a day in this crate: its sample, and its harness if this is its year.
macro_rules! place_day {
    ($year:tt, $day:ident, $parts:tt) => {
        pub(super) const SAMPLE: &str =
            include_str!(concat!("../../../inputs/", $year, "/", stringify!($day), ".txt"));

        #[cfg(all(aoc_year = $year, not(rust_analyzer)))]
        $crate::harness!(super::DAY, $day, $parts);
    };
}
pub(crate) use place_day;

/// Every day, in the order of their dates.
#[cfg_attr(not(binary), allow(dead_code))]
pub(crate) static PUZZLES: crate::day::Days = &[
    &super::y2015::day25::DAY,
    &super::y2016::day15::DAY,
    &super::y2017::day13::DAY,
    &super::y2017::day16::DAY,
    &super::y2019::day12::DAY,
    &super::y2019::day22::DAY,
    &super::y2020::day13::DAY,
    &super::y2022::day11::DAY,
    &super::y2023::day08::DAY,
    &super::y2023::day14::DAY,
    &super::y2023::day20::DAY,
    &super::y2024::day13::DAY,
    &super::y2024::day14::DAY,
];
