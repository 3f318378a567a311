//! The state of inference for one body, and the operations that every kind of code needs.
//!
//! This file has [`FnCtxt`], and reports diagnostics. `unify` and `fulfill` wrap the
//! [`ObligationCtxt`]: they turn its failures into diagnostics, and tell the fallback state what it
//! needs to know. `instantiate` gives an item its generic arguments and requires its where clauses,
//! `lower_ty` lowers the types that the body writes, and `locals` lists its variables. `implicit`
//! records what the body leaves to inference.

mod fulfill;
mod implicit;
mod instantiate;
mod locals;
mod lower_ty;
mod unify;

use std::ops::{Deref, DerefMut};

use base_db::Crate;
use hir_def::expr_store::ExpressionStore;
use hir_def::hir::ExprId;
use hir_def::lang_item::LangItems;
use hir_def::resolver::{HasResolver, Resolver};
use hir_def::{ExpressionStoreOwnerId, GenericDefId, HasModule};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Ty, term};
use sinopia_lower::lang_items;
use sinopia_source::{Db, is_extended};

pub(super) use self::instantiate::CallArgs;
use self::locals::Locals;
use crate::body::expr::{DeferredCasts, FlowState, PlaceOps};
use crate::body::fallback::Fallbacks;
use crate::body::method::MethodCache;
use crate::body::upvar::UpvarState;
use crate::obligations::ObligationCtxt;
use crate::result::{BodyLocation, InferenceDiagnostic, InferenceResult, LocatedDiagnostic};
use crate::table::InferCtxt;

/// The state of inference for one body. As in rustc, it dereferences to its [`InferCtxt`].
pub(super) struct FnCtxt<'db> {
    // What is being inferred. These never change.
    pub(super) db: &'db dyn Db,
    pub(super) owner: ExpressionStoreOwnerId,
    pub(super) def: GenericDefId,
    pub(super) krate: Crate,
    pub(super) body: &'db ExpressionStore,
    pub(super) root: ExprId,
    pub(super) lang: &'db LangItems,

    /// Resolves names in the scope of the code that is being checked.
    pub(super) resolver: Resolver<'db>,
    /// Unify, register obligations and take snapshots through the methods of `FnCtxt`, which keep
    /// `fallbacks` in step with this.
    pub(super) ocx: ObligationCtxt<'db, BodyLocation>,
    /// The result so far. Its types are not resolved until the end.
    pub(super) result: InferenceResult,

    // The state of each job. Its fields are private to the module that does the job.
    pub(super) locals: Locals,
    pub(super) flow: FlowState,
    pub(super) place_ops: PlaceOps,
    pub(super) method_cache: MethodCache,
    pub(super) fallbacks: Fallbacks,
    pub(super) casts: DeferredCasts,
    pub(super) upvars: UpvarState,
}

impl<'db> Deref for FnCtxt<'db> {
    type Target = InferCtxt<'db>;

    fn deref(&self) -> &InferCtxt<'db> {
        self.ocx.infcx()
    }
}

impl DerefMut for FnCtxt<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.ocx.infcx_mut()
    }
}

impl<'db> FnCtxt<'db> {
    pub(super) fn new(
        db: &'db dyn Db,
        owner: ExpressionStoreOwnerId,
        root: ExprId,
        has_unexpanded_macros: bool,
    ) -> Self {
        let (def, krate) = (owner.generic_def(db), owner.krate(db));
        let mut ocx = ObligationCtxt::new(db, krate, def);
        if has_unexpanded_macros {
            ocx.infcx_mut().set_tainted();
        }
        FnCtxt {
            db,
            owner,
            def,
            krate,
            body: ExpressionStore::of(db, owner),
            root,
            lang: lang_items(db, krate),
            resolver: owner.resolver(db),
            ocx,
            result: InferenceResult {
                has_unexpanded_macros,
                implicit: is_extended(db, krate).then(Box::default),
                ..InferenceResult::default()
            },
            locals: Locals::default(),
            flow: FlowState::default(),
            place_ops: PlaceOps::default(),
            method_cache: MethodCache::default(),
            fallbacks: Fallbacks::new(db, krate),
            casts: DeferredCasts::default(),
            upvars: UpvarState::default(),
        }
    }

    pub(super) fn edition(&self) -> span::Edition {
        self.krate.data(self.db).edition
    }

    /// Reports `diagnostic`, and returns the unknown type.
    pub(super) fn report(
        &mut self,
        at: impl Into<BodyLocation>,
        diagnostic: InferenceDiagnostic,
    ) -> Ty {
        if !self.fallbacks.is_tainted_by_unknown() {
            self.result.diagnostics.push(LocatedDiagnostic { at: at.into(), diagnostic });
        }
        self.unknown()
    }

    /// The same, but reports nothing if one of `types`, which the diagnostic is about, contains the
    /// unknown type.
    pub(super) fn report_if_known(
        &mut self,
        at: impl Into<BodyLocation>,
        types: &[Ty],
        diagnostic: InferenceDiagnostic,
    ) -> Ty {
        match types.iter().any(|it| term::has(&self.resolve(*it), TypeFlags::ERRORS)) {
            true => self.unknown(),
            false => self.report(at, diagnostic),
        }
    }

    /// Taints the body if `ty` contains the unknown type.
    pub(super) fn taint_if_unknown(&mut self, ty: Ty) {
        if term::has(&ty, TypeFlags::ERRORS) {
            self.set_tainted();
        }
    }
}
