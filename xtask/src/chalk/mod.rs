//! One database for three solvers: Sinopia's engine, chalk-engine and chalk-recursive.

mod database;
mod interner;
mod lower;

use chalk_engine::solve::SLGSolver;
use chalk_ir::{InEnvironment, UCanonical};
use chalk_recursive::{Cache, RecursiveSolver};
use chalk_solve::Solver;
use sinopia_engine::{Limits, Priorities, SlgSolver};

pub(crate) use self::database::Database;
pub(crate) use self::interner::{Consed, metered};

pub(crate) type Goal = UCanonical<InEnvironment<chalk_ir::Goal<Consed>>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Engine {
    Sinopia,
    ChalkSlg,
    ChalkRecursive,
}

/// Where a solver is to give up.
#[derive(Clone, Copy)]
pub(crate) struct Size {
    pub(crate) depth: u16,
    pub(crate) type_size: u16,
}

impl Engine {
    pub(crate) fn solver(self, Size { depth, type_size }: Size) -> Box<dyn Solver<Consed>> {
        match self {
            Engine::Sinopia => {
                // Chalk limits the size of each type, and the engine that of all in a goal together.
                let limits =
                    Limits { depth: depth.into(), type_depth: type_size, ..Limits::default() };
                Box::new(
                    SlgSolver::with_terms(|it: Consed| it, limits)
                        .with_priorities(Priorities::Heeded),
                )
            }
            Engine::ChalkSlg => Box::new(SLGSolver::new(type_size.into(), None)),
            Engine::ChalkRecursive => {
                Box::new(RecursiveSolver::new(depth.into(), type_size.into(), Some(Cache::new())))
            }
        }
    }
}
