//! A text that is not Unicode, read in every code page that it may be in.

use super::refusal::Unread;
use super::system::System;
use super::tables::bare::Order;
use crate::parse::ParseError;
use crate::system::work::Work;

/// The one system that the `texts` spell, each of which has the name of its code page. The likeliest
/// stands first, and its error is the one to report if none can be read.
pub(crate) fn agreed(
    texts: impl Iterator<Item = (&'static str, String)>,
    order: Order,
    work: &mut Work,
) -> Result<System<'static>, Unread> {
    let (mut found, mut first_error) = (None::<(&str, System<'_>)>, None);
    for (name, text) in texts {
        match (System::read(&text, Some(name), order, work), &found) {
            (Err(unread), _) if unread.is_a_limit => return Err(unread),
            (Err(unread), _) => first_error = first_error.or(Some(unread)),
            // A wrong code page makes a letter of any two bytes, and that may pass for the variable.
            (Ok(system), _) if system.variable.is_some_and(|x| x > 'ω') => {}
            (Ok(system), None) => found = Some((name, system.into_owned())),
            (Ok(system), Some((_, other))) if system.has_the_conditions_of(other) => {}
            (Ok(_), Some((other, _))) => {
                return Err(refusal(format!(
                    "the text is not UTF-8, and has other conditions in {other} than in {name}"
                )));
            }
        }
    }
    let unknown = || refusal("the text is not UTF-8, and its code page is unknown".into());
    found.map(|found| found.1).ok_or_else(|| first_error.unwrap_or_else(unknown))
}

fn refusal(why: String) -> Unread {
    Unread { error: ParseError::whole(why + "; save it as UTF-8"), is_a_limit: false }
}
