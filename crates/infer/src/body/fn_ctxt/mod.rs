//! The query, and the state of one run of it.

use base_db::Crate;
use hir_def::expr_store::{Body, ExpressionStore};
use hir_def::hir::{BindingId, ExprId};
use hir_def::lang_item::LangItems;
use hir_def::resolver::{HasResolver, Resolver};
use hir_def::signatures::FunctionSignature;
use hir_def::type_ref::TypeRef;
use hir_def::{DefWithBodyId, ExpressionStoreOwnerId, FunctionId, GenericDefId, HasModule, Lookup};
use rustc_hash::FxHashMap;
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{ClosureKind, DefId, Environment, Generics, InferenceTable, Ir, Ty, TyKind, term};
use sinopia_lower::{
    AnonConst, adt_data, const_ty, fn_sig, has_unexpanded_macros, has_unexpanded_macros_at,
    lang_items, opaque_bounds, static_ty,
};
use sinopia_rules::{Solver, param_env};
use sinopia_source::Db;

use crate::coerce::Meeting;
use crate::expr::{Breakable, Cast, Closure, Diverges};
use crate::fallback::Fallbacks;
use crate::method::Scopes;
use crate::obligations::Obligation;
use crate::{
    BodyLocation, InferenceDiagnostic, InferenceResult, LocatedDiagnostic, ObligationCause,
};

#[salsa::tracked(returns(ref))]
pub fn infer(db: &dyn Db, owner: DefWithBodyId) -> InferenceResult {
    let body = Body::of(db, owner);
    let mut cx = Infer::new(db, owner.into(), body.root_expr(), has_unexpanded_macros(db, owner));
    match owner {
        DefWithBodyId::FunctionId(id) => cx.function(id, body),
        DefWithBodyId::ConstId(id) => cx.value(*const_ty(db, id).identity()),
        DefWithBodyId::StaticId(id) => cx.value(static_ty(db, id)),
        DefWithBodyId::VariantId(id) => {
            cx.value(adt_data(db, id.lookup(db).parent.into()).discriminant)
        }
    }
    cx.finish()
}

/// Infers a constant in a signature or a field, which is a body of its own.
pub fn infer_anon_const(
    db: &dyn Db,
    owner: ExpressionStoreOwnerId,
    constant: AnonConst,
) -> InferenceResult {
    let root = constant.expr;
    let mut cx = Infer::new(db, owner, root, has_unexpanded_macros_at(db, owner, root));
    cx.value(constant.ty);
    cx.finish()
}

pub(crate) struct Infer<'db> {
    pub(crate) db: &'db dyn Db,
    pub(crate) owner: ExpressionStoreOwnerId,
    pub(crate) def: GenericDefId,
    pub(crate) krate: Crate,
    pub(crate) body: &'db ExpressionStore,
    pub(crate) root: ExprId,
    pub(crate) lang: &'db LangItems,
    pub(crate) resolver: Resolver<'db>,
    pub(crate) scopes: Scopes,

    pub(crate) environment: Environment,
    pub(crate) solver: Solver<'db>,
    pub(crate) bindings: InferenceTable,
    pub(crate) pending: Vec<Obligation>,
    pub(crate) fallbacks: Fallbacks,
    /// The body has an error or an unknown type, so an ambiguity in it may be no fault of its own.
    pub(crate) is_tainted: bool,
    /// The first type that is too large. From then on, the type of every expression is unknown.
    pub(crate) oversized: Option<(BodyLocation, InferenceDiagnostic)>,
    /// Literals have fallen back although something unknown might have decided their types.
    pub(crate) is_guessing: bool,

    /// Whether the code that was checked last can finish.
    pub(crate) diverges: Diverges,
    pub(crate) breakables: Vec<Breakable>,
    /// Of the innermost function or closure. `None` in a const.
    pub(crate) returns: Option<Meeting>,

    pub(crate) casts: Vec<Cast>,
    pub(crate) closures: Vec<Closure>,
    /// The types that bounds ask to be `Fn` or `FnMut`. The solver grants that to a closure whose
    /// kind is not known yet.
    pub(crate) call_bounds: Vec<(Ty, ClosureKind)>,
    /// The variables of the body, with where they are declared.
    pub(crate) locals: Vec<(BodyLocation, BindingId)>,
    /// The variable that each path names, if it names one.
    pub(crate) local_paths: FxHashMap<ExprId, BindingId>,
    /// For a place, the positions among the uses of the overloaded operators that reach into it.
    pub(crate) place_uses: FxHashMap<ExprId, Vec<usize>>,
    /// How each receiver is borrowed, if it is passed without a dereference.
    pub(crate) receivers: FxHashMap<ExprId, Option<chalk_ir::Mutability>>,
    pub(crate) result: InferenceResult,
}

