//! An answer on its way to the site, and what to keep of the reply.
//!
//! The record knows of the answer before it leaves. So if the reply never comes, or `sunzi` is killed,
//! the page is read before anything is sent again.

use super::last_star;
use crate::commands::page;
use crate::record::{self, Existing, Judgement, Record};
use crate::site::{Outcome, Page, Reply, Site};
use crate::terminal::{self, Failure, Kind, countdown};
use crate::verdict::Verdict;
use crate::{date::Date, host::Here, parse::escape};
use std::time::SystemTime;

/// The site may name a longer wait than the record knew of, but not again and again.
const MOST_WAITS: usize = 3;

pub(super) struct Sending<'a> {
    pub(super) here: &'a Here,
    pub(super) date: Date,
    pub(super) part: u8,
    pub(super) answer: &'a str,
    /// What to keep if the answer is right.
    pub(super) to_keep: &'a str,
    pub(super) force: bool,
}

enum Turn {
    Done,
    /// The answer was not judged, and can be sent at this time.
    TooSoon(SystemTime),
}

impl Sending<'_> {
    pub(super) fn send(&self, waits: bool) -> Result<(), Failure> {
        let mut waits_left = if waits { MOST_WAITS } else { 0 };
        while let Turn::TooSoon(end) = self.take_a_turn()? {
            if waits_left == 0 {
                let left =
                    countdown::in_words(end.duration_since(SystemTime::now()).unwrap_or_default());
                return Err(Failure::error(format!(
                    "the site takes no answer for another {left}; `sunzi submit --wait` counts down, and then sends"
                )));
            }
            countdown::wait_until(end, "the answer will be sent");
            waits_left -= 1;
        }
        Ok(())
    }

    /// Only one process at a time sends for a day, and it first reads what the others have recorded.
    fn take_a_turn(&self) -> Result<Turn, Failure> {
        let Self { here, date, part, .. } = *self;
        let _turn = here.place.hold(&format!("submit-{}-{}", date.year, date.day));
        let record = &mut Record::read(&here.place, date)?;
        if let Some((sent_part, sent)) = record.going_out() {
            terminal::note(&format!(
                "{} may have gone out for part {sent_part}, so the page is read first",
                escape(&sent)
            ));
            let (site, page) = self.page()?;
            record.settle(None, None)?;
            if page.answers().len() >= part.into() {
                return self.compare_with(&site, record, &page).map(|()| Turn::Done);
            }
            self.take_in(record, &page)?;
            terminal::note(&format!("the page shows no star for part {part}"));
        }
        if !self.force && record.judge(part, self.answer) == Judgement::Confirmed {
            terminal::note("the site has confirmed this answer, so it was not sent again");
            return Ok(Turn::Done);
        }
        if let Some(why) = record.rejection(part, self.answer).filter(|_| !self.force) {
            return Err(refusal(&why));
        }
        let text = self.text()?;
        if let Some(end) = record.wait_until() {
            return Ok(Turn::TooSoon(end));
        }
        let site = Site::new()?;
        record
            .will_send(part, &text)
            .map_err(|failure| Failure::error(format!("{}; nothing was sent", failure.message)))?;
        match site.send(date, part, &text) {
            Ok(reply) => self.act_on(&site, record, &reply),
            Err(failure) => record.settle(None, None).and(Err(failure)),
        }
    }

    fn text(&self) -> Result<String, Failure> {
        match record::to_send(self.answer) {
            None => Err(Failure::error(
                "the picture's letters cannot be read; read them, and add --answer LETTERS",
            )),
            Some(text)
                if text.is_empty() || text.len() > 10_000 || text.contains(char::is_control) =>
            {
                Err(Failure::error(
                    "the answer is empty, very long or has a control character, so nothing was sent",
                ))
            }
            Some(text) => Ok(text),
        }
    }

    fn act_on(&self, site: &Site, record: &mut Record<'_>, reply: &Reply) -> Result<Turn, Failure> {
        let (part, text, words) = (self.part, self.text()?, escape(&reply.words));
        if reply.outcome == Outcome::Unknown {
            terminal::note(&format!("{words}; {text} may have gone out, so the page is read"));
        } else {
            terminal::note(&format!("the site says: {words}"));
        }
        match reply.outcome {
            Outcome::Judged(Verdict::Right) => {
                record.settle(Some(Verdict::Right), None)?;
                self.keep(record, self.to_keep)?;
                // The star is won, whatever becomes of the page.
                if let Err(failure) = self.after_a_star(site, record) {
                    terminal::note(&failure.message);
                }
            }
            Outcome::Judged(verdict) => {
                record.settle(Some(verdict), reply.wait)?;
                if reply.is_anothers {
                    terminal::note("your input or your cookie may be another account's");
                }
                let why = format!("{text} {}, and will not be sent again", verdict.words());
                return Err(Failure::new(Kind::Differs, why));
            }
            Outcome::NotJudged => {
                record.settle(None, reply.wait)?;
                let end = record
                    .wait_until()
                    .ok_or_else(|| Failure::error("the answer was not judged"))?;
                return Ok(Turn::TooSoon(end));
            }
            Outcome::OtherLevel => {
                record.settle(None, None)?;
                self.compare_with(site, record, &site.page(self.date)?)?;
            }
            Outcome::Unknown | Outcome::Finished => {
                let page = site.page(self.date)?;
                if page.answers().len() < part.into() {
                    return Err(Failure::error(format!(
                        "{text} may have gone out, but the page shows no star for it; so it is wrong, or it never arrived"
                    )));
                }
                record.settle(None, None)?;
                self.compare_with(site, record, &page)?;
            }
        }
        Ok(Turn::Done)
    }

    /// For a part that the page should show as solved. The page's answer is kept.
    fn compare_with(
        &self,
        site: &Site,
        record: &mut Record<'_>,
        page: &Page,
    ) -> Result<(), Failure> {
        let part = self.part;
        self.take_in(record, page)?;
        let Some(theirs) = page.answers().into_iter().nth(usize::from(part) - 1) else {
            return Err(Failure::error(format!(
                "the answer was not judged, as part {part} is not open"
            )));
        };
        let is_ours = record::to_send(self.answer).as_ref() == Some(&theirs);
        self.keep(record, if is_ours { self.to_keep } else { &theirs })?;
        let solved = format!("part {part} has its star, for the answer {}", escape(&theirs));
        if !is_ours {
            return Err(Failure::new(Kind::Differs, format!("{solved}, and yours differs")));
        }
        terminal::note(&format!("{solved}, which is yours too"));
        last_star::claim_if_due(self.here, self.date, site, record, page)
    }

    fn keep(&self, record: &mut Record<'_>, answer: &str) -> Result<(), Failure> {
        record.keep(&[(self.part, answer.to_owned())], Existing::Replace)?;
        terminal::note(&format!(
            "kept the answers in {}",
            self.here.place.answers(self.date).display()
        ));
        Ok(())
    }

    fn after_a_star(&self, site: &Site, record: &mut Record<'_>) -> Result<(), Failure> {
        let page = site.page(self.date)?;
        self.take_in(record, &page)?;
        last_star::claim_if_due(self.here, self.date, site, record, &page)
    }

    fn page(&self) -> Result<(Site, Page), Failure> {
        let site = Site::new()?;
        let page = site.page(self.date)?;
        Ok((site, page))
    }

    /// Standard output has the answer alone, so what has arrived is told in notes.
    fn take_in(&self, record: &mut Record<'_>, page: &Page) -> Result<(), Failure> {
        record.learn(&page.answers(), page.has_both_stars())?;
        for arrival in page::save(self.here, self.date, page)? {
            terminal::note(&arrival.to_string());
        }
        Ok(())
    }
}

pub(super) fn refusal(why: &str) -> Failure {
    Failure::new(Kind::Differs, format!("{why}; nothing was sent. To send it anyway, add --force"))
}
