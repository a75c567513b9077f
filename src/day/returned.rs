//! What `parse` and a part may return: a plain value, or an `Option` or a `Result` of one.
//!
//! One trait cannot cover all three, since a `Result` is a plain value too. But the compiler tries a
//! type's own methods first, then a trait's that take the value, and then a trait's that take a
//! reference to it. So `Returned::new(x).or_error(…)` finds the right one for each.

use super::{Answer, PuzzleError};
use std::cell::Cell;

/// The value is in a `Cell`, so that a method which takes a reference can move it out.
pub struct Returned<T>(Cell<Option<T>>);

impl<T> Returned<T> {
    pub fn new(value: T) -> Self {
        Self(Cell::new(Some(value)))
    }

    fn take(&self) -> T {
        self.0.take().expect("`register!` takes each value once")
    }
}

/// An error that Sunzi knows keeps its kind, such as "no solution".
impl<T, E: Into<PuzzleError>> Returned<Result<T, E>> {
    pub fn or_error(self, _function: &str) -> Result<T, PuzzleError> {
        self.take().map_err(E::into)
    }
}

impl<T> Returned<Option<T>> {
    pub fn or_error(self, function: &str) -> Result<T, PuzzleError> {
        self.take().ok_or_else(|| returned_none(function))
    }
}

fn returned_none(function: &str) -> PuzzleError {
    PuzzleError::Invalid(format!("`{function}` returned `None`"))
}

/// Any other error gives its message.
pub trait OtherError<T, E> {
    fn or_error(self, function: &str) -> Result<T, PuzzleError>
    where
        E: Printable;
}

impl<T, E> OtherError<T, E> for Returned<Result<T, E>> {
    fn or_error(self, _function: &str) -> Result<T, PuzzleError>
    where
        E: Printable,
    {
        self.take().map_err(|error| PuzzleError::Invalid(error.text()))
    }
}

pub trait Plain<T> {
    fn or_error(&self, function: &str) -> Result<T, PuzzleError>;
}

impl<T> Plain<T> for Returned<T> {
    fn or_error(&self, _function: &str) -> Result<T, PuzzleError> {
        Ok(self.take())
    }
}

#[diagnostic::on_unimplemented(
    message = "a day's answers and errors must be printable, and `{Self}` is not",
    label = "`{Self}` does not implement `Display`",
    note = "a part returns a number, a string or anything else that prints, or an `Option` or a `Result` of that"
)]
pub trait Printable {
    fn text(&self) -> String;
}

#[diagnostic::do_not_recommend]
impl<T: ToString> Printable for T {
    fn text(&self) -> String {
        self.to_string()
    }
}

pub fn answer<T: Printable>(result: Result<T, PuzzleError>) -> Answer {
    result.map(|answer| answer.text())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_an_option_or_a_result_is_taken() {
        let failed = |why: &str| Err(PuzzleError::Invalid(why.into()));
        let proof = PuzzleError::NoSolution("odd".into());
        assert_eq!(Returned::new(7).or_error("f"), Ok(7));
        assert_eq!(Returned::new(Some(7)).or_error("f"), Ok(7));
        assert_eq!(Returned::new(None::<u8>).or_error("f"), failed("`f` returned `None`"));
        assert_eq!(Returned::new(Err::<u8, _>("no path")).or_error("f"), failed("no path"));
        assert_eq!(Returned::new(Err::<u8, _>(proof.clone())).or_error("f"), Err(proof));
        assert_eq!(Returned::new(Err::<u8, _>('x')).or_error("f"), failed("x"));
    }
}
