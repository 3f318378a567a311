//! Creates a table for a goal, a strand for a clause, and the literals for a clause's body.

use std::sync::Arc;

use chalk_ir::zip::Zip;
use chalk_ir::{
    DomainGoal, Environment, Fallible, Goal, GoalData, ProgramClauseImplication, QuantifierKind,
    UniverseIndex, VariableKind, Variance, WhereClause,
};
use smallvec::SmallVec;

use super::strand::{Caller, Literal, Strand, Subgoal};
use super::table::{Consumer, DelayList, Table};
use super::{AnswerMode, CachePolicy, Forest, StackEntry, Task, regions, trace};
use crate::infer::{ClauseArgs, InferenceTable, RelationResult, Unifier};
use crate::program::{Candidate, Clauses, Dialect, Program};
use crate::proof::{Outcome, TableId};
use crate::query::{MaybeCause, Query, QueryGoal, QueryHash};
use crate::terms::{TypeFlags, TypeInfo};

impl<P: Program> Forest<'_, '_, P> {
    /// Makes a table for `query` and schedules its exploration.
    pub(super) fn push_table(
        &mut self,
        query: Query<P::I>,
        hash: Option<QueryHash>,
        answer_mode: AnswerMode,
        available_depth: u32,
        mut caller: Option<Caller<P>>,
    ) {
        let id = TableId(self.tables.len());
        let query = Arc::new(query);
        let span = trace::table(&self.context.program, id, &query);
        let mut table =
            Table::new(query.clone(), hash, answer_mode, available_depth, self.reads.position());
        if answer_mode == AnswerMode::Streamed
            && let Some(caller) = caller.take()
        {
            self.table_mut(caller.strand.table).suspended_strands += 1;
            table.consumers.push(Consumer { caller, seen: 0, is_first_caller: true });
        }
        self.tables.push(table);
        self.incomplete.push(id);
        self.leaders.push(id);
        if let Some(hash) = hash {
            let is_same =
                |&(other, it): &(_, TableId)| other == hash && self.tables[it.0].query == query;
            self.index.entry(hash.0, is_same, |(hash, _)| hash.0).insert((hash, id));
        }
        self.stack.push(StackEntry { table: id, task: self.tasks.len(), lowlink: id });
        self.tasks.push(Task::Finish { table: id, caller, span });

        match &query.goal {
            QueryGoal::Formula(goal) => {
                let mut strand = self.new_strand(id);
                match self.push_goal(&mut strand, &query.environment, goal) {
                    Ok(()) => self.tasks.push(Task::Run(strand)),
                    Err(_) => self.fail_strand(strand, Outcome::Mismatch),
                }
            }
            QueryGoal::Atom(goal) => {
                match self.context.program.clauses(&query, goal, &mut self.reads) {
                    Clauses::Listed(mut clauses, cycle_kind) => {
                        let i = self.interner();
                        if answer_mode == AnswerMode::Streamed {
                            // Try short clauses first, because a recursive clause may have
                            // endlessly many answers.
                            clauses.sort_by_cached_key(|candidate| {
                                (
                                    candidate.tier,
                                    self.body_length(candidate.clause.data(i).0.skip_binders()),
                                )
                            });
                        }
                        self.steps += clauses.len() as u64 / 8;
                        let table = self.table_mut(id);
                        table.cycle_kind = cycle_kind;
                        table.clauses = clauses.into_iter();
                        self.tasks.push(Task::NextClause(id));
                    }
                    Clauses::Undecided(cause) => {
                        let answer = query.trivial_answer(self.interner());
                        self.add_answer(
                            id,
                            answer,
                            DelayList { literals: Vec::new(), maybe_cause: cause },
                        );
                    }
                }
            }
        }
    }

    /// How many conditions a clause has, after inlining.
    fn body_length(&mut self, clause: &ProgramClauseImplication<P::I>) -> usize {
        let i = self.interner();
        let lengths = clause.conditions.iter(i).map(|condition| match condition.data(i) {
            GoalData::DomainGoal(goal) => {
                let inlined = self.context.program.inline_clause(goal, &mut self.reads);
                inlined.map_or(1, |it| self.body_length(it.clause.data(i).0.skip_binders()))
            }
            _ => 1,
        });
        lengths.sum()
    }

