//! Folds that replace parts of a term, and skip each subterm whose [`TypeInfo`] shows that it would
//! not change.

use std::convert::Infallible;

use chalk_ir::cast::Cast;
use chalk_ir::fold::shift::Shift;
use chalk_ir::fold::{FallibleTypeFolder, TypeFoldable, TypeSuperFoldable};
use chalk_ir::{
    AliasEq, AliasTy, BoundVar, Const, ConstValue, DebruijnIndex, DomainGoal, GenericArg,
    InferenceVar, Lifetime, LifetimeData, PlaceholderIndex, Substitution, Ty, TyKind,
    TyVariableKind, VariableKind, WhereClause,
};
use smallvec::SmallVec;

use super::{Terms, TypeFlags, TypeInfo};

/// A subterm that [`rewrite`] can replace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leaf {
    Variable(InferenceVar),
    Placeholder(PlaceholderIndex),
    /// A variable whose binder lies outside the value. Its index is relative to the top of the
    /// value.
    Escaping(BoundVar),
    /// `'static`, or an erased lifetime.
    Region,
}

/// Replaces leaves of `value`. `replace` is called at least for the leaves of the `wanted` kinds,
/// and returns `None` to keep a leaf. Its result is shifted in past the binders around the leaf.
#[inline]
pub fn rewrite<T: Terms, V: TypeFoldable<T::I>>(
    terms: T,
    value: V,
    wanted: TypeFlags,
    mut replace: impl FnMut(Leaf, VariableKind<T::I>) -> Option<GenericArg<T::I>>,
) -> V {
    let mut folder = LeafFolder { terms, wanted, replace: &mut replace };
    let Ok(value) = value.try_fold_with(&mut folder, DebruijnIndex::INNERMOST);
    value
}

/// [`rewrite`] for a domain goal. It avoids chalk-ir's fold, which interns the arguments again even
/// if they are unchanged.
#[inline]
pub(crate) fn rewrite_atom<T: Terms>(
    terms: T,
    goal: &DomainGoal<T::I>,
    wanted: TypeFlags,
    mut replace: impl FnMut(Leaf, VariableKind<T::I>) -> Option<GenericArg<T::I>>,
) -> DomainGoal<T::I> {
    let (mut folder, top) =
        (LeafFolder { terms, wanted, replace: &mut replace }, DebruijnIndex::INNERMOST);
    let mut goal = goal.clone();
    match &mut goal {
        DomainGoal::Holds(WhereClause::Implemented(trait_ref)) => {
            _ = folder.fold_args(&mut trait_ref.substitution, top)
        }
        DomainGoal::Holds(WhereClause::AliasEq(AliasEq {
            alias: AliasTy::Projection(alias),
            ty,
        })) => {
            folder.fold_args(&mut alias.substitution, top);
            let Ok(new) = folder.try_fold_ty(ty.clone(), top);
            *ty = new;
        }
        _ => {
            let Ok(new) = goal.try_fold_with(&mut folder, top);
            return new;
        }
    }
    goal
}

/// Removes the binder around `value`, and substitutes `arg(i)` for the binder's `i`th variable.
#[inline]
pub fn instantiate<T: Terms, V: TypeFoldable<T::I>>(
    terms: T,
    value: V,
    mut arg: impl FnMut(usize) -> GenericArg<T::I>,
) -> V {
    use chalk_ir::ToGenericArg;
    rewrite(terms, value, TypeFlags::ESCAPING, |leaf, kind| match leaf {
        Leaf::Escaping(var) => Some(match var.shifted_out() {
            None => arg(var.index),
            Some(outer) => {
                (outer.index, &kind).to_generic_arg_at_depth(terms.interner(), outer.debruijn)
            }
        }),
        _ => None,
    })
}

/// Replaces types of `value`, outermost first. `replace` is called at least for the types that have
/// one of the `wanted` flags. If it returns `None`, the fold descends into the type.
pub fn replace_types<T: Terms, V: TypeFoldable<T::I>>(
    terms: T,
    value: V,
    wanted: TypeFlags,
    mut replace: impl FnMut(&Ty<T::I>) -> Option<Ty<T::I>>,
) -> V {
    let mut folder = SubtermFolder { terms, wanted, ty: &mut replace, constant: None };
    let Ok(value) = value.try_fold_with(&mut folder, DebruijnIndex::INNERMOST);
    value
}

/// Replaces the consts of `value` that have [`TypeFlags::STRUCTURED_CONSTS`].
pub fn replace_consts<T: Terms, V: TypeFoldable<T::I>>(
    terms: T,
    value: V,
    mut replace: impl FnMut(&Const<T::I>) -> Const<T::I>,
) -> V {
    let mut folder = SubtermFolder {
        terms,
        wanted: TypeFlags::STRUCTURED_CONSTS,
        ty: &mut |_| None,
        constant: Some(&mut replace),
    };
    let Ok(value) = value.try_fold_with(&mut folder, DebruijnIndex::INNERMOST);
    value
}

type Folded<V> = Result<V, Infallible>;
type ReplaceLeaf<'a, I> = &'a mut dyn FnMut(Leaf, VariableKind<I>) -> Option<GenericArg<I>>;
type ReplaceType<'a, I> = &'a mut dyn FnMut(&Ty<I>) -> Option<Ty<I>>;
type ReplaceConst<'a, I> = &'a mut dyn FnMut(&Const<I>) -> Const<I>;

struct LeafFolder<'a, T: Terms> {
    terms: T,
    wanted: TypeFlags,
    replace: ReplaceLeaf<'a, T::I>,
}

