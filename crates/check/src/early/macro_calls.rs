//! Macro calls that fail.

use base_db::Crate;
use hir_def::nameres::crate_def_map;
use hir_def::{GenericDefId, ModuleId};
use hir_expand::builtin::EagerExpander;
use hir_expand::{ExpandErrorKind, MacroCallId, MacroDefKind};
use rustc_hash::FxHashSet;
use sinopia_lower::{is_call_cfg_disabled, macro_calls, macro_calls_among_members};
use sinopia_source::groups::{is_group_expansion, written_in};
use sinopia_source::{Db, Gate, Span, has_gate, is_abridged};
use syntax::AstNode;
use syntax::ast::{self, HasName};

use crate::diagnostic::{Diagnostic, Site};
use crate::resolution_gaps::gaps_of;

/// Checks the macro calls in `module`, and those inside its `items`.
pub(crate) fn check(db: &dyn Db, module: ModuleId, items: &[GenericDefId]) -> Vec<Diagnostic> {
    let krate = module.krate(db);
    let among_members: FxHashSet<_> = macro_calls_among_members(db, items).collect();
    let limit = crate_def_map(db, krate).recursion_limit();
    macro_calls(db, module, items)
        .into_iter()
        .filter_map(|call| {
            if is_group_expansion(db, call.into()) && !among_members.contains(&call) {
                return misplaced_group_error(db, krate, call);
            }
            recursion_limit_error(db, call, limit).or_else(|| expansion_error(db, krate, call))
        })
        .collect()
}

/// The error for a group that a macro has put outside any trait or impl. Without the gate, it may
/// be other code that only looked like a group.
fn misplaced_group_error(db: &dyn Db, krate: Crate, call: MacroCallId) -> Option<Diagnostic> {
    (has_gate(db, krate, Gate::AssocDefaultGroups) && !is_call_cfg_disabled(db, call)).then(|| {
        let site = Site::Span(Span::of_group_keyword(db, call.call_node(db).as_ref()));
        Diagnostic::uncoded(site, "a default group is only allowed in a trait or a trait impl")
    })
}

fn macro_name(db: &dyn Db, call: MacroCallId) -> Option<ast::Name> {
    let outer = written_in(db, call.into()).macro_file().unwrap_or(call);
    let definition = outer.loc(db).def.ast_id();
    let node = definition
        .either(|it| it.to_node(db).syntax().clone(), |it| it.to_node(db).syntax().clone());
    ast::AnyHasName::cast(node)?.name()
}

/// The error, if `call` is at the recursion limit and its expansion calls another macro. The front
/// end drops such inner calls without a diagnostic.
fn recursion_limit_error(db: &dyn Db, call: MacroCallId, limit: u32) -> Option<Diagnostic> {
    let calls_another = || {
        call.parse_macro_expansion(db)
            .value
            .0
            .syntax_node()
            .descendants()
            .any(|it| ast::MacroCall::can_cast(it.kind()))
    };
    if call.loc(db).macro_depth < limit || !calls_another() {
        return None;
    }
    let outermost =
        std::iter::successors(Some(call), |it| it.loc(db).kind.file_id().macro_file()).last()?;
    let message =
        format!("recursion limit of {limit} reached while expanding `{}!`", macro_name(db, call)?);
    let help = format!(
        "if the recursion is finite, raise the limit with `#![recursion_limit = \"{}\"]`",
        limit.saturating_mul(2)
    );
    Some(Diagnostic::uncoded(Site::Span(Span::of_call(db, outermost)), message).help(help))
}

/// The diagnostic, if `call` fails to expand. The front end expands macros slightly differently
/// from rustc, so only `compile_error!` is certain to be the user's error. Any other failure is a
/// warning.
fn expansion_error(db: &dyn Db, krate: Crate, call: MacroCallId) -> Option<Diagnostic> {
    let error =
        call.parse_macro_expansion(db).err.as_ref().filter(|_| !is_call_cfg_disabled(db, call))?;
    let definition = call.loc(db).def;
    let site = Site::Span(Span::of_call(db, call));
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
        (ExpandErrorKind::Mbe(mbe::ExpandErrorKind::LimitExceeded), _) => {
            format!(
                "cannot expand `{}!`: a repetition passes the limit of 65536 rounds",
                macro_name(db, call)?
            )
        }
        // The call may need the output of a build script that did not run, or something that an
        // abridged crate leaves out.
        _ if gaps_of(db, krate).is_unbuilt || is_abridged(db, definition.krate) => return None,
        (
            ExpandErrorKind::Mbe(_) | ExpandErrorKind::MacroDefinition | ExpandErrorKind::Other(_),
            _,
        ) => {
            format!("cannot expand `{}!`: {}", macro_name(db, call)?, error.render_to_string(db))
        }
        _ => return None,
    };
    Some(Diagnostic::uncoded(site, message).into_warning().note(
        "what it would generate is unknown, so errors that this could explain are not reported",
    ))
}
