//! Reading files within a limit, and writing them so that nothing of the user's is lost.

pub(crate) mod changes;
pub(crate) mod input;
pub(crate) mod replace;
pub(crate) mod rust_source;

use std::path::Path;

/// Whether anything has this name, even a link that leads nowhere.
pub(crate) fn is_taken(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}
