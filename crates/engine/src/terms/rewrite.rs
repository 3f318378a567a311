//! Rewriting of terms, passing by the subterms whose summary shows that nothing would change.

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
    /// A variable bound outside the value, as seen from the value's top.
    Escaping(BoundVar),
    /// `'static`, or an erased lifetime.
    Region,
}

/// Replaces leaves of `value`. `replace` sees at least the leaves of the `wanted` kinds, and
/// returns `None` to keep one. Its result is read as standing at the top of `value`.
#[inline]
pub fn rewrite<T: Terms, V: TypeFoldable<T::I>>(
    terms: T,
    value: V,
    wanted: TypeFlags,
    mut replace: impl FnMut(Leaf, VariableKind<T::I>) -> Option<GenericArg<T::I>>,
) -> V {
    let mut folder = Leaves { terms, wanted, replace: &mut replace };
    let Ok(value) = value.try_fold_with(&mut folder, DebruijnIndex::INNERMOST);
    value
}

/// [`rewrite`] for an atom. chalk-ir's fold would intern its arguments again, changed or not.
#[inline]
pub(crate) fn rewrite_atom<T: Terms>(
    terms: T,
    goal: &DomainGoal<T::I>,
    wanted: TypeFlags,
    mut replace: impl FnMut(Leaf, VariableKind<T::I>) -> Option<GenericArg<T::I>>,
) -> DomainGoal<T::I> {
    let (mut folder, top) =
        (Leaves { terms, wanted, replace: &mut replace }, DebruijnIndex::INNERMOST);
    let mut goal = goal.clone();
    match &mut goal {
        DomainGoal::Holds(WhereClause::Implemented(it)) => {
            _ = folder.list(&mut it.substitution, top)
        }
        DomainGoal::Holds(WhereClause::AliasEq(AliasEq { alias: AliasTy::Projection(it), ty })) => {
            folder.list(&mut it.substitution, top);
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

/// Removes the binder around `value`, putting `arg(i)` for its `i`th variable.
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

/// Replaces types of `value`, outermost first. `replace` sees at least the types that contain
/// something `wanted`, and returns `None` to look inside one.
pub fn replace_types<T: Terms, V: TypeFoldable<T::I>>(
    terms: T,
    value: V,
    wanted: TypeFlags,
    mut replace: impl FnMut(&Ty<T::I>) -> Option<Ty<T::I>>,
) -> V {
    let mut folder = Subterms { terms, wanted, ty: &mut replace, constant: None };
    let Ok(value) = value.try_fold_with(&mut folder, DebruijnIndex::INNERMOST);
    value
}

/// Replaces the consts of `value` that have [`TypeFlags::STRUCTURED_CONSTS`].
pub fn replace_consts<T: Terms, V: TypeFoldable<T::I>>(
    terms: T,
    value: V,
    mut replace: impl FnMut(&Const<T::I>) -> Const<T::I>,
) -> V {
    let mut folder = Subterms {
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

struct Leaves<'a, T: Terms> {
    terms: T,
    wanted: TypeFlags,
    replace: ReplaceLeaf<'a, T::I>,
}

impl<T: Terms> Leaves<'_, T> {
    /// Rewrites `args` in place, and says whether that changed them.
    fn list(&mut self, args: &mut Substitution<T::I>, binders: DebruijnIndex) -> bool {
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

    fn leaf(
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

fn escaping(var: BoundVar, binders: DebruijnIndex) -> Option<Leaf> {
    var.shifted_out_to(binders).map(Leaf::Escaping)
}

impl<T: Terms> FallibleTypeFolder<T::I> for Leaves<'_, T> {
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
            TyKind::Placeholder(it) => (Some(Leaf::Placeholder(*it)), TyVariableKind::General),
            TyKind::BoundVar(var) => (escaping(*var, binders), TyVariableKind::General),
            TyKind::Adt(id, args) => {
                let (id, mut args) = (*id, args.clone());
                let has_changed = self.list(&mut args, binders);
                return Ok(if has_changed { TyKind::Adt(id, args).intern(i) } else { ty });
            }
            _ => return ty.try_super_fold_with(self, binders),
        };
        let new = self.leaf(leaf, VariableKind::Ty(kind), binders);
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
            LifetimeData::BoundVar(var) => escaping(*var, binders),
            _ => Some(Leaf::Region),
        };
        let new = self.leaf(leaf, VariableKind::Lifetime, binders);
        Ok(new.map_or(lifetime, |arg| arg.assert_lifetime_ref(i).clone()))
    }

    fn try_fold_const(&mut self, it: Const<T::I>, binders: DebruijnIndex) -> Folded<Const<T::I>> {
        let i = self.interner();
        let data = it.data(i);
        let leaf = match &data.value {
            ConstValue::InferenceVar(var) => Some(Leaf::Variable(*var)),
            ConstValue::Placeholder(index) => Some(Leaf::Placeholder(*index)),
            ConstValue::BoundVar(var) => escaping(*var, binders),
            ConstValue::Concrete(_) => return it.try_super_fold_with(self, binders),
        };
        let new = self.leaf(leaf, VariableKind::Const(data.ty.clone()), binders);
        Ok(new.unwrap_or_else(|| it.cast(i)).assert_const_ref(i).clone())
    }
}

struct Subterms<'a, T: Terms> {
    terms: T,
    wanted: TypeFlags,
    ty: ReplaceType<'a, T::I>,
    constant: Option<ReplaceConst<'a, T::I>>,
}

impl<T: Terms> FallibleTypeFolder<T::I> for Subterms<'_, T> {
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

    fn try_fold_const(&mut self, it: Const<T::I>, binders: DebruijnIndex) -> Folded<Const<T::I>> {
        match &mut self.constant {
            Some(replace) if TypeInfo::of(self.terms, &it).has(TypeFlags::STRUCTURED_CONSTS) => {
                Ok(replace(&it))
            }
            _ => it.try_super_fold_with(self, binders),
        }
    }
}
