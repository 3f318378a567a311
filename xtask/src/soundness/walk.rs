//! Type-checks every instance that a root reaches, with its lifetimes written out.
//!
//! Sinopia says only which definition a path selects, and whether a goal holds in reveal mode. The
//! walk itself matches impl headers, substitutes, normalizes and finds destructors. It never erases
//! a lifetime, and so sees when a selected definition needs one that the instance lacks.

use std::collections::{BTreeSet, HashSet};

use itertools::Itertools;
use sinopia::{Outcome, Resolution, Verdict, View};

use super::finding::{Check, Difference, Feature, Finding, Report};
use super::model::{
    Action, Bound, Callable, Defaultness, Definition, Fold, Head, Id, Impl, Item, Member, Program,
    ROOT_LIFETIMES, Statement, Substitution, Term, TraitRef, bind_all, definition_of, substitution,
};
use super::session::Loaded;

/// What a root does.
#[derive(Debug, Default)]
pub(super) struct Trace {
    /// The definitions that run.
    pub(super) ran: BTreeSet<Id>,
    /// Each projection that is revealed and its value, with lifetimes erased.
    pub(super) revealed: BTreeSet<(Term, Term)>,
    pub(super) features: BTreeSet<Feature>,
}

pub(super) fn walk(program: &Program, loaded: &Loaded, root: &Statement) -> Result<Trace, Report> {
    let mut walk = Walk {
        program,
        loaded,
        root: root.id,
        trace: Trace::default(),
        done: HashSet::new(),
        proved: HashSet::new(),
        depth: 0,
    };
    walk.statement(&root.action).map(|()| walk.trace)
}

struct Walk<'a> {
    program: &'a Program,
    loaded: &'a Loaded,
    root: Id,
    trace: Trace,
    /// The statements that have been checked, with their concrete types.
    done: HashSet<Action>,
    proved: HashSet<Bound>,
    /// How many bodies the walk is inside.
    depth: usize,
}

fn violation(text: &'static str, detail: String) -> Report {
    Report::violation(Check::Instances, text, detail)
}

impl<'a> Walk<'a> {
    fn note(&mut self, feature: Feature, is_present: bool) {
        self.trace.features.extend(is_present.then_some(feature));
    }

    fn body(&mut self, id: Id, body: &[Statement], values: &Substitution) -> Result<(), Report> {
        self.trace.ran.insert(id);
        self.depth += 1;
        self.note(Feature::CallChain, self.depth >= 3);
        for Statement { action, .. } in body {
            let assumes =
                matches!(action, Action::Same(..) | Action::Method { input: Some(_), .. });
            self.note(Feature::AssumedType, assumes && !action.params().is_empty());
            self.statement(&action.subst(values))?;
        }
        self.depth -= 1;
        Ok(())
    }

    /// Checks and follows a statement whose only parameters are the root's lifetimes.
    fn statement(&mut self, action: &Action) -> Result<(), Report> {
        if !self.done.insert(action.clone()) {
            return Ok(());
        }
        for requirement in self.program.requirements(action) {
            let text = match requirement {
                Bound::Equal(..) | Bound::Trait(_, Some(_)) => {
                    "a type is not what a statement assumes"
                }
                _ => "a bound that a statement needs fails",
            };
            self.require(&requirement, text)?;
        }
        match self.normalize(action)? {
            Action::Call { function, args, uses_default } => {
                let callee = self.program.function_named(&function);
                let callee = callee.ok_or_else(|| violation("a name is undefined", function))?;
                let values = substitution(&callee.params, &args);
                self.note(Feature::ParameterDefault, uses_default);
                self.body(callee.id, &callee.body, &values)?;
                callee.takes.iter().try_for_each(|it| self.drop_glue(&it.subst(&values)))
            }
            Action::Method { callee, .. } => {
                self.method(&callee)?;
                match self.program.trait_named(&callee.name) {
                    Some(declared) if declared.is_for_objects => self.drop_glue(callee.self_type()),
                    _ => Ok(()),
                }
            }
            Action::Const { owner, assumed } => {
                let value = self.const_value(&owner, Item::Len)?;
                self.trace.ran.insert(value);
                self.note(Feature::Const, true);
                self.note(Feature::AssumedConst, assumed.is_some());
                match assumed.filter(|it| *it != value) {
                    Some(assumed) => Err(violation(
                        "a const does not have the value that is assumed",
                        format!("{} is {value}, and not {assumed}", owner.path(Item::Len)),
                    )),
                    None => Ok(()),
                }
            }
            Action::Same(..) => Ok(()),
            Action::Drop(ty, _) => self.drop_glue(&ty),
            Action::Object { ty, object, other_arg, .. } => {
                let (implemented, _) = object.object_bound(&ty).expect("the type is an object");
                for arg in [implemented.args[1].clone(), other_arg] {
                    let callee = TraitRef::new(&implemented.name, [object.clone(), arg]);
                    self.call_on_object(&callee, &implemented)?;
                }
                self.drop_glue(&ty)
            }
        }
    }

