//! The reference: the well-founded model, computed bottom-up from every ground instance of every
//! rule. It has no tables, no unification and no components.

use std::collections::BTreeSet;

use sinopia_engine::CycleKind;

use super::programs::{Atom, CONSTANTS, Literal, Sample, Term, VARIABLES};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Truth {
    False,
    Undefined,
    True,
}

/// A predicate and its constants.
type Ground = (usize, Vec<usize>);
type Atoms = BTreeSet<Ground>;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Instance {
    head: Ground,
    positive: Vec<Ground>,
    negative: Vec<Ground>,
}

pub(super) struct Model {
    true_atoms: Atoms,
    not_false: Atoms,
}

/// Every way to give constants to `variables`. The others get the first constant.
fn assignments(variables: &[usize]) -> Vec<[usize; VARIABLES.len()]> {
    let mut all = vec![[0; VARIABLES.len()]];
    for &variable in variables {
        let choices = all.iter().flat_map(|&old| (0..CONSTANTS.len()).map(move |it| (old, it)));
        all = choices
            .map(|(mut values, constant)| {
                values[variable] = constant;
                values
            })
            .collect();
    }
    all
}

fn ground(atom: &Atom, values: &[usize]) -> Ground {
    let args = atom.args.iter().map(|arg| match *arg {
        Term::Constant(n) => n,
        Term::Variable(n) => values[n],
    });
    (atom.predicate, args.collect())
}

fn instances(sample: &Sample) -> BTreeSet<Instance> {
    let mut instances = BTreeSet::new();
    for values in assignments(&[0, 1, 2]) {
        for rule in &sample.rules {
            let (mut positive, mut negative) = (Vec::new(), Vec::new());
            for literal in &rule.body {
                match literal {
                    Literal::Holds(atom) => positive.push(ground(atom, &values)),
                    Literal::Fails(atom) => negative.push(ground(atom, &values)),
                }
            }
            instances.insert(Instance { head: ground(&rule.head, &values), positive, negative });
        }
    }
    instances
}

/// The atoms with a proof in which `not A` holds unless `A` is in `blocked`, and in which every
/// atom on a cycle `may_loop`.
fn provable(
    instances: &BTreeSet<Instance>,
    blocked: &Atoms,
    may_loop: impl Fn(&Ground) -> bool,
) -> Atoms {
    let usable: Vec<_> =
        instances.iter().filter(|it| !it.negative.iter().any(|it| blocked.contains(it))).collect();
    let consequences = |known: &Atoms| -> Atoms {
        let fired = usable.iter().filter(|it| it.positive.iter().all(|it| known.contains(it)));
        fired.map(|it| it.head.clone()).collect()
    };
    let mut proved = Atoms::new();
    loop {
        // The largest set of looping atoms that support each other, given what is proved.
        let mut cyclic: Atoms = usable.iter().map(|it| it.head.clone()).filter(&may_loop).collect();
        let next = loop {
            let supported = consequences(&(&proved | &cyclic));
            if cyclic.is_subset(&supported) {
                break supported;
            }
            cyclic = &cyclic & &supported;
        };
        if next == proved {
            return proved;
        }
        proved = next;
    }
}

impl Model {
    /// An undecided cycle is too weak to make an atom true, and strong enough to keep it from
    /// being false.
    pub(super) fn of(sample: &Sample) -> Model {
        let instances = instances(sample);
        let cycle_kind = |atom: &Ground| sample.predicates[atom.0].cycle_kind;
        let mut true_atoms = Atoms::new();
        loop {
            let not_false =
                provable(&instances, &true_atoms, |it| cycle_kind(it) != CycleKind::Inductive);
            let next =
                provable(&instances, &not_false, |it| cycle_kind(it) == CycleKind::Coinductive);
            if next == true_atoms {
                return Model { true_atoms, not_false };
            }
            true_atoms = next;
        }
    }

    /// Each ground instance of `goal`, as the values of its variables, with its truth.
    pub(super) fn instances_of(&self, goal: &Atom) -> Vec<(Vec<&'static str>, Truth)> {
        let variables = goal.variables();
        let instances = assignments(&variables).into_iter().map(|values| {
            let atom = ground(goal, &values);
            let truth = match (self.true_atoms.contains(&atom), self.not_false.contains(&atom)) {
                (true, _) => Truth::True,
                (false, true) => Truth::Undefined,
                (false, false) => Truth::False,
            };
            (variables.iter().map(|it| CONSTANTS[values[*it]]).collect(), truth)
        });
        instances.collect()
    }
}
