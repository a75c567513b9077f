//! A text that is not Unicode, read in every code page that it may be in.

use super::system::System;
use super::tables::bare::Order;
use crate::parse::ParseError;
use crate::system::refusal::Unread;

/// Reads the text in each code page, and returns the system if they all agree on it. The likeliest text
/// stands first, and its error is the one to report if none can be read.
pub(crate) fn agreed(
    texts: impl Iterator<Item = (&'static str, String)>,
    order: Order,
    budget: u64,
) -> Result<System<'static>, Unread> {
    let (mut readings, mut first_error) = (Vec::new(), None);
    for (name, text) in texts {
        match System::read(&text, Some(name), order, budget) {
            Ok(system) => readings.push((name, system.into_owned())),
            Err(unread) if unread.is_a_limit => return Err(unread),
            Err(unread) => first_error = first_error.or(Some(unread)),
        }
    }
    // A wrong code page makes a letter of any two bytes, and that may pass for the variable. So a Latin
    // or Greek one comes first.
    let is_usual = |(_, system): &(&str, System<'_>)| system.variable.is_none_or(|x| x <= 'ω');
    if readings.iter().any(is_usual) {
        readings.retain(is_usual);
    }
    let mut readings = readings.into_iter();
    let Some((name, system)) = readings.next() else {
        let unknown = || refusal("the text is not UTF-8, and its code page is unknown".into());
        return Err(first_error.unwrap_or_else(unknown));
    };
    match readings.find(|(_, other)| !other.has_the_conditions_of(&system)) {
        Some((other, _)) => Err(refusal(format!(
            "the text is not UTF-8, and has other conditions in {name} than in {other}"
        ))),
        None => Ok(system),
    }
}

fn refusal(why: String) -> Unread {
    Unread { error: ParseError::whole(why + "; save it as UTF-8"), is_a_limit: false }
}
