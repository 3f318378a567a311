//! The items of a [`Database`] as a [`Program`] in [`Dialect::Eager`], which Sinopia runs.
//!
//! The clauses are Chalk's for impls, associated type values and auto traits. Chalk's two `AliasEq`
//! clauses are left out, because this dialect solves `AliasEq` by `Normalize`. The strategy and the
//! kinds of cycle are those of Sinopia's type checker.

use std::cell::RefCell;
use std::convert::Infallible;

use chalk_ir::cast::Cast;
use chalk_ir::fold::shift::Shift;
use chalk_ir::{
    AliasTy, Binders, CanonicalVarKinds, ClausePriority, Constraints, DomainGoal, Environment,
    GenericArg, Goals, ImplId, Normalize, ProgramClause, ProgramClauseData,
    ProgramClauseImplication, ProjectionTy, Substitution, TraitId, TraitRef, Ty, TyKind,
    UnificationDatabase, UniverseIndex, WhereClause,
};
use chalk_solve::RustIrDatabase;
use rustc_hash::FxHashMap;
use sinopia_engine::terms::instantiate;
use sinopia_engine::{
    Cache, Candidate, Clauses, CycleKind, Dialect, InferenceTable, Program, Query, QueryGoal,
    ReadLog, Session, Strategy, Tier,
};

use super::{Database, Goal, HashConsed, SolverLimits};

type Clause = ProgramClause<HashConsed>;
type ClauseKey = (ImplId<HashConsed>, ImplClause);

/// Which of an impl's two clauses is meant.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum ImplClause {
    Implemented,
    Normalize,
}

/// How many of the closed `goals` the engine proves, starting with no tables.
pub(crate) fn count_proved(database: &Database, goals: &[Goal], limits: SolverLimits) -> usize {
    let cache = Cache::default();
    let program = EagerProgram { database, lowered: RefCell::default() };
    let mut session = Session::new(program, &cache, limits.for_engine());
    let table = InferenceTable::new(HashConsed, UniverseIndex::ROOT);
    let proved = goals.iter().filter(|goal| {
        let goal = &goal.canonical.value;
        let (query, _) = table.canonicalize_query(&goal.environment, goal.goal.clone());
        session.solve(&query).is_yes()
    });
    proved.count()
}

struct EagerProgram<'a> {
    database: &'a Database,
    lowered: RefCell<FxHashMap<ClauseKey, Option<Clause>>>,
}

fn implication(
    consequence: DomainGoal<HashConsed>,
    conditions: impl Iterator<Item = WhereClause<HashConsed>>,
) -> ProgramClauseImplication<HashConsed> {
    ProgramClauseImplication {
        consequence,
        conditions: Goals::from_iter(HashConsed, conditions),
        constraints: Constraints::empty(HashConsed),
        priority: ClausePriority::High,
    }
}

