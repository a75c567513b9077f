//! A folder that lasts as long as this value does.

use crate::day::exchange::LOCK;
use crate::terminal::Failure;
use std::fs::{self, DirBuilder, File};
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::time::Duration;

const PREFIX: &str = "sunzi-scratch-";

/// It holds a lock, by which others can tell that its owner is alive.
pub(super) struct Scratch {
    pub(super) path: PathBuf,
    _lock: File,
}

impl Scratch {
    pub(super) fn within(parent: &Path) -> Result<Self, Failure> {
        sweep(parent);
        let path =
            parent.join(format!("{PREFIX}{:x}", RandomState::new().hash_one(std::process::id())));
        let folder = &mut DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(folder, 0o700);
        let lock = folder.create(&path).and_then(|()| File::create(path.join(LOCK)));
        let lock = lock.map_err(|error| Failure::cannot("make", &path, &error))?;
        // Where the file system has no locks, nobody else gets this one either.
        let _ = lock.lock();
        Ok(Self { path, _lock: lock })
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.path);
    }
}

/// Removes what killed processes have left. A young folder may not be locked yet.
fn sweep(parent: &Path) {
    let is_abandoned = |folder: &Path| {
        let lock = File::open(folder.join(LOCK)).ok()?;
        let age = lock.metadata().ok()?.modified().ok()?.elapsed().ok()?;
        Some(age > Duration::from_secs(60) && lock.try_lock_shared().is_ok())
    };
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(PREFIX)
            && is_abandoned(&entry.path()) == Some(true)
        {
            let _ = fs::remove_dir_all(entry.path());
        }
    }
}
