//! Paths in expressions and patterns.

use hir_def::expr_store::path::{Path, PathSegment, PathSegments};
use hir_def::hir::{ExprId, ExprOrPatId, Pat};
use hir_def::item_tree::FieldsShape;
use hir_def::resolver::{ResolveValueResult, TypeNs, ValueNs};
use hir_def::signatures::FunctionSignature;
use hir_def::{AdtId, AssocItemId, CallableDefId, EnumVariantId, GenericDefId, TraitId, VariantId};
use hir_expand::name::Name;
use sinopia_ir::{
    AssocKind, Ir, Owner, ParamOrigin, Substitution, Ty, TyKind, VariableKind, WhereClause, term,
};
use sinopia_lower::{
    Namespace, PathContext, TyLoweringDiagnostic, assoc_items, const_ty, generics, impl_self_ty,
    parent_of, primitive_qualifier, static_ty,
};

use crate::body::fn_ctxt::{CallArgs, FnCtxt};
use crate::obligations::{ObligationCause, ObligationMark};
use crate::result::{BodyLocation, InferenceDiagnostic};
use crate::ty_util::{fn_def_ty, is_ty_var};

/// A struct, a union or a variant, with the arguments of its type.
pub(crate) type Variant = (VariantId, Substitution);

/// What a path names as a value.
enum ResolvedValue {
    Typed(Ty),
    Item(AssocItemId, Substitution),
    Constructor(Variant),
}

