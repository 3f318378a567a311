//! What a member of a group may assume, as where clauses.
//!
//! The solver gives the values, in the member's own environment. So a type that is defined in terms
//! of another member, as in `type B = Vec<Self::A>`, comes with that member substituted.

use chalk_ir::PlaceholderIndex;
use hir_def::expr_store::Body;
use hir_def::hir::Expr;
use hir_def::{AssocItemId, GenericDefId, HasModule, TraitId, TypeAliasId};
use itertools::Itertools;
use sinopia_engine::terms::TypeFlags;
use sinopia_infer::normalized_projections;
use sinopia_ir::print::item_name;
use sinopia_ir::{
    AliasTy, AssocItem, AssocKind, Environment, GenericArg, Generics, Ir, Owner, ProjectionTy,
    TraitRef, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::{
    all_predicates, assoc_items, body_of, const_ty, fn_sig, generics, locate, predicates,
};
use sinopia_rules::{
    Solver, elaborate, evaluate_consts, param_env, param_env_with_lifetimes, projection_trait_ref,
};
use sinopia_source::Db;

use super::signature::{ELIDED_LIFETIME, Params};
use crate::names::{Reach, TypeWriter, angled};
use crate::refusal::{Refusal, Result};

/// The trait's declarations of the types that `member` of `owner` may assume.
pub(super) fn assumed_types(
    db: &dyn Db,
    owner: Owner,
    of_trait: TraitId,
    member: &AssocItem,
) -> Vec<TypeAliasId> {
    let (items, declared) = (assoc_items(db, owner), assoc_items(db, Owner::Trait(of_trait)));
    let assumed = items.assumed_by(member).filter_map(|it| match declared.counterpart(it)?.id {
        AssocItemId::TypeAliasId(id) => Some(id),
        _ => None,
    });
    assumed.collect()
}

/// Whether the body of `member` must be put into a helper.
pub(super) fn needs_helper(
    db: &dyn Db,
    owner: Owner,
    of_trait: TraitId,
    member: &AssocItem,
) -> bool {
    let is_plain_const = || {
        let declared = assoc_items(db, Owner::Trait(of_trait)).counterpart(member).map(|it| it.id);
        let (AssocItemId::ConstId(own), Some(AssocItemId::ConstId(declared))) =
            (member.id, declared)
        else {
            return false;
        };
        let body = Body::of(db, own.into());
        matches!(body[body.root_expr()], Expr::Literal(_))
            && [own, declared]
                .iter()
                .all(|it| !term::has(const_ty(db, *it).instantiate_identity(), TypeFlags::ALIASES))
    };
    member.is_defined()
        && member.kind() != AssocKind::Type
        && !assumed_types(db, owner, of_trait, member).is_empty()
        && !is_plain_const()
}

/// Normalizes types as a member of a group sees them, and keeps their lifetimes.
pub(super) struct MemberView<'a> {
    db: &'a dyn Db,
    def: GenericDefId,
    solver: Solver<'a>,
    environment: Environment,
    /// Whether the environment has the lifetimes of the where clauses.
    has_lifetimes: bool,
}

impl<'a> MemberView<'a> {
    pub(super) fn new(db: &'a dyn Db, def: GenericDefId) -> Self {
        let written = all_predicates(db, def).iter().map(|it| *it.clause.instantiate_identity());
        let exact = param_env_with_lifetimes(db, def, written.collect(), &[]);
        let (environment, solver) =
            (exact.unwrap_or_else(|| param_env(db, def)), Solver::new(db, def.krate(db)));
        MemberView { db, def, solver, environment, has_lifetimes: exact.is_some() }
    }

    /// `None` if the solver cannot tell the normal form of `ty`, or its lifetimes.
    pub(super) fn normalize(&mut self, ty: Ty) -> Option<Ty> {
        let ty = evaluate_consts(self.db, &mut self.solver, self.def, &self.environment, ty);
        let ty = self.solver.normalize(&self.environment, ty).ok()?;
        let is_exact =
            self.has_lifetimes || term::replace_erased(ty, &mut term::static_lifetime) == ty;
        is_exact
            .then(|| evaluate_consts(self.db, &mut self.solver, self.def, &self.environment, ty))
    }
}

