//! Type inference for one body.
//!
//! This file has the queries. Each makes a [`FnCtxt`], which `fn_ctxt` defines together with the
//! operations that all the other files use.
//!
//! - `signature` starts: it checks the body against its item's signature.
//! - `expr`, `pat`, `path` and `method` check the code, and call each other as the code nests.
//!   `coercion` and `autoderef` serve them.
//! - `finish` ends: it runs `fallback`, the deferred casts and the capture analysis in `upvar`,
//!   reports what is still ambiguous, and resolves the result.

mod autoderef;
mod coercion;
mod expr;
mod fallback;
mod finish;
mod fn_ctxt;
mod method;
mod pat;
mod path;
mod signature;
mod upvar;

use hir_def::expr_store::Body;
use hir_def::{DefWithBodyId, ExpressionStoreOwnerId, Lookup};
use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_ir::Ty;
use sinopia_lower::{
    AnonConst, adt_data, const_ty, has_unexpanded_macros, has_unexpanded_macros_at, static_ty,
};
use sinopia_source::Db;

use self::fn_ctxt::FnCtxt;
use crate::obligations::Assumption;
use crate::result::{BodyLocation, InferenceResult};

/// Infers the types in the body of a function, a const, a static or an enum's discriminant.
#[salsa::tracked(returns(ref))]
pub fn infer(db: &dyn Db, owner: DefWithBodyId) -> InferenceResult {
    let mut fcx = FnCtxt::for_body(db, owner);
    fcx.check_body(owner);
    fcx.finish()
}

/// What inference takes to be true in a body, except where it reports an error. This infers the
/// body again, so that the many programs that never ask do not pay for the record.
#[salsa::tracked(returns(deref))]
pub(crate) fn assumptions(db: &dyn Db, owner: DefWithBodyId) -> Vec<(BodyLocation, Assumption)> {
    let mut fcx = FnCtxt::for_body(db, owner);
    fcx.ocx.record_assumptions();
    fcx.check_body(owner);
    let failed: FxHashSet<_> = fcx.finish().diagnostics.iter().map(|it| it.at).collect();
    fcx.ocx.assumptions().filter(|(at, _)| !failed.contains(at)).unique().collect()
}

/// The projections that inference normalizes in a body.
pub fn normalized_projections(db: &dyn Db, owner: DefWithBodyId) -> impl Iterator<Item = Ty> {
    assumptions(db, owner).iter().filter_map(|(_, assumption)| match assumption {
        Assumption::Normalizes(projection, _) => Some(*projection),
        Assumption::Implemented(_) | Assumption::Evaluates(..) => None,
    })
}

impl<'db> FnCtxt<'db> {
    fn for_body(db: &'db dyn Db, owner: DefWithBodyId) -> Self {
        let root = Body::of(db, owner).root_expr();
        FnCtxt::new(db, owner.into(), root, has_unexpanded_macros(db, owner))
    }

    fn check_body(&mut self, owner: DefWithBodyId) {
        let db = self.db;
        match owner {
            DefWithBodyId::FunctionId(id) => self.check_fn(id, Body::of(db, owner)),
            DefWithBodyId::ConstId(id) => {
                self.check_const(*const_ty(db, id).instantiate_identity())
            }
            DefWithBodyId::StaticId(id) => self.check_const(static_ty(db, id)),
            DefWithBodyId::VariantId(id) => {
                self.check_const(adt_data(db, id.lookup(db).parent.into()).discriminant)
            }
        }
    }
}

/// Infers an anonymous constant in a signature or in the type of a field, as a body of its own.
pub fn infer_anon_const(
    db: &dyn Db,
    owner: ExpressionStoreOwnerId,
    constant: AnonConst,
) -> InferenceResult {
    let root = constant.expr;
    let mut fcx = FnCtxt::new(db, owner, root, has_unexpanded_macros_at(db, owner, root));
    fcx.check_const(constant.ty);
    fcx.finish()
}
