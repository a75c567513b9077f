//! Noticing that a day's code, input or examples have been saved.

use super::stale::saved;
use crate::repository::Place;
use crate::repository::sources::{LIBRARY, rust_files_in, text_of};
use crate::{date::Date, day::examples};
use std::cell::{Cell, RefCell};
use std::path::PathBuf;
use std::time::{Duration, Instant, SystemTime};
use std::{collections::BTreeMap, fs};

const LOOK_EVERY: Duration = Duration::from_millis(100);

/// Files, each with the time of its last save if it is there.
type Times = BTreeMap<PathBuf, Option<SystemTime>>;

/// A day's files as they were at one moment.
pub(crate) struct Saves {
    place: Place,
    date: Date,
    /// The input, if the user has named a file.
    named: Option<PathBuf>,
    /// Tells whether the user has turned to another day.
    has_moved_on: Box<dyn Fn() -> bool>,
    start: SystemTime,
    /// The text of src/lib.rs, whose time a build may set.
    library: String,
    /// Cargo.toml, the input and its answers, and the examples and their answers.
    data: Times,
    /// The files that the compiler has read. Until the day compiles, every Rust file counts too.
    code: RefCell<Times>,
    has_compiled: Cell<bool>,
    last_look: Cell<Instant>,
    has_seen_one: Cell<bool>,
}

impl Saves {
    /// `earlier` is what watched the run before.
    pub(crate) fn from_now_on(
        place: &Place,
        date: Date,
        named: Option<PathBuf>,
        earlier: Option<&Self>,
        has_moved_on: Box<dyn Fn() -> bool>,
    ) -> Self {
        let mut code = rust_files_of(place);
        code.extend(earlier.iter().flat_map(|saves| saves.code.take().into_keys()));
        Self {
            start: SystemTime::now(),
            library: text_of(&place.file(LIBRARY)),
            data: data_of(place, date, &named),
            code: times(code).into(),
            last_look: Instant::now().into(),
            has_compiled: false.into(),
            has_seen_one: false.into(),
            place: place.clone(),
            date,
            named,
            has_moved_on,
        }
    }

    pub(super) fn code_is(&self, files: Vec<PathBuf>) {
        let mut code = times(files);
        for (file, time) in &mut code {
            // A file that was not watched may have been saved during the build.
            let unwatched = time.filter(|&time| time <= self.start || time > SystemTime::now());
            *time = self.code.borrow().get(file).copied().unwrap_or(unwatched);
        }
        self.code.replace(code);
        self.has_compiled.set(true);
    }

    /// This may be asked often, and looks at the files only now and then.
    pub(crate) fn any(&self) -> bool {
        if !self.has_seen_one.get() && self.last_look.get().elapsed() >= LOOK_EVERY {
            let (code, library) =
                (self.code.borrow(), fs::canonicalize(self.place.file(LIBRARY)).ok());
            self.has_seen_one.set(
                code.iter()
                    .any(|(file, time)| saved(file) != *time && Some(file) != library.as_ref())
                    || !self.has_compiled.get()
                        && rust_files_of(&self.place).iter().any(|it| !code.contains_key(it))
                    || text_of(&self.place.file(LIBRARY)) != self.library
                    || data_of(&self.place, self.date, &self.named) != self.data
                    || (self.has_moved_on)(),
            );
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

/// Their paths are absolute, as the compiler's are.
fn rust_files_of(place: &Place) -> Vec<PathBuf> {
    rust_files_in(&fs::canonicalize(place.file("src")).unwrap_or_default())
}

fn data_of(place: &Place, date: Date, named: &Option<PathBuf>) -> Times {
    let mut files = vec![place.input(date), place.answers(date), place.file("Cargo.toml")];
    files.extend(place.examples(date).into_values().flat_map(|it| [examples::answers_of(&it), it]));
    times(files.into_iter().chain(named.clone()))
}

fn times(files: impl IntoIterator<Item = PathBuf>) -> Times {
    files.into_iter().map(|file| (file.clone(), saved(&file))).collect()
}
