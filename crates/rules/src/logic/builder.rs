//! Writing clauses without de Bruijn indices.
//!
//! While a clause is being written, its variables are placeholders in a reserved universe. Unlike
//! bound variables, they need no shifting under a binder. When a quantifier is closed, its
//! placeholders become bound variables.

use chalk_ir::fold::TypeFoldable;
use chalk_ir::interner::HasInterner;
use chalk_ir::{
    Binders, ClausePriority, Constraints, Goals, PlaceholderIndex, ProgramClauseData,
    ProgramClauseImplication, QuantifierKind, ToGenericArg, UniverseIndex, cast::Cast,
    cast::CastTo,
};
use sinopia_engine::terms::{Leaf, TypeFlags, instantiate, rewrite};
use sinopia_ir::print::param_name;
use sinopia_ir::{
    DomainGoal, GenericArg, GenericParamDef, Goal, Ir, Owner, ProgramClause, Substitution,
    VariableKind, VariableKinds, term,
};

use super::goals;
use super::rule::{Clause, ClauseLabel, Rule};

/// The universe of the variables of a clause that is being written.
const DRAFT: UniverseIndex = UniverseIndex { counter: usize::MAX };

/// The variables that are in scope in a clause that is being written.
#[derive(Default)]
pub(crate) struct VariableScope {
    kinds: Vec<VariableKind>,
    names: Vec<String>,
    /// The clause will contain no quantifier, so its variables can be bound variables from the
    /// start. That saves building each term twice.
    is_flat: bool,
}

impl VariableScope {
    pub(crate) fn fresh(&mut self, kind: VariableKind, name: impl Into<String>) -> GenericArg {
        self.kinds.push(kind);
        self.names.push(name.into());
        let idx = self.kinds.len() - 1;
        match self.is_flat {
            true => (idx, &kind).to_generic_arg(Ir),
            false => term::placeholder(PlaceholderIndex { ui: DRAFT, idx }, &kind),
        }
    }

    /// A new variable for each of `params`.
    pub(crate) fn fresh_for_params(&mut self, params: &[GenericParamDef]) -> Substitution {
        term::list(params.iter().map(|it| self.fresh(it.kind, param_name(it))))
    }

    /// The value under `binders`, with a new variable for each bound one.
    pub(crate) fn instantiate_binders<V>(&mut self, binders: &Binders<V>) -> V
    where
        V: Clone + TypeFoldable<Ir> + HasInterner<Interner = Ir>,
    {
        let args: Vec<_> = binders.binders.iter(Ir).map(|it| self.fresh(*it, "_")).collect();
        instantiate(Ir, binders.skip_binders().clone(), |n| args[n])
    }

    /// Binds the variables from `first` on in `value`, and takes them out of scope.
    fn bind_from<V>(&mut self, first: usize, value: V) -> Binders<V>
    where
        V: TypeFoldable<Ir> + HasInterner<Interner = Ir>,
    {
        self.names.truncate(first);
        let kinds = VariableKinds::from_iter(Ir, self.kinds.drain(first..));
        if kinds.is_empty(Ir) || self.is_flat {
            return Binders::new(kinds, value);
        }
        let value = rewrite(Ir, value, TypeFlags::INNER_PLACEHOLDERS, |leaf, kind| match leaf {
            Leaf::Placeholder(index) if index.ui == DRAFT => {
                Some((index.idx.checked_sub(first)?, &kind).to_generic_arg(Ir))
            }
            _ => None,
        });
        Binders::new(kinds, value)
    }

    fn clause(
        mut self,
        write: impl FnOnce(&mut Self) -> ClauseDraft,
    ) -> (ProgramClause, Vec<String>) {
        let implication = write(&mut self).implication();
        let names = std::mem::take(&mut self.names);
        (ProgramClauseData(self.bind_from(0, implication)).intern(Ir), names)
    }

