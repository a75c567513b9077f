//! One day's record: the questions that commands ask of it, and what they tell it.

use super::state::State;
use super::verdicts::Verdicts;
use crate::day::kept::{Kept, on_one_line, plain};
use crate::day::{answers::Answers, letters};
use crate::files::{fingerprint, input::Input};
use crate::repository::Place;
use crate::terminal::Failure;
use crate::{date::Date, parse::escape, verdict::Verdict};
use itertools::Itertools;
use std::time::{Duration, SystemTime};

pub(crate) struct Record<'a> {
    place: &'a Place,
    date: Date,
    kept: Answers,
    verdicts: Verdicts,
    state: State,
    /// The fingerprint of today's input, if that can be read.
    input: Option<u64>,
}

/// What the record makes of an answer. The site's word counts for more than a kept answer.
#[derive(PartialEq)]
pub(crate) enum Judgement {
    Confirmed,
    /// It is the kept answer, and the site has said nothing against it.
    Kept,
    Unknown,
    Against(String),
}

/// What to do where a part has another answer already.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Existing {
    Keep,
    Replace,
}

/// The text that the site gets for an answer. A picture has none unless its letters can be read.
pub(crate) fn to_send(answer: &str) -> Option<String> {
    if answer.trim().contains('\n') {
        letters::read(answer)
    } else {
        Some(answer.trim().to_owned())
    }
}

impl<'a> Record<'a> {
    pub(crate) fn read(place: &'a Place, date: Date) -> Result<Self, Failure> {
        Ok(Self {
            place,
            date,
            kept: Answers::read(place.answers(date))?,
            verdicts: Verdicts::read(place.verdicts(date))?,
            state: State::read(place.state(date))?,
            input: Input::read(&place.input(date)).ok().map(|input| fingerprint(&input.text)),
        })
    }

    /// The parts whose answer was kept or confirmed.
    pub(crate) fn known_parts(&self) -> Vec<u8> {
        (1..=2)
            .filter(|&part| self.kept.get(part).is_some() || self.verdicts.right(part).is_some())
            .collect()
    }

    pub(crate) fn has_a_star(&self, part: u8) -> bool {
        self.verdicts.has_a_star(part) || self.state.has_the_last_star
    }

    pub(crate) fn first_without_a_star(&self) -> Option<u8> {
        (1..=2).find(|&part| !self.has_a_star(part))
    }

    pub(crate) fn stars(&self) -> usize {
        (1..=2).filter(|&part| self.has_a_star(part)).count()
    }

    pub(crate) fn has_another_input(&self) -> bool {
        self.state.input.zip(self.input).is_some_and(|(then, now)| then != now)
    }

    /// Gives `None` once the site takes answers again.
    pub(crate) fn wait_until(&self) -> Option<SystemTime> {
        self.state.wait_until.filter(|&end| end > SystemTime::now())
    }

    /// A part and an answer that may have gone out, and have no verdict.
    pub(crate) fn going_out(&self) -> Option<(u8, String)> {
        self.state.going_out.clone()
    }

    pub(crate) fn judge(&self, part: u8, answer: &str) -> Judgement {
        let (sent, kept) = (to_send(answer), self.kept.get(part));
        let is_kept = kept
            .is_some_and(|kept| kept.is(answer) || sent.as_ref().is_some_and(|sent| kept.is(sent)));
        let now = on_one_line(sent.as_deref().unwrap_or(answer));
        let against = match (self.verdicts.right(part), &sent) {
            (Some(right), Some(sent)) if sent.split_whitespace().join(" ") == right => {
                return Judgement::Confirmed;
            }
            // The site judges a picture's letters. Where we cannot read those, the kept picture stands for them.
            (Some(_), None) if is_kept => return Judgement::Confirmed,
            (Some(right), _) => {
                Some(format!("now {now}, but the site has said that {} is right", escape(right)))
            }
            (None, sent) => sent.as_ref().and_then(|sent| self.verdicts.objection(part, sent)),
        };
        // A kept answer speaks against another one only until the site has ruled it out.
        let kept =
            kept.filter(|kept| self.verdicts.objection(part, &as_sent(kept.split().0)).is_none());
        match (against, kept) {
            (Some(why), _) => Judgement::Against(why + self.since()),
            _ if is_kept => Judgement::Kept,
            (None, Some(kept)) => Judgement::Against(format!(
                "now {now}, but {} was kept{}",
                kept.shown(),
                self.since()
            )),
            (None, None) => Judgement::Unknown,
        }
    }

    /// Why the site's rejections rule an answer out, if they do.
    pub(crate) fn rejection(&self, part: u8, answer: &str) -> Option<String> {
        Some(self.verdicts.objection(part, &to_send(answer)?)? + self.since())
    }

