//! Running a day's tests.

use super::binary::Output;
use super::build::Builder;
use super::package::cannot_start_cargo;
use crate::date::Date;
use crate::repository::{Repository, upgrade};
use crate::terminal::{self, Failure};
use std::ffi::OsString;
use std::io::{self, BufRead, BufReader};
use std::process::{Command, Stdio};

impl Repository {
    /// The tests get the options.
    pub(crate) fn test(&self, date: Date, options: &[OsString]) -> Result<(), Failure> {
        let day = date.in_words();
        let missing = || {
            Failure::error(format!("your repository has no {day}; add it with: sunzi new {date}"))
        };
        let entry = self.listing.entries.iter().find(|it| it.date == date).ok_or_else(missing)?;
        let (builder, days) = (Builder::of(self)?, self.days_needed_for(&[date]));
        let build = builder.cargo(&["test", "--lib", "--no-run"], &days);
        let version =
            builder.compile(build, &days, Output::Shown)?.messages.version_of_sunzi().to_owned();
        if upgrade::has_weaker_tests(&self.root, &version) {
            terminal::note(
                "this repository has an older Sunzi, whose tests may pass wrong code; run `sunzi upgrade`",
            );
        }
        let mut cargo = builder.cargo(&["test", "--lib"], &days);
        cargo.args(["--", &format!("{}::{}::", entry.year_module, entry.day_module)]).args(options);
        let fault = run_tests(cargo).map_err(|error| cannot_start_cargo(&error))?;
        fault.map_or(Ok(()), |why| Err(Failure::error(format!("the tests of {day} {why}"))))
    }
}

/// Says what is wrong, if anything is. The status alone cannot tell, since a day may call `exit(0)`.
fn run_tests(mut cargo: Command) -> io::Result<Option<&'static str>> {
    let mut tests = cargo.stdout(Stdio::piped()).spawn()?;
    let mut is_running = false;
    for line in tests.stdout.take().into_iter().flat_map(|out| BufReader::new(out).split(b'\n')) {
        let line = String::from_utf8_lossy(&line?).into_owned();
        is_running =
            (is_running || line.starts_with("running ")) && !line.contains("test result: ");
        let _ = terminal::print(&(line + "\n"));
    }
    Ok(match tests.wait()?.success() {
        true => is_running.then_some("ended their process early"),
        false => Some("did not pass"),
    })
}
