//! The lines of a text: a table under a header, a judge's count and its pairs, or a list.

use super::context::{Context, Hint};
use super::expressions::Reader;
use super::expressions::sequence::{self, Written};
use super::markup::{self, after_end_of_line, content, labels};
use super::tables::bare::{self, Columns, Order};
use super::tables::header::{self, Header};
use super::tables::pair::Pair;
use super::tokens::causes;
use crate::crt::Congruence;
use crate::parse::{Excerpt, blanks};
use crate::system::refusal::{Read, Refusal, invalid};
use nom::Offset;

/// A condition, and the text from where it starts.
pub(crate) enum Found<'a> {
    /// A bare pair, or a table's row.
    Pair(&'a str, Pair<'a>),
    /// A plain line whose numbers fit 64 bits, which spares long inputs the big arithmetic. It has
    /// the residue as it was written, unless it is a bare pair.
    Words {
        at: &'a str,
        written: Option<u64>,
        congruence: Congruence,
    },
    Written(Written<'a>),
}

/// Reports each condition, and returns the notes on how the text was read.
pub(crate) fn read<'a>(
    text: &'a str,
    order: Order,
    context: &mut Context,
    mut report: impl FnMut(Found<'a>),
) -> Read<'a, Vec<String>> {
    let (mut input, header) = header::find(text)?;
    let mut count = header.as_ref().and_then(|header| header.count);
    if count.is_none()
        && let Some(first) = leading_count(input)
    {
        count = Some(first);
        input = after_end_of_line(&input[input.offset(first) + first.len()..])?;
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

/// The first line, if it is a lone number above others.
fn leading_count(input: &str) -> Option<&str> {
    let mut lines = filled_lines(input);
    lines.next().filter(|first| markup::is_count(first) && lines.next().is_some())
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
    let evident = bare::evident_order(filled_lines(pairs), context)?;
    context.take_reading();
    let order = match evident {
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

/// Calls `line` with the input from the start of each line on, and goes on from the end that it
/// returns.
fn each_line<'a>(
    mut input: &'a str,
    is_data_behind_a_hash: fn(&str) -> bool,
    mut line: impl FnMut(&'a str) -> Read<'a, &'a str>,
) -> Read<'a, ()> {
    let blank_ending = input.len() - input.trim_end().len();
    while input.len() > blank_ending {
        if is_data_behind_a_hash(input) {
            return invalid(
                input,
                "a row, or a spreadsheet's error value? To make it a comment, write `# `",
            );
        }
        input = after_end_of_line(line(input)?)?;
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
    each_line(input, markup::is_row_behind_a_hash, |input| {
        if !input.starts_with(char::is_alphanumeric) && markup::is_decoration(content(input)) {
            return Ok(&input[content(input).len()..]);
        }
        first_minus = first_minus.or(markup::after_dash(input));
        let (rest, row) = header.row(input, context)?;
        if let Some(pair) = row {
            report(Found::Pair(blanks(input), pair));
        }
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
    let columns = Columns::new(order);
    let mut list =
        List { columns, has_bullets, first_minus: None, number: None, brackets: 0, rows: 0 };
    // The conditions in each run of lines between blank ones.
    let mut blocks = vec![0_usize];
    each_line(input, markup::is_pair_behind_a_hash, |input| {
        let (mut found, is_blank) = (0, blanks(input).starts_with('\n'));
        let rest = list.line(input, context, &mut |condition| {
            found += 1;
            report(condition)
        })?;
        match blocks.last_mut() {
            Some(count) if !is_blank || *count == 0 => *count += found,
            _ => blocks.push(0),
        }
        Ok(rest)
    })?;
    blocks.retain(|&count| count > 0);
    let are_several = blocks.len() > 1 && blocks.iter().any(|&count| count > 1);
    let joined = are_several.then(|| {
        format!("joined {} blocks, which blank lines divide, into one system", blocks.len())
    });
    let bullets = "read the dash that opens every line as a bullet; for a minus, write `-x`";
    let minus = list.first_minus.map(|at| minus_note(text, at));
    Ok([has_bullets.then(|| bullets.into()), minus, list.columns.note(), joined]
        .into_iter()
        .flatten()
        .collect())
}

/// What one line of a list needs to know of the others.
struct List<'a> {
    columns: Columns,
    has_bullets: bool,
    /// The first dash that opens a line and is no bullet.
    first_minus: Option<&'a str>,
    /// The number of the last line that opened like `1 - …`.
    number: Option<u16>,
    /// How many brackets are open around conditions.
    brackets: usize,
    /// How many rows the Markdown table has had so far.
    rows: usize,
}

impl<'a> List<'a> {
    /// Reads the line at the start of the input, and returns the input from its end.
    fn line(
        &mut self,
        input: &'a str,
        context: &mut Context,
        report: &mut impl FnMut(Found<'a>),
    ) -> Read<'a, &'a str> {
        if let Some((rest, congruence)) = self.columns.plain_line(input) {
            report(Found::Words { at: blanks(input), written: None, congruence });
            return Ok(rest);
        }
        if let Some((rest, residue, congruence)) = sequence::plain_line(input, context.variable) {
            report(Found::Words { at: blanks(input), written: Some(residue), congruence });
            return Ok(rest);
        }
        markup::refuse_an_entity(input)?;
        let (whole, rest) = input.split_at(content(input).len());
        if let Some(cells) = bare::two_plain_numbers(whole) {
            report(Found::Pair(whole, self.columns.pair(cells, context)?));
            return Ok(rest);
        }
        if markup::is_decoration(whole) || is_heading(whole, rest) {
            self.rows = 0;
            return Ok(rest);
        }
        let line = self.without_markup(whole, context)?;
        let variable = context.variable;
        self.content(line, context, report).map_err(|refusal| truer(refusal, line, variable))?;
        Ok(rest)
    }

    fn without_markup(&mut self, whole: &'a str, context: &mut Context) -> Read<'a, &'a str> {
        let line = markup::unquoted(whole);
        let bulleted = markup::after_dash(line).filter(|_| self.has_bullets);
        let mut line = markup::unmarked(bulleted.unwrap_or(line), context)?;
        self.rows += usize::from(line.starts_with('|'));
        if let Some(row) = labels::unnumbered(line, self.rows).filter(|row| sequence::is_meant(row))
        {
            context.drop_label(&line[1..], row);
            line = row;
        }
        if let Some(number) = labels::number_before_a_dash(line)
            && let Some(last) = self.number.replace(number)
            && last.checked_add(1) == Some(number)
        {
            let hint =
                || format!("read `{last} -` and `{number} -` as arithmetic, and not as labels");
            context.hint(Hint::Numbering, hint);
        }
        self.first_minus =
            self.first_minus.or(markup::after_dash(line).filter(|_| !self.has_bullets));
        Ok(line)
    }

    fn content(
        &mut self,
        line: &'a str,
        context: &mut Context,
        report: &mut impl FnMut(Found<'a>),
    ) -> Read<'a, ()> {
        if sequence::is_meant(line) || (markup::is_empty(line) && !line.contains([';', '.'])) {
            let report = |written| report(Found::Written(written));
            return Reader::new(line, context).line(&mut self.brackets, report);
        }
        if let Some(pair) = self.columns.line(line, context)? {
            report(Found::Pair(line, pair));
        }
        Ok(())
    }
}

/// Replaces the refusal with a clearer one if the whole line shows the cause, such as a function call.
fn truer<'a>(refusal: Refusal<'a>, line: &'a str, variable: Option<char>) -> Refusal<'a> {
    if matches!(refusal, Refusal::Meaningless(..) | Refusal::Limit(..)) {
        return refusal;
    } else if markup::has_two_lists(line) {
        let why = "two lists are not read, because tools disagree on whether the residues or the moduli \
                   come first; write each congruence as `2 mod 3`";
        return Refusal::Invalid(line, why.into());
    }
    if let Some(why) = causes::parameter(line) {
        return Refusal::Invalid(line, why.into());
    }
    match causes::function(line, variable) {
        Some((name, why)) if name.as_ptr() <= refusal.place().as_ptr() => {
            Refusal::Invalid(name, why.into())
        }
        _ => refusal,
    }
}

/// Whether the line is the header of a Markdown table of conditions: words, above a rule.
fn is_heading(line: &str, rest: &str) -> bool {
    line.contains('|')
        && !line.contains(|c: char| c.is_ascii_digit())
        && rest.lines().nth(1).is_some_and(markup::is_rule)
}
