//! From a goal to its table, from a clause to a strand, and from a formula to literals.

use std::sync::Arc;

use chalk_ir::zip::Zip;
use chalk_ir::{
    DomainGoal, Environment, Fallible, Goal, GoalData, ProgramClauseImplication, QuantifierKind,
    Variance, WhereClause,
};
use smallvec::SmallVec;

use super::strand::{Caller, Claim, Literal, Strand};
use super::table::{Condition, Consumer, Table};
use super::{Delivery, Explorer, Machine, Manner, Task, regions, trace};
use crate::infer::{ClauseArgs, InferenceTable, LeftOver, Unifier};
use crate::program::{Candidate, Clauses, Dialect, Program};
use crate::proof::{Outcome, TableId};
use crate::query::{MaybeCause, Query, QueryGoal, QueryHash};
use crate::terms::{TypeFlags, TypeInfo};

impl<P: Program> Machine<'_, '_, P> {
    /// Makes a table for `query` and schedules its exploration.
    pub(super) fn open_table(
        &mut self,
        query: Query<P::I>,
        hash: Option<QueryHash>,
        delivery: Delivery,
        room: u32,
        mut caller: Option<Caller<P>>,
    ) {
        let id = TableId(self.tables.len());
        let query = Arc::new(query);
        let span = trace::table(&self.context.program, id, &query);
        let mut table = Table::new(query.clone(), hash, delivery, room, self.reads.position());
        if delivery == Delivery::Each
            && let Some(caller) = caller.take()
        {
            self.table_mut(caller.strand.table).consuming += 1;
            table.consumers.push(Consumer { caller, seen: 0, eager: true });
        }
        self.tables.push(table);
        self.open.push(id);
        self.leaders.push(id);
        if let Some(hash) = hash {
            let is_same =
                |&(other, it): &(_, TableId)| other == hash && self.tables[it.0].query == query;
            self.index.entry(hash.0, is_same, |(hash, _)| hash.0).insert((hash, id));
        }
        self.explorers.push(Explorer { table: id, task: self.tasks.len(), oldest: id });
        self.tasks.push(Task::Finish { table: id, caller, span });

        match &query.goal {
            QueryGoal::Formula(goal) => {
                let mut strand = self.new_strand(id);
                match self.push_goal(&mut strand, &query.environment, goal) {
                    Ok(()) => self.tasks.push(Task::Run(strand)),
                    Err(_) => self.give_up(strand, Outcome::Mismatch),
                }
            }
            QueryGoal::Atom(goal) => {
                match self.context.program.clauses(&query, goal, &mut self.reads) {
                    Clauses::Listed(mut clauses, cycles) => {
                        let i = self.interner();
                        if delivery == Delivery::Each {
                            // Simple answers first: a recursive clause may never run out of them.
                            clauses.sort_by_cached_key(|it| {
                                (it.tier, self.body_length(it.clause.data(i).0.skip_binders()))
                            });
                        }
                        self.steps += clauses.len() as u64 / 8;
                        let table = self.table_mut(id);
                        table.cycles = cycles;
                        table.clauses = clauses.into_iter();
                        self.tasks.push(Task::NextClause(id));
                    }
                    Clauses::Undecided(doubt) => {
                        let answer = query.trivial_answer(self.interner());
                        self.add_answer(id, answer, Condition { assumptions: Vec::new(), doubt });
                    }
                }
            }
        }
    }

    /// How many conditions a clause has, looking through definitions.
    fn body_length(&mut self, clause: &ProgramClauseImplication<P::I>) -> usize {
        let i = self.interner();
        let lengths = clause.conditions.iter(i).map(|condition| match condition.data(i) {
            GoalData::DomainGoal(goal) => {
                let definition = self.context.program.inline_clause(goal, &mut self.reads);
                definition.map_or(1, |it| self.body_length(it.clause.data(i).0.skip_binders()))
            }
            _ => 1,
        });
        lengths.sum()
    }

    fn new_strand(&self, id: TableId) -> Box<Strand<P>> {
        let table = self.table(id);
        Box::new(Strand {
            table: id,
            bindings: InferenceTable::of_query(self.terms, &table.query),
            pending: SmallVec::new(),
            delayed: Vec::new(),
            constraints: Vec::new(),
            assumptions: Vec::new(),
            doubt: MaybeCause::empty(),
            room: table.room,
            trail: (self.manner == Manner::Recorded).then(Box::default),
        })
    }

