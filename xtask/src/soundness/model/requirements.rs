//! What must hold for a statement to type-check.

use itertools::{Itertools, chain};

use super::{Action, Bound, Fold, Head, Program, Term, TraitRef, substitution};

impl Program {
    pub(crate) fn requirements(&self, action: &Action) -> Vec<Bound> {
        let mut types = action.terms();
        let own: Vec<Bound> = match action {
            Action::Call { function, args, .. } => {
                self.function_named(function).map_or(Vec::new(), |callee| {
                    let values = substitution(&callee.params, args);
                    types.push(callee.witness.subst(&values));
                    callee.bounds.subst(&values)
                })
            }
            Action::Method { callee, input } => vec![Bound::Trait(callee.clone(), input.clone())],
            Action::Const { owner, .. } => vec![owner.clone().into()],
            Action::Same(left, right) => vec![Bound::Equal(left.clone(), right.clone())],
            Action::Drop(..) => Vec::new(),
            Action::Object { ty, object, other_arg, .. } => {
                object.object_bound(ty).map_or(Vec::new(), |(implemented, out)| {
                    let other = [object.clone(), other_arg.clone()];
                    vec![
                        TraitRef::new(&implemented.name, other).into(),
                        Bound::Trait(implemented, out),
                        Bound::Outlives(ty.clone(), object.args()[0].clone()),
                    ]
                })
            }
        };
        let all = chain(self.well_formed(&types), own);
        all.filter(|it| !matches!(it, Bound::MaybeSized(_))).unique().collect()
    }

    /// What makes `types` well-formed. As in rustc, nothing is asked of a part that mentions a
    /// bound lifetime.
    pub(crate) fn well_formed(&self, types: &[Term]) -> Vec<Bound> {
        let parts = types.iter().flat_map(Term::parts).filter(|it| !it.has_escaping_lifetime());
        let bounds = parts.flat_map(|ty| match (ty, self.struct_of(ty)) {
            (_, Some((declared, values))) => declared.bounds.subst(&values),
            (Term::Apply(Head::Ref, args), _) => {
                vec![Bound::Outlives(args[1].clone(), args[0].clone())]
            }
            _ => ty.as_projection().map(Bound::from).into_iter().collect(),
        });
        bounds.collect()
    }
}
