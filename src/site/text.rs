//! A page as text for a terminal.

use super::html::{Block, Kind, Span};
use super::page::Page;
use crate::parse::escape;
use clap::builder::styling::Style;
use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

const WIDTH: usize = 80;

impl Page {
    /// What the page emphasises is in bold. No control character of the page's own is passed on.
    pub(crate) fn to_text(&self) -> String {
        let (mut text, mut last) = (String::new(), None);
        for block in self.worth_reading() {
            if last.is_some_and(|last| (last, block.kind) != (Kind::Item, Kind::Item)) {
                text += "\n";
            }
            text += &match block.kind {
                Kind::Heading | Kind::Paragraph => wrapped(block, "", ""),
                Kind::Item => wrapped(block, "  - ", "    "),
                Kind::Preformatted => {
                    let lines = block
                        .spans
                        .iter()
                        .map(|span| span.text.split('\n').map(|it| styled(span, it)).join("\n"));
                    lines.collect::<String>().lines().map(|line| format!("    {line}\n")).collect()
                }
            };
            last = Some(block.kind);
        }
        text
    }
}

fn styled(span: &Span, piece: &str) -> String {
    let style =
        if span.is_emphasised && !piece.is_empty() { Style::new().bold() } else { Style::new() };
    format!("{style}{}{style:#}", escape(piece))
}

fn wrapped(block: &Block, first_indent: &str, indent: &str) -> String {
    // Each word with its width. A word may lie in several spans.
    let mut words = vec![(String::new(), 0)];
    for span in &block.spans {
        for (index, piece) in span.text.split([' ', '\n', '\t']).enumerate() {
            match words.last_mut() {
                Some((word, width)) if index == 0 => {
                    *word += &styled(span, piece);
                    *width += piece.width();
                }
                _ => words.push((styled(span, piece), piece.width())),
            }
        }
    }
    let (mut text, mut used) = (first_indent.to_owned(), 0);
    for (word, width) in words.into_iter().filter(|(word, _)| !word.is_empty()) {
        if used > 0 && indent.len() + used + 1 + width > WIDTH {
            text += &format!("\n{indent}");
            used = 0;
        } else if used > 0 {
            text += " ";
            used += 1;
        }
        text += &word;
        used += width;
    }
    text + "\n"
}
