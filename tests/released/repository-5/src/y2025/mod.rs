//! Advent of Code 2025.

#[cfg(any(day = "all", day = "2025/1"))]
pub mod day01;
