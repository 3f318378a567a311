//! Macro calls that fail.

use base_db::Crate;
use hir_def::GenericDefId;
use hir_def::expr_store::Body;
use hir_expand::builtin::EagerExpander;
use hir_expand::{ExpandErrorKind, MacroCallId, MacroDefKind};
use itertools::Itertools;
use sinopia_lower::{bodies, items};
use sinopia_source::{Db, Span};
use syntax::AstNode;
use syntax::ast::{self, HasName};

use crate::knowledge::{def_maps, is_modelled, knowledge};
use crate::{Diagnostic, Level, Site};

pub(crate) fn check(db: &dyn Db, krate: Crate) -> Vec<Diagnostic> {
    let scopes = def_maps(db, krate).flat_map(|it| it.modules()).map(|(_, it)| &it.scope);
    let among_members = items(db, krate).iter().flat_map(|it| match *it {
        GenericDefId::ImplId(id) => &id.impl_items(db).macro_calls[..],
        GenericDefId::TraitId(id) => &id.trait_items(db).macro_calls[..],
        _ => &[],
    });
    let in_bodies = bodies(db, krate).flat_map(|it| Body::with_source_map(db, it).1.macro_calls());
    let calls = scopes
        .flat_map(|it| it.all_macro_calls())
        .chain(among_members.map(|(_, it)| *it))
        .chain(in_bodies.map(|(_, it)| it));
    calls.unique().filter_map(|it| failure(db, krate, it)).collect()
}

/// Where `call` is written: for a derive or an attribute, that is its name.
pub(crate) fn call_span(db: &dyn Db, call: MacroCallId) -> Span {
    let location = call.loc(db);
    let range = location.kind.original_call_range(db, location.krate);
    Span { file: range.file_id.file_id(db), range: range.range }
}

/// The front end's macros are not quite the compiler's, so only a `compile_error!` is sure to be
/// the user's error. Any other failure is a warning.
fn failure(db: &dyn Db, krate: Crate, call: MacroCallId) -> Option<Diagnostic> {
    let error = call.parse_macro_expansion(db).err.as_ref()?;
    let definition = call.loc(db).def;
    let site = Site::Span(call_span(db, call));
    let name = || {
        let node = definition
            .ast_id()
            .either(|it| it.to_node(db).syntax().clone(), |it| it.to_node(db).syntax().clone());
        ast::AnyHasName::cast(node).and_then(|it| it.name()).map(|it| it.to_string())
    };
    let message = match (error.kind(), definition.kind) {
        (
            ExpandErrorKind::Other(text),
            MacroDefKind::BuiltInEager(_, EagerExpander::CompileError),
        ) => {
            return Some(Diagnostic::uncoded(site, &**text));
        }
        (ExpandErrorKind::ProcMacroPanic(text), _) => {
            format!("this procedural macro failed: {}", text.lines().next().unwrap_or_default())
        }
        // What was not built, or is not in the model, may be what the call needs.
        _ if knowledge(db, krate).is_unbuilt || is_modelled(db, definition.krate) => return None,
        (
            ExpandErrorKind::Mbe(_) | ExpandErrorKind::MacroDefinition | ExpandErrorKind::Other(_),
            _,
        ) => {
            format!("cannot expand `{}!`: {}", name()?, error.render_to_string(db))
        }
        _ => return None,
    };
    let warning = Diagnostic { level: Level::Warning, ..Diagnostic::uncoded(site, message) };
    Some(warning.note(
        "what it would generate is unknown, so errors that this could explain are not reported",
    ))
}