/// How a refusal names `def`, which is a member of a group.
pub(super) fn describe_member(db: &dyn Db, def: GenericDefId) -> String {
    format!("`{}`, which is in a group", locate::name(db, def))
}

pub(super) fn refuse_member(db: &dyn Db, def: GenericDefId, reason: &str) -> Refusal {
    Refusal::new(locate::name_span(db, def), describe_member(db, def), reason)
}

pub(super) fn undecided(db: &dyn Db, def: GenericDefId, what: &str) -> Refusal {
    refuse_member(db, def, &format!("Sinopia could not work out {what}"))
}

/// A member of a group, with the terms in which its helper is written.
pub(super) struct Member<'a> {
    pub(super) owner: Owner,
    pub(super) item: &'a AssocItem,
    /// The trait's declaration of the item.
    pub(super) declared: AssocItemId,
    pub(super) trait_ref: TraitRef,
    /// The member's arguments for the parameters of `declared`.
    pub(super) args: Vec<GenericArg>,
    /// It names each parameter in `args`.
    pub(super) writer: TypeWriter<'a>,
}

pub(super) struct Assumptions {
    pub(super) predicates: Vec<String>,
    /// Whether the member uses no assumed type: all are generic, and it names none of them.
    pub(super) is_empty: bool,
    pub(super) params: Params,
    /// The generic associated types that are assumed for a lifetime that the signature elides.
    pub(super) elided_in: Vec<String>,
}

/// One assumed projection.
struct Instance {
    projection: ProjectionTy,
    /// The lifetimes for all of which it is assumed.
    binder: Vec<String>,
}

