//! Renders diagnostics as text, in rustc's style.

use std::collections::HashMap;
use std::ops::Range;
use std::path::PathBuf;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Patch, Renderer, Snippet};
use sinopia::{Diagnostic, Location, NoteKind, Position, Snapshot};

use super::output::Output;

/// The text of a file that a diagnostic mentions.
pub(crate) struct Source {
    pub(crate) name: String,
    text: String,
    line_starts: Vec<usize>,
}

impl Source {
    pub(crate) fn line(&self, line: u32) -> &str {
        let start = self.line_starts.get(line as usize - 1).copied().unwrap_or(self.text.len());
        self.text[start..].lines().next().unwrap_or_default()
    }

    fn offset(&self, position: Position) -> usize {
        let start =
            self.line_starts.get(position.line as usize - 1).copied().unwrap_or(self.text.len());
        start
            + self.text[start..]
                .chars()
                .take(position.column as usize - 1)
                .map(char::len_utf8)
                .sum::<usize>()
    }

    fn range(&self, location: &Location) -> Range<usize> {
        self.offset(location.start)..self.offset(location.end)
    }

    fn snippet<T: Clone>(&self) -> Snippet<'_, T> {
        Snippet::source(&self.text).path(&self.name)
    }
}

/// The files that a set of diagnostics mention, by path.
pub(crate) struct Sources(HashMap<PathBuf, Source>);

impl Sources {
    pub(crate) fn load(
        snapshot: &Snapshot,
        output: &Output,
        diagnostics: &[Diagnostic],
    ) -> Result<Sources, sinopia::Error> {
        let mut sources = HashMap::new();
        for diagnostic in diagnostics {
            let labels =
                diagnostic.secondary.iter().chain([&diagnostic.primary]).map(|it| &it.location);
            let notes = diagnostic.notes.iter().filter_map(|it| it.location.as_ref());
            let edits =
                diagnostic.suggestions.iter().flat_map(|it| &it.edits).map(|it| &it.location);
            for Location { file, .. } in labels.chain(notes).chain(edits) {
                if !sources.contains_key(file) {
                    let text = snapshot.file_text(file)?.unwrap_or_default();
                    let line_starts = std::iter::once(0)
                        .chain(text.match_indices('\n').map(|(at, _)| at + 1))
                        .collect();
                    sources.insert(
                        file.clone(),
                        Source { name: output.path(file), text, line_starts },
                    );
                }
            }
        }
        Ok(Sources(sources))
    }

    pub(crate) fn of(&self, location: &Location) -> &Source {
        &self.0[&location.file]
    }

    pub(crate) fn render(&self, renderer: &Renderer, diagnostic: &Diagnostic) -> String {
        let level =
            if diagnostic.level == sinopia::Level::Warning { Level::WARNING } else { Level::ERROR };
        let mut title = level.primary_title(&diagnostic.message);
        if let Some(code) = &diagnostic.code {
            title = title.id(code);
        }
        let mut by_file: Vec<(&Source, Vec<Annotation<'_>>)> = Vec::new();
        let labels = diagnostic.secondary.iter().map(|it| (AnnotationKind::Context, it));
        for (kind, label) in
            std::iter::once((AnnotationKind::Primary, &diagnostic.primary)).chain(labels)
        {
            let source = self.of(&label.location);
            let annotation = kind.span(source.range(&label.location)).label(label.text.as_deref());
            match by_file.iter_mut().find(|(it, _)| it.name == source.name) {
                Some((_, annotations)) => annotations.push(annotation),
                None => by_file.push((source, vec![annotation])),
            }
        }
        let mut groups =
            vec![title.elements(
                by_file.into_iter().map(|(source, all)| source.snippet().annotations(all)),
            )];
        for note in &diagnostic.notes {
            let level = if note.kind == NoteKind::Help { Level::HELP } else { Level::NOTE };
            match &note.location {
                Some(location) => {
                    let source = self.of(location);
                    let snippet = source
                        .snippet()
                        .annotation(AnnotationKind::Primary.span(source.range(location)));
                    groups.push(level.secondary_title(&note.text).element(snippet));
                }
                None => {
                    let last: Option<Group<'_>> = groups.pop();
                    groups.extend(last.map(|it| it.element(level.message(&note.text))));
                }
            }
        }
        for suggestion in &diagnostic.suggestions {
            let Some(source) = suggestion.edits.first().map(|it| self.of(&it.location)) else {
                continue;
            };
            let patches =
                suggestion.edits.iter().map(|it| Patch::new(source.range(&it.location), &it.text));
            groups.push(
                Level::HELP
                    .secondary_title(&suggestion.message)
                    .element(source.snippet().patches(patches)),
            );
        }
        renderer.render(&groups)
    }
}