impl EagerProgram<'_> {
    fn impl_clauses(
        &self,
        trait_id: TraitId<HashConsed>,
        args: &Substitution<HashConsed>,
        which: ImplClause,
    ) -> Vec<Clause> {
        let no_binders = CanonicalVarKinds::empty(HashConsed);
        let impls = self.database.impls_for_trait(trait_id, args.as_slice(HashConsed), &no_binders);
        let mut lowered = self.lowered.borrow_mut();
        let clause =
            |id| lowered.entry((id, which)).or_insert_with(|| self.lower(id, which)).clone();
        impls.into_iter().filter_map(clause).collect()
    }

    fn lower(&self, id: ImplId<HashConsed>, which: ImplClause) -> Option<Clause> {
        let datum = Some(self.database.impl_datum(id)).filter(|it| it.is_positive())?;
        let bound = datum.binders.skip_binders();
        let consequence = match which {
            ImplClause::Implemented => bound.trait_ref.clone().cast(HashConsed),
            ImplClause::Normalize => {
                // `Out` has no parameters of its own, so its binder is the same as the impl's.
                let value =
                    self.database.associated_ty_value(*datum.associated_ty_value_ids.first()?);
                let alias = AliasTy::Projection(ProjectionTy {
                    associated_ty_id: value.associated_ty_id,
                    substitution: bound.trait_ref.substitution.clone(),
                });
                Normalize { alias, ty: value.value.skip_binders().ty.clone() }.cast(HashConsed)
            }
        };
        let conditions = bound.where_clauses.iter().map(|clause| {
            let clause = clause.skip_binders().clone();
            clause.shifted_out(HashConsed).expect("no where clause is higher-ranked")
        });
        let clause = datum.binders.map_ref(|_| implication(consequence, conditions));
        Some(ProgramClauseData(clause).intern(HashConsed))
    }

    /// The clause that proves an auto trait of a type from the type's constituents.
    fn auto_trait_clause(&self, goal: &TraitRef<HashConsed>) -> Option<Clause> {
        let self_ty = goal.self_type_parameter(HashConsed);
        let constituents: Vec<Ty<_>> = match self_ty.kind(HashConsed) {
            kind if self.database.impl_provided_for(goal.trait_id, kind) => return None,
            TyKind::Adt(id, args) => {
                let datum = self.database.adt_datum(*id);
                let fields = datum.binders.skip_binders().variants.iter().flat_map(|it| &it.fields);
                let arg = |n| args.at(HashConsed, n).clone();
                fields.map(|it| instantiate(HashConsed, it.clone(), arg)).collect()
            }
            TyKind::Raw(_, pointee) => vec![pointee.clone()],
            kind => unreachable!("no workload asks an auto trait of {kind:?}"),
        };
        let conditions = constituents.into_iter().map(|ty| {
            let substitution = Substitution::from1(HashConsed, ty);
            WhereClause::Implemented(TraitRef { trait_id: goal.trait_id, substitution })
        });
        let clause = implication(goal.clone().cast(HashConsed), conditions);
        Some(ProgramClauseData(Binders::empty(HashConsed, clause)).intern(HashConsed))
    }
}

impl Program for EagerProgram<'_> {
    type I = HashConsed;
    type Terms = HashConsed;
    type Label = ();
    type Fact = Infallible;

    const DIALECT: Dialect = Dialect::Eager;

    fn terms(&self) -> HashConsed {
        HashConsed
    }

    fn variances(&self) -> &dyn UnificationDatabase<HashConsed> {
        self.database
    }

    fn clauses(
        &self,
        _: &Query<HashConsed>,
        goal: &DomainGoal<HashConsed>,
        _: &mut ReadLog<Infallible>,
    ) -> Clauses<HashConsed, ()> {
        let mut cycle_kind = CycleKind::Undecided;
        let clauses = match goal {
            DomainGoal::Holds(WhereClause::Implemented(goal)) => {
                let mut clauses =
                    self.impl_clauses(goal.trait_id, &goal.substitution, ImplClause::Implemented);
                if self.database.trait_datum(goal.trait_id).is_auto_trait() {
                    cycle_kind = CycleKind::Coinductive;
                    clauses.extend(self.auto_trait_clause(goal));
                }
                clauses
            }
            DomainGoal::Normalize(Normalize { alias: AliasTy::Projection(alias), .. }) => {
                let trait_id = self.database.associated_ty_data(alias.associated_ty_id).trait_id;
                self.impl_clauses(trait_id, &alias.substitution, ImplClause::Normalize)
            }
            _ => unreachable!("no workload leads to {goal:?}"),
        };
        let candidate = |clause| Candidate { clause, label: (), tier: Tier::default() };
        Clauses::Listed(clauses.into_iter().map(candidate).collect(), cycle_kind)
    }

    fn strategy(&self, _: &Environment<HashConsed>) -> Strategy {
        Strategy::Merge
    }

    fn is_unchanged(&self, fact: &Infallible) -> bool {
        match *fact {}
    }

    fn show_goal(&self, goal: &QueryGoal<HashConsed>) -> String {
        format!("{goal:?}")
    }

    fn show_label(&self, (): &()) -> String {
        "a clause".to_owned()
    }

    fn show_term(&self, term: &GenericArg<HashConsed>) -> String {
        format!("{term:?}")
    }
}
