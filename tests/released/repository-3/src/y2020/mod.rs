//! Advent of Code 2020.

pub mod day13;
