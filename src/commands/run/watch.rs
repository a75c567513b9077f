//! `run --watch`.

use super::args::{Args, Source};
use super::report::Report;
use crate::commands::when::When;
use crate::host::{Here, Saves};
use crate::terminal::{self, Failure};
use std::rc::Rc;

/// Ends only at a fault in the arguments, or with Ctrl-C. Without a day, it follows the one edited last.
pub(super) fn main(
    mut here: Here,
    args: &Args,
    when: When,
    source: &Source,
) -> Result<(), Failure> {
    let named = match source {
        Source::File(file) if file.as_os_str() == "-" => {
            return Err(Failure::error("--watch cannot read standard input again; name a file"));
        }
        Source::File(file) => Some(here.place.named_file(file)),
        _ => None,
    };
    let (mut when, mut earlier) = (when, None::<Rc<Saves>>);
    loop {
        terminal::clear();
        let date = when.or_edited_last(here.repository.as_ref())?;
        date.need_a_puzzle()?;
        // A day alone stays in the year that it started in.
        when.year = when.day.map_or(when.year, |_| Some(date.year));
        let place = here.place.clone();
        let has_moved_on = move || {
            when.day.is_none()
                && place.repository().is_some_and(|it| it.edited_last(when.year) != Some(date))
        };
        let saves = Rc::new(Saves::from_now_on(
            &here.place,
            date,
            named.clone(),
            earlier.as_deref(),
            Box::new(has_moved_on),
        ));
        match super::start(&here, args, date, source, Some(&saves)) {
            _ if saves.any() => {}
            report => {
                terminal::conclude(
                    report.map_or_else(|it| super::fail(args, it), Report::conclude),
                );
                terminal::note("waiting for a save; Ctrl-C ends this");
            }
        }
        saves.wait_for_one();
        earlier = Some(saves);
        // The list of days may be in the middle of an edit.
        let afresh = Here::at(&here.place);
        if afresh.repository.as_ref().is_none_or(|it| it.edited_last(when.year).is_some()) {
            here = afresh;
        }
    }
}
