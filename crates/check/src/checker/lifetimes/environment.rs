//! What an item may assume about lifetimes.

use std::cell::OnceCell;

use chalk_ir::PlaceholderIndex;
use hir_def::{FunctionId, GenericDefId};
use sinopia_engine::terms::instantiate;
use sinopia_ir::{
    Environment, GenericArg, Generics, Impl, ImplData, Ir, Mode, QuantifiedWhereClause, Ty,
    TypingMode, term,
};
use sinopia_lower::{
    all_predicates, generics, impl_data, impl_self_ty, late_bound_lifetimes, parent_of, poly_fn_sig,
};
use sinopia_rules::{elaborate, param_env_with_lifetimes, wf_outlives_within, with_mode};
use sinopia_source::Db;

/// Where clauses with their lifetimes, and the types whose outlives bounds are implied.
///
/// Most items ask nothing that these do not state, so the solver's environment is built on demand.
pub(crate) struct OutlivesEnvironment<'db> {
    db: &'db dyn Db,
    pub(super) def: GenericDefId,
    pub(crate) where_clauses: Vec<QuantifiedWhereClause>,
    pub(crate) well_formed: Vec<Ty>,
    stated: OnceCell<Vec<QuantifiedWhereClause>>,
    environment: OnceCell<Option<Environment>>,
    strict: OnceCell<Option<Environment>>,
}

impl<'db> OutlivesEnvironment<'db> {
    pub(crate) fn new(
        db: &'db dyn Db,
        def: GenericDefId,
        where_clauses: Vec<QuantifiedWhereClause>,
        well_formed: Vec<Ty>,
    ) -> Self {
        let (stated, environment, strict) = Default::default();
        OutlivesEnvironment { db, def, where_clauses, well_formed, stated, environment, strict }
    }

    /// What `def` itself assumes: its where clauses, and that its signature and the header of its
    /// impl are well-formed.
    pub(crate) fn of_item(db: &'db dyn Db, def: GenericDefId) -> Self {
        let written = all_predicates(db, def).iter().map(|it| *it.clause.instantiate_identity());
        let mut well_formed = OutlivesEnvironment::header_types(db, def);
        match def {
            GenericDefId::FunctionId(id) => {
                let own = generics(db, def);
                let args = own.identity_args();
                well_formed.extend(liberated_signature(
                    db,
                    id,
                    args.as_slice(Ir),
                    own.params.len(),
                ));
            }
            GenericDefId::AdtId(id) => {
                well_formed.push(term::adt(id, generics(db, def).identity_args()))
            }
            _ => {}
        }
        OutlivesEnvironment::new(db, def, written.collect(), well_formed)
    }

    /// What the impl `id`, written or derived, assumes.
    pub(crate) fn of_impl(db: &'db dyn Db, id: Impl, data: &ImplData) -> Self {
        let header = data.trait_ref.instantiate_identity().type_parameters(Ir).collect();
        let written = data.where_clauses.instantiate_identity().clone();
        OutlivesEnvironment::new(db, id.generic_def(db), written, header)
    }

    /// The types in the header of the impl that `def` is, or is in.
    pub(crate) fn header_types(db: &dyn Db, def: GenericDefId) -> Vec<Ty> {
        let GenericDefId::ImplId(id) = parent_of(db, def).unwrap_or(def) else { return Vec::new() };
        match (impl_data(db, Impl::Written(id)), impl_self_ty(db, id)) {
            (Some(data), _) => data.trait_ref.instantiate_identity().type_parameters(Ir).collect(),
            (None, Some(ty)) => vec![*ty.instantiate_identity()],
            (None, None) => vec![term::unknown()],
        }
    }

    /// Whether `clause` is one of the assumptions, as it stands. This needs no solver.
    pub(crate) fn states(&self, clause: &QuantifiedWhereClause) -> bool {
        let stated = || {
            let implied = wf_outlives_within(self.db, &self.well_formed);
            let implied = implied.into_iter().map(term::unquantified);
            elaborate(self.db, self.where_clauses.iter().copied().chain(implied))
        };
        self.where_clauses.contains(clause) || self.stated.get_or_init(stated).contains(clause)
    }

    /// The solver's environment, in a mode that takes every `T: 'a` for granted. `None` if
    /// something unknown may hide a hypothesis.
    pub(crate) fn get(&self) -> Option<Environment> {
        *self.environment.get_or_init(|| {
            let written = self.where_clauses.clone();
            param_env_with_lifetimes(self.db, self.def, written, &self.well_formed)
        })
    }

    /// Like [`Self::get`], in the mode that checks all outlives bounds.
    pub(crate) fn strict(&self) -> Option<Environment> {
        let mode = Mode::analysis(TypingMode::Lifetimes);
        *self.strict.get_or_init(|| Some(with_mode(&self.get()?, mode)))
    }
}

/// The parameter types and then the return type of a function, with no binder around them.
///
/// `args` are for all its generic parameters, the late-bound ones included. Each elided lifetime
/// becomes a placeholder of its own, numbered from `first_unused`.
pub(crate) fn liberated_signature(
    db: &dyn Db,
    id: FunctionId,
    args: &[GenericArg],
    first_unused: usize,
) -> Vec<Ty> {
    let named = late_bound_lifetimes(db, id);
    let types = poly_fn_sig(db, id.into()).instantiate(args).substitution.0;
    let types = instantiate(Ir, types, |n| match named.get(n) {
        Some(index) => args[*index],
        None => {
            let index = PlaceholderIndex { ui: Generics::UNIVERSE, idx: first_unused + n };
            term::arg(index.to_lifetime(Ir))
        }
    });
    types.type_parameters(Ir).collect()
}
