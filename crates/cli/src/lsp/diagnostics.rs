//! Diagnostics, and their suggestions as code actions.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionOrCommand, CodeActionParams, CodeActionResponse,
    DiagnosticRelatedInformation, DiagnosticSeverity, NumberOrString, TextEdit, WorkspaceEdit,
};
use sinopia::{Applicability, Diagnostic, Error, Level, NoteKind, Suggestion};

use super::context::RequestContext;

pub(super) type ByFile = BTreeMap<PathBuf, Vec<lsp_types::Diagnostic>>;

pub(super) fn by_file(context: &mut RequestContext) -> Result<ByFile, Error> {
    let mut by_file = ByFile::new();
    for diagnostic in context.snapshot.diagnostics()? {
        by_file
            .entry(diagnostic.primary.location.file.clone())
            .or_default()
            .push(to_lsp(context, &diagnostic)?);
    }
    Ok(by_file)
}

fn to_lsp(
    context: &mut RequestContext,
    diagnostic: &Diagnostic,
) -> Result<lsp_types::Diagnostic, Error> {
    let mut lines = vec![diagnostic.message.clone()];
    lines.extend(diagnostic.primary.text.clone());
    let mut related = Vec::new();
    let labels =
        diagnostic.secondary.iter().filter_map(|it| Some((Some(&it.location), it.text.clone()?)));
    let notes = diagnostic.notes.iter().map(|note| {
        let kind = if note.kind == NoteKind::Help { "help" } else { "note" };
        (note.location.as_ref(), format!("{kind}: {}", note.text))
    });
    for (location, message) in labels.chain(notes) {
        match location.map(|it| context.location(it)).transpose()?.flatten() {
            Some(location) => related.push(DiagnosticRelatedInformation { location, message }),
            None => lines.push(message),
        }
    }
    let severity = match diagnostic.level {
        Level::Warning => DiagnosticSeverity::WARNING,
        _ => DiagnosticSeverity::ERROR,
    };
    Ok(lsp_types::Diagnostic {
        range: context.range(&diagnostic.primary.location)?,
        severity: Some(severity),
        code: diagnostic.code.clone().map(NumberOrString::String),
        source: Some("sinopia".to_owned()),
        message: lines.join("\n"),
        related_information: Some(related).filter(|it| !it.is_empty()),
        ..lsp_types::Diagnostic::default()
    })
}

pub(super) fn code_actions(
    context: &mut RequestContext,
    file: &Path,
    params: CodeActionParams,
) -> Result<Option<CodeActionResponse>, Error> {
    let mut actions = Vec::new();
    if params.context.only.is_some_and(|it| !it.contains(&CodeActionKind::QUICKFIX)) {
        return Ok(Some(actions));
    }
    for diagnostic in
        context.snapshot.diagnostics()?.iter().filter(|it| it.primary.location.file == file)
    {
        let converted = to_lsp(context, diagnostic)?;
        // Editors show a diagnostic for its line, so a fix is offered anywhere on that line.
        let (own, asked) = (converted.range, params.range);
        if own.start.line > asked.end.line || asked.start.line > own.end.line {
            continue;
        }
        for suggestion in &diagnostic.suggestions {
            actions.push(CodeActionOrCommand::CodeAction(CodeAction {
                title: capitalize(&suggestion.message),
                kind: Some(CodeActionKind::QUICKFIX),
                diagnostics: Some(vec![converted.clone()]),
                edit: Some(workspace_edit(context, suggestion)?),
                is_preferred: Some(suggestion.applicability == Applicability::MachineApplicable),
                ..CodeAction::default()
            }));
        }
    }
    Ok(Some(actions))
}

fn capitalize(message: &str) -> String {
    let mut rest = message.chars();
    rest.next().into_iter().flat_map(char::to_uppercase).chain(rest).collect()
}

#[allow(clippy::mutable_key_type, reason = "the protocol's map has URIs as keys")]
fn workspace_edit(
    context: &mut RequestContext,
    suggestion: &Suggestion,
) -> Result<WorkspaceEdit, Error> {
    let mut changes = HashMap::<_, Vec<_>>::new();
    for edit in &suggestion.edits {
        let Some(location) = context.location(&edit.location)? else { continue };
        let text = context.text(&edit.location.file)?.with_line_endings(&edit.text);
        changes.entry(location.uri).or_default().push(TextEdit::new(location.range, text));
    }
    Ok(WorkspaceEdit::new(changes))
}
