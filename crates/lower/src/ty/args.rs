//! Lowers the generic arguments of a path segment, and fills in the omitted ones.

use hir_def::GenericDefId;
use hir_def::expr_store::path::{GenericArg as WrittenArg, GenericArgs, GenericArgsParentheses};
use hir_def::hir::generics::{
    GenericParams, TypeOrConstParamData, TypeParamProvenance, WherePredicate,
};
use hir_def::type_ref::{LifetimeRef, TypeBound, TypeRef};
use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};
use sinopia_ir::{GenericArg, GenericParamDef, Ir, Lifetime, Substitution, VariableKind, term};
use sinopia_source::FallbackDesign;

use super::lifetimes::LifetimeElision;
use super::{Elision, InferArg, TyLowerer, TyLoweringDiagnostic, param_default, queries};
use crate::decls::generics;
use crate::def;
use crate::resolve::mentions_self_ty;

/// Where a path appears, which decides what an omitted argument means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PathContext {
    /// In a type or a bound. An omitted argument takes its default.
    Type,
    /// In a trait object. As `Type`, but the default may not mention `Self`.
    Object,
    /// In an expression or a pattern. If no type or const argument is written, all are inferred.
    Value,
    /// In a method call. Omitted arguments are treated as for `Value`.
    Method,
}

impl PathContext {
    fn is_value(self) -> bool {
        matches!(self, PathContext::Value | PathContext::Method)
    }
}

