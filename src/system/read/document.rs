//! The lines of a text: a table under a header, a judge's count and its pairs, or a list.

use super::expressions::{Context, Read, Reader, sequence};
use super::markup::{self, content, end_of_line};
use super::tables::bare::{self, Columns, Order};
use super::tables::header::{self, Header};
use crate::crt::Congruence;
use crate::parse::{Excerpt, blanks, invalid};
use crate::system::condition::{Condition, Linear};
use crate::system::value;
use nom::Offset;

/// A condition, and the text from where it starts.
pub(crate) enum Found<'a> {
    /// A bare pair, or a table's row.
    Pair(&'a str, Linear),
    /// The same in machine words, which spares long inputs the big arithmetic.
    Words(&'a str, Congruence),
    /// Here the text is just the condition's.
    Written { at: &'a str, is_alone: bool, condition: Condition },
}

/// Reports each condition, and returns the notes on how the text was read.
pub(crate) fn read<'a>(
    text: &'a str,
    order: Order,
    mut report: impl FnMut(Found<'a>),
) -> Read<'a, Vec<String>> {
    let context = &mut Context { variable: None, meter: value::allowance(text) };
    let (mut input, header) = header::find(text)?;
    let mut count = header.as_ref().and_then(|header| header.count);
    let mut filled = filled_lines(input);
    if let (None, Some(first), Some(_)) =
        (count, filled.next().filter(|line| markup::is_count(line)), filled.next())
    {
        (count, input) = (Some(first), end_of_line(&input[input.offset(first) + first.len()..])?.0);
    }
    let mut found = 0;
    let report = |condition| {
        found += 1;
        report(condition)
    };
    let notes = match header {
        Some(header) => rows(text, input, &header, context, report)?,
        None => {
            let (order, note) = judged_order(count, input, order, context)?;
            note.into_iter().chain(list(text, input, order, context, report)?).collect()
        }
    };
    match count {
        Some(count) if count.trim().parse() != Ok(found) => invalid(
            count,
            "this is not the number of pairs that follow; if it is a residue, it lacks its modulus",
        ),
        _ => Ok(notes),
    }
}

/// The content of the lines that have any.
fn filled_lines(input: &str) -> impl Iterator<Item = &str> {
    input.lines().map(|line| markup::unquoted(content(line))).filter(|line| !markup::is_empty(line))
}

/// Judges differ in the order of their pairs, so after a count it must be evident or be given.
fn judged_order<'a>(
    count: Option<&'a str>,
    pairs: &'a str,
    given: Order,
    context: &mut Context,
) -> Read<'a, (Order, Option<String>)> {
    let Some(count) = count else { return Ok((given, None)) };
    // Even with the order given, this refuses a count above anything but pairs.
    let order = match bare::evident_order(filled_lines(pairs), context)? {
        _ if given == Order::ModulusFirst => {
            return Ok((given, Some("read the first line as a count".into())));
        }
        Some(order) => order,
        None => {
            let why = "after this count, neither column is always below the other; add a header with `residue` and \
                       `modulus`, or give --modulus-first";
            return invalid(count, why);
        }
    };
    let column = if order == Order::ResidueFirst { "first" } else { "second" };
    Ok((
        order,
        Some(format!(
            "read the first line as a count, and the {column} column as the residues, as it is below the other in every row"
        )),
    ))
}

/// Calls `line` with the input from the start of each line on, and goes on from the end that it returns.
fn each_line<'a>(
    mut input: &'a str,
    is_table: bool,
    mut line: impl FnMut(&'a str) -> Read<'a, &'a str>,
) -> Read<'a, ()> {
    let blank_ending = input.len() - input.trim_end().len();
    while input.len() > blank_ending {
        if markup::is_row_behind_a_hash(input, is_table) {
            return invalid(
                input,
                "a row, or a spreadsheet's error value? To make it a comment, write `# `",
            );
        }
        (input, ()) = end_of_line(line(input)?)?;
    }
    Ok(())
}

