//! What holds without an impl: hypotheses, and the bounds that a type is declared with. rustc calls
//! these the param-env, alias-bound and object candidates.

use chalk_ir::Binders;
use chalk_ir::cast::Cast;
use hir_def::{TraitId, TypeAliasId};
use itertools::Itertools;
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_engine::{Candidate, MaybeCause};
use sinopia_ir::{
    AliasEq, AliasTy, DefId, DomainGoal, GenericArg, Goal, Ir, Owner, Predicate, ProgramClause,
    ProjectionTy, QuantifiedWhereClause, Substitution, TraitRef, Ty, TyKind, WhereClause, term,
};

use crate::clauses::assembly::{Assembly, AssemblyResult};
use crate::logic::builder::clause;
use crate::logic::elaborate::{as_fact, elaborate_with, is_informative};
use crate::logic::environment::{head, hypotheses, is_global};
use crate::logic::{ClauseLabel, Rule, goals};

/// Whether a hypothesis mentions a generic parameter. Impls are preferred to a global one, such as
/// `where u8: Copy`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Locality {
    Local,
    Global,
}

/// Whether the projection that `fact` gives a value could have the trait arguments `args`, as far
/// as the outermost part of `Self` tells.
fn may_be_about(fact: &ProgramClause, args: Substitution) -> bool {
    let DomainGoal::Normalize(chalk_ir::Normalize {
        alias: AliasTy::Projection(projection), ..
    }) = head(fact)
    else {
        return false;
    };
    let [theirs, own] = [projection.substitution, args].map(|it| *it.at(Ir, 0).assert_ty_ref(Ir));
    term::have_same_head(theirs, own)
}

fn trait_fact(fact: &ProgramClause, id: DefId) -> Option<TraitRef> {
    match head(fact) {
        DomainGoal::Holds(WhereClause::Implemented(trait_ref)) if trait_ref.trait_id.0 == id => {
            Some(*trait_ref)
        }
        _ => None,
    }
}

fn is_value_of(fact: &ProgramClause, item: TypeAliasId) -> bool {
    matches!(head(fact), DomainGoal::Normalize(chalk_ir::Normalize { alias: AliasTy::Projection(it), .. })
        if it.associated_ty_id.0 == DefId::Type(item))
}

/// A trait object may bind an associated type that a supertrait bound also fixes. These are the
/// goals that each such pair is equal.
fn binding_agreements(facts: &[ProgramClause]) -> Vec<Goal> {
    let values = facts.iter().filter_map(|fact| match head(fact) {
        DomainGoal::Normalize(value) if !term::has(value, TypeFlags::ESCAPING) => Some(value),
        _ => None,
    });
    let same_projection = values.tuple_combinations().filter(|(a, b)| a.alias == b.alias);
    same_projection
        .map(|(written, implied)| match implied.ty.kind(Ir) {
            TyKind::Alias(alias) => AliasEq { alias: *alias, ty: written.ty }.cast(Ir),
            _ => goals::equal(written.ty, implied.ty),
        })
        .collect()
}

impl Assembly<'_, '_> {
    fn add_facts(&mut self, rule: Rule, facts: impl IntoIterator<Item = ProgramClause>) {
        let (label, tier) = (ClauseLabel { rule, origin: None }, self.tier);
        self.candidates.extend(facts.into_iter().map(|clause| Candidate { clause, label, tier }));
    }

    fn hypotheses_of_trait(&self, id: TraitId, locality: Locality) -> Vec<ProgramClause> {
        let of_trait = hypotheses(self.environment())
            .iter()
            .filter(|it| trait_fact(it, DefId::Trait(id)).is_some());
        of_trait
            .filter(|it| is_global(head(it)) == (locality == Locality::Global))
            .cloned()
            .collect()
    }

