//! The const expressions that types need: integers, `bool` and `char`.

mod associated;
mod budget;
mod discriminant;
mod evaluate;
mod value;

use chalk_ir::ConstValue;
use chalk_ir::{FloatTy, IntTy, Scalar, UintTy};
use hir_def::builtin_type::{BuiltinFloat, BuiltinInt, BuiltinType, BuiltinUint};
use hir_def::expr_store::path::{Path, PathSegments};
use hir_def::expr_store::{ExpressionStore, HygieneId};
use hir_def::hir::{Expr, ExprId};
use hir_def::resolver::{HasResolver, ResolveValueResult, TypeNs, ValueNs};
use hir_def::signatures::{ConstSignature, ImplSignature, TypeAliasSignature};
use hir_def::type_ref::{TypeRef, TypeRefId};
use hir_def::{ConstId, GenericDefId};
use sinopia_ir::{Const, Ir, Ty, TyKind, term};
use sinopia_source::{Db, Gate, has_gate};

use self::associated::is_inherent;
pub(crate) use self::budget::Budget;
pub use self::budget::ConstLimit;
use self::budget::{Evaluation, NoValue};
use self::evaluate::{evaluate, evaluate_body, evaluate_inherent};
use crate::{Namespace, PathContext, ResolvedPrefix, TyLowerer, TyLoweringDiagnostic};

pub fn builtin_ty(it: BuiltinType) -> Ty {
    term::scalar(match it {
        BuiltinType::Str => return TyKind::Str.intern(Ir),
        BuiltinType::Char => Scalar::Char,
        BuiltinType::Bool => Scalar::Bool,
        BuiltinType::Int(it) => Scalar::Int(match it {
            BuiltinInt::Isize => IntTy::Isize,
            BuiltinInt::I8 => IntTy::I8,
            BuiltinInt::I16 => IntTy::I16,
            BuiltinInt::I32 => IntTy::I32,
            BuiltinInt::I64 => IntTy::I64,
            BuiltinInt::I128 => IntTy::I128,
        }),
        BuiltinType::Uint(it) => Scalar::Uint(match it {
            BuiltinUint::Usize => UintTy::Usize,
            BuiltinUint::U8 => UintTy::U8,
            BuiltinUint::U16 => UintTy::U16,
            BuiltinUint::U32 => UintTy::U32,
            BuiltinUint::U64 => UintTy::U64,
            BuiltinUint::U128 => UintTy::U128,
        }),
        BuiltinType::Float(it) => Scalar::Float(match it {
            BuiltinFloat::F16 => FloatTy::F16,
            BuiltinFloat::F32 => FloatTy::F32,
            BuiltinFloat::F64 => FloatTy::F64,
            BuiltinFloat::F128 => FloatTy::F128,
        }),
    })
}

/// The `u8` of `u8::MAX`, where a module of that name is in scope and has no such item.
pub fn primitive_qualifier(segments: PathSegments<'_>) -> Option<Ty> {
    let first = segments.first().filter(|_| segments.len() == 2)?;
    BuiltinType::by_name(first.name).map(builtin_ty)
}

/// A written type, or unknown if it is no scalar. It lowers nothing, since the type of a const
/// parameter is a part of the generics of `def`, and a signature may call the function itself.
pub(crate) fn scalar_type(
    db: &dyn Db,
    def: GenericDefId,
    store: &ExpressionStore,
    id: TypeRefId,
) -> Ty {
    const LONGEST_ALIAS_CHAIN: usize = 8;
    let (mut def, mut store, mut id) = (def, store, id);
    for _ in 0..LONGEST_ALIAS_CHAIN {
        let TypeRef::Path(path) = &store[id] else { break };
        match def.resolver(db).resolve_path_in_type_ns_fully(db, path) {
            Some(TypeNs::BuiltinType(it)) if it != BuiltinType::Str => return builtin_ty(it),
            Some(TypeNs::TypeAliasId(alias))
                if let signature = TypeAliasSignature::of(db, alias)
                    && let Some(ty) = signature.ty =>
            {
                (def, store, id) = (alias.into(), &signature.store, ty);
            }
            Some(TypeNs::SelfType(owner)) => {
                let signature = ImplSignature::of(db, owner);
                (def, store, id) = (owner.into(), &signature.store, signature.self_ty);
            }
            _ => break,
        }
    }
    term::unknown()
}

