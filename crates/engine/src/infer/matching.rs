//! A clause against a goal, with as few new terms as can be: an interner may never free them.

use chalk_ir::cast::Cast;
use chalk_ir::fold::TypeFoldable;
use chalk_ir::interner::Interner;
use chalk_ir::{
    AliasEq, AliasTy, DomainGoal, Fallible, GenericArg, GenericArgData, NoSolution, Normalize,
    Substitution, Ty, TyKind, TyVariableKind, VariableKind, WhereClause,
};
use smallvec::SmallVec;

use super::table::InferenceTable;
use super::unify::Unifier;
use crate::terms::{
    Leaf, SimplifiedType, Terms, TypeFlags, TypeInfo, decompose, instantiate, rewrite_atom,
};

/// The values found so far for the variables of a clause.
pub(crate) struct ClauseArgs<'a, I: Interner> {
    kinds: &'a [VariableKind<I>],
    values: SmallVec<[Option<GenericArg<I>>; 6]>,
}

impl<'a, I: Interner> ClauseArgs<'a, I> {
    pub(crate) fn new(kinds: &'a [VariableKind<I>]) -> Self {
        ClauseArgs { kinds, values: smallvec::smallvec![None; kinds.len()] }
    }

    /// Instantiates a part of the clause. A variable with no value yet gets a new one.
    pub(crate) fn apply<T: Terms<I = I>, V: TypeFoldable<I>>(
        &mut self,
        bindings: &mut InferenceTable<T>,
        part: V,
    ) -> V {
        if self.kinds.is_empty() {
            return part;
        }
        instantiate(bindings.terms(), part, |n| self.value(bindings, n))
    }

    pub(crate) fn apply_to_atom<T: Terms<I = I>>(
        &mut self,
        bindings: &mut InferenceTable<T>,
        atom: &DomainGoal<I>,
    ) -> DomainGoal<I> {
        rewrite_atom(bindings.terms(), atom, TypeFlags::ESCAPING, |leaf, _| match leaf {
            Leaf::Escaping(var) => Some(self.value(bindings, var.index)),
            _ => None,
        })
    }

    fn value<T: Terms<I = I>>(
        &mut self,
        bindings: &mut InferenceTable<T>,
        n: usize,
    ) -> GenericArg<I> {
        self.values[n].get_or_insert_with(|| bindings.fresh(&self.kinds[n])).clone()
    }

    /// Whether the variables `kinds` of another clause can be read as the first of these.
    pub(crate) fn cover(&self, kinds: &[VariableKind<I>]) -> bool {
        self.kinds.starts_with(kinds)
    }
}

