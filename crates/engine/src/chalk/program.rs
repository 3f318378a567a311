//! Chalk's rules as the engine's [`Program`].

use std::cell::{OnceCell, RefCell};
use std::convert::Infallible;
use std::ops::ControlFlow;

use chalk_ir::cast::Cast;
use chalk_ir::interner::Interner;
use chalk_ir::{
    AliasEq, AliasTy, AssocTypeId, Binders, CanonicalVarKinds, ClausePriority, Constraints,
    DomainGoal, Environment, GenericArg, Goal, GoalData, Goals, ImplId, InEnvironment, Normalize,
    ProgramClause, ProgramClauseData, ProgramClauseImplication, ProjectionTy, Substitution,
    TraitRef, Ty, TyKind, UCanonical, UnificationDatabase, UniverseIndex, WhereClause,
};
use chalk_solve::RustIrDatabase;
use chalk_solve::clauses::builder::ClauseBuilder;
use chalk_solve::clauses::program_clauses::ToProgramClauses;
use chalk_solve::clauses::{program_clauses_for_goal, push_auto_trait_impls};
use chalk_solve::coinductive_goal::IsCoinductive;
use rustc_hash::FxHashMap;

use super::Priorities;
use super::convert::to_chalk;
use crate::cache::ReadLog;
use crate::infer::InferenceTable;
use crate::program::{Candidate, Clauses, CycleKind, Dialect, Program, Strategy, Tier};
use crate::query::{MaybeCause, Query, QueryGoal, variable_term};
use crate::terms::{Terms, TypeFlags, TypeInfo, instantiate};

/// An item that gives at most one clause for a goal.
#[derive(PartialEq, Eq, Hash)]
enum ClauseSource<I: Interner> {
    Impl(ImplId<I>),
    Value(ImplId<I>, AssocTypeId<I>),
    /// The fallback, by which a projection equals its placeholder.
    Placeholder(AssocTypeId<I>),
}

/// A cache of the clauses of items, which Chalk would lower again for every goal.
pub(super) struct ItemClauses<I: Interner> {
    lowered: RefCell<FxHashMap<ClauseSource<I>, Option<ProgramClause<I>>>>,
    /// Whether these are the only clauses for a goal with no hypotheses: the database has no custom
    /// clauses, and none for the empty environment.
    are_exhaustive: OnceCell<bool>,
}

impl<I: Interner> Default for ItemClauses<I> {
    fn default() -> Self {
        ItemClauses { lowered: RefCell::default(), are_exhaustive: OnceCell::new() }
    }
}

pub(super) struct ChalkProgram<'a, T: Terms> {
    pub(super) db: &'a dyn RustIrDatabase<T::I>,
    pub(super) terms: T,
    pub(super) priorities: Priorities,
    pub(super) items: &'a ItemClauses<T::I>,
    pub(super) should_continue: &'a dyn Fn() -> bool,
}

type Candidates<I> = Vec<Candidate<I, ()>>;

