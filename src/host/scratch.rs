//! A folder that lasts as long as this value does.

use crate::day::exchange::LOCK;
use crate::{files::paths_in, terminal::Failure};
use std::fs::{self, File};
use std::{path::Path, time::Duration};
use tempfile::TempDir;

const PREFIX: &str = "sunzi-scratch-";

/// It holds a lock, by which others can tell that its owner is alive.
pub(super) struct Scratch {
    _lock: File,
    folder: TempDir,
}

impl Scratch {
    pub(super) fn within(parent: &Path) -> Result<Self, Failure> {
        sweep(parent);
        let failed = |error| Failure::cannot("make a folder in", parent, &error);
        let mut builder = tempfile::Builder::new();
        // It will hold the user's input, which is not for other users to read.
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        let folder = builder.prefix(PREFIX).tempdir_in(parent).map_err(failed)?;
        let lock = File::create(folder.path().join(LOCK)).map_err(failed)?;
        // Where the file system has no locks, nobody else gets this one either.
        let _ = lock.lock();
        Ok(Self { _lock: lock, folder })
    }

    pub(super) fn path(&self) -> &Path {
        self.folder.path()
    }
}

/// Removes what killed processes have left. A young folder may not be locked yet.
fn sweep(parent: &Path) {
    let is_abandoned = |folder: &Path| {
        let lock = File::open(folder.join(LOCK)).ok()?;
        let age = lock.metadata().ok()?.modified().ok()?.elapsed().ok()?;
        Some(age > Duration::from_secs(60) && lock.try_lock_shared().is_ok())
    };
    for path in paths_in(parent) {
        let is_ours = path.file_name().is_some_and(|it| it.to_string_lossy().starts_with(PREFIX));
        if is_ours && is_abandoned(&path) == Some(true) {
            let _ = fs::remove_dir_all(path);
        }
    }
}
