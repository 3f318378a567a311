//! Short functions that build, inspect and fold chalk-ir's terms.

use chalk_ir::cast::{Cast, CastTo};
use chalk_ir::fold::shift::Shift;
use chalk_ir::fold::{TypeFoldable, TypeFolder};
use chalk_ir::visit::TypeVisitable;
use chalk_ir::{
    AssocTypeId, Binders, ConcreteConst, ConstData, ConstValue, DebruijnIndex, FnDefId,
    PlaceholderIndex, Scalar, TyVariableKind, UintTy, UniverseIndex,
};
use hir_def::hir::ArithOp;
use hir_def::type_ref::TypeRefId;
use hir_def::{AdtId, AssocItemId, ConstId, FunctionId, TraitId, TypeAliasId};
use sinopia_engine::terms::{
    Leaf, TypeFlags, TypeInfo, instantiate, replace_consts, replace_types, rewrite,
};

use crate::ids::{DefId, Owner};
use crate::interner::{
    AliasTy, Const, DynTy, GenericArg, Ir, Lifetime, LifetimeData, ProjectionTy,
    QuantifiedWhereClause, Substitution, TraitRef, Ty, TyKind, VariableKind, WhereClause,
};
use crate::predicate::Predicate;

/// The universe of the placeholders that stand for an item's generic parameters.
pub(crate) const PARAM_UNIVERSE: UniverseIndex = UniverseIndex { counter: 1 };

/// The kind of a variable that may stand for any type.
pub const TYPE: VariableKind = VariableKind::Ty(TyVariableKind::General);

pub fn arg(term: impl CastTo<GenericArg>) -> GenericArg {
    term.cast(Ir)
}

pub fn list(args: impl IntoIterator<Item = impl CastTo<GenericArg>>) -> Substitution {
    Substitution::from_iter(Ir, args)
}

/// The type of whatever Sinopia could not work out, like rustc's error type. It unifies with any
/// type.
pub fn unknown() -> Ty {
    TyKind::Error.intern(Ir)
}

pub fn unknown_const() -> Const {
    constant(unknown(), 0)
}

/// An unknown argument for a parameter of this kind.
pub fn unknown_arg(kind: &VariableKind) -> GenericArg {
    match kind {
        VariableKind::Ty(_) => arg(unknown()),
        VariableKind::Lifetime => arg(erased()),
        VariableKind::Const(_) => arg(unknown_const()),
    }
}

pub fn constant(ty: Ty, value: i128) -> Const {
    ConstData { ty, value: ConstValue::Concrete(ConcreteConst { interned: value }) }.intern(Ir)
}

/// The value of a const that is fully known.
pub fn as_integer(constant: &Const) -> Option<i128> {
    match (constant.data(Ir).ty.kind(Ir), &constant.data(Ir).value) {
        (TyKind::Scalar(_), ConstValue::Concrete(concrete)) => Some(concrete.interned),
        _ => None,
    }
}

/// A trait's associated const with the trait's arguments `args`, whose value only the solver can
/// find. chalk-ir has no such const, so the item and its arguments are encoded in the const's type.
pub fn unevaluated(item: ConstId, args: Substitution) -> Const {
    constant(TyKind::FnDef(FnDefId(DefId::AssocItem(item.into())), args).intern(Ir), 0)
}

pub fn as_unevaluated(constant: &Const) -> Option<(ConstId, Substitution)> {
    match constant.data(Ir).ty.kind(Ir) {
        TyKind::FnDef(FnDefId(DefId::AssocItem(AssocItemId::ConstId(item))), args) => {
            Some((*item, *args))
        }
        _ => None,
    }
}

const OPERATORS: [ArithOp; 10] = {
    use ArithOp::*;
    [Add, Sub, Mul, Div, Rem, Shl, Shr, BitAnd, BitOr, BitXor]
};

/// Arithmetic on an [`unevaluated`] const, such as `Self::N + 1`. The operands are encoded in the
/// const's type, as the lengths of two arrays, and the operator in its value.
pub fn const_operation(op: ArithOp, operands: [Const; 2]) -> Const {
    let code = OPERATORS.iter().zip(0..).find(|(it, _)| **it == op).expect("all are listed").1;
    constant(tuple(operands.map(|it| TyKind::Array(unit(), it).intern(Ir))), code)
}

