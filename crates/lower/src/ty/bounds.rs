//! Bounds and where clauses.

use chalk_ir::{Binders, LifetimeOutlives, TypeOutlives};
use hir_def::TraitId;
use hir_def::expr_store::path::{
    AssociatedTypeBinding, GenericArgs, GenericArgsParentheses, PathSegment,
};
use hir_def::hir::generics::{GenericParams, WherePredicate};
use hir_def::resolver::TypeNs;
use hir_def::signatures::{TraitFlags, TraitSignature};
use hir_def::type_ref::{PathId, TraitBoundModifier, TypeBound, TypeRef, TypeRefId};
use hir_expand::name::Name;
use itertools::Itertools;
use sinopia_ir::print::Printer;
use sinopia_ir::{
    AliasEq, AliasTy, Bound, BuiltinTrait, EarlyBinder, Ir, Predicate, TraitRef, Ty, TyKind,
    VariableKind, VariableKinds, WhereClause, term,
};
use sinopia_source::{Gate, has_gate};

use super::assoc_type::AssocTypeSearch;
use super::{Namespace, NoElision, PathContext, TyLowerer, TyLoweringDiagnostic};
use crate::decls::trait_data;
use crate::resolve::{self, lang_items};

/// Clauses under the innermost binder, each with the trait path that it comes from, if any.
type Clauses = Vec<(WhereClause, Option<TypeRefId>)>;