    fn quantify(
        &mut self,
        quantifier: QuantifierKind,
        body: impl FnOnce(&mut Self) -> Goal,
    ) -> Goal {
        assert!(!self.is_flat, "a flat clause has no quantifier");
        let first = self.kinds.len();
        let goal = body(self);
        if self.kinds.len() == first {
            return goal;
        }
        chalk_ir::GoalData::Quantified(quantifier, self.bind_from(first, goal)).intern(Ir)
    }

    /// `forall<..> { body }`, over the variables that `body` creates.
    pub(crate) fn forall(&mut self, body: impl FnOnce(&mut Self) -> Goal) -> Goal {
        self.quantify(QuantifierKind::ForAll, body)
    }

    /// `exists<..> { body }`, over the variables that `body` creates.
    pub(crate) fn exists(&mut self, body: impl FnOnce(&mut Self) -> Goal) -> Goal {
        self.quantify(QuantifierKind::Exists, body)
    }
}

/// A clause that is being written: its variables are not bound yet.
pub(crate) struct ClauseDraft {
    head: DomainGoal,
    conditions: Vec<Goal>,
}

/// Starts a clause with this head. Without conditions it is a fact.
pub(crate) fn clause(head: impl CastTo<DomainGoal>) -> ClauseDraft {
    ClauseDraft { head: head.cast(Ir), conditions: Vec::new() }
}

impl ClauseDraft {
    pub(crate) fn when(self, condition: impl CastTo<Goal>) -> ClauseDraft {
        self.when_all([condition])
    }

    pub(crate) fn when_all(
        mut self,
        conditions: impl IntoIterator<Item = impl CastTo<Goal>>,
    ) -> ClauseDraft {
        self.conditions.extend(conditions.into_iter().map(|it| it.cast(Ir)));
        self
    }

    /// Adds the condition `not { guard }`.
    pub(crate) fn unless(self, guard: impl CastTo<Goal>) -> ClauseDraft {
        self.when(goals::not(guard))
    }

    pub(crate) fn unless_any(
        self,
        guards: impl IntoIterator<Item = impl CastTo<Goal>>,
    ) -> ClauseDraft {
        self.when_all(guards.into_iter().map(goals::not))
    }

    fn implication(self) -> ProgramClauseImplication<Ir> {
        ProgramClauseImplication {
            consequence: self.head,
            conditions: Goals::from_iter(Ir, self.conditions),
            constraints: Constraints::empty(Ir),
            priority: ClausePriority::High,
        }
    }

    /// Finishes a clause whose terms already refer to the bound variables of `binders`.
    pub(crate) fn under_binders(self, binders: VariableKinds) -> ProgramClause {
        ProgramClauseData(Binders::new(binders, self.implication())).intern(Ir)
    }
}

/// Finishes the clause that `write` returns, and gives the names of the variables that it created.
pub(crate) fn build_clause(
    write: impl FnOnce(&mut VariableScope) -> ClauseDraft,
) -> (ProgramClause, Vec<String>) {
    VariableScope::default().clause(write)
}

impl Rule {
    /// A clause of this rule that belongs to no trait or impl.
    pub(crate) fn clause(self, write: impl FnOnce(&mut VariableScope) -> ClauseDraft) -> Clause {
        let (clause, names) = build_clause(write);
        Clause { label: ClauseLabel { rule: self, origin: None }, clause, names }
    }

    /// A clause of this rule that comes from the trait or impl `origin`.
    pub(crate) fn clause_for(
        self,
        origin: Owner,
        write: impl FnOnce(&mut VariableScope) -> ClauseDraft,
    ) -> Clause {
        Clause { label: ClauseLabel { rule: self, origin: Some(origin) }, ..self.clause(write) }
    }

    /// Like [`Rule::clause_for`], but faster. `write` may not use a quantifier.
    pub(crate) fn flat_clause_for(
        self,
        origin: Owner,
        write: impl FnOnce(&mut VariableScope) -> ClauseDraft,
    ) -> Clause {
        let (clause, names) =
            VariableScope { is_flat: true, ..VariableScope::default() }.clause(write);
        Clause { label: ClauseLabel { rule: self, origin: Some(origin) }, clause, names }
    }
}
