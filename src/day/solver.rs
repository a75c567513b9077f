//! A day's functions and options, as `register!` collects them.

use super::{Answer, Description, Loaded, ParseError, Puzzle, PuzzleError, Settings};
use crate::method::Method;
use std::fmt::Display;
use std::str::FromStr;

/// A day whose text parses to an `I`. `register!` makes one.
pub struct Solver<I: 'static> {
    description: Description,
    parse: Box<dyn Fn(&'static str) -> Result<I, PuzzleError>>,
    /// The parts and the variants, with their names.
    functions: Vec<(&'static str, Function<I>)>,
    explain: fn(&I) -> String,
    /// One for each of the description's constants.
    setters: Vec<Setter<I>>,
    method: Option<fn(&mut I) -> &mut Method>,
    note: fn(&I) -> Option<String>,
}

type Function<I> = fn(&I) -> Answer;

/// The number in a name such as `part2` or `part2_fast`. `register!` calls this while compiling.
pub const fn part_named(name: &str) -> u8 {
    match name.as_bytes() {
        [b'p', b'a', b'r', b't', digit @ b'1'..=b'9']
        | [b'p', b'a', b'r', b't', digit @ b'1'..=b'9', b'_', ..] => *digit - b'0',
        _ => panic!("name a part `part1` or `part2`, and a variant such as `part1_fast`"),
    }
}

/// Stores a constant in the parsed input. It fails with the name of the type that the value does not fit.
type Setter<I> = Box<dyn Fn(&mut I, &str) -> Result<(), &'static str>>;

impl<I> Solver<I> {
    /// `sample` is empty unless the day is in Sunzi's checkout.
    pub fn new(
        (year, day, title): (u16, u8, &str),
        sample: &'static str,
        parse: impl Fn(&'static str) -> Result<I, PuzzleError> + 'static,
    ) -> Self {
        let sample = if sample.is_empty() { None } else { Some(sample) };
        Self {
            description: Description {
                year,
                day,
                title: title.to_owned(),
                sample,
                ..Description::default()
            },
            parse: Box::new(parse),
            functions: Vec::new(),
            explain: |_| "This day has no explanation.\n".to_owned(),
            setters: Vec::new(),
            method: None,
            note: |_| None,
        }
    }

    /// Adds a part, or a variant of one.
    pub fn part(mut self, name: &'static str, function: Function<I>) -> Self {
        match part_named(name) {
            part if name.contains('_') => self.description.variants.push((part, name.to_owned())),
            part => self.description.parts.push(part),
        }
        self.functions.push((name, function));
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
        self.description.constants.push((name.to_owned(), usual.to_string()));
        self.setters.push(Box::new(move |input, value| {
            *field(input) = value.parse().map_err(|_| std::any::type_name::<T>())?;
            Ok(())
        }));
        self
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
        let usual = self.description.constants.iter().map(|(_, value)| &**value).enumerate();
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

impl<I> Loaded for WithInput<I> {
    fn part(&self, number: u8) -> Answer {
        self.solver.description.need_part(number)?;
        let mut names = self.solver.functions.iter().map(|(name, _)| *name);
        self.function(
            names.find(|name| !name.contains('_') && part_named(name) == number).unwrap_or(""),
        )
    }

    fn function(&self, name: &str) -> Answer {
        let Solver { description, functions, .. } = &self.solver;
        let Some((_, function)) = functions.iter().find(|(known, _)| *known == name) else {
            return Err(PuzzleError::NotAsked(format!("this day has no `{name}`")));
        };
        function(&self.input).map_err(|error| match error {
            PuzzleError::OutOfBudget(why)
                if description.constants.iter().any(|it| it.0 == "budget") =>
            {
                PuzzleError::OutOfBudget(why + "; `--set budget=N` allows more")
            }
            error => error,
        })
    }

    fn explanation(&self) -> String {
        (self.solver.explain)(&self.input)
    }

    fn note(&self) -> Option<String> {
        (self.solver.note)(&self.input)
    }
}