pub fn as_const_operation(constant: &Const) -> Option<(ArithOp, [Const; 2])> {
    let ConstData { ty, value: ConstValue::Concrete(code) } = constant.data(Ir) else {
        return None;
    };
    let TyKind::Tuple(2, fields) = ty.kind(Ir) else { return None };
    let operand = |n| match fields.at(Ir, n).ty(Ir)?.kind(Ir) {
        TyKind::Array(_, length) => Some(*length),
        _ => None,
    };
    Some((*OPERATORS.get(usize::try_from(code.interned).ok()?)?, [operand(0)?, operand(1)?]))
}

/// Makes each [`unevaluated`] const in `value` unknown, and the arithmetic on it.
pub fn forget_unevaluated<V: TypeFoldable<Ir>>(value: V) -> V {
    replace_consts(Ir, value, |_| unknown_const())
}

pub fn scalar(scalar: Scalar) -> Ty {
    TyKind::Scalar(scalar).intern(Ir)
}

pub fn usize() -> Ty {
    scalar(Scalar::Uint(UintTy::Usize))
}

pub fn unit() -> Ty {
    tuple([])
}

pub fn tuple(fields: impl IntoIterator<Item = Ty>) -> Ty {
    let fields = list(fields);
    TyKind::Tuple(fields.len(Ir), fields).intern(Ir)
}

pub fn adt(id: AdtId, args: Substitution) -> Ty {
    TyKind::Adt(chalk_ir::AdtId(id), args).intern(Ir)
}

/// Whether the two types are the same apart from their arguments.
pub fn have_same_head(a: Ty, b: Ty) -> bool {
    match (a.kind(Ir), b.kind(Ir)) {
        (TyKind::Adt(a, _), TyKind::Adt(b, _)) => a == b,
        (TyKind::Tuple(a, _), TyKind::Tuple(b, _)) => a == b,
        (TyKind::Scalar(_) | TyKind::Placeholder(_), _) => a == b,
        (a, b) => std::mem::discriminant(a) == std::mem::discriminant(b),
    }
}

/// The erased lifetime. It equals and outlives every other lifetime.
pub fn erased() -> Lifetime {
    LifetimeData::Erased.intern(Ir)
}

pub fn static_lifetime() -> Lifetime {
    LifetimeData::Static.intern(Ir)
}

pub fn placeholder(index: PlaceholderIndex, kind: &VariableKind) -> GenericArg {
    match kind {
        VariableKind::Ty(_) => arg(index.to_ty(Ir)),
        VariableKind::Lifetime => arg(index.to_lifetime(Ir)),
        VariableKind::Const(ty) => arg(index.to_const(Ir, *ty)),
    }
}

pub fn trait_ref(id: TraitId, args: Substitution) -> TraitRef {
    TraitRef { trait_id: chalk_ir::TraitId(DefId::Trait(id)), substitution: args }
}

pub fn predicate(predicate: Predicate, args: impl IntoIterator<Item = GenericArg>) -> TraitRef {
    TraitRef { trait_id: chalk_ir::TraitId(DefId::Predicate(predicate)), substitution: list(args) }
}

/// The trait that `trait_ref` refers to. `None` for one of Sinopia's own predicates.
pub fn trait_of(trait_ref: &TraitRef) -> Option<TraitId> {
    match trait_ref.trait_id.0 {
        DefId::Trait(id) => Some(id),
        _ => None,
    }
}

/// The associated type `id`, with the arguments of its trait and then its own.
pub fn projection(id: TypeAliasId, args: Substitution) -> ProjectionTy {
    ProjectionTy { associated_ty_id: AssocTypeId(DefId::Type(id)), substitution: args }
}

/// The type of a projection that may still be normalized.
pub fn alias(projection: ProjectionTy) -> Ty {
    AliasTy::Projection(projection).intern(Ir)
}

/// The type of a projection that is known not to normalize any further.
pub fn rigid(projection: ProjectionTy) -> Ty {
    TyKind::AssociatedType(projection.associated_ty_id, projection.substitution).intern(Ir)
}

pub fn type_alias_of(id: AssocTypeId<Ir>) -> TypeAliasId {
    match id.0 {
        DefId::Type(id) => id,
        other => unreachable!("{other:?} is no associated type"),
    }
}

