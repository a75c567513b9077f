//! Making sure that cargo builds the code that is on disk.
//!
//! Cargo goes by the times of files. So it overlooks an older file that was moved into place, and takes
//! another clone's build in a shared target folder for this one's. We note what the files held at each
//! build, and where their times would hide a change, we give src/lib.rs a new time.

use super::package::Package;
use crate::repository::sources::{LIBRARY, Repository, rust_files_in};
use crate::terminal::{self, Failure};
use std::collections::HashSet;
use std::fs::{self, File};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};
use std::{env, io, time::SystemTime};

/// A file with a hash of each source file. Its own time is the end of the last build, which is
/// when this is dropped.
pub(super) struct Stamp(PathBuf);

impl Repository {
    /// Call this before a build, and keep the result until it has ended.
    pub(super) fn stamp(&self, package: &Package) -> Stamp {
        let stamp = package.target.join("sunzi/sources");
        let (before, built) = (fs::read_to_string(&stamp).unwrap_or_default(), saved(&stamp));
        let before: HashSet<_> = before.lines().collect();
        let binary = format!("release/{}{}", package.binary, env::consts::EXE_SUFFIX);
        // Nothing is known of a build that plain cargo has made.
        let mut is_hidden = built.is_none() || saved(&package.target.join(binary)) > built;
        let (root, mut hashes) =
            (fs::canonicalize(self.root.join(".")).unwrap_or_default(), String::new());
        for file in rust_files_in(&root.join("src")) {
            let hash =
                BuildHasherDefault::<DefaultHasher>::new().hash_one((&file, fs::read(&file).ok()));
            is_hidden |= !before.contains(&*hash.to_string()) && saved(&file) <= built;
            hashes += &format!("{hash}\n");
        }
        let library = self.root.join(LIBRARY);
        if is_hidden && let Err(error) = touch(&library) {
            let cause = Failure::cannot("set the time of", &library, &error).message;
            terminal::note(&format!("{cause}; so cargo may overlook a change"));
        }
        // Without a stamp, the next build takes nothing for granted.
        let _ = fs::write(&stamp, hashes);
        Stamp(stamp)
    }
}

impl Drop for Stamp {
    fn drop(&mut self) {
        let _ = touch(&self.0);
    }
}

fn saved(file: &Path) -> Option<SystemTime> {
    file.metadata().and_then(|file| file.modified()).ok()
}

fn touch(file: &Path) -> io::Result<()> {
    File::options().write(true).open(file)?.set_modified(SystemTime::now())
}
