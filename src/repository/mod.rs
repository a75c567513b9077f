//! A user's files: their places, the list of days, the templates, and the upgrade.

mod lines;
mod listing;
pub(crate) mod manifest;
mod needs;
mod new_day;
pub(crate) mod place;
pub(crate) mod sources;
pub(crate) mod starter;
pub(crate) mod template;
pub(crate) mod upgrade;

pub(crate) use new_day::{add_day, has_the_day};
pub(crate) use {place::Place, sources::Repository};
