//! Modules as one block of pasted code, and that block found again in a user's file.
//!
//! Its last line has a checksum of the rest, which tells whether it was edited.

use super::modules::Module;
use crate::files::rust_source::code_only;
use crate::parse::ParseError;
use itertools::Itertools;
use nom::Offset;
use std::ops::Range;

const LAST_LINE: &str = "} // sunzi ";

/// Whether the comments are pasted too. A judge counts their bytes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Comments {
    Kept,
    Dropped,
}

/// The modules inside one called `parent`, under its attributes.
pub(crate) fn with_attributes(parent: &str, modules: &[&Module], comments: Comments) -> String {
    format!("#[allow(dead_code)]\n#[rustfmt::skip]\n{}", render(parent, modules, comments))
}

pub(crate) fn render(parent: &str, modules: &[&Module], comments: Comments) -> String {
    let module = |module: &&Module| {
        format!("pub mod {} {{\n{}\n}}\n", module.name, pasted(module.source, comments))
    };
    let code = format!("mod {parent} {{\n{}", modules.iter().map(module).join("\n"));
    format!("{code}{LAST_LINE}{}\n", checksum(&code))
}

/// Without the comments, the attributes that only matter across crates go too.
fn pasted(source: &str, comments: Comments) -> String {
    let is_dropped = |line: &&str| {
        let starts = ["//", "#[doc", "#[non_exhaustive]", "#[inline]"];
        comments == Comments::Dropped && starts.iter().any(|s| line.trim_start().starts_with(s))
    };
    let with_tabs = |line: &str| {
        let code = line.trim_start();
        "\t".repeat((line.len() - code.len()) / 4) + &with_paths_to_macros(code, source)
    };
    let kept = source.lines().filter(|line| !is_dropped(line));
    kept.skip_while(|line| line.is_empty()).map(with_tabs).join("\n")
}

/// Writes `std::vec!` for `vec!`, and so on, because a user's own macro of that name would replace it.
fn with_paths_to_macros(line: &str, source: &str) -> String {
    let mut line = line.to_owned();
    let bangs = line.rmatch_indices('!').map(|(at, _)| at).collect_vec();
    for bang in bangs {
        let before = line[..bang].trim_end_matches(|c: char| c.is_ascii_lowercase() || c == '_');
        let name = &line[before.len()..bang];
        let is_a_call =
            !name.is_empty() && line[bang + 1..].trim_start().starts_with(['(', '[', '{']);
        if is_a_call && !before.contains("//") && !source.contains(&format!("macro_rules! {name} "))
        {
            line.insert_str(before.len(), "std::");
        }
    }
    line
}

/// FNV-1a. It passes over blanks, which editors change by themselves.
fn checksum(code: &str) -> String {
    let bytes = code.bytes().filter(|byte| !byte.is_ascii_whitespace());
    let step = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    format!("{:08x}", bytes.fold(0x811c_9dc5, step))
}

/// A block as it stands in a file.
pub(crate) struct Block<'a> {
    /// The bytes from its `mod` to the end of its checksum.
    pub(crate) place: Range<usize>,
    pub(crate) modules: Vec<&'a str>,
    pub(crate) comments: Comments,
}

/// The file's block, if it has one. One in a comment or a string does not count.
pub(crate) fn find(file: &str) -> Result<Option<Block<'_>>, ParseError> {
    let opens_one = |line: &&str| {
        let words = line.split_whitespace().skip_while(|word| word.starts_with("pub"));
        matches!(words.take(2).collect_vec()[..], ["mod", "sunzi" | "sunzi;" | "sunzi_modules"])
    };
    let live = code_only(file);
    let mut starts = live.lines().filter(opens_one).map(|line| live.offset(line.trim_start()));
    let Some(start) = starts.next() else { return Ok(None) };
    if let Some(second) = starts.next() {
        return Err(ParseError::at(file, second, "a second `mod sunzi`; remove one of them"));
    }
    let edited = || {
        let cause = "this block was edited, or is not from `sunzi snippet` of this version; \
                     nothing was changed. Remove it, and ask for all its modules again";
        ParseError::at(file, start, cause)
    };
    let (code, rest) = file[start..].split_once(LAST_LINE).ok_or_else(edited)?;
    let is_whole = code.starts_with("mod sunzi {");
    let after = rest.strip_prefix(&checksum(code)).filter(|_| is_whole).ok_or_else(edited)?;
    let modules =
        code.lines().filter_map(|line| line.trim().strip_prefix("pub mod ")?.strip_suffix(" {"));
    Ok(Some(Block {
        place: start..file.len() - after.len(),
        modules: modules.collect(),
        comments: if code.contains("//!") { Comments::Kept } else { Comments::Dropped },
    }))
}

/// The code with the line endings of the file that it joins.
pub(crate) fn with_endings_of(file: &str, code: &str) -> String {
    if file.contains("\r\n") { code.replace('\n', "\r\n") } else { code.to_owned() }
}

/// The code as it is added to the end of a file, after a blank line.
pub(crate) fn appendix_to(file: &str, code: &str) -> String {
    let gap = match file.chars().last() {
        None => "",
        Some('\n') => "\n",
        Some(_) => "\n\n",
    };
    with_endings_of(file, &format!("{gap}{code}"))
}
