//! The context in which one item is checked, and the questions that checks of several stages ask.
//!
//! - This file has [`Checker`], which asks the solver whether a bound holds, ignoring lifetimes.
//! - `lifetimes` asks the same with lifetimes, and whether one type is a subtype of another.
//! - `conflicting_projections` finds where clauses that give one associated type two values.
//! - `dyn_compatibility` decides whether a trait can have trait objects.

mod conflicting_projections;
pub(crate) mod dyn_compatibility;
pub(crate) mod lifetimes;

use base_db::Crate;
use chalk_ir::fold::TypeFoldable;
use hir_def::{GenericDefId, HasModule};

use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::Printer;
use sinopia_ir::{
    Environment, Generics, InferenceTable, Ir, QuantifiedWhereClause, Solution, Ty, WhereClause,
    term,
};
use sinopia_lower::{TyLoweringDiagnostic, lang_items, locate};
use sinopia_rules::{Solver, blame, evaluate_consts, goals, is_outlives, param_env};
use sinopia_source::{Db, Gate, has_gate};

use crate::diagnostic::{Diagnostic, Level, Site};
use crate::error_reporting::{overflow_error_for, unsatisfied_error};
use crate::item_syntax;
use crate::resolution_gaps::{ResolutionGaps, gaps_of, may_lack_impl};

/// The state that the checks of one item share. Later stages add their checks as methods.
pub(crate) struct Checker<'db> {
    pub(crate) db: &'db dyn Db,
    pub(crate) def: GenericDefId,
    pub(crate) krate: Crate,
    /// The environment that goals are solved in. [`Checker::with_environment`] replaces it
    /// temporarily.
    pub(crate) environment: Environment,
    pub(crate) solver: Solver<'db>,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

impl<'db> Checker<'db> {
    pub(crate) fn new(db: &'db dyn Db, def: GenericDefId) -> Self {
        let krate = def.krate(db);
        Checker {
            db,
            def,
            krate,
            environment: param_env(db, def),
            solver: Solver::new(db, krate),
            diagnostics: Vec::new(),
        }
    }

    pub(crate) fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub(crate) fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|it| it.level == Level::Error)
    }

    pub(crate) fn has_gate(&self, gate: Gate) -> bool {
        has_gate(self.db, self.krate, gate)
    }

    pub(crate) fn gaps(&self) -> &'db ResolutionGaps {
        gaps_of(self.db, self.krate)
    }

    /// Whether `diagnostic`, which comes from the item or its body, is certain to be a mistake in
    /// the user's code.
    pub(crate) fn should_report(&self, diagnostic: &TyLoweringDiagnostic) -> bool {
        match diagnostic {
            TyLoweringDiagnostic::UndeclaredLifetime(_) => {
                !item_syntax::has_ignored_binder(self.db, self.def)
            }
            _ => self.gaps().should_report(self.db, diagnostic),
        }
    }

    pub(crate) fn printer(&self) -> Printer<'db> {
        locate::printer_in(self.db, self.def)
    }

    /// Runs `check` with `environment` in place of the item's own.
    pub(crate) fn with_environment<R>(
        &mut self,
        environment: Environment,
        check: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let outer = std::mem::replace(&mut self.environment, environment);
        let result = check(self);
        self.environment = outer;
        result
    }

    /// `value` with its lifetimes erased and its associated consts evaluated, as the solver
    /// expects.
    pub(crate) fn for_solver<V: TypeFoldable<Ir>>(&mut self, value: V) -> V {
        evaluate_consts(
            self.db,
            &mut self.solver,
            self.def,
            &self.environment,
            term::erase_lifetimes(value),
        )
    }

    /// The normal form of `ty`, without lifetimes. If it has none, its projections are left in
    /// place.
    pub(crate) fn normalized(&mut self, ty: Ty) -> Ty {
        let ty = self.for_solver(ty);
        self.solver.normalize(&self.environment, ty).unwrap_or(ty)
    }

    /// The error, if `clause` is certain not to hold, or overflows. Lifetimes are ignored, so an
    /// outlives bound never fails.
    pub(crate) fn error_if_unsatisfied(
        &mut self,
        clause: QuantifiedWhereClause,
        site: Site,
    ) -> Option<Diagnostic> {
        if is_outlives(clause.skip_binders()) {
            return None;
        }
        let clause = self.for_solver(clause);
        let (query, _) = InferenceTable::new(Ir, Generics::UNIVERSE)
            .canonicalize_query(&self.environment, goals::holds(&clause));
        match self.solver.solve(&query) {
            Solution::No if !term::has(&clause, TypeFlags::ERRORS) => {
                let blame = blame(&mut self.solver, &query);
                if may_lack_impl(self.db, clause.skip_binders(), &blame) {
                    return None;
                }
                Some(unsatisfied_error(
                    self.db,
                    self.krate,
                    &self.printer(),
                    site,
                    clause.skip_binders(),
                    &blame,
                ))
            }
            Solution::Maybe(_, cause) => {
                overflow_error_for(cause, site, || self.printer().quantified_where_clause(&clause))
            }
            Solution::No | Solution::Yes(_) => None,
        }
    }

    /// Reports an error if `clause` does not hold. `add_notes` adds to it why `clause` is required.
    pub(crate) fn require(
        &mut self,
        clause: QuantifiedWhereClause,
        site: Site,
        add_notes: impl FnOnce(Diagnostic) -> Diagnostic,
    ) {
        let failure = self
            .error_if_unsatisfied(clause, site)
            .or_else(|| self.conflicting_projection_error(clause, site));
        self.diagnostics.extend(failure.map(add_notes));
    }

    /// Reports an error, with `note`, if `ty` is not `Sized`.
    pub(crate) fn require_sized(&mut self, ty: Ty, site: Site, note: &str) {
        if let Some(sized) = lang_items(self.db, self.krate).Sized {
            self.require(
                term::unquantified(WhereClause::Implemented(goals::implements(ty, sized))),
                site,
                |it| it.note(note),
            );
        }
    }
}
