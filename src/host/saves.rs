//! Noticing that a day's code, input or examples have been saved.

use super::here::Here;
use crate::date::Date;
use crate::repository::sources::{LIBRARY, rust_files_in, text_of};
use std::cell::Cell;
use std::collections::HashSet;
use std::path::PathBuf;
use std::time::{Duration, Instant, SystemTime};

const LOOK_EVERY: Duration = Duration::from_millis(100);

/// A day's files as they were at one moment.
pub(crate) struct Saves {
    files: Files,
    before: Snapshot,
    last_look: Cell<Instant>,
    has_seen_one: Cell<bool>,
}

struct Files {
    here: Here,
    date: Date,
    named: Option<PathBuf>,
    of_other_days: HashSet<PathBuf>,
}

/// The text of src/lib.rs, whose time a build may set, and the time and length of each other file.
#[derive(PartialEq)]
struct Snapshot(String, Vec<(PathBuf, Option<(SystemTime, u64)>)>);

impl Saves {
    /// `named` is the input, if the user has named a file.
    pub(crate) fn from_now_on(here: Here, date: Date, named: Option<PathBuf>) -> Self {
        let of_other_days = here.repository.iter().flat_map(|it| it.files_beside(date)).collect();
        let files = Files { here, date, named, of_other_days };
        Self {
            before: files.snapshot(),
            files,
            last_look: Instant::now().into(),
            has_seen_one: false.into(),
        }
    }

    /// This may be asked often, and looks at the files only now and then.
    pub(crate) fn any(&self) -> bool {
        if !self.has_seen_one.get() && self.last_look.get().elapsed() >= LOOK_EVERY {
            self.has_seen_one.set(self.files.snapshot() != self.before);
            self.last_look.set(Instant::now());
        }
        self.has_seen_one.get()
    }

    pub(crate) fn wait_for_one(&self) {
        while !self.any() {
            std::thread::sleep(LOOK_EVERY / 4);
        }
        // An editor may save in several steps.
        std::thread::sleep(LOOK_EVERY / 2);
    }
}

impl Files {
    fn snapshot(&self) -> Snapshot {
        let (place, library) = (&self.here.place, self.here.place.file(LIBRARY));
        let mut files = vec![place.input(self.date), place.file("Cargo.toml")];
        files.extend(self.named.clone());
        for example in place.examples(self.date).into_values() {
            files.extend([crate::day::examples::answers_of(&example), example]);
        }
        if self.here.repository.is_some() {
            let code = rust_files_in(&place.file("src")).into_iter();
            files
                .extend(code.filter(|file| *file != library && !self.of_other_days.contains(file)));
        }
        let stamped = files.into_iter().map(|file| {
            let stamp = file.metadata().ok().and_then(|it| Some((it.modified().ok()?, it.len())));
            (file, stamp)
        });
        Snapshot(text_of(&library), stamped.collect())
    }
}
