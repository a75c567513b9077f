//! Replacing a user's file so that neither a failure nor another process can lose any of it.

use crate::terminal::Failure;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

/// The folder of Sunzi's own locks and copies, at the root of a repository.
pub(crate) const OWN_FOLDER: &str = ".sunzi";

/// Waits until no other process holds this lock of the folder, and holds it while the result lives.
///
/// The lock is a file of its own, because Windows lets nobody else read a locked file. Where it
/// cannot be made, or the file system has no locks, nothing is held.
pub(crate) fn hold(folder: &Path, name: &str) -> Option<File> {
    fs::create_dir_all(folder).ok()?;
    let path = folder.join(format!(".{name}.lock"));
    let file = File::options().create(true).write(true).truncate(false).open(path).ok()?;
    file.lock().ok().map(|()| file)
}

/// Writes a new file with the old one's permissions, and renames it once it is on the disk.
pub(crate) fn whole(path: &Path, text: impl AsRef<[u8]>) -> Result<(), Failure> {
    write_and_rename(path, text.as_ref()).map_err(|error| Failure::cannot("write", path, &error))
}

fn write_and_rename(path: &Path, text: &[u8]) -> io::Result<()> {
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let write_in = |folder: &Path| {
        let mut new = tempfile::Builder::new()
            .prefix(".sunzi-")
            .make_in(folder, |name| File::create_new(name))?;
        if let Ok(old) = fs::metadata(&path) {
            new.as_file().set_permissions(old.permissions())?;
        }
        new.write_all(text)?;
        new.as_file().sync_all()?;
        Ok(new.persist(&path).map(drop)?)
    };
    // What a killed command leaves should not lie among the user's files. But a file can be renamed only
    // within its file system.
    let own = path.ancestors().map(|folder| folder.join(OWN_FOLDER)).find(|own| own.is_dir());
    match own.map(|own| write_in(&own)) {
        Some(Ok(())) => Ok(()),
        _ => write_in(&path.with_file_name(".")),
    }
}
