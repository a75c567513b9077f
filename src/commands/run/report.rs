//! What has come of a day so far. Its text is printed as it comes, and its JSON at the end.

use super::args::Args;
use crate::host::Here;
use crate::record::{Existing, Record, letters};
use crate::repository::Place;
use crate::terminal::{self, Failure, Kind};
use crate::{date::Date, day::labelled, files::input::Input};
use serde_json::{Value, json};
use std::time::Duration;

pub(super) struct Report<'a> {
    args: &'a Args,
    date: Date,
    json: Value,
    times: Vec<String>,
    pub(super) answers: Vec<(u8, String)>,
    pub(super) failures: Vec<Failure>,
}

impl<'a> Report<'a> {
    pub(super) fn new(args: &'a Args, date: Date, input: &Input) -> Self {
        let json = json!({ "year": date.year, "day": date.day, "input": input.name });
        Self { args, date, json, times: Vec::new(), answers: Vec::new(), failures: Vec::new() }
    }

    fn print(&self, text: &str) -> Result<(), Failure> {
        if self.args.json { Ok(()) } else { terminal::print(text) }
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
        self.print(&format!("{explanation}\n"))?;
        self.json["explanation"] = explanation.into();
        Ok(())
    }

    pub(super) fn add_part(
        &mut self,
        part: u8,
        answer: Result<String, Failure>,
    ) -> Result<(), Failure> {
        let key = format!("part{part}");
        match answer {
            Ok(answer) => {
                self.print(&match self.args.part {
                    Some(_) => format!("{answer}\n"),
                    None => labelled(&format!("Part {part}:"), &answer) + "\n",
                })?;
                self.json[&key] = json!({ "status": "solved", "answer": answer });
                if let Some(letters) = letters::read(&answer) {
                    terminal::note(&format!("part {part}: the picture reads {letters}"));
                    self.json[key]["letters"] = letters.into();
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
        Ok(())
    }

    /// Remarks on each answer that `submit` would refuse.
    pub(super) fn compare_with_the_record(&self, place: &Place) {
        let record = match Record::read(place, self.date) {
            Ok(record) => record,
            Err(failure) => return terminal::note(&failure.message),
        };
        let first =
            || self.answers.iter().find(|(part, _)| *part == 1).map(|(_, answer)| answer.clone());
        for (part, answer) in &self.answers {
            if let Some(remark) = record.objection(*part, answer, first) {
                terminal::note(&format!("part {part}: {remark}"));
            }
        }
    }

    pub(super) fn conclude(mut self, here: &Here) -> Result<(), Failure> {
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
            let accepted = Record::read(&here.place, self.date)
                .and_then(|mut record| record.keep(&answers, existing));
            match accepted {
                Ok(()) => terminal::note(&format!(
                    "kept the answers in {}",
                    here.place.answers(self.date).display()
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