impl Member<'_> {
    fn db(&self) -> &dyn Db {
        self.writer.names.db
    }

    /// The instances of generic associated types that the member uses. A where clause cannot say
    /// that a type is assumed for all arguments, unless those are lifetimes without bounds.
    fn instances(&self, id: TypeAliasId, writer: &mut TypeWriter<'_>) -> Result<Vec<Instance>> {
        let (db, own) = (self.db(), generics(self.db(), id.into()).own_params());
        if own.iter().all(|it| it.is_lifetime())
            && (own.is_empty() || predicates(db, id.into()).is_empty())
        {
            let binder = (0..own.len()).map(|it| format!("'__g{it}")).collect_vec();
            let lifetimes = binder.iter().map(|name| {
                writer.params.push(Some(name.clone()));
                term::arg(
                    PlaceholderIndex { ui: Generics::UNIVERSE, idx: writer.params.len() - 1 }
                        .to_lifetime(Ir),
                )
            });
            let args = term::list(
                self.trait_ref.substitution.iter(Ir).copied().chain(lifetimes).collect_vec(),
            );
            return Ok(vec![Instance { projection: term::projection(id, args), binder }]);
        }
        let mut in_signature = match self.declared {
            AssocItemId::FunctionId(id) => {
                let signature = fn_sig(db, id).instantiate(&self.args);
                vec![signature.inputs(), signature.output]
            }
            AssocItemId::ConstId(id) => vec![const_ty(db, id).instantiate(&self.args)],
            AssocItemId::TypeAliasId(_) => Vec::new(),
        };
        in_signature.extend(
            all_predicates(db, self.declared.into()).iter().filter_map(|it| {
                term::self_ty_of(it.clause.instantiate(&self.args).skip_binders())
            }),
        );
        let in_body = body_of(db, self.item.id.into())
            .into_iter()
            .flat_map(|it| normalized_projections(db, it));
        let own_projections = |types: Vec<Ty>| {
            let mut found = Vec::new();
            term::for_each_type(term::forget_rigid(types), |ty| {
                if let TyKind::Alias(AliasTy::Projection(it)) = ty.kind(Ir)
                    && term::type_alias_of(it.associated_ty_id) == id
                    && projection_trait_ref(db, *it).map(term::erase_lifetimes)
                        == Some(term::erase_lifetimes(self.trait_ref))
                {
                    let own = &it.substitution.as_slice(Ir)[self.trait_ref.substitution.len(Ir)..];
                    found.push(term::projection(
                        id,
                        term::list(self.trait_ref.substitution.iter(Ir).chain(own)),
                    ));
                }
                true
            });
            found.into_iter().unique().collect_vec()
        };
        let mut found = own_projections(in_signature);
        let is_new = |new: &ProjectionTy| {
            !found.iter().any(|it| term::erase_lifetimes(*it) == term::erase_lifetimes(*new))
        };
        let added = own_projections(in_body.collect()).into_iter().filter(is_new).collect_vec();
        let has_lifetimes = own.iter().any(|it| it.is_lifetime());
        // rustc cannot choose between two where clauses that differ only in a lifetime.
        if has_lifetimes
            && (!added.is_empty()
                || !found.iter().map(|it| term::erase_lifetimes(*it)).all_unique())
        {
            let construct = describe_member(self.db(), self.item.id.into());
            let reason = format!(
                "it assumes `{}` for a lifetime that is not the one in its signature, which no where clause can say",
                item_name(db, id.into())
            );
            return Err(Refusal::new(
                locate::name_span(db, self.item.id.into()),
                construct,
                reason,
            ));
        }
        found.extend(added);
        Ok(found
            .into_iter()
            .map(|projection| Instance { projection, binder: Vec::new() })
            .collect())
    }

    pub(super) fn assumptions(&self) -> Result<Assumptions> {
        let (db, def) = (self.db(), GenericDefId::from(self.item.id));
        let Some(of_trait) = term::trait_of(&self.trait_ref) else {
            return Err(undecided(db, def, "its trait"));
        };
        let mut view = MemberView::new(db, def);
        let mut writer = TypeWriter { erased: ELIDED_LIFETIME, ..self.writer.clone() };
        let construct = describe_member(self.db(), self.item.id.into());
        let mut result = Assumptions {
            predicates: Vec::new(),
            is_empty: true,
            params: Params::OnFunction,
            elided_in: Vec::new(),
        };
        let (assumed, inherited) = (
            assumed_types(db, self.owner, of_trait, self.item),
            self.trait_ref.substitution.len(Ir),
        );
        let mut plain = Vec::new();
        for &id in &assumed {
            let name = item_name(db, id.into());
            for Instance { projection, binder } in self.instances(id, &mut writer)? {
                let value = view.normalize(term::alias(projection));
                let value = value.ok_or_else(|| {
                    undecided(db, def, &format!("what it may assume about `{name}`"))
                })?;
                let own = &projection.substitution.as_slice(Ir)[inherited..];
                let args = own.iter().map(|it| writer.exact(*it, &construct)).try_collect()?;
                let binding = format!(
                    "{name}{} = {}",
                    angled(args),
                    writer.exact(term::arg(value), &construct)?
                );
                result.is_empty = false;
                if own.is_empty() {
                    plain.push(binding);
                    continue;
                }
                result.predicates.push(self.predicate(
                    &writer,
                    self.trait_ref,
                    &binder,
                    &[binding],
                    &construct,
                )?);
                if binder.is_empty() {
                    result.predicates.extend(outlives_predicates(&writer, projection, &construct)?);
                    let is_elided =
                        term::replace_erased(term::list(own), &mut term::static_lifetime)
                            != term::list(own);
                    result.elided_in.extend(is_elided.then(|| name.to_owned()));
                    let parent_count = generics(db, def).parent_count;
                    if is_elided
                        || term::params_in(term::list(own)).iter().any(|it| *it >= parent_count)
                    {
                        result.params = Params::OnHelper;
                    }
                }
            }
        }
        // A where clause about a trait hides the impl, and so its other types and those of its
        // supertraits. They are listed too.
        let implied = elaborate(db, [term::unquantified(WhereClause::Implemented(self.trait_ref))]);
        for bound in implied
            .iter()
            .filter(|it| it.binders.is_empty(Ir) && matches!(self.owner, Owner::Impl(_)))
        {
            let WhereClause::Implemented(trait_ref) = *bound.skip_binders() else { continue };
            let known = known_types(&mut view, &writer, trait_ref, &assumed);
            if trait_ref == self.trait_ref {
                plain.extend(known);
            } else if !known.is_empty()
                && trait_ref.self_type_parameter(Ir) == self.trait_ref.self_type_parameter(Ir)
            {
                result
                    .predicates
                    .extend(self.predicate(&writer, trait_ref, &[], &known, &construct).ok());
            }
        }
        if !plain.is_empty() || result.predicates.is_empty() {
            result
                .predicates
                .insert(0, self.predicate(&writer, self.trait_ref, &[], &plain, &construct)?);
        }
        Ok(result)
    }

    fn predicate(
        &self,
        writer: &TypeWriter<'_>,
        trait_ref: TraitRef,
        binder: &[String],
        bindings: &[String],
        construct: &str,
    ) -> Result<String> {
        // rustc would try to prove a clause about concrete types, and a `default` type is opaque to
        // it. A binder keeps it from trying.
        let unused =
            (binder.is_empty() && matches!(self.owner, Owner::Impl(_))).then(|| "'__z".to_owned());
        let lifetimes = angled(binder.iter().cloned().chain(unused).collect());
        let binder = if lifetimes.is_empty() { lifetimes } else { format!("for{lifetimes} ") };
        Ok(format!("{binder}Self: {}", writer.bound(trait_ref, bindings, construct)?))
    }
}