impl<'db> Infer<'db> {
    fn new(
        db: &'db dyn Db,
        owner: ExpressionStoreOwnerId,
        root: ExprId,
        has_unexpanded_macros: bool,
    ) -> Self {
        let (def, krate) = (owner.generic_def(db), owner.krate(db));
        let environment = param_env(db, def);
        Infer {
            db,
            owner,
            def,
            krate,
            body: ExpressionStore::of(db, owner),
            root,
            lang: lang_items(db, krate),
            resolver: owner.resolver(db),
            scopes: Scopes::default(),
            is_tainted: term::has(&environment, TypeFlags::ERRORS) || has_unexpanded_macros,
            oversized: None,
            is_guessing: false,
            environment,
            solver: Solver::new(db, krate),
            bindings: InferenceTable::new(Ir, Generics::UNIVERSE),
            pending: Vec::new(),
            fallbacks: Fallbacks::new(db, krate),
            diverges: Diverges::No,
            breakables: Vec::new(),
            returns: None,
            casts: Vec::new(),
            closures: Vec::new(),
            call_bounds: Vec::new(),
            locals: Vec::new(),
            local_paths: FxHashMap::default(),
            place_uses: FxHashMap::default(),
            receivers: FxHashMap::default(),
            result: InferenceResult { has_unexpanded_macros, ..InferenceResult::default() },
        }
    }

    /// Reports `fault`, and gives the unknown type.
    pub(crate) fn fail(&mut self, at: impl Into<BodyLocation>, fault: InferenceDiagnostic) -> Ty {
        if !self.is_guessing {
            self.result.diagnostics.push(LocatedDiagnostic { at: at.into(), diagnostic: fault });
        }
        self.unknown()
    }

    pub(crate) fn unknown(&mut self) -> Ty {
        self.is_tainted = true;
        term::unknown()
    }

    /// Reports `fault`, unless one of the `types` that it is about is not fully known.
    pub(crate) fn fail_if_known(
        &mut self,
        at: impl Into<BodyLocation>,
        types: &[Ty],
        fault: InferenceDiagnostic,
    ) -> Ty {
        match types.iter().any(|it| term::has(&self.resolve(*it), TypeFlags::ERRORS)) {
            true => self.unknown(),
            false => self.fail(at, fault),
        }
    }

    pub(crate) fn edition(&self) -> span::Edition {
        self.krate.data(self.db).edition
    }

    fn value(&mut self, declared: Ty) {
        let ty = self.in_signature(declared);
        self.expr_coerced(self.root, ty);
    }

    /// Normalizes a type of the item's own signature, whose errors the item's check reports.
    fn in_signature(&mut self, ty: Ty) -> Ty {
        let ty = self.prepare(ty);
        self.solver
            .normalize(&self.environment, ty)
            .map_or_else(|_| self.unknown(), term::erase_lifetimes)
    }

    fn function(&mut self, id: FunctionId, body: &Body) {
        let signature = fn_sig(self.db, id).identity();
        let written = FunctionSignature::of(self.db, id);
        // In edition 2015 the parser takes the type of a parameter without a name for a pattern,
        // or for several.
        let is_aligned = written.params.len() == signature.params.len();
        let mut params = written.params.iter().zip(&signature.params);
        if let Some(receiver) = body.self_param {
            let ty = params.next().map_or_else(term::unknown, |(_, it)| self.in_signature(*it));
            self.result.bindings.insert(receiver.formal, ty);
        }
        for param in &body.params {
            // The last parameter of a variadic function has no type.
            match params
                .next()
                .filter(|(at, _)| is_aligned && written.store[**at] != TypeRef::Error)
            {
                Some((_, ty)) => {
                    let ty = self.in_signature(*ty);
                    self.pattern(param.formal, ty);
                }
                None => body.walk_bindings_in_pat(param.formal, |it| {
                    let unknown = self.unknown();
                    self.result.bindings.insert(it, unknown);
                }),
            }
        }
        // Their types are the signature's.
        self.locals.clear();
        let output = self.in_signature(signature.output);
        let output = match output.kind(Ir) {
            // No value has that type, and the item's check says so.
            TyKind::Dyn(_) => self.unknown(),
            _ => self.open_opaque_types(output, id),
        };
        self.returning(output, |this| this.returned(this.root));
    }

    /// Replaces each `impl Trait` of `function` by a variable that has its bounds.
    fn open_opaque_types<V: chalk_ir::fold::TypeFoldable<Ir>>(
        &mut self,
        value: V,
        function: FunctionId,
    ) -> V {
        replace_types(Ir, value, TypeFlags::TYPES, |ty| match ty.kind(Ir) {
            TyKind::OpaqueType(id, _)
                if let DefId::Opaque(owner, at) = id.0
                    && owner == function =>
            {
                if let Some((_, hidden)) = self.result.hidden_types.iter().find(|(it, _)| *it == at)
                {
                    return Some(*hidden);
                }
                let hidden = self.variable();
                self.result.hidden_types.push((at, hidden));
                let written = FunctionSignature::of(self.db, function)
                    .ret_type
                    .filter(|_| !FunctionSignature::of(self.db, function).is_async());
                for bound in opaque_bounds(self.db, function, at) {
                    let clause = self.open_opaque_types(*bound.clause.identity(), function);
                    self.require_bound(
                        clause,
                        BodyLocation::Signature(self.def, written),
                        ObligationCause::Language,
                    );
                }
                Some(hidden)
            }
            _ => None,
        })
    }
}