/// Encodes a trait or an impl, with its generic arguments, as the argument of a predicate.
pub fn owner(owner: Owner, args: Substitution) -> GenericArg {
    arg(TyKind::FnDef(FnDefId(DefId::Owner(owner)), args).intern(Ir))
}

/// Encodes an associated item as the argument of a predicate.
pub fn assoc_item(item: AssocItemId) -> GenericArg {
    arg(TyKind::FnDef(FnDefId(DefId::AssocItem(item)), Substitution::empty(Ir)).intern(Ir))
}

pub fn as_owner(term: &GenericArg) -> Option<(Owner, Substitution)> {
    match term.ty(Ir)?.kind(Ir) {
        TyKind::FnDef(FnDefId(DefId::Owner(owner)), args) => Some((*owner, *args)),
        _ => None,
    }
}

pub fn as_assoc_item(term: &GenericArg) -> Option<AssocItemId> {
    match term.ty(Ir)?.kind(Ir) {
        TyKind::FnDef(FnDefId(DefId::AssocItem(item)), _) => Some(*item),
        _ => None,
    }
}

/// Whether `value` has any of the `wanted` flags.
pub fn has(value: &impl TypeVisitable<Ir>, wanted: TypeFlags) -> bool {
    TypeInfo::of(Ir, value).has(wanted)
}

/// Calls `visit` for each leaf of `value` that has one of the `wanted` flags, and possibly for
/// other leaves.
pub fn for_each_leaf(
    value: impl TypeFoldable<Ir>,
    wanted: TypeFlags,
    mut visit: impl FnMut(Leaf, VariableKind),
) {
    rewrite(Ir, value, wanted, |leaf, kind| {
        visit(leaf, kind);
        None
    });
}

/// Shifts the de Bruijn indices of `value`, for use under `levels` more binders.
pub fn shifted_in<V: TypeFoldable<Ir> + TypeVisitable<Ir>>(value: V, levels: usize) -> V {
    match u32::try_from(levels) {
        Ok(levels @ 1..) if has(&value, TypeFlags::ESCAPING) => {
            value.shifted_in_from(Ir, DebruijnIndex::new(levels))
        }
        _ => value,
    }
}

/// Wraps `clause` in a binder that has no variables.
pub fn unquantified(clause: WhereClause) -> QuantifiedWhereClause {
    Binders::empty(Ir, shifted_in(clause, 1))
}

/// Replaces each free lifetime of `value` by what `with` returns.
pub fn replace_lifetimes<V: TypeFoldable<Ir>>(value: V, mut with: impl FnMut() -> Lifetime) -> V {
    rewrite(Ir, value, TypeFlags::LIFETIMES, |leaf, kind| {
        (kind == VariableKind::Lifetime && !matches!(leaf, Leaf::Escaping(_))).then(|| arg(with()))
    })
}

/// Replaces each erased lifetime in `value` by what `with` returns, which may be a bound variable.
pub fn replace_erased<V: TypeFoldable<Ir>>(value: V, with: &mut dyn FnMut() -> Lifetime) -> V {
    #[derive(chalk_derive::FallibleTypeFolder)]
    #[has_interner(Ir)]
    struct Folder<'a>(&'a mut dyn FnMut() -> Lifetime);

    impl TypeFolder<Ir> for Folder<'_> {
        fn as_dyn(&mut self) -> &mut dyn TypeFolder<Ir> {
            self
        }

        fn interner(&self) -> Ir {
            Ir
        }

        fn fold_lifetime(&mut self, lifetime: Lifetime, binders: DebruijnIndex) -> Lifetime {
            if lifetime == erased() { (self.0)().shifted_in_from(Ir, binders) } else { lifetime }
        }
    }

    value.fold_with(&mut Folder(with), DebruijnIndex::INNERMOST)
}

pub fn erase_lifetimes<V: TypeFoldable<Ir>>(value: V) -> V {
    replace_lifetimes(value, erased)
}

/// Makes each free lifetime of `value` `'static`, which meets every condition that some choice of
/// lifetimes can. An erased lifetime meets more: it also passes for the `'a` of a `for<'a>` bound.
pub fn with_static_lifetimes<V: TypeFoldable<Ir>>(value: V) -> V {
    replace_lifetimes(value, static_lifetime)
}

