//! Finds lifetimes for which a type has the parent impl and not the child.
//!
//! Two lifetimes are enough: `'static`, and one that is shorter. Whatever lifetimes break an
//! outlives bound `'x: 'y`, it stays broken if those that outlive `'y` become `'static` and the
//! others become the short one, and every bound that held still holds.

use chalk_ir::PlaceholderIndex;
use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_ir::{
    EarlyBinder, Environment, Generics, Impl, ImplData, InferenceTable, Ir, Mode,
    QuantifiedWhereClause, Query, Substitution, TypingMode, View, WhereClause, term,
};
use sinopia_lower::generics;
use sinopia_rules::{
    Solver, WfObligation, blame, empty_environment, goals, implied_outlives_bounds, wf_obligations,
};
use sinopia_source::Db;

use super::super::class::Cause;
use super::search::MAX_SEARCH_STEPS;

/// The lifetime of a witness that may be shorter than `'static`.
pub(in super::super) const SHORT_LIFETIME: PlaceholderIndex =
    PlaceholderIndex { ui: Generics::UNIVERSE, idx: 0 };

/// Trait arguments that are well-formed and have the parent, but not the child unless their
/// [`SHORT_LIFETIME`] is `'static`.
pub(super) struct Split {
    pub(super) args: Substitution,
    /// The innermost impl that fails for them.
    pub(super) blamed: Option<Impl>,
}

pub(super) struct Splitter<'db> {
    pub(super) db: &'db dyn Db,
    pub(super) child: Impl,
    pub(super) data: &'db ImplData,
    pub(super) parent: Impl,
    /// The part of the child that must be the one to fail.
    pub(super) cause: Cause,
    /// Some type had more than [`MAX_SEARCH_STEPS`] choices of lifetimes.
    pub(super) is_cut_short: bool,
}

/// Goals are asked as a user asks them, with outlives bounds checked.
fn environment() -> Environment {
    empty_environment(Mode { typing_mode: TypingMode::Query, view: View::Reveal })
}

impl Splitter<'_> {
    /// Chooses the lifetimes of `erased`, with as few short ones as possible.
    pub(super) fn split(&mut self, solver: &mut Solver<'_>, erased: Substitution) -> Option<Split> {
        let mut count = 0;
        let all_static = term::replace_lifetimes(erased, || {
            count += 1;
            term::static_lifetime()
        });
        if !self.applies(solver, self.child, all_static) {
            return None;
        }
        let mut choices = (0..count).powerset().skip(1);
        let found = choices.by_ref().take(MAX_SEARCH_STEPS).find_map(|short| {
            let mut positions = 0..;
            let args = term::replace_lifetimes(erased, || match positions.next() {
                Some(n) if short.contains(&n) => SHORT_LIFETIME.to_lifetime(Ir),
                _ => term::static_lifetime(),
            });
            let failure = self.has_sound_references(args).then(|| self.failure(solver, args))??;
            (self.applies(solver, self.parent, args) && self.meets_bounds(solver, args)).then(
                || {
                    let blame = blame(solver, &failure);
                    let required_by = blame.required_for.first().and_then(|(_, it)| *it);
                    Split { args, blamed: blame.tried.or(required_by) }
                },
            )
        });
        self.is_cut_short |= found.is_none() && choices.next().is_some();
        found
    }

    fn applies(&self, solver: &mut Solver<'_>, id: Impl, args: Substitution) -> bool {
        solver.holds(&environment(), goals::applies_to(self.db, id, args)).is_yes()
    }

    /// The query that fails for `args` because of the cause, if the cause does make the child fail.
    fn failure(&self, solver: &mut Solver<'_>, args: Substitution) -> Option<Query> {
        let clauses = self.data.where_clauses.instantiate_identity();
        let mut fails_with = |clauses: &[QuantifiedWhereClause]| {
            let query = self.child_query(args, clauses);
            solver.solve(&query).is_no().then_some(query)
        };
        match self.cause {
            Cause::Requirement => fails_with(clauses),
            Cause::Repeated(_) => fails_with(&[]),
            Cause::Bound(bound) => {
                // The bound may mention a parameter that only an equality gives a value to.
                let in_header = term::params_in(*self.data.trait_ref.instantiate_identity());
                let defines_param = |clause: &&QuantifiedWhereClause| {
                    matches!(clause.skip_binders(), WhereClause::AliasEq(equality)
                        if term::params_in(equality.ty).iter().any(|it| !in_header.contains(it)))
                };
                let given = clauses.iter().filter(defines_param).filter(|it| **it != bound);
                let given: Vec<_> = given.copied().collect();
                let failure = fails_with(&[&given[..], &[bound]].concat())?;
                fails_with(&given).is_none().then_some(failure)
            }
        }
    }

    /// The query that the child's header matches `args`, and that these of its `clauses` hold.
    fn child_query(&self, args: Substitution, clauses: &[QuantifiedWhereClause]) -> Query {
        let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
        let declared = &generics(self.db, self.child.generic_def(self.db)).params;
        let params: Vec<_> = declared.iter().map(|it| table.fresh(&it.kind)).collect();
        let header = self.data.trait_ref.instantiate(&params).substitution;
        let bounds =
            clauses.iter().map(|it| goals::holds(&EarlyBinder::new(*it).instantiate(&params)));
        let goal = goals::all(goals::all_equal(args, header).into_iter().chain(bounds));
        let (mut query, _) = table.canonicalize_query(&environment(), goal);
        query.outputs = 0;
        query
    }

    /// Whether no type in `args` needs the short lifetime to be `'static`, as `&'static &'a u8` does.
    fn has_sound_references(&self, args: Substitution) -> bool {
        implied_outlives_bounds(self.db, args).iter().all(|bound| {
            !matches!(bound, WhereClause::LifetimeOutlives(it) if it.a != it.b && it.b == term::static_lifetime())
        })
    }

    /// Whether the where clauses of each type in `args` hold.
    fn meets_bounds(&self, solver: &mut Solver<'_>, args: Substitution) -> bool {
        let mut seen = FxHashSet::default();
        let obligations =
            args.type_parameters(Ir).flat_map(|it| wf_obligations(self.db, it, &mut seen));
        let bounds = obligations.filter_map(|obligation| match obligation {
            WfObligation::Bound { clause, .. } => Some(goals::holds(&clause)),
            // The impls that the type was built from require these already.
            WfObligation::Sized(_) | WfObligation::Object(_) => None,
        });
        solver.holds(&environment(), goals::all(bounds)).is_yes()
    }
}