    fn new_strand(&self, id: TableId) -> Box<Strand<P>> {
        let table = self.table(id);
        Box::new(Strand {
            table: id,
            infer: InferenceTable::of_query(self.terms, &table.query),
            pending: SmallVec::new(),
            stalled: Vec::new(),
            constraints: Vec::new(),
            delayed_literals: Vec::new(),
            maybe_cause: MaybeCause::empty(),
            available_depth: table.available_depth,
            attempt: (self.cache_policy == CachePolicy::BypassAndRecordProof).then(Box::default),
        })
    }

    /// Runs a [`Task::NextClause`].
    pub(super) fn next_clause(&mut self, id: TableId) {
        let table = self.table_mut(id);
        let Some(candidate) = table.clauses.next().filter(|_| table.wants_answers()) else {
            return;
        };
        if candidate.tier > table.tier && table.unconditional_answers().next().is_some() {
            return;
        }
        table.tier = candidate.tier;
        let query = table.query.clone();
        if table.clauses.len() > 0 {
            self.tasks.push(Task::NextClause(id));
        }
        let QueryGoal::Atom(goal) = &query.goal else { unreachable!("only atoms have clauses") };
        trace::clause(&self.context.program, &candidate.label);
        let mut strand = self.new_strand(id);
        match self.resolve_with(&mut strand, &query.environment, goal, &candidate) {
            Ok(()) => self.run(strand),
            Err(_) => self.fail_strand(strand, Outcome::Mismatch),
        }
    }

    /// Unifies `goal` with the head of a clause, and adds the clause's body to the strand.
    fn resolve_with(
        &mut self,
        strand: &mut Strand<P>,
        environment: &Environment<P::I>,
        goal: &DomainGoal<P::I>,
        candidate: &Candidate<P::I, P::Label>,
    ) -> Fallible<()> {
        strand.record_clause(&candidate.label);
        let i = self.interner();
        let binders = &candidate.clause.data(i).0;
        let clause = binders.skip_binders();
        let mut args = ClauseArgs::new(binders.binders.as_slice(i));
        let mut unifier = Unifier::new(&mut strand.infer, self.context.program.variances());
        unifier.unify_head(&mut args, &clause.consequence, goal)?;
        let result = unifier.finish();
        self.push_body(strand, environment, &mut args, clause)?;
        self.push_relation_result(strand, environment, result)
    }

    fn push_body(
        &mut self,
        strand: &mut Strand<P>,
        environment: &Environment<P::I>,
        args: &mut ClauseArgs<'_, P::I>,
        clause: &ProgramClauseImplication<P::I>,
    ) -> Fallible<()> {
        let i = self.interner();
        for condition in clause.conditions.iter(i) {
            if let GoalData::DomainGoal(atom) = condition.data(i) {
                self.push_condition(strand, environment, args, atom)?;
            } else {
                let condition = args.apply(&mut strand.infer, condition.clone());
                self.push_goal(strand, environment, &condition)?;
            }
        }
        for constraint in clause.constraints.iter(i) {
            let constraint = args.apply(&mut strand.infer, constraint.goal.clone());
            strand.constraints.push((environment.clone(), constraint));
        }
        Ok(())
    }

    /// Adds a condition of a clause to the strand. If the condition is identical to the head of its
    /// inline clause, the two clauses share their variables, and the condition is never
    /// instantiated.
    fn push_condition(
        &mut self,
        strand: &mut Strand<P>,
        environment: &Environment<P::I>,
        args: &mut ClauseArgs<'_, P::I>,
        atom: &DomainGoal<P::I>,
    ) -> Fallible<()> {
        let i = self.interner();
        if let Some(inlined) = self.context.program.inline_clause(atom, &mut self.reads)
            && let binders = &inlined.clause.data(i).0
            && binders.skip_binders().consequence == *atom
            && args.starts_with(binders.binders.as_slice(i))
        {
            trace::inline(&self.context.program, &inlined.label);
            strand.record_clause(&inlined.label);
            return self.push_body(strand, environment, args, binders.skip_binders());
        }
        let atom = args.apply_to_atom(&mut strand.infer, atom);
        self.push_atom(strand, environment, atom)
    }

