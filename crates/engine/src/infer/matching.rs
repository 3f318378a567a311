//! Unifies a goal with the head of a clause. It builds as few terms as possible, because an
//! interner may never free them.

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

    /// Instantiates a part of the clause. A clause variable with no value yet gets a new inference
    /// variable.
    pub(crate) fn apply<T: Terms<I = I>, V: TypeFoldable<I>>(
        &mut self,
        table: &mut InferenceTable<T>,
        part: V,
    ) -> V {
        if self.kinds.is_empty() {
            return part;
        }
        instantiate(table.terms(), part, |n| self.value(table, n))
    }

    pub(crate) fn apply_to_atom<T: Terms<I = I>>(
        &mut self,
        table: &mut InferenceTable<T>,
        atom: &DomainGoal<I>,
    ) -> DomainGoal<I> {
        rewrite_atom(table.terms(), atom, TypeFlags::ESCAPING, |leaf, _| match leaf {
            Leaf::Escaping(var) => Some(self.value(table, var.index)),
            _ => None,
        })
    }

    fn value<T: Terms<I = I>>(&mut self, table: &mut InferenceTable<T>, n: usize) -> GenericArg<I> {
        self.values[n].get_or_insert_with(|| table.fresh(&self.kinds[n])).clone()
    }

    /// Whether another clause, whose variables have these `kinds`, can use the first of these
    /// values as its own.
    pub(crate) fn starts_with(&self, kinds: &[VariableKind<I>]) -> bool {
        self.kinds.starts_with(kinds)
    }
}

impl<T: Terms> Unifier<'_, T> {
    /// Unifies the head of a clause with `goal`. As far as the head merely destructures the goal,
    /// as it does a ground goal, this builds no term and creates no variable.
    pub(crate) fn unify_head(
        &mut self,
        args: &mut ClauseArgs<'_, T::I>,
        head: &DomainGoal<T::I>,
        goal: &DomainGoal<T::I>,
    ) -> Fallible<()> {
        use {AliasTy::Projection, DomainGoal::Holds, WhereClause::Implemented};
        let i = self.table.terms().interner();
        match (head, goal) {
            (Holds(Implemented(a)), Holds(Implemented(b))) if a.trait_id == b.trait_id => {
                self.match_args(args, a.substitution.as_slice(i), b.substitution.as_slice(i))
            }
            (
                DomainGoal::Normalize(Normalize { alias: Projection(x), ty: a }),
                DomainGoal::Normalize(Normalize { alias: Projection(y), ty: b }),
            )
            | (
                Holds(WhereClause::AliasEq(AliasEq { alias: Projection(x), ty: a })),
                Holds(WhereClause::AliasEq(AliasEq { alias: Projection(y), ty: b })),
            ) if x.associated_ty_id == y.associated_ty_id => {
                self.match_args(args, x.substitution.as_slice(i), y.substitution.as_slice(i))?;
                self.match_term(args, &a.clone().cast(i), &b.clone().cast(i))
            }
            _ => {
                let head = args.apply(self.table, head.clone());
                self.unify(goal, &head)
            }
        }
    }

    fn match_args(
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
        let (i, terms) = (self.table.terms().interner(), self.table.terms());
        let bound = match pattern.data(i) {
            GenericArgData::Ty(ty) => ty.bound_var(i),
            GenericArgData::Lifetime(lifetime) => lifetime.bound_var(i),
            GenericArgData::Const(constant) => constant.bound_var(i),
        };
        if let Some(var) = bound {
            use TyVariableKind::{Float, Integer};
            let is_general = !matches!(args.kinds[var.index], VariableKind::Ty(Integer | Float));
            if is_general && args.values[var.index].is_none() {
                args.values[var.index] = Some(term.clone());
                return Ok(());
            }
        } else if let (Some(pattern), Some(ty)) = (pattern.ty(i), term.ty(i)) {
            let ty = self.table.shallow_resolve_ty(ty);
            if let TyKind::Alias(alias) = pattern.kind(i)
                && !matches!(ty.kind(i), TyKind::Alias(_))
            {
                let alias = args.apply(self.table, alias.clone());
                self.goals.push(WhereClause::AliasEq(AliasEq { alias, ty }));
                return Ok(());
            }
            if let (TyKind::Adt(..), TyKind::InferenceVar(..)) = (pattern.kind(i), ty.kind(i)) {
                let value = self.instantiate_without_aliases(args, pattern);
                return self.unify(&ty, &value);
            }
            if let (Some((a, patterns)), Some((b, parts))) =
                (decompose(i, pattern.kind(i)), decompose(i, ty.kind(i)))
                && !matches!(a, SimplifiedType::Dyn(_) | SimplifiedType::Function(_))
                && terms.cached(pattern).is_none_or(|it| it.has(TypeFlags::ESCAPING))
            {
                return if a == b {
                    self.match_args(args, &patterns, &parts)
                } else {
                    Err(NoSolution)
                };
            }
        }
        let pattern = args.apply(self.table, pattern.clone());
        self.unify(term, &pattern)
    }

    /// Instantiates `pattern`, and [replaces its aliases](Unifier::replace_aliases_with_infer) by
    /// variables in the same pass.
    fn instantiate_without_aliases(
        &mut self,
        args: &mut ClauseArgs<'_, T::I>,
        pattern: &Ty<T::I>,
    ) -> Ty<T::I> {
        let (i, terms) = (self.table.terms().interner(), self.table.terms());
        match pattern.kind(i) {
            TyKind::Alias(alias) => {
                let alias = args.apply(self.table, alias.clone());
                let ty = self.table.fresh_ty(TyVariableKind::General);
                self.goals.push(WhereClause::AliasEq(AliasEq { alias, ty: ty.clone() }));
                ty
            }
            TyKind::Adt(id, parts) if TypeInfo::of_ty(terms, pattern).has(TypeFlags::ALIASES) => {
                let parts = parts.iter(i).map(|part| match part.ty(i) {
                    Some(ty) => self.instantiate_without_aliases(args, ty).cast(i),
                    None => args.apply(self.table, part.clone()),
                });
                TyKind::Adt(*id, Substitution::from_iter(i, parts)).intern(i)
            }
            _ => args.apply(self.table, pattern.clone()),
        }
    }
}
