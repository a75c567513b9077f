//! A clause as it was parsed, with its grouping made plain: `7^7^7` is shown as `7^(7^7)`.
//!
//! Where that takes a parenthesis that the writer did not put there, the grouping was decided for them.

use crate::big::Brief;
use crate::system::tree::{Clause, Comparison, Fence, Form, Relation, Tree};
use itertools::Itertools;

/// What an expression is to the one around it.
#[derive(Clone, Copy)]
enum Role {
    /// A whole side, or an argument.
    Whole,
    Term,
    /// After a minus that stands between two terms.
    Subtracted,
    /// After a minus that stands in front.
    Negated,
    Factor,
    Dividend,
    Divisor,
    Base,
    Exponent,
    UnderFactorial,
    Modulus,
}

fn needs_parentheses(role: Role, tree: &Tree<'_>) -> bool {
    let is_one_token = |form: &Form<'_>| matches!(form, Form::Number(_) | Form::Variable);
    match (role, &tree.form) {
        (Role::Whole, _) | (_, Form::Remainder(_)) => false,
        (Role::Exponent, _) => !is_one_token(tree.unsigned()),
        (Role::Base | Role::UnderFactorial, form) => !is_one_token(form),
        (Role::Modulus, _) if tree.fence == Fence::Shown => false,
        (_, Form::Sum(_)) => true,
        (Role::Divisor | Role::Modulus, Form::Product(_)) => true,
        (Role::Factor | Role::Dividend | Role::Divisor | Role::Modulus, Form::Quotient(_)) => true,
        (Role::Negated, Form::Product(_) | Form::Quotient(_)) => tree.fence != Fence::None,
        // −2² is 4 in a spreadsheet.
        (Role::Negated, Form::Power(parts)) => !parts[0].has_variable,
        _ => false,
    }
}

fn parts<'t, 'a>(tree: &'t Tree<'a>) -> Vec<(Role, &'t Tree<'a>)> {
    match &tree.form {
        Form::Number(_) | Form::Variable => Vec::new(),
        Form::Negative(part) => vec![(Role::Negated, part)],
        Form::Factorial(part) => vec![(Role::UnderFactorial, part)],
        Form::Sum(terms) => {
            let later = terms[1..].iter().map(|term| match &term.form {
                Form::Negative(size) => (Role::Subtracted, &**size),
                _ => (Role::Term, term),
            });
            [(Role::Term, &terms[0])].into_iter().chain(later).collect()
        }
        Form::Product(factors) => factors.iter().map(|factor| (Role::Factor, factor)).collect(),
        Form::Quotient(pair) => vec![(Role::Dividend, &pair[0]), (Role::Divisor, &pair[1])],
        Form::Power(pair) => vec![(Role::Base, &pair[0]), (Role::Exponent, &pair[1])],
        Form::Remainder(pair) => vec![(Role::Whole, &pair[0]), (Role::Whole, &pair[1])],
    }
}

/// Whether showing the clause would tell the writer more than they typed.
pub(super) fn was_decided(clause: &Clause<'_>) -> bool {
    fn within(role: Role, tree: &Tree<'_>) -> bool {
        (tree.fence != Fence::Shown && needs_parentheses(role, tree))
            || parts(tree).into_iter().any(|(role, part)| within(role, part))
    }
    let side = |tree| within(Role::Whole, tree);
    match clause {
        Clause::Equation(left, Relation { rights, modulus, .. }) => {
            side(left)
                || rights.iter().any(side)
                || modulus.iter().any(|m| within(Role::Modulus, m))
        }
        Clause::Bounds(first, links) => side(first) || links.iter().any(|link| side(&link.1)),
    }
}

/// The variable is shown as `x`.
pub(super) fn shown(clause: &Clause<'_>) -> String {
    let side = |tree| text(Role::Whole, tree);
    match clause {
        Clause::Equation(left, Relation { is_negated, rights, modulus, .. }) => {
            let sign = if *is_negated { "!=" } else { "=" };
            let modulus = modulus.as_ref().map(|m| format!(" (mod {})", text(Role::Modulus, m)));
            let rights = rights.iter().map(side).join(", ");
            format!("{} {sign} {rights}{}", side(left), modulus.unwrap_or_default())
        }
        Clause::Bounds(first, links) => {
            let links =
                links.iter().map(|(sign, tree)| format!(" {} {}", symbol(*sign), side(tree)));
            side(first) + &links.collect::<String>()
        }
    }
}

fn symbol(comparison: Comparison) -> &'static str {
    match comparison {
        Comparison::Below => "<",
        Comparison::AtMost => "<=",
        Comparison::Above => ">",
        Comparison::AtLeast => ">=",
    }
}

fn text(role: Role, tree: &Tree<'_>) -> String {
    let parts = parts(tree);
    let part = |index: usize| text(parts[index].0, parts[index].1);
    let bare = match &tree.form {
        Form::Number(n) => Brief(n).to_string(),
        Form::Variable => "x".into(),
        Form::Negative(_) => format!("-{}", part(0)),
        Form::Factorial(_) => format!("{}!", part(0)),
        Form::Sum(_) => (1..parts.len()).fold(part(0), |sum, index| {
            let sign = if matches!(parts[index].0, Role::Subtracted) { " - " } else { " + " };
            sum + sign + &part(index)
        }),
        Form::Product(factors) => product(factors),
        Form::Quotient(pair) if ends_in_a_power(&pair[0]) => format!("({})/{}", part(0), part(1)),
        Form::Quotient(_) => format!("{}/{}", part(0), part(1)),
        Form::Power(_) => format!("{}^{}", part(0), part(1)),
        Form::Remainder(_) => format!("({} % ({}))", part(0), part(1)),
    };
    if needs_parentheses(role, tree) { format!("({bare})") } else { bare }
}

fn ends_in_a_power(tree: &Tree<'_>) -> bool {
    match &tree.form {
        Form::Product(factors) => factors.last().is_some_and(ends_in_a_power),
        form => matches!(form, Form::Power(_)),
    }
}

/// `2x` as it is written, and `(2^3)*x`, where the x is plainly not in the exponent.
fn product(factors: &[Tree<'_>]) -> String {
    let mut product = String::new();
    for (factor, next) in factors.iter().tuple_windows() {
        let shown = text(Role::Factor, factor);
        product += &match (&factor.form, &next.form) {
            (_, Form::Variable) if factor.is_a_number() && shown != "1" => shown,
            (Form::Power(_), Form::Variable | Form::Sum(_)) => format!("({shown})*"),
            _ => shown + "*",
        };
    }
    product + &factors.last().map_or(String::new(), |last| text(Role::Factor, last))
}
