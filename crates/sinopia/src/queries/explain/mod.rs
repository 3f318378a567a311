//! Explains why a goal holds or fails, or why a path resolves as it does.
//!
//! The engine records every table and every attempt of its search. `proof_view` reads that record.
//! `builder` walks it and chooses what to show, with `traits` making the steps for bounds and
//! `definitions` those for associated items. `describe` prints terms and rules for them. `drafts`
//! collects the steps, puts them in order and picks the root causes.

mod builder;
mod definitions;
mod describe;
mod drafts;
mod proof_view;
mod traits;

use itertools::Itertools;
use serde::Serialize;
use sinopia_ir::{Generics, Impl, InferenceTable, Ir, term};
use sinopia_lower::{impl_trait, locate};
use sinopia_rules::{Solver, ancestors, goals};
use sinopia_source::Db;

use self::builder::StepBuilder;
use self::drafts::Draft;
use super::graph::{GraphNode, add_forest};
use super::resolve::{Outcome, Resolution, normalize, path_text};
use super::solve::{Solution, Verdict};
use crate::data::{Error, Place};
use crate::host::{Snapshot, visible_impls};
use crate::scope::{Question, Scope, View};

/// A proof, or the attempts that failed. Rust code in its texts is between backticks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Explanation {
    /// The goal or the path.
    pub question: String,
    /// The answer. For a path, the result is `yes` if the path has a target.
    #[serde(flatten)]
    pub solution: Solution,
    /// If the answer is not `yes`, the ids of the steps that are its root causes, most informative
    /// first.
    pub causes: Vec<usize>,
    /// The steps, of which the first is the root. They form an acyclic graph: a sub-proof that is
    /// used twice appears once, as the child of two steps.
    pub steps: Vec<Step>,
    /// The part of the specialization graph that contains the impls in the steps.
    pub graph: Vec<GraphNode>,
}

/// One line of an [`Explanation`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// The step's index in [`Explanation::steps`].
    pub id: usize,
    /// What the step is about.
    pub kind: StepKind,
    /// Whether the step succeeded.
    pub result: Verdict,
    /// The step, as a sentence.
    pub text: String,
    /// The name of the rule that the step uses, as in a [`Clause`](crate::Clause).
    pub rule: Option<String>,
    /// The impl or the definition that the step is about.
    pub place: Option<Place>,
    /// The index of that impl in [`Explanation::graph`], if it is there.
    pub graph_node: Option<usize>,
    /// The ids of the steps that this step depends on.
    pub children: Vec<usize>,
}

/// What a [`Step`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum StepKind {
    /// Something to prove. If only one candidate is worth showing, the same step names that
    /// candidate.
    Goal,
    /// An impl, a definition or an assumption that was tried for the parent step's goal.
    Candidate,
    /// A condition that specialization places on the parent step's candidate, such as that no more
    /// specific impl overrides it.
    Guard,
    /// A remark, such as that a type stays opaque.
    Note,
}

impl Snapshot {
    /// Explains the result of [`solve`](Snapshot::solve) for a goal, or of
    /// [`resolve`](Snapshot::resolve) for a path. For a path, `view` is ignored and
    /// [`View::Reveal`] is used.
    ///
    /// ```
    /// # let mut config = sinopia::Config::default();
    /// # config.std = sinopia::Std::Builtin;
    /// config.files.push(("lib.rs".into(), "struct Socket;".into()));
    /// let snapshot = sinopia::Host::load("lib.rs", &config)?.snapshot();
    /// let why = snapshot.explain("Option<Socket>: Clone", sinopia::View::Analysis)?;
    /// assert_eq!(why.steps[why.causes[0]].text, "`Socket: Clone` does not hold: no impl matches");
    /// # Ok::<(), sinopia::Error>(())
    /// ```
    pub fn explain(&self, question: impl Into<Question>, view: View) -> Result<Explanation, Error> {
        let question = question.into();
        self.run_query(|db| match question.is_path() {
            true => explain_path(db, &question),
            false => explain_goal(db, &question, view),
        })
    }
}

