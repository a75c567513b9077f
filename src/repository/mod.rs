//! A repository from `sunzi init`: its place, its list of days, building them, and asking them.

mod binary;
mod build;
mod day;
mod diagnosis;
mod here;
mod lines;
mod listing;
mod needs;
mod new_day;
mod package;
pub(crate) mod place;
mod released;
mod saves;
mod scratch;
mod sources;
mod stale;
pub(crate) mod template;

pub(crate) use binary::{Output, Patience};
pub(crate) use build::Speed;
pub(crate) use day::Day;
pub(crate) use here::Here;
pub(crate) use new_day::add_day;
pub(crate) use saves::Saves;
pub(crate) use sources::Repository;
