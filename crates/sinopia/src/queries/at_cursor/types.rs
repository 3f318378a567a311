//! Finds the type at a cursor.

use hir_def::expr_store::Body;
use hir_def::hir::{BindingId, Expr, ExprId, ExprOrPatId, Pat};
use hir_def::resolver::{ValueNs, resolver_for_scope};
use hir_def::{DefWithBodyId, expr_store::scope::ExprScopes};
use serde::Serialize;
use sinopia_check::opaque_projections;
use sinopia_infer::infer;
use sinopia_ir::print::Printer;
use sinopia_ir::{Mode, Ty, TypingMode, term};
use sinopia_lower::locate;
use sinopia_rules::Solver;
use sinopia_source::Db;

use super::node::{Node, node_at};
use crate::data::{Cursor, Error, Place};
use crate::host::Snapshot;
use crate::queries::resolve::path_text;
use crate::queries::types::Fallback;
use crate::scope::FilePosition;

/// The type of an expression, a variable or a written type, as the type checker sees it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Typed {
    /// The code that has the type.
    #[serde(flatten)]
    pub place: Place,
    /// The type, normalized and with all generic arguments. A part that could not be inferred is
    /// printed as `{unknown}`.
    #[serde(rename = "type")]
    pub ty: String,
    /// The type as code generation sees it, if that is different.
    pub revealed: Option<String>,
    /// The parts of the type that are opaque because their definition is `default`.
    pub opaque: Vec<Opacity>,
    /// For a variable, the defaults that decided a part of its type.
    pub fallbacks: Vec<Fallback>,
}

/// An associated type or const whose value the type checker may not assume.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Opacity {
    /// The path of the type or const: `<u8 as Store>::Many`.
    pub path: String,
    /// Where the name of the `default` definition is.
    pub definition: Place,
    /// Why that definition is opaque, as a sentence.
    pub reason: String,
}

impl Snapshot {
    /// The type of the innermost expression, variable or written type at `cursor`.
    ///
    /// ```
    /// # let mut config = sinopia::Config::default();
    /// # config.std = sinopia::Std::Builtin;
    /// config.files.push(("lib.rs".into(), "fn main() { let pair = (1u8, 'x'); }".into()));
    /// let snapshot = sinopia::Host::load("lib.rs", &config)?.snapshot();
    /// let typed = snapshot.type_at(&sinopia::Cursor::new("lib.rs", 1, 17))?;
    /// assert_eq!(typed.map(|it| it.ty).as_deref(), Some("(u8, char)"));
    /// # Ok::<(), sinopia::Error>(())
    /// ```
    pub fn type_at(&self, cursor: &Cursor) -> Result<Option<Typed>, Error> {
        self.run_query(|db| Ok(find_type(db, FilePosition::of(db, cursor)?)))
    }
}

fn find_type(db: &dyn Db, position: FilePosition) -> Option<Typed> {
    let scope = position.scope(db);
    let (node, range) = node_at(db, position, scope, &position.token(db)?)?;
    let mut solver = Solver::new(db, position.krate);
    let environment = scope.environment(db, Mode::analysis(TypingMode::Typing));
    let of_variable = |body, id| Some((*infer(db, body).bindings.get(&id)?, Some((body, id))));
    let (ty, variable): (Ty, _) = match node {
        Node::SelfParam(body, id) => of_variable(body, id)?,
        Node::InBody(body, ExprOrPatId::PatId(pat)) => match Body::of(db, body)[pat] {
            Pat::Bind { id, .. } => of_variable(body, id)?,
            _ => return None,
        },
        Node::InBody(body, ExprOrPatId::ExprId(id)) => {
            (*infer(db, body).exprs.get(&id)?, resolve_local(db, body, id).map(|it| (body, it)))
        }
        Node::Type(ty) => {
            let ty = term::forget_unevaluated(term::erase_lifetimes(ty));
            (solver.normalize(&environment, ty).unwrap_or(ty), None)
        }
    };
    let printer = scope.printer(db, Printer::new(db));
    let opaque =
        opaque_projections(db, &mut solver, &environment, &[ty]).into_iter().map(|part| Opacity {
            path: path_text(&printer, part.trait_ref, &part.item),
            definition: Place::of(db, locate::assoc_item_span(db, part.owner, &part.item)),
            reason: part.reason(),
        });
    let opaque: Vec<_> = opaque.collect();
    let revealed = solver.normalize(&scope.dispatch_environment(db), term::forget_rigid(ty)).ok();
    let applied_defaults = variable.into_iter().flat_map(|(body, id)| {
        infer(db, body).applied_defaults.iter().filter(move |(it, _)| *it == id)
    });
    Some(Typed {
        place: Place::of(db, position.span(db, range)),
        ty: printer.ty(&ty),
        revealed: revealed.filter(|it| *it != ty && !opaque.is_empty()).map(|it| printer.ty(&it)),
        opaque,
        fallbacks: applied_defaults.map(|(_, it)| Fallback::of(db, &printer, it)).collect(),
    })
}

/// The local variable that the expression `id` names, if it is a path to one.
fn resolve_local(db: &dyn Db, owner: DefWithBodyId, id: ExprId) -> Option<BindingId> {
    let body = Body::of(db, owner);
    let Expr::Path(path) = &body[id] else { return None };
    let resolver = resolver_for_scope(db, owner, ExprScopes::of(db, owner).scope_for(id));
    match resolver.resolve_path_in_value_ns_fully(db, path, body.expr_path_hygiene(id))? {
        ValueNs::LocalBinding(binding) => Some(binding),
        _ => None,
    }
}