    /// `in_vtable` is the trait reference for the type behind the object.
    fn call_on_object(&mut self, callee: &TraitRef, in_vtable: &TraitRef) -> Result<(), Report> {
        if self.resolve(callee, Item::Method)?.outcome != Outcome::Virtual {
            self.note(Feature::BlanketForObject, true);
            return self.method(callee);
        }
        self.note(Feature::VirtualCall, true);
        let same_arg = Bound::Equal(callee.args[1].clone(), in_vtable.args[1].clone());
        let proved = self
            .require(&same_arg, "a call is virtual for an argument that the object does not have");
        // The statement's own requirements hold, so an impl admits the call. It overlaps the object's
        // built-in impl, which is rust-lang/rust#57893 again.
        let differs_only_in_lifetimes = callee.args[1].erase() == in_vtable.args[1].erase();
        proved.map_err(|report| match report.finding {
            Finding::Violation(..) if differs_only_in_lifetimes => {
                Finding::Explained(Difference::ObjectLifetimes).into()
            }
            _ => report,
        })?;
        self.method(in_vtable)
    }

    fn method(&mut self, callee: &TraitRef) -> Result<(), Report> {
        let (member, values) = self.select(callee, Item::Method)?;
        let Definition::Method { input, body } = &member.definition else {
            unreachable!("`select` gives a definition of the item")
        };
        if let Some(input) = input {
            let same_input = Bound::Equal(callee.out(), input.subst(&values));
            self.require(&same_input, "the selected method's signature is not the trait's")?;
        }
        self.body(member.id, body, &values)
    }

    fn const_value(&mut self, owner: &TraitRef, item: Item) -> Result<usize, Report> {
        match self.select(owner, item)?.0 {
            Member { definition: Definition::Forwarded, .. } => self.const_value(owner, Item::Base),
            literal => Ok(literal.id),
        }
    }

    fn drop_glue(&mut self, ty: &Term) -> Result<(), Report> {
        if let Some((declared, values)) = self.program.struct_of(ty) {
            if let Some(destructor) = &declared.destructor {
                self.note(Feature::Destructor, true);
                self.body(destructor.id, &destructor.body, &values)?;
            }
            let Some(field) = &declared.field else { return Ok(()) };
            let field = self.normalize(&field.subst(&values))?;
            return self.drop_glue(&field);
        }
        match ty {
            Term::Apply(Head::Named(_) | Head::Tuple, fields) => {
                fields.iter().try_for_each(|it| self.drop_glue(it))
            }
            _ => Ok(()),
        }
    }

    fn resolve(&self, trait_ref: &TraitRef, item: Item) -> Result<Resolution, Report> {
        let path = self.loaded.question_at(self.root, trait_ref.path(item));
        Ok(self.loaded.snapshot.resolve(path)?)
    }

    /// The definition that Sinopia selects for the normalized `trait_ref`, and the values of its
    /// owner's parameters. Fails unless that owner applies.
    fn select(
        &mut self,
        trait_ref: &TraitRef,
        item: Item,
    ) -> Result<(&'a Member, Substitution), Report> {
        let resolution = self.resolve(trait_ref, item)?;
        let target = resolution.target.as_ref().and_then(|it| self.loaded.part_at(it));
        let member = self.program.members().find(|it| Some(it.id) == target && it.item() == item);
        let member = member.ok_or_else(|| {
            let detail = format!("{} is {:?}", trait_ref.path(item), resolution.outcome);
            violation("a path selects no definition", detail)
        })?;
        let owner = self.program.impls.iter().find(|it| it.members.contains(member));
        self.note_selection(&resolution, member, owner);
        let values = match (owner, self.program.trait_named(&trait_ref.name)) {
            (Some(owner), _) => self.apply(owner, trait_ref)?,
            (None, declared) => {
                substitution(&declared.map_or(Vec::new(), |it| it.identity().args), &trait_ref.args)
            }
        };
        Ok((member, values))
    }