impl<I: Interner, T: Terms<I = I>> ChalkProgram<'_, T> {
    /// Whether items are the only source of clauses in `environment`, so that no `FromEnv` goal can
    /// hold.
    fn has_only_item_clauses(&self, environment: &Environment<I>) -> bool {
        let (db, i) = (self.db, self.terms.interner());
        let has_no_others = || {
            db.custom_clauses().is_empty() && db.program_clauses_for_env(environment).is_empty(i)
        };
        environment.clauses.is_empty(i) && *self.items.are_exhaustive.get_or_init(has_no_others)
    }

    /// All the clauses that Chalk has for a goal. `None` if the goal flounders.
    fn general_clauses(&self, query: &Query<I>, goal: &DomainGoal<I>) -> Option<Candidates<I>> {
        let i = self.terms.interner();
        let canonical =
            to_chalk(i, &query.variables, InEnvironment::new(&query.environment, goal.clone()));
        let chalk_goal = UCanonical { canonical, universes: query.universe.counter + 1 };
        // An answer from one tier suppresses the next tier for the whole goal, and not just for
        // that instance. So only an alias with no variables gets tiers.
        let has_tiers = matches!(goal, DomainGoal::Holds(WhereClause::AliasEq(eq))
            if !TypeInfo::of(self.terms, &eq.alias).has(TypeFlags::VARIABLES));
        let mut clauses = program_clauses_for_goal(self.db, &chalk_goal).ok()?;
        if self.has_only_item_clauses(&query.environment) {
            let is_assumed =
                |it: &Goal<I>| matches!(it.data(i), GoalData::DomainGoal(DomainGoal::FromEnv(_)));
            clauses.retain(|it| !it.data(i).0.skip_binders().conditions.iter(i).any(is_assumed));
        }
        let candidates = clauses.into_iter().map(|mut clause| {
            if !query.variables.is_empty() {
                // A clause from the environment mentions the query's variables in their bound form.
                clause = instantiate(self.terms, clause, |n| {
                    variable_term(i, n, &query.variables[n].kind)
                });
            }
            let tier = if has_tiers { self.tier(&clause) } else { Tier::default() };
            Candidate { clause, label: (), tier }
        });
        let mut candidates: Vec<_> = candidates.collect();
        candidates.sort_by_key(|it| it.tier);
        Some(candidates)
    }

    fn tier(&self, clause: &ProgramClause<I>) -> Tier {
        match clause.data(self.terms.interner()).0.skip_binders().priority {
            ClausePriority::Low if self.priorities == Priorities::Heeded => Tier(1),
            ClausePriority::High | ClausePriority::Low => Tier(0),
        }
    }

    /// A fast path for [`Self::general_clauses`], which lowers each item once. It covers the
    /// commonest goals: a user's trait, or its associated type, with no variables and no
    /// hypotheses.
    fn item_clauses(&self, query: &Query<I>, goal: &DomainGoal<I>) -> Option<Clauses<I, ()>> {
        if !self.has_only_item_clauses(&query.environment) {
            return None;
        }
        match goal {
            DomainGoal::Holds(WhereClause::Implemented(goal)) => self.implemented_clauses(goal),
            DomainGoal::Holds(WhereClause::AliasEq(AliasEq {
                alias: AliasTy::Projection(alias),
                ..
            })) => self.projection_clauses(alias),
            _ => None,
        }
    }

    /// The `Self` type, if `args` have no variables and that type adds no clauses of its own, as an
    /// alias or a trait object does.
    fn ordinary_self_ty<'t>(&self, args: &'t [GenericArg<I>]) -> Option<&'t Ty<I>> {
        let i = self.terms.interner();
        let self_ty = args.first()?.ty(i)?;
        let has_clauses = matches!(
            self_ty.kind(i),
            TyKind::Alias(_) | TyKind::AssociatedType(..) | TyKind::OpaqueType(..) | TyKind::Dyn(_)
        );
        (!has_clauses && !TypeInfo::of(self.terms, &args).has(TypeFlags::VARIABLES))
            .then_some(self_ty)
    }

    fn implemented_clauses(&self, goal: &TraitRef<I>) -> Option<Clauses<I, ()>> {
        let i = self.terms.interner();
        let args = goal.substitution.as_slice(i);
        let self_ty = self.ordinary_self_ty(args)?;
        let datum =
            Some(self.db.trait_datum(goal.trait_id)).filter(|it| it.well_known.is_none())?;
        let impls = self.db.impls_for_trait(goal.trait_id, args, &CanonicalVarKinds::empty(i));
        let mut candidates: Vec<_> =
            impls.into_iter().filter_map(|it| self.candidate(ClauseSource::Impl(it))).collect();
        if datum.is_auto_trait() {
            let (clauses, tier) = (self.auto_trait_clauses(goal, self_ty)?, Tier::default());
            candidates.extend(clauses.into_iter().map(|clause| Candidate {
                clause,
                label: (),
                tier,
            }));
        }
        Some(Clauses::Listed(
            candidates,
            cycle_kind(datum.is_auto_trait() || datum.is_coinductive_trait()),
        ))
    }

    fn projection_clauses(&self, goal: &ProjectionTy<I>) -> Option<Clauses<I, ()>> {
        let (i, item) = (self.terms.interner(), goal.associated_ty_id);
        let args = goal.substitution.as_slice(i);
        self.ordinary_self_ty(args)?;
        let datum = self.db.trait_datum(self.db.associated_ty_data(item).trait_id);
        if datum.well_known.is_some() {
            return None;
        }
        let args = &args[..datum.binders.len(i)];
        let impls = self.db.impls_for_trait(datum.id, args, &CanonicalVarKinds::empty(i));
        let values = impls.into_iter().map(|it| ClauseSource::Value(it, item));
        let sources = values.chain([ClauseSource::Placeholder(item)]);
        Some(Clauses::Listed(
            sources.filter_map(|it| self.candidate(it)).collect(),
            CycleKind::Inductive,
        ))
    }

    fn candidate(&self, source: ClauseSource<I>) -> Option<Candidate<I, ()>> {
        let mut items = self.items.lowered.borrow_mut();
        let clause = items.entry(source).or_insert_with_key(|it| self.lower(it)).clone()?;
        Some(Candidate { tier: self.tier(&clause), clause, label: () })
    }

    fn lower(&self, source: &ClauseSource<I>) -> Option<ProgramClause<I>> {
        let (db, i) = (self.db, self.terms.interner());
        let lowered = |item: &dyn ToProgramClauses<I>| {
            let mut clauses = Vec::new();
            item.to_program_clauses(
                &mut ClauseBuilder::new(db, &mut clauses),
                &Environment::new(i),
            );
            clauses.into_iter().map(|it| it.data(i).0.clone())
        };
        let implication = match *source {
            ClauseSource::Impl(id) => {
                let datum = Some(db.impl_datum(id)).filter(|it| it.is_positive())?;
                datum.binders.map_ref(|bound| {
                    let conditions = bound.where_clauses.iter().map(|it| it.clone().cast(i));
                    self.implication(bound.trait_ref.clone().cast(i), conditions)
                })
            }
            ClauseSource::Value(id, item) => {
                let value = db.associated_ty_from_impl(id, item);
                let value = value.filter(|_| db.impl_datum(id).is_positive())?;
                // Inline `AliasEq(A = T) :- Normalize(A -> T)`, which saves a table.
                lowered(&*db.associated_ty_value(value)).next()?.filter_map(|clause| {
                    let DomainGoal::Normalize(Normalize { alias, ty }) = clause.consequence else {
                        return None;
                    };
                    Some(self.implication(
                        AliasEq { alias, ty }.cast(i),
                        clause.conditions.iter(i).cloned(),
                    ))
                })?
            }
            ClauseSource::Placeholder(item) => lowered(&*db.associated_ty_data(item))
                .find(|it| it.skip_binders().priority == ClausePriority::Low)?,
        };
        Some(ProgramClauseData(implication).intern(i))
    }

    /// Builds a clause. Chalk wraps every where clause in a `forall`, and this removes those that
    /// bind nothing, as nearly all do.
    fn implication(
        &self,
        consequence: DomainGoal<I>,
        conditions: impl Iterator<Item = Goal<I>>,
    ) -> ProgramClauseImplication<I> {
        let i = self.terms.interner();
        let conditions = conditions.map(|goal| match goal.data(i) {
            GoalData::Quantified(_, inner) if inner.binders.is_empty(i) => {
                InferenceTable::new(self.terms, UniverseIndex::ROOT)
                    .instantiate_existentially(inner)
            }
            _ => goal,
        });
        let (conditions, constraints) = (Goals::from_iter(i, conditions), Constraints::empty(i));
        ProgramClauseImplication {
            consequence,
            conditions,
            constraints,
            priority: ClausePriority::High,
        }
    }

    /// The clauses that prove the auto trait `goal` from the constituents of its `Self` type.
    fn auto_trait_clauses(
        &self,
        goal: &TraitRef<I>,
        self_ty: &Ty<I>,
    ) -> Option<Vec<ProgramClause<I>>> {
        let i = self.terms.interner();
        let parts = match self_ty.kind(i) {
            kind if self.db.impl_provided_for(goal.trait_id, kind) => return Some(Vec::new()),
            TyKind::Adt(id, args)
                if let datum = self.db.adt_datum(*id)
                    && !datum.flags.phantom_data =>
            {
                let fields = datum.binders.skip_binders().variants.iter().flat_map(|it| &it.fields);
                fields
                    .map(|it| instantiate(self.terms, it.clone(), |n| args.at(i, n).clone()))
                    .collect()
            }
            TyKind::Raw(_, pointee) | TyKind::Ref(_, _, pointee) => vec![pointee.clone()],
            kind => {
                let mut clauses = Vec::new();
                let builder = &mut ClauseBuilder::new(self.db, &mut clauses);
                return push_auto_trait_impls(builder, goal.trait_id, kind).ok().map(|()| clauses);
            }
        };
        let conditions = parts.into_iter().map(|ty| {
            TraitRef { trait_id: goal.trait_id, substitution: Substitution::from1(i, ty) }.cast(i)
        });
        let implication = self.implication(goal.clone().cast(i), conditions);
        Some(vec![ProgramClauseData(Binders::empty(i, implication)).intern(i)])
    }
}

