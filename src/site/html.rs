//! The little that we need of a page's HTML: the blocks of text in its `main`.

use html5gum::{DefaultEmitter, Token, Tokenizer};
use itertools::Itertools;

#[derive(Default)]
pub(super) struct Document {
    pub(super) blocks: Vec<Block>,
    /// The names and values of the `input` tags.
    pub(super) fields: Vec<(String, String)>,
    pub(super) links: Vec<String>,
    /// Whether the end tag of `main` has come.
    pub(super) is_whole: bool,
}

pub(super) struct Block {
    pub(super) kind: Kind,
    /// The number of the `article` that holds it, from 1.
    pub(super) article: Option<usize>,
    pub(super) spans: Vec<Span>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Kind {
    Heading,
    #[default]
    Paragraph,
    Item,
    Preformatted,
}

/// A run of text in one style.
pub(super) struct Span {
    pub(super) text: String,
    pub(super) is_code: bool,
    pub(super) is_emphasised: bool,
}

impl Block {
    pub(super) fn text(&self) -> String {
        self.spans.iter().map(|span| span.text.replace(BREAK, "\n")).collect()
    }

    /// The text with single blanks and plain apostrophes, for looking up a phrase.
    pub(super) fn words(&self) -> String {
        self.text().replace('’', "'").split_whitespace().join(" ")
    }
}

/// Where in the page the next text stands.
#[derive(Default)]
struct Reader {
    document: Document,
    /// The tags that are open, of those that matter.
    open: Vec<String>,
    articles: usize,
    starts_a_block: bool,
}

/// A `br`. In a paragraph, a mere line feed is a blank.
pub(super) const BREAK: &str = "\u{2028}";

const BLOCKS: [&str; 7] = ["main", "article", "h2", "p", "ul", "li", "pre"];
const STYLES: [&str; 4] = ["code", "em", "script", "style"];

impl Document {
    pub(super) fn of(html: &str) -> Self {
        let (mut emitter, mut reader) = (DefaultEmitter::default(), Reader::default());
        emitter.naively_switch_states(true);
        let string = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        for Ok(token) in Tokenizer::new_with_emitter(html, emitter) {
            match token {
                Token::StartTag(tag) => {
                    let attribute =
                        |name: &str| tag.attributes.get(name.as_bytes()).map(|value| string(value));
                    reader.document.links.extend(attribute("href"));
                    reader.document.fields.extend(attribute("name").zip(attribute("value")));
                    reader.start(string(&tag.name));
                }
                Token::EndTag(tag) => reader.end(&string(&tag.name)),
                Token::String(text) => reader.add(&string(&text)),
                _ => {}
            }
        }
        reader.document
    }
}

impl Reader {
    fn is_in(&self, name: &str) -> bool {
        self.open.iter().any(|open| open == name)
    }

    fn start(&mut self, name: String) {
        self.articles += usize::from(name == "article");
        self.starts_a_block |= BLOCKS.contains(&&*name);
        if name == "br" {
            self.add(BREAK);
        }
        // No real page nests so deep, and the bound keeps each look at the list short.
        if (BLOCKS.contains(&&*name) || STYLES.contains(&&*name)) && self.open.len() < 100 {
            self.open.push(name);
        }
    }

    /// An end tag also closes whatever was left open inside it.
    fn end(&mut self, name: &str) {
        self.document.is_whole |= name == "main";
        self.starts_a_block |= BLOCKS.contains(&name);
        if let Some(at) = self.open.iter().rposition(|open| open == name) {
            self.open.truncate(at);
        }
    }

    fn add(&mut self, text: &str) {
        let kinds = [("pre", Kind::Preformatted), ("h2", Kind::Heading), ("li", Kind::Item)];
        let kind = kinds
            .into_iter()
            .find(|(name, _)| self.is_in(name))
            .map(|(_, kind)| kind)
            .unwrap_or_default();
        let is_between_blocks =
            self.starts_a_block && kind != Kind::Preformatted && text.trim().is_empty();
        if !self.is_in("main") || self.is_in("script") || self.is_in("style") || is_between_blocks {
            return;
        }
        let (is_code, is_emphasised) = (self.is_in("code"), self.is_in("em"));
        if std::mem::take(&mut self.starts_a_block) {
            let article = self.is_in("article").then_some(self.articles);
            self.document.blocks.push(Block { kind, article, spans: Vec::new() });
        }
        let Some(Block { spans, .. }) = self.document.blocks.last_mut() else { return };
        match spans.last_mut() {
            Some(last) if (last.is_code, last.is_emphasised) == (is_code, is_emphasised) => {
                last.text += text
            }
            _ => spans.push(Span { text: text.to_owned(), is_code, is_emphasised }),
        }
    }
}
