//! What a condition says of x: residues, points, a bound, or else a test.

use super::equation::Test;
use crate::big::brief::{brief, list};
use crate::big::{Brief, IBig, Wheel};
use crate::limit::Limit;
use std::fmt;

#[derive(Clone, Debug)]
pub(crate) enum Rule {
    Residues(Wheel),
    /// x is one of these, in increasing order. With none, the condition is never true.
    OneOf(Vec<IBig>),
    NoneOf(Vec<IBig>),
    AtLeast(IBig),
    AtMost(IBig),
    /// Its solutions cannot be listed, for this reason, but any x can be tried.
    Test(Test, Limit),
}

/// An equation's rules, or why its solutions cannot be listed.
pub(super) type Listed = Result<Vec<Rule>, Limit>;

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Residues(Wheel { residues, forbids, .. }) if residues.is_empty() => {
                f.write_str(if *forbids { "every x" } else { "no x" })
            }
            Self::Residues(Wheel { residues, period, forbids }) => {
                write!(
                    f,
                    "x {} {} (mod {})",
                    if *forbids { "!=" } else { "=" },
                    list(residues.iter().map(Brief)),
                    Brief(period)
                )
            }
            Self::OneOf(points) if points.is_empty() => f.write_str("no x"),
            Self::NoneOf(points) if points.is_empty() => f.write_str("every x"),
            Self::OneOf(points) => write!(f, "x = {}", list(points.iter().map(brief))),
            Self::NoneOf(points) => write!(f, "x != {}", list(points.iter().map(brief))),
            Self::AtLeast(bound) => write!(f, "x >= {}", brief(bound)),
            Self::AtMost(bound) => write!(f, "x <= {}", brief(bound)),
            Self::Test(_, why) => write!(f, "a test of each candidate ({why})"),
        }
    }
}
