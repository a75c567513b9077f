//! Making sure that cargo builds the code that is on disk.
//!
//! Cargo goes by the times of files. So it overlooks an older file that was moved into place, and takes
//! another clone's build in a shared target folder for this one's. We note a hash of every file that the
//! compiler has read, and give a new time to each whose own would hide a change.

use crate::repository::sources::{LIBRARY, text_of};
use crate::terminal::{self, Failure};
use std::collections::BTreeMap;
use std::fs::{self, File};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// The file that has the hashes. Its own time is the end of the last build.
pub(super) struct Stamp {
    path: PathBuf,
    hashes: BTreeMap<PathBuf, u64>,
}

impl Stamp {
    /// Call this before a build. `target` and `root` are absolute.
    pub(super) fn check(target: &Path, root: &Path) -> Self {
        let (path, library) = (target.join("sunzi/hashes"), root.join(LIBRARY));
        let (text, built) = (text_of(&path), saved(&path));
        let lines = text.lines().filter_map(|line| line.split_once(' '));
        let before: BTreeMap<_, _> = lines.map(|(hash, file)| (Path::new(file), hash)).collect();
        let mut hashes = BTreeMap::new();
        if !before.contains_key(&*library) {
            touch(&library);
            return Self { path, hashes };
        }
        let newest = before
            .keys()
            .filter(|file| file.starts_with(target))
            .map(|file| saved(file))
            .fold(built, Ord::max);
        for (file, then) in before.into_iter().filter(|(file, _)| file.is_file()) {
            let now = hash_of(file, target);
            match now.to_string() == then {
                // Nothing is known of a program that plain cargo has built since.
                false if file.starts_with(target) => touch(&library),
                false if saved(file) <= newest => touch(file),
                _ => {}
            }
            hashes.insert(file.to_owned(), now);
        }
        Self { path, hashes }
    }

    /// Call this after the build, with the program and its sources if it has succeeded.
    pub(super) fn write<'a>(mut self, target: &Path, files: impl Iterator<Item = &'a PathBuf>) {
        for file in files {
            // A source may have changed during the build, so its earlier hash stays.
            if file.starts_with(target) || !self.hashes.contains_key(file) {
                self.hashes.insert(file.clone(), hash_of(file, target));
            }
        }
        let lines = self.hashes.iter().map(|(file, hash)| format!("{hash} {}\n", file.display()));
        // Without a stamp, the next build takes nothing for granted.
        let _ = fs::write(&self.path, lines.collect::<String>());
    }
}

/// Every file that the compiler read for a program. The first line of its dep-info file lists them, as a
/// rule for `make`.
pub(super) fn sources_of(program: &Path, workspace: &Path) -> Vec<PathBuf> {
    let text = text_of(&program.with_extension("d")).replace("\\ ", "\0");
    let (_, names) = text.lines().next().and_then(|rule| rule.split_once(": ")).unwrap_or_default();
    names
        .split(' ')
        .map(|name| workspace.join(name.replace('\0', " ")))
        .filter(|file| file.is_file())
        .collect()
}

/// What cargo has built is large, and is known by its time.
fn hash_of(file: &Path, target: &Path) -> u64 {
    let hasher = BuildHasherDefault::<DefaultHasher>::new();
    if file.starts_with(target) {
        hasher.hash_one(saved(file))
    } else {
        hasher.hash_one(fs::read(file).ok())
    }
}

pub(super) fn saved(file: &Path) -> Option<SystemTime> {
    file.metadata().and_then(|file| file.modified()).ok()
}

fn touch(file: &Path) {
    let opened = File::options().write(true).open(file).or_else(|_| File::open(file));
    if let Err(error) = opened.and_then(|file| file.set_modified(SystemTime::now())) {
        let cause = Failure::cannot("set the time of", file, &error).message;
        terminal::note(&format!("{cause}; so cargo may overlook a change"));
    }
}