fn explain_goal(db: &dyn Db, question: &Question, view: View) -> Result<Explanation, Error> {
    let (scope, lowered) = question.lower_goal(db, view)?;
    let (solution, proof) = Solver::new(db, scope.krate(db)).prove(&lowered.query);
    let mut builder =
        StepBuilder::new(db, scope, &proof, solution.maybe_cause(), lowered.placeholders());
    let root = builder.root_step(&question.text);
    Ok(finish(question, Solution::of(db, scope, &lowered, &solution), builder, root))
}

fn explain_path(db: &dyn Db, question: &Question) -> Result<Explanation, Error> {
    let (scope, path) = question.lower_path(db)?;
    let Resolution { outcome, detail, target, .. } = Resolution::of(db, scope, &path);
    let trait_ref = normalize(db, scope, &path).unwrap_or(term::erase_lifetimes(path.trait_ref));
    let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
    let goal = match outcome {
        Outcome::Defined | Outcome::Generic | Outcome::Missing => {
            goals::supplies(table.fresh(&term::TYPE), path.item.id, trait_ref.substitution)
        }
        _ => trait_ref,
    };
    let (query, _) = table.canonicalize_query(&scope.dispatch_environment(db), goals::all([goal]));
    let (solution, proof) = Solver::new(db, scope.krate(db)).prove(&query);
    let mut builder = StepBuilder::new(db, scope, &proof, solution.maybe_cause(), &[]);
    let shown = path_text(&scope.printer(db, locate::printer(db)), trait_ref, &path.item);
    let inner = builder.root_step(&shown);
    let result = match outcome {
        Outcome::Defined => Verdict::Yes,
        Outcome::Ambiguous | Outcome::Generic => Verdict::Ambiguous,
        _ => Verdict::No,
    };
    let root = match (&target, &detail) {
        (None, Some(detail)) => {
            let inner = match outcome {
                Outcome::Generic => {
                    let text = "using only the assumptions in scope about those parameters";
                    builder
                        .drafts
                        .add(Draft::new(StepKind::Note, Verdict::Yes, text).with_children([inner]))
                }
                _ => inner,
            };
            let step =
                Draft::new(StepKind::Goal, result, format!("`{shown}` has no target: {detail}"));
            builder.drafts.add(step.with_children([inner]))
        }
        _ => inner,
    };
    Ok(finish(question, Solution { result, detail, ..Solution::NO }, builder, root))
}

fn finish(
    question: &Question,
    solution: Solution,
    builder: StepBuilder<'_>,
    root: drafts::DraftId,
) -> Explanation {
    let (db, scope) = (builder.db, builder.scope);
    let (graph, graph_impls) = relevant_graph(db, scope, &builder.drafts.impls(root));
    let (steps, causes) = builder.drafts.finish(db, root, &graph_impls);
    Explanation { question: question.text.trim().to_owned(), solution, causes, steps, graph }
}

/// The trees of the specialization graph that contain `impls`, and the impl of each node. An impl
/// with no parent and no children is included only if it implements the first trait, which is the
/// one that the question is about.
fn relevant_graph(db: &dyn Db, scope: Scope, impls: &[Impl]) -> (Vec<GraphNode>, Vec<Impl>) {
    let root_of = |id: Impl| ancestors(db, id).last().copied().unwrap_or(id);
    let roots: Vec<_> = impls.iter().map(|it| root_of(*it)).collect();
    let (mut nodes, mut graph_impls) = (Vec::new(), Vec::new());
    for (n, trait_id) in impls.iter().filter_map(|it| impl_trait(db, *it)).unique().enumerate() {
        let all =
            visible_impls(db, scope.krate(db), trait_id).filter(|it| roots.contains(&root_of(*it)));
        let shown: Vec<_> = all.filter(|it| n == 0 || root_of(*it) != *it).collect();
        graph_impls.extend(add_forest(db, &mut nodes, trait_id, &shown));
    }
    (nodes, graph_impls)
}
