//! The Advent of Code site: requests, pages, examples and replies.

mod cookie;
mod curl;
mod examples;
mod html;
mod page;
mod pieces;
mod reply;
mod requests;
mod text;

pub(crate) use examples::Example;
pub(crate) use page::Page;
pub(crate) use reply::{Outcome, Reply};
pub(crate) use requests::{Site, address_of};
