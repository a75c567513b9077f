//! A page as text for a terminal.

use super::html::{BREAK, Block, Kind, Span};
use super::page::Page;
use crate::parse::escape;
use clap::builder::styling::Style;
use itertools::Itertools;

const WIDTH: usize = 80;

impl Page {
    /// One part, or all. What the page emphasises is in bold. No control character of the page's own is passed on.
    pub(crate) fn to_text(&self, only: Option<usize>) -> String {
        let (mut text, mut last, mut part) = (String::new(), None, None);
        for block in self.worth_reading() {
            // An answer belongs to the part before it.
            part = block.article.or(part);
            if only.is_some() && only != part {
                continue;
            }
            if last.is_some_and(|last| (last, block.kind) != (Kind::Item, Kind::Item)) {
                text += "\n";
            }
            text += &match block.kind {
                Kind::Heading | Kind::Paragraph => wrapped(block, "", ""),
                Kind::Item => wrapped(block, "  - ", "    "),
                Kind::Preformatted => {
                    let lines = block.spans.iter().map(|span| {
                        span.text
                            .replace(BREAK, "\n")
                            .split('\n')
                            .map(|it| styled(span, it))
                            .join("\n")
                    });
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
    let spans = block.spans.iter().map(|span| {
        let line =
            |line: &str| line.split([' ', '\n', '\t']).map(|word| styled(span, word)).join(" ");
        span.text.split(BREAK).map(line).join("\n")
    });
    let text = spans.collect::<String>().split(' ').filter(|word| !word.is_empty()).join(" ");
    let options =
        textwrap::Options::new(WIDTH).initial_indent(first_indent).subsequent_indent(indent);
    // A piece of code that is broken would read as another.
    textwrap::fill(
        &text,
        options.break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation),
    ) + "\n"
}
