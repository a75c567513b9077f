//! What a part may return: anything that prints, or an `Option` or a `Result` of it.
//!
//! One trait cannot cover all three, as a `Result` might one day print. But a type's own method is
//! chosen before a trait's, so `Returned(x).answer()` finds the right one for each.

use super::{Answer, PuzzleError};

pub struct Returned<T>(pub T);

impl<T: ToString, E: Into<PuzzleError>> Returned<Result<T, E>> {
    pub fn answer(self) -> Answer {
        self.0.map(|answer| answer.to_string()).map_err(E::into)
    }
}

impl<T: ToString> Returned<Option<T>> {
    pub fn answer(self) -> Answer {
        Returned(self.0.ok_or("it returned `None`")).answer()
    }
}

pub trait Plain {
    fn answer(self) -> Answer;
}

impl<T: ToString> Plain for Returned<T> {
    fn answer(self) -> Answer {
        Ok(self.0.to_string())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_part_returns_a_value_an_option_or_a_result() {
        let failed = Err(PuzzleError::Invalid("no path".into()));
        assert_eq!(Returned(7_usize).answer(), Ok("7".into()));
        assert_eq!(Returned(Some("ab")).answer(), Ok("ab".into()));
        assert_eq!(Returned(Err::<u8, _>("no path")).answer(), failed);
        assert_eq!(
            Returned(Err::<u8, Box<dyn std::error::Error>>("no path".into())).answer(),
            failed
        );
        assert!(Returned(None::<u8>).answer().is_err());
    }
}