impl TyLowerer<'_> {
    /// The generic arguments of `def`: first `known`, then the `written` ones. `known` holds the
    /// arguments of its trait or impl, or the `Self` of a trait. The caller must lower any
    /// associated type bindings.
    pub fn args(
        &mut self,
        def: GenericDefId,
        known: &[GenericArg],
        written: Option<&GenericArgs>,
        context: PathContext,
    ) -> Substitution {
        self.args_and_elision(def, known, written, context).0
    }

    /// Like [`Self::args`], but also returns the elision rule for the associated type bindings. In
    /// `Fn(A) -> B`, the binding `Output = B` follows the rule for a function's return type.
    pub(super) fn args_and_elision(
        &mut self,
        def: GenericDefId,
        known: &[GenericArg],
        written: Option<&GenericArgs>,
        context: PathContext,
    ) -> (Substitution, LifetimeElision) {
        let list = written.map_or(&[][..], |it| &it.args[usize::from(it.has_self_type)..]);
        if written.is_some_and(|it| it.parenthesized == GenericArgsParentheses::ParenSugar) {
            let (own, elision) = self
                .fn_inputs(|this| this.fill_args(def, known, list, context).split_off(known.len()));
            return (term::list(known.iter().chain(&own)), elision);
        }
        (term::list(self.fill_args(def, known, list, context)), self.elision)
    }

    /// Pairs the `written` arguments with the parameters after `known`, and supplies the rest.
    fn fill_args(
        &mut self,
        def: GenericDefId,
        known: &[GenericArg],
        written: &[WrittenArg],
        context: PathContext,
    ) -> Vec<GenericArg> {
        let params = &generics(self.db, def).params;
        let (lifetimes, types_and_consts): (Vec<&WrittenArg>, Vec<_>) =
            written.iter().partition(|it| matches!(it, WrittenArg::Lifetime(_)));
        let infers_all = context.is_value() && types_and_consts.is_empty();
        let own = &params[known.len()..];
        let may_elide = self.check_lifetime_count(def, own, lifetimes.len(), context);
        let is_count_valid = self.check_arg_count(def, own, types_and_consts.len(), context);
        let is_lifetime = |it: &&WrittenArg| matches!(it, WrittenArg::Lifetime(_));
        if is_count_valid && written.iter().skip_while(is_lifetime).any(|it| is_lifetime(&it)) {
            self.report(TyLoweringDiagnostic::ArgumentKind { expected: "lifetime" });
        }

        let (mut lifetimes, mut types_and_consts) =
            (lifetimes.into_iter(), types_and_consts.into_iter());
        let mut args = known.to_vec();
        for (index, param) in params.iter().enumerate().skip(known.len()) {
            let slot = Some((def, index, &args[..]));
            let arg = match &param.kind {
                VariableKind::Lifetime => term::arg(match lifetimes.next() {
                    Some(WrittenArg::Lifetime(lifetime)) => self.lifetime(*lifetime),
                    _ if may_elide => self.elided_lifetime(None),
                    _ => self.in_expression(|this| this.elided_lifetime(None)),
                }),
                kind if self.is_synthetic(param) => self.infer_arg(kind, None),
                kind => match types_and_consts.next() {
                    Some(written) if is_count_valid => self.written_arg(param, written, slot),
                    Some(_) => term::unknown_arg(kind),
                    None if infers_all => self.infer_arg(kind, slot),
                    None if is_count_valid && self.infers_omitted_arg(def, index, context) => {
                        self.infer_arg(kind, slot)
                    }
                    None if is_count_valid => self.omitted_arg(def, index, &args, context),
                    None => term::unknown_arg(kind),
                },
            };
            args.push(arg);
        }
        args
    }

    fn fallback_design(&self) -> Option<FallbackDesign> {
        FallbackDesign::of(self.db, self.resolver.krate())
    }

    /// Whether omitting argument `index` of `def` means the same as writing `_`. Under Take II it
    /// does not for a type alias, whose default is substituted as in stable Rust.
    fn infers_omitted_arg(&self, def: GenericDefId, index: usize, context: PathContext) -> bool {
        let default_mentions_self = || {
            param_default(self.db, def, index)
                .iter()
                .flatten()
                .any(|it| mentions_self(*it.instantiate_identity()))
        };
        let substitutes_default =
            |it| it == FallbackDesign::TakeTwo && matches!(def, GenericDefId::TypeAliasId(_));
        self.fallback_design().is_some_and(|it| !substitutes_default(it))
            && generics(self.db, def).params[index].kind == term::TYPE
            && !(context == PathContext::Object && default_mentions_self())
    }

    fn declaration(&self, param: &GenericParamDef) -> Option<&TypeOrConstParamData> {
        let id = param.type_or_const()?;
        Some(&GenericParams::of(self.db, id.parent)[id.local_id])
    }

    /// Whether `param` stands for an `impl Trait` among a function's inputs.
    fn is_synthetic(&self, param: &GenericParamDef) -> bool {
        param.type_or_const().is_some_and(|it| matches!(it.parent, GenericDefId::FunctionId(_)))
            && (self.declaration(param).and_then(TypeOrConstParamData::type_param))
                .is_some_and(|it| it.provenance == TypeParamProvenance::ArgumentImplTrait)
    }

    /// Reports a wrong number of lifetime arguments. Returns whether they are elided, which means
    /// that none is written and that this is allowed.
    fn check_lifetime_count(
        &mut self,
        def: GenericDefId,
        params: &[GenericParamDef],
        found: usize,
        context: PathContext,
    ) -> bool {
        let is_associated_type =
            matches!(def, GenericDefId::TypeAliasId(_)) && generics(self.db, def).parent_count > 0;
        if found == 0 && (context.is_value() || !is_associated_type) {
            return true;
        }
        let declared = params.iter().filter(|it| it.is_lifetime()).count();
        if let GenericDefId::FunctionId(id) = def
            && let lifetimes = GenericParams::of(self.db, def).iter_lt()
            && let late = lifetimes.filter(|(_, it)| it.is_late_bound()).count()
            && (late > 0 || TyLowerer::has_elided_input_lifetime(self.db, id))
        {
            if context == PathContext::Value && found != declared - late {
                self.report(TyLoweringDiagnostic::LateBoundLifetimes);
            }
        } else if found != declared {
            let (least, most) = (declared, declared);
            self.report(TyLoweringDiagnostic::ArgumentCount {
                def,
                lifetimes: true,
                least,
                most,
                found,
            });
        }
        false
    }

    /// Reports a wrong number of type and const arguments. Returns whether the number is valid.
    fn check_arg_count(
        &mut self,
        def: GenericDefId,
        params: &[GenericParamDef],
        types_and_consts: usize,
        context: PathContext,
    ) -> bool {
        let infers_all = context.is_value() && types_and_consts == 0;
        let nameable = || params.iter().filter(|it| !it.is_lifetime() && !self.is_synthetic(it));
        let most = nameable().count();
        let least = nameable()
            .filter(|it| !self.declaration(it).is_some_and(TypeOrConstParamData::has_default))
            .count();
        let is_count_valid = infers_all || (least..=most).contains(&types_and_consts);
        if !is_count_valid {
            self.report(TyLoweringDiagnostic::ArgumentCount {
                def,
                lifetimes: false,
                least,
                most,
                found: types_and_consts,
            });
        }
        is_count_valid
    }

    /// Lowers the argument for `param`. `slot` says which parameter that is, in the form of
    /// [`InferArg::param`].
    fn written_arg(
        &mut self,
        param: &GenericParamDef,
        written: &WrittenArg,
        slot: Option<(GenericDefId, usize, &[GenericArg])>,
    ) -> GenericArg {
        let store = self.store;
        match (&param.kind, *written) {
            (kind, WrittenArg::Type(id)) if store[id] == TypeRef::Placeholder => {
                self.at_type(id, |this| this.infer_arg(kind, slot))
            }
            (VariableKind::Ty(_), WrittenArg::Type(id)) => {
                let may_use_default = !matches!(store[id], TypeRef::Reference(_));
                let default_lifetime = slot
                    .filter(|_| may_use_default)
                    .and_then(|(def, _, args)| self.object_lifetime_default(def, param, args));
                term::arg(self.ty_with_object_default(id, default_lifetime))
            }
            (VariableKind::Const(ty), WrittenArg::Const(constant)) => {
                term::arg(self.constant(constant.expr, *ty))
            }
            // The parser reads `N` in `Foo<N>` as a type, even if it is a const.
            (VariableKind::Const(ty), WrittenArg::Type(id))
                if let TypeRef::Path(path) = &store[id] =>
            {
                term::arg(self.at_type(id, |this| this.const_path(path, *ty)))
            }
            (kind, _) => {
                self.report(TyLoweringDiagnostic::ArgumentKind {
                    expected: if *kind == term::TYPE { "type" } else { "const" },
                });
                term::unknown_arg(kind)
            }
        }
    }

    /// The object lifetime default for `param`: the argument for `'a`, if `def` declares
    /// `param: 'a`.
    fn object_lifetime_default(
        &self,
        def: GenericDefId,
        param: &GenericParamDef,
        args: &[GenericArg],
    ) -> Option<Lifetime> {
        let (declared, store) = GenericParams::with_store(self.db, def);
        declared.where_predicates().iter().find_map(|predicate| {
            let WherePredicate::TypeBound { target, bound: TypeBound::Lifetime(bound), .. } =
                predicate
            else {
                return None;
            };
            let is_param = match &store[*target] {
                TypeRef::TypeParam(id) => Some((*id).into()) == param.type_or_const(),
                TypeRef::Path(path) => {
                    path.mod_path().and_then(|it| it.as_ident()) == param.name.as_ref()
                }
                _ => false,
            };
            let LifetimeRef::Named(name) = &store[*bound] else { return None };
            let index = generics(self.db, def)
                .params
                .iter()
                .position(|it| is_param && it.name.as_ref() == Some(name))?;
            args.get(index)?.lifetime(Ir).copied()
        })
    }

    /// The default of parameter `index` of `def`, with the preceding arguments substituted.
    fn omitted_arg(
        &mut self,
        def: GenericDefId,
        index: usize,
        before: &[GenericArg],
        context: PathContext,
    ) -> GenericArg {
        let param = &generics(self.db, def).params[index];
        let Some(default) = param_default(self.db, def, index) else {
            return term::unknown_arg(&param.kind);
        };
        let Some(default) = default else {
            self.report(TyLoweringDiagnostic::Cycle(format!(
                "computing the defaults of `{}`",
                def::name(self.db, def)
            )));
            return term::unknown_arg(&param.kind);
        };
        if context == PathContext::Object && mentions_self(*default.instantiate_identity()) {
            self.report(TyLoweringDiagnostic::DefaultMentionsSelf(
                param.name.clone().unwrap_or_else(hir_expand::name::Name::missing),
            ));
            return term::unknown_arg(&param.kind);
        }
        default.instantiate(before)
    }

    /// The term for a `_`, or for an omitted argument that is inferred. If the hooks infer nothing,
    /// this is the parameter's default where a fallback design allows that, and otherwise an error.
    pub(crate) fn infer_arg(
        &mut self,
        kind: &VariableKind,
        param: Option<(GenericDefId, usize, &[GenericArg])>,
    ) -> GenericArg {
        let arg = InferArg { kind, at: self.current_type, param };
        if let Some(inferred) = self.hooks.as_mut().and_then(|it| it.infer(arg)) {
            return inferred;
        }
        match param.filter(|(def, index, _)| {
            self.fallback_design().is_some() && param_default(self.db, *def, *index).is_some()
        }) {
            Some((def, index, before)) => self.omitted_arg(def, index, before, PathContext::Type),
            None => {
                self.report(TyLoweringDiagnostic::Placeholder);
                term::unknown_arg(kind)
            }
        }
    }

    /// Lowers the default of parameter `index` of the current item.
    pub fn param_default(&mut self, index: usize) -> Option<GenericArg> {
        let param = &self.generics.params[index];
        let id = param.type_or_const()?;
        let (default, at) = match (&GenericParams::of(self.db, id.parent)[id.local_id], &param.kind)
        {
            (TypeOrConstParamData::ConstParamData(data), VariableKind::Const(ty)) => {
                (term::arg(self.constant(data.default?.expr, *ty)), data.ty)
            }
            (data, _) => {
                let at = data.type_param()?.default?;
                if matches!(self.def, GenericDefId::AdtId(_)) && mentions_self_ty(self.store, at) {
                    self.at_type(at, |this| this.report(TyLoweringDiagnostic::SelfInDefault));
                    return Some(term::arg(term::unknown()));
                }
                if self.store[at] == TypeRef::Placeholder
                    && self.fallback_design() == Some(FallbackDesign::TakeTwo)
                {
                    let Elision::Unique(source) = queries::elision(self.db, self.def, index) else {
                        return Some(term::arg(term::unknown()));
                    };
                    return Some(term::arg(source.default));
                }
                (term::arg(self.ty(at)), at)
            }
        };
        Some(rewrite(Ir, default, TypeFlags::PLACEHOLDERS, |leaf, kind| match leaf {
            Leaf::Placeholder(placeholder) if placeholder.idx >= index => {
                self.at_type(at, |this| this.report(TyLoweringDiagnostic::ForwardDefault));
                Some(term::unknown_arg(&kind))
            }
            _ => None,
        }))
    }
}

/// Whether `arg`, written in terms of a trait's parameters, mentions the trait's `Self`.
pub(super) fn mentions_self(arg: GenericArg) -> bool {
    term::params_in(arg).contains(&0)
}
