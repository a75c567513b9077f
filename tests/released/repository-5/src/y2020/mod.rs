//! Advent of Code 2020.

#[cfg(any(day = "all", day = "2020/13"))]
pub mod day13;