    /// The values of the impl's parameters for `trait_ref`. Fails unless its header is then exactly
    /// that trait reference, and its where clauses hold.
    fn apply(&mut self, an_impl: &Impl, trait_ref: &TraitRef) -> Result<Substitution, Report> {
        let in_context = |report: Report| {
            let detail = format!("{}, for `{}`", report.detail, Bound::from(trait_ref.clone()));
            Report { detail, ..report }
        };
        let mismatch = || {
            let header = Bound::from(an_impl.header.clone());
            in_context(violation(
                "the selected impl is for another type",
                format!("the impl is `{header}`"),
            ))
        };
        let mut values = Substitution::new();
        if !bind_all(&an_impl.header.args, &trait_ref.args, &mut values) {
            return Err(mismatch());
        }
        // A parameter that is not in the header is the value of an associated type.
        let is_known = |params: Vec<Term>, values: &Substitution| {
            params.iter().all(|it| values.contains_key(it))
        };
        for bound in an_impl.bounds.iter().cycle().take(an_impl.bounds.len().pow(2)) {
            if let Bound::Trait(owner, Some(out)) = bound
                && is_known(owner.params(), &values)
                && !is_known(out.params(), &values)
                && !out.bind(&self.normalize(&owner.subst(&values).out())?, &mut values)
            {
                return Err(mismatch());
            }
        }
        if !is_known(an_impl.params(), &values) {
            return Err(Report::failure("the walk finds no value for a parameter of an impl"));
        }
        let header = an_impl.header.subst(&values).args.into_iter().zip(trait_ref.args.clone());
        let equalities =
            header.filter(|(written, given)| written != given).flat_map(|pair| match pair {
                (a, b) if a.is_free_lifetime() => {
                    vec![Bound::Outlives(a.clone(), b.clone()), Bound::Outlives(b, a)]
                }
                (written, given) => vec![Bound::Equal(written, given)],
            });
        let bounds = an_impl.bounds.iter().filter(|it| !matches!(it, Bound::MaybeSized(_)));
        let equalities = equalities.map(|it| (it, "the selected impl is for other lifetimes"));
        let bounds =
            bounds.map(|it| (it.subst(&values), "a where clause of the selected impl fails"));
        for (condition, text) in equalities.chain(bounds) {
            self.require(&condition, text).map_err(in_context)?;
        }
        Ok(values)
    }

    /// Replaces each projection by the value of its selected definition.
    fn normalize<T: Fold>(&mut self, value: &T) -> Result<T, Report> {
        let mut failure = None;
        let normal = value.replace(&mut |term| {
            self.note_type(term);
            let revealed = self.reveal(&term.as_projection()?);
            Some(revealed.unwrap_or_else(|it| {
                failure.get_or_insert(it);
                Term::UNIT
            }))
        });
        failure.map_or(Ok(normal), Err)
    }

    fn reveal(&mut self, trait_ref: &TraitRef) -> Result<Term, Report> {
        let trait_ref = self.normalize(trait_ref)?;
        let value = match object_binding(&trait_ref) {
            Some(value) => value,
            None => {
                let (member, values) = self.select(&trait_ref, Item::Type)?;
                let value = member.as_type().expect("`select` gives a definition of the item");
                self.normalize(&value.subst(&values))?
            }
        };
        self.trace.revealed.insert((trait_ref.out().erase(), value.erase()));
        let agrees = Bound::Equal(trait_ref.out(), value.clone());
        self.prove(&agrees, "a type is not revealed as its selected definition")?;
        Ok(value)
    }

    /// Fails with `text` unless `bound` holds, and so does all that its projections depend on.
    fn require(&mut self, bound: &Bound, text: &'static str) -> Result<(), Report> {
        self.note(Feature::HigherRankedBound, bound.is_higher_ranked());
        self.note(Feature::ProjectionBound, matches!(bound, Bound::Trait(_, Some(_))));
        self.prove(bound, text)?;
        self.normalize(bound).map(drop)
    }