/// A binding for each type of `trait_ref` whose value the member knows, except the `assumed`.
fn known_types(
    view: &mut MemberView<'_>,
    writer: &TypeWriter<'_>,
    trait_ref: TraitRef,
    assumed: &[TypeAliasId],
) -> Vec<String> {
    let db = writer.names.db;
    let types =
        term::trait_of(&trait_ref).into_iter().flat_map(|it| it.trait_items(db).associated_types());
    let bindings = types.filter(|it| !assumed.contains(it) && generics(db, (*it).into()).own_params().is_empty()).filter_map(|id| {
        let projection = term::projection(id, trait_ref.substitution);
        let value = view.normalize(term::alias(projection))?;
        let is_opaque = term::erase_lifetimes(term::forget_rigid(value)) == term::erase_lifetimes(term::alias(projection))
            || matches!(value.kind(Ir), TyKind::AssociatedType(own, args) if *own == projection.associated_ty_id && view.normalize(trait_ref.self_type_parameter(Ir)) == args.type_parameters(Ir).next());
        let written = (!is_opaque).then(|| writer.partial(term::arg(value), Reach::Export))?;
        written.unnameable.is_empty().then(|| format!("{} = {}", item_name(db, id.into()), written.text))
    });
    bindings.collect()
}

/// The outlives bounds that a generic associated type puts on its arguments.
fn outlives_predicates(
    writer: &TypeWriter<'_>,
    projection: ProjectionTy,
    construct: &str,
) -> Result<Vec<String>> {
    let bounds =
        predicates(writer.names.db, term::type_alias_of(projection.associated_ty_id).into());
    let pairs = bounds.iter().filter_map(|bound| {
        match *bound.clause.instantiate(projection.substitution.as_slice(Ir)).skip_binders() {
            WhereClause::TypeOutlives(it) => Some((term::arg(it.ty), it.lifetime)),
            WhereClause::LifetimeOutlives(it) => Some((term::arg(it.a), it.b)),
            WhereClause::Implemented(_) | WhereClause::AliasEq(_) => None,
        }
    });
    pairs
        .map(|(long, short)| {
            Ok(format!(
                "{}: {}",
                writer.exact(long, construct)?,
                writer.exact(term::arg(short), construct)?
            ))
        })
        .collect()
}