    /// The hypotheses that are preferred to impls: the local ones and, if there are any, the global
    /// ones too. Otherwise a local hypothesis could decide a variable that a global one would
    /// decide differently.
    fn preferred_hypotheses(&self, id: TraitId) -> Vec<ProgramClause> {
        let mut preferred = self.hypotheses_of_trait(id, Locality::Local);
        if !preferred.is_empty() {
            preferred.extend(self.hypotheses_of_trait(id, Locality::Global));
        }
        preferred
    }

    /// Hypothesis: each where clause of the environment is a fact.
    pub(crate) fn assemble_trait_hypotheses(&mut self, id: TraitId, locality: Locality) {
        let facts = match locality {
            Locality::Local => self.preferred_hypotheses(id),
            Locality::Global => self.hypotheses_of_trait(id, locality),
        };
        self.add_facts(Rule::Hypothesis, facts);
    }

    /// Adds the hypothesis that is identical to `goal`, if there is one.
    pub(crate) fn assemble_exact_hypothesis(&mut self, goal: TraitRef) -> Option<()> {
        let found = hypotheses(self.environment())
            .iter()
            .find(|it| trait_fact(it, goal.trait_id.0) == Some(goal))?;
        self.add_facts(Rule::Hypothesis, [found.clone()]);
        Some(())
    }

    /// The bounds that `ty` is declared with, and all that they imply.
    ///
    /// Declared-Bound: a rigid projection or an `impl Trait` has the bounds that it was declared
    /// with. Object-Bound: a trait object has those that it lists.
    ///
    /// ```text
    /// type Iter: Iterator<Item = u8>;     <T as Tr>::Iter: Iterator.   Normalize(<<T as Tr>::Iter as Iterator>::Item -> u8).
    /// ```
    pub(crate) fn declared_bounds(&mut self, ty: Ty) -> (Rule, Vec<QuantifiedWhereClause>) {
        let mut bounds = Vec::new();
        let mut rigid = Vec::new();
        // `type A: Iterator<Item: Copy>` declares a bound of `A::Item` on `A`.
        let mut current = ty;
        let rule = loop {
            match current.kind(Ir) {
                TyKind::AssociatedType(id, args) => {
                    let declared = self.facts.item_bounds(term::type_alias_of(*id));
                    bounds
                        .extend(declared.iter().map(|it| it.clause.instantiate(args.as_slice(Ir))));
                    rigid.push(current);
                    current = *args.at(Ir, 0).assert_ty_ref(Ir);
                }
                TyKind::OpaqueType(id, args) if let DefId::Opaque(function, at) = id.0 => {
                    bounds.extend(
                        self.facts
                            .opaque_bounds(function, at)
                            .iter()
                            .map(|it| it.clause.instantiate(args.as_slice(Ir))),
                    );
                    break Rule::DeclaredBound;
                }
                TyKind::Dyn(object) if current == ty => {
                    bounds.extend(term::object_bounds(object, ty));
                    break Rule::ObjectBound;
                }
                _ => break Rule::DeclaredBound,
            }
        };
        let bounds =
            elaborate_with(term::forget_unevaluated(bounds), |id| self.facts.supertrait_bounds(id));
        // In the bounds `ty` is still an alias, but here it is known to be rigid.
        let as_rigid = |ty: &Ty| {
            let candidate =
                matches!(ty.kind(Ir), TyKind::Alias(_)).then(|| term::assume_rigid(*ty));
            candidate.filter(|it| rigid.contains(it))
        };
        let bounds = bounds
            .into_iter()
            .filter(is_informative)
            .map(|it| replace_types(Ir, it, TypeFlags::ALIASES, as_rigid));
        (rule, bounds.filter(|it| term::self_ty_of(it.skip_binders()) == Some(ty)).collect())
    }

    fn declared_facts(&mut self, ty: Ty) -> (Rule, Vec<ProgramClause>) {
        if !matches!(
            ty.kind(Ir),
            TyKind::AssociatedType(..) | TyKind::OpaqueType(..) | TyKind::Dyn(_)
        ) {
            return (Rule::DeclaredBound, Vec::new());
        }
        let (rule, bounds) = self.declared_bounds(ty);
        (rule, bounds.iter().map(as_fact).collect())
    }

