//! Gives programs to Sinopia, and prunes each until `check` accepts it.

use std::collections::BTreeSet;

use itertools::Itertools;
use sinopia::{Cursor, Host, Level, Place, Question, Snapshot, Verdict, View};

use super::finding::Report;
use super::model::{Fold, Id, Line, Program};

const FILE: &str = "program.rs";

/// Gives every program to the same host, as an edit, which saves loading the standard library.
pub(super) struct Session {
    host: Host,
}

/// A program as Sinopia has it.
pub(super) struct Loaded {
    pub(super) snapshot: Snapshot,
    lines: Vec<Line>,
}

pub(super) fn source(lines: &[Line]) -> String {
    lines.iter().map(|it| &it.text).join("\n") + "\n"
}

impl Session {
    pub(super) fn new() -> anyhow::Result<Session> {
        Ok(Session { host: crate::harness::empty_host(FILE)? })
    }

    /// Replaces the host's program. It waits until the last one's [`Loaded`] is dropped.
    pub(super) fn load(&mut self, lines: Vec<Line>) -> Loaded {
        self.host.set_file(FILE, &source(&lines));
        Loaded { snapshot: self.host.snapshot(), lines }
    }

    /// Removes from `program` what `check` rejects, and what a borrow checker would. Returns the rest
    /// if it has a root.
    pub(super) fn prune(&mut self, program: &mut Program) -> Result<Option<Loaded>, Report> {
        let mut is_borrow_checked = false;
        while !program.roots.is_empty() {
            let loaded = self.load(program.crate_lines());
            let mut rejected = loaded.parts_with_errors()?;
            // Removing a statement changes nothing about the others, so once is enough.
            if rejected.is_empty() && !is_borrow_checked {
                rejected = loaded.statements_with_wrong_lifetimes(program)?;
                is_borrow_checked = true;
            }
            if rejected.is_empty() {
                return Ok(Some(loaded));
            }
            program.remove(&rejected);
        }
        Ok(None)
    }
}

impl Loaded {
    /// The part of the program at `place`, unless that is in the standard library or the prelude.
    pub(super) fn part_at(&self, place: &Place) -> Option<Id> {
        place.file.ends_with(FILE).then(|| self.part_on(place.line))?
    }

    fn part_on(&self, line: u32) -> Option<Id> {
        self.lines.get(line as usize - 1)?.id
    }

    /// A question in the scope of a statement.
    pub(super) fn question_at(&self, statement: Id, text: String) -> Question {
        let n = self.lines.iter().position(|it| it.id == Some(statement));
        let n = n.expect("the statement is part of the loaded program");
        // The last `;` is inside the body, also on the one line of a root.
        let column = self.lines[n].text.rfind(';').unwrap_or_default();
        Question::at(text, Cursor::new(FILE, n as u32 + 1, column as u32 + 1))
    }

    fn parts_with_errors(&self) -> Result<BTreeSet<Id>, Report> {
        let diagnostics = self.snapshot.diagnostics()?;
        let errors = diagnostics.iter().filter(|it| it.level == Level::Error);
        let parts = errors.map(|error| {
            let part = self.part_on(error.primary.location.start.line);
            part.filter(|_| !error.is_internal()).ok_or_else(|| Report::failure(&error.message))
        });
        parts.collect()
    }

    /// `check` has no borrow checker, so it accepts a statement whose requirements hold only for other
    /// lifetimes. A requirement that names no parameter is not excused: `check` must judge that.
    fn statements_with_wrong_lifetimes(&self, program: &Program) -> Result<BTreeSet<Id>, Report> {
        let mut rejected = BTreeSet::new();
        for statement in program.statements() {
            let mut requirements = program.requirements(&statement.action);
            requirements.retain(|it| !it.params().is_empty());
            if !requirements.is_empty() {
                let goal = self.question_at(statement.id, requirements.iter().join(", "));
                let verdict = self.snapshot.solve(goal, View::Analysis)?.result;
                rejected.extend((verdict != Verdict::Yes).then_some(statement.id));
            }
        }
        Ok(rejected)
    }
}
