//! One database for three solvers: Sinopia's engine, chalk-engine and chalk-recursive.

mod database;
pub(crate) mod eager;
mod interner;
mod lower;

use chalk_engine::solve::SLGSolver;
use chalk_ir::{InEnvironment, UCanonical};
use chalk_recursive::{Cache, RecursiveSolver};
use chalk_solve::Solver;
use sinopia_engine::{Limits, Priorities, SlgSolver};

pub(crate) use self::database::Database;
pub(crate) use self::interner::{HashConsed, with_type_budget};

pub(crate) type Goal = UCanonical<InEnvironment<chalk_ir::Goal<HashConsed>>>;

/// An implementation of [`Solver`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Engine {
    /// `SlgSolver`, which runs Chalk's rules in the lazy dialect
    Sinopia,
    ChalkSlg,
    ChalkRecursive,
}

/// The limits at which a solver gives up.
#[derive(Clone, Copy)]
pub(crate) struct SolverLimits {
    pub(crate) depth: u16,
    pub(crate) type_size: u16,
}

impl SolverLimits {
    /// Chalk limits the size of each type, while the engine's `type_size` is for all the types of a
    /// goal together. So Chalk's limit becomes the engine's limit on the depth of a type.
    fn for_engine(self) -> Limits {
        Limits { depth: self.depth.into(), type_depth: self.type_size, ..Limits::default() }
    }
}

impl Engine {
    pub(crate) fn solver(self, limits: SolverLimits) -> Box<dyn Solver<HashConsed>> {
        let SolverLimits { depth, type_size } = limits;
        match self {
            Engine::Sinopia => Box::new(
                SlgSolver::with_terms(|it: HashConsed| it, limits.for_engine())
                    .with_priorities(Priorities::Heeded),
            ),
            Engine::ChalkSlg => Box::new(SLGSolver::new(type_size.into(), None)),
            Engine::ChalkRecursive => {
                Box::new(RecursiveSolver::new(depth.into(), type_size.into(), Some(Cache::new())))
            }
        }
    }
}