    /// The goals that a trait object's associated types meet the bounds that the trait `id`
    /// declares for them. For other types, the check of the impl guarantees that. An object has no
    /// impl.
    fn object_binding_bounds(&mut self, id: TraitId, facts: &[ProgramClause]) -> Vec<Goal> {
        let mut conditions = Vec::new();
        for fact in facts.iter().filter(|it| !term::has(head(it), TypeFlags::ESCAPING)) {
            if let DomainGoal::Normalize(value) = head(fact)
                && let AliasTy::Projection(projection) = value.alias
                && let item = term::type_alias_of(projection.associated_ty_id)
                && self.facts.owner(item.into()) == Some(Owner::Trait(id))
            {
                let written =
                    self.facts.item_bounds(item).iter().filter(|it| it.trait_path.is_some());
                let bounds = written
                    .map(|bound| bound.clause.instantiate(projection.substitution.as_slice(Ir)));
                conditions.extend(bounds.map(|it| goals::holds(&term::forget_unevaluated(it))));
            }
        }
        conditions
    }

    pub(crate) fn assemble_declared_bounds(&mut self, id: TraitId, self_ty: Ty) {
        let (rule, facts) = self.declared_facts(self_ty);
        let mut conditions = Vec::new();
        if rule == Rule::ObjectBound {
            conditions.extend(binding_agreements(&facts));
            conditions.extend(self.object_binding_bounds(id, &facts));
        }
        let facts = facts.iter().filter_map(|fact| {
            let head = trait_fact(fact, DefId::Trait(id))?;
            Some(match conditions.is_empty() {
                true => fact.clone(),
                false => {
                    clause(head).when_all(conditions.clone()).under_binders(fact.data(Ir).0.binders)
                }
            })
        });
        self.add_facts(rule, facts);
    }

    /// Virtual-From-Object: a trait object's vtable has the functions of its own trait and of the
    /// supertraits, for the arguments that the object gives them and no others.
    ///
    /// ```text
    /// Virtual(Rewrite<dyn Rewrite<u8>, u8>).
    /// ```
    pub(crate) fn assemble_virtual(&mut self, instance: &GenericArg) {
        let Some((Owner::Trait(id), args)) = term::as_owner(instance) else { return };
        let (rule, facts) = self.declared_facts(*args.at(Ir, 0).assert_ty_ref(Ir));
        let facts = facts.iter().filter(|_| rule == Rule::ObjectBound).filter_map(|fact| {
            let args = trait_fact(fact, DefId::Trait(id))?.substitution;
            Some(clause(goals::is_virtual(id, args)).under_binders(fact.data(Ir).0.binders))
        });
        self.add_facts(Rule::VirtualFromObject, facts);
    }

    /// Unknown-Bound: a type with a bound that could not be resolved may implement anything.
    pub(crate) fn has_unknown_bound(&mut self, ty: Ty) -> bool {
        let is_unknown = |fact: &ProgramClause| {
            trait_fact(fact, DefId::Predicate(Predicate::UnknownTrait))
                .is_some_and(|it| it.self_type_parameter(Ir) == ty)
        };
        hypotheses(self.environment()).iter().any(is_unknown)
            || self.declared_facts(ty).1.iter().any(is_unknown)
    }

