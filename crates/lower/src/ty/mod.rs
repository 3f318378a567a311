//! Lowers the front end's type references and bounds to terms, with a [`TyLowerer`].
//!
//! Each form of syntax has a file: `path`, `args`, `assoc_type`, `bounds`, `object`, `fn_pointer`
//! and `lifetimes`. Errors, which `diagnostics` defines, go to the caller's `hooks`.
//!
//! This stage is recursive. A type may contain a constant, which `consteval` evaluates, or refer to
//! an alias, a default or `Self`, which `queries` looks up. Both lower further types to do so.

mod args;
mod assoc_type;
mod bounds;
mod consteval;
mod diagnostics;
mod fn_pointer;
mod hooks;
mod lifetimes;
mod object;
mod path;
mod queries;

use chalk_ir::Mutability;
use hir_def::expr_store::ExpressionStore;
use hir_def::hir::generics::GenericParams;
use hir_def::hir::{Expr, ExprId};
use hir_def::resolver::{HasResolver, Resolver};
use hir_def::type_ref::{self, TypeRef, TypeRefId};
use hir_def::{GenericDefId, GenericParamId};
use sinopia_engine::Limits;
use sinopia_engine::terms::TypeInfo;
use sinopia_ir::{Const, DefId, GenericArg, Generics, Ir, ParamOrigin, Ty, TyKind, term};
use sinopia_source::Db;

pub use self::args::PathContext;
use self::consteval::Budget;
pub use self::consteval::{ConstLimit, SelectedConst, evaluate_trait_const};
pub use self::diagnostics::{Namespace, ResolvedPrefix, TyLoweringDiagnostic};
pub use self::hooks::{AnonConst, InferArg, LoweringHooks};
pub use self::lifetimes::NoElision;
use self::lifetimes::{Binder, InputLifetimes, LifetimeElision};
pub(crate) use self::queries::impl_trait_ref;
pub use self::queries::{
    Elision, ElisionSource, alias_ty, elision, fn_sig, impl_self_ty, inherent_impls_of,
    param_default,
};
use crate::decls::generics;

/// Lowers the types of one signature or body.
pub struct TyLowerer<'a> {
    pub(crate) db: &'a dyn Db,
    /// The item whose generic parameters are in scope.
    pub(crate) def: GenericDefId,
    pub(crate) generics: &'a Generics,
    pub(crate) store: &'a ExpressionStore,
    pub(crate) resolver: Resolver<'a>,
    hooks: Option<&'a mut dyn LoweringHooks>,
    /// How many errors have been reported to the hooks.
    error_count: usize,
    /// The binders around the current type, outermost first.
    binders: Vec<Binder>,
    /// What an elided lifetime means at the current position.
    elision: LifetimeElision,
    /// The lifetimes seen so far in the parameter types of the current function or function type.
    input_lifetimes: InputLifetimes,
    /// The innermost type being lowered. Diagnostics point at it.
    current_type: Option<TypeRefId>,
    /// The bounds being lowered to resolve a `T::Name`. Reaching one of them again is a cycle.
    bounds_in_progress: Vec<(GenericDefId, TypeRefId)>,
    /// Whether a cycle has been reported, with or without hooks.
    found_cycle: bool,
    /// Whether `impl Trait` stands for an opaque type here.
    in_return_type: bool,
    /// Whether the types come from a goal. A goal keeps bounds such as `MetaSized`, which a
    /// signature drops, and is exempt from some of the checks on items.
    pub(crate) is_goal: bool,
    /// The remaining budget of the constant being evaluated, which the constants nested in it
    /// share. `None` outside const evaluation.
    budget: Option<Budget>,
}

impl<'a> TyLowerer<'a> {
    pub fn new(
        db: &'a dyn Db,
        def: GenericDefId,
        store: &'a ExpressionStore,
        resolver: Resolver<'a>,
    ) -> Self {
        TyLowerer {
            db,
            def,
            generics: generics(db, def),
            store,
            resolver,
            hooks: None,
            error_count: 0,
            binders: Vec::new(),
            elision: LifetimeElision::Erased,
            input_lifetimes: InputLifetimes::None,
            current_type: None,
            bounds_in_progress: Vec::new(),
            found_cycle: false,
            in_return_type: false,
            is_goal: false,
            budget: None,
        }
    }

    /// A lowerer for the types in the signature of `def`.
    pub fn for_signature(db: &'a dyn Db, def: GenericDefId) -> Self {
        TyLowerer::new(db, def, GenericParams::with_store(db, def).1, def.resolver(db))
    }

    #[must_use]
    pub fn with_hooks(self, hooks: &'a mut dyn LoweringHooks) -> Self {
        TyLowerer { hooks: Some(hooks), ..self }
    }

    pub(crate) fn report(&mut self, diagnostic: TyLoweringDiagnostic) {
        self.found_cycle |= matches!(diagnostic, TyLoweringDiagnostic::Cycle(_));
        if let Some(hooks) = &mut self.hooks {
            self.error_count +=
                usize::from(!matches!(diagnostic, TyLoweringDiagnostic::ConstLimitExceeded(_)));
            hooks.diagnostic(self.current_type, diagnostic);
        }
    }

    /// Runs `lower` without the hooks, so that it reports nothing and infers nothing.
    pub(crate) fn without_hooks<R>(&mut self, lower: impl FnOnce(&mut Self) -> R) -> R {
        let hooks = self.hooks.take();
        let result = lower(self);
        self.hooks = hooks;
        result
    }

    /// Reports `diagnostic` and returns the unknown type.
    fn error_ty(&mut self, diagnostic: TyLoweringDiagnostic) -> Ty {
        self.report(diagnostic);
        term::unknown()
    }

