//! A line such as `Part 1: 295`, which holds an answer to the user's input or to an example.

use crate::parse::escape;
use itertools::Itertools;

/// The comment after an example's answer that was taken from the page.
pub(crate) const GUESS: &str = "# a guess from the page";

/// Writes an answer on one line, with `\n` for each line break of a picture.
#[inline]
pub(crate) fn on_one_line(answer: &str) -> String {
    escape(&answer.replace('\\', "\\\\")).trim().to_owned()
}

/// What follows `Part 1:`: an answer, and perhaps a comment.
#[derive(Clone, Copy)]
pub(crate) struct Kept<'a>(&'a str);

impl<'a> Kept<'a> {
    /// Each `#` after a blank that may start a comment, and is not just a cell of a picture.
    fn comment_marks(self) -> impl Iterator<Item = usize> {
        self.0.match_indices('#').map(|(at, _)| at).filter(move |&at| {
            let (before, after) = (&self.0[..at], self.0[at + 1..].trim_start());
            let is_after_a_word = || {
                let word = before.trim_end();
                word.contains(char::is_alphanumeric) && !word.contains(['#', '\\', ' '])
            };
            before.ends_with(char::is_whitespace)
                && (after.starts_with(|c| !matches!(c, '#' | '.' | '\\')) || is_after_a_word())
        })
    }

    /// The answer, and the comment with the blanks before it.
    pub(crate) fn split(self) -> (&'a str, &'a str) {
        if self.is_a_comment_alone() {
            return ("", self.0);
        }
        let end = self.comment_marks().next().unwrap_or(self.0.len());
        self.0.split_at(self.0[..end].trim_end().len())
    }

    /// The answer as it is written: with a `\` before each `#` that would start a comment.
    #[inline]
    pub(crate) fn guarded(answer: &str) -> String {
        let line = on_one_line(plain(answer));
        let cuts = [0].into_iter().chain(Kept(&line).comment_marks()).chain([line.len()]);
        let guarded = cuts.tuple_windows().map(|(start, end)| &line[start..end]).join("\\");
        if Kept(&line).is_a_comment_alone() { format!("\\{guarded}") } else { guarded }
    }

    /// A picture may start with `#` too. It has several rows, or starts with a run of cells.
    fn is_a_comment_alone(self) -> bool {
        let Some(rest) = self.0.strip_prefix('#') else { return false };
        let is_prose = rest.strip_prefix(' ').is_some_and(|it| it.starts_with(char::is_alphabetic));
        let run = rest.split(char::is_whitespace).next().unwrap_or("");
        let is_a_picture =
            rest.contains("\\n") || run.len() > 1 && !run.contains(char::is_alphanumeric);
        is_prose || !is_a_picture
    }

    /// Whether this is the answer. Older files have no `\` before a `#`, so each `#` is tried as
    /// the end. They may also have an answer's final line break.
    #[inline]
    pub(crate) fn is(self, answer: &str) -> bool {
        let lines = [answer, plain(answer)].map(on_one_line);
        let mut ends = self.comment_marks().chain([self.0.len()]);
        self.split().0 == Self::guarded(answer)
            || ends.any(|end| lines.iter().any(|line| self.0[..end].trim_end() == line))
    }

    pub(crate) fn is_a_guess(self) -> bool {
        self.split().1.trim_start().starts_with(GUESS)
    }

    /// The answer as a message shows it.
    pub(crate) fn shown(self) -> String {
        escape(self.split().0)
    }
}

/// An answer of one line, without the blanks and line breaks around it. A picture stays as it is.
#[inline]
pub(crate) fn plain(answer: &str) -> &str {
    if answer.trim().contains('\n') { answer } else { answer.trim() }
}

pub(crate) fn entry(line: &str) -> Option<(u8, Kept<'_>)> {
    let (label, rest) = line.split_once(':')?;
    let part = label.to_ascii_lowercase().trim().strip_prefix("part")?.trim().parse().ok();
    Some((part.filter(|part| (1..=2).contains(part))?, Kept(rest.trim())))
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case::a_comment("295 # confirmed", "295", true)]
    #[case::a_bare_mark("295\t##", "295", true)]
    #[case::no_blank("295#1", "295", false)]
    #[case::a_picture(r"# # #\n #  # # seen", "# # #\n #  #", true)]
    #[case::less_of_a_picture("#. #.", "#.", false)]
    #[case::a_guarded_mark(r"a \# b # c", "a # b", true)]
    #[case::a_guarded_mark_ends_nothing(r"a \# b", "a", false)]
    #[case::a_mark_that_a_release_did_not_guard("a # b", "a # b", true)]
    #[case::dots_after_a_negative_number("-5 # ...phew", "-5", true)]
    #[case::a_final_line_break("7", "7\n", true)]
    #[case::a_final_line_break_that_a_release_kept(r"7\n", "7\n", true)]
    #[case::an_answer_like_a_comment(r"\# a", "# a", true)]
    #[case::a_row_that_a_release_did_not_guard("#..# # seen", "#..#", true)]
    fn what_a_line_keeps(#[case] line: &str, #[case] answer: &str, #[case] is_kept: bool) {
        assert_eq!(Kept(line).is(answer), is_kept);
        assert_eq!(Kept(&Kept::guarded(answer)).split().1, "");
    }
}