impl FnCtxt<'_> {
    /// The type of the value that `path` names. If the value is called, `call` has the arguments.
    pub(crate) fn check_value_path(
        &mut self,
        path: &Path,
        node: ExprOrPatId,
        call: Option<&[ExprId]>,
    ) -> Ty {
        let at = BodyLocation::Node(node);
        let first = self.ocx.pending().mark();
        let arguments = |callee| call.map(|exprs| CallArgs { callee, exprs });
        match self.resolve_value_path(path, node) {
            None => self.unknown(),
            Some(ResolvedValue::Typed(ty)) => ty,
            Some(ResolvedValue::Item(item, args)) => {
                let callee = match item {
                    AssocItemId::FunctionId(id) => Some(CallableDefId::from(id)),
                    _ => None,
                };
                self.register_where_clauses(item.into(), args, at, callee.and_then(arguments));
                self.mark_unqualified_trait_item(item, args, first);
                self.record_use(item, args, at);
                match item {
                    AssocItemId::FunctionId(id) => fn_def_ty(id.into(), args),
                    AssocItemId::ConstId(id) => {
                        self.normalize(const_ty(self.db, id).instantiate(args.as_slice(Ir)), at)
                    }
                    AssocItemId::TypeAliasId(_) => self.unknown(),
                }
            }
            Some(ResolvedValue::Constructor((variant, args))) => {
                let adt = variant.adt_id(self.db);
                let callee = match (variant, variant.fields(self.db).shape) {
                    (_, FieldsShape::Unit) => None,
                    (VariantId::StructId(id), FieldsShape::Tuple) => Some(CallableDefId::from(id)),
                    (VariantId::EnumVariantId(id), FieldsShape::Tuple) => Some(id.into()),
                    (VariantId::EnumVariantId(_), _) => {
                        return self.report(
                            at,
                            InferenceDiagnostic::WrongShape { variant, in_pattern: false },
                        );
                    }
                    _ => {
                        let name = last_segment(path).name.clone();
                        return self.report(
                            at,
                            InferenceDiagnostic::Lowering(TyLoweringDiagnostic::WrongKind {
                                name,
                                expected: Namespace::Value,
                                found: "struct",
                            }),
                        );
                    }
                };
                self.register_where_clauses(adt.into(), args, at, callee.and_then(arguments));
                callee.map_or_else(|| term::adt(adt, args), |it| fn_def_ty(it, args))
            }
        }
    }

    /// If `item` is a trait's and nothing in the path or the call can fix its `Self`, gives the
    /// obligation `Self: Trait` a cause that says so. That obligation was registered after `first`.
    fn mark_unqualified_trait_item(
        &mut self,
        item: AssocItemId,
        args: Substitution,
        first: ObligationMark,
    ) {
        let Some(GenericDefId::TraitId(id)) = parent_of(self.db, item.into()) else { return };
        let takes_self = matches!(item, AssocItemId::FunctionId(function)
            if FunctionSignature::of(self.db, function).has_self_param());
        let self_ty = self.shallow_resolve(*args.at(Ir, 0).assert_ty_ref(Ir));
        let is_own = |clause: &WhereClause| match clause {
            WhereClause::Implemented(trait_ref) => {
                term::trait_of(trait_ref) == Some(id)
                    && trait_ref.self_type_parameter(Ir) == self_ty
            }
            _ => false,
        };
        if is_ty_var(self_ty) && !takes_self {
            self.ocx.pending_mut().set_cause_since(
                first,
                ObligationCause::UnqualifiedTraitItem,
                is_own,
            );
        }
    }

    /// The tuple struct or variant that a pattern names.
    pub(crate) fn check_tuple_struct_path(
        &mut self,
        path: &Path,
        node: ExprOrPatId,
    ) -> Option<Variant> {
        let ResolvedValue::Constructor((variant, args)) = self.resolve_value_path(path, node)?
        else {
            return None;
        };
        if variant.fields(self.db).shape != FieldsShape::Tuple {
            self.report(
                BodyLocation::Node(node),
                InferenceDiagnostic::WrongShape { variant, in_pattern: true },
            );
            return None;
        }
        self.register_where_clauses(
            variant.adt_id(self.db).into(),
            args,
            BodyLocation::Node(node),
            None,
        );
        Some((variant, args))
    }

    fn resolve_value_path(&mut self, path: &Path, node: ExprOrPatId) -> Option<ResolvedValue> {
        let (db, at, segments) = (self.db, BodyLocation::Node(node), path.segments());
        if let Some(anchor) = path.type_anchor() {
            let ty = self
                .lower(at, |it| it.anchored_ty(anchor, segments.strip_last(), PathContext::Value));
            return self.resolve_type_relative_value(ty, last_segment(path), at);
        }
        let resolution = match self.resolver.resolve_path_in_value_ns(
            db,
            path,
            self.body.expr_or_pat_path_hygiene(node),
        ) {
            Some(ResolveValueResult::ValueNs(value)) => value,
            Some(ResolveValueResult::Partial(TypeNs::TraitId(id), used))
                if used + 1 == segments.len() =>
            {
                return self.resolve_trait_value(id, segments, at);
            }
            Some(ResolveValueResult::Partial(resolution, used))
                if !matches!(resolution, TypeNs::ModuleId(_)) =>
            {
                let ty = self.lower(at, |lowerer| {
                    let resolution = lowerer.unshadowed(path, used, resolution);
                    lowerer.resolved_ty(resolution, segments.strip_last(), used, PathContext::Value)
                });
                return self.resolve_type_relative_value(ty, last_segment(path), at);
            }
            _ if let Some(ty) = primitive_qualifier(segments) => {
                return self.resolve_type_relative_value(ty, last_segment(path), at);
            }
            _ => return self.report_non_value(path, at),
        };
        let unparameterized = match resolution {
            ValueNs::FunctionId(_) | ValueNs::ConstId(_) | ValueNs::StructId(_) => {
                segments.strip_last()
            }
            ValueNs::EnumVariantId(_) => segments.strip_last().strip_last(),
            _ => segments,
        };
        self.forbid_args(unparameterized, at);
        let mut args_of = |def: GenericDefId, segment| {
            // A path to an item imported by `use Trait::item` has no segment for the trait's
            // arguments.
            let known = parent_of(db, def).map(|it| self.fresh_args_with_fallbacks(it, &[], at));
            let known = known.as_ref().map_or(&[][..], |it| it.as_slice(Ir));
            let args =
                self.lower(at, |it| it.segment_args(def, known, segment, PathContext::Value));
            self.normalize(args, at)
        };
        Some(match resolution {
            ValueNs::FunctionId(id) => {
                ResolvedValue::Item(id.into(), args_of(id.into(), last_segment(path)))
            }
            ValueNs::ConstId(id) => {
                ResolvedValue::Item(id.into(), args_of(id.into(), last_segment(path)))
            }
            ValueNs::StructId(id) => ResolvedValue::Constructor((
                id.into(),
                args_of(AdtId::from(id).into(), last_segment(path)),
            )),
            ValueNs::EnumVariantId(id) => {
                ResolvedValue::Constructor(self.instantiate_variant(id, segments, at))
            }
            ValueNs::StaticId(id) => ResolvedValue::Typed(self.normalize(static_ty(db, id), at)),
            ValueNs::LocalBinding(id) => {
                if let Some(expr) = node.as_expr() {
                    self.locals.record_path(expr, id);
                }
                ResolvedValue::Typed(*self.result.bindings.get(&id)?)
            }
            ValueNs::GenericParam(id) => {
                let generics = generics(db, self.def);
                let VariableKind::Const(ty) =
                    generics.params[generics.position(ParamOrigin::Declared(id.into()))?].kind
                else {
                    return None;
                };
                ResolvedValue::Typed(ty)
            }
            ValueNs::ImplSelf(id) => {
                let ty = self.normalize(*impl_self_ty(db, id).as_ref()?.instantiate_identity(), at);
                ResolvedValue::Constructor(self.expect_struct_or_union(ty, at)?)
            }
        })
    }

    fn forbid_args(&mut self, segments: PathSegments<'_>, at: BodyLocation) {
        if segments.iter().any(|it| it.args_and_bindings.is_some()) {
            self.lower(at, |it| it.prohibit_generics(segments));
        }
    }

    /// Reports that `path` names no value. Always returns `None`.
    fn report_non_value(&mut self, path: &Path, at: BodyLocation) -> Option<ResolvedValue> {
        let found = match self.resolver.resolve_path_in_type_ns_fully(self.db, path) {
            Some(TypeNs::ModuleId(_)) => "module",
            Some(TypeNs::TraitId(_)) => "trait",
            Some(TypeNs::EnumVariantId(id)) => {
                self.report(
                    at,
                    InferenceDiagnostic::WrongShape {
                        variant: id.into(),
                        in_pattern: matches!(at, BodyLocation::Node(ExprOrPatId::PatId(_))),
                    },
                );
                return None;
            }
            Some(_) => "type",
            None => {
                let is_pattern = matches!(at, BodyLocation::Node(ExprOrPatId::PatId(pat))
                    if matches!(self.body[pat], Pat::TupleStruct { .. }));
                let expected = if is_pattern { Namespace::Constructor } else { Namespace::Value };
                self.lower(at, |it| it.report_unresolved(path, expected));
                return None;
            }
        };
        let name = last_segment(path).name.clone();
        self.report(
            at,
            InferenceDiagnostic::Lowering(TyLoweringDiagnostic::WrongKind {
                name,
                expected: Namespace::Value,
                found,
            }),
        );
        None
    }

    /// The variant `id` with the generic arguments of its enum, which may be written as
    /// `Enum::<T>::Variant` or as `Variant::<T>`.
    fn instantiate_variant(
        &mut self,
        id: EnumVariantId,
        segments: PathSegments<'_>,
        at: BodyLocation,
    ) -> Variant {
        let with_args = [segments.last(), segments.strip_last().last()]
            .into_iter()
            .flatten()
            .find(|it| it.args_and_bindings.is_some());
        let adt = VariantId::from(id).adt_id(self.db);
        let args = self.lower(at, |lowerer| {
            lowerer.segment_args(
                adt.into(),
                &[],
                with_args.unwrap_or(PathSegment::MISSING),
                PathContext::Value,
            )
        });
        (id.into(), self.normalize(args, at))
    }

    /// Resolves `Trait::item` or `<T as Trait>::item`.
    fn resolve_trait_value(
        &mut self,
        id: TraitId,
        segments: PathSegments<'_>,
        at: BodyLocation,
    ) -> Option<ResolvedValue> {
        let (segment, last) =
            (segments.strip_last().last().unwrap_or(PathSegment::MISSING), segments.last()?);
        let is_qualified = segment.args_and_bindings.is_some_and(|it| it.has_self_type);
        let declared = assoc_items(self.db, Owner::Trait(id));
        let Some(member) =
            declared.list.iter().find(|it| it.name == *last.name && it.kind() != AssocKind::Type)
        else {
            // Before edition 2021 this may be an inherent item of `dyn Trait`.
            if self.edition() < span::Edition::Edition2021
                && !is_qualified
                && !declared.has_unexpanded_macros
            {
                let object = self.lower(at, |it| it.bare_trait_object(id, segment));
                return self.resolve_type_relative_value(object, last, at);
            }
            if !declared.has_unexpanded_macros {
                self.report(
                    at,
                    InferenceDiagnostic::Lowering(TyLoweringDiagnostic::NotInTrait {
                        name: last.name.clone(),
                        trait_id: id,
                    }),
                );
            }
            return None;
        };
        let args = self.lower(at, |lowerer| {
            // In `<T as Add>::add` the trait is written as in a bound, so `Rhs` has its default.
            let context = if is_qualified { PathContext::Type } else { PathContext::Value };
            let known = lowerer.qualified_trait(id, segment, context).substitution;
            lowerer.segment_args(member.id.into(), known.as_slice(Ir), last, PathContext::Value)
        });
        Some(ResolvedValue::Item(member.id, self.normalize(args, at)))
    }

    /// Resolves `ty::segment` to a variant or an associated item.
    fn resolve_type_relative_value(
        &mut self,
        ty: Ty,
        segment: PathSegment<'_>,
        at: BodyLocation,
    ) -> Option<ResolvedValue> {
        let ty = self.normalize(ty, at);
        let ty = self.try_structurally_resolve(ty);
        if let Some(variant) = self.variant_named(ty, segment.name) {
            if segment.args_and_bindings.is_some() {
                self.report(
                    at,
                    InferenceDiagnostic::Lowering(TyLoweringDiagnostic::ArgumentsNotAllowed(
                        segment.name.clone(),
                    )),
                );
            }
            return Some(ResolvedValue::Constructor(variant));
        }
        let (item, args) =
            self.resolve_assoc_item(ty, segment.name, segment.args_and_bindings, at)?;
        self.register_wf_obligations(ty, at, &mut rustc_hash::FxHashSet::default());
        Some(ResolvedValue::Item(item, args))
    }

    fn variant_named(&self, ty: Ty, name: &Name) -> Option<Variant> {
        let TyKind::Adt(chalk_ir::AdtId(AdtId::EnumId(id)), args) = ty.kind(Ir) else {
            return None;
        };
        Some((id.enum_variants(self.db).variant(name)?.into(), *args))
    }

    fn expect_struct_or_union(&mut self, ty: Ty, at: BodyLocation) -> Option<Variant> {
        let ty = self.structurally_resolve(ty, at);
        match ty.kind(Ir) {
            TyKind::Adt(chalk_ir::AdtId(AdtId::StructId(id)), args) => Some(((*id).into(), *args)),
            TyKind::Adt(chalk_ir::AdtId(AdtId::UnionId(id)), args) => Some(((*id).into(), *args)),
            _ => {
                self.report_if_known(at, &[ty], InferenceDiagnostic::NotAStruct(self.resolve(ty)));
                None
            }
        }
    }

    /// The struct, union or variant that `path { .. }` names. Registers its where clauses.
    pub(crate) fn check_struct_path(&mut self, path: &Path, at: BodyLocation) -> Option<Variant> {
        let (variant, args) = self.resolve_struct_path(path, at)?;
        self.register_where_clauses(variant.adt_id(self.db).into(), args, at, None);
        Some((variant, args))
    }

    fn resolve_struct_path(&mut self, path: &Path, at: BodyLocation) -> Option<Variant> {
        let segments = path.segments();
        let start = match (path.type_anchor(), self.resolver.resolve_path_in_type_ns(self.db, path))
        {
            (Some(anchor), _) => Err(anchor),
            (None, Some((TypeNs::EnumVariantId(id), None, _))) => {
                return Some(self.instantiate_variant(id, segments, at));
            }
            (None, Some((resolution, rest, _))) => Ok((resolution, rest.unwrap_or(segments.len()))),
            (None, None) => {
                self.lower(at, |it| it.report_unresolved(path, Namespace::Record));
                return None;
            }
        };
        let lower = |this: &mut Self, segments: PathSegments<'_>| {
            let ty = this.lower(at, |lowerer| match start {
                Ok((resolution, used)) => {
                    let resolution = lowerer.unshadowed(path, used, resolution);
                    lowerer.resolved_ty(resolution, segments, used, PathContext::Value)
                }
                Err(anchor) => lowerer.anchored_ty(anchor, segments, PathContext::Value),
            });
            this.normalize(ty, at)
        };
        let may_be_variant = match start {
            Ok((TypeNs::TraitId(_), used)) => used + 1 < segments.len(),
            Ok((_, used)) => used < segments.len(),
            Err(_) => true,
        };
        if may_be_variant {
            let parent = lower(self, segments.strip_last());
            if let Some(variant) =
                self.variant_named(self.shallow_resolve(parent), last_segment(path).name)
            {
                return Some(variant);
            }
        }
        let ty = lower(self, segments);
        self.expect_struct_or_union(ty, at)
    }
}

fn last_segment(path: &Path) -> PathSegment<'_> {
    path.segments().last().unwrap_or(PathSegment::MISSING)
}