impl<T: Terms> LeafFolder<'_, T> {
    /// Rewrites `args` in place, and says whether that changed them.
    fn fold_args(&mut self, args: &mut Substitution<T::I>, binders: DebruijnIndex) -> bool {
        let i = self.terms.interner();
        let mut new = SmallVec::<[_; 4]>::new();
        for arg in args.iter(i) {
            let Ok(arg) = match arg.ty(i) {
                Some(ty) => self.try_fold_ty(ty.clone(), binders).map(|it| it.cast(i)),
                None => arg.clone().try_fold_with(self, binders),
            };
            new.push(arg);
        }
        let has_changed = *new != *args.as_slice(i);
        if has_changed {
            *args = Substitution::from_iter(i, new);
        }
        has_changed
    }

    fn replace_leaf(
        &mut self,
        leaf: Option<Leaf>,
        kind: VariableKind<T::I>,
        binders: DebruijnIndex,
    ) -> Option<GenericArg<T::I>> {
        let arg = (self.replace)(leaf?, kind)?;
        let shifts = binders != DebruijnIndex::INNERMOST
            && TypeInfo::of(self.terms, &arg).has(TypeFlags::ESCAPING);
        Some(if shifts { arg.shifted_in_from(self.terms.interner(), binders) } else { arg })
    }
}

fn escaping_leaf(var: BoundVar, binders: DebruijnIndex) -> Option<Leaf> {
    var.shifted_out_to(binders).map(Leaf::Escaping)
}

impl<T: Terms> FallibleTypeFolder<T::I> for LeafFolder<'_, T> {
    type Error = Infallible;

    fn as_dyn(&mut self) -> &mut dyn FallibleTypeFolder<T::I, Error = Infallible> {
        self
    }

    fn interner(&self) -> T::I {
        self.terms.interner()
    }

    fn try_fold_ty(&mut self, ty: Ty<T::I>, binders: DebruijnIndex) -> Folded<Ty<T::I>> {
        if self.terms.cached(&ty).is_some_and(|it| !it.has_within(self.wanted, binders)) {
            return Ok(ty);
        }
        let i = self.interner();
        let (leaf, kind) = match ty.kind(i) {
            TyKind::InferenceVar(var, kind) => (Some(Leaf::Variable(*var)), *kind),
            TyKind::Placeholder(index) => {
                (Some(Leaf::Placeholder(*index)), TyVariableKind::General)
            }
            TyKind::BoundVar(var) => (escaping_leaf(*var, binders), TyVariableKind::General),
            TyKind::Adt(id, args) => {
                let (id, mut args) = (*id, args.clone());
                let has_changed = self.fold_args(&mut args, binders);
                return Ok(if has_changed { TyKind::Adt(id, args).intern(i) } else { ty });
            }
            _ => return ty.try_super_fold_with(self, binders),
        };
        let new = self.replace_leaf(leaf, VariableKind::Ty(kind), binders);
        Ok(new.map_or(ty, |arg| arg.assert_ty_ref(i).clone()))
    }

    fn try_fold_lifetime(
        &mut self,
        lifetime: Lifetime<T::I>,
        binders: DebruijnIndex,
    ) -> Folded<Lifetime<T::I>> {
        let i = self.interner();
        let leaf = match lifetime.data(i) {
            LifetimeData::InferenceVar(var) => Some(Leaf::Variable(*var)),
            LifetimeData::Placeholder(index) => Some(Leaf::Placeholder(*index)),
            LifetimeData::BoundVar(var) => escaping_leaf(*var, binders),
            _ => Some(Leaf::Region),
        };
        let new = self.replace_leaf(leaf, VariableKind::Lifetime, binders);
        Ok(new.map_or(lifetime, |arg| arg.assert_lifetime_ref(i).clone()))
    }

    fn try_fold_const(
        &mut self,
        constant: Const<T::I>,
        binders: DebruijnIndex,
    ) -> Folded<Const<T::I>> {
        let i = self.interner();
        let data = constant.data(i);
        let leaf = match &data.value {
            ConstValue::InferenceVar(var) => Some(Leaf::Variable(*var)),
            ConstValue::Placeholder(index) => Some(Leaf::Placeholder(*index)),
            ConstValue::BoundVar(var) => escaping_leaf(*var, binders),
            ConstValue::Concrete(_) => return constant.try_super_fold_with(self, binders),
        };
        let new = self.replace_leaf(leaf, VariableKind::Const(data.ty.clone()), binders);
        Ok(new.unwrap_or_else(|| constant.cast(i)).assert_const_ref(i).clone())
    }
}

struct SubtermFolder<'a, T: Terms> {
    terms: T,
    wanted: TypeFlags,
    ty: ReplaceType<'a, T::I>,
    constant: Option<ReplaceConst<'a, T::I>>,
}

impl<T: Terms> FallibleTypeFolder<T::I> for SubtermFolder<'_, T> {
    type Error = Infallible;

    fn as_dyn(&mut self) -> &mut dyn FallibleTypeFolder<T::I, Error = Infallible> {
        self
    }

    fn interner(&self) -> T::I {
        self.terms.interner()
    }

    fn try_fold_ty(&mut self, ty: Ty<T::I>, binders: DebruijnIndex) -> Folded<Ty<T::I>> {
        if self.terms.cached(&ty).is_some_and(|it| !it.has(self.wanted)) {
            return Ok(ty);
        }
        match (self.ty)(&ty) {
            Some(new) => Ok(new),
            None => ty.try_super_fold_with(self, binders),
        }
    }

    fn try_fold_const(
        &mut self,
        constant: Const<T::I>,
        binders: DebruijnIndex,
    ) -> Folded<Const<T::I>> {
        match &mut self.constant {
            Some(replace)
                if TypeInfo::of(self.terms, &constant).has(TypeFlags::STRUCTURED_CONSTS) =>
            {
                Ok(replace(&constant))
            }
            _ => constant.try_super_fold_with(self, binders),
        }
    }
}
