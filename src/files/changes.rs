//! Changing several files together: all of them, or none.

use super::replace;
use crate::terminal::Failure;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// What has been done so far. Unless it is kept, dropping it takes all of that back.
#[derive(Default)]
pub(crate) struct Changes(Vec<Change>);

enum Change {
    NewFolder(PathBuf),
    NewFile(PathBuf),
    Edit { path: PathBuf, before: String },
}

impl Changes {
    /// Makes the folder, and those above it, where they are missing.
    pub(crate) fn folder(&mut self, path: &Path) -> Result<(), Failure> {
        let above_first: Vec<_> = path.ancestors().filter(|f| *f != Path::new("")).collect();
        for folder in above_first.into_iter().rev().filter(|folder| !folder.is_dir()) {
            fs::create_dir(folder).map_err(|error| Failure::cannot("make", folder, &error))?;
            self.0.push(Change::NewFolder(folder.to_owned()));
        }
        Ok(())
    }

    /// Writes a file that is not there yet.
    pub(crate) fn create(&mut self, path: &Path, text: &str) -> Result<(), Failure> {
        path.parent().map_or(Ok(()), |folder| self.folder(folder))?;
        let failed = |error: io::Error| match error.kind() {
            io::ErrorKind::AlreadyExists => Failure::exists(path),
            _ => Failure::cannot("write", path, &error),
        };
        let mut file = File::create_new(path).map_err(failed)?;
        self.0.push(Change::NewFile(path.to_owned()));
        file.write_all(text.as_bytes()).map_err(failed)
    }

    /// Rewrites a file, unless `edit` gives the reason why it cannot.
    pub(crate) fn edit(
        &mut self,
        path: &Path,
        edit: impl FnOnce(&str) -> Result<String, String>,
    ) -> Result<(), Failure> {
        let before = fs::read_to_string(path).map_err(|e| Failure::cannot("read", path, &e))?;
        let after =
            edit(&before).map_err(|why| Failure::error(format!("{} {why}", path.display())))?;
        if after != before {
            replace::whole(path, &after)?;
            self.0.push(Change::Edit { path: path.to_owned(), before });
        }
        Ok(())
    }

    pub(crate) fn keep(mut self) {
        self.0.clear();
    }
}

/// Makes the folder if need be, and takes that back if the file cannot be written.
pub(crate) fn write(path: &Path, text: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut changes = Changes::default();
    path.parent().map_or(Ok(()), |folder| changes.folder(folder))?;
    replace::whole(path, text)?;
    changes.keep();
    Ok(())
}

impl Drop for Changes {
    fn drop(&mut self) {
        for change in self.0.drain(..).rev() {
            // The failure that led here is the one to report.
            match change {
                Change::NewFolder(path) => drop(fs::remove_dir(path)),
                Change::NewFile(path) => drop(fs::remove_file(path)),
                Change::Edit { path, before } => drop(replace::whole(&path, &before)),
            }
        }
    }
}
