//! Adding to a list in a source file that is also the user's to edit.

/// A file's lines. A line is known by how it starts, after its indent.
pub(super) struct Lines {
    lines: Vec<String>,
    ending: &'static str,
}

impl Lines {
    pub(super) fn of(text: &str) -> Self {
        let ending = if text.contains("\r\n") { "\r\n" } else { "\n" };
        Self { lines: text.lines().map(str::to_owned).collect(), ending }
    }

    pub(super) fn text(&self) -> String {
        self.lines.join(self.ending) + self.ending
    }

    pub(super) fn end(&self) -> usize {
        self.lines.len()
    }

    pub(super) fn end_with_a_blank_one(&mut self) {
        if self.lines.last().is_some_and(|line| !line.is_empty()) {
            self.lines.push(String::new());
        }
    }

    fn starting(&self, start: &str) -> impl Iterator<Item = usize> {
        (0..self.end()).filter(move |&at| self.lines[at].trim_start().starts_with(start))
    }

    pub(super) fn position(&self, start: &str) -> Result<usize, String> {
        self.starting(start).next().ok_or(format!("has no line that starts with `{start}`"))
    }

    /// Puts the attribute on the item, if that is there and has no attribute of this `kind`.
    pub(super) fn add_attribute(&mut self, item: &str, attribute: &str, kind: &str) {
        let Ok(at) = self.position(item) else { return };
        if !self.lines[self.heading_of(at)..at].iter().any(|line| line.starts_with(kind)) {
            self.lines.insert(at, attribute.to_owned());
        }
    }

    /// Inserts the line in order among those that start with `kind`. If there are none, it goes at
    /// `otherwise`. A line that is there already is not added again.
    pub(super) fn add(&mut self, line: &str, kind: &str, otherwise: usize) {
        if self.starting(line.trim_start()).next().is_some() {
            return;
        }
        let is_earlier = |&at: &usize| self.lines[at].trim_start() < line.trim_start();
        let at = match self.starting(kind).filter(is_earlier).last() {
            Some(earlier) => earlier + 1,
            None => self.starting(kind).next().map_or(otherwise, |first| self.heading_of(first)),
        };
        self.lines.insert(at, line.to_owned());
    }

    /// Where the attributes and docs start that belong to this line.
    fn heading_of(&self, at: usize) -> usize {
        let belongs = |line: &&String| line.starts_with("#[") || line.starts_with("///");
        at - self.lines[..at].iter().rev().take_while(belongs).count()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[rstest::rstest]
    #[case::between("mod a;\nmod c;\n", "mod a;\nmod b;\nmod c;\n")]
    #[case::the_first_of_its_kind("//! Title.\n\n", "//! Title.\n\nmod b;\n")]
    #[case::there_already("mod b; // slow\n", "mod b; // slow\n")]
    #[case::windows("mod a;\r\nfn f() {}", "mod a;\r\nmod b;\r\nfn f() {}\r\n")]
    #[case::an_attribute_stays_with_its_item("#[cfg(x)]\nmod c;\n", "mod b;\n#[cfg(x)]\nmod c;\n")]
    fn a_line_is_added_in_order(#[case] before: &str, #[case] after: &str) {
        let mut lines = Lines::of(before);
        lines.add("mod b;", "mod ", lines.end());
        assert_eq!(lines.text(), after);
    }
}
