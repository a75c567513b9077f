//! Rust source as a tree of tokens, by proc-macro2's tokenizer.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

const MAX_NESTING: usize = 200;

/// A token, with its byte offset in the source.
pub(super) struct Token {
    pub(super) offset: usize,
    pub(super) kind: Kind,
}

pub(super) enum Kind {
    /// An identifier, a keyword, or a sign; `::` is one sign.
    Text(String),
    /// The tokens inside, and the offset of the closing delimiter.
    Group(Delimiter, Vec<Token>, usize),
    Literal,
}

/// The text of the token at an index, or nothing.
pub(super) fn text(tokens: &[Token], index: usize) -> &str {
    match tokens.get(index).map(|token| &token.kind) {
        Some(Kind::Text(text)) => text,
        _ => "",
    }
}

/// Where an error is, and its cause.
pub(super) type Fault = (usize, &'static str);

pub(super) fn tokenize(source: &str) -> Result<Vec<Token>, Fault> {
    // A shebang line is no token.
    let shebang = source.starts_with("#!") && !source[2..].trim_start().starts_with('[');
    let start = if shebang { source.find('\n').unwrap_or(source.len()) } else { 0 };
    let stream = source[start..].parse().map_err(|error: proc_macro2::LexError| {
        (
            start + error.span().byte_range().start,
            "this is not Rust: a bracket or a quote is unmatched, or a character is stray",
        )
    });
    let tokens = stream.and_then(|stream| convert(stream, start, 0));
    proc_macro2::extra::invalidate_current_thread_spans();
    tokens
}

fn convert(stream: TokenStream, base: usize, depth: usize) -> Result<Vec<Token>, Fault> {
    let mut tokens = Vec::<Token>::new();
    for tree in stream {
        let offset = base + tree.span().byte_range().start;
        let kind = match tree {
            TokenTree::Group(_) if depth == MAX_NESTING => {
                return Err((offset, "brackets are nested too deeply"));
            }
            TokenTree::Group(group) => {
                let (delimiter, inside) = (group.delimiter(), group.stream());
                let close = base + group.span_close().byte_range().start;
                drop(group);
                Kind::Group(delimiter, convert(inside, base, depth + 1)?, close)
            }
            TokenTree::Ident(word) => {
                Kind::Text(word.to_string().trim_start_matches("r#").to_owned())
            }
            TokenTree::Punct(sign) => match tokens.last_mut() {
                Some(Token { offset: before, kind: Kind::Text(text) })
                    if sign.as_char() == ':' && text == ":" && *before + 1 == offset =>
                {
                    text.push(':');
                    continue;
                }
                _ => Kind::Text(sign.as_char().into()),
            },
            TokenTree::Literal(_) => Kind::Literal,
        };
        tokens.push(Token { offset, kind });
    }
    Ok(tokens)
}