    pub(super) fn next_clause(&mut self, id: TableId) {
        let table = self.table_mut(id);
        let Some(candidate) = table.clauses.next().filter(|_| table.wants_answers()) else {
            return;
        };
        if candidate.tier > table.tier && table.derived().next().is_some() {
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
            Err(_) => self.give_up(strand, Outcome::Mismatch),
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
        strand.note_clause(&candidate.label);
        let i = self.interner();
        let binders = &candidate.clause.data(i).0;
        let clause = binders.skip_binders();
        let mut args = ClauseArgs::new(binders.binders.as_slice(i));
        let mut unifier = Unifier::new(&mut strand.bindings, self.context.program.variances());
        unifier.match_head(&mut args, &clause.consequence, goal)?;
        let left_over = unifier.finish();
        self.push_body(strand, environment, &mut args, clause)?;
        self.push_left_over(strand, environment, left_over)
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
                let condition = args.apply(&mut strand.bindings, condition.clone());
                self.push_goal(strand, environment, &condition)?;
            }
        }
        for constraint in clause.constraints.iter(i) {
            let constraint = args.apply(&mut strand.bindings, constraint.goal.clone());
            strand.constraints.push((environment.clone(), constraint));
        }
        Ok(())
    }

    /// Where a condition is the head of its definition to the letter, the two clauses share their
    /// variables, and the condition itself is never built.
    fn push_condition(
        &mut self,
        strand: &mut Strand<P>,
        environment: &Environment<P::I>,
        args: &mut ClauseArgs<'_, P::I>,
        atom: &DomainGoal<P::I>,
    ) -> Fallible<()> {
        let i = self.interner();
        if let Some(definition) = self.context.program.inline_clause(atom, &mut self.reads)
            && let binders = &definition.clause.data(i).0
            && binders.skip_binders().consequence == *atom
            && args.cover(binders.binders.as_slice(i))
        {
            trace::definition(&self.context.program, &definition.label);
            strand.note_clause(&definition.label);
            return self.push_body(strand, environment, args, binders.skip_binders());
        }
        let atom = args.apply_to_atom(&mut strand.bindings, atom);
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
                    QuantifierKind::ForAll => strand.bindings.instantiate_universally(binders),
                    QuantifierKind::Exists => strand.bindings.instantiate_existentially(binders),
                };
                self.push_goal(strand, environment, &goal)
            }
            GoalData::Implies(hypotheses, goal) => {
                let known = environment.clauses.as_slice(i);
                let new = hypotheses.iter(i).filter(|it| !known.contains(it)).cloned();
                self.push_goal(strand, &environment.add_clauses(i, new), goal)
            }
            GoalData::Not(goal) => {
                let claim = Claim::Fails(goal.clone());
                strand.pending.push(Literal { environment: environment.clone(), claim });
                Ok(())
            }
            GoalData::EqGoal(it) => {
                self.relate(strand, environment, Variance::Invariant, &it.a, &it.b)
            }
            GoalData::SubtypeGoal(it) => {
                self.relate(strand, environment, Variance::Covariant, &it.a, &it.b)
            }
            GoalData::CannotProve => {
                strand.doubt |= MaybeCause::UNDECIDABLE;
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
        let mut unifier = Unifier::new(&mut strand.bindings, self.context.program.variances());
        Zip::zip_with(&mut unifier, variance, a, b)?;
        let left_over = unifier.finish();
        self.push_left_over(strand, environment, left_over)
    }

    pub(super) fn push_left_over(
        &mut self,
        strand: &mut Strand<P>,
        environment: &Environment<P::I>,
        left_over: LeftOver<P::I>,
    ) -> Fallible<()> {
        if left_over.met_error && P::DIALECT == Dialect::Eager {
            strand.doubt |= MaybeCause::UNKNOWN;
        }
        if left_over.has_floundered {
            strand.doubt |= MaybeCause::FLOUNDERED;
        }
        left_over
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
        let hoists = match goal {
            DomainGoal::Holds(WhereClause::Implemented(_) | WhereClause::AliasEq(_)) => true,
            _ => P::DIALECT == Dialect::Eager,
        };
        if hoists && TypeInfo::of_atom(self.terms, &goal).has(TypeFlags::ALIASES) {
            let mut unifier = Unifier::new(&mut strand.bindings, self.context.program.variances());
            goal = unifier.replace_aliases_with_infer(goal);
            let equalities = unifier.finish();
            self.push_left_over(strand, environment, equalities)?;
        }
        if let Some(constraint) = regions::as_constraint(&goal) {
            strand.constraints.push((environment.clone(), constraint));
        } else if let Some(definition) = self.context.program.inline_clause(&goal, &mut self.reads)
        {
            trace::definition(&self.context.program, &definition.label);
            self.resolve_with(strand, environment, &goal, &definition)?;
        } else {
            strand
                .pending
                .push(Literal { environment: environment.clone(), claim: Claim::Holds(goal) });
        }
        Ok(())
    }
}