impl TyLowerer<'_> {
    /// Lowers one predicate of a `where` clause or of a generic parameter list.
    pub fn predicate(&mut self, predicate: &WherePredicate) -> Vec<Bound> {
        match predicate {
            WherePredicate::Lifetime { target, bound } => {
                let outlives =
                    LifetimeOutlives { a: self.lifetime(*target), b: self.lifetime(*bound) };
                let clause =
                    EarlyBinder::new(term::unquantified(WhereClause::LifetimeOutlives(outlives)));
                vec![Bound { clause, trait_path: None }]
            }
            WherePredicate::TypeBound { lifetimes, target, bound } => {
                let names = lifetimes.as_deref().unwrap_or_default();
                self.quantified(names, |this, out| {
                    let self_ty = this.ty(*target);
                    this.push_bound(self_ty, bound, PathContext::Type, out);
                })
            }
        }
    }

    /// Like [`Self::predicate`], but reports elided lifetimes. The predicate of an
    /// argument-position `impl Trait` is exempt, because it may elide them.
    pub fn written_predicate(&mut self, predicate: &WherePredicate) -> Vec<Bound> {
        match predicate {
            WherePredicate::TypeBound { target, .. }
                if let TypeRef::TypeParam(id) = self.store[*target]
                    && GenericParams::of(self.db, id.parent())[id.local_id()].name().is_none() =>
            {
                self.predicate(predicate)
            }
            _ => self.without_elision(NoElision::Bound, |this| this.predicate(predicate)),
        }
    }

    /// Lowers `self_ty: bound`.
    pub fn bound(&mut self, self_ty: Ty, bound: &TypeBound, context: PathContext) -> Vec<Bound> {
        self.quantified(&[], |this, out| {
            this.push_bound(term::shifted_in(self_ty, 1), bound, context, out)
        })
    }

    /// Runs `lower` under a binder that declares `names`, and wraps each clause in that binder.
    fn quantified(
        &mut self,
        names: &[Name],
        lower: impl FnOnce(&mut Self, &mut Clauses),
    ) -> Vec<Bound> {
        let mut clauses = Clauses::new();
        let (count, ()) = self.under_binder(names, |this| lower(this, &mut clauses));
        let kinds = VariableKinds::from_iter(Ir, (0..count).map(|_| VariableKind::Lifetime));
        let bound = |(clause, written)| Bound {
            clause: EarlyBinder::new(Binders::new(kinds, clause)),
            trait_path: written,
        };
        clauses.into_iter().map(bound).collect()
    }

    /// Adds the clauses of `self_ty: bound` to `out`. A `for<..>` extends the innermost binder, so
    /// that a predicate and the bounds nested in it share one.
    fn push_bound(
        &mut self,
        self_ty: Ty,
        bound: &TypeBound,
        context: PathContext,
        out: &mut Clauses,
    ) {
        let path = match bound {
            TypeBound::Path(path, TraitBoundModifier::None) => *path,
            TypeBound::Path(path, TraitBoundModifier::Maybe) => {
                return self.at_type(path.type_ref(), |this| this.relaxed_bound(*path));
            }
            TypeBound::ForLifetime(names, path) => {
                self.binders
                    .last_mut()
                    .into_iter()
                    .for_each(|it| it.extend(names.iter().cloned().map(Some)));
                *path
            }
            TypeBound::Lifetime(lifetime) => {
                let outlives = TypeOutlives { ty: self_ty, lifetime: self.lifetime(*lifetime) };
                return out.push((WhereClause::TypeOutlives(outlives), None));
            }
            TypeBound::Use(_) | TypeBound::Error => return,
        };
        self.at_type(path.type_ref(), |this| this.trait_bound(self_ty, path, context, out));
    }

    /// Checks a `?Trait` bound, which yields no clause.
    fn relaxed_bound(&mut self, path: PathId) {
        let Some(id) = self.resolve_trait(path) else { return };
        if trait_data(self.db, id).builtin != Some(BuiltinTrait::Sized)
            && !has_gate(self.db, self.resolver.krate(), Gate::MoreMaybeBounds)
        {
            self.report(TyLoweringDiagnostic::RelaxedBound);
        }
    }

    fn trait_bound(&mut self, self_ty: Ty, path: PathId, context: PathContext, out: &mut Clauses) {
        let at = Some(path.type_ref());
        let Some(id) = self.resolve_trait(path) else {
            let unknown = term::predicate(Predicate::UnknownTrait, [term::arg(self_ty)]);
            return out.push((WhereClause::Implemented(unknown), at));
        };
        if self.is_sized_supertrait(id) && !self.is_goal {
            return;
        }
        let store = self.store;
        let segment = store[path].segments().last().unwrap_or(PathSegment::MISSING);
        let written = segment.args_and_bindings;
        self.check_call_syntax(id, written);
        let (args, elision) =
            self.args_and_elision(id.into(), &[term::arg(self_ty)], written, context);
        self.note_instantiation(segment, id.into(), args);
        let trait_ref = term::trait_ref(id, args);
        out.push((WhereClause::Implemented(trait_ref), at));
        let bindings = written.map_or(&[][..], |it| &it.bindings);
        if context == PathContext::Object
            && let Some(repeated) = bindings.iter().duplicates_by(|it| &it.name).next()
        {
            self.report(TyLoweringDiagnostic::RepeatedBinding(repeated.name.clone()));
        }
        for binding in bindings {
            if context == PathContext::Object && !binding.bounds.is_empty() {
                self.report(TyLoweringDiagnostic::BoundInObject);
                let unknown = term::predicate(Predicate::UnknownTrait, [term::arg(self_ty)]);
                return out.push((WhereClause::Implemented(unknown), at));
            }
            self.with_elision(elision, |this| this.assoc_binding(trait_ref, binding, out));
        }
    }

    /// Checks that the `Fn` traits, and only they, have their arguments in parentheses.
    fn check_call_syntax(&mut self, id: TraitId, written: Option<&GenericArgs>) {
        let has_parentheses =
            written.is_some_and(|it| it.parenthesized == GenericArgsParentheses::ParenSugar);
        let takes_parentheses =
            TraitSignature::of(self.db, id).flags.contains(TraitFlags::RUSTC_PAREN_SUGAR);
        if has_parentheses != takes_parentheses
            && !self.is_goal
            && !has_gate(self.db, self.resolver.krate(), Gate::UnboxedClosures)
        {
            self.report(TyLoweringDiagnostic::UnstableCallSyntax);
        }
    }

    /// Lowers a `Name = Type` or a `Name: Bounds` among the arguments of `trait_ref`.
    fn assoc_binding(
        &mut self,
        trait_ref: TraitRef,
        binding: &AssociatedTypeBinding,
        out: &mut Clauses,
    ) {
        if binding
            .args
            .as_ref()
            .is_some_and(|it| it.parenthesized == GenericArgsParentheses::ReturnTypeNotation)
        {
            return;
        }
        let mut search = AssocTypeSearch::default();
        self.search_trait(trait_ref, &binding.name, &mut search);
        // The trait's own associated type shadows that of a supertrait.
        if search.found.first().is_some_and(|(_, it)| *it == trait_ref) {
            search.found.truncate(1);
        }
        let declared = term::trait_of(&trait_ref)
            .and_then(|it| it.trait_items(self.db).assoc_item_by_name(&binding.name));
        search.is_incomplete |= matches!(declared, Some(hir_def::AssocItemId::ConstId(_)));
        let on = |this: &Self| Printer::new(this.db).inside(this.generics).trait_path(&trait_ref);
        let Some((item, owner)) = self.select_candidate(search, &binding.name, true, on) else {
            return;
        };
        let args = self.args(
            item.into(),
            owner.substitution.as_slice(Ir),
            binding.args.as_ref(),
            PathContext::Type,
        );
        let projection = term::projection(item, args);
        if let Some(value) = binding.type_ref {
            let equality = AliasEq { alias: AliasTy::Projection(projection), ty: self.ty(value) };
            // Skips bounds on associated types. Their self type is a projection, which constrains
            // no lifetime.
            if !matches!(trait_ref.self_type_parameter(Ir).kind(Ir), TyKind::Alias(_)) {
                let inputs = term::list(trait_ref.substitution.iter(Ir).chain(args.iter(Ir)));
                let diagnostic = TyLoweringDiagnostic::UnconstrainedLifetime { is_binding: true };
                self.check_constrained_lifetimes(inputs, equality.ty, diagnostic);
            }
            out.push((WhereClause::AliasEq(equality), self.current_type));
        }
        for bound in &binding.bounds {
            self.push_bound(term::alias(projection), bound, PathContext::Type, out);
        }
    }

    pub(crate) fn resolve_trait(&mut self, path: PathId) -> Option<TraitId> {
        let path = &self.store[path];
        let found = match self.resolve(path, Namespace::Trait)? {
            (TypeNs::TraitId(id), used) if used == path.segments().len() => return Some(id),
            (TypeNs::AdtId(hir_def::AdtId::StructId(_)), _) => "struct",
            (TypeNs::ModuleId(_), _) => "module",
            (TypeNs::GenericParam(_), _) => "type parameter",
            (TypeNs::TypeAliasId(_), _) => "type alias",
            _ => "type",
        };
        let name = path.segments().last()?.name.clone();
        self.report(TyLoweringDiagnostic::WrongKind { name, expected: Namespace::Trait, found });
        None
    }

    /// Lowers the trait reference in the header of an impl for `self_ty`.
    pub fn impl_trait_ref(&mut self, self_ty: Ty, path: PathId) -> Option<TraitRef> {
        self.at_type(path.type_ref(), |this| {
            let id = this.resolve_trait(path)?;
            let segment = this.store[path].segments().last()?;
            if TraitSignature::of(this.db, id).flags.contains(TraitFlags::ALIAS) {
                let (name, expected) = (segment.name.clone(), Namespace::Trait);
                this.report(TyLoweringDiagnostic::WrongKind {
                    name,
                    expected,
                    found: "trait alias",
                });
                return None;
            }
            this.check_call_syntax(id, segment.args_and_bindings);
            Some(term::trait_ref(
                id,
                this.segment_args(id.into(), &[term::arg(self_ty)], segment, PathContext::Type),
            ))
        })
    }

    /// Whether `id` is `MetaSized` or `PointeeSized`. These hold for every type that stable Rust
    /// can name, so such a bound only removes the implicit `Sized`.
    fn is_sized_supertrait(&self, id: TraitId) -> bool {
        matches!(
            trait_data(self.db, id).builtin,
            Some(BuiltinTrait::MetaSized | BuiltinTrait::PointeeSized)
        )
    }

    /// Whether `bound` removes the implicit `Sized` bound.
    pub(crate) fn relaxes_sized(&self, bound: &TypeBound) -> bool {
        match bound {
            TypeBound::Path(_, TraitBoundModifier::Maybe) => true,
            TypeBound::Path(path, _) => {
                let resolution = self.resolve_type_ref(path.type_ref());
                matches!(resolution, Some(TypeNs::TraitId(id)) if self.is_sized_supertrait(id))
            }
            _ => false,
        }
    }

    /// The implicit `ty: Sized`.
    pub(crate) fn sized_bound(&self, ty: Ty) -> Option<Bound> {
        let sized =
            term::trait_ref(lang_items(self.db, self.resolver.krate()).Sized?, term::list([ty]));
        Some(Bound {
            clause: EarlyBinder::new(term::unquantified(WhereClause::Implemented(sized))),
            trait_path: None,
        })
    }

    /// The bounds on an associated or opaque type, the implicit `Sized` included.
    pub fn declared_bounds(&mut self, self_ty: Ty, bounds: &[TypeBound]) -> Vec<Bound> {
        let sized =
            self.sized_bound(self_ty).filter(|_| !bounds.iter().any(|it| self.relaxes_sized(it)));
        sized
            .into_iter()
            .chain(bounds.iter().flat_map(|it| self.bound(self_ty, it, PathContext::Type)))
            .collect()
    }

    /// Lowers the bounds of a return-position `impl Trait`, which may contain further opaque types.
    pub fn opaque_bounds(&mut self, opaque: Ty, bounds: &[TypeBound]) -> Vec<Bound> {
        self.in_return_type = true;
        let elision = self.output_elision();
        let bounds = self.with_elision(elision, |this| this.declared_bounds(opaque, bounds));
        self.in_return_type = false;
        bounds
    }

    /// The `T` of `T: Bound`, if the bounded type is just a type parameter.
    pub(crate) fn bounded_param(&self, predicate: &WherePredicate) -> Option<hir_def::TypeParamId> {
        resolve::bounded_param(self.db, &self.resolver, self.store, predicate)
    }
}
