//! The site's judgement of an answer, which `site` reads and `record` keeps.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Verdict {
    Right,
    Wrong,
    TooHigh,
    TooLow,
    /// The part had its star already, so the site did not look at the answer.
    SolvedBefore,
}

impl Verdict {
    pub(crate) const ALL: [Self; 5] =
        [Self::Right, Self::Wrong, Self::TooHigh, Self::TooLow, Self::SolvedBefore];

    /// What follows the answer, in a message and in the stored file.
    pub(crate) fn words(self) -> &'static str {
        match self {
            Self::Right => "is right",
            Self::Wrong => "is wrong",
            Self::TooHigh => "is too high",
            Self::TooLow => "is too low",
            Self::SolvedBefore => "was sent after the star",
        }
    }
}
