//! Changes to a program: for pruning, for shrinking, and for rustc.

use std::collections::BTreeSet;

use itertools::{Itertools, chain};

use super::{Action, Bound, Defaultness, Definition, Id, Member, Program, Statement};

impl Program {
    /// Removes these parts. What names one of them stays, and so becomes an error.
    pub(crate) fn remove(&mut self, ids: &BTreeSet<Id>) {
        self.structs.retain(|it| !ids.contains(&it.id));
        self.traits.retain(|it| !ids.contains(&it.id));
        self.impls.retain(|it| !ids.contains(&it.id));
        self.functions.retain(|it| !ids.contains(&it.id));
        for declared in &mut self.structs {
            declared.destructor.take_if(|it| ids.contains(&it.id));
        }
        self.member_lists().for_each(|list| list.retain(|it| !ids.contains(&it.id)));
        self.bodies().for_each(|body| body.retain(|it| !ids.contains(&it.id)));
    }

    /// The programs that lack one part or one where clause.
    pub(crate) fn smaller(&self) -> Vec<Program> {
        let without = |ids: BTreeSet<Id>| {
            let mut program = self.clone();
            program.remove(&ids);
            program
        };
        // Roots go half at a time as well, because there are many and a failure needs one or two.
        let halves = self.roots.chunks(self.roots.len().div_ceil(2).max(1));
        let halves = halves.map(|half| half.iter().map(|it| it.id).collect());
        let parts = self.lines().into_iter().filter_map(|it| it.id).unique().map(|it| [it].into());
        let mut all = chain(halves, parts).map(without).collect_vec();
        for (owner, count) in self.clone().where_clauses().map(|it| it.len()).enumerate() {
            all.extend((0..count).map(|n| {
                let mut program = self.clone();
                program.where_clauses().nth(owner).map(|it| it.remove(n));
                program
            }));
        }
        all
    }

    /// The same program without what rustc lacks, which must run the same definitions. A default of
    /// a type parameter is written at each call. A group becomes `default` items, and nothing is
    /// left that assumes the value of one.
    pub(crate) fn for_rustc(&self) -> Program {
        let mut program = self.clone();
        let has_groups = self.members().any(Member::is_grouped);
        program.functions.iter_mut().for_each(|it| it.default = None);
        for member in program.traits.iter_mut().flat_map(|it| &mut it.provided) {
            member.defaultness = Defaultness::Final;
        }
        for an_impl in &mut program.impls {
            for member in an_impl.members.iter_mut().filter(|it| it.is_grouped()) {
                member.defaultness = Defaultness::Default;
                if let Definition::Method { input: Some(input), .. } = &mut member.definition {
                    *input = an_impl.header.out();
                }
            }
        }
        for statement in program.bodies().flatten() {
            match &mut statement.action {
                Action::Call { uses_default, .. } => *uses_default = false,
                Action::Const { assumed, .. } => *assumed = None,
                Action::Method { input, .. } if has_groups => *input = None,
                Action::Same(left, right) if has_groups => *right = left.clone(),
                _ => {}
            }
        }
        program
    }

    /// Empties the bodies of all definitions but `kept`. Each still says so if it runs. Functions,
    /// which are called by name, are removed instead.
    pub(crate) fn keep_only_bodies(&mut self, kept: &BTreeSet<Id>) {
        self.functions.retain(|it| kept.contains(&it.id));
        let unused = self.definitions().filter(|(id, _)| !kept.contains(id));
        self.remove(&unused.flat_map(|(_, body)| body).map(|it| it.id).collect());
    }

    fn member_lists(&mut self) -> impl Iterator<Item = &mut Vec<Member>> {
        let provided = self.traits.iter_mut().map(|it| &mut it.provided);
        provided.chain(self.impls.iter_mut().map(|it| &mut it.members))
    }

    fn bodies(&mut self) -> impl Iterator<Item = &mut Vec<Statement>> {
        let provided = self.traits.iter_mut().flat_map(|it| &mut it.provided);
        let members = provided.chain(self.impls.iter_mut().flat_map(|it| &mut it.members));
        let methods = members.filter_map(|it| match &mut it.definition {
            Definition::Method { body, .. } => Some(body),
            _ => None,
        });
        chain![
            self.structs.iter_mut().filter_map(|it| Some(&mut it.destructor.as_mut()?.body)),
            methods,
            self.functions.iter_mut().map(|it| &mut it.body),
            [&mut self.roots],
        ]
    }

    fn where_clauses(&mut self) -> impl Iterator<Item = &mut Vec<Bound>> {
        chain![
            self.structs.iter_mut().map(|it| &mut it.bounds),
            self.traits.iter_mut().map(|it| &mut it.bounds),
            self.impls.iter_mut().map(|it| &mut it.bounds),
            self.functions.iter_mut().map(|it| &mut it.bounds),
        ]
    }
}