    /// Runs `lower` with its diagnostics pointing at the type `id`.
    fn at_type<R>(&mut self, id: TypeRefId, lower: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.current_type.replace(id);
        let result = lower(self);
        self.current_type = outer;
        result
    }

    /// The term for a parameter that is in scope.
    pub(crate) fn param(&self, id: GenericParamId) -> Option<GenericArg> {
        Some(self.generics.param_as_arg(self.generics.position(ParamOrigin::Declared(id))?))
    }

    fn type_param(&self, id: hir_def::TypeParamId) -> Ty {
        self.param(id.into()).map_or_else(term::unknown, |it| *it.assert_ty_ref(Ir))
    }

    pub fn ty(&mut self, id: TypeRefId) -> Ty {
        self.ty_with_object_default(id, None)
    }

    /// Lowers the return type of a function, in which `impl Trait` is an opaque type.
    pub fn return_ty(&mut self, id: TypeRefId) -> Ty {
        self.in_return_type = true;
        let ty = self.with_elision(self.output_elision(), |this| this.ty(id));
        self.in_return_type = false;
        ty
    }

    fn output_elision(&self) -> LifetimeElision {
        match self.def {
            GenericDefId::FunctionId(id) => LifetimeElision::Output(id),
            _ => LifetimeElision::Erased,
        }
    }

    /// Runs `lower` inside an expression. Elided lifetimes there are inferred, whatever the elision
    /// rule of the enclosing type is.
    pub(crate) fn in_expression<R>(&mut self, lower: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::take(&mut self.input_lifetimes);
        let result = self.with_elision(LifetimeElision::Erased, lower);
        self.input_lifetimes = outer;
        result
    }

    /// Lowers a const argument or an array length, whose expected type is `ty`.
    pub fn constant(&mut self, expr: ExprId, ty: Ty) -> Const {
        let before = self.error_count;
        let value = self.in_expression(|this| this.const_expr(expr, ty));
        if let Some(hooks) = &mut self.hooks
            && self.error_count == before
            && !matches!(self.store[expr], Expr::Underscore | Expr::Missing)
        {
            hooks.constant(AnonConst { expr, ty, value });
        }
        value
    }

    /// `default_lifetime` is the object lifetime default: the lifetime bound that the type gets if
    /// it is a trait object without one.
    fn ty_with_object_default(
        &mut self,
        id: TypeRefId,
        default_lifetime: Option<sinopia_ir::Lifetime>,
    ) -> Ty {
        let ty = self.at_type(id, |this| match this.ty_kind(id, default_lifetime) {
            // Each alias in a chain can double the size of a type, and with it the time of every
            // pass over the type.
            ty if TypeInfo::of_ty(Ir, &ty).size > Limits::default().type_size => {
                this.error_ty(TyLoweringDiagnostic::TooLarge)
            }
            ty => ty,
        });
        if let Some(hooks) = &mut self.hooks {
            hooks.lowered(id, ty);
        }
        ty
    }

    fn ty_kind(&mut self, id: TypeRefId, default_lifetime: Option<sinopia_ir::Lifetime>) -> Ty {
        let store = self.store;
        let kind = match &store[id] {
            TypeRef::Never => TyKind::Never,
            // These types declare no object lifetime default, so the enclosing one still applies.
            TypeRef::Tuple(fields) => {
                let fields = fields.iter();
                return term::tuple(
                    fields.map(|it| self.ty_with_object_default(*it, default_lifetime)),
                );
            }
            TypeRef::Slice(element) => {
                TyKind::Slice(self.ty_with_object_default(*element, default_lifetime))
            }
            TypeRef::Array(array) => TyKind::Array(
                self.ty_with_object_default(array.ty, default_lifetime),
                self.constant(array.len.expr, term::usize()),
            ),
            TypeRef::RawPtr(to, written) => TyKind::Raw(
                mutability(*written),
                self.ty_with_object_default(*to, default_lifetime),
            ),
            TypeRef::Reference(reference) => {
                let lifetime = match reference.lifetime {
                    Some(lifetime) => self.lifetime(lifetime),
                    None => self.elided_lifetime(Some(ParamOrigin::Reference(id))),
                };
                TyKind::Ref(
                    mutability(reference.mutability),
                    lifetime,
                    self.ty_with_object_default(reference.ty, Some(lifetime)),
                )
            }
            TypeRef::Fn(fn_type) => TyKind::Function(self.fn_pointer(id, fn_type)),
            TypeRef::Path(path) => return self.path_ty(id, path, default_lifetime),
            TypeRef::DynTrait(bounds) => return self.trait_object(bounds, default_lifetime),
            TypeRef::TypeParam(param) => {
                self.input_lifetimes = InputLifetimes::Unknown;
                return self.type_param(*param);
            }
            TypeRef::Placeholder => return *self.infer_arg(&term::TYPE, None).assert_ty_ref(Ir),
            TypeRef::ImplTrait(_) => match self.def {
                GenericDefId::FunctionId(function) if self.in_return_type => TyKind::OpaqueType(
                    chalk_ir::OpaqueTyId(DefId::Opaque(function, id)),
                    self.generics.identity_args(),
                ),
                _ => TyKind::Error,
            },
            // A field's pattern type matters only for its size and auto traits, which are those of
            // its base type.
            TypeRef::PatternType(base, _) if matches!(self.def, GenericDefId::AdtId(_)) => {
                return self.ty(*base);
            }
            TypeRef::PatternType(..) | TypeRef::Error => TyKind::Error,
        };
        kind.intern(Ir)
    }
}

fn mutability(written: type_ref::Mutability) -> Mutability {
    if written.is_mut() { Mutability::Mut } else { Mutability::Not }
}
