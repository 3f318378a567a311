//! Files that cannot be read or parsed, and modules that have no file.

use base_db::Crate;
use hir_def::nameres::crate_def_map;
use hir_def::nameres::diagnostics::DefDiagnosticKind;
use itertools::Itertools;
use sinopia_source::{Db, File, Span, syntax_errors};
use syntax::AstNode;
use syntax::ast::HasName;

use crate::diagnostic::{Diagnostic, Site};

pub(crate) fn check(db: &dyn Db, krate: Crate) -> Vec<Diagnostic> {
    let map = crate_def_map(db, krate);
    let mut diagnostics = Vec::new();
    for (file, module) in map
        .modules()
        .filter_map(|(_, it)| Some((it.origin.file_id()?, it)))
        .unique_by(|(it, _)| *it)
    {
        let source = File::of(db, file.file_id(db));
        let start = Span { file: file.file_id(db), range: syntax::TextRange::default() };
        if let Some(cause) = source.read_error(db) {
            let declaration = module
                .declaration_source_range(db)
                .map(|it| Span::of_range(db, it.file_id, it.value));
            let name = source.path(db).file_name().unwrap_or_default();
            diagnostics.push(Diagnostic::uncoded(
                Site::Span(declaration.unwrap_or(start)),
                format!("cannot read `{}`: {cause}", name.display()),
            ));
        }
        let text = source.text(db).trim_end();
        if !text.contains('\n') && text.contains('\r') {
            diagnostics.push(carriage_return_warning(Site::Span(start)));
        }
        diagnostics.extend(
            syntax_errors(db, file)
                .into_iter()
                .map(|(span, message)| Diagnostic::uncoded(Site::Span(span), message)),
        );
    }
    for diagnostic in map.diagnostics() {
        if let DefDiagnosticKind::UnresolvedModule { ast, candidates } = &diagnostic.kind {
            let module = ast.to_node(db);
            let name = module.name().map(|it| it.to_string()).unwrap_or_default();
            let site = Site::Span(Span::of_node(db, ast.file_id, module.syntax()));
            let files = candidates.iter().map(|it| format!("`{it}`")).join(" or ");
            diagnostics.push(
                Diagnostic::error("E0583", site, format!("file not found for module `{name}`"))
                    .help(format!("create {files}")),
            );
        }
    }
    diagnostics
}

/// The warning for a file whose lines end in `\r` alone. It is not an error, because rustc accepts
/// such a file.
fn carriage_return_warning(site: Site) -> Diagnostic {
    let message = "the lines of this file end in a carriage return alone";
    Diagnostic::uncoded(site, message)
        .into_warning()
        .note("Rust reads it as one line, so a `//` comment hides all that follows")
        .help("save it with LF or CRLF line ends")
}
