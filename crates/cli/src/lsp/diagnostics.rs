//! Diagnostics, and their suggestions as code actions.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionOrCommand, CodeActionParams, CodeActionResponse,
    DiagnosticRelatedInformation, DiagnosticSeverity, NumberOrString, TextEdit, WorkspaceEdit,
};
use sinopia::{Applicability, Diagnostic, Error, Level, NoteKind, Suggestion};

use super::context::View;

pub(super) type ByFile = BTreeMap<PathBuf, Vec<lsp_types::Diagnostic>>;

pub(super) fn all(view: &mut View) -> Result<ByFile, Error> {
    let mut by_file = ByFile::new();
    for it in view.snapshot.diagnostics()? {
        by_file.entry(it.primary.location.file.clone()).or_default().push(convert(view, &it)?);
    }
    Ok(by_file)
}

fn convert(view: &mut View, it: &Diagnostic) -> Result<lsp_types::Diagnostic, Error> {
    let mut lines = vec![it.message.clone()];
    lines.extend(it.primary.text.clone());
    let mut related = Vec::new();
    let labels = it.secondary.iter().filter_map(|it| Some((Some(&it.location), it.text.clone()?)));
    let notes = it.notes.iter().map(|note| {
        let kind = if note.kind == NoteKind::Help { "help" } else { "note" };
        (note.location.as_ref(), format!("{kind}: {}", note.text))
    });
    for (location, message) in labels.chain(notes) {
        match location.map(|it| view.location(it)).transpose()?.flatten() {
            Some(location) => related.push(DiagnosticRelatedInformation { location, message }),
            None => lines.push(message),
        }
    }
    let severity = match it.level {
        Level::Warning => DiagnosticSeverity::WARNING,
        _ => DiagnosticSeverity::ERROR,
    };
    Ok(lsp_types::Diagnostic {
        range: view.range(&it.primary.location)?,
        severity: Some(severity),
        code: it.code.clone().map(NumberOrString::String),
        source: Some("sinopia".to_owned()),
        message: lines.join("\n"),
        related_information: Some(related).filter(|it| !it.is_empty()),
        ..lsp_types::Diagnostic::default()
    })
}

pub(super) fn code_actions(
    view: &mut View,
    file: &Path,
    params: CodeActionParams,
) -> Result<Option<CodeActionResponse>, Error> {
    let mut actions = Vec::new();
    if params.context.only.is_some_and(|it| !it.contains(&CodeActionKind::QUICKFIX)) {
        return Ok(Some(actions));
    }
    for it in view.snapshot.diagnostics()?.iter().filter(|it| it.primary.location.file == file) {
        let diagnostic = convert(view, it)?;
        // Editors show a diagnostic for its line, so a fix is offered anywhere on that line.
        let (own, asked) = (diagnostic.range, params.range);
        if own.start.line > asked.end.line || asked.start.line > own.end.line {
            continue;
        }
        for suggestion in &it.suggestions {
            actions.push(CodeActionOrCommand::CodeAction(CodeAction {
                title: title(&suggestion.message),
                kind: Some(CodeActionKind::QUICKFIX),
                diagnostics: Some(vec![diagnostic.clone()]),
                edit: Some(edit(view, suggestion)?),
                is_preferred: Some(suggestion.applicability == Applicability::MachineApplicable),
                ..CodeAction::default()
            }));
        }
    }
    Ok(Some(actions))
}

fn title(message: &str) -> String {
    let mut rest = message.chars();
    rest.next().into_iter().flat_map(char::to_uppercase).chain(rest).collect()
}

#[allow(clippy::mutable_key_type, reason = "the protocol's map has URIs as keys")]
fn edit(view: &mut View, suggestion: &Suggestion) -> Result<WorkspaceEdit, Error> {
    let mut changes = HashMap::<_, Vec<_>>::new();
    for it in &suggestion.edits {
        let Some(location) = view.location(&it.location)? else { continue };
        let text = view.text(&it.location.file)?.adopt(&it.text);
        changes.entry(location.uri).or_default().push(TextEdit::new(location.range, text));
    }
    Ok(WorkspaceEdit::new(changes))
}
