//! `sinopia impact`

use serde_json::json;
use sinopia::{Diagnostic, Level, Snapshot};

use crate::outcome::{Outcome, Status};
use crate::render::text::count;
use crate::render::{Format, Output};

pub(crate) fn run(without: &Snapshot, with: &Snapshot, output: &mut Output) -> Outcome {
    let impact = without.impact(with)?;
    for retyped in &impact.retyped {
        let binding = &retyped.binding;
        if output.format == Format::Json {
            let mut row = json!(retyped);
            row["change"] = json!("type");
            output.json(&row)?;
            continue;
        }
        output.line(format!(
            "{}: type: `{}` was `{}`, is `{}`",
            output.place(&binding.place),
            binding.name,
            retyped.was,
            binding.ty
        ))?;
        if output.format != Format::Human {
            continue;
        }
        for fallback in &binding.fallbacks {
            output.line(format!(
                "    by the default `{} = {}`  ({})",
                fallback.parameter,
                fallback.default,
                output.place(&fallback.place)
            ))?;
        }
    }
    impact.appeared.iter().try_for_each(|it| print_diagnostic(output, "appears", it))?;
    impact.gone.iter().try_for_each(|it| print_diagnostic(output, "goes", it))?;
    if output.format == Format::Human {
        let (retyped, all) = (impact.retyped.len(), count(impact.bindings, "variable"));
        output.line(format!(
            "types changed: {retyped} of {all}; diagnostics: {} new, {} gone",
            impact.appeared.len(),
            impact.gone.len()
        ))?;
    }
    Ok(Status::success_if(impact.appeared.iter().all(|it| it.level != Level::Error)))
}

fn print_diagnostic(
    output: &mut Output,
    change: &str,
    diagnostic: &Diagnostic,
) -> std::io::Result<()> {
    let (file, start) = (&diagnostic.primary.location.file, diagnostic.primary.location.start);
    if output.format == Format::Json {
        return output.json(&json!({
            "file": file, "line": start.line, "column": start.column,
            "change": change, "level": diagnostic.level,
            "code": diagnostic.code, "message": diagnostic.message,
        }));
    }
    let level = if diagnostic.level == Level::Error { "error" } else { "warning" };
    let code = diagnostic.code.as_ref().map(|it| format!("[{it}]")).unwrap_or_default();
    output.line(format!(
        "{}:{}:{}: {change}: {level}{code}: {}",
        output.path(file),
        start.line,
        start.column,
        diagnostic.message
    ))
}
