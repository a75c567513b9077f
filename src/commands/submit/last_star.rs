//! The second star of a year's last day. It has no puzzle, and needs all the year's other stars.

use crate::site::{Outcome, Page, Site};
use crate::terminal::{self, Failure};
use crate::{date::Date, host::Here, parse::escape, record::Record};
use itertools::Itertools;

pub(super) fn main(here: &Here, date: Date) -> Result<(), Failure> {
    let (site, mut record) = (Site::new()?, Record::read(&here.place, date)?);
    let page = site.page(date)?;
    record.learn(&page.answers(), page.has_both_stars())?;
    claim_if_due(here, date, &site, &mut record, &page)
}

/// Does nothing on any other day. The record must have learnt from the page.
pub(super) fn claim_if_due(
    here: &Here,
    date: Date,
    site: &Site,
    record: &mut Record<'_>,
    page: &Page,
) -> Result<(), Failure> {
    if !date.is_the_last() {
        return Ok(());
    }
    if !record.has_a_star(2) && page.offers_the_last_star() {
        let reply = site.send(date, 2, "0")?;
        if reply.outcome != Outcome::Finished && !site.page(date)?.has_both_stars() {
            return Err(Failure::error(format!(
                "the last star was not granted: {}",
                escape(&reply.words)
            )));
        }
        record.learn(&[], true)?;
    }
    terminal::note(&if record.has_a_star(2) {
        format!("you have every star of {}", date.year)
    } else {
        missing(here, date)
    });
    Ok(())
}

fn missing(here: &Here, Date { year, day: last }: Date) -> String {
    let lacks_a_star = |&day: &u8| {
        let stars =
            Record::read(&here.place, Date { year, day }).map_or(0, |record| record.stars());
        stars < if day == last { 1 } else { 2 }
    };
    let needed = format!("the last star needs the other {} stars of {year}", 2 * last - 1);
    match (1..=last).filter(lacks_a_star).join(", ") {
        days if days.is_empty() => format!("{needed}, and the site says that one is missing"),
        days => format!("{needed}; as far as is known here, these days lack one: {days}"),
    }
}
