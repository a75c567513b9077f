//! An expression as it was written, with nothing worked out.

use crate::big::UBig;

#[derive(Clone)]
pub(crate) struct Tree<'a> {
    /// The line from where it starts.
    pub(super) at: &'a str,
    pub(super) form: Form<'a>,
    pub(super) has_variable: bool,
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
        Self { at, form, has_variable }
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

    fn unsigned(&self) -> &Form<'a> {
        if let Form::Negative(size) = &self.form { &size.form } else { &self.form }
    }

    /// Whether this is a number with no more than a sign.
    pub(crate) fn is_a_number(&self) -> bool {
        matches!(self.unsigned(), Form::Number(_))
    }

    /// How many terms such as `-3x^2` or `2^x` this is the sum of, if it is nothing else.
    pub(super) fn plain_terms(&self) -> Option<usize> {
        match &self.form {
            Form::Sum(terms) => terms.iter().all(Self::is_a_plain_term).then_some(terms.len()),
            _ => self.is_a_plain_term().then_some(1),
        }
    }

    fn is_a_plain_term(&self) -> bool {
        let is_a_power_of_x = |form: &Form<'_>| match form {
            Form::Power(parts) => {
                matches!((&parts[0].form, &parts[1].form), (Form::Variable, Form::Number(_)))
            }
            form => matches!(form, Form::Variable),
        };
        match (&self.form, self.unsigned()) {
            (_, Form::Product(factors)) => {
                matches!(&factors[..], [c, x] if c.is_a_number() && is_a_power_of_x(&x.form))
            }
            (Form::Power(parts), _) if parts[0].is_a_number() => {
                matches!(parts[1].form, Form::Variable)
            }
            (_, form) => is_a_power_of_x(form),
        }
    }
}
