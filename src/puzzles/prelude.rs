//! What a day is written with. A glob import warns of nothing that a day leaves unused.

#![allow(unused_imports)]

pub(crate) use super::solver::Constant;
pub(crate) use super::{ParseError, PuzzleError};
pub(crate) use crate::big::{IBig, UBig};
pub(crate) use crate::parse::{
    self, Parsed, blocks, checked, each_line, exact, grid, grid_of, integer, integer_array,
    integers, lenient, name, named, raw_lines, read, sections, signed, unsigned, words,
};
pub(crate) use crate::toolkit::*;
pub(crate) use itertools::Itertools;
pub(crate) use nom::Parser;
pub(crate) use nom::branch::alt;
pub(crate) use nom::combinator::opt;
pub(crate) use nom::sequence::{delimited, preceded, separated_pair, terminated};
pub(crate) use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
