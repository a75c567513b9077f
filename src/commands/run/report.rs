//! What has come of a day so far. Its text is printed as it comes, and its JSON at the end.

use super::args::Args;
use crate::commands::trial;
use crate::day::judge::{self, Finding};
use crate::day::{Description, examples::Example};
use crate::record::{Existing, Judgement, Record};
use crate::terminal::{self, Failure, Kind};
use crate::{date::Date, files::input::Input, repository::Place};
use serde_json::{Value, json};
use std::time::Duration;

pub(super) struct Report<'a> {
    args: &'a Args,
    place: &'a Place,
    day: Description,
    /// What is known of the input, if it is the user's own.
    pub(super) record: Option<Record<'a>>,
    /// The example that the input is, if it is one.
    pub(super) example: Option<Example>,
    /// The findings on the day's examples that have not been shown yet.
    pub(super) findings: Vec<Finding>,
    json: Value,
    times: Vec<String>,
    answers: Vec<(u8, String)>,
    pub(super) failures: Vec<Failure>,
}

impl<'a> Report<'a> {
    pub(super) fn new(args: &'a Args, place: &'a Place, day: Description, input: &Input) -> Self {
        let json = json!({ "year": day.year, "day": day.day, "input": input.name });
        let (record, example, findings, times, answers, failures) = Default::default();
        Self { args, place, day, record, example, findings, json, times, answers, failures }
    }

    /// The time of a part, or else of the parsing.
    pub(super) fn add_time(&mut self, part: Option<u8>, time: Duration) {
        if self.args.time {
            let step = part.map_or("parsing".into(), |part| format!("part {part}"));
            self.times.push(format!("{step} {time:.1?}"));
            self.json["seconds"][step.replace(' ', "")] = time.as_secs_f64().into();
        }
    }

    pub(super) fn add_explanation(&mut self, explanation: String) -> Result<(), Failure> {
        if !self.args.json {
            terminal::print(&format!("{explanation}\n"))?;
        }
        self.json["explanation"] = explanation.into();
        Ok(())
    }

    /// Prints a part's answer or its failure, and then the verdicts on it.
    pub(super) fn add_part(
        &mut self,
        part: u8,
        time: Duration,
        answer: Result<String, Failure>,
    ) -> Result<(), Failure> {
        let key = format!("part{part}");
        let mut findings: Vec<_> = self.findings.extract_if(.., |it| it.part == part).collect();
        let outcome = answer.as_deref().map_err(Failure::first_line);
        findings.extend(
            self.example.as_ref().and_then(|it| judge::weigh(&self.day, it, part, outcome)),
        );
        match answer {
            Ok(answer) => {
                if !self.args.json {
                    trial::show_answer(self.args.part.is_none().then_some(part), &answer, time)?;
                }
                self.json[&key] = json!({ "status": "solved", "answer": answer });
                if let Some(letters) = trial::letters_of(part, &answer) {
                    self.json[key]["letters"] = letters.into();
                }
                if self.is_confirmed(part, &answer) {
                    findings = trial::settle(self.place, findings);
                }
                self.answers.push((part, answer));
            }
            Err(mut failure) => {
                self.json[key] = failure.to_json();
                failure.message = format!("part {part}: {}", failure.message);
                // Whether a part that is not asked is a failure depends on the other.
                if failure.kind != Kind::NotAsked {
                    terminal::report(&mut failure);
                }
                self.failures.push(failure);
            }
        }
        trial::show(&findings);
        Ok(())
    }

    /// Shows what the record says of an answer, and returns whether the site has accepted that.
    fn is_confirmed(&self, part: u8, answer: &str) -> bool {
        let Some(record) = &self.record else { return false };
        let first = || self.answers.iter().find(|(part, _)| *part == 1).map(|it| it.1.clone());
        let is_confirmed = record.judge(part, answer) == Judgement::Confirmed;
        if is_confirmed {
            terminal::verdict(true, "the site has accepted this answer");
        } else if let Some(objection) = record.objection(part, answer, first) {
            terminal::verdict(false, &objection);
        }
        is_confirmed
    }

    pub(super) fn conclude(mut self) -> Result<(), Failure> {
        if self.args.time {
            terminal::note(&self.times.join(", "));
        }
        if self.args.json {
            terminal::print_json(&self.json)?;
        }
        // The site has two parts, and so has the file of answers.
        let answers: Vec<_> = self.answers.iter().filter(|(part, _)| *part <= 2).cloned().collect();
        if self.args.accept && !answers.is_empty() {
            let existing = if self.args.replace { Existing::Replace } else { Existing::Keep };
            let accepted = Record::read(self.place, Date::of(&self.day))
                .and_then(|mut record| record.keep(&answers, existing));
            match accepted {
                Ok(()) => terminal::note(&format!(
                    "kept the answers in {}",
                    self.place.answers(Date::of(&self.day)).display()
                )),
                Err(failure) => self.failures.push(failure),
            }
        }
        self.gravest_failure().map_or(Ok(()), Err)
    }

    /// Reports them all. A part that the input does not ask about is no failure as long as the other
    /// part has an answer, or has failed for another reason.
    fn gravest_failure(mut self) -> Option<Failure> {
        let is_not_asked = |failure: &Failure| failure.kind == Kind::NotAsked;
        if !(self.answers.is_empty() && self.failures.iter().all(is_not_asked)) {
            for skipped in self.failures.extract_if(.., |failure| is_not_asked(failure)) {
                terminal::note(&format!("skipped {}", skipped.message));
            }
        }
        self.failures.iter_mut().for_each(terminal::report);
        self.failures.into_iter().max_by_key(|failure| failure.kind)
    }
}
