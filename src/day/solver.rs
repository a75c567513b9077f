//! A day's functions and options, as `register!` collects them.

use super::{About, Answer, Description, Loaded, ParseError, Puzzle, PuzzleError, Settings, roles};
use crate::method::Method;
use std::fmt::Display;
use std::str::FromStr;

/// A day whose text parses to an `I`. `register!` makes one.
pub struct Solver<I: 'static> {
    description: Description,
    parse: Box<dyn Fn(&'static str) -> Result<I, PuzzleError>>,
    /// The functions in the order in which they were listed, and their names.
    functions: Vec<fn(&I) -> Answer>,
    names: &'static [&'static str],
    /// For each of the description's parts, the index of its function.
    parts: Vec<usize>,
    explain: fn(&I) -> String,
    /// One for each of the description's constants.
    setters: Vec<Setter<I>>,
    /// The constants whose usual value `parse` does not set.
    unset: Vec<usize>,
    method: Option<fn(&mut I) -> &mut Method>,
    note: fn(&I) -> Option<String>,
}

/// Stores a constant in the parsed input. It fails with the name of the type that the value does not fit.
type Setter<I> = Box<dyn Fn(&mut I, &str) -> Result<(), &'static str>>;

/// The older way to name a `u64` that `--set` can change: its name, the usual value that `parse` sets,
/// and where the parsed input stores it.
#[doc(hidden)]
pub struct Constant<I>(pub &'static str, pub u64, pub fn(&mut I) -> &mut u64);

impl<I> Solver<I> {
    /// `names` are those of the functions that [`Self::part`] is about to add.
    pub fn new(
        about: About,
        names: &'static [&'static str],
        parse: impl Fn(&'static str) -> Result<I, PuzzleError> + 'static,
    ) -> Self {
        let mut description = described(about);
        Self {
            parts: roles::assign(names, &mut description),
            description,
            parse: Box::new(parse),
            functions: Vec::new(),
            names,
            explain: |_| "This day has no explanation.\n".to_owned(),
            setters: Vec::new(),
            unset: Vec::new(),
            method: None,
            note: |_| None,
        }
    }

    /// Adds the next part or variant.
    pub fn part(mut self, function: fn(&I) -> Answer) -> Self {
        self.functions.push(function);
        self
    }

    /// What `--explain` prints.
    pub fn explain(self, explain: fn(&I) -> String) -> Self {
        Self { explain, ..self }
    }

    /// A field that gets this value after the parsing, unless `--set` gives another.
    pub fn constant<T: Display + FromStr + 'static>(
        mut self,
        name: &str,
        usual: T,
        field: fn(&mut I) -> &mut T,
    ) -> Self {
        self.unset.push(self.setters.len());
        self.settable(name, usual, field)
    }

    /// The value that a constant has when the input is an example. The field only fixes its type.
    pub fn in_an_example<T: Display>(
        mut self,
        name: &str,
        value: T,
        _field: fn(&mut I) -> &mut T,
    ) -> Self {
        self.description.in_examples.push((name.to_owned(), value.to_string()));
        self
    }

    fn settable<T: Display + FromStr + 'static>(
        mut self,
        name: &str,
        usual: T,
        field: fn(&mut I) -> &mut T,
    ) -> Self {
        self.description.constants.push((name.to_owned(), usual.to_string()));
        self.setters.push(Box::new(move |input, value| {
            *field(input) = value.parse().map_err(|_| std::any::type_name::<T>())?;
            Ok(())
        }));
        self
    }

    /// The older form of [`Self::constant`].
    pub fn constants(self, constants: &[Constant<I>]) -> Self {
        constants
            .iter()
            .fold(self, |solver, &Constant(name, usual, field)| solver.settable(name, usual, field))
    }

    /// The older form of [`Self::in_an_example`].
    pub fn in_examples(mut self, values: &[(&str, u64)]) -> Self {
        for &(name, value) in values {
            self.description.in_examples.push((name.to_owned(), value.to_string()));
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
        self
    }
}

fn described(About { year, day, title, sample }: About) -> Description {
    let sample = if sample.is_empty() { None } else { Some(sample) };
    Description { year, day, title: title.to_owned(), sample, ..Description::default() }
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
        let usual = self.unset.iter().map(|&index| (index, &*self.description.constants[index].1));
        for (index, value) in usual.chain(self.description.values(settings)?) {
            self.setters[index](&mut input, value).map_err(|wanted| {
                let name = &self.description.constants[index].0;
                PuzzleError::Invalid(format!(
                    "`{name}` must be an integer that fits `{wanted}`, and {value} does not"
                ))
            })?;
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

impl<I> WithInput<I> {
    fn call(&self, index: usize) -> Answer {
        let answer = self.solver.functions[index](&self.input);
        let has_a_budget =
            || self.solver.description.constants.iter().any(|(name, _)| name == "budget");
        answer.map_err(|error| if has_a_budget() { error } else { error.without_budget_advice() })
    }
}

impl<I> Loaded for WithInput<I> {
    fn part(&self, number: u8) -> Answer {
        let Solver { description, parts, .. } = &self.solver;
        description.need_part(number)?;
        self.call(parts[description.parts.iter().take_while(|&&other| other != number).count()])
    }

    fn variant(&self, name: &str) -> Answer {
        let index = self.solver.names.iter().position(|&known| known == name);
        self.call(index.ok_or_else(|| PuzzleError::NotAsked(format!("this day has no `{name}`")))?)
    }

    fn explanation(&self) -> String {
        (self.solver.explain)(&self.input)
    }

    fn note(&self) -> Option<String> {
        (self.solver.note)(&self.input)
    }
}