    /// Why an answer should not be sent, if there is a reason. `first` gives part 1's answer, and is
    /// called only if the record does not know that.
    pub(crate) fn objection(
        &self,
        part: u8,
        answer: &str,
        first: impl FnOnce() -> Option<String>,
    ) -> Option<String> {
        let repeats_part_1 = || match self.judge(1, answer) {
            Judgement::Confirmed | Judgement::Kept => true,
            _ if self.known_parts().contains(&1) => false,
            _ => first().is_some_and(|first| plain(&first) == plain(answer)),
        };
        match self.judge(part, answer) {
            Judgement::Against(why) => Some(why),
            Judgement::Confirmed => None,
            _ => (part == 2 && !self.has_a_star(2) && repeats_part_1())
                .then(|| "this is part 1's answer too".into()),
        }
    }

    /// The end of a sentence about what was kept or judged.
    fn since(&self) -> &'static str {
        if self.has_another_input() { "; the input has changed since" } else { "" }
    }

    /// Keeps the answers. If one would replace another against `existing`, none of them is kept.
    pub(crate) fn keep(
        &mut self,
        answers: &[(u8, String)],
        existing: Existing,
    ) -> Result<(), Failure> {
        if let Some((part, _)) = answers.iter().find(|(_, answer)| answer.trim().is_empty()) {
            return Err(Failure::error(format!(
                "the answer to part {part} is empty; nothing was changed"
            )));
        }
        self.edit(|record| {
            for (part, answer) in answers.iter().filter(|_| existing == Existing::Keep) {
                let is_it = |kept: &Kept<'_>| kept.is(answer) || to_send(answer).is_some_and(|sent| kept.is(&sent));
                if let Some(old) = record.kept.get(*part).filter(|kept| !is_it(kept)) {
                    let (path, old, since) = (record.kept.path.display(), old.shown(), record.since());
                    return Err(Failure::error(format!(
                        "{path} has another answer to part {part}, {old}{since}; nothing was changed. To replace it, add --replace"
                    )));
                }
            }
            record.set(answers)
        })
    }

    /// Call this before an answer is sent, and send nothing if it fails.
    pub(crate) fn will_send(&mut self, part: u8, answer: &str) -> Result<(), Failure> {
        self.edit(|record| {
            record.state.going_out = Some((part, answer.to_owned()));
            Ok(())
        })
    }

    /// The answer that was going out is known to have had no verdict, or this one.
    pub(crate) fn settle(
        &mut self,
        verdict: Option<Verdict>,
        wait: Option<Duration>,
    ) -> Result<(), Failure> {
        self.edit(|record| {
            record.state.wait_until = wait.and_then(|wait| SystemTime::now().checked_add(wait));
            if let Some(((part, answer), verdict)) = record.state.going_out.take().zip(verdict) {
                record.set(&[])?;
                record.verdicts.add(part, &answer, verdict)?;
            }
            Ok(())
        })
    }

    /// Takes in the answers that the site's page shows, from part 1 on. No kept answer is replaced.
    pub(crate) fn learn(
        &mut self,
        answers: &[String],
        has_both_stars: bool,
    ) -> Result<(), Failure> {
        self.edit(|record| {
            for (part, answer) in (1..).zip(answers).filter(|(_, answer)| !answer.is_empty()) {
                record.set(&[])?;
                if record.verdicts.right(part) != Some(answer) {
                    record.verdicts.add(part, answer, Verdict::Right)?;
                }
                if record.kept.get(part).is_none() {
                    record.set(&[(part, answer.clone())])?;
                }
            }
            record.state.has_the_last_star |= has_both_stars && record.date.is_the_last();
            Ok(())
        })
    }

    /// Writes these answers, and makes the record that of today's input. What was known of another
    /// input is set aside.
    fn set(&mut self, answers: &[(u8, String)]) -> Result<(), Failure> {
        let mut is_edited = !answers.is_empty();
        if self.has_another_input() {
            for part in (1..=2).filter(|part| answers.iter().all(|(new, _)| new != part)) {
                if self.kept.get(part).is_some() {
                    is_edited = true;
                    self.kept.retire(part, "For an earlier input");
                }
            }
            self.verdicts.retire()?;
            self.state.has_the_last_star = false;
        }
        self.state.input = self.input.or(self.state.input);
        for (part, answer) in answers {
            self.kept.set(*part, answer);
        }
        if is_edited { self.kept.write() } else { Ok(()) }
    }

    /// Another process may have changed the files, so they are read again under the lock.
    fn edit(
        &mut self,
        change: impl FnOnce(&mut Self) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let _turn = self.place.hold("edit");
        *self = Self { input: self.input, ..Self::read(self.place, self.date)? };
        change(self)?;
        self.state.write()
    }
}

/// A kept answer, which is written on one line, as the site would get it.
fn as_sent(line: &str) -> String {
    to_send(&line.replace("\\n", "\n").replace("\\#", "#")).unwrap_or_default()
}
