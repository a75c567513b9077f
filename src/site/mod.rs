//! The Advent of Code site.

pub(crate) mod aoc_cli;
