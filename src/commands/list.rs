//! The days, as `list` shows them.

use super::page;
use crate::repository::{Here, Speed};
use crate::{date::Date, day::Description, method::Method, record::Record};
use itertools::Itertools;

const TEMPLATES_TITLE: &str = "a title";

/// The days of this binary.
pub(crate) fn compiled_days(here: &Here) -> String {
    here.compiled_days().iter().map(|day| rows(here, day)).collect()
}

/// The repository's days have to be built, since only their code knows their constants.
pub(crate) fn built_days(here: &Here) -> String {
    let days = here.days(here.dates_to_build(), Speed::Any).into_iter();
    days.map(|(date, day)| match day {
        Ok(day) => rows(here, &day.description),
        Err(failure) => format!("{}({})\n", label(date), failure.first_line()),
    })
    .collect()
}

fn rows(here: &Here, day: &Description) -> String {
    let stars = match Record::read(&here.place, Date::of(day)) {
        Ok(record) if record.has_another_input() => {
            "  (the input has changed since its answers were kept)".into()
        }
        Ok(record) if record.stars() > 0 => format!("  {}", "*".repeat(record.stars())),
        Ok(_) => String::new(),
        Err(failure) => format!("  ({})", failure.first_line()),
    };
    let of_the_page = || page::saved(&here.place, Date::of(day))?.title();
    let title = if day.title == TEMPLATES_TITLE { of_the_page() } else { None };
    let mut text =
        format!("{}{}{stars}\n", label(Date::of(day)), title.as_ref().unwrap_or(&day.title));
    if day.takes_method {
        text += &format!("           --method {}\n", Method::ALL.iter().join("|"));
    }
    if !day.constants.is_empty() {
        let constants =
            day.constants.iter().map(|(name, value)| format!("{name}={value}")).join(",");
        text += &format!("           --set {constants}\n");
    }
    text
}

fn label(Date { year, day }: Date) -> String {
    format!("  {year} {day:>2}  ")
}
