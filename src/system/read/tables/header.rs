//! Congruences as the rows of a table, under a header that names its columns.

use super::cells::{Separator, cells};
use super::pair::pair;
use crate::parse::escape;
use crate::system::condition::Linear;
use crate::system::read::context::Context;
use crate::system::read::expressions::sequence::has_a_congruence_sign;
use crate::system::read::markup::{
    after_end_of_line, content, heads_row_numbers, is_count, is_decoration,
};
use crate::system::read::refusal::{Read, invalid};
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
    /// How many there are, up to the last that has a name.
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

/// The header, if the text has one, and the rows after it; else the whole text.
pub(crate) fn find(text: &str) -> Read<'_, (&str, Option<Header<'_>>)> {
    let starts = || {
        let starts = std::iter::successors(Some(text), |rest| Some(rest.split_once('\n')?.1));
        let has_words = |start: &&str| {
            content(start).contains(char::is_alphanumeric) || heads_row_numbers(start)
        };
        starts.filter(has_words).take(HEADER_LINES)
    };
    let separators = ['|', '\t', ';', ',', ' '].map(Separator::Only);
    for ((index, start), separator) in starts().enumerate().cartesian_product(separators) {
        // A LaTeX comment after a congruence may well speak of a remainder and a modulus.
        if content(start).split_once('%').is_some_and(|(before, _)| {
            has_a_congruence_sign(before) && before.contains(char::is_numeric)
        }) {
            continue;
        }
        let Ok((rest, names)) = cells(start, separator) else { continue };
        let find = |words| names.iter().positions(|name| is_one_of(words, name)).collect_vec();
        let (residue, modulus) = match (&find(&RESIDUE)[..], &find(&MODULUS)[..]) {
            ([], _) | (_, []) => continue,
            (&[residue], &[modulus]) => (residue, modulus),
            _ => return invalid(start, "a header names one residue and one modulus column"),
        };
        let named = names.iter().positions(|name| !name.is_empty()).collect_vec();
        let others = named.iter().filter(|column| ![residue, modulus].contains(column));
        let shown = |&column: &usize| escape(&names[column].chars().take(30).collect::<String>());
        let (columns, ignored) = (named[named.len() - 1] + 1, others.map(shown).take(10).collect());
        let header = Header { separator, residue, modulus, columns, ignored, count: None };
        let mut above = starts()
            .take(index)
            .map(content)
            .filter(|row| !is_decoration(row) && !header.is_title(row))
            .peekable();
        let count = above.next_if(|row| is_count(row));
        if let Some(row) = above.next() {
            return invalid(row, "this looks like data, but stands above the header");
        }
        return Ok((after_end_of_line(rest)?, Some(Header { count, ..header })));
    }
    Ok((text, None))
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
    ) -> Read<'a, (&'a str, Option<Linear>)> {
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
