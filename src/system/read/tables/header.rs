//! Congruences as the rows of a table, under a header that names its columns.

use super::cells::{Separator, cells};
use super::pair::{Pair, pair};
use crate::big::brief::clipped;
use crate::parse::escape;
use crate::system::read::context::Context;
use crate::system::read::expressions::sequence::has_a_congruence_sign;
use crate::system::read::markup::{
    after_end_of_line, content, heads_row_numbers, is_count, is_decoration,
};
use crate::system::refusal::{Read, invalid};
use itertools::Itertools;

/// How many lines are searched for a header.
const HEADER_LINES: usize = 50;
const RESIDUE: [&str; 4] = ["residue", "residues", "remainder", "remainders"];
const MODULUS: [&str; 4] = ["modulus", "moduli", "mod", "modulo"];
/// What a spreadsheet's last row is called when it adds up the others.
const TOTALS: [&str; 5] = ["total", "totals", "grand total", "subtotal", "sum"];

/// The first row of a table, which says what the others hold.
pub(crate) struct Header<'a> {
    separator: Separator,
    residue: usize,
    modulus: usize,
    /// The number of columns, up to the last one that has a name.
    columns: usize,
    pub(crate) ignored: Vec<String>,
    /// The number of rows, if a judge's count stands above.
    pub(crate) count: Option<&'a str>,
}

fn is_one_of(words: &[&str], cell: &str) -> bool {
    // Markdown may set it in bold, or as code.
    let cell = cell.trim_matches(['*', '`']);
    words.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

fn is_integer(cell: &str) -> bool {
    cell.strip_prefix(['-', '+']).map_or(cell, str::trim_start).parse::<crate::big::UBig>().is_ok()
}

/// Returns the text after the header, and the header. If there is none, it returns the whole text.
pub(crate) fn find(text: &str) -> Read<'_, (&str, Option<Header<'_>>)> {
    for (index, line) in first_lines(text).enumerate() {
        if let Some((rest, header)) = Header::of(line)? {
            let count = header.count_among(first_lines(text).take(index))?;
            return Ok((after_end_of_line(rest)?, Some(Header { count, ..header })));
        }
    }
    Ok((text, None))
}

/// The text from the start of each line that may be the header.
fn first_lines(text: &str) -> impl Iterator<Item = &str> {
    let starts = std::iter::successors(Some(text), |rest| Some(rest.split_once('\n')?.1));
    let has_words =
        |start: &&str| content(start).contains(char::is_alphanumeric) || heads_row_numbers(start);
    starts.filter(has_words).take(HEADER_LINES)
}

/// A LaTeX comment after a congruence may well speak of a remainder and a modulus.
fn is_a_commented_congruence(line: &str) -> bool {
    let Some((before, _)) = content(line).split_once('%') else { return false };
    has_a_congruence_sign(before) && before.contains(char::is_numeric)
}

impl<'a> Header<'a> {
    /// The header that this line is, with any separator, and the text from its end.
    fn of(line: &'a str) -> Read<'a, Option<(&'a str, Self)>> {
        // A line of numbers may be very long, and need not be cut into cells to see that it names
        // nothing.
        let may_have_a_name = content(line).bytes().any(|byte| byte >= b'A' || byte == b'"');
        if !(may_have_a_name || heads_row_numbers(line)) || is_a_commented_congruence(line) {
            return Ok(None);
        }
        for separator in ['|', '\t', ';', ',', ' '].map(Separator::Only) {
            let Ok((rest, names)) = cells(line, separator) else { continue };
            let find = |words| names.iter().positions(|name| is_one_of(words, name)).collect_vec();
            match (&find(&RESIDUE)[..], &find(&MODULUS)[..]) {
                ([], _) | (_, []) => {}
                (&[residue], &[modulus]) => {
                    return Ok(Some((rest, Self::new(separator, &names, residue, modulus))));
                }
                _ => return invalid(line, "a header names one residue and one modulus column"),
            }
        }
        Ok(None)
    }

    fn new(separator: Separator, names: &[&str], residue: usize, modulus: usize) -> Self {
        let named = names.iter().positions(|name| !name.is_empty()).collect_vec();
        let others = named.iter().filter(|column| ![residue, modulus].contains(column));
        let ignored = others.map(|&column| escape(&clipped(names[column], 30))).take(10).collect();
        Self {
            separator,
            residue,
            modulus,
            columns: named[named.len() - 1] + 1,
            ignored,
            count: None,
        }
    }

    /// Only titles may stand above a header, and a judge's count, which is returned.
    fn count_among(&self, above: impl Iterator<Item = &'a str>) -> Read<'a, Option<&'a str>> {
        let mut data =
            above.map(content).filter(|row| !is_decoration(row) && !self.is_title(row)).peekable();
        let count = data.next_if(|row| is_count(row));
        match data.next() {
            Some(row) => invalid(row, "this looks like data, but stands above the header"),
            None => Ok(count),
        }
    }
}

impl Header<'_> {
    /// Whether a line above this header is words, and no congruence or row, even a mistyped one.
    fn is_title(&self, line: &str) -> bool {
        let runs = |test: fn(char) -> bool| line.split(move |c| !test(c)).filter(|r| !r.is_empty());
        let numbers = runs(|c| c.is_ascii_digit()).count();
        let has_word = runs(char::is_alphabetic).any(|word| word.chars().count() >= 4);
        let leads = line.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '-');
        let is_equation = has_a_congruence_sign(line) && (numbers >= 2 || leads);
        // Between spaces, a number is as likely to be part of a sentence.
        let needed = if self.separator == Separator::Only(' ') { 2 } else { 1 };
        let cells = cells(line, self.separator).map_or(Vec::new(), |(_, cells)| cells);
        let is_number = |&&column: &&usize| cells.get(column).is_some_and(|cell| is_integer(cell));
        let is_row = [self.residue, self.modulus].iter().filter(is_number).count() >= needed;
        numbers == 0 || (has_word && !is_equation && !is_row)
    }

    /// The row's congruence, unless the row is empty.
    pub(crate) fn row<'a>(
        &self,
        input: &'a str,
        context: &mut Context,
    ) -> Read<'a, (&'a str, Option<Pair<'a>>)> {
        let (rest, cells) = cells(input, self.separator)?;
        if cells.iter().all(|cell| cell.is_empty()) {
            return Ok((rest, None));
        }
        if let Some(extra) = cells.iter().skip(self.columns).find(|cell| !cell.is_empty()) {
            return invalid(extra, "more cells than the header has; does a number have a comma?");
        }
        if let Some(label) = cells.iter().find(|c| is_one_of(&TOTALS, c.trim_end_matches(':'))) {
            return invalid(label, "a row of totals is no congruence; remove it");
        }
        let cell = |column: usize| cells.get(column).copied().unwrap_or(&rest[..0]);
        Ok((rest, Some(pair(cell(self.residue), cell(self.modulus), context)?)))
    }
}
