//! What holds without an impl: hypotheses, and the bounds that come with a type.

use chalk_ir::Binders;
use chalk_ir::cast::Cast;
use hir_def::{TraitId, TypeAliasId};
use itertools::Itertools;
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_engine::{Candidate, MaybeCause};
use sinopia_ir::{
    AliasEq, AliasTy, DefId, DomainGoal, Goal, Ir, Owner, Predicate, ProgramClause, ProjectionTy,
    QuantifiedWhereClause, TraitRef, Ty, TyKind, WhereClause, term,
};

use crate::clauses::assembly::{Assembly, AssemblyResult};
use crate::logic::builder::clause;
use crate::logic::elaborate::{as_fact, elaborate_with, is_informative};
use crate::logic::environment::{head, hypotheses, is_global};
use crate::logic::{ClauseLabel, Rule, goals};

/// Whether a hypothesis mentions a generic parameter. One that does not, like `where u8: Copy`,
/// yields to impls.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Locality {
    Local,
    Global,
}

fn trait_fact(fact: &ProgramClause, id: DefId) -> Option<TraitRef> {
    match head(fact) {
        DomainGoal::Holds(WhereClause::Implemented(it)) if it.trait_id.0 == id => Some(*it),
        _ => None,
    }
}

fn is_value_of(fact: &ProgramClause, item: TypeAliasId) -> bool {
    matches!(head(fact), DomainGoal::Normalize(chalk_ir::Normalize { alias: AliasTy::Projection(it), .. })
        if it.associated_ty_id.0 == DefId::Type(item))
}

/// An object may name a type that a supertrait bound gives too. It has its traits only if they agree.
fn binding_agreements(facts: &[ProgramClause]) -> Vec<Goal> {
    let values = facts.iter().filter_map(|it| match head(it) {
        DomainGoal::Normalize(it) if !term::has(it, TypeFlags::ESCAPING) => Some(it),
        _ => None,
    });
    let rivals = values.tuple_combinations().filter(|(a, b)| a.alias == b.alias);
    rivals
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

    fn hypotheses_of_trait(&self, id: TraitId, scope: Locality) -> Vec<ProgramClause> {
        let of_trait = hypotheses(self.environment())
            .iter()
            .filter(|it| trait_fact(it, DefId::Trait(id)).is_some());
        of_trait.filter(|it| is_global(head(it)) == (scope == Locality::Global)).cloned().collect()
    }

    /// The hypotheses that guide inference. Where there are local ones, the global ones count as
    /// much, so that neither kind decides a variable which the other would decide otherwise.
    fn preferred_hypotheses(&self, id: TraitId) -> Vec<ProgramClause> {
        let mut guiding = self.hypotheses_of_trait(id, Locality::Local);
        if !guiding.is_empty() {
            guiding.extend(self.hypotheses_of_trait(id, Locality::Global));
        }
        guiding
    }

    /// Hypothesis: what the environment says, holds.
    pub(crate) fn assemble_trait_hypotheses(&mut self, id: TraitId, scope: Locality) {
        let facts = match scope {
            Locality::Local => self.preferred_hypotheses(id),
            Locality::Global => self.hypotheses_of_trait(id, scope),
        };
        self.add_facts(Rule::Hypothesis, facts);
    }

    /// Adds the hypothesis that is `goal` to the letter, if there is one.
    pub(crate) fn assemble_exact_hypothesis(&mut self, goal: TraitRef) -> Option<()> {
        let found = hypotheses(self.environment())
            .iter()
            .find(|it| trait_fact(it, goal.trait_id.0) == Some(goal))?;
        self.add_facts(Rule::Hypothesis, [found.clone()]);
        Some(())
    }

    /// The bounds that come with `ty`, and all that they imply.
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
                    bounds.extend(declared.iter().map(|it| it.clause.subst(args.as_slice(Ir))));
                    rigid.push(current);
                    current = *args.at(Ir, 0).assert_ty_ref(Ir);
                }
                TyKind::OpaqueType(id, args) if let DefId::Opaque(function, at) = id.0 => {
                    bounds.extend(
                        self.facts
                            .opaque_bounds(function, at)
                            .iter()
                            .map(|it| it.clause.subst(args.as_slice(Ir))),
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
        // The bounds speak of `ty` as an alias, but it is known to be rigid.
        let as_rigid = |ty: &Ty| {
            let candidate =
                matches!(ty.kind(Ir), TyKind::Alias(_)).then(|| term::assume_rigid(*ty));
            candidate.filter(|it| rigid.contains(it))
        };
        let bounds = bounds
            .into_iter()
            .filter(is_informative)
            .map(|it| replace_types(Ir, it, TypeFlags::ALIASES, as_rigid));
        (rule, bounds.filter(|it| term::subject(it.skip_binders()) == Some(ty)).collect())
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

    /// No impl vouches for the types that an object names. It has the trait `id` only if they meet
    /// the bounds that the trait writes on them.
    fn object_binding_bounds(&mut self, id: TraitId, facts: &[ProgramClause]) -> Vec<Goal> {
        let mut conditions = Vec::new();
        for fact in facts.iter().filter(|it| !term::has(head(it), TypeFlags::ESCAPING)) {
            if let DomainGoal::Normalize(value) = head(fact)
                && let AliasTy::Projection(it) = value.alias
                && let item = term::type_alias_of(it.associated_ty_id)
                && self.facts.owner(item.into()) == Some(Owner::Trait(id))
            {
                let written = self.facts.item_bounds(item).iter().filter(|it| it.written.is_some());
                let bounds = written.map(|bound| bound.clause.subst(it.substitution.as_slice(Ir)));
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

    /// Unknown-Bound: a type with a bound that could not be resolved may implement anything.
    pub(crate) fn has_unknown_bound(&mut self, ty: Ty) -> bool {
        let is_unknown = |fact: &ProgramClause| {
            trait_fact(fact, DefId::Predicate(Predicate::UnknownTrait))
                .is_some_and(|it| it.self_type_parameter(Ir) == ty)
        };
        hypotheses(self.environment()).iter().any(is_unknown)
            || self.declared_facts(ty).1.iter().any(is_unknown)
    }

    /// The values that hypotheses give `goal`, or else its declared bounds. If they only say that
    /// the trait is implemented, then no impl is known to be the one, and the projection is rigid.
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

    /// Normalize-Rigid: a projection of an assumed trait is a type of its own.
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

    /// Settles-To-Normal-Form, or else Settles-As-Written: how a projection in a hypothesis is read.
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
