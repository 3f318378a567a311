//! Compares Sinopia with chalk-engine and chalk-recursive, on the goals of one program.
//!
//! Two things are compared with them. Sinopia itself reads the program as Rust, and runs its own
//! rules in `Dialect::Eager`. `SlgSolver` runs Chalk's rules in `Dialect::Lazy`, on the database
//! that Chalk's solvers use.

use std::cell::Cell;
use std::panic::{set_hook, take_hook};

use chalk_solve::{Solution, Solver};
use sinopia::{Reason, Snapshot, Verdict, View};

use super::finding::{Difference, Finding, Subject};
use crate::chalk::{Database, Engine, Goal, HashConsed, SolverLimits, with_type_budget};
use crate::program::{Bound, Program, Type};

/// How often a solver may call `should_continue` before it is stopped.
const MAX_CHECKPOINTS: u32 = 2_000;
const MAX_TYPES: u64 = 500_000;
const LIMITS: SolverLimits = SolverLimits { depth: 60, type_size: 20 };

/// The only variable that a goal may have.
const VARIABLE: Type = Type::Param(0);

/// No solution, or a unique one.
type Decision = Option<Solution<HashConsed>>;

/// `snapshot` must hold the source of `program`.
pub(super) fn compare(snapshot: &Snapshot, program: &Program) -> Vec<Finding> {
    let database = Database::new(program);
    // `SlgSolver` keeps its tables from goal to goal. Chalk's solvers start anew for each goal,
    // because their tables cannot be trusted after an interruption.
    let mut slg_solver = Engine::Sinopia.solver(LIMITS);
    let mut findings = Vec::new();
    for bound in program.goals.iter().flat_map(|it| variants(program, it)) {
        let goal = database.goal(&bound);
        let decisions = [Engine::ChalkSlg, Engine::ChalkRecursive].map(|engine| {
            with_type_budget(MAX_TYPES, || decide(&mut *engine.solver(LIMITS), &database, &goal))
                .flatten()
        });
        let expected = match decisions {
            [None, None] => {
                findings.push(Finding::Explained(Difference::ChalkUndecided));
                continue;
            }
            [Some(only), None] | [None, Some(only)] => only,
            [Some(slg), Some(recursive)] if slg == recursive => slg,
            // chalk-engine can lose the answer of a coinductive cycle.
            [Some(None), Some(recursive)] => {
                findings.push(Finding::Explained(Difference::ChalkDisagrees));
                recursive
            }
            [Some(_), Some(_)] => {
                findings.push(Finding::Unexplained("Chalk's solvers contradict each other".into()));
                continue;
            }
        };
        findings.push(compare_slg_solver(decide(&mut *slg_solver, &database, &goal), &expected));
        let finding = compare_sinopia(snapshot, &database, &bound, &expected);
        findings.push(finding.unwrap_or_else(|error| Finding::failure(&error.to_string())));
    }
    findings
}

fn compare_slg_solver(decision: Option<Decision>, expected: &Decision) -> Finding {
    let verdict = match &decision {
        Some(decision) if decision == expected => return Finding::Same(Subject::SlgSolverAnswer),
        Some(Some(_)) => Verdict::Yes,
        Some(None) => Verdict::No,
        None => Verdict::Ambiguous,
    };
    unexplained("`SlgSolver`", verdict, expected)
}

fn compare_sinopia(
    snapshot: &Snapshot,
    database: &Database,
    bound: &Bound,
    expected: &Decision,
) -> Result<Finding, sinopia::Error> {
    let solve = |bound: &Bound| match bound.params().is_empty() {
        true => snapshot.solve(bound.to_string(), View::Analysis),
        false => snapshot.solve(format!("exists<{VARIABLE}> {{ {bound} }}"), View::Analysis),
    };
    let solution = solve(bound)?;
    let same = Finding::Same(Subject::ChalkAnswer);
    let different = unexplained("Sinopia", solution.result, expected);
    let Some(Solution::Unique(answer)) = expected else {
        return Ok(if solution.result == Verdict::No { same } else { different });
    };
    let value = answer.value.subst.iter(HashConsed).next();
    let value = value.map(|it| database.to_program_type(it.assert_ty_ref(HashConsed)));

    // Sinopia prints a free variable as `_`, and omits a binding that is only such a variable.
    let with_free_variables_as =
        |name: &str| value.as_ref().map(|value| value.subst(&|_| Type::named(name, [])));
    let binding = with_free_variables_as("_").map(|it| it.to_string()).filter(|it| it != "_");
    if !solution.bindings.iter().map(|(_, value)| value).eq(&binding) {
        return Ok(different);
    }
    if solution.result == Verdict::Yes {
        return Ok(same);
    }
    // Chalk's database has no `Sized` bounds. If only those make Sinopia's answer ambiguous, the
    // goal holds once a sized type, the struct `A`, is put for each free variable.
    if solution.reason == Some(Reason::Underdetermined)
        && let Some(instance) = with_free_variables_as("A").filter(|it| Some(it) != value.as_ref())
        && solve(&bound.subst(&|_| instance.clone()))?.result == Verdict::Yes
    {
        return Ok(Finding::Explained(Difference::ImplicitSized));
    }
    Ok(different)
}

fn unexplained(solver: &str, verdict: Verdict, expected: &Decision) -> Finding {
    Finding::Unexplained(match (verdict, expected) {
        (Verdict::Yes, Some(_)) => format!("{solver} and Chalk have different unique answers"),
        (_, Some(_)) => format!("{solver} says {verdict:?}, and Chalk has a unique answer"),
        (_, None) => format!("{solver} says {verdict:?}, and Chalk has no answer"),
    })
}

/// `goal`, then the same with a variable for its `Out`, and with a variable inside its `Self`.
fn variants(program: &Program, goal: &Bound) -> Vec<Bound> {
    let mut all = vec![goal.clone()];
    if program.trait_named(&goal.trait_ref.name).is_some_and(|it| it.output.is_some()) {
        all.push(Bound { output: Some(VARIABLE), ..goal.clone() });
    }
    let mut open = Bound::from(goal.trait_ref.clone());
    if let Type::Apply(_, args) = &mut open.trait_ref.args[0]
        && let Some(first) = args.first_mut()
    {
        *first = VARIABLE;
        all.push(open);
    }
    all
}

/// `None` if the solver finds the goal ambiguous, or has to be stopped.
fn decide(
    solver: &mut dyn Solver<HashConsed>,
    database: &Database,
    goal: &Goal,
) -> Option<Decision> {
    let checkpoints = Cell::new(0);
    let solution = solver.solve_limited(database, goal, &|| {
        checkpoints.set(checkpoints.get() + 1);
        checkpoints.get() < MAX_CHECKPOINTS
    });
    (checkpoints.get() < MAX_CHECKPOINTS && !solution.as_ref().is_some_and(Solution::is_ambig))
        .then_some(solution)
}

/// Hides the messages of chalk-recursive's panics, which are its way to report an overflow.
pub(super) fn silence_overflows() {
    let previous_hook = take_hook();
    set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|it| it.file().contains("chalk-recursive")) {
            previous_hook(panic);
        }
    }));
}