    fn prove(&mut self, bound: &Bound, text: &'static str) -> Result<(), Report> {
        if !self.proved.insert(bound.clone()) {
            return Ok(());
        }
        let goal = format!("forall<{}> {{ {bound} }}", ROOT_LIFETIMES.iter().format(", "));
        match self.loaded.snapshot.solve(&goal, View::Reveal)?.result {
            Verdict::Yes => Ok(()),
            verdict => Err(match self.disputed_projection(bound)? {
                Some(difference) => Finding::Explained(difference).into(),
                None => violation(text, format!("`{goal}` is {verdict:?}")),
            }),
        }
    }

    /// The known difference, if `bound` is about a type that both a trait object and a blanket impl
    /// supply (rust-lang/rust#57893). Either the impl's value is final and is not the object's, or
    /// the object's is for trait arguments with other lifetimes.
    fn disputed_projection(&mut self, bound: &Bound) -> Result<Option<Difference>, Report> {
        let mut terms = bound.terms();
        if let Bound::Trait(owner, Some(_)) = bound {
            terms.push(owner.out());
        }
        for projection in terms.iter().flat_map(Term::parts).filter_map(Term::as_projection) {
            let projection = self.normalize(&projection)?;
            let Some(binding) = object_binding(&projection) else { continue };
            for an_impl in self.program.impls_of(&projection.name) {
                let mut values = Substitution::new();
                if !an_impl.bounds.contains(&Bound::MaybeSized(an_impl.header.self_type().clone()))
                    || !bind_all(&an_impl.header.args, &projection.args, &mut values)
                {
                    continue;
                }
                let value = match definition_of(&an_impl.members, Item::Type) {
                    Some(member) if member.defaultness != Defaultness::Final => None,
                    Some(member) => member.as_type().map(|it| it.subst(&values)),
                    None => self.provided_type(&projection),
                };
                if value.is_some_and(|it| it != binding) {
                    return Ok(Some(Difference::ObjectOverlap));
                }
                let object = projection.self_type();
                if object.object_bound(object).is_some_and(|(own, _)| own != projection) {
                    return Ok(Some(Difference::ObjectLifetimes));
                }
            }
        }
        Ok(None)
    }

    /// The default that the trait gives to `Out`. It is final in an impl that omits the type.
    fn provided_type(&self, trait_ref: &TraitRef) -> Option<Term> {
        let declared = self.program.trait_named(&trait_ref.name)?;
        let values = declared.identity().args.into_iter().zip(trait_ref.args.iter().cloned());
        Some(definition_of(&declared.provided, Item::Type)?.as_type()?.subst(&values.collect()))
    }

    fn note_type(&mut self, ty: &Term) {
        self.note(Feature::HigherRankedType, ty.is_higher_ranked());
        self.note(Feature::Closure, ty.head() == Some(&Head::Callable(Callable::Closure)));
        self.note(Feature::FunctionItem, ty.head() == Some(&Head::Callable(Callable::Item)));
    }

    fn note_selection(&mut self, resolution: &Resolution, member: &Member, owner: Option<&Impl>) {
        // The chain goes from the most specific impl to the trait.
        let chain = resolution.chain.iter().filter(|it| !it.missed).collect_vec();
        let position = chain.iter().position(|it| it.selected).unwrap_or_default();
        self.note(Feature::MissedImpl, resolution.missed.is_some());
        self.note(Feature::Child, position + 2 < chain.len());
        self.note(Feature::Inherited, position > 0 && owner.is_some());
        self.note(Feature::Provided, owner.is_none());
        self.note(Feature::Group, member.is_grouped());
        let is_default = member.defaultness != Defaultness::Final;
        self.note(Feature::DefaultType, is_default && member.item() == Item::Type);
        let Some(Impl { is_partial, header, bounds, .. }) = owner else { return };
        let parts = || header.args.iter().flat_map(Term::parts);
        self.note(Feature::PartialImpl, *is_partial);
        self.note(Feature::ProjectionInHeader, parts().any(|it| it.as_projection().is_some()));
        let has_outlives = bounds.iter().any(|it| matches!(it, Bound::Outlives(..)));
        self.note(Feature::LifetimeCondition, has_outlives || parts().contains(&Term::Static));
    }
}

/// The value that the `Self` type gives to `Out`, if it is an object of this trait and these
/// arguments. Lifetimes are not compared, as code generation cannot compare them.
fn object_binding(trait_ref: &TraitRef) -> Option<Term> {
    let (own, out) = trait_ref.self_type().object_bound(trait_ref.self_type())?;
    out.filter(|_| own.erase() == trait_ref.erase())
}