impl<T: Terms> Unifier<'_, T> {
    /// Unifies the head of a clause with `goal`. Where the head only takes the goal apart, as it
    /// does for a ground goal, this builds no term and makes no variable.
    pub(crate) fn match_head(
        &mut self,
        args: &mut ClauseArgs<'_, T::I>,
        head: &DomainGoal<T::I>,
        goal: &DomainGoal<T::I>,
    ) -> Fallible<()> {
        use {AliasTy::Projection, DomainGoal::Holds, WhereClause::Implemented};
        let i = self.bindings.terms().interner();
        match (head, goal) {
            (Holds(Implemented(a)), Holds(Implemented(b))) if a.trait_id == b.trait_id => {
                self.match_all(args, a.substitution.as_slice(i), b.substitution.as_slice(i))
            }
            (
                DomainGoal::Normalize(Normalize { alias: Projection(x), ty: a }),
                DomainGoal::Normalize(Normalize { alias: Projection(y), ty: b }),
            )
            | (
                Holds(WhereClause::AliasEq(AliasEq { alias: Projection(x), ty: a })),
                Holds(WhereClause::AliasEq(AliasEq { alias: Projection(y), ty: b })),
            ) if x.associated_ty_id == y.associated_ty_id => {
                self.match_all(args, x.substitution.as_slice(i), y.substitution.as_slice(i))?;
                self.match_term(args, &a.clone().cast(i), &b.clone().cast(i))
            }
            _ => {
                let head = args.apply(self.bindings, head.clone());
                self.unify(goal, &head)
            }
        }
    }

    fn match_all(
        &mut self,
        args: &mut ClauseArgs<'_, T::I>,
        patterns: &[GenericArg<T::I>],
        terms: &[GenericArg<T::I>],
    ) -> Fallible<()> {
        patterns.iter().zip(terms).try_for_each(|(a, b)| self.match_term(args, a, b))
    }

    fn match_term(
        &mut self,
        args: &mut ClauseArgs<'_, T::I>,
        pattern: &GenericArg<T::I>,
        term: &GenericArg<T::I>,
    ) -> Fallible<()> {
        let (i, terms) = (self.bindings.terms().interner(), self.bindings.terms());
        let bound = match pattern.data(i) {
            GenericArgData::Ty(it) => it.bound_var(i),
            GenericArgData::Lifetime(it) => it.bound_var(i),
            GenericArgData::Const(it) => it.bound_var(i),
        };
        if let Some(var) = bound {
            use TyVariableKind::{Float, Integer};
            let takes_any = !matches!(args.kinds[var.index], VariableKind::Ty(Integer | Float));
            if takes_any && args.values[var.index].is_none() {
                args.values[var.index] = Some(term.clone());
                return Ok(());
            }
        } else if let (Some(pattern), Some(ty)) = (pattern.ty(i), term.ty(i)) {
            let ty = self.bindings.shallow_resolve_ty(ty);
            if let TyKind::Alias(alias) = pattern.kind(i)
                && !matches!(ty.kind(i), TyKind::Alias(_))
            {
                let alias = args.apply(self.bindings, alias.clone());
                self.goals.push(WhereClause::AliasEq(AliasEq { alias, ty }));
                return Ok(());
            }
            if let (TyKind::Adt(..), TyKind::InferenceVar(..)) = (pattern.kind(i), ty.kind(i)) {
                let value = self.build(args, pattern);
                return self.unify(&ty, &value);
            }
            if let (Some((a, patterns)), Some((b, parts))) =
                (decompose(i, pattern.kind(i)), decompose(i, ty.kind(i)))
                && !matches!(a, SimplifiedType::Dyn(_) | SimplifiedType::Function(_))
                && terms.cached(pattern).is_none_or(|it| it.has(TypeFlags::ESCAPING))
            {
                return if a == b {
                    self.match_all(args, &patterns, &parts)
                } else {
                    Err(NoSolution)
                };
            }
        }
        let pattern = args.apply(self.bindings, pattern.clone());
        self.unify(term, &pattern)
    }

    /// Instantiates `pattern`, and [hoists](Unifier::hoist_aliases) aliases on the way.
    fn build(&mut self, args: &mut ClauseArgs<'_, T::I>, pattern: &Ty<T::I>) -> Ty<T::I> {
        let (i, terms) = (self.bindings.terms().interner(), self.bindings.terms());
        match pattern.kind(i) {
            TyKind::Alias(alias) => {
                let alias = args.apply(self.bindings, alias.clone());
                let ty = self.bindings.fresh_ty(TyVariableKind::General);
                self.goals.push(WhereClause::AliasEq(AliasEq { alias, ty: ty.clone() }));
                ty
            }
            TyKind::Adt(id, parts) if TypeInfo::of_ty(terms, pattern).has(TypeFlags::ALIASES) => {
                let parts = parts.iter(i).map(|part| match part.ty(i) {
                    Some(ty) => self.build(args, ty).cast(i),
                    None => args.apply(self.bindings, part.clone()),
                });
                TyKind::Adt(*id, Substitution::from_iter(i, parts)).intern(i)
            }
            _ => args.apply(self.bindings, pattern.clone()),
        }
    }
}
