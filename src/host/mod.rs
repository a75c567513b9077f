//! Getting a day to solve: building it, knowing when it is stale, and asking its process.

mod binary;
mod build;
mod day;
mod diagnosis;
mod here;
mod package;
mod saves;
mod scratch;
mod stale;
mod testing;

pub(crate) use binary::Output;
pub(crate) use day::{Day, Solved};
pub(crate) use here::{Here, built_in_days};
pub(crate) use saves::Saves;