/// Marks each projection in `value` as rigid, without checking that it is. Projections with
/// escaping bound variables are left alone.
pub fn assume_rigid<V: TypeFoldable<Ir>>(value: V) -> V {
    replace_types(Ir, value, TypeFlags::ALIASES, |ty| match ty.kind(Ir) {
        TyKind::Alias(AliasTy::Projection(projection)) if !has(ty, TypeFlags::ESCAPING) => {
            Some(rigid(assume_rigid(*projection)))
        }
        _ => None,
    })
}

/// Makes each rigid projection in `value` an alias again, to be normalized anew.
pub fn forget_rigid<V: TypeFoldable<Ir>>(value: V) -> V {
    replace_types(Ir, value, TypeFlags::RIGID, |ty| match ty.kind(Ir) {
        TyKind::AssociatedType(id, args) => {
            Some(alias(ProjectionTy { associated_ty_id: *id, substitution: forget_rigid(*args) }))
        }
        _ => None,
    })
}

/// The bounds of a trait object, with `self_ty` as their `Self` type.
pub fn object_bounds(object: &DynTy, self_ty: Ty) -> impl Iterator<Item = QuantifiedWhereClause> {
    let bounds = object.bounds.skip_binders().iter(Ir);
    bounds.map(move |bound| instantiate(Ir, *bound, |_| arg(self_ty)))
}

/// The type that `clause` constrains: the `T` of `T: Trait`, `T::Item = U` or `T: 'a`.
pub fn self_ty_of(clause: &WhereClause) -> Option<Ty> {
    let args = match clause {
        WhereClause::Implemented(trait_ref) => &trait_ref.substitution,
        WhereClause::AliasEq(eq) => match &eq.alias {
            AliasTy::Projection(projection) => &projection.substitution,
            AliasTy::Opaque(_) => return None,
        },
        WhereClause::TypeOutlives(outlives) => return Some(outlives.ty),
        WhereClause::LifetimeOutlives(_) => return None,
    };
    args.iter(Ir).next()?.ty(Ir).copied()
}

/// The outermost `impl Trait` types of `function` in `value`, each with where it is written.
pub fn opaque_types(value: impl TypeFoldable<Ir>, function: FunctionId) -> Vec<(Ty, TypeRefId)> {
    let mut found = Vec::new();
    for_each_type(value, |ty| match ty.kind(Ir) {
        TyKind::OpaqueType(id, _) if let DefId::Opaque(owner, type_ref) = id.0 => {
            found.extend(
                (owner == function && !found.contains(&(*ty, type_ref))).then_some((*ty, type_ref)),
            );
            false
        }
        _ => true,
    });
    found
}

/// Calls `visit` for each type in `value`, outermost first. `visit` returns whether to descend into
/// the type.
pub fn for_each_type(value: impl TypeFoldable<Ir>, mut visit: impl FnMut(&Ty) -> bool) {
    replace_types(Ir, value, TypeFlags::TYPES, |ty| (!visit(ty)).then_some(*ty));
}

/// The indices of the generic parameters that `value` mentions, once for each mention.
pub fn params_in(value: impl TypeFoldable<Ir>) -> Vec<usize> {
    let mut found = Vec::new();
    for_each_leaf(value, TypeFlags::PLACEHOLDERS, |leaf, _| {
        if let Leaf::Placeholder(PlaceholderIndex { ui: PARAM_UNIVERSE, idx }) = leaf {
            found.push(idx);
        }
    });
    found
}

/// Like [`params_in`], but skips projections, since the value of a projection does not determine
/// its arguments.
pub fn constrained_params(value: impl TypeFoldable<Ir>) -> Vec<usize> {
    params_in(replace_types(Ir, value, TypeFlags::ALIASES, |ty| {
        matches!(ty.kind(Ir), TyKind::Alias(_)).then(unit)
    }))
}

/// Makes each inference variable in `value` unknown.
pub fn forget_variables<V: TypeFoldable<Ir>>(value: V) -> V {
    rewrite(Ir, value, TypeFlags::VARIABLES, |leaf, kind| {
        matches!(leaf, Leaf::Variable(_)).then(|| unknown_arg(&kind))
    })
}
