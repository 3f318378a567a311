//! Const items and const parameters.

use base_db::Crate;
use chalk_ir::Scalar;
use hir_def::expr_store::Body;
use hir_def::hir::Expr;
use hir_def::signatures::ConstSignature;
use hir_def::type_ref::TypeRefId;
use hir_def::{AssocItemId, ConstId, GenericDefId, HasModule};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;
use rustc_hash::FxHashMap;
use sinopia_engine::terms::TypeFlags;
use sinopia_infer::infer;
use sinopia_ir::{Ir, TyKind, term};
use sinopia_lower::{generics, has_attribute_macro, items, locate};
use sinopia_source::{Db, Gate};

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

impl Checker<'_> {
    pub(super) fn check_const(&mut self, id: ConstId) {
        let signature = ConstSignature::of(self.db, id);
        let ty = self.lower_and_check(|it| it.ty(signature.type_ref));
        if !signature.has_body() {
            return;
        }
        let site = Site::Type(self.def.into(), signature.type_ref);
        self.require_sized(ty, site, "a const must have a size");
    }

    pub(super) fn check_const_param_ty(&mut self, at: TypeRefId) {
        let (ty, site) = (self.lower(|it| it.ty(at)), Site::Type(self.def.into(), at));
        let is_allowed = match ty.kind(Ir) {
            TyKind::Scalar(scalar) => !matches!(scalar, Scalar::Float(_)),
            _ => {
                term::has(&ty, TypeFlags::ERRORS | TypeFlags::ALIASES)
                    || self.has_gate(Gate::AdtConstParams)
            }
        };
        if !term::params_in(ty).is_empty() {
            let message =
                "the type of a const parameter must not depend on other generic parameters";
            self.report(Diagnostic::error("E0770", site, message));
        } else if !is_allowed {
            let message = format!(
                "`{}` is forbidden as the type of a const parameter",
                self.printer().ty(&ty)
            );
            self.report(
                Diagnostic::uncoded(site, message).note("it may be an integer, `bool` or `char`"),
            );
        }
    }
}

/// Reports E0391 for each cycle of consts whose values depend on each other, at the const that is
/// declared first.
#[salsa::tracked(returns(deref))]
pub(crate) fn check_cycles(db: &dyn Db, krate: Crate) -> Vec<Diagnostic> {
    let consts = items(db, krate).iter().filter_map(|def| match def {
        GenericDefId::ConstId(id) if !referenced_consts(db, *id).is_empty() => Some(*id),
        _ => None,
    });
    let consts: Vec<_> = consts.collect();
    let positions: FxHashMap<_, _> = consts.iter().copied().zip(0_u32..).collect();
    let edges = consts.iter().flat_map(|from| {
        referenced_consts(db, *from)
            .iter()
            .filter_map(|to| Some((positions[from], *positions.get(to)?)))
    });
    let graph = DiGraph::<(), ()>::from_edges(edges);
    let cycles = kosaraju_scc(&graph).into_iter().filter_map(|members| {
        let first = *members.iter().min()?;
        (members.len() > 1 || graph.contains_edge(first, first)).then(|| consts[first.index()])
    });
    let error = |id: ConstId| {
        let message = format!("cycle detected when evaluating `{}`", locate::name(db, id.into()));
        Diagnostic::error("E0391", Site::Header(id.into()), message)
    };
    cycles.map(error).collect()
}

/// The consts of the same crate that the body of `id` refers to. Generic consts and those of traits
/// are left out, since their values may depend on which impl applies.
#[salsa::tracked(returns(deref))]
fn referenced_consts(db: &dyn Db, id: ConstId) -> Vec<ConstId> {
    let is_plain = |id: ConstId| {
        generics(db, id.into()).params.is_empty() && ConstSignature::of(db, id).has_body()
    };
    // A const that a closure refers to is not evaluated until the closure is called.
    let has_closure =
        || Body::of(db, id.into()).exprs().any(|(_, it)| matches!(it, Expr::Closure { .. }));
    if !is_plain(id) || has_attribute_macro(db, id.into()) || has_closure() {
        return Vec::new();
    }
    let named = infer(db, id.into()).uses.iter().filter_map(|item_use| match item_use.item {
        AssocItemId::ConstId(used) if used.krate(db) == id.krate(db) && is_plain(used) => {
            Some(used)
        }
        _ => None,
    });
    named.collect()
}
