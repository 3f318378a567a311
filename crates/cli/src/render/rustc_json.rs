//! Diagnostics in the JSON format of `rustc --error-format=json`.

use annotate_snippets::Renderer;
use serde_json::{Value, json};
use sinopia::{Diagnostic, Location};

use super::diagnostic::Sources;

pub(crate) fn diagnostic(sources: &Sources, diagnostic: &Diagnostic) -> Value {
    let labels = std::iter::once((true, &diagnostic.primary))
        .chain(diagnostic.secondary.iter().map(|it| (false, it)));
    let spans =
        labels.map(|(is_primary, it)| span(sources, &it.location, is_primary, it.text.as_deref()));
    let notes = diagnostic.notes.iter().map(|note| {
        child(
            json!(note.kind),
            &note.text,
            note.location.iter().map(|it| span(sources, it, true, None)).collect(),
        )
    });
    let suggestions = diagnostic.suggestions.iter().map(|suggestion| {
        let edits = suggestion.edits.iter().map(|edit| {
            let mut span = span(sources, &edit.location, true, None);
            span["suggested_replacement"] = json!(edit.text);
            span["suggestion_applicability"] = json!(suggestion.applicability);
            span
        });
        child(json!("help"), &suggestion.message, edits.collect())
    });
    json!({
        "$message_type": "diagnostic",
        "message": diagnostic.message,
        "code": diagnostic.code.as_ref().map(|code| json!({ "code": code, "explanation": null })),
        "level": diagnostic.level,
        "spans": spans.collect::<Vec<_>>(),
        "children": notes.chain(suggestions).collect::<Vec<_>>(),
        "rendered": sources.render(&Renderer::plain(), diagnostic) + "\n\n",
    })
}

fn child(level: Value, message: &str, spans: Vec<Value>) -> Value {
    json!({ "message": message, "code": null, "level": level, "spans": spans, "children": [], "rendered": null })
}

fn span(sources: &Sources, location: &Location, is_primary: bool, label: Option<&str>) -> Value {
    let source = sources.of(location);
    let Location { start, end, .. } = location;
    let lines = (start.line..=end.line).map(|line| {
        let text = source.line(line);
        json!({
            "text": text,
            "highlight_start": if line == start.line { start.column } else { 1 },
            "highlight_end": if line == end.line { end.column as usize } else { text.chars().count() + 1 },
        })
    });
    json!({
        "file_name": source.name,
        "byte_start": start.offset,
        "byte_end": end.offset,
        "line_start": start.line,
        "line_end": end.line,
        "column_start": start.column,
        "column_end": end.column,
        "is_primary": is_primary,
        "text": lines.collect::<Vec<_>>(),
        "label": label,
        "suggested_replacement": null,
        "suggestion_applicability": null,
        "expansion": null,
    })
}