/// The value of a const item, if it can be worked out without knowing its generic arguments.
pub fn const_value(db: &dyn Db, id: ConstId) -> Const {
    evaluation(db, id).unwrap_or_else(|_| term::unknown_const())
}

#[salsa::tracked(returns(copy), cycle_result = cyclic_evaluation)]
fn evaluation(db: &dyn Db, id: ConstId) -> Evaluation {
    if !ConstSignature::of(db, id).has_body() {
        return Err(NoValue::Unknown);
    }
    evaluate_body(db, id.into(), declared_type(db, id).ok_or(NoValue::Unknown)?)
}

fn cyclic_evaluation(_: &dyn Db, _: salsa::Id, _: ConstId) -> Evaluation {
    Err(NoValue::Unknown)
}

/// `None` if it has a length that is taken from the const itself.
#[salsa::tracked(returns(copy), cycle_result = cyclic_type)]
fn declared_type(db: &dyn Db, id: ConstId) -> Option<Ty> {
    Some(TyLowerer::for_signature(db, id.into()).ty(ConstSignature::of(db, id).type_ref))
}

fn is_scalar(db: &dyn Db, id: ConstId) -> bool {
    declared_type(db, id).and_then(value::scalar_of).is_some()
}

fn cyclic_type(_: &dyn Db, _: salsa::Id, _: ConstId) -> Option<Ty> {
    None
}

