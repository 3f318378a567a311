//! A program as lines of text, of which whole parts can be removed without moving the others.

use itertools::Itertools;

/// Stands for the number of the line that it is on.
const OWN_LINE: &str = "@line";

/// Identifies a part that can be removed: an item, a member or a statement.
pub(super) type Part = usize;

#[derive(Clone, Debug, Default)]
pub(super) struct Program {
    /// Each line with the parts that it is in, outermost first.
    lines: Vec<(Vec<Part>, String)>,
    open: Vec<Part>,
    parts: usize,
}

impl Program {
    /// Adds a line to the part that is open.
    pub(super) fn line(&mut self, text: impl AsRef<str>) {
        let text = text.as_ref().replace(OWN_LINE, &(self.lines.len() + 1).to_string());
        self.lines
            .push((self.open.clone(), "    ".repeat(self.open.len().saturating_sub(1)) + &text));
    }

    pub(super) fn open_part(&mut self) {
        self.parts += 1;
        self.open.push(self.parts);
    }

    pub(super) fn close_part(&mut self) {
        self.open.pop();
    }

    /// Adds a line that is a part by itself.
    pub(super) fn part(&mut self, text: impl AsRef<str>) {
        self.open_part();
        self.line(text);
        self.close_part();
    }

    /// The innermost part on `line`, which counts from 1.
    pub(super) fn part_on(&self, line: u32) -> Option<Part> {
        self.lines.get(line as usize - 1)?.0.last().copied()
    }

    pub(super) fn remove(&mut self, part: Part) {
        self.lines
            .iter_mut()
            .filter(|(parts, _)| parts.contains(&part))
            .for_each(|it| *it = Default::default());
    }

    pub(super) fn source(&self) -> String {
        self.lines.iter().map(|(_, it)| it).join("\n") + "\n"
    }
}
