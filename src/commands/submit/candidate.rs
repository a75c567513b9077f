//! An answer on its way to the site: whether to send it, and what to keep of the reply.

use crate::record::answers::{self, Answers, Existing};
use crate::record::verdicts::{self, Verdicts};
use crate::site::aoc_cli::{self, Reply, Verdict};
use crate::terminal::{self, Failure, Kind};
use crate::{date::Date, parse::escape, repository::place::Place};

/// A part's answer, with all that is known about it.
pub(super) struct Candidate<'a> {
    pub(super) place: &'a Place,
    pub(super) date: Date,
    pub(super) part: u8,
    /// What the day gave.
    pub(super) computed: String,
    pub(super) repeats_part_1: bool,
    pub(super) kept: Answers,
    pub(super) verdicts: Verdicts,
}

impl Candidate<'_> {
    /// Sends what the user has `typed`, or else what the day gave.
    pub(super) fn submit(&self, typed: Option<&str>, force: bool) -> Result<(), Failure> {
        let answer = typed.unwrap_or(&self.computed).trim();
        if !force {
            if self.is_confirmed(answer) {
                terminal::note("the site has confirmed this answer, so it was not sent again");
                return Ok(());
            }
            if let Some(why) = self.objection(answer) {
                let message = format!("{why}; nothing was sent. To send it anyway, add --force");
                return Err(Failure::new(Kind::Differs, message));
            }
        }
        if !aoc_cli::can_send(answer) {
            return Err(Failure::error(if answer.contains('\n') {
                "a picture cannot be sent; read its letters, and add --answer LETTERS"
            } else {
                "aoc-cli cannot send this answer as it is; give it on the site"
            }));
        }
        let (reply, words) = aoc_cli::submit(self.date, self.part, answer)?;
        terminal::note(&format!("the site says: {}", escape(&words)));
        self.take_in(answer, &reply)
    }

    /// A picture is confirmed if it is the one that was kept when its letters were.
    fn is_confirmed(&self, answer: &str) -> bool {
        let is_the_picture = !aoc_cli::can_send(answer) && self.is_kept(answer);
        self.verdicts.right(self.part).is_some_and(|right| right == answer || is_the_picture)
    }

    fn is_kept(&self, answer: &str) -> bool {
        self.kept.get(self.part).is_some_and(|kept| kept.is(answer))
    }

    fn objection(&self, answer: &str) -> Option<String> {
        let repeats = self.repeats_part_1 && answer == self.computed.trim();
        let repeats = repeats.then(|| verdicts::SAME_AS_PART_1.to_owned());
        // A kept answer speaks against another one only until the site has rejected it.
        let is_rejected = self.verdicts.rejected(self.part).any(|wrong| self.is_kept(wrong));
        let kept = self.kept.get(self.part).filter(|_| !is_rejected);
        let differs = kept.and_then(|kept| kept.compare(self.to_keep(answer)).err());
        self.verdicts.objection(self.part, answer).or(repeats).or(differs.map(|it| it.message))
    }

    /// `check` compares what the day gives. So a picture is kept in place of its letters.
    fn to_keep<'a>(&'a self, answer: &'a str) -> &'a str {
        if aoc_cli::can_send(self.computed.trim()) { answer } else { &self.computed }
    }

    fn take_in(&self, answer: &str, reply: &Reply) -> Result<(), Failure> {
        let Self { place, date, part, .. } = *self;
        let record = |verdict| Verdicts::record(place, date, (part, answer), verdict);
        match *reply {
            Reply::Judged(Verdict::Right) => {
                record(Verdict::Right)?;
                let kept = [(part, self.to_keep(answer).to_owned())];
                answers::accept(place, date, &kept, Existing::Replace)
            }
            Reply::Judged(verdict) => {
                record(verdict)?;
                let why = format!(
                    "{answer} {}, and will not be sent again",
                    verdicts::words_for(verdict)
                );
                Err(Failure::new(Kind::Differs, why))
            }
            // This part is open, so it can only be at another level because it is solved.
            Reply::OtherLevel if part == 1 || self.verdicts.has_a_star(1) => {
                record(Verdict::SolvedBefore)?;
                let why = format!("part {part} has its star already, so the answer was not judged");
                if !self.is_kept(self.to_keep(answer)) {
                    return Err(Failure::error(format!("{why}; `sunzi run --accept` keeps it")));
                }
                terminal::note(&why);
                Ok(())
            }
            Reply::OtherLevel | Reply::NotJudged => {
                Err(Failure::error("the answer was not judged, and was not kept"))
            }
        }
    }
}
