//! The built-in `Unsize` trait, on which unsizing coercions rest.

use chalk_ir::TyVariableKind;
use hir_def::AdtId;
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::{Leaf, TypeFlags};
use sinopia_ir::{AdtKind, DynTy, EarlyBinder, Goal, Ir, Substitution, TraitRef, Ty, TyKind, term};

use crate::clauses::assembly::{Assembly, AssemblyResult};
use crate::logic::builder::clause;
use crate::logic::{Rule, goals};

impl Assembly<'_, '_> {
    /// Builtin-Unsize: an array becomes a slice, a sized type becomes a trait object, an object
    /// becomes one of a supertrait, and a struct follows its last field.
    pub(crate) fn assemble_unsize(&mut self, goal: TraitRef) -> AssemblyResult {
        let [source, target] = goal.substitution.type_parameters(Ir).collect::<Vec<_>>()[..] else {
            return Ok(());
        };
        let conditions = match (source.kind(Ir), target.kind(Ir)) {
            (_, TyKind::InferenceVar(_, TyVariableKind::General)) => {
                return Err(MaybeCause::FLOUNDERED);
            }
            (_, TyKind::Error) => return Err(MaybeCause::UNKNOWN),
            (TyKind::Array(a, _), TyKind::Slice(b)) => Some(vec![goals::equal(*a, *b)]),
            (TyKind::Dyn(from), TyKind::Dyn(to)) => self.upcast_conditions(source, from, to),
            (_, TyKind::Dyn(object)) => {
                let sized = self
                    .facts
                    .lang_items()
                    .Sized
                    .map(|it| goals::all([goals::implements(source, it)]));
                let outlives =
                    goals::outlives(term::arg(source), object.lifetime).map(|it| goals::all([it]));
                Some(
                    term::object_bounds(object, source)
                        .map(|it| goals::holds(&it))
                        .chain(sized)
                        .chain(outlives)
                        .collect(),
                )
            }
            (TyKind::Adt(a, from), TyKind::Adt(b, to)) if a == b => {
                self.struct_unsize_conditions(goal, a.0, *from, *to)
            }
            _ => None,
        };
        if let Some(conditions) = conditions {
            self.add(Rule::BuiltinUnsize.clause(|_| clause(goal).when_all(conditions)));
        }
        Ok(())
    }

    /// Each trait of the target must be in the source's vtable, not just implemented for it.
    fn upcast_conditions(&mut self, source: Ty, from: &DynTy, to: &DynTy) -> Option<Vec<Goal>> {
        let (_, available) = self.declared_bounds(source);
        let wanted: Vec<_> = term::object_bounds(to, source).collect();
        let is_available = |id| available.iter().any(|it| it.trait_id() == Some(id));
        let outlives =
            goals::outlives(term::arg(from.lifetime), to.lifetime).map(|it| goals::all([it]));
        wanted
            .iter()
            .filter_map(|it| it.trait_id())
            .all(is_available)
            .then(|| wanted.iter().map(goals::holds).chain(outlives).collect())
    }

    /// A struct unsizes if its last field does. Only the parameters that no other field mentions
    /// may differ.
    fn struct_unsize_conditions(
        &mut self,
        goal: TraitRef,
        id: AdtId,
        from: Substitution,
        to: Substitution,
    ) -> Option<Vec<Goal>> {
        let data = self.facts.adt_data(id);
        let (last, others) = data.fields.split_last().filter(|_| data.kind == AdtKind::Struct)?;
        let mentions = |field: &EarlyBinder<Ty>, param: usize| {
            let mut found = false;
            term::for_each_leaf(
                *field.instantiate_identity(),
                TypeFlags::PLACEHOLDERS,
                |leaf, kind| {
                    found |= matches!(leaf, Leaf::Placeholder(index) if index.idx == param)
                        && kind != sinopia_ir::VariableKind::Lifetime;
                },
            );
            found
        };
        let may_differ =
            |param: usize| mentions(last, param) && !others.iter().any(|it| mentions(it, param));
        let fixed: Vec<_> = (0..from.len(Ir)).filter(|it| !may_differ(*it)).collect();
        let tails = TraitRef {
            substitution: term::list([from, to].map(|it| last.instantiate(it.as_slice(Ir)))),
            ..goal
        };
        let equal = fixed.iter().map(|it| goals::equal(*from.at(Ir, *it), *to.at(Ir, *it)));
        (fixed.len() < from.len(Ir)).then(|| equal.chain([goals::all([tails])]).collect())
    }
}
