//! Environments. The first clause of each holds its [`Mode`], and the others are hypotheses.

use std::cell::RefCell;

use chalk_ir::ProgramClauses;
use rustc_hash::FxHashMap;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    DefId, DomainGoal, Environment, Ir, Mode, Predicate, ProgramClause, TraitRef, WhereClause, term,
};

use super::builder::{build_clause, clause};

pub(crate) fn new_environment(
    mode: Mode,
    hypotheses: impl IntoIterator<Item = ProgramClause>,
) -> Environment {
    let empty = empty_environment(mode);
    let mut hypotheses = hypotheses.into_iter().peekable();
    if hypotheses.peek().is_none() { empty } else { empty.add_clauses(Ir, hypotheses) }
}

pub fn empty_environment(mode: Mode) -> Environment {
    thread_local!(static MADE: RefCell<FxHashMap<Mode, Environment>> = RefCell::default());
    let make = || {
        let marker = build_clause(|_| clause(term::predicate(Predicate::Mode(mode), []))).0;
        Environment { clauses: ProgramClauses::from1(Ir, marker) }
    };
    MADE.with_borrow_mut(|made| *made.entry(mode).or_insert_with(make))
}

/// The same hypotheses under another mode.
pub fn with_mode(of: &Environment, mode: Mode) -> Environment {
    new_environment(mode, hypotheses(of).iter().cloned())
}

pub(crate) fn head(clause: &ProgramClause) -> &DomainGoal {
    &clause.data(Ir).0.skip_binders().consequence
}

pub(crate) fn mode_of(environment: &Environment) -> Mode {
    match environment.clauses.iter(Ir).next().map(head) {
        Some(DomainGoal::Holds(WhereClause::Implemented(TraitRef { trait_id, .. })))
            if let DefId::Predicate(Predicate::Mode(mode)) = trait_id.0 =>
        {
            mode
        }
        _ => unreachable!("every environment starts with its mode"),
    }
}

pub(crate) fn hypotheses(environment: &Environment) -> &[ProgramClause] {
    &environment.clauses.as_slice(Ir)[1..]
}

/// Whether a hypothesis mentions no generic type or const, like `where String: Clone`.
pub(crate) fn is_global(hypothesis: &DomainGoal) -> bool {
    let mut is_global = true;
    term::for_each_leaf(
        *hypothesis,
        TypeFlags::PLACEHOLDERS | TypeFlags::VARIABLES,
        |leaf, kind| {
            is_global &= kind == sinopia_ir::VariableKind::Lifetime
                || matches!(leaf, sinopia_engine::terms::Leaf::Escaping(_));
        },
    );
    is_global
}