fn cycle_kind(is_coinductive: bool) -> CycleKind {
    if is_coinductive { CycleKind::Coinductive } else { CycleKind::Inductive }
}

impl<I: Interner, T: Terms<I = I>> Program for ChalkProgram<'_, T> {
    type I = I;
    type Terms = T;
    /// Chalk's clauses have no names.
    type Label = ();
    type Fact = Infallible;

    const DIALECT: Dialect = Dialect::Lazy;

    fn terms(&self) -> T {
        self.terms
    }

    fn variances(&self) -> &dyn UnificationDatabase<I> {
        self.db.unification_database()
    }

    fn clauses(
        &self,
        query: &Query<I>,
        goal: &DomainGoal<I>,
        _: &mut ReadLog<Infallible>,
    ) -> Clauses<I, ()> {
        self.item_clauses(query, goal).unwrap_or_else(|| match self.general_clauses(query, goal) {
            Some(candidates) => {
                let goal = GoalData::DomainGoal(goal.clone()).intern(self.terms.interner());
                Clauses::Listed(candidates, cycle_kind(goal.is_coinductive(self.db)))
            }
            None => Clauses::Undecided(MaybeCause::FLOUNDERED),
        })
    }

    fn strategy(&self, _: &Environment<I>) -> Strategy {
        Strategy::Enumerate
    }

    fn prefers_one_value(&self) -> bool {
        self.priorities == Priorities::Heeded
    }

    fn is_unchanged(&self, fact: &Infallible) -> bool {
        match *fact {}
    }

    fn checkpoint(&self) -> ControlFlow<()> {
        if (self.should_continue)() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }

    fn show_goal(&self, goal: &QueryGoal<I>) -> String {
        format!("{goal:?}")
    }

    fn show_label(&self, (): &()) -> String {
        "a clause".to_owned()
    }

    fn show_term(&self, term: &GenericArg<I>) -> String {
        format!("{term:?}")
    }
}
