//! Skipping bytes, which every piece starts with.

/// Splits off the ASCII bytes that pass the test.
#[inline(always)]
pub(crate) fn span(input: &str, test: impl Fn(u8) -> bool) -> (&str, &str) {
    let end = input.bytes().position(|byte| !(byte.is_ascii() && test(byte)));
    input.split_at(end.unwrap_or(input.len()))
}

/// The input after any spaces and tabs.
#[inline(always)]
pub(crate) fn blanks(input: &str) -> &str {
    span(input, |byte| matches!(byte, b' ' | b'\t')).1
}

/// The input after any spaces, tabs and line endings.
#[inline(always)]
pub(crate) fn blank_lines(input: &str) -> &str {
    span(input, |byte| matches!(byte, b' ' | b'\t' | b'\n')).1
}

/// The rest of this line, and the input from its line ending on.
#[inline]
pub(crate) fn split_line(input: &str) -> (&str, &str) {
    // Most lines are too short for `find` to be worth its call, so this tests eight bytes at once.
    let words = input.as_bytes().as_chunks::<8>().0.iter();
    let has_no_end =
        |word: &&[u8; 8]| !word.iter().fold(false, |found, &byte| found | (byte == b'\n'));
    let passed = 8 * words.take_while(has_no_end).count();
    let end = input.as_bytes()[passed..].iter().position(|&byte| byte == b'\n');
    input.split_at(end.map_or(input.len(), |end| passed + end))
}