fn rows<'a>(
    text: &'a str,
    input: &'a str,
    header: &Header<'_>,
    context: &mut Context,
    mut report: impl FnMut(Found<'a>),
) -> Read<'a, Vec<String>> {
    let mut first_minus = None;
    each_line(input, true, |input| {
        if !input.starts_with(char::is_alphanumeric) && markup::is_decoration(content(input)) {
            return Ok(&input[content(input).len()..]);
        }
        first_minus = first_minus.or(markup::after_dash(input));
        let (rest, row) = header.row(input, context)?;
        row.into_iter().for_each(|row| report(Found::Pair(blanks(input), row)));
        Ok(rest)
    })?;
    let ignored = Some(&header.ignored).filter(|names| !names.is_empty());
    let ignored = ignored.map(|names| format!("ignored the columns: {}", names.join(", ")));
    Ok(ignored.into_iter().chain(first_minus.map(|at| minus_note(text, at))).collect())
}

fn minus_note(text: &str, at: &str) -> String {
    let line = Excerpt::new(text, text.offset(at)).line;
    format!("read the dash that opens line {line} as a minus, and not as a bullet")
}

fn list<'a>(
    text: &'a str,
    input: &'a str,
    order: Order,
    context: &mut Context,
    mut report: impl FnMut(Found<'a>),
) -> Read<'a, Vec<String>> {
    let dashes =
        filled_lines(input).try_fold(0, |count, line| markup::after_dash(line).map(|_| count + 1));
    let has_bullets = dashes.is_some_and(|count: usize| count >= 2);
    let (mut columns, mut first_minus, mut open_lists) = (Columns::new(order), None, 0);
    let mut rows = 0;
    each_line(input, false, |input| {
        if let Some((rest, pair)) = columns.plain_line(input) {
            report(Found::Words(blanks(input), pair));
            return Ok(rest);
        }
        if let Some((rest, condition)) = sequence::plain_line(input, context.variable) {
            report(Found::Written {
                at: blanks(&input[..input.len() - rest.len()]),
                is_alone: true,
                condition,
            });
            return Ok(rest);
        }
        let (whole, rest) = input.split_at(content(input).len());
        if markup::is_decoration(whole) || is_heading(whole, rest) {
            rows = 0;
            return Ok(rest);
        }
        let line = markup::unquoted(whole);
        let bulleted = markup::after_dash(line).filter(|_| has_bullets);
        let line = markup::unmarked(bulleted.unwrap_or(line))?;
        rows += usize::from(line.starts_with('|'));
        let line =
            markup::unnumbered(line, rows).filter(|row| sequence::is_meant(row)).unwrap_or(line);
        first_minus = first_minus.or(markup::after_dash(line).filter(|_| !has_bullets));
        let read =
            if sequence::is_meant(line) || (markup::is_empty(line) && !line.contains([';', '.'])) {
                let written =
                    |at, is_alone, condition| report(Found::Written { at, is_alone, condition });
                Reader::new(line, context).line(&mut open_lists, written)
            } else {
                columns
                    .line(line, context)
                    .map(|pair| pair.into_iter().for_each(|pair| report(Found::Pair(line, pair))))
            };
        match read {
            Err(_) if markup::has_two_lists(line) => invalid(
                line,
                "two lists are not read, because tools disagree on whether the residues or the moduli come \
                 first; write each congruence as `2 mod 3`",
            ),
            read => read.map(|()| rest),
        }
    })?;
    let bullets = "read the dash that opens every line as a bullet; for a minus, write `-x`";
    Ok([
        has_bullets.then(|| bullets.into()),
        first_minus.map(|at| minus_note(text, at)),
        columns.note(),
    ]
    .into_iter()
    .flatten()
    .collect())
}

/// Whether the line is the header of a Markdown table of conditions: words, above a rule.
fn is_heading(line: &str, rest: &str) -> bool {
    line.contains('|')
        && !line.contains(|c: char| c.is_ascii_digit())
        && rest.lines().nth(1).is_some_and(markup::is_rule)
}
