//! Resolves paths, and lowers those that refer to types.

use hir_def::expr_store::path::{
    GenericArg as WrittenArg, GenericArgsParentheses, Path, PathSegment, PathSegments,
};
use hir_def::resolver::TypeNs;
use hir_def::type_ref::{PathId, TraitBoundModifier, TypeBound, TypeRefId};
use hir_def::{GenericDefId, ModuleDefId, TraitId};
use hir_expand::mod_path::{ModPath, PathKind};
use sinopia_ir::{Ir, Lifetime, Substitution, TraitRef, Ty, term};
use sinopia_source::is_abridged;
use span::Edition;

use super::{
    Namespace, PathContext, ResolvedPrefix, TyLowerer, TyLoweringDiagnostic, alias_ty, impl_self_ty,
};
use crate::decls::generics;
use crate::resolve::{self, builtin_ty, resolve_ignoring_privacy, resolve_type_ignoring_privacy};

impl TyLowerer<'_> {
    /// Resolves the longest prefix of `path` that name resolution can, and returns the number of
    /// segments in it too. Reports a path that does not resolve.
    pub(crate) fn resolve(&mut self, path: &Path, expected: Namespace) -> Option<(TypeNs, usize)> {
        match self.resolver.resolve_path_in_type_ns(self.db, path) {
            Some((resolution, rest, _)) => {
                let used = rest.unwrap_or(path.segments().len());
                Some((self.unshadowed(path, used, resolution), used))
            }
            None => {
                self.report_unresolved(path, expected);
                resolve_type_ignoring_privacy(self.db, &self.resolver, path.mod_path()?)
            }
        }
    }

    /// What the first `used` segments of `path` really refer to, given that the front end resolved
    /// them to `found`. The front end can miss that a type shadows a glob import.
    pub fn unshadowed(&self, path: &Path, used: usize, found: TypeNs) -> TypeNs {
        path.mod_path()
            .map_or(found, |it| resolve::unshadowed(self.db, &self.resolver, it, used, found))
    }

    /// Reports that `path` does not resolve, unless it has a syntax error or privacy is the only
    /// obstacle.
    pub fn report_unresolved(&mut self, path: &Path, expected: Namespace) {
        let Some(path) =
            path.mod_path().filter(|it| it.segments().iter().all(|it| !it.is_missing()))
        else {
            return;
        };
        let is_private =
            resolve_ignoring_privacy(self.db, &self.resolver, path).is_some_and(|(found, used)| {
                match expected {
                    Namespace::Value | Namespace::Const | Namespace::Constructor => {
                        found.take_values().is_some() || used < path.segments().len()
                    }
                    Namespace::Type | Namespace::Trait | Namespace::Record => {
                        resolve_type_ignoring_privacy(self.db, &self.resolver, path).is_some()
                    }
                }
            });
        if is_private {
            return;
        }
        let module_of_prefix = |len: usize| {
            let prefix = ModPath::from_segments(path.kind, path.segments()[..len].iter().cloned());
            let found = self.resolver.resolve_module_path_in_items(self.db, &prefix);
            // An abridged crate may have a macro such as `env!` but lack the module of the same
            // name. The macro still shows which crate the path leads into.
            let same_named_macro = found
                .take_macros()
                .filter(|it| is_abridged(self.db, hir_def::HasModule::krate(it, self.db)));
            Some(found.take_types().or(same_named_macro.map(ModuleDefId::from))?.module(self.db))
        };
        let len = path.segments().len();
        let macro_crate = match path.kind {
            PathKind::DollarCrate(krate) => Some(krate),
            _ => None,
        };
        let modules = (1..len).filter_map(module_of_prefix).flatten();
        let mut crates = macro_crate.into_iter().chain(modules.map(|it| it.krate(self.db)));
        let prefix = match len {
            _ if crates.any(|it| is_abridged(self.db, it)) => ResolvedPrefix::Abridged,
            2.. if module_of_prefix(len - 1).is_none() => ResolvedPrefix::Missing,
            _ => ResolvedPrefix::Found,
        };
        self.report(TyLoweringDiagnostic::Unresolved { path: path.clone(), expected, prefix });
    }

    pub(super) fn path_ty(
        &mut self,
        id: TypeRefId,
        path: &Path,
        default_lifetime: Option<Lifetime>,
    ) -> Ty {
        let segments = path.segments();
        if let Some(anchor) = path.type_anchor() {
            return self.anchored_ty(anchor, segments, PathContext::Type);
        }
        match self.resolve(path, Namespace::Type) {
            None => term::unknown(),
            Some((TypeNs::TraitId(_), used)) if used == segments.len() => {
                if self.resolver.def_map().edition() >= Edition::Edition2021 {
                    return self.error_ty(TyLoweringDiagnostic::BareTrait);
                }
                self.trait_object(
                    &[TypeBound::Path(
                        PathId::from_type_ref_unchecked(id),
                        TraitBoundModifier::None,
                    )],
                    default_lifetime,
                )
            }
            Some((resolution, used)) => {
                self.resolved_ty(resolution, segments, used, PathContext::Type)
            }
        }
    }

    /// What the type `id` resolves to, if it is a path that name resolution can follow to its end.
    pub(crate) fn resolve_type_ref(&self, id: TypeRefId) -> Option<TypeNs> {
        resolve::resolve_type_ref(self.db, &self.resolver, self.store, id)
    }

    /// Lowers the type path `segments`, of which the first `used` resolve to `resolution`.
    pub fn resolved_ty(
        &mut self,
        resolution: TypeNs,
        segments: PathSegments<'_>,
        used: usize,
        context: PathContext,
    ) -> Ty {
        let segment =
            used.checked_sub(1).and_then(|it| segments.get(it)).unwrap_or(PathSegment::MISSING);
        let rest = segments.skip(used);
        self.prohibit_generics(segments.take(used.saturating_sub(1)));
        let wrong_kind = |found| TyLoweringDiagnostic::WrongKind {
            name: segment.name.clone(),
            expected: Namespace::Type,
            found,
        };
        let ty = match resolution {
            TypeNs::TraitId(id) => return self.qualified_ty(id, segment, rest, context),
            TypeNs::ModuleId(_) => return self.error_ty(wrong_kind("module")),
            TypeNs::EnumVariantId(_) => return self.error_ty(wrong_kind("variant")),
            TypeNs::AdtId(id) => term::adt(id, self.segment_args(id.into(), &[], segment, context)),
            TypeNs::TypeAliasId(id) => {
                let known = self.unknown_parent_args(id.into());
                let args = self.segment_args(id.into(), &known, segment, context);
                match alias_ty(self.db, id) {
                    Some(ty) => ty.instantiate(args.as_slice(Ir)),
                    None => self.error_ty(TyLoweringDiagnostic::Cycle(format!(
                        "expanding type alias `{}`",
                        segment.name.as_str()
                    ))),
                }
            }
            TypeNs::BuiltinType(builtin) => self.without_args(segment, builtin_ty(builtin)),
            TypeNs::GenericParam(id) => self.without_args(segment, self.type_param(id)),
            TypeNs::AdtSelfType(id) => self
                .without_args(segment, term::adt(id, generics(self.db, id.into()).identity_args())),
            TypeNs::SelfType(id) => match impl_self_ty(self.db, id) {
                Some(ty) => self.without_args(segment, *ty.instantiate_identity()),
                None if self.def == id.into() => {
                    self.error_ty(TyLoweringDiagnostic::SelfInImplSelfTy)
                }
                None => self.error_ty(TyLoweringDiagnostic::Cycle(
                    "computing the `Self` type of this impl".to_owned(),
                )),
            },
        };
        self.assoc_type_path(ty, Some(resolution), rest, context)
    }

    /// Unknown arguments for the parameters of the trait that `def` is in, if any. An associated
    /// item that is imported with `use` has no path segment on which to write them.
    fn unknown_parent_args(&self, def: GenericDefId) -> Vec<sinopia_ir::GenericArg> {
        let generics = generics(self.db, def);
        generics.params[..generics.parent_count]
            .iter()
            .map(|it| term::unknown_arg(&it.kind))
            .collect()
    }

    /// Returns `ty`, and reports any generic arguments on `segment`.
    fn without_args(&mut self, segment: PathSegment<'_>, ty: Ty) -> Ty {
        if segment.args_and_bindings.is_some() {
            self.report(TyLoweringDiagnostic::ArgumentsNotAllowed(segment.name.clone()));
        }
        ty
    }

    /// Reports any generic arguments on `segments`, which refer to modules or to a variable.
    pub fn prohibit_generics(&mut self, segments: PathSegments<'_>) {
        if let Some(segment) =
            segments.iter().find(|it| it.args_and_bindings.is_some_and(|it| !it.has_self_type))
        {
            self.report(TyLoweringDiagnostic::ArgumentsNotAllowed(segment.name.clone()));
        }
    }

    /// Lowers the generic arguments of `segment`, and reports any associated type bindings on it.
    pub fn segment_args(
        &mut self,
        def: GenericDefId,
        known: &[sinopia_ir::GenericArg],
        segment: PathSegment<'_>,
        context: PathContext,
    ) -> Substitution {
        match segment
            .args_and_bindings
            .filter(|it| !it.bindings.is_empty())
            .map(|it| it.parenthesized)
        {
            Some(GenericArgsParentheses::ParenSugar)
                if !matches!(def, GenericDefId::TraitId(_)) =>
            {
                self.report(TyLoweringDiagnostic::ParenthesesOnType)
            }
            Some(_) => self.report(TyLoweringDiagnostic::BindingNotAllowed),
            None => {}
        }
        let args = self.args(def, known, segment.args_and_bindings, context);
        self.note_instantiation(segment, def, args);
        args
    }

    pub(super) fn note_instantiation(
        &mut self,
        segment: PathSegment<'_>,
        def: GenericDefId,
        args: Substitution,
    ) {
        if let Some(hooks) = &mut self.hooks {
            hooks.instantiated(self.current_type, segment.name, def, args);
        }
    }

    /// Lowers the trait reference of `<T as Trait>::item` or `Trait::item`. In the latter, `Self`
    /// is inferred.
    pub fn qualified_trait(
        &mut self,
        id: TraitId,
        segment: PathSegment<'_>,
        context: PathContext,
    ) -> TraitRef {
        let self_ty =
            match segment.args_and_bindings.filter(|it| it.has_self_type).map(|it| it.args[0]) {
                Some(WrittenArg::Type(written)) => term::arg(self.ty(written)),
                _ => self.infer_arg(&term::TYPE, None),
            };
        term::trait_ref(id, self.segment_args(id.into(), &[self_ty], segment, context))
    }

    /// Lowers `<T as Trait>::Name` and any segments after it.
    fn qualified_ty(
        &mut self,
        id: TraitId,
        segment: PathSegment<'_>,
        rest: PathSegments<'_>,
        context: PathContext,
    ) -> Ty {
        let Some(next) = rest.first() else { return term::unknown() };
        if !segment.args_and_bindings.is_some_and(|it| it.has_self_type) {
            let (name, on) = (next.name.clone(), "Type".to_owned());
            return self.error_ty(TyLoweringDiagnostic::UnqualifiedAssociatedType { name, on });
        }
        let trait_ref = self.qualified_trait(id, segment, PathContext::Type);
        let Some(item) = id.trait_items(self.db).associated_type_by_name(next.name) else {
            return self.error_ty(TyLoweringDiagnostic::NotInTrait {
                name: next.name.clone(),
                trait_id: id,
            });
        };
        let args =
            self.segment_args(item.into(), trait_ref.substitution.as_slice(Ir), next, context);
        self.assoc_type_path(term::alias(term::projection(item, args)), None, rest.skip(1), context)
    }

    /// Lowers `<T>::A::B`, where `anchor` is the `T`.
    pub fn anchored_ty(
        &mut self,
        anchor: TypeRefId,
        segments: PathSegments<'_>,
        context: PathContext,
    ) -> Ty {
        let ty = self.ty(anchor);
        self.assoc_type_path(ty, self.resolve_type_ref(anchor), segments, context)
    }
}
