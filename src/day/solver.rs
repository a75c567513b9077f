//! A day's functions and options, as `register!` collects them.

use super::{About, Answer, Description, Loaded, ParseError, Puzzle, PuzzleError, Settings};
use crate::method::Method;

/// A day whose text parses to an `I`. `register!` makes one.
pub struct Solver<I: 'static> {
    description: Description,
    parse: Box<dyn Fn(&'static str) -> Result<I, PuzzleError>>,
    parts: Vec<fn(&I) -> Answer>,
    explain: fn(&I) -> String,
    constants: &'static [Constant<I>],
    method: Option<fn(&mut I) -> &mut Method>,
    note: fn(&I) -> Option<String>,
}

/// A number of a day that `--set NAME=VALUE` can change. [`register!`](crate::register) has an example.
///
/// Its fields are the name, the usual value, and a function that says where the parsed input stores
/// the number. `parse` must set the usual value itself; the one here is what `sunzi list` shows.
pub struct Constant<I>(pub &'static str, pub u64, pub fn(&mut I) -> &mut u64);

impl<I> Solver<I> {
    pub fn new(
        about: About,
        parse: impl Fn(&'static str) -> Result<I, PuzzleError> + 'static,
    ) -> Self {
        Self {
            description: described(about),
            parse: Box::new(parse),
            parts: Vec::new(),
            explain: |_| "This day has no explanation.\n".to_owned(),
            constants: &[],
            method: None,
            note: |_| None,
        }
    }

    /// Adds a part, given the name of its function.
    pub fn part(mut self, name: &str, part: fn(&I) -> Answer) -> Self {
        add_part_number(&mut self.description.parts, name);
        self.parts.push(part);
        self
    }

    /// What `--explain` prints.
    pub fn explain(self, explain: fn(&I) -> String) -> Self {
        Self { explain, ..self }
    }

    /// What `--set` may change.
    pub fn constants(mut self, constants: &'static [Constant<I>]) -> Self {
        for &Constant(name, usual, _) in constants {
            self.description.constants.push((name.to_owned(), usual));
        }
        Self { constants, ..self }
    }

    /// The values that some constants have when the input is an example.
    pub fn in_examples(mut self, values: &[(&str, u64)]) -> Self {
        for &(name, value) in values {
            self.description.in_examples.push((name.to_owned(), value));
        }
        self
    }

    /// Where `--method` goes, if the day is a system of congruences.
    pub fn method(mut self, method: fn(&mut I) -> &mut Method) -> Self {
        self.description.takes_method = true;
        Self { method: Some(method), ..self }
    }

    /// A remark on an input that is valid, but may not be what the user meant.
    pub fn note(self, note: fn(&I) -> Option<String>) -> Self {
        Self { note, ..self }
    }

    /// One of Sunzi's own days, which carries its example.
    pub(crate) fn built_in(mut self, example: &'static str) -> Self {
        self.description.example = Some(example);
        self.description.is_built_in = true;
        self
    }
}

fn described(About { year, day, title, sample }: About) -> Description {
    let sample = if sample.is_empty() { None } else { Some(sample) };
    Description { year, day, title: title.to_owned(), sample, ..Description::default() }
}

/// A name such as `part2`, `part_two` or `part2_fast` tells its number. Any other name, or one whose
/// number is taken, gets the first number that is free.
fn add_part_number(numbers: &mut Vec<u8>, name: &str) {
    let ending = name.strip_prefix("part").unwrap_or("").split('_').find(|word| !word.is_empty());
    let named = match ending {
        Some("2" | "two") => Some(2),
        _ => None,
    };
    let free = named.into_iter().chain(1..=u8::MAX).find(|number| !numbers.contains(number));
    numbers.extend(free);
}

impl<I> Puzzle for Solver<I> {
    fn description(&self) -> &Description {
        &self.description
    }

    fn load(
        self: Box<Self>,
        text: &'static str,
        settings: &Settings,
    ) -> Result<Box<dyn Loaded>, PuzzleError> {
        let mut input = (self.parse)(text).map_err(as_a_fault_of_the_text)?;
        for (index, value) in self.description.values(settings)? {
            let Constant(_, _, field) = self.constants[index];
            *field(&mut input) = value;
        }
        if let (Some(method), Some(field)) = (settings.method, self.method) {
            *field(&mut input) = method;
        }
        Ok(Box::new(WithInput { solver: *self, input }))
    }
}

/// Whatever `parse` finds invalid is a fault of the text, so its message names the file.
fn as_a_fault_of_the_text(error: PuzzleError) -> PuzzleError {
    match error {
        PuzzleError::Invalid(why) => ParseError::whole(why).into(),
        error => error,
    }
}

struct WithInput<I: 'static> {
    solver: Solver<I>,
    input: I,
}

impl<I> Loaded for WithInput<I> {
    fn part(&self, number: u8) -> Answer {
        let answer = self.solver.parts[self.solver.description.index_of_part(number)?](&self.input);
        let has_a_budget = self.solver.constants.iter().any(|constant| constant.0 == "budget");
        if has_a_budget { answer } else { answer.map_err(PuzzleError::without_budget_advice) }
    }

    fn explanation(&self) -> String {
        (self.solver.explain)(&self.input)
    }

    fn note(&self) -> Option<String> {
        (self.solver.note)(&self.input)
    }
}
