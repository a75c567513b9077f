//! The copyable modules as text: their sources, a block of them in a user's file, and bundling.

pub(crate) mod block;
pub(crate) mod bundle;
pub(crate) mod modules;
