//! Compares Sinopia with chalk-engine and chalk-recursive, on the goals of one program.
//!
//! Two things are compared with them. Sinopia itself reads the program as Rust, and runs its own
//! rules in `Dialect::Eager`. `SlgSolver` runs Chalk's rules in `Dialect::Lazy`, on the database
//! that Chalk's solvers use.

use std::cell::Cell;
use std::panic::{set_hook, take_hook};

use chalk_solve::{Solution, Solver, SubstitutionResult};
use sinopia::{Reason, Snapshot, Verdict, View};

use super::finding::{Difference, Finding, Subject};
use crate::chalk::{Database, Engine, Goal, HashConsed, SolverLimits, with_type_budget};
use crate::program::{Bound, Program, Type};

/// How often a solver may call `should_continue` before it is stopped.
const MAX_CHECKPOINTS: u32 = 2_000;
const MAX_TYPES: u64 = 500_000;
/// How many of a goal's answers are tried as counterexamples to Chalk's.
const MAX_WITNESSES: usize = 8;
const LIMITS: SolverLimits = SolverLimits { depth: 60, type_size: 20 };

const SINOPIA: &str = "Sinopia";
const SLG_SOLVER: &str = "`SlgSolver`";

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
        let expected = match chalk_decisions(&database, &goal) {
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
        let decision = decide(&mut *slg_solver, &database, &goal);
        let both = [
            compare_slg_solver(decision, &expected),
            compare_sinopia(snapshot, &database, &bound, &expected)
                .unwrap_or_else(|error| Finding::failure(&error.to_string())),
        ];
        let are_ambiguous =
            both == [SLG_SOLVER, SINOPIA].map(|it| unexplained(it, Verdict::Ambiguous, &expected));
        if are_ambiguous && is_contradicted(snapshot, program, &database, &bound, &expected) {
            findings.push(Finding::Explained(Difference::ChalkContradictsItself));
        } else {
            findings.extend(both);
        }
    }
    findings
}

/// What chalk-engine and chalk-recursive decide.
fn chalk_decisions(database: &Database, goal: &Goal) -> [Option<Decision>; 2] {
    [Engine::ChalkSlg, Engine::ChalkRecursive].map(|engine| {
        with_type_budget(MAX_TYPES, || decide(&mut *engine.solver(LIMITS), database, goal))
            .flatten()
    })
}

/// Whether Chalk contradicts its own answer for `bound` on a ground instance of that goal: it proves
/// the goal for a value that its answer rules out, or denies it for a value that its answer allows.
/// Sinopia must agree with Chalk about that instance.
fn is_contradicted(
    snapshot: &Snapshot,
    program: &Program,
    database: &Database,
    bound: &Bound,
    expected: &Decision,
) -> bool {
    if bound.params().is_empty() {
        return false;
    }
    let holds_for = |value: &Type, holds: bool| {
        let instance = bound.subst(&|_| value.clone());
        let verdict = if holds { Verdict::Yes } else { Verdict::No };
        snapshot.solve(instance.to_string(), View::Analysis).is_ok_and(|it| it.result == verdict)
            && chalk_decisions(database, &database.goal(&instance))
                .iter()
                .flatten()
                .any(|it| it.is_some() == holds)
    };
    let ground = |value: &Type| value.subst(&|_| Type::named("A", []));
    let only = unique_value(database, expected);
    let is_ruled_out = |value: &Type| only.as_ref().is_none_or(|it| !may_be_instance(value, it));
    let plain = program.structs.iter().filter(|it| it.arity == 0);
    let values = first_answers(database, bound).into_iter().map(|it| ground(&it));
    let values = values.chain(plain.map(|it| Type::named(&it.name, [])));
    only.as_ref().is_some_and(|it| holds_for(&ground(it), false))
        || values.filter(is_ruled_out).any(|it| holds_for(&it, true))
}

/// The first few values that `SlgSolver` finds for the variable of `bound`.
fn first_answers(database: &Database, bound: &Bound) -> Vec<Type> {
    let (mut values, mut left) = (Vec::new(), MAX_WITNESSES);
    let goal = database.goal(bound);
    Engine::Sinopia.solver(LIMITS).solve_multiple(database, &goal, &mut |answer, _| {
        if let SubstitutionResult::Definite(answer) | SubstitutionResult::Ambiguous(answer) = answer
        {
            let types = answer.value.subst.type_parameters(HashConsed);
            values.extend(types.map(|it| database.to_program_type(&it)));
        }
        left -= 1;
        left > 0
    });
    values
}

/// The value that a unique solution gives the variable. Its own variables are parameters.
fn unique_value(database: &Database, decision: &Decision) -> Option<Type> {
    let Some(Solution::Unique(answer)) = decision else { return None };
    let value = answer.value.subst.iter(HashConsed).next()?;
    Some(database.to_program_type(value.assert_ty_ref(HashConsed)))
}

/// Whether `ty` has the constructors of `pattern`, wherever that has no parameter or projection.
fn may_be_instance(ty: &Type, pattern: &Type) -> bool {
    match (ty, pattern) {
        (Type::Apply(a, args), Type::Apply(b, patterns)) => {
            a == b && args.iter().zip(patterns).all(|(arg, it)| may_be_instance(arg, it))
        }
        _ => true,
    }
}

fn compare_slg_solver(decision: Option<Decision>, expected: &Decision) -> Finding {
    let verdict = match &decision {
        Some(decision) if decision == expected => return Finding::Same(Subject::SlgSolverAnswer),
        Some(Some(_)) => Verdict::Yes,
        Some(None) => Verdict::No,
        None => Verdict::Ambiguous,
    };
    unexplained(SLG_SOLVER, verdict, expected)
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
    let different = unexplained(SINOPIA, solution.result, expected);
    if expected.is_none() {
        return Ok(if solution.result == Verdict::No { same } else { different });
    }
    let value = unique_value(database, expected);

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
