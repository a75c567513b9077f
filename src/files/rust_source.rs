//! Telling Rust code from its comments and literals, even in a file that does not compile.

/// The source with a space for each byte of a comment, a string or a character. Offsets stay the same.
pub(crate) fn code_only(source: &str) -> String {
    let (mut code, mut rest) = (String::with_capacity(source.len()), source);
    while let Some(first) = rest.chars().next() {
        let len = match hidden_len(rest) {
            Some(len) => {
                code += &" ".repeat(len);
                len
            }
            None => {
                // A word is passed whole, so that its last `r` starts no raw string.
                let word = rest.find(|c: char| !c.is_alphanumeric() && c != '_');
                let len = word.unwrap_or(rest.len()).max(first.len_utf8());
                code += &rest[..len];
                len
            }
        };
        rest = &rest[len..];
    }
    code
}

/// The names and keywords in some code.
pub(crate) fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The names that follow any of these keywords, such as `mod`.
pub(crate) fn declared<'a>(code: &'a str, keywords: &[&str]) -> Vec<&'a str> {
    let pairs = words(code).zip(words(code).skip(1));
    pairs.filter(|(keyword, _)| keywords.contains(keyword)).map(|(_, name)| name).collect()
}

/// The length of the comment or literal that starts here. One that is never closed takes all the rest.
fn hidden_len(text: &str) -> Option<usize> {
    let len = if text.starts_with("//") {
        text.find(['\r', '\n'])
    } else if text.starts_with("/*") {
        block_comment_len(text.as_bytes())
    } else if text.starts_with('"') {
        string_len(text.as_bytes())
    } else if text.starts_with('\'') {
        return character_len(text);
    } else {
        let after_r = ["r", "br", "cr"].iter().find_map(|prefix| text.strip_prefix(prefix))?;
        let inside = after_r.trim_start_matches('#').strip_prefix('"')?;
        let end = format!("\"{}", "#".repeat(after_r.len() - inside.len() - 1));
        inside.find(&end).map(|at| text.len() - inside.len() + at + end.len())
    };
    Some(len.unwrap_or(text.len()))
}

/// Such comments nest.
fn block_comment_len(text: &[u8]) -> Option<usize> {
    let (mut at, mut depth) = (2, 1_usize);
    while depth > 0 {
        (at, depth) = match text.get(at..at + 2)? {
            b"/*" => (at + 2, depth + 1),
            b"*/" => (at + 2, depth - 1),
            _ => (at + 1, depth),
        };
    }
    Some(at)
}

fn string_len(text: &[u8]) -> Option<usize> {
    let mut at = 1;
    while *text.get(at)? != b'"' {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

/// Gives `None` for a lifetime, and for a longer escape, which can hold no quote.
fn character_len(text: &str) -> Option<usize> {
    let start = if text.starts_with("'\\") { 2 } else { 1 };
    let end = start + text[start..].chars().next()?.len_utf8();
    text[end..].starts_with('\'').then_some(end + 1)
}

#[cfg(test)]
mod tests {
    #[rstest::rstest]
    #[case::comments("a /* b /* c */\n */ d // é\ne", "a d e")]
    #[case::strings(r#"a "/* \" " b "//" c"#, "a b c")]
    #[case::raw_strings(r##"a br#"" \"# b r"\" for"x" r#fn"##, "a b for r#fn")]
    #[case::characters(r#"'"' a '\'' <'b> '\"' c"#, "a <'b> c")]
    #[case::never_closed("a /* /* */ b", "a")]
    fn only_code_is_left(#[case] source: &str, #[case] words: &str) {
        let code = super::code_only(source);
        assert_eq!(code.len(), source.len());
        assert!(code.split_whitespace().eq(words.split(' ')), "{code}");
    }
}
