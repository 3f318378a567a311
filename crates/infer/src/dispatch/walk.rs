//! The walk from the non-generic bodies of a crate to every instance that they reach.

use std::collections::VecDeque;

use base_db::Crate;
use hir_def::nameres::crate_def_map;
use hir_def::{DefWithBodyId, HasModule};
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_engine::terms::TypeInfo;
use sinopia_ir::{DefId, Ir, Substitution, TyKind, term};
use sinopia_lower::{bodies, generics};
use sinopia_rules::Solver;
use sinopia_source::Db;

use super::{Call, Instance};

/// The bodies of `krate` that have no type or const parameter.
pub fn roots(db: &dyn Db, krate: Crate) -> impl Iterator<Item = Instance> {
    let instances = bodies(db, krate).map(|body| Instance {
        body,
        args: term::erase_lifetimes(generics(db, body.generic_def(db)).identity_args()),
    });
    instances.filter(|it| !it.is_generic())
}

/// Whether `args` mention an item of a `wanted` crate. If they do not, a function of a dependency
/// that is given these arguments cannot reach any code of the wanted crates.
pub fn mentions_crate(db: &dyn Db, args: Substitution, wanted: impl Fn(Crate) -> bool) -> bool {
    let is_wanted = |id: DefId| match id {
        DefId::Trait(id) => wanted(id.krate(db)),
        DefId::Type(id) => wanted(id.krate(db)),
        DefId::Callable(id) => wanted(id.krate(db)),
        _ => false,
    };
    let mut found = false;
    term::for_each_type(args, |ty| {
        found |= match ty.kind(Ir) {
            TyKind::Adt(id, _) => wanted(id.0.krate(db)),
            TyKind::FnDef(id, _) => is_wanted(id.0),
            TyKind::Foreign(id) => is_wanted(id.0),
            TyKind::Dyn(object) => object
                .bounds
                .skip_binders()
                .iter(Ir)
                .filter_map(|it| it.trait_id())
                .any(|it| is_wanted(it.0)),
            _ => false,
        };
        !found
    });
    found
}

/// A call at which the walk stopped, because its callee instantiates itself without end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RecursionOverflow {
    pub caller: Instance,
    pub call: Call,
    /// How many instances of the callee were on the stack.
    pub depth: u32,
}

/// The instances that some roots reach.
pub struct ReachableInstances<'db> {
    /// In the order of a depth-first walk.
    pub instances: Vec<Instance>,
    pub overflows: Vec<RecursionOverflow>,
    calls: FxHashMap<Instance, &'db [Call]>,
}

impl<'db> ReachableInstances<'db> {
    /// Walks from `roots` through each call, to an instance, that `follows` accepts. As in rustc, one function may
    /// be on the stack as often as the crate's recursion limit says.
    pub fn walk(
        db: &'db dyn Db,
        krate: Crate,
        roots: impl IntoIterator<Item = Instance>,
        follows: impl Fn(&Call, Instance) -> bool,
    ) -> Self {
        let (limit, limits) =
            (crate_def_map(db, krate).recursion_limit(), Solver::limits(db, krate));
        let mut reached = ReachableInstances {
            instances: Vec::new(),
            overflows: Vec::new(),
            calls: FxHashMap::default(),
        };
        let mut depths = FxHashMap::<DefWithBodyId, u32>::default();
        let mut stopped = FxHashSet::default();
        for root in roots {
            let mut stack = Vec::from_iter(reached.enter(db, krate, root));
            *depths.entry(root.body).or_default() += stack.len() as u32;
            while let Some((caller, calls)) = stack.last_mut() {
                let Some(call) = calls.next() else {
                    *depths.entry(caller.body).or_default() -= 1;
                    stack.pop();
                    continue;
                };
                let Some(next) = call.callee.filter(|next| {
                    !reached.calls.contains_key(next)
                        && !stopped.contains(&next.body)
                        && follows(call, *next)
                }) else {
                    continue;
                };
                let (depth, size) =
                    (depths.entry(next.body).or_default(), TypeInfo::of(Ir, &next.args));
                if *depth >= limit
                    || size.size > limits.type_size / 2
                    || size.depth > limits.type_depth - 2
                {
                    // The functions that are recursing would overflow again from their next call,
                    // so no more instances of them are entered.
                    reached.overflows.push(RecursionOverflow {
                        caller: *caller,
                        call: call.clone(),
                        depth: *depth,
                    });
                    stopped.extend(depths.iter().filter(|(_, it)| **it > 2).map(|(it, _)| *it));
                } else {
                    *depth += 1;
                    stack.extend(reached.enter(db, krate, next));
                }
            }
        }
        reached
    }

    fn enter(
        &mut self,
        db: &'db dyn Db,
        krate: Crate,
        instance: Instance,
    ) -> Option<(Instance, std::slice::Iter<'db, Call>)> {
        let calls = instance.calls(db, krate);
        self.calls.insert(instance, calls).is_none().then(|| {
            self.instances.push(instance);
            (instance, calls.iter())
        })
    }

    /// The calls of `instance`, or none if the walk did not enter it.
    pub fn calls(&self, instance: Instance) -> &'db [Call] {
        self.calls.get(&instance).copied().unwrap_or_default()
    }

    /// Finds the generic instances that lead to a call that passes `is_goal`, through generic
    /// instances only, and only by calls that pass `counts`. Maps each to its first call on the shortest such path.
    pub fn shortest_paths_to(
        &self,
        is_goal: impl Fn(&Call) -> bool,
        counts: impl Fn(&Call) -> bool,
    ) -> FxHashMap<Instance, &'db Call> {
        let mut first_calls = FxHashMap::default();
        let mut callers = FxHashMap::<_, Vec<_>>::default();
        let mut queue = VecDeque::new();
        for &instance in self.instances.iter().filter(|it| it.is_generic()) {
            let calls = self.calls(instance).iter().filter(|it| counts(it));
            queue.extend(calls.clone().find(|it| is_goal(it)).map(|it| (instance, it)));
            for call in calls {
                call.callee
                    .into_iter()
                    .for_each(|it| callers.entry(it).or_default().push((instance, call)));
            }
        }
        while let Some((instance, call)) = queue.pop_front() {
            if let std::collections::hash_map::Entry::Vacant(entry) = first_calls.entry(instance) {
                entry.insert(call);
                queue.extend(callers.remove(&instance).unwrap_or_default());
            }
        }
        first_calls
    }
}
