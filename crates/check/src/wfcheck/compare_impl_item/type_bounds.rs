//! Checks the value of an associated type, or a trait's default for one, against its bounds.

use hir_def::{GenericDefId, TypeAliasId};
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{
    AliasTy, Bound, GenericArg, Ir, Owner, ProjectionTy, QuantifiedWhereClause, Ty, TyKind, term,
};
use sinopia_lower::{alias_ty, assoc_items, generics, item_bounds, predicates};
use sinopia_rules::param_env_with;
use sinopia_source::Db;

use super::value_site;
use crate::checker::Checker;
use crate::checker::lifetimes::{OutlivesEnvironment, RegionOrigin};
use crate::error_reporting::{note_required_by, overflow_error};

impl Checker<'_> {
    /// Checks that the value of the associated type `own` meets the bounds that the trait puts on
    /// `declared`, even if `own` is `default`. `args` are the arguments of `declared`.
    pub(super) fn check_type_bounds(
        &mut self,
        own: TypeAliasId,
        declared: TypeAliasId,
        args: &[GenericArg],
    ) {
        let db = self.db;
        let Some(value) = alias_ty(db, own).as_ref().filter(|_| self.diagnostics.is_empty()) else {
            return;
        };
        let site = value_site(db, own.into());
        let projection =
            term::erase_lifetimes(term::alias(term::projection(declared, term::list(args))));
        // A value that contains its own projection is infinite. The solver would not notice that if
        // `default` or a where clause keeps the projection opaque.
        let (whole, mut is_inside) = (term::erase_lifetimes(*value.instantiate_identity()), false);
        term::for_each_type(whole, |ty| {
            is_inside |= *ty == projection;
            true
        });
        if is_inside && whole != projection && own != declared {
            let what = format!("{} == _", self.printer().ty(&projection));
            return self.report(overflow_error(site, &what, true));
        }
        let mut bounds: Vec<_> =
            item_bounds(db, declared).iter().map(|it| (declared.into(), it)).collect();
        let mut assumed = OutlivesEnvironment::of_item(db, self.def);
        let mut environment = self.environment;
        if let Some(owner @ Owner::Trait(_)) = Owner::of(db, own.into()) {
            bounds.extend(nested_bounds_in_trait(db, owner, own));
            // In a group the default is assumed, which would turn `where Self::A: Copy` into the
            // very fact that is to be proved.
            let members = assoc_items(db, owner);
            let group: Vec<_> =
                members.get(own.into()).into_iter().flat_map(|it| members.assumed_by(it)).collect();
            let mut where_clauses = assumed.where_clauses;
            let of_type = predicates(db, self.def);
            where_clauses.retain(|clause| {
                of_type.iter().any(|it| it.clause.instantiate_identity() == clause)
                    || bounded_assoc_type(db, owner, clause)
                        .is_none_or(|id| group.iter().all(|it| it.id != id.into()))
            });
            environment = param_env_with(db, self.def, where_clauses.clone());
            assumed = OutlivesEnvironment::new(db, self.def, where_clauses, Vec::new());
        }
        let (parent_args, trait_args) = (
            generics(db, self.def).identity_args().as_slice(Ir)
                [..generics(db, self.def).parent_count]
                .to_vec(),
            &args[..generics(db, declared.into()).parent_count],
        );
        let value_of = |ty: &Ty| {
            let own_args = own_args_of(as_projection(*ty)?, declared, trait_args)?;
            Some(value.instantiate(&[&parent_args[..], &own_args].concat()))
        };
        let required: Vec<_> = bounds
            .into_iter()
            .map(|(of, bound)| {
                let clause = bound.clause.instantiate(args);
                let add_notes = move |error| note_required_by(db, error, of, bound.trait_path);
                (replace_types(Ir, clause, TypeFlags::ALIASES, value_of), add_notes)
            })
            .collect();
        self.with_environment(environment, |this| {
            required.iter().for_each(|(clause, add_notes)| this.require(*clause, site, add_notes))
        });
        if self.diagnostics.is_empty() {
            let error = required.into_iter().find_map(|(clause, add_notes)| {
                self.lifetime_error(&assumed, clause, RegionOrigin::Use, site).map(add_notes)
            });
            self.diagnostics.extend(error);
        }
    }
}

fn as_projection(ty: Ty) -> Option<ProjectionTy> {
    match ty.kind(Ir) {
        TyKind::Alias(AliasTy::Projection(projection)) => Some(*projection),
        _ => None,
    }
}

/// If `projection` is the type `item` for the trait arguments `trait_args`, its further arguments.
fn own_args_of(
    projection: ProjectionTy,
    item: TypeAliasId,
    trait_args: &[GenericArg],
) -> Option<Vec<GenericArg>> {
    let own = projection.substitution.as_slice(Ir).strip_prefix(trait_args)?;
    (term::type_alias_of(projection.associated_ty_id) == item).then(|| own.to_vec())
}

/// The `A`, if `clause` in the trait `owner` bounds its own `Self::A`, or a type of that such as
/// `<Self::A as Iterator>::Item`.
fn bounded_assoc_type(
    db: &dyn Db,
    owner: Owner,
    clause: &QuantifiedWhereClause,
) -> Option<TypeAliasId> {
    let trait_args = generics(db, owner.generic_def(db)).identity_args();
    let mut ty = term::self_ty_of(clause.skip_binders())?;
    loop {
        let projection = as_projection(ty)?;
        let item = term::type_alias_of(projection.associated_ty_id);
        if Owner::of(db, item.into()) == Some(owner)
            && own_args_of(projection, item, trait_args.as_slice(Ir)).is_some()
        {
            return Some(item);
        }
        ty = *projection.substitution.at(Ir, 0).ty(Ir)?;
    }
}

/// The where clauses of the trait `owner` that bound `item` and are not among its item bounds, such
/// as `for<'a> Self::A<'a>: Copy`. An impl proves them with the trait's other where clauses.
fn nested_bounds_in_trait(
    db: &dyn Db,
    owner: Owner,
    item: TypeAliasId,
) -> Vec<(GenericDefId, &Bound)> {
    let def = owner.generic_def(db);
    let is_nested = |bound: &&Bound| {
        bounded_assoc_type(db, owner, bound.clause.instantiate_identity()) == Some(item)
            && item_bounds(db, item).iter().all(|it| it.clause != bound.clause)
    };
    predicates(db, def).iter().filter(is_nested).map(|it| (def, it)).collect()
}
