//! The `days!` list in a repository's src/lib.rs: reading it and adding to it, however it is laid out.

use crate::{date::Date, files::rust_source::code_only};
use nom::Offset;
use std::ops::Range;

/// What the list says. Places are byte offsets in the file.
#[derive(Default)]
pub(crate) struct Listing {
    /// The file, with spaces in place of its comments.
    code: String,
    /// Where the list is, from the macro's name to its closing bracket.
    pub(crate) span: Range<usize>,
    /// Where the year of `cargo_aoc = YEAR;` is, and where that statement ends.
    chosen: Option<(Range<usize>, usize)>,
    pub(crate) entries: Vec<Entry>,
}

/// An entry such as `2025: y2025::day01`.
pub(crate) struct Entry {
    pub(crate) date: Date,
    pub(crate) year_module: String,
    pub(crate) day_module: String,
    end: usize,
}

impl Listing {
    /// Where the line starts that calls the macro.
    pub(crate) fn start_in(text: &str) -> Option<usize> {
        let calls_it = |line: &&str| {
            let line = line.trim_start_matches([' ', '\t', ':', '\u{FEFF}']);
            line.starts_with("sunzi::days!") || line.starts_with("days!") && text.contains("sunzi")
        };
        text.lines().find(calls_it).map(|line| text.offset(line))
    }

    /// Passes over what it does not understand, which the compiler will report.
    pub(crate) fn of(text: &str) -> Self {
        let code = code_only(text);
        let Some(start) = Self::start_in(&code) else { return Self::default() };
        let end = code[start..].find(['}', ')', ']']).map_or(code.len(), |end| start + end);
        let (statement, entries) = code[start..end].split_once(';').unwrap_or(("", ""));
        let chosen = statement.split_once("cargo_aoc").and_then(|(_, rest)| {
            let year = rest.trim().strip_prefix('=')?.trim();
            Some((code.offset(year)..code.offset(year) + year.len(), code.offset(entries)))
        });
        let entries = entries.split(',').filter_map(|entry| Entry::of(&code, entry)).collect();
        Self { span: start..end, chosen, entries, code }
    }

    pub(crate) fn cargo_aoc_year(&self) -> Option<u16> {
        self.code[self.chosen.clone()?.0].parse().ok()
    }

    /// The file with this day listed in order, and with `cargo_aoc` set to its year.
    pub(crate) fn with_day(text: &str, date: Date) -> Result<String, String> {
        let (listing, Date { year, day }) = (Self::of(text), date);
        let (chosen, first) =
            listing.chosen.clone().ok_or("has no `cargo_aoc = YEAR;` in its `days!` list")?;
        let mut text = text.to_owned();
        // The edits go from the back, so that each leaves the offsets of the next as they are.
        if listing.entries.iter().all(|entry| entry.date != date) {
            let earlier = listing.entries.iter().rfind(|entry| entry.date < date);
            let comma = earlier.and_then(|entry| listing.past_the_comma(entry.end));
            let after = comma.or(earlier.map(|entry| entry.end)).unwrap_or(first);
            let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
            let entry = format!("{line_end}    {year}: y{year}::day{day:02},");
            text.insert_str(listing.past_the_comments(after), &entry);
            if earlier.is_some() && comma.is_none() {
                text.insert(after, ',');
            }
        }
        text.replace_range(chosen, &year.to_string());
        Ok(text)
    }

    fn past_the_comma(&self, at: usize) -> Option<usize> {
        self.code[at..].trim_start().strip_prefix(',').map(|rest| self.code.offset(rest))
    }

    /// The end of the line if no code follows on it, so that a comment stays with its entry.
    fn past_the_comments(&self, at: usize) -> usize {
        let rest = self.code[at..].lines().next().unwrap_or("");
        if rest.trim().is_empty() { at + rest.len() } else { at }
    }
}

impl Entry {
    fn of(code: &str, entry: &str) -> Option<Self> {
        let (year, path) = entry.split_once(':')?;
        let (year_module, day_module) = path.split_once("::")?;
        let day = day_module.trim().strip_prefix("day")?.parse().ok()?;
        Some(Self {
            date: Date { year: year.trim().parse().ok()?, day },
            year_module: year_module.trim().to_owned(),
            day_module: day_module.trim().to_owned(),
            end: code.offset(entry) + entry.trim_end().len(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `+` stands for the new entry, 2020 day 5, and `A` and `Z` for an earlier and a later one.
    #[rstest::rstest]
    #[case::the_first("\n}", "+\n}")]
    #[case::between("\nA,\nZ,\n}", "\nA,+\nZ,\n}")]
    #[case::before_all("\nZ\n}", "+\nZ\n}")]
    #[case::no_last_comma("\nA\n}", "\nA,+\n}")]
    #[case::no_comma_before_a_comment("\nA // slow, é }\n}", "\nA, // slow, é }+\n}")]
    #[case::all_on_one_line(" A, Z }", " A,+ Z }")]
    #[case::one_line_and_no_comma(" A }", " A,+ }")]
    #[case::a_comma_on_the_next_line("\nA\n, Z }", "\nA\n,+ Z }")]
    #[case::a_comment_of_two_lines("\nA, /* Z, /* */\n */\n}", "\nA, /* Z, /* */\n */+\n}")]
    #[case::there_already("+\n}", "+\n}")]
    fn a_day_is_listed_in_order(
        #[case] before: &str,
        #[case] after: &str,
        #[values("\n", "\r\n")] line_end: &str,
    ) {
        let file = |year: u16, list: &str| {
            let list = list.replace('A', "2019: y2019::day09").replace('Z', "2020: y2020::day10");
            let list = list.replace('+', "\n    2020: y2020::day05,");
            format!("// Days.\nsunzi::days! {{ cargo_aoc={year};{list}\n").replace('\n', line_end)
        };
        let added = Listing::with_day(&file(2019, before), Date { year: 2020, day: 5 });
        assert_eq!(added, Ok(file(2020, after)));
    }
}