    /// The values that hypotheses give the projection `goal`, or else those that declared bounds
    /// give it. If they only say that the trait is implemented, the impl is not known, and the
    /// projection is rigid.
    pub(crate) fn assemble_projection_hypotheses(
        &mut self,
        trait_id: TraitId,
        goal: ProjectionTy,
    ) -> AssemblyResult {
        let item = term::type_alias_of(goal.associated_ty_id);
        let given: Vec<_> = hypotheses(self.environment())
            .iter()
            .filter(|it| is_value_of(it, item))
            .cloned()
            .collect();
        // A hypothesis about `A<u8>` says nothing of `A<_>`, and must not make it `A<u8>`.
        let own = &goal.substitution.as_slice(Ir)[self.facts.generics(item.into()).parent_count..];
        if !given.is_empty()
            && own.iter().filter_map(|it| it.ty(Ir)).any(|it| it.inference_var(Ir).is_some())
        {
            return Err(MaybeCause::FLOUNDERED);
        }
        // What a group in an impl assumes comes with no where clause about the trait. It must not
        // choose the trait's arguments, as a where clause would: other impls are candidates too.
        let of_trait =
            term::list(&goal.substitution.as_slice(Ir)[..goal.substitution.len(Ir) - own.len()]);
        if given.iter().any(|it| may_be_about(it, of_trait))
            && term::has(&term::erase_lifetimes(of_trait), TypeFlags::VARIABLES)
            && hypotheses(self.environment())
                .iter()
                .all(|it| trait_fact(it, DefId::Trait(trait_id)).is_none())
        {
            return Err(MaybeCause::FLOUNDERED);
        }
        self.add_facts(Rule::Hypothesis, given);
        self.next_tier();
        let (rule, declared) = self.declared_facts(*goal.substitution.at(Ir, 0).assert_ty_ref(Ir));
        self.add_facts(rule, declared.iter().filter(|it| is_value_of(it, item)).cloned());
        self.next_tier();
        let assumed = match term::has(&term::erase_lifetimes(goal), TypeFlags::VARIABLES) {
            true => self.preferred_hypotheses(trait_id),
            false => self.hypotheses_of_trait(trait_id, Locality::Local),
        };
        self.assemble_normalize_rigid(trait_id, goal, assumed.iter().chain(&declared));
        Ok(())
    }

    pub(crate) fn assemble_global_projection_hypotheses(
        &mut self,
        trait_id: TraitId,
        goal: ProjectionTy,
    ) {
        let assumed = self.hypotheses_of_trait(trait_id, Locality::Global);
        self.assemble_normalize_rigid(trait_id, goal, assumed.iter());
    }

    /// Normalize-Rigid: if a trait is only assumed, its projection equals nothing but itself.
    ///
    /// ```text
    /// where T: Iterator        Normalize(<T as Iterator>::Item -> <T as Iterator>::Item).
    /// ```
    fn assemble_normalize_rigid<'f>(
        &mut self,
        trait_id: TraitId,
        goal: ProjectionTy,
        facts: impl Iterator<Item = &'f ProgramClause>,
    ) {
        let rigid = facts.filter_map(|fact| {
            let assumed = trait_fact(fact, DefId::Trait(trait_id))?.substitution;
            let own = &goal.substitution.as_slice(Ir)[assumed.len(Ir)..];
            let projection =
                ProjectionTy { substitution: term::list(assumed.iter(Ir).chain(own)), ..goal };
            let Binders { binders, .. } = fact.data(Ir).0;
            Some(clause(goals::normalize(projection, term::rigid(goal))).under_binders(binders))
        });
        self.add_facts(Rule::NormalizeRigid, rigid);
    }

    /// Settles-To-Normal-Form and Settles-As-Written: a projection in a hypothesis stands for its
    /// normal form if it has one, and otherwise stays as it is written.
    pub(crate) fn assemble_settles(&mut self, written: Ty) {
        self.add(Rule::SettlesToNormalForm.clause(|variables| {
            let normal = variables.fresh(term::TYPE, "U");
            clause(goals::settles(written, normal))
                .when(goals::equal(term::forget_rigid(written), normal))
        }));
        self.next_tier();
        self.add(
            Rule::SettlesAsWritten.clause(|_| clause(goals::settles(written, term::arg(written)))),
        );
    }
}
