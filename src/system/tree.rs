//! An expression as it was written, with nothing worked out.

use crate::big::UBig;

#[derive(Clone)]
pub(crate) struct Tree<'a> {
    /// The line from where it starts.
    pub(super) at: &'a str,
    pub(super) form: Form<'a>,
    pub(super) has_variable: bool,
    pub(super) fence: Fence,
}

#[derive(Clone)]
pub(super) enum Form<'a> {
    Number(UBig),
    Variable,
    Negative(Box<Tree<'a>>),
    Sum(Vec<Tree<'a>>),
    Product(Vec<Tree<'a>>),
    Quotient(Box<[Tree<'a>; 2]>),
    Power(Box<[Tree<'a>; 2]>),
    Factorial(Box<Tree<'a>>),
    /// The power and the modulus of `pow(a, b, m)`.
    Remainder(Box<[Tree<'a>; 2]>),
}

/// What the writer has put around an expression.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fence {
    None,
    /// Braces, which LaTeX does not show.
    Hidden,
    /// Parentheses, or a place that shows where it ends, as a raised exponent does.
    Shown,
}

impl<'a> Tree<'a> {
    pub(super) fn new(at: &'a str, form: Form<'a>) -> Self {
        let any = |parts: &[Self]| parts.iter().any(|part| part.has_variable);
        let has_variable = match &form {
            Form::Number(_) => false,
            Form::Variable => true,
            Form::Negative(part) | Form::Factorial(part) => part.has_variable,
            Form::Sum(parts) | Form::Product(parts) => any(parts),
            Form::Quotient(parts) | Form::Power(parts) | Form::Remainder(parts) => any(&parts[..]),
        };
        Self { at, form, has_variable, fence: Fence::None }
    }

    pub(super) fn number(at: &'a str, n: impl Into<UBig>) -> Self {
        Self::new(at, Form::Number(n.into()))
    }

    /// The `form` of the first part and the others; or the first alone, if there are none.
    pub(super) fn of(form: fn(Vec<Self>) -> Form<'a>, first: Self, mut others: Vec<Self>) -> Self {
        if others.is_empty() {
            return first;
        }
        others.insert(0, first);
        Self::new(others[0].at, form(others))
    }

    pub(super) fn negated(self) -> Self {
        Self::new(self.at, Form::Negative(Box::new(self)))
    }

    pub(super) fn raised(self, exponent: Self) -> Self {
        Self::new(self.at, Form::Power(Box::new([self, exponent])))
    }

    pub(super) fn over(self, divisor: Self) -> Self {
        Self::new(self.at, Form::Quotient(Box::new([self, divisor])))
    }

    pub(super) fn fenced(self) -> Self {
        Self { fence: Fence::Shown, ..self }
    }

    /// The same without the numbers that are only added, if anything is left.
    pub(super) fn without_numbers(&self) -> Option<Self> {
        let within = |part: &Self| part.without_numbers().unwrap_or_else(|| part.clone());
        let form = match &self.form {
            _ if !self.has_variable => return None,
            Form::Sum(terms) => Form::Sum(terms.iter().filter_map(Self::without_numbers).collect()),
            Form::Product(factors) => Form::Product(factors.iter().map(within).collect()),
            Form::Quotient(parts) => Form::Quotient(Box::new(parts.each_ref().map(within))),
            Form::Negative(part) => Form::Negative(Box::new(within(part))),
            form => form.clone(),
        };
        Some(Self::new(self.at, form))
    }

    pub(super) fn unsigned(&self) -> &Form<'a> {
        if let Form::Negative(size) = &self.form { &size.form } else { &self.form }
    }

    /// Whether this is a number with no more than a sign.
    pub(super) fn is_a_number(&self) -> bool {
        matches!(self.unsigned(), Form::Number(_))
    }

    /// Whether this is several terms with nothing around them.
    pub(super) fn is_a_bare_sum(&self) -> bool {
        matches!(self.form, Form::Sum(_)) && self.fence == Fence::None
    }
}

/// A condition as it was written.
pub(crate) enum Clause<'a> {
    Equation(Tree<'a>, Relation<'a>),
    /// The first side, and each further one with the sign before it.
    Bounds(Tree<'a>, Vec<(Comparison, Tree<'a>)>),
}

/// The rest of an equation, after its left side.
pub(crate) struct Relation<'a> {
    pub(super) is_negated: bool,
    /// One side of any kind, or several numbers.
    pub(super) rights: Vec<Tree<'a>>,
    pub(super) modulus: Option<Tree<'a>>,
    /// Whether it is as in `x % 3 == 2`, where the right side is below the modulus.
    pub(super) is_a_remainder: bool,
}

impl<'a> Relation<'a> {
    /// `≡ rights (mod modulus)`.
    pub(super) fn congruent(rights: Vec<Tree<'a>>, modulus: Tree<'a>) -> Self {
        Self { is_negated: false, rights, modulus: Some(modulus), is_a_remainder: false }
    }
}

impl<'a> Clause<'a> {
    /// x ≡ residues (mod m), where `x =` was left out.
    pub(super) fn of_x(at: &'a str, residues: Vec<Tree<'a>>, modulus: Tree<'a>) -> Self {
        Self::Equation(Tree::new(at, Form::Variable), Relation::congruent(residues, modulus))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Comparison {
    Below,
    AtMost,
    Above,
    AtLeast,
}