    fn push_goal(
        &mut self,
        strand: &mut Strand<P>,
        environment: &Environment<P::I>,
        goal: &Goal<P::I>,
    ) -> Fallible<()> {
        let i = self.interner();
        match goal.data(i) {
            GoalData::DomainGoal(atom) => self.push_atom(strand, environment, atom.clone()),
            GoalData::All(goals) => {
                goals.iter(i).try_for_each(|goal| self.push_goal(strand, environment, goal))
            }
            GoalData::Quantified(quantifier, binders) => {
                let goal = match quantifier {
                    QuantifierKind::ForAll => {
                        // Universe 1 is for an item's parameters. A higher-ranked lifetime goes above
                        // it, so that the program can tell the two apart.
                        if P::DIALECT == Dialect::Eager
                            && strand.infer.universe() == UniverseIndex::ROOT
                            && binders.binders.iter(i).all(|it| *it == VariableKind::Lifetime)
                        {
                            strand.infer.new_universe();
                        }
                        strand.infer.instantiate_universally(binders)
                    }
                    QuantifierKind::Exists => strand.infer.instantiate_existentially(binders),
                };
                self.push_goal(strand, environment, &goal)
            }
            GoalData::Implies(hypotheses, goal) => {
                let known = environment.clauses.as_slice(i);
                let new = hypotheses.iter(i).filter(|it| !known.contains(it)).cloned();
                self.push_goal(strand, &environment.add_clauses(i, new), goal)
            }
            GoalData::Not(goal) => {
                let subgoal = Subgoal::Negative(goal.clone());
                strand.pending.push(Literal { environment: environment.clone(), subgoal });
                Ok(())
            }
            GoalData::EqGoal(pair) => {
                self.relate(strand, environment, Variance::Invariant, &pair.a, &pair.b)
            }
            GoalData::SubtypeGoal(pair) => {
                self.relate(strand, environment, Variance::Covariant, &pair.a, &pair.b)
            }
            GoalData::CannotProve => {
                strand.maybe_cause |= MaybeCause::UNDECIDABLE;
                Ok(())
            }
        }
    }

    fn relate<V: Zip<P::I>>(
        &mut self,
        strand: &mut Strand<P>,
        environment: &Environment<P::I>,
        variance: Variance,
        a: &V,
        b: &V,
    ) -> Fallible<()> {
        let mut unifier = Unifier::new(&mut strand.infer, self.context.program.variances());
        Zip::zip_with(&mut unifier, variance, a, b)?;
        let result = unifier.finish();
        self.push_relation_result(strand, environment, result)
    }

    /// Adds to the strand whatever a unification left undecided.
    pub(super) fn push_relation_result(
        &mut self,
        strand: &mut Strand<P>,
        environment: &Environment<P::I>,
        result: RelationResult<P::I>,
    ) -> Fallible<()> {
        if result.met_error && P::DIALECT == Dialect::Eager {
            strand.maybe_cause |= MaybeCause::UNKNOWN;
        }
        if result.has_floundered {
            strand.maybe_cause |= MaybeCause::FLOUNDERED;
        }
        result
            .goals
            .into_iter()
            .try_for_each(|it| self.push_atom(strand, environment, DomainGoal::Holds(it)))
    }

    fn push_atom(
        &mut self,
        strand: &mut Strand<P>,
        environment: &Environment<P::I>,
        mut goal: DomainGoal<P::I>,
    ) -> Fallible<()> {
        let replaces_aliases = match goal {
            DomainGoal::Holds(WhereClause::Implemented(_) | WhereClause::AliasEq(_)) => true,
            _ => P::DIALECT == Dialect::Eager,
        };
        if replaces_aliases && TypeInfo::of_atom(self.terms, &goal).has(TypeFlags::ALIASES) {
            let mut unifier = Unifier::new(&mut strand.infer, self.context.program.variances());
            goal = unifier.replace_aliases_with_infer(goal);
            let equalities = unifier.finish();
            self.push_relation_result(strand, environment, equalities)?;
        }
        if let Some(constraint) = regions::as_constraint(&goal) {
            strand.constraints.push((environment.clone(), constraint));
        } else if let Some(inlined) = self.context.program.inline_clause(&goal, &mut self.reads) {
            trace::inline(&self.context.program, &inlined.label);
            self.resolve_with(strand, environment, &goal, &inlined)?;
        } else {
            strand.pending.push(Literal {
                environment: environment.clone(),
                subgoal: Subgoal::Positive(goal),
            });
        }
        Ok(())
    }
}
