//! Reading files within a limit, and writing them so that nothing of the user's is lost.

pub(crate) mod changes;
pub(crate) mod input;
pub(crate) mod replace;
pub(crate) mod rust_source;

use crate::parse::text::with_line_feeds;
use std::path::{Path, PathBuf};

/// Whether anything has this name, even a link that leads nowhere.
pub(crate) fn is_taken(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

/// FNV-1a, of the text however it was saved. It is stored, so it must never change.
pub(crate) fn fingerprint(text: &str) -> u64 {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    with_line_feeds(text).trim_end().bytes().fold(0xcbf2_9ce4_8422_2325, step)
}

/// What a folder holds. One that cannot be read holds nothing.
pub(crate) fn paths_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path())
}