impl TyLowerer<'_> {
    pub(crate) fn const_expression(&mut self, expr: ExprId, ty: Ty) -> Const {
        let store = self.store;
        let allows_generics = |it| has_gate(self.db, self.resolver.krate(), it);
        match &store[expr] {
            Expr::Path(path) if path.segments().len() == 1 && path.type_anchor().is_none() => {
                self.const_path(path, ty)
            }
            Expr::Path(_) | Expr::BinaryOp { .. } | Expr::UnaryOp { .. } | Expr::Cast { .. }
                if self.is_generic(expr)
                    && !self.is_goal
                    && ![Gate::GenericConstExprs, Gate::AssocDefaultGroups]
                        .into_iter()
                        .any(allows_generics) =>
            {
                self.report(TyLoweringDiagnostic::GenericConst);
                term::unknown_const()
            }
            Expr::Path(path) => self.const_path(path, ty),
            Expr::Underscore => {
                *self.hole(&sinopia_ir::VariableKind::Const(ty), None).assert_const_ref(Ir)
            }
            Expr::Block { statements, tail: Some(tail), .. } if statements.is_empty() => {
                self.const_expression(*tail, ty)
            }
            Expr::Literal(_) => {
                let value = evaluate(self, expr, ty);
                self.of_type(value, ty)
            }
            _ => evaluate(self, expr, ty)
                .filter(|it| it.data(Ir).ty == ty)
                .unwrap_or_else(term::unknown_const),
        }
    }

    /// Whether a path in `expr` starts with a generic parameter.
    fn is_generic(&self, expr: ExprId) -> bool {
        let Expr::Path(path) = &self.store[expr] else {
            let mut found = false;
            self.store.walk_child_exprs_without_pats(expr, |it| found |= self.is_generic(it));
            return found;
        };
        let qualified =
            path.segments().iter().filter_map(|it| it.args_and_bindings).find_map(|it| {
                match it.args.first()? {
                    hir_def::expr_store::path::GenericArg::Type(ty) if it.has_self_type => {
                        Some(*ty)
                    }
                    _ => None,
                }
            });
        match path.type_anchor().or(qualified) {
            Some(ty) => matches!(self.plain_resolution(ty), Some(TypeNs::GenericParam(_))),
            None => matches!(
                self.resolver.resolve_path_in_value_ns(self.db, path, HygieneId::ROOT),
                Some(
                    ResolveValueResult::ValueNs(ValueNs::GenericParam(_))
                        | ResolveValueResult::Partial(TypeNs::GenericParam(_), _)
                )
            ),
        }
    }

    pub(crate) fn const_path(&mut self, path: &Path, ty: Ty) -> Const {
        let resolution = self.resolver.resolve_path_in_value_ns(self.db, path, HygieneId::ROOT);
        if let (Some(ResolveValueResult::ValueNs(ValueNs::LocalBinding(_))), Some(path)) =
            (resolution, path.mod_path())
        {
            let (path, expected) = (path.clone(), Namespace::Const);
            self.report(TyLoweringDiagnostic::Unresolved {
                path,
                expected,
                prefix: ResolvedPrefix::Found,
            });
            return term::unknown_const();
        }
        let value = self.path_value(path).and_then(|it| match term::as_unevaluated(&it) {
            Some((id, args)) if is_inherent(self.db, id) => evaluate_inherent(self, id, args),
            _ => Some(it),
        });
        self.of_type(value, ty)
    }

    /// A const of another type than `expected` is reported. Unless it is a parameter, it is unknown.
    fn of_type(&mut self, value: Option<Const>, expected: Ty) -> Const {
        let Some(value) = value else { return term::unknown_const() };
        let found = value.data(Ir).ty;
        if found == expected || term::as_unevaluated(&value).is_some() {
            return value;
        }
        if [expected, found].iter().all(|it| matches!(it.kind(Ir), TyKind::Scalar(_))) {
            let [expected, found] =
                [expected, found].map(|it| crate::locate::printer(self.db).ty(&it));
            if let ConstValue::Placeholder(_) = value.data(Ir).value {
                self.report(TyLoweringDiagnostic::ConstParamType { expected, found });
                return value;
            }
            self.report(TyLoweringDiagnostic::ConstType { expected, found });
        }
        term::unknown_const()
    }

    fn path_value(&mut self, path: &Path) -> Option<Const> {
        let segments = path.segments();
        let name = segments.last()?.name;
        let resolution = self.resolver.resolve_path_in_value_ns(self.db, path, HygieneId::ROOT);
        match resolution.filter(|_| path.type_anchor().is_none()) {
            Some(ResolveValueResult::ValueNs(ValueNs::GenericParam(id))) => {
                self.param(id.into())?.constant(Ir).copied()
            }
            Some(ResolveValueResult::ValueNs(ValueNs::ConstId(id))) => {
                self.known(evaluation(self.db, id))
            }
            Some(ResolveValueResult::ValueNs(_)) => None,
            Some(ResolveValueResult::Partial(TypeNs::TraitId(id), used))
                if used + 1 == segments.len() =>
            {
                let segment = segments
                    .get(used.checked_sub(1)?)
                    .filter(|it| it.args_and_bindings.is_some_and(|it| it.has_self_type))?;
                let trait_ref = self.qualified_trait(id, segment, PathContext::Type);
                self.trait_const(id, trait_ref, name)
            }
            _ if let Some(ty) = self.type_before(path, PathContext::Type) => {
                self.associated_const(ty, name)
            }
            _ => {
                match self.resolver.resolve_path_in_type_ns_fully(self.db, path) {
                    Some(_) => {
                        self.report(TyLoweringDiagnostic::ArgumentKind { expected: "const" })
                    }
                    None => self.unresolved(path, Namespace::Const),
                }
                None
            }
        }
    }

    /// The `Type` of `Type::item`.
    fn type_before(&mut self, path: &Path, site: PathContext) -> Option<Ty> {
        let segments = path.segments();
        if let Some(anchor) = path.type_anchor() {
            return Some(self.anchored_ty(anchor, segments.strip_last(), site));
        }
        match self.resolver.resolve_path_in_value_ns(self.db, path, HygieneId::ROOT) {
            None | Some(ResolveValueResult::Partial(TypeNs::ModuleId(_), _))
                if let Some(ty) = primitive_qualifier(segments) =>
            {
                Some(ty)
            }
            Some(ResolveValueResult::Partial(resolution, used)) => {
                Some(self.resolved_ty(resolution, segments.strip_last(), used, site))
            }
            _ => None,
        }
    }
}
