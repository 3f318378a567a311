//! The outlives bounds that a generic associated type must declare.
//!
//! If every use of `Self::Item<'a>` in its trait is in a place where `Self: 'a` is known, the type
//! must say `where Self: 'a`. Impls can then rely on that bound, as in `type Item<'a> = &'a T`.

use hir_def::signatures::{FunctionSignature, TypeAliasSignature};
use hir_def::{AssocItemId, FunctionId, GenericDefId, TraitId, TypeAliasId};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AliasTy, GenericParamDef, Ir, Lifetime, Owner, QuantifiedWhereClause, Substitution, Ty, TyKind,
    WhereClause, term,
};
use sinopia_lower::{assoc_items, generics, item_bounds, opaque_bounds};
use sinopia_rules::goals;

use crate::checker::Checker;
use crate::checker::lifetimes::OutlivesEnvironment;
use crate::diagnostic::{Diagnostic, Site};

/// The bounds that each generic associated type is known to need so far.
type RequiredBounds = FxHashMap<TypeAliasId, Vec<WhereClause>>;

impl<'db> Checker<'db> {
    pub(super) fn check_required_gat_bounds(&mut self, trait_id: TraitId, id: TypeAliasId) {
        let (db, own) = (self.db, generics(self.db, id.into()));
        let items = assoc_items(db, Owner::Trait(trait_id));
        if own.own_params().is_empty()
            || !own.params.iter().any(GenericParamDef::is_lifetime)
            || items.has_unexpanded_macros
        {
            return;
        }
        let items: Vec<_> = items.list.iter().map(|it| it.id).collect();
        let gats = items.iter().filter_map(|item| match *item {
            AssocItemId::TypeAliasId(id) if !generics(db, id.into()).own_params().is_empty() => {
                Some(id)
            }
            _ => None,
        });
        // One type may be used in the bounds of another, which may assume its own required bounds.
        // The sets only grow, so this ends.
        let mut required = RequiredBounds::default();
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for gat in gats.clone() {
                let bounds = self.bounds_known_at_every_use(gat, &items, &required);
                let known = required.entry(gat).or_default();
                let new: Vec<_> = bounds.into_iter().filter(|it| !known.contains(it)).collect();
                has_grown |= !new.is_empty();
                known.extend(new);
            }
        }
        let assumed = OutlivesEnvironment::of_item(db, id.into());
        let bounds = required.remove(&id).unwrap_or_default().into_iter().map(term::unquantified);
        let missing: Vec<_> =
            bounds.filter(|it| self.region_error(&assumed, *it).is_some()).collect();
        if !missing.is_empty() {
            let name = TypeAliasSignature::of(db, id).name.as_str();
            let missing = missing.into_iter().map(|it| self.bound_text(it)).join(", ");
            self.report(
                Diagnostic::uncoded(Site::Header(self.def), format!("missing required bound on `{name}`"))
                    .note("the bound holds wherever the trait uses this type, so impls must be able to rely on it")
                    .help(format!("add `where {missing}`")),
            );
        }
    }

    /// The outlives bounds between the parameters of `gat` that hold in each of `items` that uses it.
    fn bounds_known_at_every_use(
        &mut self,
        gat: TypeAliasId,
        items: &[AssocItemId],
        required: &RequiredBounds,
    ) -> Vec<WhereClause> {
        let mut common: Option<Vec<WhereClause>> = None;
        for &item in items.iter().filter(|it| **it != gat.into()) {
            let Some((assumed, types)) = self.uses_in(item, required) else { continue };
            // An unknown type may be a use that needs nothing.
            if term::has(&types, TypeFlags::ERRORS) {
                return Vec::new();
            }
            let mut uses = Vec::new();
            term::for_each_type(types, |ty| {
                if let TyKind::Alias(AliasTy::Projection(it)) = ty.kind(Ir)
                    && term::type_alias_of(it.associated_ty_id) == gat
                {
                    uses.push(it.substitution);
                }
                true
            });
            if !uses.is_empty() {
                let known = self.bounds_known_for(gat, &uses, &assumed);
                common.get_or_insert_with(|| known.clone()).retain(|it| known.contains(it));
            }
        }
        common.unwrap_or_default()
    }

    /// The bounds between the parameters of `gat` that `assumed` gives for the arguments `uses`.
    fn bounds_known_for(
        &mut self,
        gat: TypeAliasId,
        uses: &[Substitution],
        assumed: &OutlivesEnvironment<'_>,
    ) -> Vec<WhereClause> {
        let params = generics(self.db, gat.into()).identity_args();
        let args = uses.iter().flat_map(|it| it.iter(Ir).copied().zip(params.iter(Ir).copied()));
        let args: Vec<_> = args
            .filter(|(arg, _)| match arg.lifetime(Ir) {
                Some(lifetime) => term::has(lifetime, TypeFlags::PLACEHOLDERS),
                None => !term::has(arg, TypeFlags::ESCAPING) && !has_erased_lifetime(*arg),
            })
            .unique()
            .collect();
        let pairs = args.iter().cartesian_product(&args).filter(|(a, b)| a.0 != b.0);
        let known = pairs.filter_map(|((longer, longer_param), (shorter, shorter_param))| {
            let bound = goals::outlives(*longer, *shorter.lifetime(Ir)?)?;
            self.is_known_to_outlive(assumed, bound)
                .then(|| goals::outlives(*longer_param, *shorter_param.lifetime(Ir)?))?
        });
        known.unique().collect()
    }

    /// What `item` assumes, and the types of its signature or its bounds.
    fn uses_in(
        &self,
        item: AssocItemId,
        required: &RequiredBounds,
    ) -> Option<(OutlivesEnvironment<'db>, Vec<Ty>)> {
        let (db, def) = (self.db, GenericDefId::from(item));
        let OutlivesEnvironment { mut where_clauses, mut well_formed, .. } =
            OutlivesEnvironment::of_item(db, def);
        let types = match item {
            AssocItemId::FunctionId(id) => {
                let mut types = well_formed.clone();
                types.extend(self.types_in_opaque_bounds(id, &well_formed));
                // Only the parameters count as known: the bounds are to make the output well-formed.
                well_formed.pop();
                types
            }
            AssocItemId::TypeAliasId(id) => {
                let own = required.get(&id).into_iter().flatten();
                where_clauses.extend(own.copied().map(term::unquantified));
                item_bounds(db, id)
                    .iter()
                    .flat_map(|it| types_in(it.clause.instantiate_identity()))
                    .collect()
            }
            AssocItemId::ConstId(_) => return None,
        };
        Some((OutlivesEnvironment::new(db, def, where_clauses, well_formed), types))
    }

    /// The types in the bounds of each `impl Trait` that the method `id` returns. A lifetime that
    /// they elide is that of `&self`.
    fn types_in_opaque_bounds(&self, id: FunctionId, signature: &[Ty]) -> Vec<Ty> {
        let receiver =
            signature.first().filter(|_| FunctionSignature::of(self.db, id).has_self_param());
        let elided: Lifetime = match receiver.map(|it| it.kind(Ir)) {
            Some(TyKind::Ref(_, lifetime, _)) => *lifetime,
            _ => term::erased(),
        };
        let mut places: Vec<_> =
            term::opaque_types(signature.to_vec(), id).iter().map(|it| it.1).collect();
        let (mut types, mut next) = (Vec::new(), 0);
        while let Some(&at) = places.get(next) {
            next += 1;
            for bound in opaque_bounds(self.db, id, at) {
                let clause = bound.clause.instantiate_identity();
                types.extend(types_in(clause));
                for (_, inner) in term::opaque_types(*clause, id) {
                    places.extend((!places.contains(&inner)).then_some(inner));
                }
            }
        }
        term::replace_erased(types, &mut || elided)
    }
}

/// The outermost types in `clause`.
fn types_in(clause: &QuantifiedWhereClause) -> Vec<Ty> {
    let mut types = Vec::new();
    term::for_each_type(*clause, |ty| {
        types.push(*ty);
        false
    });
    types
}

/// An erased lifetime outlives everything, so it would make a bound seem known.
fn has_erased_lifetime(arg: sinopia_ir::GenericArg) -> bool {
    term::replace_erased(arg, &mut term::static_lifetime) != arg
}
